package org.downcomer.column.continuation;

import java.util.Arrays;
import java.util.Optional;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;

/**
 * A column whose every stage gets an equal share of the whole feed, already split into a liquid and
 * a vapor. Each stage then holds those same two phases, so the solution is known whatever the
 * mixture.
 */
final class SpreadFeed {
  /** The vapor's share of the feed that is no permanent gas. */
  private static final double VAPOR_SHARE = 0.3;

  private static final double SMALL_DRAW = 0.01;

  private SpreadFeed() {}

  /**
   * Solved, and with the real pressures and efficiencies; empty if the feed has no two phases
   * there.
   */
  static Optional<Homotopy.Variant> of(ColumnProblem problem) {
    ColumnLayout layout = problem.layout;
    double total = Vectors.sum(layout.feed);
    double fraction = VAPOR_SHARE + (1 - VAPOR_SHARE) * layout.permanentGas() / total;
    FlashResult split;
    try {
      split =
          Flash.of(layout.fluid).firstAtPressure(layout.column.pressure(1), fraction, layout.feed);
    } catch (CalculationException supercritical) {
      return Optional.empty();
    }
    double[] y = split.phases().get(0).composition();
    double[] x = Vectors.normalized(layout.feed);
    for (int i = 0; i < x.length; i++) {
      y[i] = Math.max(y[i], 1e-100);
      x[i] = Math.max(1e-9 * x[i], x[i] - fraction * y[i]);
    }
    Conditions spread = problem.newConditions();
    State state = problem.newState();
    Arrays.fill(state.drawRatio, SMALL_DRAW);
    double share = total / layout.stages;
    for (int j = 0; j < layout.stages; j++) {
      for (int i = 0; i < x.length; i++) {
        spread.feed[j][i] = layout.feed[i] / layout.stages;
      }
      spread.heat[j] = share * split.enthalpy();
      state.temperature[j] = split.temperature();
      state.set(j, (1 - fraction) * share * (j + 1), x, fraction * share * (layout.stages - j), y);
    }
    if (layout.totalCondenser && !condense(layout, state, y)) {
      return Optional.empty();
    }
    Specifications held = problem.holdingFlowRatios(state);
    return problem.solve(state, spread, held, RootAdjustment.OFF)
        ? Optional.of(new Homotopy.Variant(state, spread, held))
        : Optional.empty();
  }

  private static boolean condense(ColumnLayout layout, State state, double[] vapor) {
    try {
      FlashResult bubble =
          Flash.of(layout.fluid).firstAtPressure(layout.column.pressure(1), 0, vapor);
      double reflux = state.liquidFlow(0);
      state.drawRatio[0] = state.vaporFlow(0) / reflux;
      state.temperature[0] = bubble.temperature();
      state.set(0, reflux, vapor, reflux, bubble.phases().get(0).composition());
      return true;
    } catch (CalculationException lightGas) {
      return false;
    }
  }
}
