package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.continuation.RouteSearch;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.Branches;
import org.downcomer.column.diagnosis.CondenserDiagnosis;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.diagnosis.FlashZoneDiagnosis;
import org.downcomer.column.diagnosis.NearestColumn;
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
  private static final int MOST_SOLUTIONS = 12;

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

  /**
   * The other solutions on the branches through a solution, and through each that is found there.
   */
  public static List<Solution> otherSolutions(Solution first, State solved, SearchContext context) {
    ColumnLayout layout = first.layout();
    SolverOptions options = context.options();
    ColumnProblem problem = new ColumnProblem(layout, first.feeds(), options, context.log());
    Branches branches = new Branches(problem, context.attempts(), List.of());
    List<State> states = new ArrayList<>(List.of(solved));
    List<Solution> others = new ArrayList<>();
    for (int s = 0; s < states.size() && states.size() < MOST_SOLUTIONS; s++) {
      for (int k = 0; k < layout.column.specs().size(); k++) {
        context.log().renew(1);
        for (State state : branches.through(k, states.get(s)).solutions(MOST_SOLUTIONS)) {
          if (states.stream().noneMatch(state::isNear)) {
            states.add(state);
            problem.evaluate(state, problem.conditions);
            others.add(
                new Solution(
                    layout,
                    first.feeds(),
                    context.log(),
                    context.attempts(),
                    state,
                    problem.duties(),
                    null));
          }
        }
      }
    }
    context.attempts().record(Method.SPEC_CONTINUATION, !others.isEmpty());
    return others;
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
    if (search.starved().isPresent()) {
      return withoutProfile(feeds, FlashZoneDiagnosis.at(search.starved().getAsInt() + 1));
    }
    if (!options.continuation() || log.isExhausted()) {
      return solution(problem, search.state(), unexplained());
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
    log.renew(1);
    Optional<NearestColumn> bySpecs = new SpecDiagnosis(problem, attempts, search.anchors()).find();
    return bySpecs.isPresent()
        ? solution(problem, bySpecs.get().state(), bySpecs.get().diagnosis())
        : solution(problem, search.state(), unexplained());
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

  private Diagnosis unexplained() {
    return unexplained(
        context,
        layout.network.degreesOfFreedom == 0
            ? "check the feeds' states and the duties"
            : "try a spec on "
                + (layout.hasCondenser() ? "the reflux ratio" : "the boilup ratio")
                + ", and read the wanted quantity off that");
  }

  /** Takes the cure for a search that no option has cut short. */
  static Diagnosis unexplained(SearchContext context, String otherwise) {
    String cure =
        context.log().isExhausted()
            ? "raise the iteration limit"
            : context.options().continuation() ? otherwise : "switch continuation on";
    return new Diagnosis(Cause.NOT_CONVERGED)
        .say("no solution was found in " + context.log().iterations() + " Newton steps; " + cure);
  }
}
