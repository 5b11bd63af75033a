package org.downcomer.flash.internal;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Cholesky;

/**
 * The properties of two liquids in equilibrium, taken as one phase whose split follows every change
 * (the implicit function theorem on equal fugacities).
 *
 * <p>Let theta_i be the share of component i in the first liquid, w_i = z_i theta_i (1 - theta_i),
 * and E = (n d ln(phi)/dn - 1) / n of each liquid. A change moves t_i = ln(theta_i / (1 - theta_i))
 * by (I + (E1 + E2) W) t = -R dn - (a1 - a2) dT, with R = E1 theta - E2 (1 - theta) and a the slope
 * of ln(phi) by T. Nothing here divides by an amount, so traces keep their precision.
 */
final class SplitResponse {
  private static final double LEAST_SHIFT = 1e-12;

  final double[] lnPhi;
  final double[] lnPhiT;
  final double[] lnPhiP;
  final double[][] lnPhiN;
  final double[] enthalpies;
  double heatCapacity;

  /** theta and 1 - theta, each with its own precision. */
  final double[][] shares;

  /** Row j is dt/dn_j for one mole in all, and the last row dt/dT. */
  final double[][] shifts;

  private final int size;
  private final double[] weights;
  private final double[] roots;
  private final double[] scaled;
  private final double[][] stiffness;

  /** Row j is column j of R, and the last row a1 - a2. */
  private final double[][] drives;

  private final double[][] transfer;
  private final Cholesky cholesky;

  SplitResponse(int size) {
    this.size = size;
    lnPhi = new double[size];
    lnPhiT = new double[size];
    lnPhiP = new double[size];
    lnPhiN = Vectors.matrix(size, size);
    enthalpies = new double[size];
    shares = Vectors.matrix(2, size);
    shifts = Vectors.matrix(size + 1, size);
    weights = new double[size];
    roots = new double[size];
    scaled = new double[size];
    stiffness = Vectors.matrix(size, size);
    drives = Vectors.matrix(size + 1, size);
    transfer = Vectors.matrix(size, size);
    cholesky = new Cholesky(size);
  }

  /** Takes the shares and fugacities of a converged pair. */
  void set(PhaseSet pair) {
    for (int i = 0; i < size; i++) {
      double whole = pair.amounts[0][i] + pair.amounts[1][i];
      shares[0][i] = pair.amounts[0][i] / whole;
      shares[1][i] = pair.amounts[1][i] / whole;
      weights[i] = whole * shares[0][i] * shares[1][i];
      roots[i] = Math.sqrt(weights[i]);
      int richer = shares[0][i] > 0.5 ? 0 : 1;
      lnPhi[i] = pair.states[richer].lnPhi()[i] + Math.log(shares[richer][i] / pair.beta[richer]);
    }
  }

  /** Finds every derivative. */
  void differentiate(PhaseSet pair) {
    PhaseProperties one = pair.states[0];
    PhaseProperties other = pair.states[1];
    one.derive(Detail.FULL);
    other.derive(Detail.FULL);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double first = (one.lnPhiN()[i][j] - 1) / pair.beta[0];
        double second = (other.lnPhiN()[i][j] - 1) / pair.beta[1];
        transfer[i][j] = first + second;
        stiffness[i][j] = roots[i] * roots[j] * transfer[i][j] + (i == j ? 1 : 0);
        drives[j][i] = first * shares[0][j] - second * shares[1][j];
        lnPhiN[i][j] =
            1 + shares[0][i] * shares[0][j] * first + shares[1][i] * shares[1][j] * second;
      }
      drives[size][i] = one.lnPhiT()[i] - other.lnPhiT()[i];
      lnPhiT[i] = mean(i, one.lnPhiT()[i], other.lnPhiT()[i]);
      lnPhiP[i] = mean(i, one.lnPhiP()[i], other.lnPhiP()[i]);
      enthalpies[i] = mean(i, one.partialResidualEnthalpy(i), other.partialResidualEnthalpy(i));
    }
    heatCapacity =
        pair.beta[0] * one.residualHeatCapacity() + pair.beta[1] * other.residualHeatCapacity();
    cholesky.factorShifted(stiffness, size, LEAST_SHIFT);
    for (int j = 0; j <= size; j++) {
      follow(j, one, other);
    }
  }

  /** Adds what the shift of the split does on a change of amount j, or of T if j is the size. */
  private void follow(int j, PhaseProperties one, PhaseProperties other) {
    for (int i = 0; i < size; i++) {
      scaled[i] = -roots[i] * drives[j][i];
    }
    cholesky.solve(scaled);
    // It now becomes w t: the moles that cross into the first liquid.
    double heat = 0;
    double byPressure = 0;
    for (int i = 0; i < size; i++) {
      scaled[i] *= roots[i];
      heat += scaled[i] * (one.partialResidualEnthalpy(i) - other.partialResidualEnthalpy(i));
      byPressure += scaled[i] * (one.lnPhiP()[i] - other.lnPhiP()[i]);
    }
    double[] slopes = j < size ? lnPhiN[j] : lnPhiT;
    for (int i = 0; i < size; i++) {
      slopes[i] += Vectors.dot(drives[i], scaled);
      shifts[j][i] = -drives[j][i] - Vectors.dot(transfer[i], scaled);
    }
    if (j < size) {
      enthalpies[j] += heat;
      lnPhiP[j] += byPressure;
    } else {
      heatCapacity += heat;
    }
  }

  private double mean(int component, double first, double second) {
    return shares[0][component] * first + shares[1][component] * second;
  }
}
