package org.downcomer.fluid;

/** What a root's isothermal compressibility makes of it (Poling et al. 1981, eqs. 3 and 4). */
public enum RootClass {
  /** Stiff enough to give liquid properties. */
  LIQUID,
  /** Near enough to an ideal gas's 1/P to give vapor properties. */
  VAPOR,
  /** Neither: so near a limit of mechanical stability, or so dense, that derivatives mislead. */
  SPURIOUS
}
