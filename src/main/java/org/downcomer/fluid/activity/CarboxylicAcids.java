package org.downcomer.fluid.activity;

import org.downcomer.fluid.Component;
import org.jspecify.annotations.Nullable;

/** The databank's carboxylic acids, whose vapor is largely dimers. */
final class CarboxylicAcids {
  private static final double PASCALS_PER_MMHG = 133.322387415;

  private CarboxylicAcids() {}

  /**
   * ln K in 1/Pa; null for any other component. Only the first three acids have constants of their
   * own. The bond is the same in all, so the others take those of butyric acid.
   */
  static @Nullable TemperatureSeries dimerization(Component component) {
    return switch (component.cas().orElse("")) {
      case "64-19-7" -> perMmHg(-10.4205, 3166); // acetic
      case "79-09-4" -> perMmHg(-10.843, 3316); // propionic
      case "107-92-6", // butyric
          "79-10-7", // acrylic
          "65-85-0", // benzoic
          "118-90-1", // o-toluic
          "99-94-5" // p-toluic
          ->
          perMmHg(-10.100, 3040);
      default -> null;
    };
  }

  /** From log10(K mmHg) = a + b/T. */
  private static TemperatureSeries perMmHg(double a, double b) {
    return TemperatureSeries.of(a * Math.log(10) - Math.log(PASCALS_PER_MMHG), b * Math.log(10));
  }
}
