package org.downcomer.column.continuation;

import java.util.Optional;
import java.util.function.Function;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.fluid.CalculationException;

/**
 * Solves a long column by doubling a short one. Surplus stages gather in a pinch, where nothing
 * changes from one to the next, so repeating each section's flattest stage is an excellent start.
 */
final class StageDoubling {
  /** A column is halved until it has no more stages than this. */
  private static final int SHORT = 50;

  private static final int MAX_HALVINGS = 8;

  private final ColumnProblem problem;
  private final Column column;

  private final AttemptLog attempts;
  private final Function<Column, Optional<State>> coldSolver;

  /** The longest column solved so far. */
  private State state;

  StageDoubling(
      ColumnProblem problem, AttemptLog attempts, Function<Column, Optional<State>> coldSolver) {
    this.problem = problem;
    this.attempts = attempts;
    this.coldSolver = coldSolver;
    column = problem.layout.column;
    state = problem.newState();
  }

  Optional<State> solve() {
    int halvings = 0;
    while (halvings < MAX_HALVINGS
        && new ShortenedColumn(column, halvings).stages() > SHORT
        && new ShortenedColumn(column, halvings + 1).stages()
            < 0.8 * new ShortenedColumn(column, halvings).stages()) {
      halvings++;
    }
    if (halvings == 0) {
      return Optional.empty();
    }
    attempts.beginGroup();
    boolean solved = false;
    // A purity may need more stages than the shortest column has, so a failed level starts afresh.
    for (int level = halvings; level >= 0 && !problem.log.isSpent(); level--) {
      solved = (solved && grow(level)) || (level > 0 && startAt(level));
    }
    boolean whole = solved && state.temperature.length == column.stages();
    return attempts.endGroup(Method.STAGE_CONTINUATION, whole)
        ? Optional.of(state)
        : Optional.empty();
  }

  private boolean startAt(int level) {
    Optional<State> solution = coldSolver.apply(new ShortenedColumn(column, level).column());
    state = solution.orElse(state);
    return solution.isPresent();
  }

  private boolean grow(int level) {
    ShortenedColumn longer = new ShortenedColumn(column, level);
    ColumnProblem next;
    try {
      next = level == 0 ? problem : ColumnProblem.of(longer.column(), problem.options, problem.log);
    } catch (CalculationException noSuchFeed) {
      return false;
    }
    State stretched =
        stretched(new ShortenedColumn(column, level + 1).landmarks, longer.landmarks, next.layout);
    next.balances.close(next.conditions.feed, stretched);
    state = stretched.copy();
    if (next.solve(state, RootAdjustment.OFF)) {
      return true;
    }
    state.copyFrom(stretched);
    return next.solve(state, next.conditions, next.holdingFlowRatios(state), RootAdjustment.OFF)
        && new Continuation(next).walk(state, next.conditions, next.conditions, next.specs);
  }

  private State stretched(int[] before, int[] after, ColumnLayout layout) {
    State longer = new State(layout.network);
    longer.copyDraws(state);
    longer.copyStage(0, state, 0);
    for (int k = 1; k < before.length; k++) {
      // In indices from 0, the plain stages run from before[k - 1] to before[k] - 2.
      int flattest = flattest(before[k - 1], before[k] - 2);
      int extra = after[k] - after[k - 1] - (before[k] - before[k - 1]);
      for (int j = after[k - 1]; j < after[k]; j++) {
        int source = before[k - 1] + j - after[k - 1];
        longer.copyStage(
            j, state, source <= flattest ? source : Math.max(flattest, source - extra));
      }
    }
    return longer;
  }

  private int flattest(int first, int last) {
    int flattest = first;
    double least = Double.POSITIVE_INFINITY;
    for (int j = first; j <= last; j++) {
      double change = 0;
      for (int i = 0; i < state.liquid[j].length; i++) {
        change += Math.abs(state.liquid[j][i] - state.liquid[j - 1][i]);
      }
      if (change < least * state.liquidFlow(j)) {
        least = change / state.liquidFlow(j);
        flattest = j;
      }
    }
    return flattest;
  }
}
