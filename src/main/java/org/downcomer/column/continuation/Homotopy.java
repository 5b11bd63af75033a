package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.AutomaticEstimate;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.SpecEquations;
import org.downcomer.fluid.CalculationException;

/** Solves an easier variant of a column from a fresh estimate, and walks it to the real one. */
public final class Homotopy {
  /** A pressure walk on flow specs pauses where the phases are this alike. */
  private static final double COMFORTABLE_DENSITY_RATIO = 1.6;

  /** A critical approach starts at this share of the critical pressure, or failing that lower. */
  static final double APPROACH_SHARE = 0.8;

  private static final double[] APPROACH_SHARES = {APPROACH_SHARE, 0.6};

  // Its start need only be rough, since each stride corrects the last.
  private static final double ROUGH_TOLERANCE = 0.01;
  private static final int ROUGH_STEPS = 6;

  private static final int MOST_SAMPLES = 240;
  private static final int SAMPLES_PER_DESCENT = 6;
  private static final int COLD_FAILURES = 2;
  private static final int STEPS_TO_A_SAMPLE = 40;

  /** A solved variant, with the conditions and specs that it meets. */
  public record Variant(State state, Conditions conditions, Specifications specs) {}

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final AttemptLog attempts;
  private final Continuation continuation;
  private final List<State> anchors = new ArrayList<>();

  /** The feeds as last flashed, and the top pressure that they were flashed for. */
  private List<FlashedFeed> feeds;

  private double flashedAt;

  public Homotopy(ColumnProblem problem, AttemptLog attempts) {
    this.problem = problem;
    this.attempts = attempts;
    layout = problem.layout;
    continuation = new Continuation(problem);
    feeds = problem.feeds;
    flashedAt = layout.column.pressure(1);
  }

  /** The columns solved so far at the real conditions, on specs other than the wanted ones. */
  List<State> anchors() {
    return List.copyOf(anchors);
  }

  /** From the column's own specs at a multiple of its pressure. */
  Optional<State> onOwnSpecs(double pressureFactor, boolean otherRoot) {
    List<Spec> specs = EasierColumns.specsAtPressure(layout.specs, pressureFactor);
    Column easier = EasierColumns.scaled(layout, pressureFactor, 1);
    boolean lower = pressureFactor < 1;
    Optional<Variant> start =
        solveVariant(easier, specs, otherRoot, lower ? Method.LOW_PRESSURE : Method.DIRECT);
    Method method = lower ? Method.PRESSURE_CONTINUATION : Method.SPEC_CONTINUATION;
    return start.isPresent() && walkToSpecs(start.get().state, start.get().conditions, method, 1)
        ? Optional.of(start.get().state)
        : Optional.empty();
  }

  /** From specs on flows at multiples of its pressure and efficiency. */
  Optional<State> onFlowSpecs(double pressureFactor, double efficiencyFactor, List<Spec> specs) {
    Column easier = EasierColumns.scaled(layout, pressureFactor, efficiencyFactor);
    Optional<Variant> start = solveVariant(easier, specs, false, Method.FLOW_SPECS);
    Method method =
        pressureFactor < 1 ? Method.PRESSURE_CONTINUATION : Method.EFFICIENCY_CONTINUATION;
    return start.isPresent() && walkConditionsThenSpecs(start.get(), method)
        ? Optional.of(start.get().state)
        : Optional.empty();
  }

  /** A column at the real conditions on ordinary flows, for a search that has none yet. */
  public Optional<State> anchor() {
    for (double share : new double[] {0.5, 0.2, 0.8}) {
      Optional<Variant> found =
          solveVariant(
              layout.column, EasierColumns.flowSpecs(layout, 2, share), false, Method.FLOW_SPECS);
      if (found.isPresent()) {
        return Optional.of(found.get().state);
      }
    }
    Specifications ratios = SpecEquations.all(EasierColumns.ratioSpecs(layout, 1, 1), layout);
    return SpreadFeed.of(problem)
        .filter(
            spread ->
                continuation.walk(spread.state, spread.conditions, problem.conditions, ratios))
        .map(Variant::state);
  }

  /**
   * From a spread feed, by way of the given specs; or straight to the real ones if those are given.
   */
  Optional<State> fromSpread(Variant spread, List<Spec> specs) {
    State state = spread.state.copy();
    boolean arrived =
        !problem.log.isSpent()
            && attempts.record(
                Method.FEED_CONTINUATION,
                continuation.walk(
                    state,
                    spread.conditions,
                    problem.conditions,
                    SpecEquations.all(specs, layout)));
    return arrived && (specs.equals(layout.specs) || fromAnchor(state))
        ? Optional.of(state)
        : Optional.empty();
  }

  /** Solves batches of random flows, and descends from the best of each. */
  Optional<State> byFlowSearch() {
    SplittableRandom random = new SplittableRandom(1);
    SpecDescent descent = new SpecDescent(problem);
    TreeMap<Double, State> byMiss = new TreeMap<>();
    anchors.forEach(anchor -> byMiss.put(descent.squares(anchor), anchor.copy()));
    int coldFailures = 0;
    List<State> starts = new ArrayList<>(anchors);
    List<State> descended = new ArrayList<>();
    for (int sample = 1; sample <= MOST_SAMPLES && !problem.log.isSpent(); sample++) {
      List<Spec> flows = EasierColumns.randomFlowSpecs(layout, random);
      boolean cold = coldFailures < COLD_FAILURES || starts.isEmpty();
      Optional<State> solved =
          cold
              ? solveVariant(layout.column, flows, false, Method.FLOW_SPECS).map(Variant::state)
              : Optional.of(toward(flows, starts, random));
      coldFailures += solved.isEmpty() ? 1 : 0;
      solved.filter(state -> cold).ifPresent(state -> starts.add(state.copy()));
      solved
          .filter(state -> descended.stream().noneMatch(state::isLike))
          .ifPresent(state -> byMiss.put(descent.squares(state), state));
      if (sample % SAMPLES_PER_DESCENT == 0 && !byMiss.isEmpty()) {
        State state = byMiss.pollFirstEntry().getValue();
        descended.add(state.copy());
        anchors.add(state.copy());
        if (attempts.record(
            Method.SPEC_CONTINUATION, descent.descend(state) && !problem.hasBoilingReturn(state))) {
          return Optional.of(state);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Where estimates fail, as on a wide-boiling oil, a solved column is walked as far toward the
   * flows as it goes.
   */
  private State toward(List<Spec> flows, List<State> starts, SplittableRandom random) {
    State state = starts.get(random.nextInt(starts.size())).copy();
    int limit = problem.log.narrow(STEPS_TO_A_SAMPLE);
    boolean arrived =
        continuation.walk(
            state, problem.conditions, problem.conditions, SpecEquations.all(flows, layout));
    problem.log.restore(limit);
    if (attempts.record(Method.FLOW_SPECS, arrived)) {
      starts.add(state.copy());
    }
    return state;
  }

  /** From a column with other feeds, on the given specs. */
  Optional<State> onOtherFeeds(Column easier, List<Spec> specs) {
    flashedAt = 0;
    Optional<Variant> start = solveVariant(easier, specs, false, Method.FLOW_SPECS);
    flashedAt = 0;
    return start.isPresent()
            && walkToSpecs(start.get().state, start.get().conditions, Method.FEED_CONTINUATION, 1)
        ? Optional.of(start.get().state)
        : Optional.empty();
  }

  /** From flow specs not far below the critical pressure that the column's estimate shows. */
  Optional<State> byCriticalApproach(AutomaticEstimate estimate) {
    List<Spec> flows = EasierColumns.flowSpecs(layout, estimate.refluxRatio(), estimate.topShare());
    for (double share : APPROACH_SHARES) {
      Optional<Variant> start = solveRoughly(share * estimate.criticalShare(), flows);
      if (start.isPresent()) {
        State state = start.get().state;
        CriticalApproach approach = new CriticalApproach(problem, start.get().conditions);
        Method method = Method.PRESSURE_CONTINUATION;
        // What stops an approach is often a fold, which the other walk can turn.
        boolean arrived =
            attempts.record(method, approach.walk(state))
                || walkToSpecs(state, approach.reachedConditions(), method, 1);
        return arrived ? Optional.of(state) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Optional<Variant> solveRoughly(double pressureFactor, List<Spec> flows) {
    Column easier = EasierColumns.scaled(layout, pressureFactor, 1);
    if (problem.log.isSpent() || !flashFeeds(easier)) {
      return Optional.empty();
    }
    Conditions conditions = layout.conditions(easier, feeds);
    State state = estimate(conditions, flows, false).state;
    Specifications met = SpecEquations.all(flows, layout);
    RootAdjustment adjustment = problem.allowed(RootAdjustment.WHERE_ALIKE);
    boolean solved =
        problem.newton.solve(state, conditions, met, ROUGH_TOLERANCE, ROUGH_STEPS, adjustment);
    return attempts.record(Method.FLOW_SPECS, solved)
        ? Optional.of(new Variant(state, conditions, met))
        : Optional.empty();
  }

  private boolean walkConditionsThenSpecs(Variant start, Method method) {
    State state = start.state;
    Conditions real = problem.conditions;
    if (start.conditions.sameAs(real)) {
      return fromAnchor(state);
    }
    if (continuation.walk(
        state, start.conditions, real, start.specs, 1, COMFORTABLE_DENSITY_RATIO)) {
      return attempts.record(method, true) && fromAnchor(state);
    }
    State paused = state.copy();
    Conditions pausedAt = continuation.reachedConditions();
    if (attempts.record(method, continuation.walk(state, pausedAt, real, start.specs))
        && fromAnchor(state)) {
      return true;
    }
    // These flows turn critical on the way, which the real specs may avoid.
    state.copyFrom(paused);
    return walkToSpecs(state, pausedAt, method, 1);
  }

  private boolean fromAnchor(State state) {
    for (State known : anchors) {
      if (known.isLike(state)) {
        return false;
      }
    }
    State anchor = state.copy();
    anchors.add(anchor);
    if (walkToSpecs(state, problem.conditions, Method.SPEC_CONTINUATION, 1)) {
      return true;
    }
    state.copyFrom(anchor);
    return walkToSpecs(state, problem.conditions, Method.SPEC_CONTINUATION, -1);
  }

  private boolean walkToSpecs(State state, Conditions from, Method method, int direction) {
    double least = MeshEquations.LEAST_DENSITY_RATIO;
    return !problem.log.isSpent()
        && attempts.record(
            method,
            continuation.walk(state, from, problem.conditions, problem.specs, direction, least));
  }

  /** Solves a column with the same stages and streams but other conditions and specs. */
  public Optional<Variant> solveVariant(
      Column easier, List<Spec> specs, boolean otherRoot, Method method) {
    if (problem.log.isSpent() || !flashFeeds(easier)) {
      return Optional.empty();
    }
    Conditions conditions = layout.conditions(easier, feeds);
    AutomaticEstimate fresh = estimate(conditions, specs, otherRoot);
    State state = fresh.state.copy();
    Specifications met = SpecEquations.all(specs, layout);
    boolean solved = problem.solve(state, conditions, met, RootAdjustment.WHERE_ALIKE);
    if (!solved && fresh.state.isSound() && layout.network.degreesOfFreedom > 0) {
      // The specs may ask for a negative flow somewhere; the estimate's own ratios cannot.
      state.copyFrom(fresh.state);
      met = problem.holdingFlowRatios(state);
      solved = problem.solve(state, conditions, met, RootAdjustment.WHERE_ALIKE);
    }
    return attempts.record(method, solved)
        ? Optional.of(new Variant(state, conditions, met))
        : Optional.empty();
  }

  /** Returns whether every feed has a state at the variant's pressure. */
  private boolean flashFeeds(Column easier) {
    if (easier.pressure(1) != flashedAt) {
      try {
        feeds = FlashedFeed.all(easier, problem.options.nearCriticalStart());
      } catch (CalculationException noSuchFeed) {
        return false;
      }
      flashedAt = easier.pressure(1);
    }
    return true;
  }

  private AutomaticEstimate estimate(Conditions conditions, List<Spec> specs, boolean otherRoot) {
    AutomaticEstimate fresh = new AutomaticEstimate(problem, conditions, specs, otherRoot);
    fresh.sweep(feeds, AutomaticEstimate.MAX_SWEEPS);
    return fresh;
  }
}
