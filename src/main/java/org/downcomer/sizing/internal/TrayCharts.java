package org.downcomer.sizing.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.downcomer.numerics.Vectors;

/**
 * The charts of sieve trays, as read off for DWSIM from Towler and Sinnott's Chemical Engineering
 * Design (2008). They are held at their edges.
 */
public final class TrayCharts {
  private static final double[] THICKNESSES = {0.2, 0.6, 0.8, 1.0, 1.2};
  private static final double[] COEFFICIENTS = {0.660, 0.685, 0.725, 0.782, 0.830};
  private static final double[] SLOPES = {0.00793, 0.00793, 0.00759, 0.00814, 0.00960};
  private static final double[] DEPTHS = {15, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120};
  private static final double[] WEEP_CONSTANTS = {
    27.4, 28.3, 29.1, 29.65, 30.05, 30.35, 30.6, 30.75, 30.9, 31.05, 31.15, 31.25
  };
  private static final double[] FLOODING = {0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95};
  private static final double[] LN_PARAMETERS = logarithms(0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5);
  private static final double[][] LN_ENTRAINMENT = {
    logarithms(.0030, .0026, .0019, .0015, .0010, .0008, .0005),
        logarithms(.0155, .0112, .0060, .0035, .0020, .0013, .0008),
        logarithms(.0629, .0350, .0144, .0070, .0032, .0019, .0010),
        logarithms(.0950, .0608, .0249, .0116, .0047, .0026, .0011),
    logarithms(.1765, .1087, .0404, .0189, .0074, .0039, .0014),
        logarithms(.2500, .1788, .0716, .0303, .0112, .0056, .0018),
        logarithms(.3800, .2792, .1200, .0480, .0169, .0079, .0025),
        logarithms(.5300, .4987, .2426, .1000, .0290, .0130, .0040)
  };

  private TrayCharts() {}

  private static double[] logarithms(double... values) {
    return DoubleStream.of(values).map(Math::log).toArray();
  }

  /**
   * Liebson et al. (1957), from the deck's thickness over the holes' diameter, and their share of
   * the active area.
   */
  public static double orificeCoefficient(double thickness, double holeArea) {
    return Vectors.interpolate(THICKNESSES, COEFFICIENTS, thickness)
        + Vectors.interpolate(THICKNESSES, SLOPES, thickness) * (100 * holeArea - 3);
  }

  /** Eduljee's (1959) K2, from the liquid's depth in m. */
  public static double weepConstant(double depth) {
    return Vectors.interpolate(DEPTHS, WEEP_CONSTANTS, 1000 * depth);
  }

  /** Fair's (1961) share of the gross liquid flow, at a share of flooding. */
  public static double entrainment(double flowParameter, double flooding) {
    return Math.exp(
        Vectors.interpolate(
            FLOODING,
            Arrays.stream(LN_ENTRAINMENT)
                .mapToDouble(
                    row -> Vectors.interpolate(LN_PARAMETERS, row, Math.log(flowParameter)))
                .toArray(),
            flooding));
  }
}
