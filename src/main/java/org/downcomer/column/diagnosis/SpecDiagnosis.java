package org.downcomer.column.diagnosis;

import java.util.ArrayList;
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
import org.downcomer.column.estimate.FlowProfile;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.SpecEquations;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spec that cannot be met. It meets all specs but one, walks that one toward its value,
 * and reads off where the walk ends and what it has run into.
 */
public final class SpecDiagnosis {
  /** A reflux of this many times the feed stands for total reflux. */
  private static final double TOTAL_REFLUX = 1e4;

  /** A spec's measure has to change by this much to count as having moved. */
  private static final double NOTICEABLE = 1e-3;

  private static final int MAX_ANCHORS = 4;

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final Specifications specs;
  private final List<State> anchors;

  private final AttemptLog attempts;
  private final Continuation continuation;

  public SpecDiagnosis(ColumnProblem problem, AttemptLog attempts, List<State> anchors) {
    this.attempts = attempts;
    continuation = new Continuation(problem);
    this.problem = problem;
    this.anchors = new ArrayList<>(anchors);
    layout = problem.layout;
    specs = problem.specs;
  }

  public Optional<NearestColumn> find() {
    return walkToLimit().map(this::withAzeotrope);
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
            AzeotropeDiagnosis.of(layout, spec, found.state(), valueAt(k, found.state()));
        if (blocked != null) {
          return new NearestColumn(found.state(), blocked);
        }
      }
    }
    return found;
  }

  private Optional<NearestColumn> walkToLimit() {
    if (anchors.isEmpty()) {
      NearestColumn heaters = withoutHeaters();
      if (heaters != null) {
        return Optional.of(heaters);
      }
    }
    if (anchors.isEmpty()) {
      return Optional.empty();
    }
    NearestColumn best = allTogether();
    if (best.diagnosis() == null) {
      return Optional.of(best);
    }
    double leastGap = Double.POSITIVE_INFINITY;
    for (int k : suspects()) {
      State others = meetOthers(k);
      if (others == null) {
        continue;
      }
      State nearest = others.copy();
      if (walk(nearest, specs)) {
        return Optional.of(new NearestColumn(nearest, null));
      }
      double gap = gap(k, nearest);
      NearestColumn found = explain(k, others, nearest);
      if (isOnSeparation(layout.specs.get(k)) || found.diagnosis() == null) {
        return Optional.of(found);
      }
      // Of the flows, blame the one that needs the least change, and a dry stage above all.
      gap += found.diagnosis().cause() == Cause.DRY_STAGE ? 0 : 100;
      if (gap < leastGap) {
        leastGap = gap;
        best = found;
      }
    }
    return Optional.of(best);
  }

  /** The nearest column if no one spec is to blame: how far they get when all move at once. */
  private NearestColumn allTogether() {
    State nearest = anchors.get(0).copy();
    if (walk(nearest, specs)) {
      return new NearestColumn(nearest, null);
    }
    OperatingLimit limit = OperatingLimit.of(problem, nearest, problem.conditions);
    Diagnosis diagnosis = limit.place(new Diagnosis(Cause.SPEC_OUT_OF_REACH));
    diagnosis.say("the specs are out of reach together, because " + limit.words());
    diagnosis.say("; the nearest column that was solved has ");
    for (int k = 0; k < layout.network.degreesOfFreedom; k++) {
      Spec spec = layout.specs.get(k);
      diagnosis.say(
          (k == 0 ? "a " : " and a ") + spec + " of ", spec.measure(), valueAt(k, nearest));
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
    return isPurity(spec) ? 2 + Math.abs(specs.targets[k]) : isOnSeparation(spec) ? 1 : 0;
  }

  private static boolean isPurity(Spec spec) {
    return !spec.components().isEmpty();
  }

  private static boolean isOnSeparation(Spec spec) {
    return isPurity(spec) || spec.kind() == Spec.Kind.TEMPERATURE;
  }

  /** A column that meets every spec but k, which yields to a flow ratio or to its present value. */
  private @Nullable State meetOthers(int k) {
    for (int a = 0; a < Math.min(MAX_ANCHORS, anchors.size()); a++) {
      State anchor = anchors.get(a * anchors.size() / Math.min(MAX_ANCHORS, anchors.size()));
      Specifications ratios = problem.holdingFlowRatios(anchor);
      for (int ratio = -1;
          ratio < layout.network.degreesOfFreedom && !problem.log.isSpent();
          ratio++) {
        State state = anchor.copy();
        if (walk(
            state, ratio < 0 ? holding(k, anchor, specs) : specs.replacing(k, ratios, ratio))) {
          return state;
        }
      }
    }
    return null;
  }

  private NearestColumn explain(int k, State others, State nearest) {
    Spec spec = layout.specs.get(k);
    OperatingLimit limit = OperatingLimit.of(problem, nearest, problem.conditions);
    double value = valueAt(k, nearest);
    if (isPurity(spec) && limit.kind() == OperatingLimit.Kind.TOTAL_REFLUX) {
      return new NearestColumn(nearest, tooFewStages(spec, value));
    }
    if (isPurity(spec) && layout.hasCondenser() && limit.kind() != OperatingLimit.Kind.CRITICAL) {
      int m = 0;
      while (m < layout.network.degreesOfFreedom && !FlowProfile.isOnFlows(layout.specs.get(m))) {
        m++;
      }
      NearestColumn byReflux =
          m < layout.network.degreesOfFreedom
              ? tryMoreReflux(k, m, others, nearest)
              : tryTotalReflux(k, others, nearest);
      if (byReflux != null) {
        return byReflux;
      }
    }
    Diagnosis diagnosis;
    if (limit.kind() == OperatingLimit.Kind.DRY_STAGE) {
      diagnosis = limit.describe(Cause.DRY_STAGE).say(" before the column meets ", spec);
    } else {
      diagnosis = limit.place(new Diagnosis(Cause.SPEC_OUT_OF_REACH)).say("", spec);
      diagnosis.say(" is out of reach, because " + limit.words());
    }
    String rest = layout.network.degreesOfFreedom > 1 ? " with the other specs met" : "";
    diagnosis.conclude("; the nearest value that works" + rest + " is ", spec.measure(), value);
    return new NearestColumn(nearest, diagnosis);
  }

  private Specifications atTotalReflux(int replaced) {
    Spec flood = Spec.refluxRate(TOTAL_REFLUX * Vectors.sum(layout.feed));
    return specs.replacing(replaced, SpecEquations.all(List.of(flood), layout), 0);
  }

  /** For a free reflux, which the walk may have taken the wrong way. Null if more is no help. */
  private @Nullable NearestColumn tryTotalReflux(int k, State others, State nearest) {
    State flooded = others.copy();
    if (!walk(flooded, atTotalReflux(k)) || gap(k, flooded) > gap(k, nearest) + NOTICEABLE) {
      return null;
    }
    State state = flooded.copy();
    if (walk(state, specs)) {
      return new NearestColumn(state, null);
    }
    return new NearestColumn(flooded, tooFewStages(layout.specs.get(k), valueAt(k, flooded)));
  }

  /** Gives up spec m for total reflux. Null if more reflux does nothing for purity k. */
  private @Nullable NearestColumn tryMoreReflux(int k, int m, State others, State nearest) {
    Spec purity = layout.specs.get(k);
    Specifications endless = atTotalReflux(m);
    State state = others.copy();
    Specifications onTheWay = layout.hasReboiler() ? holdingBottoms(k, state, endless) : endless;
    if (!walk(state, onTheWay) && !walk(state, holding(k, state, endless))) {
      return null;
    }
    if (!walk(state, endless)) {
      boolean helps = gap(k, state) < gap(k, nearest) - NOTICEABLE;
      return helps ? new NearestColumn(state, tooFewStages(purity, valueAt(k, state))) : null;
    }
    if (walk(state, specs)) {
      return new NearestColumn(state, null);
    }
    Spec reflux = layout.specs.get(m);
    double ratio = state.liquidFlow(0) / layout.topFlow(state);
    Diagnosis diagnosis =
        new Diagnosis(Cause.REFLUX_TOO_LOW)
            .say("the reflux is too low for ", purity)
            .conclude(": it takes a reflux ratio of at least ", Measure.NUMBER, ratio);
    if (reflux.kind() != Spec.Kind.REFLUX_RATIO) {
      diagnosis.say(", with a " + reflux + " of ", reflux.measure(), valueAt(m, state));
    }
    diagnosis.say("; with ", reflux).say(" the best is ", Measure.NUMBER, valueAt(k, nearest));
    return new NearestColumn(nearest, diagnosis);
  }

  private Diagnosis tooFewStages(Spec spec, double best) {
    return new Diagnosis(Cause.TOO_FEW_STAGES)
        .say("", spec)
        .say(" is beyond these " + layout.stages + " stages even at total reflux")
        .conclude("; the best reachable is ", Measure.NUMBER, best)
        .say("; add stages or relax the spec");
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
    if (continuation.walk(state, start.get().conditions(), problem.conditions, specs)) {
      return new NearestColumn(state, null);
    }
    double duty = continuation.reached() * layout.column.heaterDuty(largest);
    OperatingLimit limit = OperatingLimit.of(problem, state, continuation.reachedConditions());
    boolean dry = limit.kind() == OperatingLimit.Kind.DRY_STAGE;
    Diagnosis diagnosis =
        limit
            .describe(dry ? Cause.DRY_STAGE : Cause.SPEC_OUT_OF_REACH)
            .say(" as the heaters are turned up; the nearest duty that works on stage " + largest)
            .conclude(", with any others in proportion, is ", Measure.DUTY, duty);
    return new NearestColumn(state, diagnosis);
  }

  private boolean walk(State state, Specifications wanted) {
    return continuation.walk(state, problem.conditions, problem.conditions, wanted);
  }

  private Specifications holding(int k, State state, Specifications base) {
    Specifications held = base.copy();
    held.targets[k] = problem.measure(k, state);
    return held;
  }

  private Specifications holdingBottoms(int k, State state, Specifications base) {
    Spec bottoms = Spec.bottomsRate(state.liquidFlow(layout.stages - 1));
    return base.replacing(k, SpecEquations.all(List.of(bottoms), layout), 0);
  }

  private double gap(int k, State state) {
    return Math.abs(problem.measure(k, state) - specs.targets[k]);
  }

  private double valueAt(int k, State state) {
    return specs.equation(k).valueOf(problem.measure(k, state));
  }
}
