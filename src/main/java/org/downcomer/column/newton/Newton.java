package org.downcomer.column.newton;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.numerics.staged.StagedVector;

/**
 * The safeguarded Newton iteration on all equations of a network at once (Naphtali and Sandholm
 * 1971).
 */
public final class Newton {
  /** The sum of squares may grow this many times in a step, as it must while a front moves. */
  private static final double ALLOWED_GROWTH = 4;

  /** Any step may end at a sum of squares below this. */
  private static final double SMALL_SQUARES = 1e-3;

  /**
   * The flow ratios' damping over the stages' residual: what the specs feel less is mostly noise.
   */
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
  private final StepControl stepControl;
  private final MeshEquations equations;
  private final IterationLog log;
  private final StagedVector direction;
  private final State origin;

  public Newton(
      MeshEquations equations,
      Linearization linearization,
      StepControl stepControl,
      IterationLog log) {
    this.equations = equations;
    this.linearization = linearization;
    this.stepControl = stepControl;
    this.log = log;
    direction = equations.network.newVector();
    origin = new State(equations.network);
  }

  /**
   * Iterates on a state. It returns true only if the unadjusted equations hold there to the
   * tolerance, with two distinct phases on every stage.
   */
  public boolean solve(
      State state,
      Conditions conditions,
      Specifications specs,
      double tolerance,
      int maxSteps,
      RootAdjustment first) {
    return solve(state, conditions, specs, tolerance, maxSteps, first, Stepping.THROUGH_BALANCES);
  }

  /** The same with a choice of step. */
  public boolean solve(
      State state,
      Conditions conditions,
      Specifications specs,
      double tolerance,
      int maxSteps,
      RootAdjustment first,
      Stepping stepping) {
    boolean plain = stepping == Stepping.PLAIN;
    if (!state.isSound()) {
      return false;
    }
    RootAdjustment adjusting = first;
    equations.evaluate(state, conditions, specs, adjusting, plain);
    log.start(equations.largestResidual());
    int creeping = 0;
    double progress = 0;
    for (int step = 0; ; step++) {
      for (int j = 0; j < equations.network.stages; j++) {
        log.adjusted(j, equations.isLiquidAdjusted(j), equations.isVaporAdjusted(j));
      }
      boolean due = progress >= ADJUSTED_STEPS;
      progress = due ? 0 : progress;
      while (adjusting != RootAdjustment.OFF && (due || equations.largestResidual() < CLOSING_IN)) {
        adjusting = adjusting.withdrawn();
        due = false;
        if (equations.isAdjusted()) {
          equations.evaluate(state, conditions, specs, adjusting, plain);
        }
      }
      if (equations.largestResidual() <= tolerance && !equations.isAdjusted()) {
        return equations.leastDensityRatio() > MeshEquations.LEAST_DENSITY_RATIO;
      }
      if (step == maxSteps || creeping == PATIENCE || log.isSpent()) {
        return false;
      }
      excuseMetSpecs(tolerance);
      double length =
          plain
              ? plainStep(state, conditions, specs, adjusting)
              : step(state, conditions, specs, adjusting);
      if (length == 0) {
        return false;
      }
      progress += length;
      creeping = length < CREEPING ? creeping + 1 : 0;
    }
  }

  /** A spec that barely feels the column must not move it far for the sake of its last digits. */
  private void excuseMetSpecs(double tolerance) {
    double[] misses = equations.residuals.border;
    for (int k = 0; k < misses.length; k++) {
      misses[k] = Math.abs(misses[k]) < 0.5 * tolerance ? 0 : misses[k];
    }
  }

  /** Takes a whole {@link Stepping#PLAIN} step and returns 1; 0 leaves the state as it was. */
  private double plainStep(
      State state, Conditions conditions, Specifications specs, RootAdjustment adjusting) {
    double residual = equations.largestResidual();
    if (!Double.isFinite(residual) || !linearization.factor(0)) {
      return 0;
    }
    linearization.cancel(equations.residuals, direction);
    origin.copyFrom(state);
    stepControl.movePlainly(state, direction);
    log.charge(equations.network);
    if (!state.isSound()) {
      state.copyFrom(origin);
      log.step(residual);
      return 0;
    }
    equations.evaluate(state, conditions, specs, adjusting, true);
    log.step(equations.largestResidual());
    return 1;
  }

  /** Takes one step and returns its share of the full one; 0 leaves the state as it was. */
  private double step(
      State state, Conditions conditions, Specifications specs, RootAdjustment adjusting) {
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
    double length = 1 / Math.max(1, stepControl.size(state, direction));
    for (int halving = 0; halving <= MAX_HALVINGS && length > 0; halving++) {
      stepControl.move(origin, direction, length, conditions.feed, state);
      equations.evaluate(state, conditions, specs, adjusting);
      log.charge(equations.network);
      if (equations.squares() < allowed && equations.keepsPhasesApart(densityRatio)) {
        log.step(equations.largestResidual());
        return length;
      }
      length /= 2;
    }
    state.copyFrom(origin);
    log.step(residual);
    return 0;
  }
}
