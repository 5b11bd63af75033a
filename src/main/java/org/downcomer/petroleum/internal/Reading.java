package org.downcomer.petroleum.internal;

import org.downcomer.numerics.Vectors;

/** A figure of an oil, with its slopes by the logarithm of each component's amount. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Reading(double value, double[] slopes) {
  public Reading plus(double factor, Reading other) {
    double[] sum = slopes.clone();
    Vectors.addScaled(sum, factor, other.slopes);
    return new Reading(value + factor * other.value, sum);
  }

  Reading plus(double constant) {
    return new Reading(value + constant, slopes);
  }

  /** A function of this figure, from its value and its derivative. */
  Reading through(double result, double derivative) {
    double[] scaled = new double[slopes.length];
    Vectors.addScaled(scaled, derivative, slopes);
    return new Reading(result, scaled);
  }
}
