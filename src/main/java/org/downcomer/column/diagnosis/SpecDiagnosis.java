package org.downcomer.column.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.Continuation;
import org.downcomer.column.continuation.Homotopy;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.rules.SpecValues;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spec that cannot be met. It follows the {@link Branch} on which all the others hold,
 * and names a cause only if that branch turns back or ends at a limit of the column.
 */
public final class SpecDiagnosis {
  /** A spec's measure has to change by this much to count as having moved. */
  private static final double NOTICEABLE = 1e-3;

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final Specifications specs;
  private final boolean anchored;
  private final AttemptLog attempts;
  private final Branches branches;

  public SpecDiagnosis(ColumnProblem problem, AttemptLog attempts, List<State> anchors) {
    this.attempts = attempts;
    this.problem = problem;
    branches = new Branches(problem, attempts, anchors);
    anchored = !anchors.isEmpty();
    layout = problem.layout;
    specs = problem.specs;
  }

  public Optional<NearestColumn> find() {
    NearestColumn heaters = anchored ? null : withoutHeaters();
    if (heaters != null || !anchored) {
      return Optional.ofNullable(heaters);
    }
    // With free draws the other specs hold on many branches, so no one of them proves anything.
    NearestColumn found = layout.hasFreeDraw() ? null : bySingleSpecs();
    return Optional.of(withAzeotrope(found == null ? allTogether() : found));
  }

  /** An azeotrope is the deeper cause wherever more reflux has not been shown to do. */
  private NearestColumn withAzeotrope(NearestColumn found) {
    if (found.diagnosis() == null || found.diagnosis().cause() == Cause.REFLUX_TOO_LOW) {
      return found;
    }
    for (int k : suspects()) {
      Spec spec = layout.specs.get(k);
      if (isPurity(spec) && gap(k, found.state()) > NOTICEABLE) {
        Diagnosis blocked =
            AzeotropeDiagnosis.of(layout, spec, found.state(), problem.valueAt(k, found.state()));
        if (blocked != null) {
          return new NearestColumn(found.state(), blocked);
        }
      }
    }
    return found;
  }

  private @Nullable NearestColumn bySingleSpecs() {
    NearestColumn best = null;
    double leastGap = Double.POSITIVE_INFINITY;
    for (int k : suspects()) {
      Optional<Branch> branch = branches.of(k);
      NearestColumn found =
          isPurity(layout.specs.get(k))
              ? ofPurity(k)
              : branch.isPresent() ? ofLimit(k, branch.get()) : null;
      if (found != null
          && (SpecValues.isOnSeparation(layout.specs.get(k)) || found.diagnosis() == null)) {
        return found;
      }
      // Of the flows, blame the one that needs the least change, and a dry stage above all.
      Diagnosis diagnosis = found == null ? null : found.diagnosis();
      double gap =
          found == null || diagnosis == null
              ? leastGap
              : gap(k, found.state()) + (diagnosis.cause() == Cause.DRY_STAGE ? 0 : 100);
      if (gap < leastGap) {
        leastGap = gap;
        best = found;
      }
    }
    return best;
  }

  /** Null if the branch shows no limit. */
  private @Nullable NearestColumn ofLimit(int k, Branch branch) {
    List<State> solutions = branch.solutions(1);
    State nearest = solutions.isEmpty() ? branch.nearest() : solutions.get(0);
    if (problem.isSolution(nearest)) {
      return new NearestColumn(nearest, null);
    }
    Spec spec = layout.specs.get(k);
    OperatingLimit limit = OperatingLimit.of(problem, nearest, problem.conditions);
    double value = problem.valueAt(k, nearest);
    if (limit.kind() == OperatingLimit.Kind.FOLD && !branch.turnsBack()) {
      return null;
    }
    if (isPurity(spec) && limit.kind() == OperatingLimit.Kind.TOTAL_REFLUX) {
      return new NearestColumn(nearest, tooFewStages(spec, value));
    }
    Diagnosis diagnosis;
    if (limit.kind() == OperatingLimit.Kind.DRY_STAGE) {
      diagnosis = limit.describe(Cause.DRY_STAGE).say(" before the column meets ", spec);
    } else {
      diagnosis =
          limit
              .place(new Diagnosis(Cause.SPEC_OUT_OF_REACH))
              .say("", spec)
              .say(" is out of reach, because " + limit.words());
    }
    String rest = layout.network.degreesOfFreedom > 1 ? " with the other specs met" : "";
    diagnosis.conclude("; the limit" + rest + " is ", spec.measure(), value);
    if (spec.stage() == 1 && spec.value() < value && layout.totalCondenser) {
      diagnosis.say(". That is a bubble point; a colder reflux takes 'subcooling'");
    }
    return new NearestColumn(nearest, diagnosis);
  }

  /** Asks first whether more energy would do, and then whether total reflux would. */
  private @Nullable NearestColumn ofPurity(int k) {
    Optional<Branch> own = branches.of(k);
    NearestColumn alone = own.isPresent() ? ofLimit(k, own.get()) : null;
    int energy = branches.energySpec();
    if (energy < 0 || (alone != null && alone.diagnosis() == null)) {
      return alone;
    }
    Optional<Branch> flooded = Optional.empty();
    if (branches.of(energy).isEmpty() && own.isPresent() && layout.hasCondenser()) {
      flooded =
          branches.atTotalReflux(
              k,
              Collections.max(
                      own.get().points(), Comparator.comparingDouble(Branch.Point::leastProduct))
                  .state());
    }
    Optional<Branch> keeping = branches.of(energy);
    if (keeping.isPresent()) {
      NearestColumn byEnergy = ofEnergy(k, energy, keeping.get(), alone);
      return byEnergy == null ? alone : byEnergy;
    }
    if (flooded.isEmpty() || !flooded.get().solutions(1).isEmpty()) {
      return alone;
    }
    State best = flooded.get().nearest();
    boolean helps = alone == null || gap(k, best) < gap(k, alone.state()) - NOTICEABLE;
    return helps
        ? new NearestColumn(best, tooFewStages(layout.specs.get(k), problem.valueAt(k, best)))
        : alone;
  }

  /** Null unless the purity is met, and only with more energy than the spec allows. */
  private @Nullable NearestColumn ofEnergy(
      int k, int energy, Branch keeping, @Nullable NearestColumn alone) {
    List<State> solutions = keeping.solutions(1);
    State state = solutions.isEmpty() ? keeping.nearest() : solutions.get(0);
    if (problem.isSolution(state)) {
      return new NearestColumn(state, null);
    }
    Spec given = layout.specs.get(energy);
    double least = problem.valueAt(energy, state);
    if (Math.abs(least) < Math.abs(given.value())) {
      return null;
    }
    Diagnosis diagnosis =
        new Diagnosis(Cause.REFLUX_TOO_LOW)
            .say("", given)
            .say(" is too low for ", layout.specs.get(k))
            .say(": it takes at least ", given.measure(), least);
    if (layout.hasCondenser()) {
      diagnosis.withFigure(state.liquidFlow(0) / layout.topFlow(state));
    }
    if (alone != null) {
      diagnosis.say("; as it is, the best is ", Measure.NUMBER, problem.valueAt(k, alone.state()));
    }
    return new NearestColumn(alone == null ? state : alone.state(), diagnosis);
  }

  /** How far the specs get when all move at once. One such walk proves nothing. */
  private NearestColumn allTogether() {
    State nearest = branches.anchors().get(0).copy();
    problem.log.renew();
    if (branches.walk(nearest, specs)) {
      return new NearestColumn(nearest, null);
    }
    Diagnosis diagnosis =
        new Diagnosis(Cause.NOT_CONVERGED)
            .say("no solution was found; the nearest column that was solved has ");
    for (int k = 0; k < layout.column.specs().size(); k++) {
      Spec spec = layout.specs.get(k);
      diagnosis.say(
          (k == 0 ? "a " : " and a ") + spec + " of ", spec.measure(), problem.valueAt(k, nearest));
    }
    return new NearestColumn(nearest, diagnosis);
  }

  /** The specs on separation come first, and of those the most exacting. */
  private List<Integer> suspects() {
    List<Integer> order = new ArrayList<>();
    for (int k = 0; k < layout.network.degreesOfFreedom; k++) {
      int place = 0;
      while (place < order.size() && suspicion(order.get(place)) >= suspicion(k)) {
        place++;
      }
      order.add(place, k);
    }
    return order;
  }

  private double suspicion(int k) {
    Spec spec = layout.specs.get(k);
    return isPurity(spec)
        ? 2 + Math.abs(specs.targets[k])
        : spec.kind() == Spec.Kind.GAP ? 2 : SpecValues.isOnSeparation(spec) ? 1 : 0;
  }

  private static boolean isPurity(Spec spec) {
    return !spec.components().isEmpty();
  }

  private Diagnosis tooFewStages(Spec spec, double best) {
    return new Diagnosis(Cause.TOO_FEW_STAGES)
        .say("", spec)
        .say(" is beyond these " + layout.stages + " stages even at total reflux")
        .conclude(", where the limit is ", spec.measure(), best);
  }

  /** Solves the column without its heaters and turns them up. Null unless they are the cause. */
  private @Nullable NearestColumn withoutHeaters() {
    Column.Builder unheated = layout.column.toBuilder();
    int largest = 0;
    for (int stage = 1; stage <= layout.stages; stage++) {
      double duty = layout.column.heaterDuty(stage);
      if (duty != 0) {
        unheated.heater(stage, -duty);
        boolean larger =
            largest == 0 || Math.abs(duty) > Math.abs(layout.column.heaterDuty(largest));
        largest = larger ? stage : largest;
      }
    }
    Optional<Homotopy.Variant> start =
        largest == 0
            ? Optional.empty()
            : new Homotopy(problem, attempts)
                .solveVariant(unheated.build(), layout.specs, false, Method.DIAGNOSIS);
    if (start.isEmpty()) {
      return null;
    }
    State state = start.get().state();
    Continuation continuation = new Continuation(problem);
    if (continuation.walk(state, start.get().conditions(), problem.conditions, specs)) {
      return new NearestColumn(state, null);
    }
    double duty = continuation.reached() * layout.column.heaterDuty(largest);
    OperatingLimit limit = OperatingLimit.of(problem, state, continuation.reachedConditions());
    if (limit.kind() == OperatingLimit.Kind.FOLD) {
      return null;
    }
    boolean dry = limit.kind() == OperatingLimit.Kind.DRY_STAGE;
    Diagnosis diagnosis =
        limit
            .describe(dry ? Cause.DRY_STAGE : Cause.SPEC_OUT_OF_REACH)
            .say(" as the heaters are turned up; the limit of the duty on stage " + largest)
            .conclude(", with any others in proportion, is ", Measure.DUTY, duty);
    return new NearestColumn(state, diagnosis);
  }

  private double gap(int k, State state) {
    return Math.abs(problem.measure(k, state) - specs.targets[k]);
  }
}
