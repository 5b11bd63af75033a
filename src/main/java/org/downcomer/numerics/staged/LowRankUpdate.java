package org.downcomer.numerics.staged;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;

/**
 * A matrix I + K whose K is held as a few outer products, found by elimination with complete
 * pivoting. A cubic's composition derivatives have rank 2, and 2 more for each light gas with kij,
 * so a solve costs a few vector operations. A K of full rank is handled too, only slower.
 */
public final class LowRankUpdate {
  /** What is left below this share of the entries' size is round-off. */
  private static final double NEGLIGIBLE = 1e-12;

  private static final double[] UNUSED = new double[0];

  private final double[][] left;
  private final double[][] right;
  private int rank;

  LowRankUpdate(int size) {
    left = new double[size][];
    right = new double[size][];
    Arrays.fill(left, UNUSED);
  }

  /** Sets K = diag(rowScale) matrix diag(columnScale), destroying the symmetric matrix. */
  public void set(double[][] matrix, double[] rowScale, double[] columnScale) {
    int size = left.length;
    double threshold = NEGLIGIBLE;
    for (rank = 0; rank < size; rank++) {
      int pivotRow = 0;
      int pivotColumn = 0;
      double largest = 0;
      for (int i = 0; i < size; i++) {
        double[] row = matrix[i];
        for (int k = 0; k < size; k++) {
          if (Math.abs(row[k]) > largest) {
            largest = Math.abs(row[k]);
            pivotRow = i;
            pivotColumn = k;
          }
        }
      }
      if (largest <= threshold) {
        return;
      }
      threshold = Math.max(threshold, NEGLIGIBLE * largest);
      peel(matrix, pivotRow, pivotColumn, rowScale, columnScale);
    }
  }

  /** Takes one outer product off the matrix and folds it into the Sherman-Morrison chain. */
  private void peel(
      double[][] matrix, int pivotRow, int pivotColumn, double[] rowScale, double[] columnScale) {
    int size = left.length;
    if (left[rank].length == 0) {
      left[rank] = new double[size];
      right[rank] = new double[size];
    }
    double[] column = left[rank];
    double[] row = right[rank];
    double inversePivot = 1 / matrix[pivotRow][pivotColumn];
    for (int k = 0; k < size; k++) {
      row[k] = matrix[pivotRow][k] * inversePivot;
    }
    for (int i = 0; i < size; i++) {
      column[i] = matrix[i][pivotColumn] * rowScale[i];
      Vectors.addScaled(matrix[i], -matrix[i][pivotColumn], row);
    }
    for (int k = 0; k < size; k++) {
      row[k] *= columnScale[k];
    }
    solve(column);
    double scale = 1 / (1 + Vectors.dot(row, column));
    for (int i = 0; i < size; i++) {
      column[i] *= scale;
    }
  }

  /** Replaces the leading entries of b by the solution of (I + K) x = b. */
  public void solve(double[] b) {
    for (int r = 0; r < rank; r++) {
      Vectors.addScaled(b, -Vectors.dot(right[r], b), left[r]);
    }
  }

  /** The inverse of {@link #solve}: replaces x by (I + K) x. */
  public void multiply(double[] x) {
    for (int r = rank - 1; r >= 0; r--) {
      double weight = Vectors.dot(right[r], x) / (1 - Vectors.dot(right[r], left[r]));
      Vectors.addScaled(x, weight, left[r]);
    }
  }
}
