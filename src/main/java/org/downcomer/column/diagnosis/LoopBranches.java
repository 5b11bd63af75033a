package org.downcomer.column.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.column.Spec;
import org.downcomer.column.continuation.Continuation;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;

/** Finds, for each spec of linked units, the {@link Branch} on which all the others hold. */
public final class LoopBranches {
  private static final int MOST_ANCHORS = 2;
  private static final int STEPS_TO_A_START = 70;

  private final LoopProblem problem;
  private final List<State> anchors;
  private final Continuation continuation;

  /** Takes states that are solved on other specs. */
  public LoopBranches(LoopProblem problem, List<State> anchors) {
    this.problem = problem;
    this.anchors = anchors;
    continuation = new Continuation(problem);
  }

  /**
   * The specs that have a value to change: those on separation first, and of those the most
   * exacting.
   */
  public List<Integer> suspects() {
    List<LoopLayout.Aim> aims = problem.layout.aims;
    return IntStream.range(0, aims.size())
        .filter(k -> aims.get(k).spec().heatSource().isEmpty())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -suspicion(k)))
        .toList();
  }

  private double suspicion(int k) {
    LoopLayout.Aim aim = problem.layout.aims.get(k);
    if (aim.spec().isOilTest()) {
      double miss = Math.abs(problem.measure(k, anchors.get(0)) - problem.specs.targets[k]);
      return 2 + miss / (1 + miss);
    }
    return !aim.spec().components().isEmpty()
        ? 3 + Math.abs(problem.specs.targets[k])
        : aim.isOnSeparation() ? 2 : aim.spec().kind() == Spec.Kind.PRODUCT_RATE ? 1 : 0;
  }

  /** Empty if no state was found that meets the other specs. */
  public Optional<Branch> of(int spec) {
    for (State anchor : anchors.subList(0, Math.min(MOST_ANCHORS, anchors.size()))) {
      State state = anchor.copy();
      if (problem.solve(
              state, problem.conditions, problem.specs.releasing(spec), RootAdjustment.OFF)
          || walksHolding(spec, anchor, state)) {
        return Optional.of(new Branch(problem, continuation, problem.specs, spec, state));
      }
    }
    return Optional.empty();
  }

  private boolean walksHolding(int spec, State anchor, State state) {
    Specifications held = problem.specs.copy();
    held.targets[spec] = problem.measure(spec, anchor);
    state.copyFrom(anchor);
    int limit = problem.log.narrow(STEPS_TO_A_START);
    boolean arrived = continuation.walk(state, problem.conditions, problem.conditions, held);
    problem.log.restore(limit);
    return arrived;
  }
}
