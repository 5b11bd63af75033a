package org.downcomer.petroleum.internal;

import org.downcomer.fluid.HeatCapacity;
import org.downcomer.fluid.HelmholtzModel;

/**
 * The correlations of Kesler and Lee (Hydrocarbon Proc. 55(3), 1976, 153). Inside they are in
 * degrees Rankine and psia.
 */
public final class KeslerLee {
  private static final double ATMOSPHERE = 14.696;

  /** J/(kg K) in a Btu/(lb R). */
  private static final double BTU = 4186.8;

  // The heat capacity's range in K. Its parabola turns not far above.
  private static final double COLDEST = 150;
  private static final double HOTTEST = 1000;

  private KeslerLee() {}

  /** From a boiling point in K and a specific gravity. */
  public static Constants constants(double boilingPoint, double s) {
    double t = Constants.RANKINE * boilingPoint;
    double tc = 341.7 + 811.1 * s + (0.4244 + 0.1174 * s) * t + (0.4669 - 3.26238 * s) * 1e5 / t;
    double lnPc =
        8.3634
            - 0.0566 / s
            - (0.24244 + 2.2898 / s + 0.11857 / (s * s)) * 1e-3 * t
            + (1.4685 + 3.648 / s + 0.47227 / (s * s)) * 1e-7 * t * t
            - (0.42019 + 1.6977 / (s * s)) * 1e-10 * t * t * t;
    double mass =
        -12272.6
            + 9486.4 * s
            + (4.6523 - 3.3287 * s) * t
            + (1 - 0.77084 * s - 0.02058 * s * s) * (1.3437 - 720.79 / t) * 1e7 / t
            + (1 - 0.80882 * s + 0.02226 * s * s) * (1.8828 - 181.98 / t) * 1e12 / (t * t * t);
    return new Constants(mass / 1e3, tc / Constants.RANKINE, Constants.PSI * Math.exp(lnPc));
  }

  /** Watson's characterization factor, from a boiling point in K. */
  public static double watson(double boilingPoint, double specificGravity) {
    return Math.cbrt(Constants.RANKINE * boilingPoint) / specificGravity;
  }

  /** Up to a reduced boiling point of 0.8 it follows from Lee and Kesler's vapor pressure. */
  public static double acentricFactor(
      double boilingPoint, double specificGravity, Constants constants) {
    double theta = boilingPoint / constants.criticalTemperature();
    if (theta > 0.8) {
      double k = watson(boilingPoint, specificGravity);
      return -7.904 + 0.1352 * k - 0.007465 * k * k + 8.359 * theta + (1.408 - 0.01063 * k) / theta;
    }
    double sixth = Math.pow(theta, 6);
    return (Math.log(ATMOSPHERE * Constants.PSI / constants.criticalPressure())
            - 5.92714
            + 6.09648 / theta
            + 1.28862 * Math.log(theta)
            - 0.169347 * sixth)
        / (15.2518 - 15.6875 / theta - 13.4721 * Math.log(theta) + 0.43577 * sixth);
  }

  /** The ideal gas's, in the form of API procedure 7D4.2, for a molar mass in kg/mol. */
  public static HeatCapacity heatCapacity(double boilingPoint, double s, double molarMass) {
    double k = watson(boilingPoint, s);
    boolean corrected = k > 10 && k < 12.8 && s > 0.70 && s < 0.885;
    double c =
        corrected ? Math.pow(1e4 * (12.8 / k - 1) * (1 - 10 / k) * (s - 0.885) * (s - 0.70), 2) : 0;
    double scale = BTU * molarMass / HelmholtzModel.GAS_CONSTANT;
    double r = Constants.RANKINE;
    return new HeatCapacity(
        new double[] {
          scale * (-0.35644 + 0.02972 * k + c * (0.29502 - 0.24846 / s)),
          -scale * 1e-4 * r * (2.9247 - 1.5524 * k + 0.05543 * k * k + c * (6.0283 - 5.0694 / s)),
          -scale * 1e-7 * r * r * (1.6946 + 0.0844 * c)
        },
        COLDEST,
        HOTTEST);
  }
}
