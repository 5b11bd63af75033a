package org.downcomer.column;

/** Whether flows are in mol/s and shares by mole, or flows in kg/s and shares by mass. */
public enum Basis {
  MOLE,
  MASS
}
