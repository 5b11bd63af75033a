package org.downcomer.numerics;

import java.util.Arrays;

/** Operations on plain arrays, for loops that must not allocate wrappers. */
public final class Vectors {
  private Vectors() {}

  /** Zeros, as from {@code new double[rows][columns]}, which the JIT leaves to a slow call. */
  public static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The inner product over the length of {@code a}. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of {@code source} to the leading entries of {@code target}. */
  public static void addScaled(double[] target, double factor, double[] source) {
    for (int i = 0; i < source.length; i++) {
      target[i] += factor * source[i];
    }
  }

  /** Writes the point a share of the way between two others. Entries that agree stay exact. */
  public static void blend(double[] result, double[] from, double[] to, double share) {
    for (int i = 0; i < result.length; i++) {
      result[i] = from[i] == to[i] ? to[i] : (1 - share) * from[i] + share * to[i];
    }
  }

  /** The largest magnitude; NaN if any entry is, so that no test of smallness passes. */
  public static double maxAbs(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** A copy that sums to one. */
  public static double[] normalized(double[] values) {
    double sum = sum(values);
    double[] result = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      result[i] = values[i] / sum;
    }
    return result;
  }

  /** The positions of the entries above zero. */
  public static int[] positiveIndices(double[] values) {
    int[] indices = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > 0) {
        indices[count++] = i;
      }
    }
    return Arrays.copyOf(indices, count);
  }

  /** The entries at the given positions. */
  public static double[] gather(double[] values, int[] indices) {
    double[] result = new double[indices.length];
    for (int i = 0; i < indices.length; i++) {
      result[i] = values[indices[i]];
    }
    return result;
  }

  /** The inverse of {@link #gather}: the values at their positions among zeros. */
  public static double[] scatter(double[] values, int[] indices, int size) {
    double[] result = new double[size];
    for (int i = 0; i < indices.length; i++) {
      result[indices[i]] = values[i];
    }
    return result;
  }

  /** The position of the first of the largest entries. */
  public static int indexOfLargest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }

  /**
   * Linearly between points whose x never falls, and level beyond them. At a jump it gives the
   * later value.
   */
  public static double interpolate(double[] x, double[] y, double at) {
    int next = 0;
    while (next < x.length && x[next] <= at) {
      next++;
    }
    if (next == 0 || next == x.length) {
      return y[next == 0 ? 0 : next - 1];
    }
    return y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
  }
}
