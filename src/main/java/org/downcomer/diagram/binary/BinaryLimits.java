package org.downcomer.diagram.binary;

import java.util.OptionalDouble;
import org.downcomer.numerics.Require;

/** The region of temperature and pressure in which a binary diagram is traced and classified. */
public final class BinaryLimits {
  /** Up to 200 MPa, and down to 30 K or 0.3 of the lower critical temperature if that is less. */
  public static final BinaryLimits DEFAULT = new BinaryLimits(OptionalDouble.empty(), 200e6);

  private final OptionalDouble lowestTemperature;
  private final double highestPressure;

  private BinaryLimits(OptionalDouble lowestTemperature, double highestPressure) {
    this.lowestTemperature = lowestTemperature;
    this.highestPressure = highestPressure;
  }

  /** A copy that ends at a temperature in K. */
  public BinaryLimits withLowestTemperature(double temperature) {
    Require.positive("the lowest temperature", temperature);
    return new BinaryLimits(OptionalDouble.of(temperature), highestPressure);
  }

  /** A copy that ends at a pressure in Pa, which is where a liquid-liquid line is looked for. */
  public BinaryLimits withHighestPressure(double pressure) {
    return new BinaryLimits(lowestTemperature, Require.positive("the highest pressure", pressure));
  }

  OptionalDouble lowestTemperature() {
    return lowestTemperature;
  }

  double highestPressure() {
    return highestPressure;
  }
}
