package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseProperties;

/** Phases of the components that are present, in SI units, with the lightest first. */
public record Equilibrium(
    double temperature, double pressure, List<Part> parts, SplitStart start, int iterations) {

  /** One phase. Its composition is never changed. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(
      PhaseKind kind,
      double fraction,
      double[] composition,
      OptionalDouble volume,
      double lightness,
      double residualEnthalpy,
      double residualEntropy) {

    static Part of(PhaseKind kind, double fraction, double[] x, PhaseProperties state) {
      state.derive(Detail.THERMAL);
      return new Part(
          kind,
          fraction,
          x.clone(),
          state.molarVolume(),
          state.lightness(),
          state.residualEnthalpy(),
          state.residualEntropy());
    }

    Part with(PhaseKind newKind, double newFraction) {
      return new Part(
          newKind, newFraction, composition, volume, lightness, residualEnthalpy, residualEntropy);
    }
  }

  /** The parts by falling lightness. */
  static List<Part> sorted(List<Part> parts) {
    List<Part> sorted = new ArrayList<>();
    for (Part part : parts) {
      int place = 0;
      while (place < sorted.size() && sorted.get(place).lightness >= part.lightness) {
        place++;
      }
      sorted.add(place, part);
    }
    return sorted;
  }

  public double enthalpy(Fluid fluid) {
    IdealGas idealGas = new IdealGas(fluid);
    double sum = 0;
    for (Part part : parts) {
      double ideal = idealGas.enthalpy(temperature, part.composition);
      sum += part.fraction * (ideal + part.residualEnthalpy);
    }
    return sum;
  }

  public double entropy(Fluid fluid) {
    IdealGas idealGas = new IdealGas(fluid);
    double sum = 0;
    for (Part part : parts) {
      double ideal = idealGas.entropy(temperature, pressure, part.composition);
      sum += part.fraction * (ideal + part.residualEntropy);
    }
    return sum;
  }

  double vaporFraction() {
    return parts.get(0).kind == PhaseKind.VAPOR ? parts.get(0).fraction : 0;
  }

  Equilibrium after(int steps) {
    return new Equilibrium(temperature, pressure, parts, start, steps);
  }
}
