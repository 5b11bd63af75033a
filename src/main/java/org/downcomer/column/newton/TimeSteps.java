package org.downcomer.column.newton;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Holdup;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Starts a network up as a plant is: in implicit steps of time that grow as it settles
 * (pseudo-transient continuation; Kelley and Keyes 1998). Each is one Newton step, and the last
 * ones are Newton's own. It needs no profile, and so suits loops.
 */
public final class TimeSteps {

  /** The residence time of a stage over the first time step. */
  private static final double FIRST_SHARE = 3;

  /** Time steps are steered to make corrections of this size, in {@link StepControl}'s measure. */
  private static final double WANTED_SIZE = 0.7;

  // The factors by which a time step may grow and shrink, and shrinks after a failure.
  private static final double GROWTH = 3;
  private static final double SHRINKAGE = 2;
  private static final double RETREAT = 5;

  // The holdup at which Newton's method may take over, at what residual, and the one that is
  // hopeless.
  private static final double LAST_SHARE = 1e-3;
  private static final double SETTLED = 1e-3;
  private static final double MOST_SHARE = 1e4;

  private final MeshEquations equations;
  private final Linearization linearization;
  private final StepControl stepControl;
  private final IterationLog log;
  private final Holdup holdup;
  private final StagedVector direction;
  private final State origin;

  public TimeSteps(
      MeshEquations equations,
      Linearization linearization,
      StepControl stepControl,
      IterationLog log) {
    this.equations = equations;
    this.linearization = linearization;
    this.stepControl = stepControl;
    this.log = log;
    holdup = new Holdup(equations.network);
    direction = equations.network.newVector();
    origin = new State(equations.network);
  }

  /** Returns whether the state has come near enough to a steady one for Newton's method. */
  public boolean settle(State state, Conditions conditions, Specifications specs, int maxSteps) {
    double share = FIRST_SHARE;
    equations.evaluate(state, conditions, specs, RootAdjustment.OFF);
    log.start(equations.largestResidual());
    for (int step = 0; step < maxSteps && share < MOST_SHARE && !log.isSpent(); step++) {
      double densityRatio = equations.leastDensityRatio();
      holdup.addTo(equations, state, share);
      if (!Double.isFinite(equations.largestResidual()) || !linearization.factor(0)) {
        return false;
      }
      linearization.cancel(equations.residuals, direction);
      double size = stepControl.size(state, direction);
      double length = 1 / Math.max(1, size);
      origin.copyFrom(state);
      holdup.prepare(origin, direction, length, conditions.feed, share);
      stepControl.move(origin, direction, length, holdup, state);
      boolean sound = state.isSound();
      if (sound) {
        equations.evaluate(state, conditions, specs, RootAdjustment.OFF);
      }
      log.charge(equations.network);
      log.step(equations.largestResidual());

      if (!sound
          || !Double.isFinite(equations.largestResidual())
          || !equations.keepsPhasesApart(densityRatio)) {
        state.copyFrom(origin);
        equations.evaluate(state, conditions, specs, RootAdjustment.OFF);
        share *= RETREAT;
      } else if (share < LAST_SHARE
          && size < WANTED_SIZE
          && equations.largestStageResidual() < SETTLED) {
        return true;
      } else {
        share *= Math.max(1 / GROWTH, Math.min(SHRINKAGE, size / WANTED_SIZE));
      }
    }
    return false;
  }
}
