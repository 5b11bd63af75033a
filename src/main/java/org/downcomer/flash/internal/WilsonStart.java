package org.downcomer.flash.internal;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.fluid.internal.Wilson;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a point of a {@link SplitCurve} from nothing: Wilson's K values, a few substitutions, then
 * Newton's method. It is quick, but may fail near a critical point.
 */
final class WilsonStart {
  private static final int MAX_WILSON_STEPS = 100;
  private static final int MAX_SUBSTITUTIONS = 12;

  /** A smaller gap between the phases may be the trivial solution. */
  private static final double LEAST_GAP = 0.02;

  private final SplitCurve curve;
  private final CurveTracer tracer;
  private final Feed feed;
  private final Wilson wilson;
  private final PhaseProperties liquid;
  private final PhaseProperties vapor;
  private final double[] x;
  private final double[] y;

  /** d ln K_i by the logarithm of the free one of T and P. */
  private final double[] slopes;

  private int steps;

  WilsonStart(SplitCurve curve, CurveTracer tracer) {
    this.curve = curve;
    this.tracer = tracer;
    feed = curve.feed;
    wilson = new Wilson(feed.fluid);
    liquid = feed.model.newPhase();
    vapor = feed.model.newPhase();
    x = new double[feed.size];
    y = new double[feed.size];
    slopes = new double[feed.size];
  }

  /** The substitution and Newton steps of the last solve. */
  int steps() {
    return steps;
  }

  /** The point that Wilson's K values give, with ln T or ln P fixed. It has no volumes. */
  double[] estimate(int fixed, double value) {
    double[] point = new double[curve.unknowns()];
    point[curve.lnT] = Math.log(0.7 * feed.meanCriticalTemperature(feed.z));
    point[curve.lnP] = Math.log(1e5);
    point[fixed] = value;
    for (int count = 0; count < MAX_WILSON_STEPS; count++) {
      double temperature = Math.exp(point[curve.lnT]);
      for (int i = 0; i < feed.size; i++) {
        point[i] = wilson.lnK(i, temperature, point[curve.lnP]);
        slopes[i] = fixed == curve.lnP ? wilson.slope(i) / temperature : -1;
      }
      if (!(balance(point, fixed, (fixed == curve.lnP ? 0.3 : 8) / (1 + count / 8)) > 2e-3)) {
        break;
      }
    }
    return point;
  }

  /** The point with y as the vapor and ln T or ln P fixed; null on failure. */
  @Nullable CurvePoint solve(int fixed, double value) {
    double[] point = estimate(fixed, value);
    for (steps = 0; steps < MAX_SUBSTITUTIONS; steps++) {
      evaluate(point, Detail.THERMAL);
      if (!(vapor.lightness() > 1.1 * liquid.lightness())) {
        return null;
      }
      double change = 0;
      for (int i = 0; i < feed.size; i++) {
        double lnK = liquid.lnPhi()[i] - vapor.lnPhi()[i];
        change += (x[i] + y[i]) * Math.abs(lnK - point[i]);
        point[i] = lnK;
        slopes[i] =
            fixed == curve.lnP
                ? liquid.temperature() * (liquid.lnPhiT()[i] - vapor.lnPhiT()[i])
                : liquid.pressure() * (liquid.lnPhiP()[i] - vapor.lnPhiP()[i]);
      }
      // Over an ideal vapor the balance is linear in ln P, so a long step is safe.
      double longest = fixed == curve.lnP ? 0.1 : vapor.lightness() > 1e4 ? 30 : 1;
      change += balance(point, fixed, longest);
      // Substitution costs the components' count and Newton's method its cube.
      if (change < (feed.size > 12 ? 1e-7 : 0.01)) {
        break;
      }
    }
    evaluate(point, Detail.FUGACITY);
    point[curve.free] = Math.log(liquid.lightness() - 1);
    point[curve.gap] = Math.log(vapor.lightness() - 1) - point[curve.free];
    CurvePoint solved = point[curve.gap] > LEAST_GAP ? tracer.solve(point, fixed) : null;
    if (solved == null || !(solved.x(curve.gap) > LEAST_GAP)) {
      return null;
    }
    steps += solved.iterations();
    return solved;
  }

  private void evaluate(double[] point, Detail detail) {
    curve.compositions(point, x, y);
    double sumX = Vectors.sum(x);
    double sumY = Vectors.sum(y);
    for (int i = 0; i < feed.size; i++) {
      x[i] /= sumX;
      y[i] /= sumY;
    }
    double temperature = Math.exp(point[curve.lnT]);
    double pressure = Math.exp(point[curve.lnP]);
    liquid.evaluate(temperature, pressure, x, Root.LIQUID, detail);
    vapor.evaluate(temperature, pressure, y, Root.VAPOR, detail);
  }

  /** One Newton step on ln(sum y / sum x) in the free one of ln T and ln P. Returns its size. */
  private double balance(double[] point, int fixed, double longest) {
    curve.compositions(point, x, y);
    double sumX = Vectors.sum(x);
    double sumY = Vectors.sum(y);
    double slope = 0;
    for (int i = 0; i < feed.size; i++) {
      double vaporShare = (1 - curve.beta) * x[i] / feed.z[i] * (y[i] / sumY);
      double liquidShare = curve.beta * y[i] / feed.z[i] * (x[i] / sumX);
      slope += (vaporShare + liquidShare) * slopes[i];
    }
    double step = Math.max(-longest, Math.min(longest, -Math.log(sumY / sumX) / slope));
    point[fixed == curve.lnP ? curve.lnT : curve.lnP] += step;
    for (int i = 0; i < feed.size; i++) {
      point[i] += slopes[i] * step;
    }
    return Math.abs(step);
  }
}
