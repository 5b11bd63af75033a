package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the spec that cannot be met. It meets all specs but one, walks that one toward its value,
 * and reads off where the walk ends and what it has run into.
 */
final class SpecDiagnosis {
  /** A reflux of this many times the feed stands for total reflux. */
  private static final double TOTAL_REFLUX = 1e4;

  /** A spec's measure has to change by this much to count as having moved. */
  private static final double NOTICEABLE = 1e-3;

  private static final int MAX_ANCHORS = 4;

  private final Workbench bench;
  private final Layout layout;
  private final Goal goal;
  private final List<State> anchors;

  SpecDiagnosis(Workbench bench, List<State> anchors) {
    this.bench = bench;
    this.anchors = new ArrayList<>(anchors);
    layout = bench.layout;
    goal = bench.goal;
  }

  Optional<Finding> find() {
    if (anchors.isEmpty()) {
      Finding heaters = withoutHeaters();
      if (heaters != null) {
        return Optional.of(heaters);
      }
    }
    if (anchors.isEmpty()) {
      return Optional.empty();
    }
    Finding best = allTogether();
    if (best.diagnosis() == null) {
      return Optional.of(best);
    }
    double leastGap = Double.POSITIVE_INFINITY;
    for (int k : suspects()) {
      State others = meetOthers(k);
      if (others == null) {
        continue;
      }
      State nearest = new State(layout, others);
      if (walk(nearest, goal)) {
        return Optional.of(new Finding(nearest, null));
      }
      double gap = gap(k, nearest);
      Finding finding = explain(k, others, nearest);
      if (isOnSeparation(layout.specs.get(k)) || finding.diagnosis() == null) {
        return Optional.of(finding);
      }
      // Of the flows, blame the one that needs the least change, and a dry stage above all.
      gap += finding.diagnosis().cause() == Cause.DRY_STAGE ? 0 : 100;
      if (gap < leastGap) {
        leastGap = gap;
        best = finding;
      }
    }
    return Optional.of(best);
  }

  /** The finding if no one spec is to blame: how far they get when all move at once. */
  private Finding allTogether() {
    State nearest = new State(layout, anchors.get(0));
    if (walk(nearest, goal)) {
      return new Finding(nearest, null);
    }
    Bottleneck limit = Bottleneck.of(bench, nearest);
    Diagnosis diagnosis = limit.place(new Diagnosis(Cause.SPEC_OUT_OF_REACH));
    diagnosis.say("the specs are out of reach together, because " + limit.words());
    diagnosis.say("; the nearest column that was solved has ");
    for (int k = 0; k < layout.knobs; k++) {
      Spec spec = layout.specs.get(k);
      diagnosis.say(
          (k == 0 ? "a " : " and a ") + spec + " of ", spec.measure(), valueAt(k, nearest));
    }
    return new Finding(nearest, diagnosis);
  }

  /** The specs on separation come first, and of those the most exacting. */
  private List<Integer> suspects() {
    List<Integer> order = new ArrayList<>();
    for (int k = 0; k < layout.knobs; k++) {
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
    return isPurity(spec) ? 2 + Math.abs(goal.targets[k]) : isOnSeparation(spec) ? 1 : 0;
  }

  private static boolean isPurity(Spec spec) {
    return !spec.components().isEmpty();
  }

  private static boolean isOnSeparation(Spec spec) {
    return isPurity(spec) || spec.kind() == Spec.Kind.TEMPERATURE;
  }

  /** A column that meets every spec but k, which yields to a knob or to its present value. */
  private @Nullable State meetOthers(int k) {
    for (int a = 0; a < Math.min(MAX_ANCHORS, anchors.size()); a++) {
      State anchor = anchors.get(a * anchors.size() / Math.min(MAX_ANCHORS, anchors.size()));
      Goal knobs = Goal.holdingKnobs(anchor, bench.equations);
      for (int knob = -1; knob < layout.knobs && !bench.journal.isSpent(); knob++) {
        State state = new State(layout, anchor);
        if (walk(state, knob < 0 ? holding(k, anchor, goal) : goal.replacing(k, knobs, knob))) {
          return state;
        }
      }
    }
    return null;
  }

  private Finding explain(int k, State others, State nearest) {
    Spec spec = layout.specs.get(k);
    Bottleneck limit = Bottleneck.of(bench, nearest);
    double value = valueAt(k, nearest);
    if (isPurity(spec) && limit.kind() == Bottleneck.Kind.TOTAL_REFLUX) {
      return new Finding(nearest, tooFewStages(spec, value));
    }
    if (isPurity(spec) && layout.hasCondenser() && limit.kind() != Bottleneck.Kind.CRITICAL) {
      int m = 0;
      while (m < layout.knobs && !FlowProfile.isOnFlows(layout.specs.get(m))) {
        m++;
      }
      Finding byReflux =
          m < layout.knobs
              ? tryMoreReflux(k, m, others, nearest)
              : tryTotalReflux(k, others, nearest);
      if (byReflux != null) {
        return byReflux;
      }
    }
    Diagnosis diagnosis;
    if (limit.kind() == Bottleneck.Kind.DRY_STAGE) {
      diagnosis = limit.describe(Cause.DRY_STAGE).say(" before the column meets ", spec);
    } else {
      diagnosis = limit.place(new Diagnosis(Cause.SPEC_OUT_OF_REACH)).say("", spec);
      diagnosis.say(" is out of reach, because " + limit.words());
    }
    String rest = layout.knobs > 1 ? " with the other specs met" : "";
    diagnosis.conclude("; the nearest value that works" + rest + " is ", spec.measure(), value);
    return new Finding(nearest, diagnosis);
  }

  private Goal atTotalReflux(int replaced) {
    Spec flood = Spec.refluxRate(TOTAL_REFLUX * Vectors.sum(layout.feed));
    return goal.replacing(replaced, Goal.of(List.of(flood), layout), 0);
  }

  /** For a free reflux, which the walk may have taken the wrong way. Null if more is no help. */
  private @Nullable Finding tryTotalReflux(int k, State others, State nearest) {
    State flooded = new State(layout, others);
    if (!walk(flooded, atTotalReflux(k)) || gap(k, flooded) > gap(k, nearest) + NOTICEABLE) {
      return null;
    }
    State state = new State(layout, flooded);
    if (walk(state, goal)) {
      return new Finding(state, null);
    }
    return new Finding(flooded, tooFewStages(layout.specs.get(k), valueAt(k, flooded)));
  }

  /** Gives up spec m for total reflux. Null if more reflux does nothing for purity k. */
  private @Nullable Finding tryMoreReflux(int k, int m, State others, State nearest) {
    Spec purity = layout.specs.get(k);
    Goal endless = atTotalReflux(m);
    State state = new State(layout, others);
    Goal onTheWay = layout.hasReboiler() ? holdingBottoms(k, state, endless) : endless;
    if (!walk(state, onTheWay) && !walk(state, holding(k, state, endless))) {
      return null;
    }
    if (!walk(state, endless)) {
      boolean helps = gap(k, state) < gap(k, nearest) - NOTICEABLE;
      return helps ? new Finding(state, tooFewStages(purity, valueAt(k, state))) : null;
    }
    if (walk(state, goal)) {
      return new Finding(state, null);
    }
    Spec reflux = layout.specs.get(m);
    double ratio = state.liquidFlow(0) / Easing.topFlow(layout, state);
    Diagnosis diagnosis =
        new Diagnosis(Cause.REFLUX_TOO_LOW)
            .say("the reflux is too low for ", purity)
            .conclude(": it takes a reflux ratio of at least ", Measure.NUMBER, ratio);
    if (reflux.kind() != Spec.Kind.REFLUX_RATIO) {
      diagnosis.say(", with a " + reflux + " of ", reflux.measure(), valueAt(m, state));
    }
    diagnosis.say("; with ", reflux).say(" the best is ", Measure.NUMBER, valueAt(k, nearest));
    return new Finding(nearest, diagnosis);
  }

  private Diagnosis tooFewStages(Spec spec, double best) {
    return new Diagnosis(Cause.TOO_FEW_STAGES)
        .say("", spec)
        .say(" is beyond these " + layout.stages + " stages even at total reflux")
        .conclude("; the best reachable is ", Measure.NUMBER, best)
        .say("; add stages or relax the spec");
  }

  /** Solves the column without its heaters and turns them up. Null unless they are the cause. */
  private @Nullable Finding withoutHeaters() {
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
    Detours detours = new Detours(bench);
    if (largest == 0
        || detours.start(unheated.build(), layout.specs, false, Method.DIAGNOSIS).isEmpty()) {
      return null;
    }
    if (bench.continuation().walk(detours.state, bench.actual, goal)) {
      return new Finding(detours.state, null);
    }
    double duty = bench.continuation().reached() * layout.column.heaterDuty(largest);
    Bottleneck limit = Bottleneck.of(bench, detours.state);
    boolean dry = limit.kind() == Bottleneck.Kind.DRY_STAGE;
    Diagnosis diagnosis =
        limit
            .describe(dry ? Cause.DRY_STAGE : Cause.SPEC_OUT_OF_REACH)
            .say(" as the heaters are turned up; the nearest duty that works on stage " + largest)
            .conclude(", with any others in proportion, is ", Measure.DUTY, duty);
    return new Finding(detours.state, diagnosis);
  }

  private boolean walk(State state, Goal wanted) {
    bench.equations.conditions.copyFrom(bench.actual);
    return bench.continuation().walk(state, bench.actual, wanted);
  }

  private Goal holding(int k, State state, Goal base) {
    Goal held = base.copy();
    held.targets[k] = measureAt(k, state);
    return held;
  }

  private Goal holdingBottoms(int k, State state, Goal base) {
    Spec bottoms = Spec.bottomsRate(state.liquidFlow(layout.stages - 1));
    return base.replacing(k, Goal.of(List.of(bottoms), layout), 0);
  }

  private double measureAt(int k, State state) {
    bench.equations.conditions.copyFrom(bench.actual);
    bench.equations.evaluate(state, goal, Adjusting.OFF);
    return goal.equation(k).measure(state, bench.equations);
  }

  private double gap(int k, State state) {
    return Math.abs(measureAt(k, state) - goal.targets[k]);
  }

  private double valueAt(int k, State state) {
    return goal.equation(k).valueOf(measureAt(k, state));
  }
}
