package org.downcomer.column.equations;

/**
 * Where roots that fail their compressibility limits are adjusted. Each level withdraws further.
 */
public enum RootAdjustment {
  /** On every stage, as in the paper. */
  EVERYWHERE(Double.POSITIVE_INFINITY),
  /**
   * Only where the two phases are becoming one: at high pressure true roots fail the limits too.
   */
  WHERE_ALIKE(2),
  OFF(0);

  /** A stage is adjusted if its vapor's reduced volume is under this many times its liquid's. */
  public final double densityRatioLimit;

  RootAdjustment(double densityRatioLimit) {
    this.densityRatioLimit = densityRatioLimit;
  }

  public RootAdjustment withdrawn() {
    return this == EVERYWHERE ? WHERE_ALIKE : OFF;
  }
}
