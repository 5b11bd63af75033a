package org.downcomer.diagram.tangent;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.downcomer.numerics.Bisection;

/**
 * The floor of a tangent-plane surface: the least f at each s1. Its dips are the surface's minima
 * and its humps the saddle points, and they set the part of the plane that is worth drawing.
 */
public final class Valley {
  /** Nearer to the mixture than this, f at a critical point is lost in round-off. */
  private static final double NEAREST = 3e-3;

  /** What is shown to each side of a mixture that has no other stationary point. */
  private static final double PLAIN_REACH = 0.2;

  private static final double LAST_LOGIT = 14;
  private static final int SAMPLES = 150;
  private static final int SAMPLES_ACROSS = 8;
  private static final int HALVINGS = 60;
  private static final int MAX_EVALUATIONS = 500;

  /** A point of the plane, with its tangent-plane distance. */
  public record Point(double s1, double s2, double f) {}

  private final TangentPlane plane;
  private final List<Point> minima = new ArrayList<>();
  private final List<Point> saddles = new ArrayList<>();
  private final double from;
  private final double to;
  private final double ceiling;

  public Valley(TangentPlane plane) {
    this.plane = plane;
    double lowest = end(-1);
    double highest = end(1);
    List<Point> floor = new ArrayList<>();
    for (int k = -SAMPLES; k <= SAMPLES; k++) {
      floor.add(floor(k == 0 ? 0 : sample(k < 0 ? lowest : highest, Math.abs(k))));
    }
    findStationaryPoints(floor);
    double crest = saddles.stream().mapToDouble(Point::f).reduce(0, Math::max);
    double depth = crest - deepest();
    if (depth > 0) {
      ceiling = crest + 2 * depth;
      double rim = ceiling + 0.1 * depth;
      double left = minima.stream().mapToDouble(Point::s1).reduce(0, Math::min);
      double right = minima.stream().mapToDouble(Point::s1).reduce(0, Math::max);
      from = Bisection.lastPassing(s -> floor(s).f < rim, left, lowest, HALVINGS);
      to = Bisection.lastPassing(s -> floor(s).f < rim, right, highest, HALVINGS);
    } else {
      from = Math.max(lowest, -PLAIN_REACH);
      to = Math.min(highest, PLAIN_REACH);
      ceiling = Math.max(floor(from).f, floor(to).f);
    }
  }

  private void findStationaryPoints(List<Point> floor) {
    int last = floor.size() - 1;
    for (int k = 1; k < last; k++) {
      Point before = floor.get(k - 1);
      Point here = floor.get(k);
      Point after = floor.get(k + 1);
      double sign = Math.signum(after.f - here.f);
      if (k != SAMPLES && sign * (here.f - before.f) < 0) {
        double s1 = least(s -> sign * floor(s).f, before.s1, here.s1, after.s1);
        (sign > 0 ? minima : saddles).add(floor(s1));
      }
    }
    // The minimum of an all but pure phase lies beyond the last sample.
    for (int end : new int[] {0, last}) {
      if (floor.get(end).f < floor.get(end == 0 ? 1 : last - 1).f) {
        minima.add(floor.get(end));
      }
    }
  }

  /** The s1 just short of the last mixture on one side. */
  private double end(int side) {
    return (1 - 1e-9)
        * Bisection.lastPassing(
            s -> plane.across(s)[0] <= plane.across(s)[1], 0, side * plane.furthest(), HALVINGS);
  }

  /** Even in the logit, to crowd both at the mixture and where a phase is nearly pure. */
  private static double sample(double end, int k) {
    double first = Math.log(Math.min(0.1, NEAREST / Math.abs(end)));
    double share = (k - 1.0) / (SAMPLES - 2);
    return k == SAMPLES ? end : end / (1 + Math.exp(-first - share * (LAST_LOGIT - first)));
  }

  /** The lowest point at an s1 between {@link #from} and {@link #to}. */
  public Point floor(double s1) {
    double s2 = 0;
    if (plane.hasSecondAxis()) {
      double[] ends = plane.across(s1);
      double step = (ends[1] - ends[0]) / SAMPLES_ACROSS;
      double best = Double.POSITIVE_INFINITY;
      for (int k = 0; k < SAMPLES_ACROSS; k++) {
        double trial = ends[0] + (k + 0.5) * step;
        double f = plane.distance(s1, trial);
        s2 = f < best ? trial : s2;
        best = f < best ? f : best;
      }
      double low = Math.max(ends[0], s2 - step);
      s2 = least(s -> plane.distance(s1, s), low, s2, Math.min(ends[1], s2 + step));
    }
    return new Point(s1, s2, plane.distance(s1, s2));
  }

  private static double least(DoubleUnaryOperator function, double low, double start, double high) {
    if (!(low < start && start < high)) {
      return start;
    }
    return new BrentOptimizer(1e-9, 1e-10 * Math.min(1, high - low))
        .optimize(
            new MaxEval(MAX_EVALUATIONS),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(low, high, start))
        .getPoint();
  }

  /** The minima other than the mixture itself. */
  public List<Point> minima() {
    return List.copyOf(minima);
  }

  /** The saddle points other than the mixture itself; for a binary, the maxima. */
  public List<Point> saddles() {
    return List.copyOf(saddles);
  }

  /** The lowest s1 worth drawing. */
  public double from() {
    return from;
  }

  /** The highest s1 worth drawing. */
  public double to() {
    return to;
  }

  /** The highest f worth drawing: well above every saddle point, or else that of the ends. */
  public double ceiling() {
    return ceiling;
  }

  /** The least f; zero if the mixture is the lowest point. */
  public double deepest() {
    return minima.stream().mapToDouble(Point::f).reduce(0, Math::min);
  }
}
