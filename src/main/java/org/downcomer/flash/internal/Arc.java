package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;

/**
 * The piece of a {@link SplitCurve} between two traced points.
 *
 * <p>At a critical point the equations are singular. The arc across one is therefore short, and is
 * represented by the cubic through its ends, since Newton's method would only add noise.
 */
public final class Arc {
  /** The separation of the phases at the ends of a narrowed critical arc. */
  private static final double NARROW = 0.012;

  private static final int MAX_EVALUATIONS = 3000;
  private static final int MAX_NARROWINGS = 55;

  private final SplitCurve curve;
  private final CurveTracer tracer;
  final CurvePoint from;
  final CurvePoint to;

  /** The unknown that is zero at the critical point; negative if the arc has none. */
  private final int order;

  Arc(SplitCurve curve, CurveTracer tracer, CurvePoint from, CurvePoint to) {
    this.curve = curve;
    this.tracer = tracer;
    this.from = from;
    this.to = to;
    double overlap = from.x(curve.gap) * to.x(curve.gap);
    for (int i = 0; i < curve.feed.size; i++) {
      overlap += 4 * curve.feed.z[i] * from.x(i) * to.x(i);
    }
    order = overlap < 0 ? curve.orderParameter(from.x()) : -1;
  }

  public boolean isCritical() {
    return order >= 0;
  }

  public double[] start() {
    return from.x();
  }

  public double[] end() {
    return to.x();
  }

  /** The critical point of an arc that has one. */
  public double[] criticalPoint() {
    return from.interpolate(to, order, 0);
  }

  /** The unknown along which the arc is interpolated. */
  private int parameter() {
    if (isCritical()) {
      return order;
    }
    int leading = from.leading();
    return from.tangent(leading) * to.tangent(leading) > 0 ? leading : to.leading();
  }

  /** How far along the arc a point lies, from 0 to 1. */
  public double share(double[] point) {
    int unknown = parameter();
    return (point[unknown] - from.x(unknown)) / (to.x(unknown) - from.x(unknown));
  }

  /** The solved point at a share of the way; the cubic's point if none can be solved. */
  public double[] at(double share) {
    double[] guess = cubic(share);
    CurvePoint solved = isCritical() ? null : tracer.solve(guess, parameter());
    return solved != null ? solved.x() : guess;
  }

  /**
   * The point with an exact tangent. A tracer's comes from the Jacobian before its last correction,
   * which is not good enough next to a critical point. It may head either way.
   */
  static CurvePoint sharpened(SplitCurve curve, CurveTracer tracer, CurvePoint point) {
    double[] x = point.x();
    int order = curve.orderParameter(x);
    CurvePoint exact = curve.separation(x, order) < 0.25 ? tracer.solve(x, order) : null;
    return exact == null ? point : exact;
  }

  /**
   * The {@link #sharpened} point, heading away from the one before. The chord decides that, since
   * even the signs of a rough tangent may be wrong.
   */
  static CurvePoint after(
      CurvePoint before, SplitCurve curve, CurveTracer tracer, CurvePoint rough) {
    CurvePoint exact = sharpened(curve, tracer, rough);
    int leading = exact.leading();
    return exact.heading(leading, exact.x(leading) - before.x(leading));
  }

  /** A critical arc as up to three, of which the one with the critical point is short. */
  List<Arc> narrowed() {
    List<Arc> arcs = new ArrayList<>();
    CurvePoint last = from;
    for (CurvePoint end : List.of(from, to)) {
      double shrink = Math.min(0.7, NARROW / curve.separation(end.x(), order));
      CurvePoint rough = tracer.between(from, to, order, shrink * end.x(order));
      if (rough != null) {
        CurvePoint inner = after(last, curve, tracer, rough);
        arcs.add(new Arc(curve, tracer, last, inner));
        last = inner;
      }
    }
    arcs.add(new Arc(curve, tracer, last, to));
    return arcs;
  }

  /** An estimate of {@link #at}. */
  double[] cubic(double share) {
    int unknown = parameter();
    double value = from.x(unknown) + share * (to.x(unknown) - from.x(unknown));
    return from.interpolate(to, unknown, value);
  }

  /** Whether an unknown rises at one end and falls at the other. */
  public boolean turns(int unknown) {
    return from.tangent(unknown) * to.tangent(unknown) < 0;
  }

  /** The extremum of an unknown that {@link #turns}. */
  public double[] turningPoint(int unknown) {
    CurvePoint exact = isCritical() ? null : tracer.locate(from, to, p -> p.tangent(unknown));
    return exact != null ? exact.x() : at(turningShare(unknown));
  }

  /** Where the cubic's slope, a parabola through three known values, is zero. */
  private double turningShare(int unknown) {
    int along = parameter();
    double span = to.x(along) - from.x(along);
    double first = span * from.tangent(unknown) / from.tangent(along);
    double last = span * to.tangent(unknown) / to.tangent(along);
    double bow = 6 * (to.x(unknown) - from.x(unknown)) - 3 * (first + last);
    if (!(first * last < 0)) {
      return 1;
    }
    return new BrentSolver(1e-15, 1e-15, 0)
        .solve(MAX_EVALUATIONS, s -> first * (1 - s) + last * s + bow * s * (1 - s), 0, 1);
  }

  /** The points at which an unknown has a value, in order. */
  public List<double[]> crossings(int unknown, double value) {
    List<double[]> found = new ArrayList<>();
    if (turns(unknown)) {
      double[] turn = turningPoint(unknown);
      addCrossing(found, unknown, value, start(), turn);
      addCrossing(found, unknown, value, turn, end());
    } else {
      addCrossing(found, unknown, value, start(), end());
    }
    return found;
  }

  /** Regula falsi with the Illinois weight, between two points that enclose no extremum. */
  private void addCrossing(
      List<double[]> found, int unknown, double value, double[] a, double[] b) {
    double keptMiss = a[unknown] - value;
    double miss = b[unknown] - value;
    if (!(keptMiss * miss < 0 || miss == 0)) {
      return;
    }
    double kept = share(a);
    double latest = share(b);
    double[] point = b.clone();
    for (int count = 0; count < MAX_NARROWINGS && Math.abs(miss) > 1e-12; count++) {
      double share = latest + (kept - latest) * miss / (miss - keptMiss);
      point = at(share);
      if ((point[unknown] - value) * miss < 0) {
        kept = latest;
        keptMiss = miss;
      } else {
        keptMiss *= 0.5;
      }
      latest = share;
      miss = point[unknown] - value;
    }
    point[unknown] = value;
    found.add(point);
  }
}
