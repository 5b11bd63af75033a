package org.downcomer.petroleum;

import org.downcomer.fluid.Component;
import org.downcomer.fluid.internal.StandardLiquid;
import org.downcomer.numerics.Require;
import org.downcomer.petroleum.internal.KeslerLee;
import org.downcomer.petroleum.internal.OilBasis;

/** Converts to and from the specific gravity of an oil at 60 F, over water at 60 F. */
public final class Gravity {
  private Gravity() {}

  /** From degrees API. */
  public static double ofApi(double api) {
    return 141.5 / Require.positive("an API gravity plus 131.5", api + 131.5);
  }

  /** To degrees API. */
  public static double api(double specificGravity) {
    return 141.5 / specificGravity - 131.5;
  }

  /** From kg/m3 at 15 C, with the expansion of a crude oil as in ASTM D1250. */
  public static double ofDensity(double density) {
    double expansivity = 613.97 / Math.pow(Require.positive("a density", density), 2);
    return density
        * (1 - expansivity * (StandardLiquid.TEMPERATURE - 288.15))
        / StandardLiquid.WATER_DENSITY;
  }

  /**
   * Watson's characterization factor, for a boiling point in K: about 12.7 for paraffins and 10 for
   * aromatics.
   */
  public static double watson(double boilingPoint, double specificGravity) {
    return KeslerLee.watson(boilingPoint, specificGravity);
  }

  /**
   * That of any component with a molar mass. A gas counts as its liquid just below the critical
   * point.
   */
  public static double of(Component component) {
    return component
            .molarMass()
            .orElseThrow(() -> new IllegalArgumentException("a gravity needs a molar mass"))
        / (OilBasis.standardVolume(component) * StandardLiquid.WATER_DENSITY);
  }
}
