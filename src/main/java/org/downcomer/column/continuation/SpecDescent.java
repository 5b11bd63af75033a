package org.downcomer.column.continuation;

import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.NetworkProblem;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Moves a solved column's flow ratios downhill on the squared misses of its specs, by Levenberg and
 * Marquardt's steps, and solves the stages anew after each. Unlike a walk it is bound to no one
 * path, so it gets round where a product would vanish.
 */
final class SpecDescent {
  private static final int MAX_STEPS = 60;
  private static final int CORRECTIONS = 5;
  private static final int FINAL_STEPS = 8;
  private static final double ROUGH = 1e-5;
  private static final double FIRST_DAMPING = 0.3;
  private static final double LARGEST_DAMPING = 300;

  /** Newton's method is tried below this sum of squares, and again at each tenth of it. */
  private static final double NEAR = 1e-2;

  /**
   * The descent ends after so many steps in a row that keep more than this share of the squares.
   */
  private static final int PATIENCE = 5;

  private static final double STALLED = 0.97;

  private final NetworkProblem problem;
  private final StagedVector direction;

  SpecDescent(NetworkProblem problem) {
    this.problem = problem;
    direction = problem.network.newVector();
  }

  /** The sum of the squared misses. The equations are left evaluated at the state. */
  double squares(State state) {
    double[] misses = problem.evaluate(state, problem.conditions).residuals.border;
    problem.log.charge(problem.network);
    return Vectors.dot(misses, misses);
  }

  /** Returns whether the state has become a solution. */
  boolean descend(State state) {
    State trial = state.copy();
    double damping = FIRST_DAMPING;
    double near = NEAR;
    int stalls = 0;
    for (int step = 0;
        step < MAX_STEPS
            && stalls < PATIENCE
            && damping < LARGEST_DAMPING
            && !problem.log.isSpent();
        step++) {
      double before = squares(state);
      if (!problem.linearization.factor(damping)) {
        return false;
      }
      problem.linearization.cancel(problem.equations.residuals, direction);
      problem.stepControl.move(
          state,
          direction,
          1 / Math.max(1, problem.stepControl.size(state, direction)),
          problem.conditions.feed,
          trial);
      double after =
          solve(trial, problem.holdingFlowRatios(trial), ROUGH, CORRECTIONS)
              ? squares(trial)
              : Double.POSITIVE_INFINITY;
      if (!(after < before)) {
        damping *= 4;
        continue;
      }
      state.copyFrom(trial);
      damping /= 3;
      stalls = after > STALLED * before ? stalls + 1 : 0;
      if (after < near) {
        near = after / 10;
        if (solve(trial, problem.specs, problem.options.tolerance(), FINAL_STEPS)) {
          state.copyFrom(trial);
          return true;
        }
      }
    }
    return false;
  }

  private boolean solve(State state, Specifications specs, double tolerance, int steps) {
    return problem.newton.solve(
        state, problem.conditions, specs, tolerance, steps, RootAdjustment.OFF);
  }
}
