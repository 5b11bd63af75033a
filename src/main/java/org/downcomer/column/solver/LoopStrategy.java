package org.downcomer.column.solver;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.check.Ambiguity;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.Continuation;
import org.downcomer.column.continuation.LoopSearch;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.Branch;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.diagnosis.FlashZoneDiagnosis;
import org.downcomer.column.diagnosis.LoopDiagnosis;
import org.downcomer.column.diagnosis.NearestColumn;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.OilTower;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.column.problem.SpecDerivatives;
import org.downcomer.fluid.CalculationException;
import org.downcomer.petroleum.internal.OilBasis;
import org.jspecify.annotations.Nullable;

/** The strategy for linked units: search for a solution, or else explain why not. */
public final class LoopStrategy {
  /** A loop's start-up takes about as many steps as a hard column's whole search. */
  private static final double ALLOWANCE = 2;

  private static final int MOST_SOLUTIONS = 4;

  private LoopStrategy() {}

  /** From a given state if there is one. */
  public static LoopSolution solve(
      LoopLayout layout, SearchContext context, LiquidSearch liquids, @Nullable State start) {
    LoopProblem problem = new LoopProblem(layout, context.options(), context.log(), liquids);
    context.log().renew(ALLOWANCE);
    LoopDiagnosis diagnosis = new LoopDiagnosis(problem);
    AttemptLog attempts = context.attempts();
    Diagnosis evident = diagnosis.beforehand();
    if (evident != null) {
      return new LoopSolution(problem, attempts, null, evident);
    }
    LoopSearch search = new LoopSearch(problem, attempts);
    if (search.run(start)) {
      return new LoopSolution(problem, attempts, search.state(), null);
    }
    if (search.starved().isPresent()) {
      int j = search.starved().getAsInt();
      return new LoopSolution(
          problem,
          attempts,
          null,
          FlashZoneDiagnosis.at(j - layout.network.firstOf(j) + 1).in(layout.unitOf(j)));
    }
    if (!context.options().continuation()
        || context.log().isExhausted()
        || search.anchors().isEmpty()) {
      Diagnosis stalled =
          search.anchors().isEmpty() && !context.log().isExhausted()
              ? diagnosis.ofStalled(search.stalled())
              : null;
      return new LoopSolution(
          problem,
          attempts,
          null,
          stalled != null
              ? stalled
              : Strategy.unexplained(
                  context,
                  "check the feeds' states and the duties, and that every column gets both liquid and vapor"));
    }
    context.log().renew(ALLOWANCE);
    attempts.beginGroup();
    // The test for free water would take most of the time. The final check still makes it.
    problem.thermo.holdTogether(
        OilBasis.isOil(layout.network.fluid) && OilTower.flashZone(layout).isPresent());
    NearestColumn nearest = diagnosis.ofSpecs(search.anchors());
    problem.thermo.holdTogether(false);
    attempts.endGroup(
        nearest.diagnosis() == null ? Method.SPEC_CONTINUATION : Method.DIAGNOSIS, true);
    problem.evaluate(nearest.state(), problem.conditions);
    return new LoopSolution(problem, attempts, nearest.state(), nearest.diagnosis());
  }

  /**
   * Another solution with less reflux in a column, if less heat would make one of its products
   * purer.
   */
  public static Optional<LoopSolution> atLowerReflux(LoopSolution solved, String unit) {
    LoopProblem problem = solved.problem();
    State state = Objects.requireNonNull(solved.state());
    PlacedColumn column = problem.layout.column(unit);
    List<SpecDerivatives> slopes;
    try {
      slopes =
          SpecDerivatives.of(problem.evaluate(state, problem.conditions), state, problem.specs);
    } catch (CalculationException atTheFold) {
      return Optional.empty();
    }
    List<LoopLayout.Aim> aims = problem.layout.aims;
    List<Integer> diluted =
        IntStream.range(0, aims.size())
            .filter(
                k ->
                    aims.get(k).unit().equals(unit)
                        && Ambiguity.isPurerWithLessHeat(
                            aims.get(k).spec(),
                            slopes.get(k).duty(column.first + column.stages - 1)))
            .boxed()
            .toList();
    for (int k : diluted) {
      problem.log.renew(1);
      Optional<State> lower =
          new Branch(problem, new Continuation(problem), problem.specs, k, state)
              .solutions(MOST_SOLUTIONS).stream()
                  .filter(
                      other ->
                          !other.isNear(state)
                              && other.liquidFlow(column.first) < state.liquidFlow(column.first))
                  .min(Comparator.comparingDouble(other -> other.liquidFlow(column.first)));
      if (solved.attempts().record(Method.SPEC_CONTINUATION, lower.isPresent())) {
        problem.evaluate(lower.get(), problem.conditions);
        return Optional.of(new LoopSolution(problem, solved.attempts(), lower.get(), null));
      }
    }
    return Optional.empty();
  }
}
