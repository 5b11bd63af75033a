package org.downcomer.sizing.internal;

import org.downcomer.petroleum.internal.Twu;

/** Estimates and mixing rules for viscosities, in Pa s. Molar masses are in kg/mol. */
public final class Viscosities {
  private static final double RANKINE = 1.8;

  private Viscosities() {}

  /** Of a hot liquid, by Letsou and Stiel (AIChE J. 19, 1973, 409). */
  public static double ofHotLiquid(double t, double molarMass, double tc, double pc, double omega) {
    double r = t / tc;
    return 1e-5
        * (1.5174 - 2.135 * r + 0.75 * r * r + omega * (4.2552 - 7.674 * r + 3.4 * r * r))
        * Math.sqrt(1e3 * molarMass)
        * Math.pow(pc, 2.0 / 3)
        / (2173.424 * Math.pow(tc, 1.0 / 6));
  }

  /**
   * The kinematic viscosity of a petroleum fraction in m2/s, by Twu (Ind. Eng. Chem. Process Des.
   * Dev. 24, 1985, 1287).
   */
  public static double ofFraction(double t, double boilingPoint, double specificGravity) {
    double tb = RANKINE * boilingPoint;
    double a = Twu.alkaneDistance(boilingPoint);
    double delta = specificGravity - Twu.alkaneGravity(a);
    double hot = Math.exp(4.73227 - 27.0975 * a + 49.4491 * a * a - 50.4706 * a * a * a * a) - 1.5;
    double cold = Math.exp(0.801621 + 1.37179 * Math.log(hot));
    double at100 = walther(corrected(cold, 1.33932, tb, delta));
    double at210 = walther(corrected(hot, 1, tb, delta));
    double z =
        Math.exp(
                Math.exp(
                    at100
                        + (at210 - at100)
                            * Math.log(RANKINE * t / 559.67)
                            / Math.log(669.67 / 559.67)))
            - 0.7;
    return 1e-6 * (z - Math.exp(-0.7487 - 3.295 * z + 0.6119 * z * z - 0.3193 * z * z * z));
  }

  private static double corrected(double alkane, double weight, double tb, double delta) {
    double f =
        weight * Math.abs(1.99873 - 56.7394 / Math.sqrt(tb)) * delta
            - 21.1141 * delta * delta / Math.sqrt(tb);
    return Math.pow(alkane + 450 / tb, Math.pow((1 + 2 * f) / (1 - 2 * f), 2)) - 450 / tb;
  }

  /** What is linear in ln T, from cSt. */
  private static double walther(double nu) {
    return Math.log(Math.log(nu + 0.7 + Math.exp(-1.47 - 1.84 * nu - 0.51 * nu * nu)));
  }

  /** Kendall and Monroe (J. Am. Chem. Soc. 39, 1917, 1787). */
  public static double ofLiquids(double[] x, double[] pure) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * Math.cbrt(pure[i]);
    }
    return sum * sum * sum;
  }

  /** At low pressure, by Stiel and Thodos (AIChE J. 7, 1961, 611). */
  public static double ofGas(double t, double molarMass, double tc, double pc) {
    double r = t / tc;
    return (r <= 1.5 ? 3.4e-7 * Math.pow(r, 0.94) : 1.778e-7 * Math.pow(4.58 * r - 1.67, 0.625))
        * Math.sqrt(1e3 * molarMass)
        * Math.pow(pc / 101_325, 2.0 / 3)
        / Math.pow(tc, 1.0 / 6);
  }

  /** Herning and Zipperer (1936). */
  public static double ofGases(double[] y, double[] pure, double[] molarMasses) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < y.length; i++) {
      double weight = y[i] * Math.sqrt(molarMasses[i]);
      sum += weight * pure[i];
      weights += weight;
    }
    return sum / weights;
  }
}
