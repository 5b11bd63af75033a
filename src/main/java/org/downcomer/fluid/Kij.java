package org.downcomer.fluid;

import org.downcomer.fluid.activity.TemperatureSeries;

/**
 * The interaction parameter of two components in a cubic equation of state. It may change with
 * temperature, and with how much of the second component there is: it runs in a straight line from
 * one value where that is a trace to another where that is the solvent (Kabadi and Danner 1985). So
 * water can dissolve in an oil by one figure, and the oil in water by another.
 *
 * @param value where the second component is a trace
 * @param inSecond where the phase is nearly all second component
 */
public record Kij(TemperatureSeries value, TemperatureSeries inSecond) {
  /** A constant. */
  public static Kij of(double value) {
    return of(TemperatureSeries.of(value, 0));
  }

  /** The same at every composition. */
  public static Kij of(TemperatureSeries value) {
    return new Kij(value, value);
  }

  /** Whether it changes with the composition. */
  public boolean isAsymmetric() {
    return value.a() != inSecond.a()
        || value.b() != inSecond.b()
        || value.c() != inSecond.c()
        || value.d() != inSecond.d()
        || value.e() != inSecond.e();
  }

  /** Whether it changes with neither temperature nor composition. */
  public boolean isConstant() {
    return value.b() == 0 && value.c() == 0 && value.d() == 0 && value.e() == 0 && !isAsymmetric();
  }
}
