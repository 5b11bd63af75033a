package org.downcomer.sizing.internal;

import static org.downcomer.sizing.internal.JetFlood.FOOT;

import org.downcomer.numerics.Vectors;

/**
 * The heads on a tray, in m of clear liquid. Sieve trays follow Towler and Sinnott (2008), section
 * 11.13. Velocities are in m/s, weir loads in m2/s and densities in kg/m3.
 */
public final class TrayHeads {

  private static final double[] DECKS = {
    0.074 * JetFlood.INCH, 0.104 * JetFlood.INCH, 0.134 * JetFlood.INCH
  };
  private static final double[] OPEN_BALLAST = {1.18, 0.95, 0.86};

  private TrayHeads() {}

  /** Francis's. */
  public static double crest(double weirLoad) {
    return 0.750 * Math.pow(weirLoad, 2.0 / 3);
  }

  public static double drySieve(
      double holeVelocity, double orificeCoefficient, double densityRatio) {
    return 0.051 * Math.pow(holeVelocity / orificeCoefficient, 2) * densityRatio;
  }

  public static double residual(double liquidDensity) {
    return 12.5 / liquidDensity;
  }

  public static double underApron(double velocity) {
    return 0.166 * velocity * velocity;
  }

  /** The hole velocity below which a sieve tray weeps. */
  public static double weepVelocity(double depth, double holeDiameter, double vaporDensity) {
    return (TrayCharts.weepConstant(depth) - 0.90 * (25.4 - 1000 * holeDiameter))
        / Math.sqrt(vaporDensity);
  }

  /**
   * A valve with four legs, by Klein (Chem. Eng., 3 May 1982, 81). The loss coefficients are in
   * inches and ft/s.
   *
   * @param weight of a valve, in kg for each m2 of it
   */
  public record KleinValve(double closed, double open, double weight) {
    /** Takes the valve's thickness times its density, and the deck's thickness. */
    public static KleinValve of(boolean venturi, double disc, double deck) {
      return venturi
          ? new KleinValve(3.077, 0.448, 1.45 * disc)
          : new KleinValve(6.154, 0.931 * Math.sqrt(DECKS[1] / deck), 1.34 * disc);
    }

    /** The hole velocity at which it lifts. */
    public double lifting(double vaporDensity) {
      return FOOT * Math.sqrt(1.3 * weight / JetFlood.INCH / (closed * vaporDensity));
    }

    /** The one from which it is fully open. */
    public double opened(double vaporDensity) {
      return lifting(vaporDensity) * Math.sqrt(closed / open);
    }

    public double dry(double holeVelocity, double vaporDensity, double liquidDensity) {
      double lifted =
          holeVelocity < opened(vaporDensity)
              ? closed * Math.pow(Math.min(holeVelocity, lifting(vaporDensity)), 2)
              : open * holeVelocity * holeVelocity;
      return JetFlood.INCH * vaporDensity / liquidDensity * lifted / (FOOT * FOOT);
    }
  }

  /**
   * The share of its depth that the froth on a valve tray weighs, from the F-factor on the active
   * area in Pa^0.5. It is DWSIM's fit to Klein's chart.
   */
  public static double aeration(double fFactor) {
    return 0.5
        + 0.48 * Math.exp(-1.4 * fFactor / (FOOT * Math.sqrt(JetFlood.POUND_PER_CUBIC_FOOT)));
  }

  /**
   * Of V-1 valves, by Glitsch's Bulletin 4900. It takes the valve's thickness times its density.
   */
  public static double dryBallast(
      double holeVelocity, double disc, double deck, double vaporDensity, double liquidDensity) {
    double z = Math.pow(holeVelocity / FOOT, 2) * vaporDensity / liquidDensity;
    return Math.max(
        1.35 * disc / liquidDensity + 0.20 * z * JetFlood.INCH,
        Vectors.interpolate(DECKS, OPEN_BALLAST, deck) * z * JetFlood.INCH);
  }

  public static double ballastCrest(double weirLoad) {
    return 0.4 * JetFlood.INCH * Math.pow(weirLoad / JetFlood.GALLONS_PER_INCH, 2.0 / 3);
  }

  public static double ballastTotal(double dry, double crest, double weirHeight) {
    return dry + crest + 0.4 * weirHeight;
  }

  /**
   * From the liquid's depth at the weir, the tray's whole head, and the velocity under the apron.
   */
  public static double ballastBackup(
      double depth, double total, double velocity, double vaporDensity, double liquidDensity) {
    return depth
        + (total + 0.65 * JetFlood.INCH * Math.pow(velocity / FOOT, 2))
            * liquidDensity
            / (liquidDensity - vaporDensity);
  }
}
