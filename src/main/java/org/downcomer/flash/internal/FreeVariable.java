package org.downcomer.flash.internal;

import org.downcomer.fluid.internal.PhaseProperties;

/** The one of T and P that a saturation point is sought in, by Newton's method on its logarithm. */
final class FreeVariable {
  /** The longest steps in ln T and in ln P. */
  private static final double LN_T_STEP = 0.1;

  private static final double LN_P_STEP = 10;

  private final boolean isTemperature;
  private final double held;
  private double logarithm;

  FreeVariable(Saturation.Given given, double held) {
    isTemperature = given == Saturation.Given.PRESSURE;
    this.held = held;
  }

  /** Starts from nothing, for a composition. */
  void restart(Feed feed, double[] x) {
    logarithm = Math.log(isTemperature ? 0.65 * feed.meanCriticalTemperature(x) : 1e5);
  }

  boolean isTemperature() {
    return isTemperature;
  }

  double temperature() {
    return isTemperature ? Math.exp(logarithm) : held;
  }

  double pressure() {
    return isTemperature ? held : Math.exp(logarithm);
  }

  /** d ln K_i by this logarithm. */
  double slope(int i, PhaseProperties liquid, PhaseProperties vapor) {
    return isTemperature
        ? liquid.temperature() * (liquid.lnPhiT()[i] - vapor.lnPhiT()[i])
        : liquid.pressure() * (liquid.lnPhiP()[i] - vapor.lnPhiP()[i]);
  }

  /**
   * Moves toward a zero of a weighted sum of ln K. Returns false if its slope has the wrong sign.
   */
  boolean step(double excess, double[] weights, PhaseProperties liquid, PhaseProperties vapor) {
    double slope = 0;
    for (int i = 0; i < weights.length; i++) {
      slope += weights[i] * slope(i, liquid, vapor);
    }
    return step(excess, slope);
  }

  /** The same for a given slope. */
  boolean step(double excess, double slope) {
    double longest = isTemperature ? LN_T_STEP : LN_P_STEP;
    logarithm -= Math.max(-longest, Math.min(longest, excess / slope));
    return Double.isFinite(logarithm) && (isTemperature ? slope > 0 : slope < 0);
  }
}
