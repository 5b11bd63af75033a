package org.downcomer.fluid.activity;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.Component;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/**
 * A (1 - Tr)^(B + C Tr + D Tr^2 + E Tr^3) in J/mol, which is DIPPR's equation 106. It is immutable.
 */
public final class HeatOfVaporization {
  private static final double WATSON_EXPONENT = 0.38;

  private final double[] terms;

  private HeatOfVaporization(double... terms) {
    Require.positive("the first coefficient of a heat of vaporization", terms[0]);
    Require.finite("a coefficient of a heat of vaporization", Vectors.sum(terms));
    this.terms = terms;
  }

  /** With A in J/mol. */
  public static HeatOfVaporization dippr106(double a, double b, double c, double d, double e) {
    return new HeatOfVaporization(a, b, c, d, e);
  }

  /**
   * Pitzer's corresponding-states value at Tr = 0.7, carried to other temperatures by Watson's
   * rule.
   */
  static HeatOfVaporization estimated(Component component) {
    double reduced =
        7.08 * Math.pow(0.3, 0.354)
            + 10.95 * Math.max(-0.4, component.acentricFactor()) * Math.pow(0.3, 0.456);
    double scale =
        reduced * GAS_CONSTANT * component.criticalTemperature() / Math.pow(0.3, WATSON_EXPONENT);
    return new HeatOfVaporization(scale, WATSON_EXPONENT, 0, 0, 0);
  }

  /** In J/mol at a reduced temperature; zero from 1 on. */
  public double at(double reduced) {
    return reduced >= 1 ? 0 : terms[0] * Math.exp(exponent(reduced) * Math.log(1 - reduced));
  }

  /** The derivative of its logarithm by the reduced temperature; zero from 1 on. */
  public double relativeSlope(double reduced) {
    double rise = terms[2] + reduced * (2 * terms[3] + 3 * terms[4] * reduced);
    return reduced >= 1 ? 0 : rise * Math.log(1 - reduced) - exponent(reduced) / (1 - reduced);
  }

  private double exponent(double reduced) {
    return terms[1] + reduced * (terms[2] + reduced * (terms[3] + reduced * terms[4]));
  }
}
