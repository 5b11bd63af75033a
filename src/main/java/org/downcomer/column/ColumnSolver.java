package org.downcomer.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.check.Ambiguity;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
import org.downcomer.column.solver.Strategy;
import org.downcomer.fluid.CalculationException;

/**
 * Solves columns and flowsheets. It keeps no state, so any number of threads may use it at once.
 */
public final class ColumnSolver {
  private static final int MOST_STEPS = 100_000;

  private ColumnSolver() {}

  /** Solves from a cold start with the default options. */
  public static ColumnResult solve(Column column) {
    return solve(column, SolverOptions.defaults());
  }

  /** Solves with the given options. A column that has no solution gives a failed result. */
  public static ColumnResult solve(Column column, SolverOptions options) {
    if (column.isPart()) {
      // This names what it lacks to stand alone.
      return solve(column.toBuilder().part(false).build(), options);
    }
    ColumnLayout layout = new ColumnLayout(column);
    Optional<Profile> profile = options.start();
    State start =
        profile.isPresent() && !profile.get().rows().isEmpty()
            ? ProfileFit.state(profile.get(), layout)
            : null;
    List<Route> routes = Route.allowedBy(options);
    Solution solution = Strategy.solve(layout, options, routes, start);
    ResultAssembly assembly = new ResultAssembly(column, solution);
    ColumnResult result = assembly.result(options.tolerance());
    State reached = solution.state();
    if (start == null && options.continuation() && result.converged() && isPastBestReflux(result)) {
      return atLeastReflux(
          result, new SearchContext(options, routes, solution.log(), solution.attempts()));
    }
    // A search that held every liquid together may have failed for that alone.
    boolean blind =
        LiquidSearch.firstFor(layout.network) == LiquidSearch.NONE
            && layout.equals(solution.layout())
            && !solution.log().isExhausted()
            && options.continuation();
    if (reached == null
        || (solution.diagnosis() != null && !blind)
        || result.failure().isEmpty()
        || !assembly.hasSecondLiquid()) {
      return result;
    }
    solution = Strategy.resumeWithTwoLiquids(solution, reached, options, routes);
    return new ResultAssembly(column, solution).result(options.tolerance());
  }

  /**
   * Whether an extractive column would get purer with less heat, as its reflux dilutes the solvent.
   */
  private static boolean isPastBestReflux(ColumnResult result) {
    if (!Ambiguity.isExtractiveOnPurities(result)) {
      return false;
    }
    try {
      return result.sensitivities().stream()
          .anyMatch(
              by -> Ambiguity.isPurerWithLessHeat(by.spec(), by.duty(result.column().stages())));
    } catch (CalculationException atTheFold) {
      return false;
    }
  }

  private static ColumnResult atLeastReflux(ColumnResult first, SearchContext context) {
    return otherSolutions(first, context).stream()
        .findFirst()
        .filter(other -> other.stage(1).liquidFlow() < first.stage(1).liquidFlow())
        .orElse(first);
  }

  /** Solves linked units from a cold start with the default options. */
  public static FlowsheetResult solve(Flowsheet flowsheet) {
    return solve(flowsheet, SolverOptions.defaults());
  }

  /**
   * Solves linked units. Those that a recycle joins are one Newton system, and the others follow in
   * order. The iteration limit is for all together.
   */
  public static FlowsheetResult solve(Flowsheet flowsheet, SolverOptions options) {
    return FlowsheetAssembly.solve(flowsheet, options);
  }

  /**
   * The other columns that meet a converged one's specs. Each spec in turn is left free, and the
   * columns that meet the others are followed round their folds. A solution that no such curve
   * leads to is not found.
   *
   * @return checked results, by rising reflux; none for a failed column
   */
  public static List<ColumnResult> otherSolutions(ColumnResult solved, SolverOptions options) {
    return otherSolutions(solved, contextFor(solved, options.withMaxIterations(MOST_STEPS)));
  }

  /** For a search that goes on from a result. */
  static SearchContext contextFor(ColumnResult solved, SolverOptions options) {
    return SearchContext.of(
        ((Results.Whole) solved).solution().layout().network, options, List.of());
  }

  static List<ColumnResult> otherSolutions(ColumnResult solved, SearchContext context) {
    Solution first = ((Results.Whole) solved).solution();
    State state = first.state();
    List<ColumnResult> others = new ArrayList<>();
    for (Solution other :
        state == null || !solved.converged()
            ? List.<Solution>of()
            : Strategy.otherSolutions(first, state, context)) {
      ColumnResult result =
          new ResultAssembly(solved.column(), other).result(context.options().tolerance());
      if (result.converged()) {
        others.add(result);
      }
    }
    others.sort(Comparator.comparingDouble(result -> result.stage(1).liquidFlow()));
    return List.copyOf(others);
  }
}
