package org.downcomer.column;

/** What stage 1 of a column is. */
public enum Condenser {
  /** Condenses everything; the distillate is liquid. It takes one spec. */
  TOTAL,
  /** Condenses the reflux only; the distillate is vapor. It takes one spec. */
  PARTIAL,
  /** Gives both a liquid distillate and a vapor distillate. It takes two specs. */
  MIXED,
  /** An ordinary stage, whose vapor is the distillate. */
  NONE
}
