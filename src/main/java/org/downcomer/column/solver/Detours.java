package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Spec;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.fluid.CalculationException;

/**
 * The ways round a stalled direct solve. Each solves an easier column and walks it to the real one.
 * The first ones stay near the estimate; the last ones spread over reflux and product split, since
 * a spec may be met on one branch only.
 */
final class Detours {
  /** A pressure walk starts at this share of the column's or its products' critical pressure. */
  private static final double LOW_PRESSURE = 0.6;

  private static final double LOWER_PRESSURE = 0.4;
  private static final double LOW_EFFICIENCY = 0.3;

  /** A pressure walk on flow specs pauses where the phases are this alike. */
  private static final double COMFORTABLE_DENSITY_RATIO = 1.6;

  private static final double LEAST_REFLUX = 0.3;
  private static final double MOST_REFLUX = 50;
  private static final double[] REFLUX_RATIOS = {2, 8, 0.7};
  private static final double[] TOP_SHARES = {0.5, 0.2, 0.8, 0.05, 0.95, 0.01};

  /** Columns solved at the real conditions, on specs other than the wanted ones. */
  final List<State> anchors = new ArrayList<>();

  /** The solution once {@link #solve} succeeds. */
  final State state;

  private final Workbench bench;
  private final Layout layout;
  private final Journal journal;

  /** The feeds as last flashed, and the top pressure that they were flashed for. */
  private List<FlashedFeed> feeds;

  private double flashedAt;

  Detours(Workbench bench) {
    this.bench = bench;
    layout = bench.layout;
    journal = bench.journal;
    state = new State(layout);
    feeds = bench.feeds;
    flashedAt = layout.column.pressure(1);
  }

  boolean solve(AutomaticEstimate estimate) {
    double reflux = Math.max(LEAST_REFLUX, Math.min(MOST_REFLUX, estimate.refluxRatio()));
    double share = estimate.topShare();
    List<Spec> flows = Easing.flowSpecs(layout, reflux, share);
    boolean high = estimate.isNearCritical();
    double ceiling = high ? criticalShare(estimate.state) : 1;
    double low = LOW_PRESSURE * ceiling;
    if (high && (onOwnSpecs(low, false) || onFlowSpecs(low, 1, flows))) {
      return true;
    }
    if (onFlowSpecs(1, 1, flows)
        || (hasFraction() && onOwnSpecs(high ? low : 1, true))
        || onFlowSpecs(1, LOW_EFFICIENCY, flows)
        || onFlowSpecs(LOWER_PRESSURE * ceiling, 1, flows)
        || onOwnSpecs(LOWER_PRESSURE * ceiling, false)) {
      return true;
    }
    for (int r = 0; r < (layout.hasCondenser() ? REFLUX_RATIOS.length : 1); r++) {
      for (int s = -1; s < (layout.hasReboiler() ? TOP_SHARES.length : 0); s++) {
        flows = Easing.flowSpecs(layout, REFLUX_RATIOS[r], s < 0 ? share : TOP_SHARES[s]);
        if (onFlowSpecs(high ? low : 1, 1, flows)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The least critical pressure of the estimate's two ends over their pressure; at most 1. */
  private double criticalShare(State estimate) {
    double share = 1;
    for (int j : estimate.isSound() ? new int[] {0, layout.stages - 1} : new int[0]) {
      Optional<CriticalPoint> point =
          NearCriticalStart.criticalPoint(layout.fluid, estimate.liquid[j]);
      if (point.isPresent()) {
        share = Math.min(share, point.get().pressure() / bench.actual.pressure[j]);
      }
    }
    return share;
  }

  private boolean hasFraction() {
    for (Spec spec : layout.specs) {
      if (spec.kind() == Spec.Kind.FRACTION) {
        return true;
      }
    }
    return false;
  }

  private boolean onOwnSpecs(double pressureFactor, boolean otherRoot) {
    List<Spec> specs = Easing.specsAtPressure(layout.specs, pressureFactor);
    Column eased = Easing.eased(layout, pressureFactor, 1);
    boolean lower = pressureFactor < 1;
    return start(eased, specs, otherRoot, lower ? Method.LOW_PRESSURE : Method.DIRECT).isPresent()
        && walkToSpecs(lower ? Method.PRESSURE_CONTINUATION : Method.SPEC_CONTINUATION, 1);
  }

  private boolean onFlowSpecs(double pressureFactor, double efficiencyFactor, List<Spec> specs) {
    Column eased = Easing.eased(layout, pressureFactor, efficiencyFactor);
    Optional<Goal> held = start(eased, specs, false, Method.FLOW_SPECS);
    if (held.isEmpty()) {
      return false;
    }
    if (bench.equations.conditions.sameAs(bench.actual)) {
      return fromAnchor();
    }
    Method method =
        pressureFactor < 1 ? Method.PRESSURE_CONTINUATION : Method.EFFICIENCY_CONTINUATION;
    Continuation walker = bench.continuation();
    if (walker.walk(state, bench.actual, held.get(), 1, COMFORTABLE_DENSITY_RATIO)) {
      return journal.endLeg(method, true) && fromAnchor();
    }
    State paused = new State(layout, state);
    Conditions pausedAt = new Conditions(bench.equations.conditions);
    if (journal.endLeg(method, walker.walk(state, bench.actual, held.get())) && fromAnchor()) {
      return true;
    }
    // These flows turn critical on the way, which the real specs may avoid.
    state.copyFrom(paused);
    bench.equations.conditions.copyFrom(pausedAt);
    return walkToSpecs(method, 1);
  }

  private boolean fromAnchor() {
    for (State known : anchors) {
      if (known.isLike(state)) {
        return false;
      }
    }
    State anchor = new State(layout, state);
    anchors.add(anchor);
    if (walkToSpecs(Method.SPEC_CONTINUATION, 1)) {
      return true;
    }
    state.copyFrom(anchor);
    return walkToSpecs(Method.SPEC_CONTINUATION, -1);
  }

  private boolean walkToSpecs(Method method, int direction) {
    double least = Strategy.LEAST_DENSITY_RATIO;
    return !journal.isSpent()
        && journal.endLeg(
            method, bench.continuation().walk(state, bench.actual, bench.goal, direction, least));
  }

  /** Solves an easier column into the state, and gives the goal that it meets. */
  Optional<Goal> start(Column eased, List<Spec> specs, boolean otherRoot, Method method) {
    if (journal.isSpent()) {
      return Optional.empty();
    }
    if (eased.pressure(1) != flashedAt) {
      try {
        feeds = FlashedFeed.all(eased, bench.options.nearCriticalStart());
      } catch (CalculationException noSuchFeed) {
        return Optional.empty();
      }
      flashedAt = eased.pressure(1);
    }
    bench.equations.conditions.copyFrom(new Conditions(layout, eased, feeds));
    AutomaticEstimate fresh = new AutomaticEstimate(bench, specs);
    fresh.otherRoot = otherRoot;
    fresh.sweep(feeds, AutomaticEstimate.MAX_SWEEPS);
    state.copyFrom(fresh.state);
    Goal goal = Goal.of(specs, layout);
    boolean solved = bench.solve(state, goal, Adjusting.WHERE_ALIKE);
    if (!solved && fresh.state.isSound() && layout.knobs > 0) {
      // The specs may ask for a negative flow somewhere; the estimate's own ratios cannot.
      state.copyFrom(fresh.state);
      goal = Goal.holdingKnobs(state, bench.equations);
      solved = bench.solve(state, goal, Adjusting.WHERE_ALIKE);
    }
    return journal.endLeg(method, solved) ? Optional.of(goal) : Optional.empty();
  }
}
