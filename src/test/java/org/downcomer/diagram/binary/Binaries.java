package org.downcomer.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;

/** What the tests of binary diagrams share. */
final class Binaries {
  private Binaries() {}

  static Fluid srk(String first, String second, double kij) {
    return Fluid.builder(Eos.SRK).add(first, second).kij(first, second, kij).build();
  }

  /** Checks the phases of a point through the fluid's own properties at T and P. */
  static void assertCoexist(Fluid fluid, BinaryPoint point) {
    double[] first = null;
    for (BinaryPhase phase : point.phases()) {
      double[] z = phase.composition();
      Phase state =
          List.of(Root.LIQUID, Root.VAPOR).stream()
              .map(root -> fluid.phase(point.temperature(), point.pressure(), z, root))
              .min(Comparator.comparingDouble(p -> Math.abs(p.molarVolume() - phase.molarVolume())))
              .orElseThrow();
      double[] lnF = {state.lnPhi(0), state.lnPhi(1)};
      first = first == null ? lnF : first;
      for (int i = 0; i < 2; i++) {
        lnF[i] += Math.log(z[i]);
        if (z[i] > 1e-250 && first[i] > -500) {
          assertThat(lnF[i]).as("%s at %s", fluid, point).isCloseTo(first[i], within(1e-7));
        }
      }
    }
  }
}
