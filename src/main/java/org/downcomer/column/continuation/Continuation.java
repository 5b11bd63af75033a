package org.downcomer.column.continuation;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.newton.StepControl;
import org.downcomer.column.problem.NetworkProblem;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;
import org.jspecify.annotations.Nullable;

/**
 * Walks a solved column to other conditions and other specs, by pseudo-arclength continuation
 * (Keller 1977) in a parameter t from 0 to 1.
 *
 * <p>Steps are measured in the state and not in t. So the walk follows a composition front across
 * the column while t barely moves, and it turns round folds.
 */
public final class Continuation {
  /** A point is on the path if it needs a correction of less than this share of its step. */
  private static final double ON_PATH = 0.04;

  private static final double ON_PATH_RESIDUAL = 0.03;
  private static final double SETTLED = 1e-7;

  /** Along an asymptote t is level to within this, and the later point counts as the further. */
  private static final double LEVEL = 1e-5;

  private static final double FIRST_STEP = 0.5;
  private static final double LONGEST_STEP = 2;
  private static final double SHORTEST_STEP = 1e-3;
  private static final int MAX_CORRECTIONS = 4;
  private static final int FINAL_STEPS = 6;
  private static final int BASE_STEPS = 120;
  private static final int STEPS_PER_STAGE = 4;

  /** The walk ends where a flow passes this many times the feed, or its inverse. */
  private static final double FLOW_RANGE = 1e6;

  /** The step in t by which the residuals' slope along blended conditions is taken. */
  private static final double DIFFERENCE = 1e-7;

  /** Is shown each point of a walk, and says whether to go on. */
  public interface Watcher {
    boolean sees(State state, double t);
  }

  private final NetworkProblem problem;

  private final MeshEquations equations;
  private final StepControl stepControl;
  private final StageNetwork network;
  private final IterationLog log;
  private final Conditions current;
  private final State anchor;
  private final State origin;
  private final State furthest;
  private final StagedVector byParameter;
  private final StagedVector correction;
  private final StagedVector tangent;
  private final StagedVector heading;
  private final StagedVector anchorCorrection;
  private final double[] startTargets;

  // The walk under way.
  private Conditions from;
  private Conditions to;
  private Specifications specs;
  private Specifications moving;
  private boolean conditionsMove;
  private double t;
  private double correctionT;
  private double anchorT;
  private double headingT;
  private double reached;
  private @Nullable Watcher watcher;
  private boolean endless;
  private double longestStep = LONGEST_STEP;

  public Continuation(NetworkProblem problem) {
    this.problem = problem;
    equations = problem.equations;
    stepControl = problem.stepControl;
    network = equations.network;
    log = problem.log;
    current = new Conditions(network);
    anchor = new State(network);
    origin = new State(network);
    furthest = new State(network);
    byParameter = network.newVector();
    correction = network.newVector();
    tangent = network.newVector();
    heading = network.newVector();
    anchorCorrection = network.newVector();
    startTargets = new double[network.degreesOfFreedom];
    from = problem.conditions;
    to = problem.conditions;
    specs = problem.specs;
    moving = specs;
  }

  /** Walks forward for as long as the phases stay distinct. */
  public boolean walk(State state, Conditions start, Conditions end, Specifications wanted) {
    return walk(state, start, end, wanted, 1, MeshEquations.LEAST_DENSITY_RATIO);
  }

  /**
   * Walks a state that is solved at the first conditions. The specs' equations start from the
   * values that they have there. If it does not arrive, the state is left at the furthest point
   * reached.
   *
   * @param direction 1, or -1 to set out backward in search of a fold
   * @param leastDensityRatio the walk ends once a stage's phases are more alike than this
   */
  public boolean walk(
      State state,
      Conditions start,
      Conditions end,
      Specifications wanted,
      int direction,
      double leastDensityRatio) {
    begin(state, start, end, wanted, direction);
    int lastStep = log.iterations() + BASE_STEPS + STEPS_PER_STAGE * network.stages;
    double length = Math.min(FIRST_STEP, longestStep);
    reached = 0;
    double densityRatio = equations.leastDensityRatio();
    boolean going = linearize(state) && aim(state);
    while (going && log.iterations() < lastStep && !log.isSpent()) {
      double toEnd = (1 - anchorT) / headingT;
      boolean arrives = !endless && toEnd >= 0 && toEnd <= length;
      double stride = arrives ? toEnd : length;
      predict(state, stride, arrives);
      int corrections = arrives ? -1 : correct(state, stride, densityRatio);
      if (corrections >= 0 && t + correctionT >= 1 && !endless) {
        arrives = true;
        corrections = -1;
      }
      if (arrives && equations.keepsPhasesApart(densityRatio) && arrive(state)) {
        return true;
      }
      if (corrections < 0) {
        length = stride / (arrives ? 2 : 3);
        going = length >= SHORTEST_STEP;
        continue;
      }
      if (t + correctionT > reached - LEVEL) {
        reached = Math.max(reached, t + correctionT);
        furthest.copyFrom(state);
      }
      densityRatio = equations.leastDensityRatio();
      length =
          Math.min(longestStep, length * (corrections == 0 ? 2 : corrections == 1 ? 1.3 : 0.8));
      going =
          densityRatio > leastDensityRatio
              && !hasExtremeFlow(state)
              && (watcher == null || watcher.sees(state, t + correctionT))
              && aim(state);
    }
    state.copyFrom(furthest);
    t = reached;
    settle(state);
    return false;
  }

  /**
   * Walks the specs at the real conditions under a watcher, in steps no longer than given.
   *
   * @param pastTheEnd whether to go on through t = 1, and so never to arrive
   */
  public boolean watch(
      State state,
      Specifications wanted,
      int direction,
      double longest,
      boolean pastTheEnd,
      Watcher eye) {
    watcher = eye;
    endless = pastTheEnd;
    longestStep = longest;
    try {
      return walk(
          state,
          problem.conditions,
          problem.conditions,
          wanted,
          direction,
          MeshEquations.LEAST_DENSITY_RATIO);
    } finally {
      watcher = null;
      endless = false;
      longestStep = LONGEST_STEP;
    }
  }

  /** Brings the furthest point exactly onto the path, since a diagnosis quotes its figures. */
  private void settle(State state) {
    evaluateWithSlope(state);
    for (int step = 0; step < MAX_CORRECTIONS && !log.isSpent(); step++) {
      double residual = equations.largestResidual();
      if (residual < SETTLED || !linearize(state)) {
        return;
      }
      origin.copyFrom(state);
      t += correctionT;
      move(origin, state);
      if (!(equations.largestResidual() < residual)) {
        state.copyFrom(origin);
        t = reached;
        evaluate(state);
        return;
      }
      reached = t;
    }
  }

  /** The t at which the last walk that did not arrive was left. */
  public double reached() {
    return reached;
  }

  /** The conditions at which it was left. */
  public Conditions reachedConditions() {
    Conditions there = new Conditions(network);
    there.blend(from, to, t);
    return there;
  }

  private void begin(
      State state, Conditions start, Conditions end, Specifications wanted, int direction) {
    from = start;
    to = end;
    conditionsMove = !from.sameAs(to);
    specs = wanted;
    moving = wanted.copy();
    equations.evaluate(state, from, specs, RootAdjustment.OFF);
    for (int k = 0; k < startTargets.length; k++) {
      startTargets[k] = specs.equation(k).measure(state, from, equations.energy);
    }
    furthest.copyFrom(state);
    heading.clear();
    headingT = direction;
    t = 0;
    evaluateWithSlope(state);
  }

  private void evaluate(State state) {
    current.blend(from, to, t);
    Vectors.blend(moving.targets, startTargets, specs.targets, t);
    equations.evaluate(state, current, moving, RootAdjustment.OFF);
    log.charge(network);
  }

  /** Also finds how the residuals change with t. */
  private void evaluateWithSlope(State state) {
    if (conditionsMove) {
      double here = t;
      t += DIFFERENCE;
      evaluate(state);
      byParameter.set(1 / DIFFERENCE, equations.residuals);
      t = here;
      evaluate(state);
      byParameter.add(-1 / DIFFERENCE, equations.residuals);
    } else {
      evaluate(state);
      byParameter.clear();
      for (int k = 0; k < startTargets.length; k++) {
        byParameter.border[k] = startTargets[k] - specs.targets[k];
      }
    }
  }

  /** Finds the tangent, and the shortest correction back to the path. */
  private boolean linearize(State state) {
    if (!Double.isFinite(equations.largestResidual()) || !problem.linearization.factor(0)) {
      return false;
    }
    problem.linearization.cancel(equations.residuals, correction);
    problem.linearization.cancel(byParameter, tangent);
    correctionT =
        -stepControl.dot(state, correction, tangent)
            / (stepControl.dot(state, tangent, tangent) + 1);
    correction.add(correctionT, tangent);
    return true;
  }

  /**
   * Makes the state the anchor of the next step, with a heading that keeps the last one's sense.
   */
  private boolean aim(State state) {
    anchor.copyFrom(state);
    anchorCorrection.set(1, correction);
    anchorT = t + correctionT;
    double size = Math.max(stepControl.size(state, tangent), 1e-3);
    headingT = (stepControl.dot(state, tangent, heading) + headingT < 0 ? -1 : 1) / size;
    heading.set(headingT, tangent);
    return Double.isFinite(size);
  }

  private void predict(State state, double stride, boolean arrives) {
    t = arrives ? 1 : anchorT + stride * headingT;
    correction.set(1, anchorCorrection);
    correction.add(stride, heading);
    move(anchor, state);
  }

  private void move(State start, State state) {
    current.blend(from, to, t);
    stepControl.move(start, correction, 1, current.feed, state);
    evaluateWithSlope(state);
    log.step(equations.largestResidual());
  }

  private boolean arrive(State state) {
    return problem.newton.solve(
        state, to, specs, problem.options.tolerance(), FINAL_STEPS, RootAdjustment.OFF);
  }

  /** Returns to the path. Gives the steps that it took, or -1 if it failed. */
  private int correct(State state, double stride, double densityRatio) {
    double allowed = Math.max(stride, 0.02);
    for (int step = 0; equations.keepsPhasesApart(densityRatio) && linearize(state); step++) {
      double size = stepControl.size(state, correction);
      if (size < ON_PATH * stride && equations.largestResidual() < ON_PATH_RESIDUAL) {
        return step;
      }
      if (!(size < allowed) || step == MAX_CORRECTIONS || log.isSpent()) {
        break;
      }
      allowed = size;
      t += correctionT;
      origin.copyFrom(state);
      move(origin, state);
    }
    return -1;
  }

  private boolean hasExtremeFlow(State state) {
    double feed = network.totalFeed;
    for (int j = 0; j < network.stages; j++) {
      double liquid = state.liquidFlow(j) / feed;
      double vapor = state.vaporFlow(j) / feed;
      if (Math.max(liquid, vapor) > FLOW_RANGE || Math.min(liquid, vapor) < 1 / FLOW_RANGE) {
        return true;
      }
    }
    for (Stream draw : network.draws) {
      if (state.flow(draw) < feed / FLOW_RANGE) {
        return true;
      }
    }
    return false;
  }
}
