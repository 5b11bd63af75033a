package org.downcomer.fluid.cubic;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.Component;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.activity.VaporPressure;
import org.downcomer.numerics.CubicRoots;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * A corresponding-states sqrt(a), plus c0 s^2 + c1 s^3 + c2 s^4 in s = 1 - sqrt(Tr) that makes the
 * equation meet a vapor pressure, after Mathias and Copeman (1983). The addition is zero above Tc,
 * and goes on straight below the coldest point of the fit.
 */
public final class FittedAttraction implements Attraction {
  private static final int TERMS = 3;
  // The fit's points run down from this Tr in these steps, while the pressure in Pa stays above
  // this.
  private static final double HOTTEST = 0.96;
  private static final double SPACING = 0.04;
  private static final double LEAST_PRESSURE = 10;
  private static final int MOST_POINTS = 19;

  /**
   * A correlation that misses ln Pc by more than this is trusted only up to this pressure in Pa.
   */
  private static final double CRITICAL_MISS = 0.06;

  private static final double TRUSTED_PRESSURE = 1.5e5;

  /** From this Tr up, the plain form then stands in for it. */
  private static final double WELL_PREDICTED = 0.85;

  private static final int MAX_STEPS = 20;

  private final Attraction plain;
  private final double inverseSqrtTc;
  private final double[] terms;
  private final double largestS;

  private FittedAttraction(Attraction plain, double tc, double[] terms, double largestS) {
    this.plain = plain;
    inverseSqrtTc = 1 / Math.sqrt(tc);
    this.terms = terms;
    this.largestS = largestS;
  }

  /** The plain one itself if too little of the vapor pressure's range can be met. */
  public static Attraction of(
      Attraction plain, Component component, Eos eos, VaporPressure measured) {
    double tc = component.criticalTemperature();
    double covolume = CubicModel.covolume(component, eos);
    double[][] normal = new double[TERMS][TERMS];
    double[] terms = new double[TERMS];
    double[] out = new double[3];
    double largestS = 0;
    int points = 0;
    boolean reachesCritical =
        Math.abs(measured.lnPressure(tc) - Math.log(component.criticalPressure())) < CRITICAL_MISS;
    for (int k = 0; k < MOST_POINTS; k++) {
      double reduced = HOTTEST - k * SPACING;
      double t = reduced * tc;
      double p = Math.exp(measured.lnPressure(t));
      boolean trusted =
          p > LEAST_PRESSURE
              && measured.wasFittedAt(t)
              && (reachesCritical || p < TRUSTED_PRESSURE);
      plain.evaluate(t, Math.sqrt(t), out);
      double scale = Math.sqrt(p) / (GAS_CONSTANT * t);
      double boiling =
          trusted
              ? boilingAttraction(
                  eos, out[0] * scale * out[0] * scale, covolume * p / (GAS_CONSTANT * t))
              : 0;
      if (boiling > 0 || reduced > WELL_PREDICTED) {
        // A change of sqrt(a) moves ln P in proportion to 1 / Tr.
        largestS = 1 - Math.sqrt(reduced);
        double square = largestS * largestS / reduced;
        double[] basis = {square, square * largestS, square * largestS * largestS};
        for (int row = 0; row < TERMS; row++) {
          Vectors.addScaled(normal[row], basis[row], basis);
        }
        Vectors.addScaled(
            terms, boiling > 0 ? (Math.sqrt(boiling) / scale - out[0]) / reduced : 0, basis);
        points += boiling > 0 ? 1 : 0;
      }
    }
    DenseLu lu = new DenseLu(TERMS);
    if (points < TERMS || !lu.factor(normal, TERMS)) {
      return plain;
    }
    lu.solve(terms);
    return new FittedAttraction(plain, tc, terms, largestS);
  }

  /**
   * The A = a P / (R T)^2 at which both roots have one fugacity at a given B; 0 if none is found.
   */
  private static double boilingAttraction(Eos eos, double start, double b) {
    double sum = eos.delta1() + eos.delta2();
    double product = eos.delta1() * eos.delta2();
    double a = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      double c2 = (sum - 1) * b - 1;
      double c1 = a + (product - sum) * b * b - sum * b;
      double c0 = -b * (a + product * b * (1 + b));
      double liquid = CubicRoots.smallest(c2, c1, c0, b, 1 + b);
      double vapor = CubicRoots.largest(c2, c1, c0, b, 1 + b);
      if (!(vapor > 1.01 * liquid)) {
        return 0;
      }
      double ratio =
          (liquid + eos.delta1() * b)
              * (vapor + eos.delta2() * b)
              / ((liquid + eos.delta2() * b) * (vapor + eos.delta1() * b));
      double next =
          (liquid - vapor - Math.log((liquid - b) / (vapor - b)))
              * b
              * (eos.delta1() - eos.delta2())
              / Math.log(ratio);
      if (Math.abs(next - a) < 1e-5 * a) {
        return next;
      }
      a = next;
    }
    return 0;
  }

  @Override
  public void evaluate(double temperature, double sqrtTemperature, double[] out) {
    plain.evaluate(temperature, sqrtTemperature, out);
    double s = 1 - sqrtTemperature * inverseSqrtTc;
    if (s <= 0) {
      return;
    }
    double u = Math.min(s, largestS);
    double slope = u * (2 * terms[0] + u * (3 * terms[1] + 4 * terms[2] * u));
    double curvature = s > largestS ? 0 : 2 * terms[0] + u * (6 * terms[1] + 12 * terms[2] * u);
    double byT = -0.5 * inverseSqrtTc / sqrtTemperature;
    out[0] += u * u * (terms[0] + u * (terms[1] + u * terms[2])) + slope * (s - u);
    out[1] += slope * byT;
    out[2] += (curvature * byT - 0.5 * slope / temperature) * byT;
  }
}
