package org.downcomer.study.internal;

import java.util.OptionalDouble;

/** Running totals of solves. Iterations count where a solve converged, adjustments everywhere. */
public final class Tally {
  public long solves;
  public long converged;
  public int mostIterations;
  public long estimateAdjustments;
  public long liquidAdjustments;
  public long vaporAdjustments;
  private long iterations;

  public void add(boolean success, Effort effort) {
    solves++;
    estimateAdjustments += effort.estimateAdjustments();
    liquidAdjustments += effort.liquidAdjustments();
    vaporAdjustments += effort.vaporAdjustments();
    if (success) {
      converged++;
      iterations += effort.iterations();
      mostIterations = Math.max(mostIterations, effort.iterations());
    }
  }

  public OptionalDouble meanIterations() {
    return converged == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) iterations / converged);
  }
}
