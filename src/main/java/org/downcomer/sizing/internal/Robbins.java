package org.downcomer.sizing.internal;

import static org.downcomer.sizing.internal.JetFlood.FOOT;

/**
 * The pressure drop of Robbins (Chem. Eng. Prog. 87(5), 1991, 87) in Pa/m, from packing factors in
 * 1/m.
 */
public record Robbins(double factor, double dryFactor) {
  /** An inch of water for each foot, in Pa/m. */
  private static final double INCH_PER_FOOT = 817.22;

  /** A lb/(h ft2) in kg/(s m2). */
  private static final double FLUX = 0.45359237 / 3600 / (FOOT * FOOT);

  /** From fluxes in kg/(s m2), densities in kg/m3 and the liquid's viscosity in Pa s. */
  public double drop(
      double vaporFlux,
      double liquidFlux,
      double vaporDensity,
      double liquidDensity,
      double viscosity) {
    double packing = Math.sqrt(dryFactor * FOOT / 20);
    double gas =
        vaporFlux
            / FLUX
            * Math.sqrt(0.075 * JetFlood.POUND_PER_CUBIC_FOOT / vaporDensity)
            * packing;
    double liquid =
        liquidFlux
            / FLUX
            * (62.4 * JetFlood.POUND_PER_CUBIC_FOOT / liquidDensity)
            * packing
            * Math.pow(1e3 * viscosity, 0.1);
    double plain = 7.4e-8 * gas * gas * Math.pow(10, 2.7e-5 * liquid);
    return INCH_PER_FOOT * (plain + 0.4 * Math.pow(liquid / 20_000, 0.1) * Math.pow(plain, 4));
  }

  /** By Kister and Gill (Chem. Eng. Prog. 87(2), 1991, 32). */
  public double floodDrop() {
    return INCH_PER_FOOT * 0.115 * Math.pow(factor * FOOT, 0.7);
  }

  /** Whether that holds for this packing. */
  public boolean isInRange() {
    return factor * FOOT >= 9 && factor * FOOT <= 60;
  }
}
