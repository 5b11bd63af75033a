package org.downcomer.column.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.column.continuation.Continuation;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.NetworkProblem;

/**
 * The columns that meet all specs but one, as a curve that is followed both ways from one of them
 * and round its folds.
 */
public final class Branch {
  /**
   * A column on the curve. Its flows are over the whole feed.
   *
   * @param measure of the spec that is left free
   */
  public record Point(
      State state, double measure, double leastProduct, double leastFlow, double mostFlow) {}

  private static final double STRIDE = 1;
  private static final double FINE_STRIDE = 0.04;
  private static final int STEPS_TO_ARRIVE = 40;
  private static final int STEPS_TO_REFINE = 150;

  /** A measure has to fall back by this much for a fold. */
  private static final double NOTICEABLE = 1e-4;

  private final NetworkProblem problem;
  private final Continuation continuation;
  private final Specifications specs;
  private final int free;
  private final List<Point> points = new ArrayList<>();

  /** Takes a state that meets the other specs. */
  public Branch(
      NetworkProblem problem,
      Continuation continuation,
      Specifications specs,
      int free,
      State start) {
    this.problem = problem;
    this.continuation = continuation;
    this.specs = specs;
    this.free = free;
    problem.evaluate(start, problem.conditions);
    double origin =
        specs.equation(free).measure(start, problem.conditions, problem.equations.energy);
    Specifications unit = specs.copy();
    unit.targets[free] = origin + 1;
    Continuation.Watcher collector = (state, t) -> points.add(point(state, origin + t));
    continuation.watch(start.copy(), unit, -1, STRIDE, true, collector);
    Collections.reverse(points);
    points.add(point(start, origin));
    continuation.watch(start.copy(), unit, 1, STRIDE, true, collector);
  }

  private Point point(State state, double measure) {
    double feed = problem.network.totalFeed;
    double product = Double.POSITIVE_INFINITY;
    for (Stream each : problem.products()) {
      product = Math.min(product, state.flow(each));
    }
    double least = feed;
    double most = 0;
    for (int j = 0; j < problem.network.stages; j++) {
      if (!problem.network.hasBelow(j)) {
        continue;
      }
      least = Math.min(least, Math.min(state.liquidFlow(j), state.vaporFlow(j + 1)));
      most = Math.max(most, Math.max(state.liquidFlow(j), state.vaporFlow(j + 1)));
    }
    return new Point(state.copy(), measure, product / feed, least / feed, most / feed);
  }

  /** In their order along the curve. */
  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  /** The measure that the free spec asks for. */
  public double target() {
    return specs.targets[free];
  }

  private double miss(int point) {
    return points.get(point).measure - target();
  }

  /** The columns on it that meet the free spec too, up to so many. */
  public List<State> solutions(int most) {
    List<State> found = new ArrayList<>();
    for (int k = 0; k + 1 < points.size() && found.size() < most; k++) {
      for (int end = k; end <= k + 1 && miss(k) * miss(k + 1) <= 0; end++) {
        State state = points.get(end).state.copy();
        int limit = problem.log.narrow(STEPS_TO_ARRIVE);
        boolean arrived = continuation.walk(state, problem.conditions, problem.conditions, specs);
        problem.log.restore(limit);
        if (arrived && found.stream().noneMatch(state::isLike)) {
          found.add(state);
          break;
        }
      }
    }
    return found;
  }

  private int nearestPoint() {
    int best = 0;
    for (int k = 1; k < points.size(); k++) {
      best = Math.abs(miss(k)) < Math.abs(miss(best)) ? k : best;
    }
    return best;
  }

  /** Whether the curve turns back from the target on both sides of its nearest point. */
  boolean turnsBack() {
    int best = nearestPoint();
    double further = Math.abs(miss(best)) + NOTICEABLE;
    return IntStream.range(0, best).anyMatch(k -> Math.abs(miss(k)) > further)
        && IntStream.range(best, points.size()).anyMatch(k -> Math.abs(miss(k)) > further);
  }

  /** The solved column that comes nearest to the target. At a fold it is sought in small steps. */
  State nearest() {
    int best = nearestPoint();
    State state = points.get(best).state.copy();
    int limit = problem.log.narrow(turnsBack() ? STEPS_TO_REFINE : STEPS_TO_ARRIVE);
    double[] furthest = {0};
    continuation.watch(
        state,
        specs,
        1,
        turnsBack() ? FINE_STRIDE : STRIDE,
        false,
        (point, t) -> {
          furthest[0] = Math.max(furthest[0], t);
          return t > furthest[0] - NOTICEABLE;
        });
    problem.log.restore(limit);
    return state;
  }
}
