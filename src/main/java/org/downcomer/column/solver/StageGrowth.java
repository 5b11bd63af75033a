package org.downcomer.column.solver;

import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.fluid.CalculationException;

/**
 * Solves a long column by doubling a short one. Surplus stages gather in a pinch, where nothing
 * changes from one to the next, so repeating each section's flattest stage is an excellent start.
 */
final class StageGrowth {
  /** A column is halved until it has no more stages than this. */
  private static final int SHORT = 50;

  private static final int MAX_HALVINGS = 8;
  private static final int STEPS_FOR_A_START = 150;

  private final Workbench bench;
  private final Column column;

  /** The solution once {@link #solve} succeeds. */
  State state;

  StageGrowth(Workbench bench) {
    this.bench = bench;
    column = bench.layout.column;
    state = new State(bench.layout);
  }

  boolean solve() {
    int halvings = 0;
    while (halvings < MAX_HALVINGS
        && new Shortening(column, halvings).stages() > SHORT
        && new Shortening(column, halvings + 1).stages()
            < 0.8 * new Shortening(column, halvings).stages()) {
      halvings++;
    }
    if (halvings == 0) {
      return false;
    }
    bench.journal.beginSilence();
    boolean solved = false;
    // A purity may need more stages than the shortest column has, so a failed level starts afresh.
    for (int level = halvings; level >= 0 && !bench.journal.isSpent(); level--) {
      solved = (solved && grow(level)) || (level > 0 && startAt(level));
    }
    bench.journal.endSilence();
    return bench.journal.endLeg(
        Method.STAGE_CONTINUATION, solved && state.temperature.length == column.stages());
  }

  private boolean startAt(int level) {
    Column shorter = new Shortening(column, level).column();
    Optional<Search> search =
        Search.side(shorter, bench.options, bench.journal, STEPS_FOR_A_START, false);
    if (search.isPresent()) {
      state = search.get().state;
    }
    return search.isPresent();
  }

  private boolean grow(int level) {
    Shortening longer = new Shortening(column, level);
    Workbench next;
    try {
      next = level == 0 ? bench : Workbench.of(longer.column(), bench.options, bench.journal);
    } catch (CalculationException noSuchFeed) {
      return false;
    }
    State stretched =
        stretched(new Shortening(column, level + 1).landmarks, longer.landmarks, next.layout);
    next.balances.close(next.actual.feed, stretched);
    state = new State(next.layout, stretched);
    if (next.solve(state, next.goal, Adjusting.OFF)) {
      return true;
    }
    state.copyFrom(stretched);
    return next.solve(state, Goal.holdingKnobs(state, next.equations), Adjusting.OFF)
        && next.continuation().walk(state, next.actual, next.goal);
  }

  private State stretched(int[] before, int[] after, Layout layout) {
    State longer = new State(layout);
    System.arraycopy(state.drawRatio, 0, longer.drawRatio, 0, state.drawRatio.length);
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
