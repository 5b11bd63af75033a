package org.downcomer.fluid;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Arrays;
import org.downcomer.numerics.Require;

/**
 * An ideal-gas heat capacity: Cp/R as a polynomial in T, held at its end value outside the range.
 * Enthalpy and entropy are zero at 298.15 K.
 */
public final class HeatCapacity {
  private static final double REFERENCE_TEMPERATURE = 298.15;

  private final double[] coefficients;
  private final double[] integrated;
  private final double lowest;
  private final double highest;
  private final double referenceEnthalpy;

  /** Takes the coefficients of T^0, T^1 and so on, and the range in K over which they hold. */
  public HeatCapacity(double[] coefficients, double lowestTemperature, double highestTemperature) {
    if (coefficients.length == 0) {
      throw new IllegalArgumentException("a heat capacity needs at least one coefficient");
    }
    lowest = Require.positive("the low end of a heat capacity's range", lowestTemperature);
    highest = Require.positive("the high end of a heat capacity's range", highestTemperature);
    if (highest < lowest) {
      throw new IllegalArgumentException("a heat capacity's range must run from low to high");
    }
    this.coefficients = coefficients.clone();
    integrated = new double[coefficients.length];
    for (int k = 0; k < integrated.length; k++) {
      integrated[k] = Require.finite("a heat capacity coefficient", coefficients[k]) / (k + 1);
    }
    referenceEnthalpy = integral(REFERENCE_TEMPERATURE);
  }

  /** The coefficients of Cp/R in rising powers of T. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The low end of the range, in K. */
  public double lowestTemperature() {
    return lowest;
  }

  /** The high end of the range, in K. */
  public double highestTemperature() {
    return highest;
  }

  /** Cp in J/(mol K). */
  public double at(double temperature) {
    return GAS_CONSTANT * polynomial(coefficients, clamp(temperature));
  }

  /** The ideal-gas enthalpy in J/mol. */
  public double enthalpy(double temperature) {
    return integral(temperature) - referenceEnthalpy;
  }

  /** The ideal-gas entropy in J/(mol K) at the reference pressure. */
  public double entropy(double temperature) {
    return logIntegral(temperature) - logIntegral(REFERENCE_TEMPERATURE);
  }

  private double integral(double temperature) {
    double inside = clamp(temperature);
    double within = GAS_CONSTANT * inside * polynomial(integrated, inside);
    return inside == temperature ? within : within + at(inside) * (temperature - inside);
  }

  private double logIntegral(double temperature) {
    double inside = clamp(temperature);
    double sum = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      sum = (sum + coefficients[k] / k) * inside;
    }
    double within = GAS_CONSTANT * (sum + coefficients[0] * Math.log(inside));
    return inside == temperature ? within : within + at(inside) * Math.log(temperature / inside);
  }

  private double clamp(double temperature) {
    if (temperature < lowest) {
      return lowest;
    }
    return temperature > highest ? highest : temperature;
  }

  private static double polynomial(double[] terms, double x) {
    double sum = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      sum = sum * x + terms[k];
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof HeatCapacity that
        && Arrays.equals(coefficients, that.coefficients)
        && lowest == that.lowest
        && highest == that.highest;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coefficients);
  }
}
