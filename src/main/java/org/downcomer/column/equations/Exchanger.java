package org.downcomer.column.equations;

/**
 * What happens to a link's enthalpy on its way.
 *
 * @param pressure in Pa, at which a temperature or vapor fraction holds
 */
public record Exchanger(Kind kind, double value, double pressure) {
  /** What the value is. */
  public enum Kind {
    /** The heat taken up, in W. */
    DUTY,
    /** The outlet's, in K, taken for a liquid at the pressure of the stage that it enters. */
    LIQUID_TEMPERATURE,
    /** The outlet's, in K, in whatever phases it has there. */
    TEMPERATURE,
    /** The outlet's. */
    VAPOR_FRACTION
  }

  public static Exchanger ofDuty(double duty) {
    return new Exchanger(Kind.DUTY, duty, 0);
  }

  /** In W; 0 where the outlet's state is given. */
  public double duty() {
    return kind == Kind.DUTY ? value : 0;
  }
}
