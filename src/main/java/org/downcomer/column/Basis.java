package org.downcomer.column;

/** What flows and shares count. Later releases may add to these. */
public enum Basis {
  /** Flows in mol/s. */
  MOLE,
  /** Flows in kg/s. */
  MASS,
  /** Flows in m3/s of liquid at 60 F, where volumes add. */
  VOLUME
}
