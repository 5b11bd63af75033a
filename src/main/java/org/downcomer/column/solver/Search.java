package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.CalculationException;
import org.jspecify.annotations.Nullable;

/** Looks for a column's solution: from a given start, then directly, then by detours. */
final class Search {
  final Workbench bench;

  /** Columns that the detours solved at the real conditions, on other specs. */
  final List<State> anchors = new ArrayList<>();

  /** The solution, or else where the direct attempt ended. */
  State state;

  Search(Workbench bench) {
    this.bench = bench;
    state = new State(bench.layout);
  }

  /** Solves a variant of a column in at most the given steps. */
  static Optional<Search> side(
      Column column, SolverOptions options, Journal journal, int steps, boolean mayShorten) {
    int limit = journal.narrow(steps);
    try {
      Search search = new Search(Workbench.of(column, options, journal));
      return search.run(null, mayShorten) ? Optional.of(search) : Optional.empty();
    } catch (CalculationException noSuchFeed) {
      return Optional.empty();
    } finally {
      journal.restore(limit);
    }
  }

  boolean run(@Nullable State start, boolean mayShorten) {
    if (start != null && warm(start)) {
      return true;
    }
    if (bench.journal.isSpent()) {
      return false;
    }
    AutomaticEstimate estimate = new AutomaticEstimate(bench, bench.layout.specs);
    Adjusting adjusting = Adjusting.EVERYWHERE;
    boolean poling = bench.options.estimate() == SolverOptions.Estimate.POLING;
    if (poling) {
      state = PolingEstimate.of(bench, bench.feeds);
    } else {
      estimate.sweep(bench.feeds, AutomaticEstimate.MAX_SWEEPS);
      // True near-critical roots fail the limits, so adjustment would undo the refinement.
      boolean refined = bench.options.nearCriticalStart() && estimate.refineNearCriticalStages();
      adjusting = refined ? Adjusting.OFF : Adjusting.WHERE_ALIKE;
      state.copyFrom(estimate.state);
    }
    if (bench.journal.endLeg(Method.DIRECT, bench.solve(state, bench.goal, adjusting))) {
      return true;
    }
    if (!bench.options.continuation() || bench.journal.isSpent()) {
      return false;
    }
    StageGrowth growth = new StageGrowth(bench);
    if (mayShorten && growth.solve()) {
      state = growth.state;
      return true;
    }
    if (poling) {
      estimate.sweep(bench.feeds, AutomaticEstimate.MAX_SWEEPS);
    }
    Detours detours = new Detours(bench);
    if (detours.solve(estimate)) {
      state = detours.state;
      return true;
    }
    anchors.addAll(detours.anchors);
    return false;
  }

  private boolean warm(State start) {
    state = start;
    WarmStart.completeDraws(state, bench.layout, bench.actual);
    if (state.isSound()) {
      bench.balances.close(bench.actual.feed, state);
    }
    return bench.journal.endLeg(Method.WARM_START, bench.solve(state, bench.goal, Adjusting.OFF));
  }
}
