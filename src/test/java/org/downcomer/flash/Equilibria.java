package org.downcomer.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;

/** Checks a result through the public properties alone. */
final class Equilibria {
  private Equilibria() {}

  /** Each component balances and has one fugacity, however little there is of it. */
  static void assertEquilibrium(Fluid fluid, double[] z, FlashResult result) {
    for (int i = 0; i < z.length; i++) {
      double total = 0;
      double first = Double.NaN;
      for (FlashPhase part : result.phases()) {
        double x = part.composition()[i];
        total += part.fraction() * x;
        if (z[i] > 0) {
          double potential = Math.log(x) + phase(fluid, result, part).lnPhi(i);
          first = Double.isNaN(first) ? potential : first;
          assertThat(potential).as("ln f of %d in %s", i, result).isCloseTo(first, within(1e-7));
        }
      }
      assertThat(total).as("balance of %d in %s", i, result).isCloseTo(z[i], within(1e-9 * z[i]));
    }
  }

  private static Phase phase(Fluid fluid, FlashResult result, FlashPhase part) {
    for (Root root : Root.values()) {
      Phase phase = fluid.phase(result.temperature(), result.pressure(), part.composition(), root);
      if (Math.abs(phase.molarVolume() / part.molarVolume() - 1) < 1e-5) {
        return phase;
      }
    }
    throw new AssertionError("no root has the volume of " + part);
  }
}
