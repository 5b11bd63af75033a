package org.downcomer.stability.internal;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;

/**
 * The least eigenvalue of Michelsen's matrix B (eq. 6) and its eigenvector u (eq. 9): the change of
 * composition that a phase resists least. The eigenvalue is 1 in an ideal mixture and 0 at a
 * critical point. A workspace for one thread.
 */
public final class SoftMode {
  private static final int MAX_STEPS = 200;
  private static final double TOLERANCE = 1e-13;

  /** The eigenvector, pointing to where the molecules grow. */
  public final double[] u;

  /** v_i, the square roots of the mole fractions. */
  public final double[] roots;

  final double[][] matrix;
  final Cholesky cholesky;
  private final PhaseModel model;
  private final int size;

  public SoftMode(PhaseModel model) {
    this.model = model;
    size = model.size();
    u = new double[size];
    roots = new double[size];
    matrix = Vectors.matrix(size, size);
    cholesky = new Cholesky(size);
  }

  /** Writes v and B. The result may be the array of derivatives itself. */
  static void scale(double[][] lnPhiN, double[] fractions, double[] roots, double[][] result) {
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(fractions[i]);
    }
    for (int i = 0; i < roots.length; i++) {
      double[] source = lnPhiN[i];
      double[] row = result[i];
      double root = roots[i];
      for (int j = 0; j < roots.length; j++) {
        row[j] = root * roots[j] * source[j];
      }
      row[i] += 1;
    }
  }

  /** Forms B for a phase that was evaluated, to any detail, at the given mole fractions. */
  public void set(PhaseProperties phase, double[] fractions) {
    phase.derive(Detail.FULL);
    set(phase.lnPhiN(), fractions);
  }

  /** Forms B from the residual part of a Hessian in the amounts, at constant P or constant V. */
  public void set(double[][] hessian, double[] fractions) {
    scale(hessian, fractions, roots, matrix);
  }

  /** Whether the least eigenvalue exceeds a bound. This costs less than finding it. */
  public boolean exceeds(double bound) {
    return cholesky.factor(matrix, size, -bound);
  }

  /**
   * Finds u by inverse iteration and returns its eigenvalue. Every shift is proved to lie below the
   * whole spectrum, so the iteration cannot settle on another eigenvalue.
   */
  public double solve() {
    cholesky.factorShifted(matrix, size, 0.02);
    double magnitude = 1;
    for (int i = 0; i < size; i++) {
      magnitude = Math.max(magnitude, Math.abs(matrix[i][i]));
      u[i] = roots[i] * (1 + i) / size + 1e-3 * Math.sqrt(roots[i]);
    }
    double value = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS; count++) {
      cholesky.solve(u);
      rescale(1 / Math.sqrt(Vectors.dot(u, u)));
      value = 0;
      for (int i = 0; i < size; i++) {
        value += u[i] * Vectors.dot(matrix[i], u);
      }
      double residual = residual(value);
      if (!(residual > TOLERANCE * (magnitude + Math.abs(value)))) {
        break;
      }
      if (residual > 0.02 * before) {
        shiftBelow(value, 2 * residual);
      }
      before = residual;
    }
    double growth = 0;
    for (int i = 0; i < size; i++) {
      growth += roots[i] * u[i] * model.molecularSize(i);
    }
    rescale(growth < 0 ? -1 : 1);
    return value;
  }

  private double residual(double value) {
    double squares = 0;
    for (int i = 0; i < size; i++) {
      double miss = Vectors.dot(matrix[i], u) - value * u[i];
      squares += miss * miss;
    }
    return Math.sqrt(squares);
  }

  private void shiftBelow(double value, double firstGap) {
    double gap = firstGap;
    for (int count = 0; count < MAX_STEPS && !exceeds(value - gap); count++) {
      gap *= 4;
    }
  }

  private void rescale(double factor) {
    for (int i = 0; i < size; i++) {
      u[i] *= factor;
    }
  }
}
