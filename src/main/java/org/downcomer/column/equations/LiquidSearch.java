package org.downcomer.column.equations;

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
    return network.isPolar() || !network.heavyDraws.isEmpty() ? SAMPLED : NONE;
  }
}
