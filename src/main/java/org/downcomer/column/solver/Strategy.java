package org.downcomer.column.solver;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.continuation.RouteSearch;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.CondenserDiagnosis;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.diagnosis.NearestColumn;
import org.downcomer.column.diagnosis.OperatingLimit;
import org.downcomer.column.diagnosis.PressureLimit;
import org.downcomer.column.diagnosis.SpecDiagnosis;
import org.downcomer.column.diagnosis.SpecRules;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.fluid.CalculationException;
import org.jspecify.annotations.Nullable;

/** The one automatic strategy: screen the specs, search for a solution, or else explain why not. */
public final class Strategy {
  private final ColumnLayout layout;
  private final SolverOptions options;
  private final SearchContext context;
  private final IterationLog log;
  private final AttemptLog attempts;

  private final LiquidSearch liquids;

  private Strategy(ColumnLayout layout, SearchContext context, LiquidSearch liquids) {
    this.layout = layout;
    this.context = context;
    this.liquids = liquids;
    options = context.options();
    log = context.log();
    attempts = context.attempts();
  }

  /** Solves a column by the given routes, from a given state if there is one. */
  public static Solution solve(
      ColumnLayout layout, SolverOptions options, List<Route> routes, @Nullable State start) {
    SearchContext context = SearchContext.of(layout.network, options, routes);
    return new Strategy(layout, context, LiquidSearch.firstFor(layout.network)).run(start);
  }

  /** Goes on from a solution in which the final check has found a second liquid. */
  public static Solution resumeWithTwoLiquids(
      Solution first, State state, SolverOptions options, List<Route> routes) {
    first.log().renew();
    SearchContext context = new SearchContext(options, routes, first.log(), first.attempts());
    return new Strategy(first.layout(), context, LiquidSearch.THOROUGH).run(state.copy());
  }

  private Solution run(@Nullable State start) {
    Diagnosis conflict = SpecRules.conflict(layout);
    if (conflict != null) {
      return withoutProfile(List.of(), conflict);
    }
    List<FlashedFeed> feeds;
    try {
      feeds = FlashedFeed.all(layout.column, options.nearCriticalStart());
    } catch (CalculationException e) {
      return withoutFeeds(String.valueOf(e.getMessage()));
    }
    ColumnProblem problem = new ColumnProblem(layout, feeds, options, log, liquids);
    RouteSearch search = new RouteSearch(problem, context);
    if (search.run(start)) {
      return new Solution(layout, feeds, log, attempts, search.state(), problem.duties(), null);
    }
    if (!options.continuation() || log.isExhausted()) {
      return solution(problem, search.state(), unexplained(search));
    }
    log.renew();
    attempts.beginGroup();
    Solution solution = explain(search);
    attempts.endGroup(
        solution.diagnosis() == null ? Method.SPEC_CONTINUATION : Method.DIAGNOSIS, true);
    return solution;
  }

  /** The search for a cause may still come upon the solution. */
  private Solution explain(RouteSearch search) {
    ColumnProblem problem = search.problem();
    Diagnosis lightGas = CondenserDiagnosis.of(layout, context);
    if (lightGas != null) {
      return solution(problem, search.state(), lightGas);
    }
    Optional<PressureLimit> found = PressureLimit.find(layout, context);
    if (found.isPresent()) {
      PressureLimit limit = found.get();
      return limit.isReached()
          ? solution(problem, limit.state(), null)
          : solution(limit.problem(), limit.state(), limit.diagnosis());
    }
    log.renew();
    Optional<NearestColumn> bySpecs = new SpecDiagnosis(problem, attempts, search.anchors()).find();
    return bySpecs.isPresent()
        ? solution(problem, bySpecs.get().state(), bySpecs.get().diagnosis())
        : solution(problem, search.state(), unexplained(search));
  }

  private Solution withoutFeeds(String cause) {
    if (options.continuation() && PressureLimit.mayExplainFeed(layout.column, options)) {
      log.renew();
      attempts.beginGroup();
      Optional<PressureLimit> found = PressureLimit.find(layout, context);
      attempts.endGroup(Method.DIAGNOSIS, true);
      if (found.isPresent()) {
        PressureLimit limit = found.get();
        return solution(limit.problem(), limit.state(), limit.diagnosis().say(" (" + cause + ")"));
      }
    }
    return withoutProfile(List.of(), new Diagnosis(Cause.FEED_STATE).say(cause));
  }

  private Solution solution(ColumnProblem problem, State state, @Nullable Diagnosis diagnosis) {
    double residual = problem.evaluate(state, problem.conditions).largestResidual();
    if (diagnosis != null && !(state.isSound() && Double.isFinite(residual))) {
      return withoutProfile(problem.feeds, diagnosis);
    }
    return new Solution(
        problem.layout, problem.feeds, log, attempts, state, problem.duties(), diagnosis);
  }

  private Solution withoutProfile(List<FlashedFeed> feeds, Diagnosis diagnosis) {
    return new Solution(layout, feeds, log, attempts, null, List.of(), diagnosis);
  }

  private Diagnosis unexplained(RouteSearch search) {
    String cure;
    if (log.isExhausted()) {
      cure = "raise the iteration limit";
    } else if (!options.continuation()) {
      cure = "switch continuation on";
    } else {
      ColumnProblem problem = search.problem();
      OperatingLimit limit = OperatingLimit.of(problem, search.state(), problem.conditions);
      if (limit.kind() == OperatingLimit.Kind.DRY_STAGE) {
        return limit
            .place(new Diagnosis(Cause.DRY_STAGE))
            .say("no solution was found, and in the last iteration " + limit.words())
            .say("; check the feeds' states and the duties");
      }
      cure = "try specs on the reflux ratio and the distillate rate, and read the others off that";
    }
    return new Diagnosis(Cause.NOT_CONVERGED)
        .say("no solution was found in " + log.iterations() + " Newton steps; " + cure);
  }
}
