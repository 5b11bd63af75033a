package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.flash.internal.Equilibrium.Part;

/**
 * Mixes two states of one feed that lie on either side of a jump. A pure component boils at one
 * temperature, as do an azeotrope and a binary with two liquids; every state between is such a mix.
 */
final class Lever {
  private static final double SAME_PHASE = 1e-5;

  private Lever() {}

  /** The state with a share of the second. Phases of both are kept, even with no amount. */
  static Equilibrium between(Feed feed, Equilibrium first, Equilibrium second, double share) {
    List<Part> parts = new ArrayList<>();
    for (Part part : first.parts()) {
      parts.add(part.with(part.kind(), (1 - share) * part.fraction()));
    }
    for (Part part : second.parts()) {
      int twin = twinOf(part, first.parts());
      double amount = share * part.fraction();
      if (twin < 0) {
        parts.add(part.with(part.kind(), amount));
      } else {
        parts.set(twin, joined(parts.get(twin), part, amount));
      }
    }
    double temperature = first.temperature() + share * (second.temperature() - first.temperature());
    double pressure = first.pressure() + share * (second.pressure() - first.pressure());
    parts = PhaseLabels.label(feed, temperature, parts);
    return new Equilibrium(temperature, pressure, parts, second.start(), second.iterations());
  }

  /** The position of the same phase among others, or -1. */
  static int twinOf(Part part, List<Part> others) {
    for (int k = 0; k < others.size(); k++) {
      Part other = others.get(k);
      if (PhaseSet.areTwins(
          part.composition(),
          part.lightness(),
          other.composition(),
          other.lightness(),
          SAME_PHASE)) {
        return k;
      }
    }
    return -1;
  }

  private static Part joined(Part a, Part b, double amountOfB) {
    double total = a.fraction() + amountOfB;
    double share = total > 0 ? amountOfB / total : 0;
    double[] x = new double[a.composition().length];
    for (int i = 0; i < x.length; i++) {
      x[i] = mix(a.composition()[i], b.composition()[i], share);
    }
    return new Part(
        a.kind(),
        total,
        x,
        a.volume().isPresent() && b.volume().isPresent()
            ? OptionalDouble.of(mix(a.volume().getAsDouble(), b.volume().getAsDouble(), share))
            : OptionalDouble.empty(),
        mix(a.lightness(), b.lightness(), share),
        mix(a.residualEnthalpy(), b.residualEnthalpy(), share),
        mix(a.residualEntropy(), b.residualEntropy(), share));
  }

  private static double mix(double a, double b, double share) {
    return (1 - share) * a + share * b;
  }
}
