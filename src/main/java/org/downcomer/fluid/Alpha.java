package org.downcomer.fluid;

/** How attraction falls with temperature: the slope m in sqrt(alpha) = 1 + m (1 - sqrt(Tr)). */
public enum Alpha {
  /** Soave (1972). */
  SOAVE,
  /** Graboski and Daubert (1978), with their exponential form (1979) for hydrogen. */
  GRABOSKI_DAUBERT,
  /** Peng and Robinson (1976). */
  PENG_ROBINSON,
  /** Peng and Robinson (1978), which differs from 1976 above an acentric factor of 0.491. */
  PENG_ROBINSON_78;

  double slope(double omega) {
    if (this == SOAVE) {
      return 0.48 + omega * (1.574 - 0.176 * omega);
    }
    if (this == GRABOSKI_DAUBERT) {
      return 0.48508 + omega * (1.55171 - 0.15613 * omega);
    }
    if (this == PENG_ROBINSON_78 && omega > 0.491) {
      return 0.379642 + omega * (1.48503 + omega * (-0.164423 + 0.016666 * omega));
    }
    return 0.37464 + omega * (1.54226 - 0.26992 * omega);
  }
}
