package org.downcomer.stability;

/**
 * The two phases that an {@link Expansion} predicts without iteration. The error is of the order of
 * delta, so it is useful only close to a critical point.
 */
public final class ExplicitSplit {
  private final double beta;
  private final double delta;
  private final double[] lnK;

  ExplicitSplit(double beta, double delta, double[] lnK) {
    this.beta = beta;
    this.delta = delta;
    this.lnK = lnK;
  }

  /** The fraction of the phase in the direction of u: the one with larger molecules. */
  public double beta() {
    return beta;
  }

  /** The positive distance between the phases along u. */
  public double delta() {
    return delta;
  }

  /** The logarithms of that phase's mole fractions over the other's (Michelsen's eq. 50). */
  public double[] lnK() {
    return lnK.clone();
  }
}
