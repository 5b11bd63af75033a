package org.downcomer.column;

/** What a figure measures, and so its SI unit. */
public enum Measure {
  /** A ratio, share or count. */
  NUMBER,
  /** In K. */
  TEMPERATURE,
  /** In Pa. */
  PRESSURE,
  /** In mol/s. */
  MOLAR_FLOW,
  /** In kg/s. */
  MASS_FLOW,
  /** In W. */
  DUTY
}
