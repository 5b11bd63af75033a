package org.downcomer.critical.internal;

import org.downcomer.numerics.CurvePoint;

/** A temperature in K, a pressure in Pa and a molar volume in m3/mol. */
public record State(double temperature, double pressure, double volume) {
  /** The state at a point of a {@link SpinodalWalk}. */
  static State of(Mixture mixture, CurvePoint point) {
    double temperature = Math.exp(point.x(SpinodalWalk.LN_T));
    double volume = mixture.volume(point.x(SpinodalWalk.DILUTION));
    return new State(temperature, mixture.pressure(temperature, volume), volume);
  }
}
