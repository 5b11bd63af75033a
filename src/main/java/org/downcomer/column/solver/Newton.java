package org.downcomer.column.solver;

import org.downcomer.numerics.staged.StagedVector;

/** The safeguarded Newton iteration on all equations of a column at once. */
final class Newton {
  /** The sum of squares may grow this many times in a step, as it must while a front moves. */
  private static final double ALLOWED_GROWTH = 4;

  /** Any step may end at a sum of squares below this. */
  private static final double SMALL_SQUARES = 1e-3;

  /** The knobs' damping over the stages' residual: what the specs feel less is mostly noise. */
  private static final double DAMPING = 0.01;

  /**
   * The holdup over the stages' residual. Between two pure products the place of the composition
   * front is all but free, and without a holdup noise would throw it across the column.
   */
  private static final double HOLDUP = 1e-4;

  private static final int MAX_HALVINGS = 7;

  /** The iteration gives up after this many steps in a row that are shorter than CREEPING. */
  private static final int PATIENCE = 5;

  private static final double CREEPING = 0.03;

  /**
   * Adjustment withdraws one level after steps that add up to this many full ones, or at this
   * residual.
   */
  private static final int ADJUSTED_STEPS = 3;

  private static final double CLOSING_IN = 1e-2;

  private final Linearization linearization;
  private final Stepper stepper;
  private final Equations equations;
  private final Journal journal;
  private final StagedVector direction;
  private final State origin;

  Newton(Equations equations, Linearization linearization, Stepper stepper, Journal journal) {
    this.equations = equations;
    this.linearization = linearization;
    this.stepper = stepper;
    this.journal = journal;
    direction = equations.layout.newVector();
    origin = new State(equations.layout);
  }

  /**
   * Iterates on a state. It returns true only if the unadjusted equations hold there to the
   * tolerance, with two distinct phases on every stage.
   */
  boolean solve(State state, Goal goal, double tolerance, int maxSteps, Adjusting first) {
    if (!state.isSound()) {
      return false;
    }
    Adjusting adjusting = first;
    equations.evaluate(state, goal, adjusting);
    journal.start(equations.largestResidual());
    int creeping = 0;
    double progress = 0;
    for (int step = 0; ; step++) {
      for (int j = 0; j < equations.layout.stages; j++) {
        journal.adjusted(j, equations.liquidAdjusted[j], equations.vaporAdjusted[j]);
      }
      boolean due = progress >= ADJUSTED_STEPS;
      progress = due ? 0 : progress;
      while (adjusting != Adjusting.OFF && (due || equations.largestResidual() < CLOSING_IN)) {
        adjusting = adjusting.withdrawn();
        due = false;
        if (equations.isAdjusted()) {
          equations.evaluate(state, goal, adjusting);
        }
      }
      if (equations.largestResidual() <= tolerance && !equations.isAdjusted()) {
        return equations.leastDensityRatio() > Strategy.LEAST_DENSITY_RATIO;
      }
      if (step == maxSteps || creeping == PATIENCE || journal.isSpent()) {
        return false;
      }
      excuseMetSpecs(tolerance);
      double length = step(state, goal, adjusting);
      if (length == 0) {
        return false;
      }
      progress += length;
      creeping = length < CREEPING ? creeping + 1 : 0;
    }
  }

  /** A spec that barely feels the column must not move it far for the sake of its last digits. */
  private void excuseMetSpecs(double tolerance) {
    double[] specs = equations.residuals.border;
    for (int k = 0; k < specs.length; k++) {
      specs[k] = Math.abs(specs[k]) < 0.5 * tolerance ? 0 : specs[k];
    }
  }

  /** Takes one step and returns its share of the full one; 0 leaves the state as it was. */
  private double step(State state, Goal goal, Adjusting adjusting) {
    double residual = equations.largestResidual();
    double unsettled = Math.min(1, equations.largestStageResidual());
    equations.addHoldup(HOLDUP * unsettled);
    if (!Double.isFinite(residual) || !linearization.factor(DAMPING * unsettled)) {
      return 0;
    }
    linearization.cancel(equations.residuals, direction);
    double allowed = Math.max(SMALL_SQUARES, ALLOWED_GROWTH * equations.squares());
    double densityRatio = equations.leastDensityRatio();
    origin.copyFrom(state);
    double length = 1 / Math.max(1, stepper.size(state, direction));
    for (int halving = 0; halving <= MAX_HALVINGS && length > 0; halving++) {
      stepper.move(origin, direction, length, equations.conditions.feed, state);
      equations.evaluate(state, goal, adjusting);
      journal.charge(equations.layout);
      if (equations.squares() < allowed && equations.keepsPhasesApart(densityRatio)) {
        journal.step(equations.largestResidual());
        return length;
      }
      length /= 2;
    }
    state.copyFrom(origin);
    journal.step(residual);
    return 0;
  }
}
