package org.downcomer.column;

/** What the last stage of a column is. */
public enum Reboiler {
  /** An equilibrium stage with a free duty. It takes one spec. */
  PARTIAL,
  /** An ordinary stage. */
  NONE,

  /**
   * No equilibrium stage: boilup and bottoms both have the composition of the liquid from above,
   * and are taken at its bubble point. It takes one spec.
   */
  TOTAL,
  /** The same, but both leave as vapor at its dew point. */
  TOTAL_VAPOR;

  /** Whether it is one of the two that are no equilibrium stage. */
  public boolean isTotal() {
    return this == TOTAL || this == TOTAL_VAPOR;
  }
}
