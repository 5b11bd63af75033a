package org.downcomer.fluid.internal;

/** The conditions at which liquid volumes are traded: 60 F. */
public final class StandardLiquid {
  /** In K. */
  public static final double TEMPERATURE = 519.67 / 1.8;

  /** Water's density there, in kg/m3. */
  public static final double WATER_DENSITY = 999.016;

  private StandardLiquid() {}
}
