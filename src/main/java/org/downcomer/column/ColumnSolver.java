package org.downcomer.column;

import java.util.Optional;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Strategy;

/** Solves columns. It keeps no state, so any number of threads may use it at once. */
public final class ColumnSolver {
  private ColumnSolver() {}

  /** Solves from a cold start with the default options. */
  public static ColumnResult solve(Column column) {
    return solve(column, SolverOptions.defaults());
  }

  /** Solves with the given options. A column that has no solution gives a failed result. */
  public static ColumnResult solve(Column column, SolverOptions options) {
    ColumnLayout layout = new ColumnLayout(column);
    Optional<Profile> profile = options.start();
    State start = profile.isPresent() ? ProfileFit.state(profile.get(), layout) : null;
    return ResultAssembly.of(
        column,
        Strategy.solve(layout, options, Route.allowedBy(options), start),
        options.tolerance());
  }
}
