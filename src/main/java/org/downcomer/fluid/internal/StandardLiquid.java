package org.downcomer.fluid.internal;

import java.util.OptionalDouble;
import org.downcomer.fluid.Component;

/** The conditions at which liquid volumes are traded: 60 F. */
public final class StandardLiquid {
  /** In K. */
  public static final double TEMPERATURE = 519.67 / 1.8;

  /** Water's density there, in kg/m3. */
  public static final double WATER_DENSITY = 999.016;

  private StandardLiquid() {}

  /** In m3/mol, of a petroleum fraction with a molar mass; empty for any other component. */
  public static OptionalDouble volumeOf(Component component) {
    return component.specificGravity().isPresent() && component.molarMass().isPresent()
        ? OptionalDouble.of(
            component.molarMass().getAsDouble()
                / (component.specificGravity().getAsDouble() * WATER_DENSITY))
        : OptionalDouble.empty();
  }
}
