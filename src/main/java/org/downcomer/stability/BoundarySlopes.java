package org.downcomer.stability;

/**
 * The lines of constant phase fraction next to a critical point. With beta and delta as in {@link
 * ExplicitSplit}, T - Tc = alphaT (1 - 2 beta) delta and P - Pc = alphaP (1 - 2 beta) delta
 * (Michelsen's eqs. 68 and 69). The line beta = 1/2 is quadratic in delta instead (eq. 70).
 */
public final class BoundarySlopes {
  private final double alphaT;
  private final double alphaP;
  private final double midlineT;
  private final double midlineP;

  BoundarySlopes(double alphaT, double alphaP, double midlineT, double midlineP) {
    this.alphaT = alphaT;
    this.alphaP = alphaP;
    this.midlineT = midlineT;
    this.midlineP = midlineP;
  }

  /** In K (eq. 49). */
  public double alphaT() {
    return alphaT;
  }

  /** In Pa (eq. 49). */
  public double alphaP() {
    return alphaP;
  }

  /** (T - Tc) / delta^2 on the line beta = 1/2, in K. */
  public double midlineT() {
    return midlineT;
  }

  /** (P - Pc) / delta^2 on the line beta = 1/2, in Pa. */
  public double midlineP() {
    return midlineP;
  }
}
