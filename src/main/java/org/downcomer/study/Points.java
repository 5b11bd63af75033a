package org.downcomer.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.downcomer.numerics.Require;

/**
 * An immutable sequence of points, each an array of values. A point is worked out from its index
 * alone, so a sequence of any length takes no memory and may be visited in any order.
 */
public final class Points {
  /** The most points of a sequence. */
  public static final long MAX_SIZE = 1_000_000_000_000L;

  private final long size;
  private final long lineLength;
  private final LongFunction<double[]> values;

  private Points(long size, long lineLength, LongFunction<double[]> values) {
    if (size < 1 || size > MAX_SIZE) {
      throw new IllegalArgumentException("a study has from 1 to " + MAX_SIZE + " points");
    }
    this.size = size;
    this.lineLength = lineLength;
    this.values = values;
  }

  /** One point for each value. */
  public static Points of(double... values) {
    double[] own = values.clone();
    return new Points(own.length, own.length, k -> new double[] {own[(int) k]});
  }

  /** The given points, for values that change together. */
  public static Points list(List<double[]> points) {
    List<double[]> own = points.stream().map(double[]::clone).toList();
    return new Points(own.size(), own.size(), k -> own.get((int) k).clone());
  }

  /** The whole numbers from 0 to one below the count, to pick from a list of anything. */
  public static Points indices(long count) {
    return new Points(count, count, k -> new double[] {(double) k});
  }

  /** Evenly spaced values with both ends. A single point lies at the first. */
  public static Points linear(double from, double to, long count) {
    Require.finite("the span of a range", to - from);
    return spaced(from, to, count, k -> new double[] {from + (to - from) * k / (count - 1)});
  }

  /** Positive values in a constant ratio, with both ends. */
  public static Points logarithmic(double from, double to, long count) {
    double ratio = ratio(from, to);
    return spaced(
        from, to, count, k -> new double[] {from * StrictMath.pow(ratio, k / (count - 1.0))});
  }

  /** The end of a logarithmic range over its start. */
  static double ratio(double from, double to) {
    Require.positive("the start of a logarithmic range", from);
    Require.positive("the end of a logarithmic range", to);
    return Require.positive("the ratio of a logarithmic range's ends", to / from);
  }

  private static Points spaced(double from, double to, long count, LongFunction<double[]> inner) {
    return new Points(
        count,
        count,
        k -> k == 0 || k == count - 1 ? new double[] {k == 0 ? from : to} : inner.apply(k));
  }

  /**
   * Independent samples with one value from each distribution. A seed gives the same points on
   * every machine and in every release, and a larger count keeps those of a smaller.
   */
  public static Points random(long count, long seed, Distribution... distributions) {
    Distribution[] own = distributions.clone();
    return new Points(count, count, k -> sample(seed, k, own));
  }

  private static double[] sample(long seed, long index, Distribution[] distributions) {
    MersenneTwister random =
        new MersenneTwister(
            new int[] {(int) (seed >>> 32), (int) seed, (int) (index >>> 32), (int) index});
    double[] values = new double[distributions.length];
    for (int k = 0; k < values.length; k++) {
      // The middle of one of 2^52 cells, so never 0 or 1.
      values[k] = distributions[k].quantile(random.nextDouble() + 0x1p-53);
    }
    return values;
  }

  /** The grid of every combination. The other's values follow these, and change faster. */
  public Points times(Points inner) {
    long product = size > MAX_SIZE / inner.size ? Long.MAX_VALUE : size * inner.size;
    return new Points(
        product,
        inner.lineLength,
        k -> {
          double[] first = get(k / inner.size);
          double[] second = inner.get(k % inner.size);
          double[] both = Arrays.copyOf(first, first.length + second.length);
          System.arraycopy(second, 0, both, first.length, second.length);
          return both;
        });
  }

  /** The number of points. */
  public long size() {
    return size;
  }

  /** The values of the point at an index from 0. */
  public double[] get(long index) {
    if (index < 0 || index >= size) {
      throw new IllegalArgumentException("there is no point " + index + " among " + size);
    }
    return values.apply(index);
  }

  /** How many points in a row differ in the fastest values alone. */
  long lineLength() {
    return lineLength;
  }
}
