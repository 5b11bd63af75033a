package org.downcomer.fluid;

import org.downcomer.numerics.Require;

/**
 * The isothermal compressibilities at which a root passes as a liquid or as a vapor.
 *
 * @param liquidMax a liquid's compressibility lies below this, in 1/Pa
 * @param vaporMin a vapor's compressibility times its pressure lies above this
 * @param vaporMax and below this
 */
public record CompressibilityLimits(double liquidMax, double vaporMin, double vaporMax) {
  /** Eqs. 3 and 4 of Poling et al. (1981): 0.005/atm, and 0.9/P to 3/P. */
  public static final CompressibilityLimits POLING =
      new CompressibilityLimits(0.005 / 101_325, 0.9, 3);

  /** Checks that the vapor's limits admit an ideal gas, which the adjustment relies on. */
  public CompressibilityLimits {
    Require.positive("the liquid's compressibility limit", liquidMax);
    Require.nonNegative("the vapor's lower compressibility limit", vaporMin);
    Require.positive("the vapor's upper compressibility limit", vaporMax);
    if (vaporMin >= 1 || vaporMax <= 1) {
      throw new IllegalArgumentException(
          "the vapor's compressibility limits must lie either side of 1, the ideal gas's value");
    }
  }

  /** Whether a compressibility in 1/Pa, at a pressure in Pa, passes for the wanted phase. */
  public boolean accepts(PhaseKind wanted, double compressibility, double pressure) {
    if (wanted == PhaseKind.LIQUID) {
      return compressibility > 0 && compressibility < liquidMax;
    }
    double reduced = compressibility * pressure;
    return reduced > vaporMin && reduced < vaporMax;
  }

  /** Where both tests pass, which takes hundreds of bar, the root counts as a vapor. */
  RootClass classify(double compressibility, double pressure) {
    if (accepts(PhaseKind.VAPOR, compressibility, pressure)) {
      return RootClass.VAPOR;
    }
    return accepts(PhaseKind.LIQUID, compressibility, pressure)
        ? RootClass.LIQUID
        : RootClass.SPURIOUS;
  }
}
