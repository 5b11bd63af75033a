package org.downcomer.fluid.cubic;

import java.util.Arrays;
import java.util.Objects;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The quadratic rule for kij that change with temperature, and Kabadi and Danner's (1985) term for
 * those that differ in a solvent s: D = sum(n_i n_j a_ij) - 2 sum(n_i n_s^2 L_is) / n, with L_is =
 * sqrt(a_i a_s) (k in s - k).
 */
final class DenseMixer extends Mixer {
  private final KijMatrix kij;
  private final Ppr78.@Nullable Energies predicted;

  /** a_ij, and its first and second derivative by temperature. */
  private final double[][][] cross;

  /** Asymmetric pair p is of solutes[p] in solvents[p]. It has L and its two derivatives. */
  private final int[] solutes;

  private final int[] solvents;
  private final double[][] lean;

  private final double[] product = new double[3];
  private final double[] leanSlopes;
  private final double[] leanSlopesT;

  DenseMixer(CubicModel model, KijMatrix kij, int[] solutes, int[] solvents) {
    super(model);
    this.kij = kij;
    this.solutes = solutes;
    this.solvents = solvents;
    predicted = kij.groups == null ? null : kij.groups.energies(model.eos);
    cross =
        new double[][][] {
          Vectors.matrix(size, size), Vectors.matrix(size, size), Vectors.matrix(size, size)
        };
    lean = Vectors.matrix(3, solutes.length);
    leanSlopes = new double[size];
    leanSlopesT = new double[size];
  }

  @Override
  void followTemperature() {
    if (predicted != null) {
      predicted.set(temperature);
    }
    for (int i = 0; i < size; i++) {
      setProduct(i, i);
      setCross(i, i);
      for (int j = 0; j < i; j++) {
        Kij pair = kij.entry(i, j).kij();
        if (pair != null) {
          setProduct(i, j);
          multiply(1, TemperatureSeries.ZERO, pair.value());
        } else if (predicted != null) {
          predict(i, j, predicted);
        }
        setCross(i, j);
      }
    }
    for (int p = 0; p < solutes.length; p++) {
      Kij pair = Objects.requireNonNull(kij.entry(solutes[p], solvents[p]).kij());
      setProduct(solutes[p], solvents[p]);
      multiply(0, pair.inSecond(), pair.value());
      for (int order = 0; order < 3; order++) {
        lean[order][p] = product[order];
      }
    }
  }

  /** With van Laar's E_ij, a_ij = b_i b_j (a_i / b_i^2 + a_j / b_j^2 - E_ij) / 2. */
  private void predict(int i, int j, Ppr78.Energies energies) {
    double ratio = covolumes[j] / covolumes[i];
    for (int order = 0; order < 3; order++) {
      product[order] =
          0.5
              * (ratio * cross[order][i][i]
                  + cross[order][j][j] / ratio
                  - covolumes[i] * covolumes[j] * energies.between(order, i, j));
    }
  }

  private void setProduct(int i, int j) {
    product[0] = sqrtA[i] * sqrtA[j];
    product[1] = sqrtAt[i] * sqrtA[j] + sqrtA[i] * sqrtAt[j];
    product[2] = sqrtAtt[i] * sqrtA[j] + 2 * sqrtAt[i] * sqrtAt[j] + sqrtA[i] * sqrtAtt[j];
  }

  /** Multiplies the product by a constant, plus one series, less another. */
  private void multiply(double constant, TemperatureSeries plus, TemperatureSeries less) {
    double value = constant + plus.at(temperature) - less.at(temperature);
    double slope = plus.slope(temperature) - less.slope(temperature);
    double curvature = plus.curvature(temperature) - less.curvature(temperature);
    product[2] = product[2] * value + 2 * product[1] * slope + product[0] * curvature;
    product[1] = product[1] * value + product[0] * slope;
    product[0] *= value;
  }

  private void setCross(int i, int j) {
    for (int order = 0; order < 3; order++) {
      cross[order][i][j] = product[order];
      cross[order][j][i] = product[order];
    }
  }

  @Override
  void mix() {
    energy = sum(0, half, leanSlopes);
  }

  @Override
  void mixThermal() {
    energyTt = sum(2, halfT, leanSlopesT);
    energyT = sum(1, halfT, leanSlopesT);
  }

  /**
   * One order of D's derivative by T. It fills half its slopes by n, and the asymmetric part of
   * those.
   */
  private double sum(int order, double[] halves, double[] asymmetric) {
    double cubic = 0;
    Arrays.fill(asymmetric, 0);
    for (int p = 0; p < solutes.length; p++) {
      double weight = lean[order][p] * moles[solvents[p]] / total;
      asymmetric[solutes[p]] -= weight * moles[solvents[p]];
      asymmetric[solvents[p]] -= 2 * weight * moles[solutes[p]];
      cubic += weight * moles[solutes[p]] * moles[solvents[p]];
    }
    for (int i = 0; i < size; i++) {
      asymmetric[i] += cubic / total;
      halves[i] = Vectors.dot(cross[order][i], moles) + asymmetric[i];
    }
    return Vectors.dot(moles, halves);
  }

  @Override
  void addHessian(double factor, double[][] hessian) {
    for (int i = 0; i < size; i++) {
      Vectors.addScaled(hessian[i], factor, cross[0][i]);
      for (int j = 0; solutes.length > 0 && j < size; j++) {
        hessian[i][j] -= factor * (leanSlopes[i] + leanSlopes[j]) / total;
      }
    }
    for (int p = 0; p < solutes.length; p++) {
      int i = solutes[p];
      int s = solvents[p];
      double weight = 2 * factor * lean[0][p] / total;
      hessian[i][s] -= weight * moles[s];
      hessian[s][i] -= weight * moles[s];
      hessian[s][s] -= weight * moles[i];
    }
  }
}
