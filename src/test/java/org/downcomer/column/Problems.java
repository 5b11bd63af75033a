package org.downcomer.column;

import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.AutomaticEstimate;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;

/** Sets up the solver's workspaces for tests and benchmarks of its parts. */
public final class Problems {
  private Problems() {}

  public static ColumnProblem of(Column column) {
    SolverOptions options = SolverOptions.defaults();
    return ColumnProblem.of(
        column,
        options,
        new IterationLog(options.maxIterations(), new ColumnLayout(column).network));
  }

  public static State estimate(ColumnProblem problem) {
    AutomaticEstimate estimate =
        new AutomaticEstimate(problem, problem.conditions, problem.layout.specs, false);
    estimate.sweep(problem.feeds, AutomaticEstimate.MAX_SWEEPS);
    return estimate.state;
  }
}
