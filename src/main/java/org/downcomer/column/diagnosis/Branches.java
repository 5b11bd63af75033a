package org.downcomer.column.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Spec;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.Continuation;
import org.downcomer.column.continuation.Homotopy;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.SpecEquations;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.numerics.Vectors;

/** Finds, for each spec of a column, the {@link Branch} on which all the others hold. */
public final class Branches {
  private static final int MOST_ANCHORS = 3;
  private static final int STEPS_TO_A_START = 90;

  /** A reflux of this many times the feed stands for total reflux. */
  private static final double TOTAL_REFLUX = 1e4;

  private static final double MET = 1e-5;

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final Continuation continuation;
  private final Homotopy homotopy;
  private final List<State> anchors;
  private final Map<Integer, Optional<Branch>> known = new HashMap<>();

  /** Takes columns that are solved on other specs, if there are any. */
  public Branches(ColumnProblem problem, AttemptLog attempts, List<State> anchors) {
    this.problem = problem;
    layout = problem.layout;
    continuation = new Continuation(problem);
    homotopy = new Homotopy(problem, attempts);
    this.anchors = new ArrayList<>(anchors);
  }

  /** Columns that are solved on other specs; none if not even one on ordinary flows was found. */
  public List<State> anchors() {
    if (anchors.isEmpty()) {
      homotopy.anchor().ifPresent(anchors::add);
    }
    return List.copyOf(anchors);
  }

  /** Empty if no column was found that meets the other specs. */
  public Optional<Branch> of(int spec) {
    return known.computeIfAbsent(spec, k -> start(k).map(state -> through(k, state)));
  }

  /** The branch of a spec through a state that meets the others. */
  public Branch through(int spec, State state) {
    return new Branch(problem, continuation, problem.specs, spec, state);
  }

  /** The first spec on the reflux, the boilup or a duty; -1 if there is none. */
  public int energySpec() {
    for (int k = 0; k < layout.specs.size(); k++) {
      if (SpecValues.isOnFlows(layout.specs.get(k))) {
        return k;
      }
    }
    return -1;
  }

  /**
   * The branch of a purity with the energy spec given up for total reflux. If it meets the purity,
   * the energy spec gets its branch from there.
   */
  Optional<Branch> atTotalReflux(int purity, State start) {
    int energy = energySpec();
    Specifications endless =
        replaced(problem.specs, energy, Spec.refluxRate(TOTAL_REFLUX * Vectors.sum(layout.feed)));
    Specifications onTheWay =
        layout.hasReboiler()
            ? replaced(endless, purity, Spec.bottomsRate(start.liquidFlow(layout.stages - 1)))
            : holding(purity, start, endless);
    State state = start.copy();
    if (!walk(state, onTheWay) && !walk(state, holding(purity, state, endless))) {
      return Optional.empty();
    }
    Branch flooded = new Branch(problem, continuation, endless, purity, state);
    for (State solution : flooded.solutions(1)) {
      known.put(energy, Optional.of(through(energy, solution)));
    }
    return Optional.of(flooded);
  }

  private Optional<State> start(int k) {
    for (Spec standIn : standIns(k)) {
      List<Spec> specs = new ArrayList<>(layout.specs);
      specs.set(k, standIn);
      Optional<Homotopy.Variant> solved =
          homotopy.solveVariant(layout.column, specs, false, Method.DIAGNOSIS);
      if (solved.isPresent() && meetsOthers(k, solved.get().state())) {
        return Optional.of(solved.get().state());
      }
    }
    List<State> all = anchors();
    int count = Math.min(MOST_ANCHORS, all.size());
    for (int a = 0; a < count; a++) {
      State anchor = all.get(a * all.size() / count);
      Specifications ratios = problem.holdingFlowRatios(anchor);
      for (int ratio = -1;
          ratio < layout.network.degreesOfFreedom && !problem.log.isSpent();
          ratio++) {
        State state = anchor.copy();
        int limit = problem.log.narrow(STEPS_TO_A_START);
        boolean arrived =
            walk(
                state,
                ratio < 0
                    ? holding(k, anchor, problem.specs)
                    : problem.specs.replacing(k, ratios, ratio));
        problem.log.restore(limit);
        if (arrived) {
          return Optional.of(state);
        }
      }
    }
    return Optional.empty();
  }

  /** Easy specs that may take the place of one, and that no other spec already states. */
  public List<Spec> standIns(int k) {
    List<Spec> easy = new ArrayList<>();
    Spec given = layout.specs.get(k);
    if (k >= layout.column.specs().size()) {
      easy.add(given.withValue(0.2 * given.value()));
    }
    if (layout.hasCondenser()) {
      easy.addAll(List.of(Spec.refluxRatio(3), Spec.refluxRatio(20)));
    }
    if (layout.hasReboiler()) {
      easy.add(Spec.boilupRatio(2));
    }
    for (int other = 0; other < layout.specs.size(); other++) {
      Spec.Kind taken = layout.specs.get(other).kind();
      if (other != k && taken != Spec.Kind.PRODUCT_RATE) {
        easy.removeIf(spec -> spec.kind() == taken);
      }
    }
    return easy;
  }

  private boolean meetsOthers(int k, State state) {
    double[] misses = problem.evaluate(state, problem.conditions).residuals.border.clone();
    misses[k] = 0;
    return Vectors.maxAbs(misses) < MET;
  }

  /** Walks a state to other specs at the real conditions. */
  public boolean walk(State state, Specifications wanted) {
    return continuation.walk(state, problem.conditions, problem.conditions, wanted);
  }

  private Specifications replaced(Specifications base, int k, Spec other) {
    return base.replacing(k, SpecEquations.all(List.of(other), layout), 0);
  }

  private Specifications holding(int k, State state, Specifications base) {
    Specifications held = base.copy();
    held.targets[k] = problem.measure(k, state);
    return held;
  }
}
