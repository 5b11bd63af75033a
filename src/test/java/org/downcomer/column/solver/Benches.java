package org.downcomer.column.solver;

import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;

/** Sets up the solver's workspaces for tests and benchmarks of its parts. */
final class Benches {
  private Benches() {}

  static Workbench of(Column column) {
    Layout layout = new Layout(column);
    SolverOptions options = SolverOptions.defaults();
    Journal journal = new Journal(options.maxIterations(), layout);
    return new Workbench(layout, FlashedFeed.all(column, true), options, journal);
  }
}
