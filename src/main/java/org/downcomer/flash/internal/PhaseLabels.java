package org.downcomer.flash.internal;

import static org.downcomer.fluid.internal.HelmholtzPhase.CRITICAL_REDUCED_VOLUME;

import java.util.List;
import org.downcomer.flash.internal.Equilibrium.Part;
import org.downcomer.fluid.PhaseKind;

/** Decides which phase, if any, is the vapor. Only the lightest can be. */
final class PhaseLabels {
  /** Li's estimate falls short of a mixture's critical temperature by up to about this factor. */
  private static final double CRITICAL_MARGIN = 1.1;

  private PhaseLabels() {}

  /** The parts in order and with their kinds. */
  static List<Part> label(Feed feed, double temperature, List<Part> parts) {
    List<Part> sorted = Equilibrium.sorted(parts);
    for (int k = 0; k < sorted.size(); k++) {
      Part part = sorted.get(k);
      boolean vapor = k == 0 && isVapor(feed, temperature, part, sorted.size() == 1);
      sorted.set(k, part.with(vapor ? PhaseKind.VAPOR : PhaseKind.LIQUID, part.fraction()));
    }
    return sorted;
  }

  private static boolean isVapor(Feed feed, double temperature, Part part, boolean alone) {
    if (part.lightness() > CRITICAL_REDUCED_VOLUME) {
      return true;
    }
    double[] x = part.composition();
    if (alone) {
      return temperature > CRITICAL_MARGIN * feed.meanCriticalTemperature(x);
    }
    // A dense phase is still a gas if no pressure could boil it.
    return !feed.model.canBoil(temperature, x);
  }
}
