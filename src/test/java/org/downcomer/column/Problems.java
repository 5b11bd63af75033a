package org.downcomer.column;

import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.AutomaticEstimate;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;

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

  public static LoopProblem of(Flowsheet flowsheet) {
    SolverOptions options = SolverOptions.defaults();
    LoopLayout layout = new LoopLayout(flowsheet, true);
    return new LoopProblem(
        layout,
        options,
        new IterationLog(options.maxIterations(), layout.network),
        LiquidSearch.firstFor(layout.network));
  }
}
