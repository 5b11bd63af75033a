package org.downcomer.column.solver;

import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Walks a solved column to other conditions and other specs, by pseudo-arclength continuation.
 *
 * <p>Steps are measured in the state and not in the parameter. So the walk follows a composition
 * front across a column while the parameter barely moves, and it turns round folds.
 */
final class Continuation {
  /** Points on the way need only be this exact. */
  private static final double ON_PATH = 2e-3;

  private static final double FIRST_STEP = 0.5;
  private static final double LONGEST_STEP = 1;
  private static final double SHORTEST_STEP = 2e-3;
  private static final int MAX_CORRECTIONS = 5;
  private static final int FINAL_STEPS = 8;

  /** The walk ends once it is this far behind its start, in its own lengths. */
  private static final double MAX_RETREAT = 0.5;

  /** The walk ends where a flow passes this many times the feed, or its inverse. */
  private static final double FLOW_RANGE = 1e6;

  private static final double DIFFERENCE = 1e-6;

  private final Workbench bench;
  private final Equations equations;
  private final State anchor;
  private final State origin;
  private final State furthest;
  private final StagedVector byParameter;
  private final StagedVector correction;
  private final StagedVector tangent;
  private final StagedVector heading;

  Continuation(Workbench bench) {
    this.bench = bench;
    equations = bench.equations;
    anchor = new State(bench.layout);
    origin = new State(bench.layout);
    furthest = new State(bench.layout);
    byParameter = bench.layout.newVector();
    correction = bench.layout.newVector();
    tangent = bench.layout.newVector();
    heading = bench.layout.newVector();
  }

  /**
   * Walks a state that is solved at the bench's present conditions. The goal's equations start from
   * the values that they have there.
   *
   * @return 1 on arrival; else the share reached, where state and conditions are then left
   */
  double walk(State state, Conditions to, Goal goal, int maxSteps) {
    return new Walk(state, to, goal).run(bench.journal.iterations() + maxSteps);
  }

  /** One walk, along the parameter t from 0 to 1. */
  private final class Walk {
    private final State state;
    private final Conditions from = new Conditions(equations.conditions);
    private final Conditions to;
    private final Goal goal;
    private final Goal moving;
    private final double[] start;
    private final boolean conditionsMove;
    private double t;
    private double anchorT;
    private double headingT = 1;
    private double reached;
    private double stride;

    Walk(State state, Conditions to, Goal goal) {
      this.state = state;
      this.to = to;
      this.goal = goal;
      conditionsMove = !from.sameAs(to);
      moving = goal.copy();
      equations.evaluate(state, goal, Adjusting.OFF);
      start = new double[goal.targets.length];
      for (int k = 0; k < start.length; k++) {
        start[k] = goal.equation(k).measure(state, equations);
      }
      furthest.copyFrom(state);
      heading.clear();
    }

    double run(int lastIteration) {
      double length = FIRST_STEP;
      boolean aimed = aim();
      while (aimed
          && length >= SHORTEST_STEP
          && bench.journal.iterations() < lastIteration
          && !bench.journal.isSpent()) {
        double densityRatio = equations.leastDensityRatio();
        boolean arrives = predict(length);
        int corrections = arrives ? -1 : correct(length, densityRatio);
        if (arrives && arrive()) {
          return 1;
        }
        if (corrections < 0) {
          length = Math.min(length, stride) / 3;
          state.copyFrom(anchor);
          t = anchorT;
          evaluate();
          continue;
        }
        if (t > reached && t < 1) {
          reached = t;
          furthest.copyFrom(state);
        }
        length =
            Math.min(LONGEST_STEP, length * (corrections <= 1 ? 2 : corrections == 2 ? 1.3 : 0.8));
        aimed = t > -MAX_RETREAT && !isAtLimit() && aim();
      }
      state.copyFrom(furthest);
      t = reached;
      evaluate();
      return reached;
    }

    private void evaluate() {
      if (conditionsMove) {
        equations.conditions.blend(from, to, t);
      }
      Conditions.blend(moving.targets, start, goal.targets, t);
      equations.evaluate(state, moving, Adjusting.OFF);
    }

    /** Makes the state the anchor of the next step, and finds the heading there. */
    private boolean aim() {
      anchor.copyFrom(state);
      anchorT = t;
      byParameter.clear();
      if (conditionsMove) {
        t = anchorT + DIFFERENCE;
        evaluate();
        byParameter.add(1 / DIFFERENCE, equations.residuals);
        t = anchorT;
        evaluate();
        byParameter.add(-1 / DIFFERENCE, equations.residuals);
      } else {
        evaluate();
        for (int k = 0; k < start.length; k++) {
          byParameter.border[k] = start[k] - goal.targets[k];
        }
      }
      if (!bench.linearization.factor()) {
        return false;
      }
      bench.linearization.cancel(byParameter, tangent);
      double size = Math.max(bench.stepper.size(state, tangent), 1e-3);
      double sign = bench.stepper.dot(state, tangent, heading) + headingT < 0 ? -1 : 1;
      headingT = sign / size;
      heading.set(headingT, tangent);
      return Double.isFinite(size);
    }

    /** Steps along the heading, and returns whether that ends at t = 1. */
    private boolean predict(double length) {
      double toEnd = (1 - anchorT) / headingT;
      boolean arrives = toEnd >= 0 && toEnd <= length;
      stride = arrives ? toEnd : length;
      t = arrives ? 1 : anchorT + stride * headingT;
      equations.conditions.blend(from, to, t);
      bench.stepper.move(anchor, heading, stride, equations.conditions.feed, state);
      evaluate();
      bench.journal.step(equations.largestResidual());
      return arrives;
    }

    private boolean arrive() {
      double tolerance = bench.options.tolerance();
      return bench.newton.solve(state, goal, tolerance, FINAL_STEPS, Adjusting.OFF);
    }

    /** Returns to the path by the shortest way. Gives the steps taken, or -1 if it failed. */
    private int correct(double length, double densityRatio) {
      double allowed = length;
      double tolerance = ON_PATH * Math.min(1, densityRatio - 1);
      for (int step = 0; ; step++) {
        double residual = equations.largestResidual();
        if (!(equations.leastDensityRatio() - 1 > 0.3 * Math.min(1, densityRatio - 1))) {
          return -1;
        }
        if (residual < tolerance && step > 0) {
          return step;
        }
        if (step == MAX_CORRECTIONS
            || bench.journal.isSpent()
            || !Double.isFinite(residual)
            || !bench.linearization.factor()) {
          return -1;
        }
        bench.linearization.cancel(equations.residuals, correction);
        bench.linearization.cancel(byParameter, tangent);
        Stepper stepper = bench.stepper;
        double shift =
            -stepper.dot(state, correction, tangent) / (stepper.dot(state, tangent, tangent) + 1);
        correction.add(shift, tangent);
        double size = stepper.size(state, correction);
        if (!(size < Math.max(allowed, 0.01))) {
          return -1;
        }
        allowed = size;
        t += shift;
        origin.copyFrom(state);
        equations.conditions.blend(from, to, t);
        stepper.move(origin, correction, 1, equations.conditions.feed, state);
        evaluate();
        bench.journal.step(equations.largestResidual());
      }
    }

    private boolean isAtLimit() {
      double feed = Vectors.sum(bench.layout.feed);
      for (int j = 0; j < bench.layout.stages; j++) {
        double liquid = state.liquidFlow(j) / feed;
        double vapor = state.vaporFlow(j) / feed;
        if (Math.max(liquid, vapor) > FLOW_RANGE || Math.min(liquid, vapor) < 1 / FLOW_RANGE) {
          return true;
        }
      }
      for (double ratio : state.drawRatio) {
        if (ratio < 1 / FLOW_RANGE) {
          return true;
        }
      }
      return equations.leastDensityRatio() < Strategy.LEAST_DENSITY_RATIO;
    }
  }
}
