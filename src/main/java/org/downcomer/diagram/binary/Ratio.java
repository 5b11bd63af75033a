package org.downcomer.diagram.binary;

/**
 * A binary composition as ln(z1 / z0). Unlike a mole fraction it resolves phases that are nearly
 * pure, even beyond the range of a double.
 */
final class Ratio {
  /** From here outward a phase is pure for every purpose but the fugacity of its trace. */
  static final double PURE = 16;

  private Ratio() {}

  static double[] fractions(double ratio) {
    double trace = Math.exp(-Math.abs(ratio));
    double major = 1 / (1 + trace);
    return ratio < 0 ? new double[] {major, trace * major} : new double[] {trace * major, major};
  }

  /** The sign of the ratio near a pure component. */
  static int side(int component) {
    return 2 * component - 1;
  }

  /** z0 z1, the change of a mole fraction with the ratio. */
  static double spread(double ratio) {
    double trace = Math.exp(-Math.abs(ratio));
    return trace / ((1 + trace) * (1 + trace));
  }

  /** A step of 0.02 in mole fraction, or less where a component is dilute. */
  static double stepLimit(double ratio) {
    return Math.min(0.02 / spread(ratio), 0.1 + 0.15 * Math.abs(ratio));
  }
}
