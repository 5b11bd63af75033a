package org.downcomer.column;

/** What a figure measures, and so its SI unit. Later releases may add to these. */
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
  DUTY,
  /** In m3/s of liquid at 60 F. */
  STANDARD_FLOW,
  /** In K. */
  TEMPERATURE_DIFFERENCE,
  /** In Pa, and never shown as a gauge pressure. */
  VAPOR_PRESSURE
}
