package org.downcomer.column.newton;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.fluid.PhaseKind;

/**
 * What a solve has done so far, and how much more it may do. The allowance counts work and not
 * time, so that a column ends the same way on every machine.
 */
public final class IterationLog {

  /** An adjusted root; the stage is counted from 0. */
  public record Adjusted(PhaseKind phase, int stage, int iteration) {}

  /** The work that a search may take, in units of about a microsecond. */
  private static final double SEARCH_WORK = 4e5;

  // The same in passes over the column: at least so many for a large one, at most for a small one.
  private static final int LEAST_PASSES = 600;
  private static final int MOST_PASSES = 6000;

  private final List<Double> residuals = new ArrayList<>();
  private final List<Adjusted> adjustments = new ArrayList<>();

  private final int allowed;
  private final double allowance;
  private double workLeft;
  private int limit;
  private int iterations;

  public IterationLog(int allowed, StageNetwork network) {
    this.allowed = allowed;
    limit = allowed;
    double pass = workOfAPass(network);
    allowance = Math.max(LEAST_PASSES * pass, Math.min(MOST_PASSES * pass, SEARCH_WORK));
    workLeft = allowance;
  }

  private static double workOfAPass(StageNetwork network) {
    double size = network.components + 2;
    return network.stages * (0.8 + size * size * (0.012 + 0.00015 * size));
  }

  /** Books one pass over a column: an evaluation of its equations, or a sweep of its estimate. */
  public void charge(StageNetwork network) {
    workLeft -= workOfAPass(network);
  }

  public int iterations() {
    return iterations;
  }

  /** The largest residual at the start and after each step. */
  public List<Double> residuals() {
    return List.copyOf(residuals);
  }

  public List<Adjusted> adjustments() {
    return List.copyOf(adjustments);
  }

  public boolean isSpent() {
    return iterations >= limit || workLeft <= 0;
  }

  /** Whether the user's own limit on Newton steps is reached. */
  public boolean isExhausted() {
    return iterations >= allowed;
  }

  /** Narrows the limit to some further steps, and returns the old one for {@link #restore}. */
  public int narrow(int steps) {
    int before = limit;
    limit = Math.min(limit, iterations + steps);
    return before;
  }

  public void restore(int earlierLimit) {
    limit = earlierLimit;
  }

  /** The allowance that is left, for {@link #refundTo}. */
  public double workLeft() {
    return workLeft;
  }

  /** Gives back the work done since, which must have had a bound of its own. Its steps count. */
  public void refundTo(double earlierWorkLeft) {
    workLeft = earlierWorkLeft;
  }

  /** Grants half an allowance afresh, for a diagnosis. */
  public void renew() {
    renew(0.5);
  }

  /** Grants a multiple of the allowance afresh. */
  public void renew(double multiple) {
    workLeft = multiple * allowance;
  }

  void start(double residual) {
    if (residuals.isEmpty()) {
      note(residual);
    }
  }

  public void step(double residual) {
    iterations++;
    note(residual);
  }

  private void note(double residual) {
    residuals.add(Double.isFinite(residual) ? residual : Double.MAX_VALUE);
  }

  public void adjusted(int stage, boolean liquid, boolean vapor) {
    if (liquid) {
      adjustments.add(new Adjusted(PhaseKind.LIQUID, stage, iterations));
    }
    if (vapor) {
      adjustments.add(new Adjusted(PhaseKind.VAPOR, stage, iterations));
    }
  }
}
