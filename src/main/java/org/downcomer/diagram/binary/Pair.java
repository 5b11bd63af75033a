package org.downcomer.diagram.binary;

import org.downcomer.critical.internal.Mixture;
import org.downcomer.critical.internal.State;
import org.downcomer.critical.internal.VaporLiquidSearch;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.HelmholtzModel;

/** The two components of a diagram, their own critical points, and the limits of the diagram. */
final class Pair {
  /** In Pa. Lines of coexistence end here if they have not reached the lowest temperature. */
  static final double LOWEST_PRESSURE = 1e-30;

  final ContinuousFluid fluid;

  /** The component with the lower critical temperature, C1 in the paper, and the other. */
  final int light;

  final int heavy;
  final double lowestTemperature;
  final double highestPressure;
  private final State[] criticalStates = new State[2];

  /** A distribution's is the mean over its nodes, which need not be that of its mean mass. */
  private final double[] covolumes;

  Pair(ContinuousFluid fluid, BinaryLimits limits) {
    requireTwo(fluid);
    this.fluid = fluid;
    double[] parts = fluid.expand(new double[] {1, 1});
    for (int k = 0; k < parts.length; k++) {
      parts[k] *= fluid.discrete().model().covolume(k);
    }
    covolumes = fluid.lump(parts);
    Mixture mixture = new Mixture(fluid);
    for (int i = 0; i < 2; i++) {
      String name = name(i);
      mixture.set(new double[] {1 - i, i});
      criticalStates[i] =
          VaporLiquidSearch.find(mixture)
              .orElseThrow(() -> new CalculationException(name + " alone has no critical point"));
    }
    light = criticalStates[0].temperature() <= criticalStates[1].temperature() ? 0 : 1;
    heavy = 1 - light;
    double lowerCritical = criticalStates[light].temperature();
    lowestTemperature = limits.lowestTemperature().orElse(Mixture.coldest(lowerCritical));
    highestPressure = limits.highestPressure();
    double higherPressure = Math.max(criticalStates[0].pressure(), criticalStates[1].pressure());
    if (lowestTemperature > 0.95 * lowerCritical || highestPressure < 1.05 * higherPressure) {
      throw new IllegalArgumentException(
          "the limits of a diagram must hold both pure critical points: keep the temperature below "
              + (float) (0.95 * lowerCritical)
              + " K and the pressure above "
              + (float) (1.05 * higherPressure)
              + " Pa");
    }
  }

  static void requireTwo(ContinuousFluid fluid) {
    if (fluid.lumped().size() != 2) {
      throw new IllegalArgumentException(
          "a binary diagram needs exactly two components, not "
              + fluid.lumped().size()
              + ": keep the pair of interest");
    }
  }

  String name(int component) {
    return fluid.lumped().components().get(component).name();
  }

  State criticalState(int component) {
    return criticalStates[component];
  }

  /** The model of the two declared components. */
  HelmholtzModel model() {
    return fluid.lumped().model();
  }

  /** The phase of a composition ratio and a dilution. */
  BinaryPhase phase(double ratio, double dilution) {
    double[] z = Ratio.fractions(ratio);
    double covolume = z[0] * covolumes[0] + z[1] * covolumes[1];
    return new BinaryPhase(z, covolume * (1 + Math.exp(dilution)));
  }

  /** The dilution of a component at its own critical point. */
  double criticalDilution(int component) {
    return Math.log(criticalStates[component].volume() / covolumes[component] - 1);
  }
}
