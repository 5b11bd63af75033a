package org.downcomer.column;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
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
    List<Route> routes = Route.allowedBy(options);
    Solution solution = Strategy.solve(layout, options, routes, start);
    ResultAssembly assembly = new ResultAssembly(column, solution);
    ColumnResult result = assembly.result(options.tolerance());
    State reached = solution.state();
    if (reached == null
        || solution.diagnosis() != null
        || result.failure().isEmpty()
        || !assembly.hasSecondLiquid()) {
      return result;
    }
    solution = Strategy.resumeWithTwoLiquids(solution, reached, options, routes);
    return new ResultAssembly(column, solution).result(options.tolerance());
  }
}
