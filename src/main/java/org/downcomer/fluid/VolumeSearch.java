package org.downcomer.fluid;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/** Finds the volume at a pressure for any Helmholtz model, by a scan of the isotherm. */
public final class VolumeSearch {
  private static final int INTERVALS = 200;
  private static final int MAX_EVALUATIONS = 200;
  private static final double DENSEST = 1 - 1e-12;

  private VolumeSearch() {}

  /** The total volume in m3 at a temperature in K, a positive pressure in Pa and amounts in mol. */
  public static double volume(
      HelmholtzModel model, double temperature, double pressure, double[] moles, Root root) {
    HelmholtzModel.Evaluator evaluator = model.evaluator();
    evaluator.set(temperature, moles);
    HelmholtzTerms terms = new HelmholtzTerms(model.size());
    double total = Vectors.sum(moles);
    double covolume = covolume(model, moles);
    double idealDensity = pressure / (GAS_CONSTANT * temperature);
    UnivariateFunction excessPressure =
        packing -> {
          if (packing == 0) {
            return -1;
          }
          evaluator.evaluate(covolume / packing, Detail.FUGACITY, terms);
          return (total * packing / covolume - terms.fv) / idealDensity - 1;
        };
    double chosen = 0;
    double best = Double.POSITIVE_INFINITY;
    boolean below = true;
    for (int k = 1; k <= INTERVALS; k++) {
      double high = DENSEST * k / INTERVALS;
      boolean wasBelow = below;
      below = excessPressure.value(high) < 0;
      if (wasBelow && !below) {
        double low = DENSEST * (k - 1) / INTERVALS;
        BrentSolver solver = new BrentSolver(1e-15, Double.MIN_NORMAL, 0);
        double volume = covolume / solver.solve(MAX_EVALUATIONS, excessPressure, low, high);
        evaluator.evaluate(volume, Detail.FUGACITY, terms);
        double rank =
            switch (root) {
              case LIQUID -> volume;
              case VAPOR -> -volume;
              case STABLE -> terms.f + idealDensity * volume - total * Math.log(volume);
            };
        if (rank < best) {
          best = rank;
          chosen = volume;
        }
      }
    }
    if (chosen == 0) {
      throw new CalculationException(
          "the model has no volume at " + temperature + " K and " + pressure + " Pa");
    }
    return chosen;
  }

  private static double covolume(HelmholtzModel model, double[] moles) {
    double covolume = 0;
    for (int i = 0; i < moles.length; i++) {
      covolume += moles[i] * model.covolume(i);
    }
    return covolume;
  }
}
