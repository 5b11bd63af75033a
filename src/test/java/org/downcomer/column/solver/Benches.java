package org.downcomer.column.solver;

import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;

/** Sets up the solver's workspaces for tests and benchmarks of its parts. */
final class Benches {
  private Benches() {}

  static Workbench of(Column column) {
    SolverOptions options = SolverOptions.defaults();
    return Workbench.of(column, options, new Journal(options.maxIterations(), new Layout(column)));
  }

  static State estimate(Workbench bench) {
    AutomaticEstimate estimate = new AutomaticEstimate(bench, bench.layout.specs);
    estimate.sweep(bench.feeds, AutomaticEstimate.MAX_SWEEPS);
    return estimate.state;
  }
}
