package org.downcomer.column.solver;

import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.fluid.CalculationException;
import org.jspecify.annotations.Nullable;

/** The one automatic strategy. */
public final class Strategy {
  /** Phases whose reduced volumes are closer than this count as one. */
  public static final double LEAST_DENSITY_RATIO = 1.01;

  private static final int DIRECT_STEPS = 25;
  private static final int WALK_STEPS = 150;

  private final Workbench bench;
  private final Layout layout;
  private final Journal journal;
  private State state;

  private Strategy(Workbench bench) {
    this.bench = bench;
    layout = bench.layout;
    journal = bench.journal;
    state = new State(layout);
  }

  public static Solution solve(Layout layout, SolverOptions options, @Nullable State start) {
    Journal journal = new Journal(options.maxIterations());
    List<FlashedFeed> feeds;
    try {
      feeds = FlashedFeed.all(layout.column, options.nearCriticalStart());
    } catch (CalculationException e) {
      return new Solution(
          layout,
          List.of(),
          journal,
          null,
          List.of(),
          new Diagnosis(Cause.FEED_STATE).say(e.getMessage() + ""));
    }
    Strategy strategy = new Strategy(new Workbench(layout, feeds, options, journal));
    boolean ok = (start != null && strategy.warm(start)) || strategy.cold();
    return strategy.bench.solution(
        strategy.state, ok ? null : new Diagnosis(Cause.NOT_CONVERGED).say("no"));
  }

  private boolean warm(State start) {
    state = start;
    WarmStart.completeDraws(state, layout, bench.actual);
    return journal.endLeg(Method.WARM_START, newton(bench.goal, Adjusting.OFF));
  }

  private boolean newton(Goal goal, Adjusting adjusting) {
    return bench.newton.solve(
        state, goal, bench.options.tolerance(), DIRECT_STEPS, bench.adjusting(adjusting));
  }

  private boolean cold() {
    if (bench.options.estimate() == SolverOptions.Estimate.POLING) {
      state = PolingEstimate.of(bench, bench.feeds);
      return journal.endLeg(Method.DIRECT, newton(bench.goal, Adjusting.EVERYWHERE));
    }
    AutomaticEstimate estimate = new AutomaticEstimate(bench, layout.specs);
    estimate.sweep(bench.feeds, AutomaticEstimate.MAX_SWEEPS);
    state = new State(layout, estimate.state);
    if (journal.endLeg(Method.DIRECT, newton(bench.goal, Adjusting.WHERE_ALIKE))) {
      return true;
    }
    if (!bench.options.continuation()) {
      return false;
    }
    double reflux = estimate.flows.liquid[0] / estimate.flows.top;
    double share =
        estimate.flows.top / (estimate.flows.top + estimate.flows.liquid[layout.stages - 1]);
    if (!estimate.state.isSound()) {
      return false;
    }
    estimate.flows.impose(estimate.state);
    reflux = Math.max(0.3, Math.min(50, reflux));
    List<Spec> own = Easing.flowSpecs(layout, estimate.state, reflux, share);
    boolean high = estimate.isNearCritical();
    if (high
        && (detour(0.6, 1, Easing.specsAtPressure(layout.specs, 0.6), false)
            || detour(0.6, 1, own, true))) {
      return true;
    }
    if (detour(1, 1, own, true)
        || detour(1, 0.3, own, true)
        || detour(0.4, 1, own, true)
        || detour(0.4, 0.3, own, false)) {
      return true;
    }
    for (double r : new double[] {2, 8, 0.7}) {
      for (double s : new double[] {share, 0.5, 0.2, 0.8, 0.05, 0.95}) {
        if (detour(high ? 0.5 : 1, 1, Easing.flowSpecs(layout, estimate.state, r, s), false)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean detour(
      double pressureFactor, double efficiencyFactor, List<Spec> specs, boolean conditionsFirst) {
    if (journal.isSpent()) {
      return false;
    }
    Column eased = Easing.eased(layout, pressureFactor, efficiencyFactor);
    List<FlashedFeed> feeds;
    try {
      feeds = FlashedFeed.all(eased, bench.options.nearCriticalStart());
    } catch (CalculationException e) {
      return false;
    }
    bench.equations.conditions.copyFrom(new Conditions(layout, eased, feeds));
    AutomaticEstimate estimate = new AutomaticEstimate(bench, specs);
    estimate.sweep(feeds, AutomaticEstimate.MAX_SWEEPS);
    state.copyFrom(estimate.state);
    Goal goal = Goal.of(specs, layout);
    boolean solved = newton(goal, Adjusting.WHERE_ALIKE);
    if (!solved && estimate.state.isSound()) {
      state.copyFrom(estimate.state);
      goal = Goal.holdingKnobs(state, bench.equations);
      solved = newton(goal, Adjusting.WHERE_ALIKE);
    }
    if (!journal.endLeg(Method.FLOW_SPECS, solved)) {
      return false;
    }
    Method method =
        pressureFactor < 1
            ? Method.PRESSURE_CONTINUATION
            : efficiencyFactor < 1 ? Method.EFFICIENCY_CONTINUATION : Method.SPEC_CONTINUATION;
    if (conditionsFirst && method != Method.SPEC_CONTINUATION) {
      if (journal.endLeg(
          method, bench.continuation().walk(state, bench.actual, goal, WALK_STEPS) == 1)) {
        method = Method.SPEC_CONTINUATION;
      }
    }
    return journal.endLeg(
        method, bench.continuation().walk(state, bench.actual, bench.goal, WALK_STEPS) == 1);
  }
}
