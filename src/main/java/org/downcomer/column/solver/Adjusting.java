package org.downcomer.column.solver;

/**
 * Where roots that fail their compressibility limits are adjusted. Each level withdraws further.
 */
enum Adjusting {
  /** On every stage, as in the paper. */
  EVERYWHERE(Double.POSITIVE_INFINITY),
  /**
   * Only where the two phases are becoming one: at high pressure true roots fail the limits too.
   */
  WHERE_ALIKE(2),
  OFF(0);

  /** A stage is adjusted if its vapor's reduced volume is under this many times its liquid's. */
  final double densityRatioLimit;

  Adjusting(double densityRatioLimit) {
    this.densityRatioLimit = densityRatioLimit;
  }

  Adjusting withdrawn() {
    return this == EVERYWHERE ? WHERE_ALIKE : OFF;
  }
}
