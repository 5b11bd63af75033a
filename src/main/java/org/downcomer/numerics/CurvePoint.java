package org.downcomer.numerics;

/** A solved point of a {@link Curve}, with the direction of travel there. */
public final class CurvePoint {
  private final double[] x;
  private final double[] tangent;
  private final int leading;
  private final int iterations;

  CurvePoint(double[] x, double[] tangent, int leading, int iterations) {
    this.x = x;
    this.tangent = tangent;
    this.leading = leading;
    this.iterations = iterations;
  }

  public double x(int unknown) {
    return x[unknown];
  }

  /** A copy of all unknowns. */
  public double[] x() {
    return x.clone();
  }

  /** The change of an unknown, to first order, over the longest step allowed from here. */
  public double tangent(int unknown) {
    return tangent[unknown];
  }

  /** The unknown that changes fastest here, measured against its step limit. */
  public int leading() {
    return leading;
  }

  /** The Newton steps that this point took. */
  public int iterations() {
    return iterations;
  }

  /** The same point, heading so that the unknown changes with the sign of {@code direction}. */
  public CurvePoint heading(int unknown, double direction) {
    if (tangent[unknown] * direction >= 0) {
      return this;
    }
    double[] reversed = new double[tangent.length];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = -tangent[i];
    }
    return new CurvePoint(x, reversed, leading, iterations);
  }

  /** The point of the tangent line at which an unknown has the given value. */
  public double[] extrapolate(int unknown, double value) {
    double length = (value - x[unknown]) / tangent[unknown];
    double[] result = new double[x.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = x[i] + length * tangent[i];
    }
    result[unknown] = value;
    return result;
  }

  /**
   * The point at which an unknown has the given value, on the cubic that matches this point and
   * another with their tangents. That unknown must be monotonic between the two.
   */
  public double[] interpolate(CurvePoint other, int unknown, double value) {
    double span = other.x[unknown] - x[unknown];
    double s = (value - x[unknown]) / span;
    double rise = s * s * (3 - 2 * s);
    double here = s * (1 - s) * (1 - s) * span / tangent[unknown];
    double there = s * s * (s - 1) * span / other.tangent[unknown];
    double[] result = new double[x.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = x[i] + rise * (other.x[i] - x[i]) + here * tangent[i] + there * other.tangent[i];
    }
    result[unknown] = value;
    return result;
  }
}
