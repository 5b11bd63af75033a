package org.downcomer.petroleum.internal;

import org.downcomer.numerics.Bisection;

/**
 * Twu's correlations (Fluid Phase Equilib. 16, 1984, 137): the normal alkane of the same boiling
 * point, corrected for gravity. Inside they are in degrees Rankine, psia and ft3/lbmol.
 */
public final class Twu {
  private Twu() {}

  /** From a boiling point in K and a specific gravity. */
  public static Constants constants(double boilingPoint, double s) {
    double t = Constants.RANKINE * boilingPoint;
    double r = Math.sqrt(t);
    double a = alkaneDistance(boilingPoint);
    double tc0 = t / (1 - a);
    double s0 = alkaneGravity(a);
    double pc0 =
        Math.pow(
            3.83354
                + 1.19629 * Math.sqrt(a)
                + 34.8888 * a
                + 36.1952 * a * a
                + 104.193 * Math.pow(a, 4),
            2);
    double d = Math.expm1(5 * (s0 - s));
    double e = Math.expm1(4 * (s0 * s0 - s * s));
    double h = Math.expm1(0.5 * (s0 - s));
    double byTc = growth(d * (-0.362456 / r + (0.0398285 - 0.948125 / r) * d));
    double byVc = growth(e * (0.466590 / r + (-0.182421 + 3.01721 / r) * e));
    double byPc =
        growth(
            h
                * (2.53262
                    - 46.1955 / r
                    - 0.00127885 * t
                    + (-11.4277 + 252.140 / r + 0.00230535 * t) * h));
    double byMass =
        growth(d * (Math.abs(0.0123420 - 0.328086 / r) + (-0.0175691 + 0.193168 / r) * d));
    double lnMass0 = Bisection.lastPassing(u -> alkaneBoilingPoint(u) < t, 2.5, 8.5, 52);
    return new Constants(
        Math.exp(lnMass0 * byMass) / 1e3,
        tc0 * byTc / Constants.RANKINE,
        Constants.PSI * pc0 * byTc / byVc * byPc);
  }

  /** One less the reduced boiling point of the alkane that boils at so many K. */
  public static double alkaneDistance(double boilingPoint) {
    double t = Constants.RANKINE * boilingPoint;
    return 1
        - (0.533272
            + 0.191017e-3 * t
            + 0.779681e-7 * t * t
            - 0.284376e-10 * t * t * t
            + 0.959468e28 / Math.pow(t, 13));
  }

  /** Its specific gravity, from that. */
  public static double alkaneGravity(double a) {
    return 0.843593 - 0.128624 * a - 3.36159 * a * a * a - 13749.5 * Math.pow(a, 12);
  }

  private static double alkaneBoilingPoint(double u) {
    return Math.exp(5.71419 + 2.71579 * u - 0.286590 * u * u - 39.8544 / u - 0.122488 / (u * u))
        - 24.7522 * u
        + 35.3155 * u * u;
  }

  private static double growth(double f) {
    return Math.pow((1 + 2 * f) / (1 - 2 * f), 2);
  }
}
