package org.downcomer.column.estimate;

import java.util.Arrays;
import java.util.List;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.numerics.Vectors;

/**
 * The estimate of a column without condenser and reboiler. Its feeds set its temperature, and
 * equilibrium sets its flows, so these are sweeps of the sum-rates method (Burningham and Otto
 * 1967) at one temperature.
 */
record AbsorberEstimate(
    ColumnProblem problem, Conditions conditions, SimpleModel model, FlowProfile flows) {
  private static final int SWEEPS = 4;
  private static final double LEAST_SHARE = 1e-3;
  private static final double LEAST_FIRST_SHARE = 0.02;
  private static final double TRACE = 1e-6;

  /** Takes a state at the feeds' mean temperature, and notes the stages whose phases are alike. */
  void fill(State state, List<FlashedFeed> feeds, boolean[] alike) {
    ColumnLayout layout = problem.layout;
    double total = Vectors.sum(layout.feed);
    double share = 0;
    for (FlashedFeed feed : feeds) {
      share += feed.state().vaporFraction() * Vectors.sum(feed.feed().flows()) / total;
    }
    share = Math.max(LEAST_FIRST_SHARE, Math.min(1 - LEAST_FIRST_SHARE, share));
    Arrays.fill(flows.vapor, share * total);
    Arrays.fill(flows.liquid, (1 - share) * total);

    boolean polar = layout.network.isPolar() && startLean(state, feeds);
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
      flows.impose(state);
      for (int j = 0; j < layout.stages; j++) {
        if (polar ? sweep % 2 == 0 : sweep == SWEEPS / 2) {
          alike[j] = !model.calibrate(j, state);
        }
        for (int i = 0; i < layout.components; i++) {
          problem.balances.stripping[j][i] = model.k[j][i] * flows.vapor[j] / flows.liquid[j];
        }
      }
      problem.balances.solve(conditions.feed, state);
      for (int j = 0; j < layout.stages; j++) {
        flows.liquid[j] = Math.max(LEAST_SHARE * total, state.liquidFlow(j));
        flows.vapor[j] = Math.max(LEAST_SHARE * total, state.vaporFlow(j));
      }
    }
  }

  /**
   * Fills the stages with the liquid that is fed, if there is one. A solute's K in a polar solvent
   * is nothing like an ideal one, from which the sweeps might end up inside the miscibility gap.
   */
  private boolean startLean(State state, List<FlashedFeed> feeds) {
    ColumnLayout layout = problem.layout;
    double[] lean = new double[layout.components];
    for (FlashedFeed feed : feeds) {
      double[] fed = Vectors.gather(feed.feed().flows(), layout.present);
      Vectors.addScaled(lean, 1 - feed.state().vaporFraction(), fed);
    }
    if (Vectors.sum(lean) < LEAST_SHARE * Vectors.sum(layout.feed)) {
      return false;
    }
    Vectors.addScaled(lean, TRACE, layout.feed);
    for (int j = 0; j < layout.stages; j++) {
      state.set(j, 1, lean, 1, state.vapor[j]);
    }
    return true;
  }
}
