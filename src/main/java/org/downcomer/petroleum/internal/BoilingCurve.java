package org.downcomer.petroleum.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.downcomer.numerics.Vectors;

/**
 * Temperature in K against the share distilled. It runs straight between its points on probability
 * paper, where an oil's curve is nearly a line, and on to 0 and 1 at the slope of its ends. Flat
 * steps either way are kept.
 */
public final class BoilingCurve {
  /** The paper has this much more at each end, so that 0 and 1 are on it. */
  private static final double MARGIN = 0.01;

  /** An end's slope is taken over at least this much of the paper. */
  private static final double SPAN = 0.35;

  // No end is carried beyond these, in K.
  private static final double COLDEST = 200;
  private static final double HOTTEST = 1123.15;

  private static final int SLICES = 32;

  private final double[] deviates;
  private final double[] temperatures;

  /** Takes points in which neither figure falls, and both rise overall. */
  public BoilingCurve(double[] shares, double[] kelvin) {
    int count = shares.length;
    deviates = new double[count + 2];
    temperatures = new double[count + 2];
    for (int k = 0; k < count; k++) {
      deviates[k + 1] = deviate(shares[k]);
      temperatures[k + 1] = kelvin[k];
    }
    deviates[0] = deviate(0);
    deviates[count + 1] = deviate(1);
    temperatures[0] = Math.min(kelvin[0], Math.max(COLDEST, extended(1, 1, deviates[0])));
    temperatures[count + 1] =
        Math.max(kelvin[count - 1], Math.min(HOTTEST, extended(count, -1, deviates[count + 1])));
  }

  private double extended(int end, int inward, double to) {
    int other = end + inward;
    while (other > 1
        && other < deviates.length - 2
        && Math.abs(deviates[other] - deviates[end]) < SPAN) {
      other += inward;
    }
    return temperatures[end]
        + (to - deviates[end])
            * (temperatures[other] - temperatures[end])
            / (deviates[other] - deviates[end]);
  }

  private static double deviate(double share) {
    return Math.sqrt(2) * Erf.erfInv((2 * share - 1) / (1 + 2 * MARGIN));
  }

  public double temperature(double share) {
    return Vectors.interpolate(deviates, temperatures, deviate(Math.max(0, Math.min(1, share))));
  }

  /** All that has boiled at a temperature. */
  public double share(double temperature) {
    return shareAt(Vectors.interpolate(temperatures, deviates, temperature));
  }

  private static double shareAt(double deviate) {
    return Math.max(0, Math.min(1, 0.5 + (0.5 + MARGIN) * Erf.erf(deviate / Math.sqrt(2))));
  }

  /** The mean temperature between two shares. */
  public double mean(double from, double to) {
    return IntStream.range(0, SLICES)
        .mapToDouble(k -> temperature(from + (to - from) * (k + 0.5) / SLICES))
        .average()
        .orElseThrow();
  }

  /** The curve with other temperatures. The change must keep their order. */
  public BoilingCurve mapped(DoubleUnaryOperator change) {
    return new BoilingCurve(this, change);
  }

  private BoilingCurve(BoilingCurve other, DoubleUnaryOperator change) {
    deviates = other.deviates;
    temperatures = DoubleStream.of(other.temperatures).map(change).toArray();
  }

  /**
   * The curve through other temperatures at some shares. Between two of those it keeps its shape,
   * and beyond the last its rise.
   */
  public BoilingCurve stretched(double[] shares, double[] kelvin) {
    double[] own = DoubleStream.of(shares).map(this::temperature).toArray();
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(shares), DoubleStream.of(deviates).map(BoilingCurve::shareAt))
            .sorted()
            .toArray();
    double last = own[own.length - 1];
    return new BoilingCurve(
        all,
        DoubleStream.of(all)
            .map(this::temperature)
            .map(t -> Vectors.interpolate(own, kelvin, t) + Math.max(0, t - last))
            .toArray());
  }
}
