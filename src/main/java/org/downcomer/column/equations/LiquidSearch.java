package org.downcomer.column.equations;

import org.downcomer.fluid.Component;

/** How hard the stages look for a second liquid. The final check always looks thoroughly. */
public enum LiquidSearch {
  /** Every liquid is held together. */
  NONE,

  /** Each evaluation tests a few stages in full, and the others for the liquids found so far. */
  SAMPLED,

  /** Each evaluation tests every stage in full. */
  THOROUGH;

  /** Where to begin: hydrocarbons seldom split, so their columns are spared the search. */
  public static LiquidSearch firstFor(StageNetwork network) {
    boolean likely = !network.heavyDraws.isEmpty() || network.fluid.activityModel().isPresent();
    for (Component component : network.fluid.components()) {
      likely |= component.isPolar();
    }
    return likely ? SAMPLED : NONE;
  }
}
