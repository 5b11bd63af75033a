package org.downcomer.critical.internal;

import java.util.Arrays;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Cholesky;

/**
 * The spinodal and critical determinants of Cai and Prausnitz (2002, eqs. 6 to 8 and A21) for any
 * discrete components with one distribution.
 *
 * <p>With eq. 23 the residual energy depends on the moments of order 0 and 1 alone, so N = 1. The
 * moments are those of (M - mean) / deviation, which is the row operation before eq. A19. Unknowns
 * are ordered as the declared components, where the distribution's entry is its moment 0, and then
 * moments 1 and 2. Each row of eq. 7 is divided by its j.
 */
final class MomentCriteria implements Criteria {
  private static final double DIFFERENCE = 1e-5;

  private final int zeroth;
  private final int first;
  private final int second;
  private final int order;
  private final double skewness;

  /** Any two alkanes can carry given moments 0 and 1. These are their standardised masses. */
  private final double lightCarrier;

  private final double heavyCarrier;
  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final double[] carried;
  private final double[] moments;
  private final double[] shifted;
  private final double[] variation;
  private final double[][] matrix;
  private final DenseLu lu;
  private final Cholesky cholesky;
  private double temperature;
  private double volume;

  MomentCriteria(ContinuousFluid fluid, int continuous) {
    zeroth = continuous;
    first = fluid.lumped().size();
    second = first + 1;
    order = first + 1;
    BetaDistribution distribution = fluid.distribution(continuous).orElseThrow();
    skewness = distribution.skewness();
    int[] heavyLast = new int[order];
    Arrays.setAll(heavyLast, i -> i == first ? zeroth + 1 : i > zeroth ? i + 1 : i);
    String name = fluid.lumped().components().get(continuous).name();
    Fluid carriers = fluid.with(name, distribution, 2).discrete().subset(heavyLast);
    lightCarrier = standardMass(carriers, zeroth, distribution);
    heavyCarrier = standardMass(carriers, first, distribution);
    evaluator = carriers.model().evaluator();
    terms = new HelmholtzTerms(order);
    carried = new double[order];
    moments = new double[order + 1];
    shifted = new double[order + 1];
    variation = new double[order + 1];
    matrix = new double[order][order];
    lu = new DenseLu(order);
    cholesky = new Cholesky(order);
  }

  private static double standardMass(Fluid fluid, int index, BetaDistribution distribution) {
    double mass = fluid.components().get(index).molarMass().orElseThrow();
    return (mass - distribution.mean()) / Math.sqrt(distribution.variance());
  }

  @Override
  public void setComposition(double[] fractions) {
    System.arraycopy(fractions, 0, moments, 0, first);
    moments[second] = moments[zeroth];
  }

  /** At the given distribution moment 1 is zero, so the matrix is similar to a symmetric one. */
  @Override
  public boolean isLocallyStable(double t, double v) {
    temperature = t;
    volume = v;
    double[][] hessian = residualHessian(moments);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        double product = moments[i == first ? second : i] * moments[j == first ? second : j];
        matrix[i][j] = Math.sqrt(product) * hessian[i][j];
      }
    }
    return cholesky.factor(matrix, order, 1);
  }

  /** F_sp, kept negative where a second eigenvalue would turn its sign back. */
  @Override
  public double spinodal(double t, double v) {
    double sign = isLocallyStable(t, v) ? 1 : -1;
    return sign * Math.abs(determinant(moments));
  }

  /**
   * F_cr, expanded along its last row. The cofactors of that row are a variation that satisfies all
   * other rows. Scaling it to unit length removes the false zeros where those rows are dependent.
   */
  @Override
  public double cubic() {
    double[][] hessian = fillMatrix(moments);
    Arrays.fill(matrix[zeroth], 1);
    matrix[zeroth][first] = 0;
    Arrays.fill(variation, 0);
    variation[zeroth] = 1;
    if (!lu.factor(matrix, order)) {
      return Double.NaN;
    }
    lu.solve(variation);
    // The row of moment 2 (eq. A8 with n = 2) is the only one that needs moment 3.
    variation[second] =
        -moments[second]
            * (Vectors.dot(hessian[zeroth], variation)
                + skewness * Vectors.dot(hessian[first], variation));
    double length = Math.sqrt(Vectors.dot(variation, variation));
    for (int i = 0; i <= order; i++) {
      variation[i] /= length;
    }
    return (determinantAlong(DIFFERENCE) - determinantAlong(-DIFFERENCE)) / (2 * DIFFERENCE);
  }

  @Override
  public double[] direction() {
    return variation;
  }

  private double determinantAlong(double distance) {
    for (int i = 0; i <= order; i++) {
      shifted[i] = moments[i] + distance * variation[i];
    }
    return determinant(shifted);
  }

  private double determinant(double[] at) {
    fillMatrix(at);
    return lu.factor(matrix, order) ? lu.determinant() : 0;
  }

  /** Writes the matrix of eq. A21, and returns the residual derivatives that went into it. */
  private double[][] fillMatrix(double[] at) {
    double[][] hessian = residualHessian(at);
    for (int j = 0; j < order; j++) {
      for (int i = 0; i < first; i++) {
        matrix[i][j] = at[i] * hessian[i][j];
      }
      matrix[zeroth][j] += at[first] * hessian[first][j];
      matrix[first][j] = at[first] * hessian[zeroth][j] + at[second] * hessian[first][j];
      matrix[j][j] += 1;
    }
    return hessian;
  }

  /** The second derivatives of the residual energy by the discrete amounts and moments 0 and 1. */
  private double[][] residualHessian(double[] at) {
    double gap = heavyCarrier - lightCarrier;
    System.arraycopy(at, 0, carried, 0, first);
    carried[zeroth] = (heavyCarrier * at[zeroth] - at[first]) / gap;
    carried[first] = at[zeroth] - carried[zeroth];
    evaluator.set(temperature, carried);
    evaluator.evaluate(volume, Detail.FULL, terms);
    double[][] hessian = terms.fnn;
    for (double[] row : hessian) {
      row[first] = (row[first] - row[zeroth]) / gap;
      row[zeroth] -= lightCarrier * row[first];
    }
    for (int j = 0; j < order; j++) {
      hessian[first][j] = (hessian[first][j] - hessian[zeroth][j]) / gap;
      hessian[zeroth][j] -= lightCarrier * hessian[first][j];
    }
    return hessian;
  }
}
