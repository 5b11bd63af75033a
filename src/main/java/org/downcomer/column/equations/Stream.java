package org.downcomer.column.equations;

import org.downcomer.numerics.staged.BorderEntries;

/**
 * A flow out of a stage: one phase that goes on to the next stage, or a draw in a ratio to it.
 *
 * @param stage counted from 0, as everywhere in this package
 * @param draw the index of the draw, or -1 for the flow that goes on
 * @param takesBypass whether what feeds send past the top or the bottom joins it
 */
public record Stream(String name, int stage, boolean liquid, int draw, boolean takesBypass) {
  private static final int HEAVY = -2;

  /** All that a {@link HeavyDraw} takes. It may only be a link's source. */
  public static Stream heavyOf(String name, int stage) {
    return new Stream(name, stage, true, HEAVY, false);
  }

  public boolean isHeavy() {
    return draw == HEAVY;
  }

  public static Stream liquidOf(int stage) {
    return new Stream("", stage, true, -1, false);
  }

  public static Stream vaporOf(int stage) {
    return new Stream("", stage, false, -1, false);
  }

  /** Adds to a border row a slope by the logarithm of one component's flow in this stream. */
  void addSlope(BorderEntries row, int component, int components, double slope) {
    if (liquid) {
      row.addZ(stage, component, slope);
    } else {
      row.addU(stage, component, slope);
      row.addU(stage, components + 1, slope);
    }
    if (draw >= 0) {
      row.addBorder(draw, slope);
    }
  }
}
