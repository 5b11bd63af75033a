package org.downcomer.petroleum;

import java.util.Locale;
import org.downcomer.fluid.Component;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.Require;
import org.downcomer.petroleum.internal.Constants;
import org.downcomer.petroleum.internal.KeslerLee;
import org.downcomer.petroleum.internal.Twu;

/**
 * Estimates a petroleum fraction's constants from its boiling point and specific gravity. Both take
 * the acentric factor and the heat capacity from Kesler and Lee.
 */
public enum Correlation {
  /** Twu (1984), which is the closer for pure hydrocarbons. */
  TWU,
  /** Kesler and Lee (1976). */
  KESLER_LEE;

  /** The lowest boiling point in K. */
  public static final double LIGHTEST = 200;

  /** The highest. Twu's alkane turns critical not far above. */
  public static final double HEAVIEST = 1100;

  private static final double LEAST_WATSON = 8;
  private static final double MOST_WATSON = 15.5;

  /**
   * The fraction of a normal boiling point in K.
   *
   * @throws IllegalArgumentException if no hydrocarbon is like it
   */
  public Component fraction(String name, double boilingPoint, double specificGravity) {
    if (!(boilingPoint >= LIGHTEST && boilingPoint <= HEAVIEST)) {
      throw new IllegalArgumentException(
          "a fraction boils from " + (int) LIGHTEST + " K to " + (int) HEAVIEST + " K");
    }
    double watson =
        Gravity.watson(boilingPoint, Require.positive("a specific gravity", specificGravity));
    Constants constants = constants(boilingPoint, specificGravity);
    double omega = KeslerLee.acentricFactor(boilingPoint, specificGravity, constants);
    if (!(watson > LEAST_WATSON
        && watson < MOST_WATSON
        && constants.criticalTemperature() > boilingPoint
        && constants.molarMass() > 0.01
        && omega > 0
        && omega < 3)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "a specific gravity of %.3f does not fit a boiling point of %.1f K: Watson's factor would be %.1f, where oils have 10 to 13; check both",
              specificGravity,
              boilingPoint,
              watson));
    }
    return Component.of(name, constants.criticalTemperature(), constants.criticalPressure(), omega)
        .withMolarMass(constants.molarMass())
        .withHeatCapacity(
            KeslerLee.heatCapacity(boilingPoint, specificGravity, constants.molarMass()))
        .asFraction(boilingPoint, specificGravity);
  }

  /**
   * The normal boiling point in K of the fraction with a molar mass in kg/mol.
   *
   * @throws IllegalArgumentException if none has that mass at this gravity
   */
  public double boilingPoint(double molarMass, double specificGravity) {
    Require.positive("a specific gravity", specificGravity);
    double lightest = Math.max(LIGHTEST, Math.pow(LEAST_WATSON * specificGravity, 3) / 1.8);
    double heaviest = Math.min(HEAVIEST, Math.pow(MOST_WATSON * specificGravity, 3) / 1.8);
    // The mass may turn down again far from real oils, so the first crossing counts.
    for (double t = lightest; t < heaviest; t += 10) {
      double next = Math.min(heaviest, t + 10);
      if (constants(t, specificGravity).molarMass() <= molarMass
          && constants(next, specificGravity).molarMass() > molarMass) {
        return Bisection.lastPassing(
            point -> constants(point, specificGravity).molarMass() <= molarMass, t, next, 45);
      }
    }
    throw new IllegalArgumentException(
        "no fraction has this molar mass at this gravity; check both, or give its boiling point");
  }

  private Constants constants(double boilingPoint, double specificGravity) {
    return this == TWU
        ? Twu.constants(boilingPoint, specificGravity)
        : KeslerLee.constants(boilingPoint, specificGravity);
  }
}
