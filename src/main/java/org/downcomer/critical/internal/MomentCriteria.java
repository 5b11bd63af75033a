package org.downcomer.critical.internal;

import java.util.Arrays;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Cholesky;

/**
 * The spinodal and critical determinants of Cai and Prausnitz (2002, eqs. 6 to 8 and A21) for any
 * discrete components with one distribution, in moments of any order N.
 *
 * <p>The unknowns are those of a {@link MomentBasis}, and each row of eq. 7 is divided by its j. In
 * orthonormal polynomials the rows of eq. A8 from N + 1 to 2 N say that those moments do not vary,
 * so eq. 8 shrinks to the size of eq. 7.
 */
final class MomentCriteria implements Criteria {
  private static final double DIFFERENCE = 1e-5;

  private final MomentBasis basis;
  private final int zeroth;
  private final int declared;
  private final int size;
  private final double[] moments;
  private final double[] shifted;
  private final double[] variation;
  private final double[][] matrix;
  private final DenseLu lu;
  private final Cholesky cholesky;
  private double temperature;
  private double volume;

  MomentCriteria(ContinuousFluid fluid, int continuous) {
    basis = MomentBasis.of(fluid, continuous);
    zeroth = continuous;
    declared = fluid.lumped().size();
    size = basis.unknowns;
    moments = new double[size];
    shifted = new double[size];
    variation = new double[size];
    matrix = Vectors.matrix(size, size);
    lu = new DenseLu(size);
    cholesky = new Cholesky(size);
  }

  /** At the given distribution, all moments above the zeroth are zero. */
  @Override
  public void setComposition(double[] fractions) {
    System.arraycopy(fractions, 0, moments, 0, declared);
  }

  /** The moments of p_i p_j are diagonal here, so the matrix is similar to a symmetric one. */
  @Override
  public boolean isLocallyStable(double t, double v) {
    temperature = t;
    volume = v;
    double[][] hessian = basis.hessian(t, v, moments);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double product = moments[i < declared ? i : zeroth] * moments[j < declared ? j : zeroth];
        matrix[i][j] = Math.sqrt(product) * hessian[i][j];
      }
    }
    return cholesky.factor(matrix, size, 1);
  }

  /** F_sp, kept negative where a second eigenvalue would turn its sign back. */
  @Override
  public double spinodal(double t, double v) {
    double sign = isLocallyStable(t, v) ? 1 : -1;
    return sign * Math.abs(determinant());
  }

  /**
   * F_cr, expanded along its last row. The cofactors of that row are a variation that satisfies all
   * other rows. Scaling it to unit length removes the false zeros where those rows are dependent.
   */
  @Override
  public double cubic() {
    basis.hessian(temperature, volume, moments);
    fillMatrix();
    Arrays.fill(matrix[zeroth], 0);
    Arrays.fill(matrix[zeroth], 0, declared, 1);
    Arrays.fill(variation, 0);
    variation[zeroth] = 1;
    if (!lu.factor(matrix, size)) {
      return Double.NaN;
    }
    lu.solve(variation);
    double length = Math.sqrt(Vectors.dot(variation, variation));
    for (int i = 0; i < size; i++) {
      variation[i] /= length;
    }
    return (determinantAlong(DIFFERENCE) - determinantAlong(-DIFFERENCE)) / (2 * DIFFERENCE);
  }

  @Override
  public double[] direction() {
    return variation;
  }

  private double determinantAlong(double distance) {
    for (int i = 0; i < size; i++) {
      shifted[i] = moments[i] + distance * variation[i];
    }
    basis.hessian(temperature, volume, shifted);
    return determinant();
  }

  private double determinant() {
    fillMatrix();
    return lu.factor(matrix, size) ? lu.determinant() : 0;
  }

  /** Writes the matrix of eq. A21, where the basis was last evaluated. */
  private void fillMatrix() {
    basis.weighHessian(matrix);
    for (int i = 0; i < size; i++) {
      matrix[i][i] += 1;
    }
  }
}
