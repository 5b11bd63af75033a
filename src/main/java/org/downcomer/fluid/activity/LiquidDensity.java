package org.downcomer.fluid.activity;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.OptionalDouble;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.internal.StandardLiquid;

/** The saturated liquid's a / b^(1 + (1 - T/c)^d) in mol/m3, which is DIPPR's equation 105. */
record LiquidDensity(double a, double b, double c, double d) {
  /** The volume is held above this T/c, since its slope is infinite at 1. */
  private static final double HOTTEST = 0.95;

  /** Rackett's equation, with Yamada and Gunn's compressibility. */
  static LiquidDensity estimated(Component component) {
    double tc = component.criticalTemperature();
    double z = Math.max(0.15, 0.29056 - 0.08775 * component.acentricFactor());
    return new LiquidDensity(component.criticalPressure() / (GAS_CONSTANT * tc), z, tc, 2.0 / 7);
  }

  /**
   * Rackett's equation through a petroleum fraction's specific gravity; for another component, as
   * estimated.
   */
  static LiquidDensity of(Component component) {
    double tc = component.criticalTemperature();
    OptionalDouble volume = StandardLiquid.volumeOf(component);
    if (volume.isEmpty() || StandardLiquid.TEMPERATURE > HOTTEST * tc) {
      return estimated(component);
    }
    double a = component.criticalPressure() / (GAS_CONSTANT * tc);

    return new LiquidDensity(
        a,
        Math.pow(
            volume.getAsDouble() * a,
            1 / (1 + Math.pow(1 - StandardLiquid.TEMPERATURE / tc, 2.0 / 7))),
        tc,
        2.0 / 7);
  }

  /** In m3/mol. */
  double volume(double t) {
    return Math.pow(b, 1 + Math.pow(1 - Math.min(HOTTEST, t / c), d)) / a;
  }

  /** d ln v / dT. */
  double expansivity(double t) {
    return t / c > HOTTEST ? 0 : -Math.log(b) * d * Math.pow(1 - t / c, d - 1) / c;
  }
}
