package org.downcomer.fluid.activity;

import org.downcomer.numerics.Require;

/**
 * The parameters of two components i and j. With s the series, NRTL's tau is s and its G is
 * exp(-alpha tau); UNIQUAC's tau and Wilson's Lambda are exp(s).
 *
 * @param forward s_ij
 * @param backward s_ji
 * @param alpha NRTL's non-randomness at 0 C
 * @param alphaSlope its change per K
 */
public record PairParameters(
    TemperatureSeries forward, TemperatureSeries backward, double alpha, double alphaSlope) {
  /** NRTL's usual non-randomness. */
  public static final double DEFAULT_ALPHA = 0.3;

  static final PairParameters NONE = of(TemperatureSeries.ZERO, TemperatureSeries.ZERO);

  /** Checks that the figures are finite. */
  public PairParameters {
    Require.finite("alpha", alpha + alphaSlope);
  }

  /** With the default alpha. */
  public static PairParameters of(TemperatureSeries forward, TemperatureSeries backward) {
    return new PairParameters(forward, backward, DEFAULT_ALPHA, 0);
  }

  /** The same with i and j exchanged. */
  public PairParameters reversed() {
    return new PairParameters(backward, forward, alpha, alphaSlope);
  }
}
