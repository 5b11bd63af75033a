package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.fluid.PhaseKind;

/**
 * What a solve has done so far, and how much more it may do. The allowance counts work and not
 * time, so that a column ends the same way on every machine.
 */
public final class Journal {
  /** A leg of the route. */
  public record Leg(Method method, int iterations, boolean succeeded) {}

  /** An adjusted root; the stage is counted from 0. */
  public record Adjusted(PhaseKind phase, int stage, int iteration) {}

  /** The work that a search may take, in units of about a microsecond. */
  private static final double SEARCH_WORK = 4e5;

  // The same in passes over the column: at least so many for a large one, at most for a small one.
  private static final int LEAST_PASSES = 600;
  private static final int MOST_PASSES = 6000;

  public final List<Leg> route = new ArrayList<>();
  public final List<Double> residuals = new ArrayList<>();
  public final List<Adjusted> adjustments = new ArrayList<>();

  private final int allowed;
  private final double allowance;
  private double workLeft;
  private int limit;
  private int iterations;
  private int legStart;
  private int silences;

  Journal(int allowed, Layout layout) {
    this.allowed = allowed;
    limit = allowed;
    double pass = workOfAPass(layout);
    allowance = Math.max(LEAST_PASSES * pass, Math.min(MOST_PASSES * pass, SEARCH_WORK));
    workLeft = allowance;
  }

  private static double workOfAPass(Layout layout) {
    double size = layout.components + 2;
    return layout.stages * (0.8 + size * size * (0.012 + 0.00015 * size));
  }

  /** Books one pass over a column: an evaluation of its equations, or a sweep of its estimate. */
  void charge(Layout layout) {
    workLeft -= workOfAPass(layout);
  }

  public int iterations() {
    return iterations;
  }

  boolean isSpent() {
    return iterations >= limit || workLeft <= 0;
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

  /** Grants half an allowance afresh, for a diagnosis. */
  void renew() {
    workLeft = allowance / 2;
  }

  /** Until {@link #endSilence}, legs are not recorded: their steps go into the next one that is. */
  void beginSilence() {
    silences++;
  }

  void endSilence() {
    silences--;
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
    if (silences == 0) {
      route.add(new Leg(method, iterations - legStart, succeeded));
      legStart = iterations;
    }
    return succeeded;
  }
}
