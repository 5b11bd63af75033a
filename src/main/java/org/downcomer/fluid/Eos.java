package org.downcomer.fluid;

/** The cubic equations of state, P = R T / (v - b) - a / ((v + d1 b) (v + d2 b)). */
public enum Eos {
  /** Soave-Redlich-Kwong. */
  SRK(0.42748023354, 0.08664034997, 1, 0),
  /** Peng-Robinson. */
  PR(0.45723552892, 0.07779607390, 1 + Math.sqrt(2), 1 - Math.sqrt(2));

  private final double omegaA;
  private final double omegaB;
  final double delta1;
  final double delta2;

  Eos(double omegaA, double omegaB, double delta1, double delta2) {
    this.omegaA = omegaA;
    this.omegaB = omegaB;
    this.delta1 = delta1;
    this.delta2 = delta2;
  }

  /** The alpha function that was published with the equation. */
  public Alpha defaultAlpha() {
    return this == SRK ? Alpha.SOAVE : Alpha.PENG_ROBINSON;
  }

  /** A pure component's a at its critical point, over (R Tc)^2 / Pc. */
  public double omegaA() {
    return omegaA;
  }

  /** Its b over R Tc / Pc. */
  public double omegaB() {
    return omegaB;
  }

  /** d1 in the equation. */
  public double delta1() {
    return delta1;
  }

  /** d2 in the equation. */
  public double delta2() {
    return delta2;
  }

  /** A pure component's critical volume over its covolume. */
  double criticalVolumeRatio() {
    return (1 - (delta1 + delta2 - 1) * omegaB) / (3 * omegaB);
  }
}
