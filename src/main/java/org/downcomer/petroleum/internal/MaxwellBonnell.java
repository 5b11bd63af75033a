package org.downcomer.petroleum.internal;

/** Boiling points at other pressures, by Maxwell and Bonnell (1957) as in API procedure 5A1.19. */
public final class MaxwellBonnell {
  /** In Pa. */
  public static final double MM_HG = 133.322387415;

  private static final int MAX_STEPS = 30;

  private MaxwellBonnell() {}

  /**
   * In K, of what boils at a temperature in K under a pressure in Pa, and has a given Watson
   * factor.
   */
  public static double normalBoilingPoint(double temperature, double pressure, double watson) {
    double p = pressure / MM_HG;
    // The fit itself is a little off at 1 atm.
    if (Math.abs(p / 760 - 1) < 1e-3) {
      return temperature;
    }
    double y = Math.log10(p);
    double q =
        p < 2
            ? (6.761560 - 0.987672 * y) / (3000.538 - 43.00 * y)
            : p <= 760
                ? (5.994296 - 0.972546 * y) / (2663.129 - 95.76 * y)
                : (6.412631 - 0.989679 * y) / (2770.085 - 36.00 * y);
    double plain = 748.1 * q / (1 / (Constants.RANKINE * temperature) - 0.0002867 + 0.2145 * q);
    double boiling = plain;
    for (int step = 0; step < MAX_STEPS; step++) {
      boiling =
          plain
              + 2.5
                  * Math.max(0, Math.min(1, (boiling - 659.7) / 200))
                  * (watson - 12)
                  * Math.log10(p / 760);
    }
    return boiling / Constants.RANKINE;
  }
}
