package org.downcomer.sizing.internal;

/**
 * A tray's capacity factor in m/s. Times the root of the density difference over the vapor's
 * density, it is the flooding velocity on the net area.
 */
public final class JetFlood {
  static final double INCH = 0.0254;
  static final double FOOT = 0.3048;

  /** In kg/m3. */
  static final double POUND_PER_CUBIC_FOOT = 16.018463;

  /** A US gallon a minute for each inch of weir, in m2/s. */
  static final double GALLONS_PER_INCH = 0.003785411784 / 60 / INCH;

  private JetFlood() {}

  /**
   * Fair (Petro/Chem Eng. 33(10), 1961, 45) as fitted by Lygeros and Magoulas (1986), at a surface
   * tension of 20 mN/m.
   */
  public static double fair(double flowParameter, double spacing) {
    return 0.0105
        + 8.127e-4
            * Math.pow(1000 * spacing, 0.755)
            * Math.exp(-1.463 * Math.pow(flowParameter, 0.842));
  }

  /** The same at another, and for holes that take less than a tenth of the active area. */
  public static double fair(double flowParameter, double spacing, double tension, double holeArea) {
    return fair(flowParameter, spacing)
        * Math.pow(tension / 0.02, 0.2)
        * Math.min(1, 5 * holeArea + 0.5);
  }

  /** Kister and Haas's exponent of the liquid's density. */
  public static double exponent(double holeDiameter, double holeArea) {
    return 0.0231 * holeDiameter / INCH / holeArea;
  }

  /** The clear liquid in m at which froth turns to spray, at a weir load in m2/s. */
  public static double transitionHeight(
      double holeDiameter, double holeArea, double weirLoad, double liquidDensity) {
    double ofWater =
        0.29
            * Math.pow(holeArea, -0.791)
            * Math.pow(holeDiameter / INCH, 0.833)
            / (1
                + 0.0036
                    * Math.pow(weirLoad / GALLONS_PER_INCH, -0.59)
                    * Math.pow(holeArea, -1.79));
    return INCH
        * ofWater
        * Math.pow(
            62.2 * POUND_PER_CUBIC_FOOT / liquidDensity,
            (1 - exponent(holeDiameter, holeArea)) / 2);
  }

  /** Kister and Haas (Chem. Eng. Prog. 86(9), 1990, 63). */
  public static double kisterHaas(
      double holeDiameter,
      double transitionHeight,
      double spacing,
      double tension,
      double liquidDensity,
      double vaporDensity) {
    return 12
        * INCH
        * 0.144
        * Math.pow(
            Math.pow(holeDiameter / INCH, 2)
                * Math.min(25, 1000 * tension)
                / (liquidDensity / POUND_PER_CUBIC_FOOT),
            0.125)
        * Math.pow(vaporDensity / liquidDensity, 0.1)
        * Math.sqrt(spacing / transitionHeight);
  }
}
