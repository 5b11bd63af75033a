package org.downcomer.petroleum.internal;

/** What a correlation gives for a fraction: kg/mol, K and Pa. */
public record Constants(double molarMass, double criticalTemperature, double criticalPressure) {
  /** Degrees Rankine in a kelvin. */
  static final double RANKINE = 1.8;

  /** Pa in a psi. */
  static final double PSI = 6894.757;
}
