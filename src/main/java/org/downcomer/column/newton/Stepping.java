package org.downcomer.column.newton;

/** How {@link Newton} turns a linearization into the next state. */
public enum Stepping {
  /** In logarithms, shortened as a whole, with the flows then taken from the balances. */
  THROUGH_BALANCES,

  /**
   * As Naphtali and Sandholm (1971) and Poling et al. (1981) step: in the flows themselves, each
   * unknown limited on its own, and with no line search. It suits an estimate whose balances are
   * far from closed, since closing them would throw its flows away.
   */
  PLAIN
}
