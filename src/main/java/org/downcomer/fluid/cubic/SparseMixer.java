package org.downcomer.fluid.cubic;

import org.downcomer.numerics.Vectors;

/**
 * The quadratic rule for constant kij, of which few are set. Its cost is linear in the components.
 */
final class SparseMixer extends Mixer {
  /** kij[p] couples first[p] with second[p]. */
  private final int[] first;

  private final int[] second;
  private final double[] kij;

  /** mixed[i] is the sum over j of n_j sqrt(a_j) (1 - kij); mixedT is its derivative. */
  private final double[] mixed;

  private final double[] mixedT;

  SparseMixer(CubicModel model, int[] first, int[] second, double[] kij) {
    super(model);
    this.first = first;
    this.second = second;
    this.kij = kij;
    mixed = new double[size];
    mixedT = new double[size];
  }

  @Override
  void mix() {
    weigh(sqrtA, mixed);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      half[i] = sqrtA[i] * mixed[i];
      sum += moles[i] * half[i];
    }
    energy = sum;
  }

  private void weigh(double[] values, double[] result) {
    double sum = Vectors.dot(moles, values);
    for (int i = 0; i < result.length; i++) {
      result[i] = sum;
    }
    for (int p = 0; p < first.length; p++) {
      int i = first[p];
      int j = second[p];
      result[i] -= kij[p] * moles[j] * values[j];
      result[j] -= kij[p] * moles[i] * values[i];
    }
  }

  @Override
  void mixThermal() {
    weigh(sqrtAt, mixedT);
    double slope = 0;
    double curvature = 0;
    for (int i = 0; i < size; i++) {
      halfT[i] = sqrtAt[i] * mixed[i] + sqrtA[i] * mixedT[i];
      slope += moles[i] * halfT[i];
      curvature += moles[i] * (sqrtAtt[i] * mixed[i] + sqrtAt[i] * mixedT[i]);
    }
    energyT = slope;
    energyTt = 2 * curvature;
  }

  @Override
  void addHessian(double factor, double[][] hessian) {
    for (int i = 0; i < size; i++) {
      Vectors.addScaled(hessian[i], factor * sqrtA[i], sqrtA);
    }
    for (int p = 0; p < first.length; p++) {
      int i = first[p];
      int j = second[p];
      double lost = factor * sqrtA[i] * sqrtA[j] * kij[p];
      hessian[i][j] -= lost;
      hessian[j][i] -= lost;
    }
  }
}
