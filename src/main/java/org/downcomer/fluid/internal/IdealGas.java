package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Optional;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HeatCapacity;

/** A fluid's ideal-gas part. Each pure gas has zero enthalpy and entropy at 298.15 K and 1 atm. */
public final class IdealGas {
  public static final double REFERENCE_PRESSURE = 101_325;

  private final HeatCapacity[] heatCapacities;

  /** Throws an {@link IllegalArgumentException} that names a component without a heat capacity. */
  public IdealGas(Fluid fluid) {
    heatCapacities = new HeatCapacity[fluid.size()];
    for (int i = 0; i < heatCapacities.length; i++) {
      Component component = fluid.components().get(i);
      Optional<HeatCapacity> heatCapacity = component.heatCapacity();
      if (heatCapacity.isEmpty()) {
        throw new IllegalArgumentException(
            "this calculation needs enthalpies: give the component '" + component + "' a cp");
      }
      heatCapacities[i] = heatCapacity.get();
    }
  }

  public HeatCapacity of(int component) {
    return heatCapacities[component];
  }

  /** Fills each component's enthalpy in J/mol and heat capacity in J/(mol K). */
  public void evaluate(double temperature, double[] enthalpies, double[] capacities) {
    for (int i = 0; i < heatCapacities.length; i++) {
      enthalpies[i] = heatCapacities[i].enthalpy(temperature);
      capacities[i] = heatCapacities[i].at(temperature);
    }
  }

  /** In J/mol. */
  public double enthalpy(double temperature, double[] fractions) {
    double sum = 0;
    for (int i = 0; i < heatCapacities.length; i++) {
      sum += fractions[i] * heatCapacities[i].enthalpy(temperature);
    }
    return sum;
  }

  /** In J/(mol K). */
  public double heatCapacity(double temperature, double[] fractions) {
    double sum = 0;
    for (int i = 0; i < heatCapacities.length; i++) {
      sum += fractions[i] * heatCapacities[i].at(temperature);
    }
    return sum;
  }

  /** In J/(mol K), with the entropy of mixing. */
  public double entropy(double temperature, double pressure, double[] fractions) {
    double sum = -GAS_CONSTANT * Math.log(pressure / REFERENCE_PRESSURE);
    for (int i = 0; i < heatCapacities.length; i++) {
      if (fractions[i] > 0) {
        double pure = heatCapacities[i].entropy(temperature);
        sum += fractions[i] * (pure - GAS_CONSTANT * Math.log(fractions[i]));
      }
    }
    return sum;
  }
}
