package org.downcomer.input.field;

import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;

/** The temperatures and pressures that a case may hold. */
final class PhysicalRange {
  private static final double HOTTEST = 1e4;
  private static final double LOWEST_PRESSURE = 1e-5;
  private static final double HIGHEST_PRESSURE = 1e10;

  private PhysicalRange() {}

  /** Gives the quantity back, or throws an {@code IllegalArgumentException}. */
  static Quantity require(Quantity quantity) {
    double value = quantity.si();
    if (quantity.dimension() == Dimension.TEMPERATURE && (value < 1 || value > HOTTEST)) {
      throw new IllegalArgumentException("a temperature lies from 1 K to 10000 K");
    } else if (quantity.dimension() == Dimension.PRESSURE
        && (value < LOWEST_PRESSURE || value > HIGHEST_PRESSURE)) {
      throw new IllegalArgumentException(
          "a pressure lies above full vacuum: from 1e-5 Pa to 1e5 bar");
    }
    return quantity;
  }
}
