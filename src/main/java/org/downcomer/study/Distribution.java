package org.downcomer.study;

import org.apache.commons.math3.special.Erf;
import org.downcomer.numerics.Require;

/** How one value of {@link Points#random} is spread. */
@FunctionalInterface
public interface Distribution {
  /** The value below which this share of the samples falls. The share is never 0 or 1. */
  double quantile(double share);

  /** Even between two ends. */
  static Distribution uniform(double from, double to) {
    Require.finite("the span of a range", to - from);
    return share -> from + share * (to - from);
  }

  /** Even in the logarithm between two positive ends. */
  static Distribution logUniform(double from, double to) {
    double ratio = Points.ratio(from, to);
    return share -> from * StrictMath.pow(ratio, share);
  }

  /** The whole numbers from one to another, both included, each as likely. */
  static Distribution whole(int from, int to) {
    double count = Math.abs((double) to - from) + 1;
    return share -> Math.min(from, to) + Math.min(count - 1, Math.floor(share * count));
  }

  /** Gauss's distribution with a mean and a standard deviation. */
  static Distribution normal(double mean, double deviation) {
    Require.finite("the mean", mean);
    Require.positive("the standard deviation", deviation);
    return share -> mean + deviation * Math.sqrt(2) * Erf.erfInv(2 * share - 1);
  }
}
