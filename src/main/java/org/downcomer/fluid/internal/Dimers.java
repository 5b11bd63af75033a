package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The chemical theory of a vapor: an ideal gas of monomers and dimers, with K_ij = 2 sqrt(K_i K_j)
 * for a mixed dimer.
 *
 * <p>With k_i = sqrt(K_i P) and r^2 the dimers' true mole fraction, ln(phi_i) = ln(1 + r^2) - ln(1
 * + 2 k_i r). The equilibrium r minimizes g = sum(y ln phi), so first derivatives hold at constant
 * r.
 */
final class Dimers {
  private static final int MAX_EVALUATIONS = 200;

  /** Keeps k finite in the cold, where all is dimers anyway. */
  private static final double LARGEST_LN_K = 40;

  private final @Nullable TemperatureSeries[] constants;
  private final double[] k;
  private final double[] byR;
  private final BrentSolver solver = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);

  /** Takes ln K in 1/Pa, or null for a component that forms no dimer. */
  Dimers(@Nullable TemperatureSeries[] constants) {
    this.constants = constants;
    k = new double[constants.length];
    byR = new double[constants.length];
  }

  void addTo(double t, double p, double[] y, Detail detail, ResidualTerms terms) {
    for (int i = 0; i < k.length; i++) {
      TemperatureSeries lnK = constants[i];
      k[i] = lnK == null ? 0 : Math.exp(0.5 * Math.min(LARGEST_LN_K, lnK.at(t) + Math.log(p)));
    }
    double r = equilibrium(y);
    double growth = 1 + r * r;
    double grr = 2 * (1 - r * r) / (growth * growth);
    for (int i = 0; i < k.length; i++) {
      double pull = 2 * k[i] / (1 + 2 * k[i] * r);
      terms.lnPhi[i] += Math.log(growth / (1 + 2 * k[i] * r));
      byR[i] = 2 * r / growth - pull;
      grr += y[i] * pull * pull;
    }
    if (detail != Detail.FUGACITY) {
      addThermal(t, p, y, r, grr, terms);
    }
    for (int i = 0; detail == Detail.FULL && i < k.length; i++) {
      Vectors.addScaled(terms.lnPhiN[i], -byR[i] / grr, byR);
    }
  }

  private double equilibrium(double[] y) {
    double most = Math.min(1, 2 * Vectors.dot(y, k));
    if (!(most > 1e-9)) {
      return most > 0 ? most / 2 : 0;
    }
    UnivariateFunction excess =
        r -> {
          double sum = 0;
          for (int i = 0; i < k.length; i++) {
            sum += y[i] * k[i] / (1 + 2 * k[i] * r);
          }
          return r - (1 + r * r) * sum;
        };
    return excess.value(most) > 0 ? solver.solve(MAX_EVALUATIONS, excess, 0, most) : most;
  }

  private void addThermal(
      double t, double p, double[] y, double r, double grr, ResidualTerms terms) {
    // The derivatives of g at constant r; d ln(k_i)/dP is the same for all.
    double rateP = 0.5 / p;
    double gt = 0;
    double gtt = 0;
    double gtp = 0;
    double grt = 0;
    double grp = 0;
    for (int i = 0; i < k.length; i++) {
      TemperatureSeries lnK = constants[i];
      if (lnK != null) {
        double rate = 0.5 * lnK.slope(t);
        double free = 1 / (1 + 2 * k[i] * r);
        double bound = 2 * k[i] * r * free;
        gt -= y[i] * bound * rate;
        gtt -= y[i] * bound * (free * rate * rate + 0.5 * lnK.curvature(t));
        gtp -= y[i] * bound * free * rate * rateP;
        grt -= y[i] * 2 * k[i] * free * free * rate;
        grp -= y[i] * 2 * k[i] * free * free * rateP;
      }
    }
    double rt2 = GAS_CONSTANT * t * t;
    for (int i = 0; i < k.length; i++) {
      TemperatureSeries lnK = constants[i];
      double bound = 2 * k[i] * r / (1 + 2 * k[i] * r);
      double byT = -byR[i] * grt / grr - (lnK == null ? 0 : 0.5 * bound * lnK.slope(t));
      terms.lnPhiT[i] += byT;
      terms.lnPhiP[i] -= byR[i] * grp / grr + bound * rateP;
      terms.enthalpies[i] -= rt2 * byT;
    }
    terms.heatCapacity -= rt2 * (2 * gt / t + gtt - grt * grt / grr);
    terms.enthalpyP -= rt2 * (gtp - grt * grp / grr);
  }
}
