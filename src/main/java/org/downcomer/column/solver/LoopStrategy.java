package org.downcomer.column.solver;

import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.continuation.LoopSearch;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.diagnosis.LoopDiagnosis;
import org.downcomer.column.diagnosis.NearestColumn;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.OilTower;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.petroleum.internal.OilBasis;
import org.jspecify.annotations.Nullable;

/** The strategy for linked units: search for a solution, or else explain why not. */
public final class LoopStrategy {
  /** A loop's start-up takes about as many steps as a hard column's whole search. */
  private static final double ALLOWANCE = 2;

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
}
