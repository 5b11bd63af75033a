package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.fluid.PhaseKind;

/** What a solve has done so far, and how many Newton steps it may still take. */
public final class Journal {
  /** A leg of the route. */
  public record Leg(Method method, int iterations, boolean succeeded) {}

  /** An adjusted root; the stage is counted from 0. */
  public record Adjusted(PhaseKind phase, int stage, int iteration) {}

  public final List<Leg> route = new ArrayList<>();
  public final List<Double> residuals = new ArrayList<>();
  public final List<Adjusted> adjustments = new ArrayList<>();

  private final int allowed;
  private int limit;
  private int iterations;
  private int legStart;

  Journal(int allowed) {
    this.allowed = allowed;
    limit = allowed;
  }

  public int iterations() {
    return iterations;
  }

  boolean isSpent() {
    return iterations >= limit;
  }

  /** Whether the user's own limit on Newton steps is reached. */
  boolean isExhausted() {
    return iterations >= allowed;
  }

  /** Lets the next leg take at most this many steps. */
  void allow(int steps) {
    limit = Math.min(allowed, iterations + steps);
  }

  void start(double residual) {
    if (residuals.isEmpty() && Double.isFinite(residual)) {
      residuals.add(residual);
    }
  }

  void step(double residual) {
    iterations++;
    residuals.add(Double.isFinite(residual) ? residual : Double.MAX_VALUE);
  }

  void adjusted(int stage, boolean liquid, boolean vapor) {
    if (liquid) {
      adjustments.add(new Adjusted(PhaseKind.LIQUID, stage, iterations));
    }
    if (vapor) {
      adjustments.add(new Adjusted(PhaseKind.VAPOR, stage, iterations));
    }
  }

  /** Ends a leg with the steps taken since the last one, and passes its outcome on. */
  boolean endLeg(Method method, boolean succeeded) {
    route.add(new Leg(method, iterations - legStart, succeeded));
    legStart = iterations;
    limit = allowed;
    return succeeded;
  }
}
