package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.Immiscibility;
import org.downcomer.column.estimate.LoopEstimate;
import org.downcomer.column.estimate.OilTower;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.TimeSteps;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.rules.PerMole;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the solution of linked units. They are first solved at the flow ratios of an estimate,
 * where they are well posed. That anchor is then taken to the specs.
 */
public final class LoopSearch {

  private static final int STARTS = 12;

  /**
   * An oil tower has one branch, so once it was solved on other specs, more starts find nothing
   * new.
   */
  private static final int OIL_STARTS = 2;

  // A start-up takes some steps for each stage that a composition front has to cross.
  private static final int TIME_STEPS = 100;
  private static final int TIME_STEPS_PER_STAGE = 3;

  /** A wet tower is first solved without this share of its steam. */
  private static final double STEAM_CUT = 0.6;

  /** The share of its inefficiency that a tray keeps on the first solve. */
  private static final double NEARLY_IDEAL = 0.05;

  private final LoopProblem problem;
  private final AttemptLog attempts;
  private final TimeSteps timeSteps;
  private final List<State> anchors = new ArrayList<>();
  private final List<State> stalled = new ArrayList<>();
  private @Nullable Continuation continuation;
  private State state;

  /** Whether an oil tower was solved with its liquids held together. */
  private boolean wet;

  private OptionalInt starved = OptionalInt.empty();

  private @Nullable State nearest;
  private double leastSquares = Double.POSITIVE_INFINITY;

  public LoopSearch(LoopProblem problem, AttemptLog attempts) {
    this.problem = problem;
    this.attempts = attempts;
    timeSteps =
        new TimeSteps(problem.equations, problem.linearization, problem.stepControl, problem.log);
    state = problem.newState();
  }

  /** Returns whether it arrived. The equations were then last evaluated at the solution. */
  public boolean run(@Nullable State start) {
    Optional<LoopLayout.Inlet> flashZone = OilTower.flashZone(problem.layout);
    State unstable = null;
    for (int number = start == null ? 0 : -1;
        number < (problem.options.continuation() ? STARTS : 1)
            && !problem.log.isSpent()
            && starved.isEmpty()
            && !(flashZone.isPresent() && number >= OIL_STARTS && (!anchors.isEmpty() || wet));
        number++) {
      if (attempt(number, start, flashZone)) {
        State found = state.copy();
        if (!Immiscibility.correct(problem.layout, state)
            || (restarted(state) && !Immiscibility.correct(problem.layout, state))) {
          return true;
        }
        unstable = unstable == null ? found : unstable;
      }
    }
    if (unstable != null) {
      // The final check says what is wrong with it.
      state = unstable;
      problem.evaluate(state, problem.conditions);
    }
    return unstable != null;
  }

  /** Makes the first attempt alone, and none unless the units are an oil tower. */
  boolean runAsOilTower() {
    Optional<LoopLayout.Inlet> flashZone = OilTower.flashZone(problem.layout);
    return flashZone.isPresent() && asOilTower(0, flashZone.get());
  }

  /** The solution, or else where the last attempt ended. */
  public State state() {
    return state;
  }

  /**
   * What was solved on the way, on other specs. The one that came nearest to the wanted specs is
   * first.
   */
  public List<State> anchors() {
    List<State> all = new ArrayList<>(anchors);
    if (nearest != null) {
      all.add(0, nearest);
    }
    return all;
  }

  /** Where start-ups ended that did not settle. */
  public List<State> stalled() {
    return List.copyOf(stalled);
  }

  /** Number -1 is the given profile. An oil tower starts as such two times in three. */
  private boolean attempt(int number, @Nullable State start, Optional<LoopLayout.Inlet> flashZone) {
    if (number < 0 && start != null) {
      return fromProfile(start);
    }
    return (flashZone.isPresent() && number % 3 < 2)
        ? asOilTower(number, flashZone.get())
        : startUp(number);
  }

  private boolean fromProfile(State start) {
    state = start.copy();
    return attempts.record(Method.WARM_START, problem.solveFromProfile(state)) || restarted(start);
  }

  /**
   * A profile that is too far off for Newton's method may still be a good place to start up from.
   */
  private boolean restarted(State start) {
    state = start.copy();
    return problem.options.continuation()
        && state.isSound()
        && settle(problem.conditions)
        && fromAnchor();
  }

  private boolean startUp(int number) {
    Optional<State> estimate = LoopEstimate.uniform(problem, number);
    if (estimate.isEmpty()) {
      return false;
    }
    state = estimate.get().copy();
    if (settle(problem.conditions)) {
      return fromAnchor();
    }
    stalled.add(state);
    state = estimate.get();
    return byHeldFlows();
  }

  /**
   * Water that condenses on a cold start would stay, so the liquids are held together until the
   * end.
   */
  private boolean asOilTower(int number, LoopLayout.Inlet flashZone) {
    problem.thermo.holdTogether(true);
    State estimate = LoopEstimate.ofOil(problem, number, flashZone);
    state = estimate.copy();
    problem.carryUp(state, problem.conditions);
    boolean arrived = attempts.record(Method.DIRECT, problem.solve(state, RootAdjustment.OFF));
    if (!arrived && estimate.isSound() && problem.options.continuation()) {
      arrived = fromBetterTrays(estimate.copy());
      if (!arrived && starved.isEmpty()) {
        state = estimate;
        problem.carryUp(state, problem.conditions);
        arrived = byHeldFlows();
      }
    }
    problem.thermo.holdTogether(false);
    State held = state.copy();
    wet |= arrived;
    return arrived
        && (problem.solve(state, RootAdjustment.OFF)
            || (problem.options.continuation() && fromLessSteam(held))
            || restarted(held));
  }

  /** The estimate is of ideal stages, so the efficiencies are walked down from next to those. */
  private boolean fromBetterTrays(State estimate) {
    if (Arrays.stream(problem.conditions.efficiency).allMatch(efficiency -> efficiency == 1)) {
      return false;
    }
    Conditions better = problem.newConditions();
    if (onIdealStages(estimate)) {
      estimate.copyFrom(state);
    }
    Arrays.setAll(
        better.efficiency, j -> 1 - NEARLY_IDEAL * (1 - problem.conditions.efficiency[j]));
    problem.carryUp(estimate, better);
    if (!attempts.record(
        Method.EFFICIENCY_CONTINUATION,
        problem.solve(estimate, better, problem.specs, RootAdjustment.OFF))) {
      return false;
    }
    if (walk(estimate, better, problem.specs, 1)) {
      return true;
    }
    starved =
        IntStream.range(0, problem.network.stages).filter(j -> isStarved(estimate, j)).findFirst();
    return starved.isEmpty()
        && walk(estimate, better, problem.holdingFlowRatios(estimate), 1)
        && fromAnchor();
  }

  private boolean onIdealStages(State estimate) {
    double[] efficiency = problem.conditions.efficiency;
    double[] wanted = efficiency.clone();
    Arrays.fill(efficiency, 1);
    // A search of its own, since its anchors are not of this tower.
    LoopSearch ideal = new LoopSearch(problem, attempts);
    ideal.state = estimate.copy();
    boolean arrived =
        attempts.record(Method.DIRECT, problem.solve(ideal.state, RootAdjustment.OFF));
    if (!arrived) {
      ideal.state = estimate.copy();
      arrived = ideal.byHeldFlows();
    }
    System.arraycopy(wanted, 0, efficiency, 0, wanted.length);
    state = ideal.state;
    return arrived;
  }

  /** Whether its efficiency would carry more of a component up than a stage has at all. */
  private boolean isStarved(State solved, int j) {
    double efficiency = problem.conditions.efficiency[j];
    return efficiency < 1
        && IntStream.range(0, problem.network.components)
            .anyMatch(
                i ->
                    (1 - efficiency)
                            * solved.vaporFlow(j)
                            * solved.vapor[j + 1][i]
                            / solved.vaporFlow(j + 1)
                        > solved.vapor[j][i] + solved.liquid[j][i]);
  }

  /** The stage of the network whose efficiency has ended the search, if one has. */
  public OptionalInt starved() {
    return starved;
  }

  /** Free water fills the trays one by one, which a walk from a dry tower follows. */
  private boolean fromLessSteam(State held) {
    Conditions drier = problem.newConditions();
    for (LoopLayout.Inlet inlet : problem.layout.inlets) {
      FlashedFeed steam = inlet.flashed();
      if (steam != null
          && inlet.feed().isFixed()
          && Vectors.sum(PerMole.dry(problem.layout.flowsheet.fluid(), inlet.feed().flows()))
              == 0) {
        Vectors.addScaled(
            drier.feed[inlet.stage()],
            -STEAM_CUT,
            Vectors.gather(inlet.feed().flows(), problem.layout.present));
        drier.heat[inlet.stage()] -=
            STEAM_CUT * Vectors.sum(inlet.feed().flows()) * steam.enthalpy();
      }
    }
    State start = held.copy();
    problem.thermo.holdTogether(true);
    boolean dry =
        attempts.record(
            Method.SPEC_CONTINUATION,
            new Continuation(problem).walk(start, problem.conditions, drier, problem.specs));
    problem.thermo.holdTogether(false);
    return dry
        && problem.solve(start, drier, problem.specs, RootAdjustment.OFF)
        && walk(start, drier, problem.specs, 1);
  }

  /** Solves at the flow ratios of the state. */
  private boolean settle(Conditions conditions) {
    Specifications ratios = problem.holdingFlowRatios(state);
    State start = state.copy();
    return attempts.record(
        Method.TIME_STEPS,
        timeSteps.settle(
                state,
                conditions,
                ratios,
                TIME_STEPS + TIME_STEPS_PER_STAGE * problem.network.stages)
            && problem.solve(state, conditions, ratios, RootAdjustment.OFF)
            && !Immiscibility.haveChangedPlaces(problem.network, start, state));
  }

  /**
   * With every stage's vapor over its liquid held, none can dry up. The duties which that takes are
   * then walked to zero.
   */
  private boolean byHeldFlows() {
    Conditions held = problem.newConditions();
    Arrays.fill(held.held, true);
    if (!settle(held)) {
      return false;
    }
    Arrays.fill(held.held, false);
    for (int j = 0; j < problem.network.stages; j++) {
      held.heat[j] += problem.network.hasFreeDuty(j) ? 0 : problem.equations.energy.deficit(j);
    }
    State start = state.copy();
    if (attempts.record(Method.DIRECT, problem.solve(state, RootAdjustment.OFF))
        || walk(start, held, problem.specs, 1)) {
      return true;
    }
    return walk(start, held, problem.holdingFlowRatios(start), 1) && fromAnchor();
  }

  private boolean fromAnchor() {
    State anchor = state.copy();
    if (anchors.stream().anyMatch(anchor::isLike)) {
      return false;
    }
    anchors.add(anchor);
    if (attempts.record(Method.DIRECT, problem.solveFromProfile(state))) {
      return true;
    } else if (!problem.options.continuation()) {
      return false;
    }
    if (walk(anchor, problem.conditions, problem.specs, 1)) {
      return true;
    }
    state = anchor.copy();
    SpecDescent descent = new SpecDescent(problem);
    if (attempts.record(Method.SPEC_CONTINUATION, descent.descend(state))) {
      return true;
    }
    double squares = descent.squares(state);
    if (squares < leastSquares
        && problem.solve(
            state, problem.conditions, problem.holdingFlowRatios(state), RootAdjustment.OFF)) {
      leastSquares = squares;
      nearest = state;
    }
    return walk(anchor, problem.conditions, problem.specs, -1);
  }

  private boolean walk(State start, Conditions from, Specifications specs, int direction) {
    state = start.copy();
    continuation = continuation == null ? new Continuation(problem) : continuation;
    return !problem.log.isSpent()
        && attempts.record(
            Method.SPEC_CONTINUATION,
            continuation.walk(
                state,
                from,
                problem.conditions,
                specs,
                direction,
                MeshEquations.LEAST_DENSITY_RATIO));
  }
}
