package org.downcomer.petroleum.internal;

/**
 * From one laboratory distillation to another. Temperatures are in K, at the shares distilled of
 * {@link #SHARES} unless others are named.
 */
public final class Conversions {
  /** By liquid volume. */
  static final double[] SHARES = {0, 0.1, 0.3, 0.5, 0.7, 0.9, 1};

  static final int MIDDLE = 3;

  // Daubert (Hydrocarbon Proc. 73(9), 1994, 75), API procedure 3A1.1, in F.
  private static final double MIDDLE_FACTOR = 0.87180;
  private static final double MIDDLE_POWER = 1.0258;
  private static final double[] FACTORS = {7.4012, 4.9004, 3.0305, 2.5282, 3.0419, 0.11798};
  private static final double[] POWERS = {0.60244, 0.71644, 0.80076, 0.82002, 0.75497, 1.6606};

  /** In K. */
  static final double ZERO_FAHRENHEIT = 459.67 / Constants.RANKINE;

  // Riazi and Daubert (Oil & Gas J. 84, 1986, 50), in K. The last pair is that of 95%.
  private static final double[] POINT_FACTORS = {
    0.9177, 0.5564, 0.7617, 0.9013, 0.8821, 0.9552, 0.8177
  };
  private static final double[] POINT_POWERS = {
    1.0019, 1.0900, 1.0425, 1.0176, 1.0226, 1.0110, 1.0355
  };

  private Conversions() {}

  public static double[] shares() {
    return SHARES.clone();
  }

  /** By Daubert's differences. The middle must lie above 0 F. */
  public static double[] tbpOfD86(double[] d86) {
    double[] tbp = new double[SHARES.length];
    tbp[MIDDLE] =
        ZERO_FAHRENHEIT
            + MIDDLE_FACTOR
                * Math.pow(Constants.RANKINE * (d86[MIDDLE] - ZERO_FAHRENHEIT), MIDDLE_POWER)
                / Constants.RANKINE;
    for (int k = MIDDLE; k + 1 < tbp.length; k++) {
      tbp[k + 1] = tbp[k] + tbpRise(k, d86[k + 1] - d86[k]);
    }
    for (int k = MIDDLE - 1; k >= 0; k--) {
      tbp[k] = tbp[k + 1] - tbpRise(k, d86[k + 1] - d86[k]);
    }
    return tbp;
  }

  private static double tbpRise(int interval, double d86Rise) {
    return FACTORS[interval]
        * Math.pow(Constants.RANKINE * d86Rise, POWERS[interval])
        / Constants.RANKINE;
  }

  /**
   * The inverse at the middle, with both temperatures counted from 0 F. It is a power of {@link
   * #middlePower}.
   */
  public static double d86Middle(double tbp) {
    return Math.pow(Constants.RANKINE * tbp / MIDDLE_FACTOR, middlePower()) / Constants.RANKINE;
  }

  static double middlePower() {
    return 1 / MIDDLE_POWER;
  }

  /** The inverse over an interval. It is a power of {@link #risePower}. */
  public static double d86Rise(int interval, double tbpRise) {
    return Math.pow(Constants.RANKINE * tbpRise / FACTORS[interval], risePower(interval))
        / Constants.RANKINE;
  }

  static double risePower(int interval) {
    return 1 / POWERS[interval];
  }

  /**
   * By Riazi and Daubert's points, of which the last is at 95%. Where the result would fall, it
   * stays level.
   */
  public static double[] tbpOfD86ByPoints(double[] d86) {
    double[] tbp = new double[d86.length];
    for (int k = 0; k < tbp.length; k++) {
      tbp[k] =
          Math.max(k == 0 ? 0 : tbp[k - 1], POINT_FACTORS[k] * Math.pow(d86[k], POINT_POWERS[k]));
    }
    return tbp;
  }

  /** By Edmister and Okamoto (Pet. Refiner 38(9), 1959, 271), with both curves at 10 mmHg. */
  public static double[] tbpOfD1160(double[] d1160) {
    double[] tbp = d1160.clone();
    for (int k = MIDDLE - 1; k >= 0; k--) {
      double rise = d1160[k + 1] - d1160[k];
      // Their charts end at 100 K.
      double d = Math.min(100, rise);
      double drop =
          k == 0
              ? 2.2566 * d - 0.02662 * d * d + 1.4093e-4 * d * d * d
              : 0.3 + 1.2775 * d - 5.539e-3 * d * d + 2.7486e-5 * d * d * d;
      tbp[k] = Math.min(tbp[k + 1], d1160[k + 1] - drop - (rise - d));
    }
    return tbp;
  }
}
