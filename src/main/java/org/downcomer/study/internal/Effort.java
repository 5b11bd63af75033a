package org.downcomer.study.internal;

import org.downcomer.column.ColumnResult;
import org.downcomer.fluid.PhaseKind;

/**
 * The counts of one solve, as Table II of Poling et al. (1981) has them.
 *
 * @param estimateAdjustments those of the liquid and vapor adjustments that precede the first step
 */
public record Effort(
    int iterations, int estimateAdjustments, int liquidAdjustments, int vaporAdjustments) {

  public static Effort of(ColumnResult result) {
    int estimate = 0;
    int liquid = 0;
    for (ColumnResult.Adjustment adjustment : result.adjustments()) {
      estimate += adjustment.iteration() == 0 ? 1 : 0;
      liquid += adjustment.phase() == PhaseKind.LIQUID ? 1 : 0;
    }
    return new Effort(result.iterations(), estimate, liquid, result.adjustments().size() - liquid);
  }
}
