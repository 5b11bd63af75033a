package org.downcomer.numerics;

/**
 * LU decomposition with partial pivoting for the small systems of Newton iterations. It works in
 * the caller's matrix and allocates nothing. An instance is a workspace for one thread.
 */
public final class DenseLu {
  private final int[] pivots;
  private double[][] factors = new double[0][];
  private int size;

  /** A workspace for systems of up to {@code capacity} unknowns. */
  public DenseLu(int capacity) {
    pivots = new int[capacity];
  }

  /**
   * Overwrites the leading {@code size} by {@code size} block of the matrix with its factors. Rows
   * are swapped by reference, so fetch {@code matrix[i]} anew before filling it again.
   *
   * @return false if the block is singular or not finite
   */
  public boolean factor(double[][] matrix, int size) {
    factors = matrix;
    this.size = size;
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(matrix[i][k]) > Math.abs(matrix[best][k])) {
          best = i;
        }
      }
      pivots[k] = best;
      double[] pivotRow = matrix[best];
      matrix[best] = matrix[k];
      matrix[k] = pivotRow;
      double inverse = 1 / pivotRow[k];
      if (inverse == 0 || !Double.isFinite(inverse)) {
        return false;
      }
      pivotRow[k] = inverse;
      for (int i = k + 1; i < size; i++) {
        double[] row = matrix[i];
        double multiplier = row[k] * inverse;
        row[k] = multiplier;
        for (int j = k + 1; j < size; j++) {
          row[j] -= multiplier * pivotRow[j];
        }
      }
    }
    return true;
  }

  /** The determinant of the matrix last factored with success. */
  public double determinant() {
    double product = 1;
    for (int k = 0; k < size; k++) {
      product /= pivots[k] == k ? factors[k][k] : -factors[k][k];
    }
    return product;
  }

  /** Replaces a right-hand side by the solution, for the matrix last factored. */
  public void solve(double[] values) {
    for (int i = 0; i < size; i++) {
      double sum = values[pivots[i]];
      values[pivots[i]] = values[i];
      double[] row = factors[i];
      for (int j = 0; j < i; j++) {
        sum -= row[j] * values[j];
      }
      values[i] = sum;
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = factors[i];
      double sum = values[i];
      for (int j = i + 1; j < size; j++) {
        sum -= row[j] * values[j];
      }
      values[i] = sum * row[i];
    }
  }
}
