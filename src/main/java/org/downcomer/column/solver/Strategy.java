package org.downcomer.column.solver;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.CalculationException;
import org.jspecify.annotations.Nullable;

/** The one automatic strategy: screen the specs, search for a solution, or else explain why not. */
public final class Strategy {
  /** Phases whose reduced volumes are closer than this count as one. */
  public static final double LEAST_DENSITY_RATIO = 1.01;

  private final Layout layout;
  private final SolverOptions options;
  private final Journal journal;

  private Strategy(Layout layout, SolverOptions options) {
    this.layout = layout;
    this.options = options;
    journal = new Journal(options.maxIterations(), layout);
  }

  /** Solves a column, from a given state if there is one. */
  public static Solution solve(Layout layout, SolverOptions options, @Nullable State start) {
    return new Strategy(layout, options).run(start);
  }

  private Solution run(@Nullable State start) {
    Diagnosis conflict = SpecRules.conflict(layout);
    if (conflict != null) {
      return withoutProfile(conflict);
    }
    List<FlashedFeed> feeds;
    try {
      feeds = FlashedFeed.all(layout.column, options.nearCriticalStart());
    } catch (CalculationException e) {
      return withoutFeeds(String.valueOf(e.getMessage()));
    }
    Search search = new Search(new Workbench(layout, feeds, options, journal));
    if (search.run(start, true)) {
      return search.bench.evaluatedSolution(search.state, null);
    }
    if (!options.continuation() || journal.isExhausted()) {
      return search.bench.solution(search.state, unexplained(search));
    }
    journal.renew();
    journal.beginSilence();
    Solution solution = explain(search);
    journal.endSilence();
    journal.endLeg(
        solution.diagnosis() == null ? Method.SPEC_CONTINUATION : Method.DIAGNOSIS, true);
    return solution;
  }

  /** The search for a cause may still come upon the solution. */
  private Solution explain(Search search) {
    Workbench bench = search.bench;
    Diagnosis lightGas = CondenserDiagnosis.of(layout, options, journal);
    if (lightGas != null) {
      return bench.solution(search.state, lightGas);
    }
    Optional<PressureLimit> limit = PressureLimit.find(layout, options, journal);
    if (limit.isPresent()) {
      return limit.get().isReached()
          ? bench.solution(limit.get().state, null)
          : limit.get().solution("");
    }
    journal.renew();
    Optional<Finding> bySpecs = new SpecDiagnosis(bench, search.anchors).find();
    return bySpecs.isPresent()
        ? bench.solution(bySpecs.get().state(), bySpecs.get().diagnosis())
        : bench.solution(search.state, unexplained(search));
  }

  private Solution withoutFeeds(String cause) {
    if (options.continuation() && PressureLimit.mayExplainFeed(layout.column, options)) {
      journal.renew();
      journal.beginSilence();
      Optional<PressureLimit> limit = PressureLimit.find(layout, options, journal);
      journal.endSilence();
      journal.endLeg(Method.DIAGNOSIS, true);
      if (limit.isPresent()) {
        return limit.get().solution(" (" + cause + ")");
      }
    }
    return withoutProfile(new Diagnosis(Cause.FEED_STATE).say(cause));
  }

  private Solution withoutProfile(Diagnosis diagnosis) {
    return new Solution(layout, List.of(), journal, null, List.of(), diagnosis);
  }

  private Diagnosis unexplained(Search search) {
    String cure;
    if (journal.isExhausted()) {
      cure = "raise the iteration limit";
    } else if (!options.continuation()) {
      cure = "switch continuation on";
    } else {
      Bottleneck bottleneck = Bottleneck.of(search.bench, search.state);
      if (bottleneck.kind() == Bottleneck.Kind.DRY_STAGE) {
        return bottleneck
            .place(new Diagnosis(Cause.DRY_STAGE))
            .say("no solution was found, and in the last iteration " + bottleneck.words())
            .say("; check the feeds' states and the duties");
      }
      cure = "try specs on the reflux ratio and the distillate rate, and read the others off that";
    }
    return new Diagnosis(Cause.NOT_CONVERGED)
        .say("no solution was found in " + journal.iterations() + " Newton steps; " + cure);
  }
}
