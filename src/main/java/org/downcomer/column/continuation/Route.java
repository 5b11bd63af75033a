package org.downcomer.column.continuation;

import java.util.List;
import org.downcomer.column.SolverOptions;

/**
 * The ways to a solution, in the order in which they are tried. All but the warm start and the
 * direct attempt solve an easier column and walk it to the real one. The early ones stay near the
 * estimate.
 */
public enum Route {
  /** Newton's method from a given profile. */
  WARM_START,

  /** For a petroleum tower that its feed heats: the start that linked towers have. */
  OIL_TOWER,
  /** Next to a product's critical pressure, where a direct attempt is slow at best. */
  CRITICAL_APPROACH,

  /** Newton's method from the estimate. */
  DIRECT,

  /**
   * For a wet oil: more water. Free water fills the trays one by one, which a walk from a dry
   * column is slow to follow.
   */
  MORE_WATER,
  /**
   * For a polar column: a smaller distillate, since a sharp cut leaves the place of its front open.
   */
  SMALLER_DISTILLATE,
  /** For a long column: solve a short one, and double it. */
  STAGE_DOUBLING,

  /** For a near-critical column: its own specs at a low pressure. */
  OWN_SPECS_AT_LOW_PRESSURE,

  /** For a near-critical column: a reflux ratio and a product rate at a low pressure. */
  FLOW_SPECS_AT_LOW_PRESSURE,

  /** A reflux ratio and a product rate in place of the column's specs. */
  FLOW_SPECS,

  /** For a mole fraction, which has two roots: the estimate aimed at the less usual one. */
  OTHER_ROOT,

  /** Flow specs on inefficient stages, whose profile is smooth. */
  LOW_EFFICIENCY,

  /**
   * Every stage fed alike, which needs no estimate: for cold oils and light gases that upset one.
   */
  SPREAD_FEED,
  /**
   * For free side draws, and for a fraction spec near the critical point: many sets of flows, and
   * from the best of them downhill on the specs' misses.
   */
  FLOW_SEARCH,
  /** A grid of reflux ratios and product splits, since a spec may be met on one branch only. */
  FLOW_GRID;

  /** The routes that the options allow. */
  public static List<Route> allowedBy(SolverOptions options) {
    return options.continuation() ? List.of(values()) : List.of(WARM_START, DIRECT);
  }
}
