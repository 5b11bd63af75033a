package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.fluid.PhaseKind;

/**
 * What a solve has done so far, and how many Newton steps it may still take. The allowance counts
 * work and not time, so that a column ends the same way on every machine.
 */
public final class Journal {
  /** A leg of the route. */
  public record Leg(Method method, int iterations, boolean succeeded) {}

  /** An adjusted root; the stage is counted from 0. */
  public record Adjusted(PhaseKind phase, int stage, int iteration) {}

  /** The work that a search may take, in units of about a microsecond. */
  private static final double SEARCH_WORK = 4e5;

  private static final int LEAST_SEARCH_STEPS = 250;
  private static final int MOST_SEARCH_STEPS = 2500;

  public final List<Leg> route = new ArrayList<>();
  public final List<Double> residuals = new ArrayList<>();
  public final List<Adjusted> adjustments = new ArrayList<>();

  private final int allowed;
  private final int allowance;
  private int limit;
  private int iterations;
  private int legStart;
  private boolean diagnosing;

  Journal(int allowed, Layout layout) {
    this.allowed = allowed;
    double size = layout.components + 2;
    double stepWork = layout.stages * (1 + size * size * (0.02 + 0.0003 * size));
    allowance =
        (int) Math.max(LEAST_SEARCH_STEPS, Math.min(MOST_SEARCH_STEPS, SEARCH_WORK / stepWork));
    limit = Math.min(allowed, allowance);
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

  /** Narrows the limit to some further steps, and returns the old one for {@link #restore}. */
  int narrow(int steps) {
    int before = limit;
    limit = Math.min(limit, iterations + steps);
    return before;
  }

  void restore(int earlierLimit) {
    limit = earlierLimit;
  }

  /** Grants a fresh allowance. The steps of all diagnoses go into one leg. */
  void beginDiagnosis() {
    diagnosing = true;
    limit = Math.min(allowed, iterations + allowance / 2);
  }

  void endDiagnosis(Method method) {
    diagnosing = false;
    endLeg(method, true);
  }

  void start(double residual) {
    if (residuals.isEmpty()) {
      note(residual);
    }
  }

  void step(double residual) {
    iterations++;
    note(residual);
  }

  private void note(double residual) {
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
    if (!diagnosing) {
      route.add(new Leg(method, iterations - legStart, succeeded));
      legStart = iterations;
    }
    return succeeded;
  }
}
