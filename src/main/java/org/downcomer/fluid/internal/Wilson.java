package org.downcomer.fluid.internal;

import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;

/** Wilson's starting values, ln K = ln(Pc / P) + 5.373 (1 + omega) (1 - Tc / T). */
public final class Wilson {
  private static final double SLOPE = 5.373;

  private final double[] intercepts;
  private final double[] slopes;

  public Wilson(Fluid fluid) {
    intercepts = new double[fluid.size()];
    slopes = new double[fluid.size()];
    for (int i = 0; i < slopes.length; i++) {
      Component component = fluid.components().get(i);
      double steepness = SLOPE * (1 + component.acentricFactor());
      intercepts[i] = Math.log(component.criticalPressure()) + steepness;
      slopes[i] = steepness * component.criticalTemperature();
    }
  }

  /** At a temperature in K and the logarithm of a pressure in Pa. */
  public double lnK(int component, double temperature, double lnPressure) {
    return intercepts[component] - slopes[component] / temperature - lnPressure;
  }

  /** The constant -d ln K / d(1/T), in K. */
  public double slope(int component) {
    return slopes[component];
  }
}
