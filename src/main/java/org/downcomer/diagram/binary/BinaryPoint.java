package org.downcomer.diagram.binary;

import java.util.List;

/** A temperature and a pressure, with the phases that coexist there. */
public final class BinaryPoint {
  private final double temperature;
  private final double pressure;
  private final List<BinaryPhase> phases;

  BinaryPoint(double temperature, double pressure, List<BinaryPhase> phases) {
    this.temperature = temperature;
    this.pressure = pressure;
    this.phases = List.copyOf(phases);
  }

  /** In K. */
  public double temperature() {
    return temperature;
  }

  /** In Pa. Only an unstable critical point can have a negative one. */
  public double pressure() {
    return pressure;
  }

  /**
   * One phase on a critical line, two on a vapor-pressure curve or a tie line, and three on a
   * three-phase line. Along a line each phase keeps its place, the most closely packed first.
   */
  public List<BinaryPhase> phases() {
    return phases;
  }

  @Override
  public String toString() {
    return temperature + " K, " + pressure + " Pa";
  }
}
