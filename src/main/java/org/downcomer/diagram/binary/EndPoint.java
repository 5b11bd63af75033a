package org.downcomer.diagram.binary;

/** A critical end point, where a critical phase coexists with a second phase. */
public final class EndPoint {
  /** Which end of a three-phase line the point is. With a distribution, line E has the LCEP. */
  public enum Kind {
    /** The upper end in temperature. */
    UCEP,
    /** The lower end in temperature. */
    LCEP
  }

  private final Kind kind;
  private final String line;
  private final BinaryPoint point;

  EndPoint(Kind kind, String line, BinaryPoint point) {
    this.kind = kind;
    this.line = line;
    this.point = point;
  }

  /** Upper or lower. */
  public Kind kind() {
    return kind;
  }

  /** The name of the critical line that ends here. */
  public String line() {
    return line;
  }

  /** In K. */
  public double temperature() {
    return point.temperature();
  }

  /** In Pa. */
  public double pressure() {
    return point.pressure();
  }

  /** The phase that is critical. */
  public BinaryPhase criticalPhase() {
    return point.phases().get(0);
  }

  /** The phase in equilibrium with it. */
  public BinaryPhase otherPhase() {
    return point.phases().get(1);
  }

  @Override
  public String toString() {
    return kind + " at " + point;
  }
}
