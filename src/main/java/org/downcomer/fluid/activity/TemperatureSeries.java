package org.downcomer.fluid.activity;

import org.downcomer.numerics.Require;

/**
 * a + b/T + c ln T + d T + e/T^2 with T in K: the form of pair parameters and Henry's constants.
 *
 * @param a the constant
 * @param b of 1/T
 * @param c of ln T
 * @param d of T
 * @param e of 1/T^2
 */
public record TemperatureSeries(double a, double b, double c, double d, double e) {
  /** Zero at every temperature. */
  public static final TemperatureSeries ZERO = of(0, 0);

  /** Checks that every coefficient is finite. */
  public TemperatureSeries {
    Require.finite("a coefficient", a + b + c + d + e);
  }

  /** a + b/T. */
  public static TemperatureSeries of(double a, double b) {
    return new TemperatureSeries(a, b, 0, 0, 0);
  }

  /** The value at a temperature in K. */
  public double at(double t) {
    return a + (b + e / t) / t + d * t + (c == 0 ? 0 : c * Math.log(t));
  }

  /** The first derivative. */
  public double slope(double t) {
    return d + (c - (b + 2 * e / t) / t) / t;
  }

  /** The second derivative. */
  public double curvature(double t) {
    return ((2 * b + 6 * e / t) / t - c) / (t * t);
  }

  TemperatureSeries minus(TemperatureSeries other) {
    return new TemperatureSeries(a - other.a, b - other.b, c - other.c, d - other.d, e - other.e);
  }
}
