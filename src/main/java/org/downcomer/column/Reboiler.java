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
  TOTAL
}
