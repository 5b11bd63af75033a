package org.downcomer.critical.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.downcomer.numerics.Curve;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.downcomer.numerics.CurveTracer.End;
import org.downcomer.numerics.CurveTracer.Verdict;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Walks along the spinodal of one composition and notes where the cubic condition changes sign, as
 * Hicks and Young's search does in Cai and Prausnitz (2002). A workspace for one thread.
 */
final class SpinodalWalk implements Curve {
  static final int LN_T = 0;
  static final int DILUTION = 1;

  private static final double TOLERANCE = 1e-6;
  private static final double DIFFERENCE = 1e-7;
  private static final int MAX_POINTS = 2000;
  private static final int MAX_HALVINGS = 10;

  /** The cosine of the largest turn of the critical direction over which its sign is trusted. */
  private static final double SHARPEST_TURN = 0.9;

  /** A point with its cubic condition, whose sign follows the direction carried along the walk. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sample(CurvePoint point, double cubic, double[] direction) {}

  final CurveTracer tracer;

  /** The critical points met so far, in the order of the walk. */
  final List<CurvePoint> roots = new ArrayList<>();

  /** Whether a change of sign could not be narrowed to its root. */
  boolean lostRoot;

  private final Mixture mixture;
  private final double[] limits;

  /** Takes the longest steps in ln T and in the dilution. */
  SpinodalWalk(Mixture mixture, double... limits) {
    this.mixture = mixture;
    this.limits = limits.clone();
    tracer = new CurveTracer(this, TOLERANCE);
  }

  @Override
  public int unknowns() {
    return 2;
  }

  @Override
  public double stepLimit(double[] x, int unknown) {
    return limits[unknown];
  }

  @Override
  public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
    Criteria criteria = mixture.criteria;
    double t = Math.exp(x[LN_T]);
    double v = mixture.volume(x[DILUTION]);
    double value = criteria.spinodal(t, v);
    double warmer = criteria.spinodalNearby(t * (1 + DIFFERENCE), v);
    double thinner = criteria.spinodalNearby(t, mixture.volume(x[DILUTION] + DIFFERENCE));
    residuals[0] = value;
    jacobian[0][LN_T] = (warmer - value) / DIFFERENCE;
    jacobian[0][DILUTION] = (thinner - value) / DIFFERENCE;
    return true;
  }

  /** Walks the way that the start heads, until {@code isLast} says so of a new point. */
  End walk(CurvePoint start, Predicate<CurvePoint> isLast) {
    List<Sample> samples = new ArrayList<>();
    samples.add(sample(start, null));
    return tracer.trace(
        start,
        MAX_POINTS,
        (from, to) -> {
          Sample last = samples.get(samples.size() - 1);
          Sample next = sample(to, last.direction);
          if (!(Vectors.dot(last.direction, next.direction) > SHARPEST_TURN)) {
            return Verdict.REJECT;
          }
          Sample before = samples.get(Math.max(0, samples.size() - 2));
          if (last.cubic * next.cubic <= 0) {
            locate(last, next);
          } else if (isDip(before.cubic, last.cubic, next.cubic)) {
            searchDip(before, last, 0);
            searchDip(last, next, 0);
          }
          samples.add(next);
          return isLast.test(to) ? Verdict.STOP : Verdict.CONTINUE;
        });
  }

  private static boolean isDip(double before, double middle, double after) {
    return before / middle >= 1 && after / middle >= 1;
  }

  /** Looks for two roots so close that one step passed both, by halving while the arc is bent. */
  private void searchDip(Sample from, Sample to, int depth) {
    int unknown = from.point.leading();
    double halfway = (from.point.x(unknown) + to.point.x(unknown)) / 2;
    CurvePoint point = tracer.between(from.point, to.point, unknown, halfway);
    if (point == null) {
      return;
    }
    Sample middle = sample(point, from.direction);
    double bend = Math.abs(middle.cubic - (from.cubic + to.cubic) / 2);
    if (middle.cubic * from.cubic <= 0) {
      locate(from, middle);
      locate(middle, to);
    } else if (depth < MAX_HALVINGS && Math.abs(middle.cubic) < 4 * bend) {
      searchDip(from, middle, depth + 1);
      searchDip(middle, to, depth + 1);
    }
  }

  private void locate(Sample from, Sample to) {
    CurvePoint root =
        tracer.locate(from.point, to.point, point -> sample(point, from.direction).cubic);
    if (root == null) {
      lostRoot = true;
    } else {
      roots.add(root);
    }
  }

  private Sample sample(CurvePoint point, double @Nullable [] reference) {
    Criteria criteria = mixture.criteria;
    criteria.spinodal(Math.exp(point.x(LN_T)), mixture.volume(point.x(DILUTION)));
    double cubic = criteria.cubic();
    double[] direction = criteria.direction().clone();
    if (reference != null && Vectors.dot(direction, reference) < 0) {
      cubic = -cubic;
      for (int i = 0; i < direction.length; i++) {
        direction[i] = -direction[i];
      }
    }
    return new Sample(point, cubic, direction);
  }
}
