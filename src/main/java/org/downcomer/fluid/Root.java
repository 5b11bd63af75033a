package org.downcomer.fluid;

/** Which volume to take where the equation of state has several. A lone root answers all three. */
public enum Root {
  /** The smallest volume. */
  LIQUID,
  /** The largest volume. */
  VAPOR,
  /** The volume with the least Gibbs energy. */
  STABLE
}
