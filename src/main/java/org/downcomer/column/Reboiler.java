package org.downcomer.column;

/** What the last stage of a column is. */
public enum Reboiler {
  /** An equilibrium stage with a free duty. It takes one spec. */
  PARTIAL,
  /** An ordinary stage. */
  NONE
}
