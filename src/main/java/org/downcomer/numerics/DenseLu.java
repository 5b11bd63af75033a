package org.downcomer.numerics;

/**
 * LU decomposition with partial pivoting for the small systems of Newton iterations. It works in
 * the caller's matrix and allocates nothing. An instance is a workspace for one thread.
 */
public final class DenseLu {
  private final int[] pivots;
  private final double threshold;
  private double[][] factors = new double[0][];
  private int size;

  /** A workspace for systems of up to {@code capacity} unknowns. */
  public DenseLu(int capacity) {
    this(capacity, 1);
  }

  /**
   * One that keeps a diagonal pivot unless another is this many times larger. That keeps zeros, and
   * the digits of tiny unknowns.
   */
  public DenseLu(int capacity, double threshold) {
    this.threshold = threshold;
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
      double largest = threshold * Math.abs(matrix[k][k]);
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(matrix[i][k]) > largest) {
          largest = Math.abs(matrix[i][k]);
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
      eliminate(k, inverse);
    }
    return true;
  }

  /** Four rows go at once, since a loop this short costs more to enter than to run. */
  private void eliminate(int k, double inverse) {
    double[] pivotRow = factors[k];
    int i = k + 1;
    for (; i + 3 < size; i += 4) {
      double[] a = factors[i];
      double[] b = factors[i + 1];
      double[] c = factors[i + 2];
      double[] d = factors[i + 3];
      if (a[k] == 0 && b[k] == 0 && c[k] == 0 && d[k] == 0) {
        continue;
      }
      double timesA = a[k] * inverse;
      double timesB = b[k] * inverse;
      double timesC = c[k] * inverse;
      double timesD = d[k] * inverse;
      a[k] = timesA;
      b[k] = timesB;
      c[k] = timesC;
      d[k] = timesD;
      for (int j = k + 1; j < size; j++) {
        double entry = pivotRow[j];
        a[j] -= timesA * entry;
        b[j] -= timesB * entry;
        c[j] -= timesC * entry;
        d[j] -= timesD * entry;
      }
    }
    for (; i < size; i++) {
      double[] row = factors[i];
      double multiplier = row[k] * inverse;
      row[k] = multiplier;
      for (int j = k + 1; j < size; j++) {
        row[j] -= multiplier * pivotRow[j];
      }
    }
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

  /**
   * The same for many right-hand sides, one in each column. It passes over zeros of the factors,
   * and swaps rows by reference.
   */
  public void solveAll(double[][] values) {
    for (int i = 0; i < size; i++) {
      double[] row = values[pivots[i]];
      values[pivots[i]] = values[i];
      values[i] = row;
      subtractRows(values, i, 0, i);
    }
    for (int i = size - 1; i >= 0; i--) {
      subtractRows(values, i, i + 1, size);
      for (int k = 0; k < values[i].length; k++) {
        values[i][k] *= factors[i][i];
      }
    }
  }

  private void subtractRows(double[][] values, int i, int from, int to) {
    for (int j = from; j < to; j++) {
      if (factors[i][j] != 0) {
        Vectors.addScaled(values[i], -factors[i][j], values[j]);
      }
    }
  }
}
