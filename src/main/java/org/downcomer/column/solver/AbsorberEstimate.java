package org.downcomer.column.solver;

import java.util.Arrays;
import java.util.List;
import org.downcomer.numerics.Vectors;

/**
 * The estimate of a column without condenser and reboiler. Its feeds set its temperature, and
 * equilibrium sets its flows, so these are sweeps of the sum-rates method at one temperature.
 */
final class AbsorberEstimate {
  private static final int SWEEPS = 4;
  private static final double LEAST_SHARE = 1e-3;
  private static final double LEAST_FIRST_SHARE = 0.02;

  private AbsorberEstimate() {}

  static void fill(AutomaticEstimate estimate, Workbench bench, List<FlashedFeed> feeds) {
    Layout layout = bench.layout;
    State state = estimate.state;
    FlowProfile flows = estimate.flows;
    double total = Vectors.sum(layout.feed);
    double share = 0;
    for (FlashedFeed feed : feeds) {
      share += feed.state().vaporFraction() * Vectors.sum(feed.feed().flows()) / total;
    }
    share = Math.max(LEAST_FIRST_SHARE, Math.min(1 - LEAST_FIRST_SHARE, share));
    Arrays.fill(flows.vapor, share * total);
    Arrays.fill(flows.liquid, (1 - share) * total);
    estimate.fillUniformly(FlashedFeed.meanTemperature(feeds));
    for (int sweep = 0; sweep <= SWEEPS; sweep++) {
      flows.impose(state);
      for (int j = 0; j < layout.stages; j++) {
        if (sweep == SWEEPS / 2) {
          estimate.alike[j] = !bench.calibrate(estimate.model, j, state);
        }
        for (int i = 0; i < layout.components; i++) {
          bench.balances.stripping[j][i] =
              estimate.model.k[j][i] * flows.vapor[j] / flows.liquid[j];
        }
      }
      bench.balances.solve(bench.equations.conditions.feed, state);
      for (int j = 0; j < layout.stages; j++) {
        flows.liquid[j] = Math.max(LEAST_SHARE * total, state.liquidFlow(j));
        flows.vapor[j] = Math.max(LEAST_SHARE * total, state.vaporFlow(j));
      }
    }
  }
}
