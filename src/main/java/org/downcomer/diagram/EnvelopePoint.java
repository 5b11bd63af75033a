package org.downcomer.diagram;

import org.downcomer.flash.internal.Boundary;

/** A point of an {@link Envelope} or of one of its lines. */
public final class EnvelopePoint {
  private final Boundary.Node node;

  EnvelopePoint(Boundary.Node node) {
    this.node = node;
  }

  /** In K. */
  public double temperature() {
    return node.temperature();
  }

  /** In Pa. */
  public double pressure() {
    return node.pressure();
  }

  /**
   * The fraction of the lighter phase: 1 at a dew point and 0 at a bubble point. A critical point
   * has the value of the points before it.
   */
  public double vaporFraction() {
    return node.vaporFraction();
  }

  /** Whether the two phases are the same here. */
  public boolean isCritical() {
    return node.critical();
  }

  @Override
  public String toString() {
    return temperature() + " K, " + pressure() + " Pa";
  }
}
