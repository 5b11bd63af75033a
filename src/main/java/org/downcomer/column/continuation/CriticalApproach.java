package org.downcomer.column.continuation;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Walks a solved column up to a pressure next to a critical point, and to its own specs, in a
 * parameter t from 0 to 1.
 *
 * <p>A tangent is a poor guide there. In Michelsen's (1984) expansion every ln K is proportional to
 * the split of the phases, and a power of the split is linear in the pressure: the first on a
 * mixture's bubble line (eq. 69), and the second on its midline (eq. 70) or in a nearly pure fluid.
 * That law, with a power fitted to each stage, sets the length of a stride and bends its
 * prediction. It does not turn round folds, as {@link Continuation} does. One object makes one
 * walk.
 */
final class CriticalApproach {
  /** A stride leaves each stage at least this share of its split. */
  private static final double SPLIT_KEPT = 0.6;

  /** In full-sized Newton steps. */
  private static final double LONGEST_STRIDE = 1.5;

  /** The power of the square-root law, which stands until two points give a stage its own. */
  private static final double SQUARE = 2;

  /** A stage whose split is under this moves by its diameter, and not by its temperature. */
  private static final double NARROW_SPLIT = 1;

  // The distances at which a point is on the path, is left to the plain iteration, and is lost.
  private static final double ON_PATH = 0.1;
  private static final double ARRIVED = 1e-3;
  private static final double LOST = 2;

  private static final double LONGEST_CORRECTION = 0.5;

  /** A correction may be this many times the last. */
  private static final double ALLOWED_GROWTH = 1.5;

  /** A stride that fails is cut to this share, and the walk ends at LEAST_BOLDNESS of the law's. */
  private static final double CUT = 0.4;

  private static final double LEAST_BOLDNESS = 0.02;
  private static final int MAX_CORRECTIONS = 4;
  private static final int FINAL_STEPS = 6;
  private static final int MAX_STEPS = 30;

  /** The step in t by which the residuals' slope is taken. */
  private static final double DIFFERENCE = 1e-7;

  private final ColumnProblem problem;
  private final MeshEquations equations;
  private final StageNetwork network;
  private final IterationLog log;
  private final Conditions from;
  private final Conditions current;
  private final Specifications moving;
  private final double[] startTargets;
  private final State origin;
  private final StagedVector byParameter;
  private double t;

  // The point last linearized: its splits, its Newton correction, and what that does to them.
  private final PhaseSplits here;
  private final StagedVector correction;
  private final PhaseSplits corrected;

  // The last point on the path, from which a stride sets out.
  private final State anchor;
  private final StagedVector anchorCorrection;
  private final StagedVector tangent;
  private final PhaseSplits anchored;
  private final PhaseSplits slopes;
  private final double[] power;
  private double anchorT;

  CriticalApproach(ColumnProblem problem, Conditions from) {
    this.problem = problem;
    this.from = from;
    equations = problem.equations;
    network = equations.network;
    log = problem.log;
    current = new Conditions(network);
    moving = problem.specs.copy();
    startTargets = new double[network.degreesOfFreedom];
    origin = new State(network);
    byParameter = network.newVector();
    here = new PhaseSplits(network, problem.thermo);
    correction = network.newVector();
    corrected = new PhaseSplits(network, problem.thermo);
    anchor = new State(network);
    anchorCorrection = network.newVector();
    tangent = network.newVector();
    anchored = new PhaseSplits(network, problem.thermo);
    slopes = new PhaseSplits(network, problem.thermo);
    power = new double[network.stages];
  }

  /**
   * Walks a state that is roughly solved at the first conditions. If it does not arrive, the state
   * is left at the last point on the path.
   */
  boolean walk(State state) {
    problem.evaluate(state, from);
    for (int k = 0; k < startTargets.length; k++) {
      startTargets[k] = moving.equation(k).measure(state, from, equations.energy);
    }
    anchor.copyFrom(state);
    int lastStep = log.iterations() + MAX_STEPS;
    double boldness = 1;
    evaluate(state);
    boolean going = linearize(state) && aim(state);
    while (going && log.iterations() < lastStep && !log.isSpent()) {
      double reach = reach();
      boolean arrives = boldness * reach >= 1 - anchorT;
      double stride = arrives ? 1 - anchorT : boldness * reach;
      predict(state, stride);
      int corrections =
          arrives ? correct(state, ARRIVED, FINAL_STEPS) : correct(state, ON_PATH, MAX_CORRECTIONS);
      if (corrections < 0) {
        boldness = CUT * stride / reach;
        going = boldness > LEAST_BOLDNESS;
      } else if (!arrives) {
        boldness = corrections <= 1 ? Math.min(1, 2 * boldness) : boldness;
        going = aim(state);
      } else if (finish(state)) {
        return true;
      } else {
        going = false;
      }
    }
    state.copyFrom(anchor);
    return false;
  }

  /** The conditions at which a walk that did not arrive was left. */
  Conditions reachedConditions() {
    Conditions there = new Conditions(network);
    there.blend(from, problem.conditions, anchorT);
    return there;
  }

  /** Makes the point last linearized the anchor, and finds the path's slopes there. */
  private boolean aim(State state) {
    double stride = t - anchorT;
    anchor.copyFrom(state);
    anchorT = t;
    anchorCorrection.set(1, correction);
    byParameter.set(-1 / DIFFERENCE, equations.residuals);
    t += DIFFERENCE;
    evaluate(state);
    byParameter.add(1 / DIFFERENCE, equations.residuals);
    if (!problem.linearization.factor(0)) {
      return false;
    }
    problem.linearization.cancel(byParameter, tangent);
    for (int j = 0; j < network.stages; j++) {
      double before = anchored.split[j] / slopes.split[j];
      slopes.measureSlope(j, here, state, pressure(j, anchorT), tangent, pressureRise(j));
      anchored.split[j] = here.split[j] + corrected.split[j];
      anchored.diameter[j] = here.diameter[j] + corrected.diameter[j];
      // If s^n is linear in t, then s / s' is too, with slope n.
      double fitted = (anchored.split[j] / slopes.split[j] - before) / stride;
      power[j] = Double.isFinite(fitted) ? Math.max(1, Math.min(SQUARE, fitted)) : SQUARE;
    }
    return reach() > 0;
  }

  /** The longest stride in t from the anchor. */
  private double reach() {
    double reach = LONGEST_STRIDE / problem.stepControl.size(anchor, tangent);
    for (int j = 0; j < network.stages; j++) {
      if (slopes.split[j] < 0) {
        double toCritical = -anchored.split[j] / (power[j] * slopes.split[j]);
        reach = Math.min(reach, (1 - Math.pow(SPLIT_KEPT, power[j])) * toCritical);
      }
    }
    return reach;
  }

  private void predict(State state, double stride) {
    t = anchorT + stride;
    current.blend(from, problem.conditions, t);
    correction.set(stride, tangent);
    for (int j = 0; j < network.stages; j++) {
      double[] z = correction.z[j];
      double bend = bend(j, stride);
      // A saturation temperature follows ln P, and does not feel the critical point.
      double rise = stride * pressureRise(j) / pressure(j, anchorT);
      double thermal = rise > 0 ? Math.log1p(rise) / rise : 1;
      for (int k = 0; k < z.length; k++) {
        z[k] *= k == network.components ? thermal : bend;
        correction.u[j][k] *= k == network.components ? thermal : bend;
      }
    }
    correction.add(1, anchorCorrection);
    problem.stepControl.move(anchor, correction, 1, current.feed, state);
    for (int j = 0; j < network.stages; j++) {
      double split = anchored.split[j] + bend(j, stride) * stride * slopes.split[j];
      center(state, j, anchored.diameter[j] + stride * slopes.diameter[j], split);
    }
    evaluate(state);
    log.step(equations.largestResidual());
  }

  /** How many times further than along its tangent a stage's split falls in a stride. */
  private double bend(int j, double stride) {
    double linear = stride * slopes.split[j] / anchored.split[j];
    return linear < 0 ? Math.expm1(Math.log1p(power[j] * linear) / power[j]) / linear : 1;
  }

  /** Returns to within a distance of the path. Gives the steps that it took, or -1 if it failed. */
  private int correct(State state, double within, int maxSteps) {
    double allowed = LOST;
    for (int step = 0; linearize(state); step++) {
      double distance = distance(state);
      if (distance < within) {
        return step;
      }
      if (!(distance < allowed) || step == maxSteps || log.isSpent()) {
        break;
      }
      allowed = ALLOWED_GROWTH * distance;
      double length = Math.min(1, LONGEST_CORRECTION / distance);
      origin.copyFrom(state);
      problem.stepControl.move(origin, correction, length, current.feed, state);
      for (int j = 0; j < network.stages; j++) {
        center(state, j, here.diameter[j] + length * corrected.diameter[j], here.split[j]);
      }
      evaluate(state);
      log.step(equations.largestResidual());
    }
    return -1;
  }

  /** The size of the correction, or the share by which it changes a split if that is more. */
  private double distance(State state) {
    double distance = problem.stepControl.size(state, correction);
    for (int j = 0; j < network.stages; j++) {
      distance = Math.max(distance, Math.abs(corrected.split[j] / here.split[j]));
    }
    return distance;
  }

  private void center(State state, int j, double diameter, double split) {
    if (split < NARROW_SPLIT) {
      here.center(state, j, current.pressure[j], diameter, split);
    }
  }

  private boolean finish(State state) {
    double tolerance = problem.options.tolerance();
    return problem.newton.solve(
        state, problem.conditions, problem.specs, tolerance, FINAL_STEPS, RootAdjustment.OFF);
  }

  private boolean linearize(State state) {
    if (!Double.isFinite(equations.largestResidual())
        || !(equations.leastDensityRatio() > MeshEquations.LEAST_DENSITY_RATIO)
        || !problem.linearization.factor(0)) {
      return false;
    }
    problem.linearization.cancel(equations.residuals, correction);
    here.measure(state, current);
    for (int j = 0; j < network.stages; j++) {
      corrected.measureSlope(j, here, state, current.pressure[j], correction, 0);
    }
    return true;
  }

  private void evaluate(State state) {
    current.blend(from, problem.conditions, t);
    Vectors.blend(moving.targets, startTargets, problem.specs.targets, t);
    equations.evaluate(state, current, moving, RootAdjustment.OFF);
    log.charge(network);
  }

  private double pressure(int j, double at) {
    return from.pressure[j] + at * pressureRise(j);
  }

  private double pressureRise(int j) {
    return problem.conditions.pressure[j] - from.pressure[j];
  }
}
