package org.downcomer.numerics.staged;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;

/**
 * A stage after the stages below it are eliminated: S z = r and u = M z. Gauss-Jordan elimination
 * turns S and M, in place, into the responses of z and u to each entry of r. Both are stored
 * transposed, so that every inner loop runs along whole arrays and the JIT can vectorize it.
 */
final class StagePivot {
  /** Before inversion row k is column k of S; after it, the permuted response of z to r[k]. */
  final double[][] zRows;

  /** Before inversion row k is column k of M; after it, the response of u to r[k]. */
  final double[][] uRows;

  /** The unknown that each position of an inverted row belongs to. */
  private final int[] order;

  StagePivot(int size) {
    zRows = Vectors.matrix(size, size);
    uRows = Vectors.matrix(size, size);
    order = new int[size];
  }

  /** Returns false if S is singular or not finite. */
  boolean invert() {
    for (int k = 0; k < order.length; k++) {
      order[k] = k;
    }
    for (int e = 0; e < order.length; e++) {
      if (!choosePivot(e)) {
        return false;
      }
      double[] pivotZ = zRows[e];
      double[] pivotU = uRows[e];
      double inverse = 1 / pivotZ[e];
      pivotZ[e] = 1;
      for (int i = 0; i < pivotZ.length; i++) {
        pivotZ[i] *= inverse;
        pivotU[i] *= inverse;
      }
      for (int k = 0; k < order.length; k++) {
        if (k != e) {
          double factor = zRows[k][e];
          zRows[k][e] = 0;
          addScaled(zRows[k], uRows[k], -factor, pivotZ, pivotU);
        }
      }
    }
    return true;
  }

  private boolean choosePivot(int e) {
    int best = e;
    double largest = 0;
    for (int k = e; k < order.length; k++) {
      if (Math.abs(zRows[k][e]) > largest) {
        largest = Math.abs(zRows[k][e]);
        best = k;
      }
    }
    swap(zRows, e, best);
    swap(uRows, e, best);
    int unknown = order[e];
    order[e] = order[best];
    order[best] = unknown;
    return largest > 0 && largest < Double.POSITIVE_INFINITY;
  }

  /** Adds the response of u to r. */
  void addVaporResponse(double[] r, double[] u) {
    addCombination(u, r, uRows);
  }

  /** Four rows go at once, since a loop this short costs more to enter than to run. */
  private static void addCombination(double[] target, double[] factors, double[][] rows) {
    int e = 0;
    for (; e + 3 < factors.length; e += 4) {
      double[] a = rows[e];
      double[] b = rows[e + 1];
      double[] c = rows[e + 2];
      double[] d = rows[e + 3];
      double timesA = factors[e];
      double timesB = factors[e + 1];
      double timesC = factors[e + 2];
      double timesD = factors[e + 3];
      for (int i = 0; i < target.length; i++) {
        target[i] += timesA * a[i] + timesB * b[i] + timesC * c[i] + timesD * d[i];
      }
    }
    for (; e < factors.length; e++) {
      Vectors.addScaled(target, factors[e], rows[e]);
    }
  }

  /** Replaces r by the z that solves S z = r. */
  void solve(double[] r, double[] scratch) {
    Arrays.fill(scratch, 0);
    addCombination(scratch, r, zRows);
    for (int k = 0; k < r.length; k++) {
      r[order[k]] = scratch[k];
    }
  }

  private static void addScaled(double[] z, double[] u, double factor, double[] dz, double[] du) {
    for (int i = 0; i < z.length; i++) {
      z[i] += factor * dz[i];
      u[i] += factor * du[i];
    }
  }

  private static void swap(double[][] rows, int first, int second) {
    double[] row = rows[first];
    rows[first] = rows[second];
    rows[second] = row;
  }
}
