package org.downcomer.diagram.binary;

import org.downcomer.critical.internal.Mixture;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Bisection;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a liquid-liquid critical point at the highest pressure (Cismondi and Michelsen 2007,
 * section 4), as the temperature at which the last composition turns locally stable. Unlike the
 * paper it scans all compositions at each temperature, since the least stable one can move.
 */
final class HighPressureSearch {
  private static final double FIRST_TEMPERATURE = 300;
  private static final double TEMPERATURE_FACTOR = 1.15;
  private static final int BISECTIONS = 10;
  private static final int NODES = 61;
  private static final double SPACING = 0.22;

  private final Pair pair;
  private final Mixture mixture;
  private final HelmholtzModel.Evaluator evaluator;

  /** The unknowns of a critical curve at the last unstable state that was met. */
  private final double[] unstable = new double[CriticalCurve.UNKNOWNS];

  private HighPressureSearch(Pair pair) {
    this.pair = pair;
    mixture = new Mixture(pair.fluid);
    evaluator = pair.fluid.discrete().model().evaluator();
  }

  /** An estimate of the unknowns of a {@link CriticalCurve}; null if there is no such point. */
  static double @Nullable [] estimate(Pair pair) {
    HighPressureSearch search = new HighPressureSearch(pair);
    double hottest = 2 * pair.criticalState(pair.heavy).temperature();
    double cold = Math.max(pair.lowestTemperature, Math.min(FIRST_TEMPERATURE, hottest));
    double hot = cold;
    while (search.splits(hot)) {
      if (hot > hottest) {
        return null;
      }
      cold = hot;
      hot *= TEMPERATURE_FACTOR;
    }
    while (!search.splits(cold)) {
      if (cold <= pair.lowestTemperature) {
        return null;
      }
      hot = cold;
      cold = Math.max(pair.lowestTemperature, cold / TEMPERATURE_FACTOR);
    }
    // Each split that is met overwrites the estimate, so the last is the hottest.
    Bisection.lastPassing(search::splits, cold, hot, BISECTIONS);
    return search.unstable;
  }

  private boolean splits(double temperature) {
    for (int k = 0; k < NODES; k++) {
      double ratio = SPACING * (k - 0.5 * (NODES - 1));
      double[] z = Ratio.fractions(ratio);
      mixture.set(z);
      evaluator.set(temperature, mixture.discreteFractions());
      double volume = evaluator.volume(pair.highestPressure, Root.LIQUID);
      if (!mixture.criteria.isLocallyStable(temperature, volume)) {
        unstable[CriticalCurve.RATIO] = ratio;
        unstable[CriticalCurve.DILUTION] = mixture.dilution(volume);
        unstable[CriticalCurve.LN_T] = Math.log(temperature);
        unstable[CriticalCurve.LEVEL] = CriticalCurve.level(pair.highestPressure);
        return true;
      }
    }
    return false;
  }
}
