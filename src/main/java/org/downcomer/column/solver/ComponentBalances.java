package org.downcomer.column.solver;

import java.util.Arrays;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * Solves the component balances exactly for given ratios of vapor to liquid flow.
 *
 * <p>The tridiagonal elimination tracks what escapes from the stages above instead of subtracting
 * what returns. It then adds and divides positive numbers only, so every flow comes out positive
 * and with full relative precision, across any number of decades.
 */
final class ComponentBalances {
  /** The caller's input: each component's vapor flow over its liquid flow, by stage. */
  final double[][] stripping;

  private final Layout layout;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final double[][] inversePivots;
  private final double[] escape;

  /** The liquid flows caused by a unit return of each pumparound. */
  private final double[][][] loopResponses;

  private final double[][] recycle;
  private final double[] returned;
  private final DenseLu lu;

  ComponentBalances(Layout layout) {
    this.layout = layout;
    int loops = layout.loops.size();
    stripping = Vectors.matrix(layout.stages, layout.components);
    inversePivots = Vectors.matrix(layout.stages, layout.components);
    liquidFactors = new double[layout.stages];
    vaporFactors = new double[layout.stages];
    escape = new double[layout.components];
    loopResponses = new double[loops][layout.stages][layout.components];
    recycle = new double[loops][loops];
    returned = new double[loops];
    lu = new DenseLu(loops);
  }

  /** Closes a state's balances at its own ratios of vapor to liquid. */
  void close(double[][] feed, State state) {
    for (int j = 0; j < layout.stages; j++) {
      for (int i = 0; i < layout.components; i++) {
        stripping[j][i] = state.vapor[j][i] / state.liquid[j][i];
      }
    }
    solve(feed, state);
  }

  /** Overwrites the state's flows, using its draw ratios. */
  void solve(double[][] feed, State state) {
    state.outflowFactors(layout, liquidFactors, vaporFactors);
    factor();
    for (int j = 0; j < layout.stages; j++) {
      System.arraycopy(feed[j], 0, state.liquid[j], 0, layout.components);
    }
    substitute(state.liquid);
    if (!layout.loops.isEmpty()) {
      addReturns(state);
    }
    for (int j = 0; j < layout.stages; j++) {
      for (int i = 0; i < layout.components; i++) {
        state.vapor[j][i] = stripping[j][i] * state.liquid[j][i];
      }
    }
  }

  private void factor() {
    Arrays.fill(escape, layout.totalCondenser ? 0 : 1);
    for (int j = 0; j < layout.stages; j++) {
      double liquidDrawn = liquidFactors[j] - 1;
      double vaporDrawn = Math.max(0, vaporFactors[j] - 1);
      for (int i = 0; i < escape.length; i++) {
        double leak = liquidDrawn + stripping[j][i] * (vaporDrawn + escape[i]);
        inversePivots[j][i] = 1 / (1 + leak);
        escape[i] = leak * inversePivots[j][i];
      }
    }
  }

  /** Replaces feeds by the liquid flows that they cause. */
  private void substitute(double[][] flows) {
    for (int j = 0; j < layout.stages; j++) {
      for (int i = 0; i < escape.length; i++) {
        flows[j][i] = (flows[j][i] + (j > 0 ? flows[j - 1][i] : 0)) * inversePivots[j][i];
      }
    }
    for (int j = layout.stages - 2; j >= 0; j--) {
      for (int i = 0; i < escape.length; i++) {
        flows[j][i] += stripping[j + 1][i] * flows[j + 1][i] * inversePivots[j][i];
      }
    }
  }

  private void addReturns(State state) {
    int loops = returned.length;
    for (int p = 0; p < loops; p++) {
      for (int j = 0; j < layout.stages; j++) {
        Arrays.fill(loopResponses[p][j], j == layout.loops.get(p).pumparound().to() - 1 ? 1 : 0);
      }
      substitute(loopResponses[p]);
    }
    for (int i = 0; i < layout.components; i++) {
      for (int p = 0; p < loops; p++) {
        Stream draw = layout.loops.get(p).draw();
        returned[p] = state.share(draw) * state.liquid[draw.stage()][i];
        for (int q = 0; q < loops; q++) {
          recycle[p][q] = (p == q ? 1 : 0) - state.share(draw) * loopResponses[q][draw.stage()][i];
        }
      }
      // A singular recycle traps a component for ever; the caller rejects the flows as infinite.
      if (lu.factor(recycle, loops)) {
        lu.solve(returned);
      } else {
        Arrays.fill(returned, Double.POSITIVE_INFINITY);
      }
      for (int p = 0; p < loops; p++) {
        for (int j = 0; j < layout.stages; j++) {
          state.liquid[j][i] += returned[p] * loopResponses[p][j][i];
        }
      }
    }
  }
}
