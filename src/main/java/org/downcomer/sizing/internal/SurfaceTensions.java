package org.downcomer.sizing.internal;

import org.downcomer.numerics.Vectors;

/**
 * Estimates and mixing rules for surface tensions, in N/m. Each is zero above the critical
 * temperature.
 */
public final class SurfaceTensions {
  private SurfaceTensions() {}

  /** Brock and Bird (AIChE J. 1, 1955, 174). */
  public static double estimated(double t, double boilingPoint, double tc, double pc) {
    double theta = boilingPoint / tc;
    double bar = pc / 1e5;
    return 1e-3
        * Math.pow(bar, 2.0 / 3)
        * Math.cbrt(tc)
        * Math.max(0, 0.1196 * (1 + theta * Math.log(bar / 1.01325) / (1 - theta)) - 0.279)
        * Math.pow(Math.max(0, 1 - t / tc), 11.0 / 9);
  }

  /** API procedure 10A3.2. */
  public static double ofFraction(double t, double tc, double watson) {
    return 0.6737 * Math.pow(Math.max(0, 1 - t / tc), 1.232) / watson;
  }

  /** The IAPWS release of 1994. */
  static double ofWater(double reduced) {
    double tau = Math.max(0, 1 - reduced);
    return 0.2358 * Math.pow(tau, 1.256) * (1 - 0.625 * tau);
  }

  /** For hydrocarbons, as the API has it. */
  public static double byMoles(double[] x, double[] pure) {
    return Vectors.dot(x, pure);
  }

  /** Winterfeld, Scriven and Davis (AIChE J. 24, 1978, 1010), from molar volumes. */
  public static double byVolumes(double[] x, double[] pure, double[] volumes) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * volumes[i] * Math.sqrt(pure[i]);
    }
    return Math.pow(sum / Vectors.dot(x, volumes), 2);
  }
}
