package org.downcomer.stability.internal;

/**
 * Solves small symmetric systems in a reused buffer, as L D L^T. A factorisation that fails is also
 * the cheapest proof of an eigenvalue below a bound, which no library decomposition offers without
 * allocating.
 */
public final class Cholesky {
  private static final int MAX_SHIFTS = 60;

  private final double[][] lower;
  private final double[] inversePivots;
  private final double[] scaledRow;
  private int size;

  public Cholesky(int capacity) {
    lower = new double[capacity][];
    for (int i = 0; i < capacity; i++) {
      lower[i] = new double[i];
    }
    inversePivots = new double[capacity];
    scaledRow = new double[capacity];
  }

  /**
   * Factors the leading block of matrix + shift I, reading its lower triangle.
   *
   * @return whether that is positive definite
   */
  public boolean factor(double[][] matrix, int order, double shift) {
    size = order;
    for (int i = 0; i < order; i++) {
      double[] source = matrix[i];
      double[] row = lower[i];
      double pivot = source[i] + shift;
      for (int j = 0; j < row.length; j++) {
        double[] above = lower[j];
        double sum = source[j];
        for (int k = 0; k < above.length; k++) {
          sum -= scaledRow[k] * above[k];
        }
        scaledRow[j] = sum;
        row[j] = sum * inversePivots[j];
        pivot -= sum * row[j];
      }
      if (!(pivot > 0)) {
        return false;
      }
      inversePivots[i] = 1 / pivot;
    }
    return true;
  }

  /**
   * Factors with the first shift of 0, least, 4 least, ... that gives a positive definite matrix.
   *
   * @return that shift; infinite if the matrix is not finite
   */
  public double factorShifted(double[][] matrix, int order, double least) {
    double shift = 0;
    for (int attempt = 0; attempt < MAX_SHIFTS; attempt++) {
      if (factor(matrix, order, shift)) {
        return shift;
      }
      shift = Math.max(least, 4 * shift);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] values) {
    for (int i = 0; i < size; i++) {
      double[] row = lower[i];
      double sum = values[i];
      for (int k = 0; k < row.length; k++) {
        sum -= row[k] * values[k];
      }
      values[i] = sum;
    }
    for (int i = 0; i < size; i++) {
      values[i] *= inversePivots[i];
    }
    for (int i = size - 1; i > 0; i--) {
      double[] row = lower[i];
      double value = values[i];
      for (int k = 0; k < row.length; k++) {
        values[k] -= row[k] * value;
      }
    }
  }
}
