package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * Solves the component balances exactly for given stripping factors, as the tridiagonal-matrix step
 * of Wang and Henke (1966) does.
 *
 * <p>The tridiagonal elimination tracks what escapes from the stages above instead of subtracting
 * what returns. It then adds and divides positive numbers only, so every flow comes out positive
 * and with full relative precision, across any number of decades.
 */
public final class ComponentBalances {
  /** The caller's input: each component's vapor flow over its liquid flow, by stage. */
  public final double[][] stripping;

  private final StageNetwork network;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final double[][] inversePivots;
  private final double[] escape;

  /** The liquid flows caused by a unit flow of each link. */
  private final double[][][] linkResponses;

  private final double[][] recycle;
  private final double[] returned;
  private final DenseLu lu;

  public ComponentBalances(StageNetwork network) {
    this.network = network;
    int links = network.links.size();
    stripping = Vectors.matrix(network.stages, network.components);
    inversePivots = Vectors.matrix(network.stages, network.components);
    liquidFactors = new double[network.stages];
    vaporFactors = new double[network.stages];
    escape = new double[network.components];
    linkResponses = new double[links][network.stages][network.components];
    recycle = new double[links][links];
    returned = new double[links];
    lu = new DenseLu(links);
  }

  /** Closes a state's balances at its own ratios of vapor to liquid. */
  public void close(double[][] feed, State state) {
    for (int j = 0; j < network.stages; j++) {
      for (int i = 0; i < network.components; i++) {
        stripping[j][i] = state.vapor[j][i] / state.liquid[j][i];
      }
    }
    solve(feed, state);
  }

  /** Overwrites the state's flows, using its draw ratios. */
  public void solve(double[][] feed, State state) {
    state.outflowFactors(network, liquidFactors, vaporFactors);
    factor(state);
    for (int j = 0; j < network.stages; j++) {
      System.arraycopy(feed[j], 0, state.liquid[j], 0, network.components);
    }
    substitute(state.liquid);
    if (!network.links.isEmpty()) {
      addLinks(state);
    }
    for (int j = 0; j < network.stages; j++) {
      for (int i = 0; i < network.components; i++) {
        state.vapor[j][i] = stripping[j][i] * state.liquid[j][i];
      }
    }
  }

  private void factor(State state) {
    for (int j = 0; j < network.stages; j++) {
      if (!network.hasAbove(j)) {
        Arrays.fill(escape, network.isTotalCondenser(j) ? 0 : 1);
      }
      double liquidDrawn = liquidFactors[j] - 1;
      double vaporDrawn = Math.max(0, vaporFactors[j] - 1);
      HeavyDraw heavy = network.heavyDrawAt(j);
      for (int i = 0; i < escape.length; i++) {
        double leak = liquidDrawn + stripping[j][i] * (vaporDrawn + escape[i]);
        leak += heavy == null ? 0 : liquidFactors[j] * state.settled[heavy.index][i];
        inversePivots[j][i] = 1 / (1 + leak);
        escape[i] = leak * inversePivots[j][i];
      }
    }
  }

  /** Replaces feeds by the liquid flows that they cause. */
  private void substitute(double[][] flows) {
    for (int j = 0; j < network.stages; j++) {
      boolean above = network.hasAbove(j);
      for (int i = 0; i < escape.length; i++) {
        flows[j][i] = (flows[j][i] + (above ? flows[j - 1][i] : 0)) * inversePivots[j][i];
      }
    }
    for (int j = network.stages - 2; j >= 0; j--) {
      if (!network.hasBelow(j)) {
        continue;
      }
      for (int i = 0; i < escape.length; i++) {
        flows[j][i] += stripping[j + 1][i] * flows[j + 1][i] * inversePivots[j][i];
      }
    }
  }

  private void addLinks(State state) {
    int links = returned.length;
    for (int p = 0; p < links; p++) {
      for (int j = 0; j < network.stages; j++) {
        Arrays.fill(linkResponses[p][j], j == network.links.get(p).target() ? 1 : 0);
      }
      substitute(linkResponses[p]);
    }
    for (int i = 0; i < network.components; i++) {
      for (int p = 0; p < links; p++) {
        Stream source = network.links.get(p).source();
        int from = source.stage();
        double perLiquid = state.share(source) * (source.liquid() ? 1 : stripping[from][i]);
        returned[p] = perLiquid * state.liquid[from][i];
        for (int q = 0; q < links; q++) {
          recycle[p][q] = (p == q ? 1 : 0) - perLiquid * linkResponses[q][from][i];
        }
      }
      // A singular recycle traps a component for ever; the caller rejects the flows as infinite.
      if (lu.factor(recycle, links)) {
        lu.solve(returned);
      } else {
        Arrays.fill(returned, Double.POSITIVE_INFINITY);
      }
      for (int p = 0; p < links; p++) {
        for (int j = 0; j < network.stages; j++) {
          state.liquid[j][i] += returned[p] * linkResponses[p][j][i];
        }
      }
    }
  }
}
