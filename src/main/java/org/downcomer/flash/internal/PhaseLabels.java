package org.downcomer.flash.internal;

import static org.downcomer.fluid.internal.HelmholtzPhase.CRITICAL_REDUCED_VOLUME;

import java.util.List;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.flash.internal.Equilibrium.Part;
import org.downcomer.fluid.PhaseKind;

/** Decides which phase, if any, is the vapor. Only the lightest can be. */
final class PhaseLabels {
  /** Li's estimate falls short of a mixture's critical temperature by up to about this factor. */
  private static final double CRITICAL_MARGIN = 1.1;

  /** Li's estimate over Kay's, beyond which a mixture is too wide for either. */
  private static final double WIDE = 1.15;

  private PhaseLabels() {}

  /** The parts in order and with their kinds. */
  static List<Part> label(Feed feed, double temperature, List<Part> parts) {
    List<Part> sorted = Equilibrium.sorted(parts);
    for (int k = 0; k < sorted.size(); k++) {
      Part part = sorted.get(k);
      boolean vapor = k == 0 && isVapor(feed, temperature, sorted);
      sorted.set(k, part.with(vapor ? PhaseKind.VAPOR : PhaseKind.LIQUID, part.fraction()));
    }
    return sorted;
  }

  private static boolean isVapor(Feed feed, double temperature, List<Part> sorted) {
    Part part = sorted.get(0);
    if (part.lightness() > CRITICAL_REDUCED_VOLUME) {
      return true;
    }
    double[] x = part.composition();
    if (sorted.size() == 1) {
      return isAboveCriticalPoint(feed, temperature, x);
    }
    // A dense phase is still a gas if no pressure could boil it, or if it comes out of a liquid
    // that is itself mostly a dissolved gas, as an oil is that is rich in CO2.
    return !feed.model.canBoil(temperature, x)
        || (isMostlyGas(feed, temperature, x)
            && isMostlyGas(feed, temperature, sorted.get(1).composition()));
  }

  private static boolean isAboveCriticalPoint(Feed feed, double temperature, double[] x) {
    double estimate = feed.meanCriticalTemperature(x);
    if (temperature > CRITICAL_MARGIN * estimate) {
      return true;
    }
    // For a light gas with a heavy tail the estimate can be far too high.
    return estimate > WIDE * feed.kayCriticalTemperature(x)
        && isMostlyGas(feed, temperature, x)
        && !feed.model.canBoil(temperature, x)
        && CriticalPoints.vaporLiquid(feed.fluid, x)
            .map(point -> temperature > point.temperature())
            .orElse(true);
  }

  private static boolean isMostlyGas(Feed feed, double temperature, double[] x) {
    return feed.gasShare(temperature, x) > 0.5;
  }
}
