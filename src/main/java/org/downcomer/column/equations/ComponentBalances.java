package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Solves the component balances exactly for given stripping factors, as the tridiagonal-matrix step
 * of Wang and Henke (1966) does.
 *
 * <p>The elimination tracks what escapes instead of subtracting what returns, in the cascades and
 * in their recycles (Grassmann, Taksar and Heyman 1985). It then adds and divides positive numbers
 * only, so every flow comes out positive and with full relative precision, across any number of
 * decades.
 */
public final class ComponentBalances {
  /** The caller's input: each component's vapor flow over its liquid flow, by stage. */
  public final double[][] stripping;

  private final StageNetwork network;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final double[][] inversePivots;
  private final double[] escape;
  private final @Nullable Recycles recycles;

  public ComponentBalances(StageNetwork network) {
    this.network = network;
    stripping = Vectors.matrix(network.stages, network.components);
    inversePivots = Vectors.matrix(network.stages, network.components);
    liquidFactors = new double[network.stages];
    vaporFactors = new double[network.stages];
    escape = new double[network.components];
    recycles = network.links.isEmpty() ? null : new Recycles(network, stripping);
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

  /** Overwrites the state's flows, using its draw ratios and makeups. */
  public void solve(double[][] feed, State state) {
    solve(feed, null, state);
  }

  /** The same at the end of a step in time. */
  public void solve(Holdup holdup, State state) {
    solve(holdup.feed, holdup, state);
  }

  private void solve(double[][] feed, @Nullable Holdup holdup, State state) {
    state.outflowFactors(network, liquidFactors, vaporFactors);
    factor(state, holdup);
    for (int j = 0; j < network.stages; j++) {
      System.arraycopy(feed[j], 0, state.liquid[j], 0, network.components);
      for (int m : network.makeupsInto(j)) {
        Vectors.addScaled(state.liquid[j], state.makeup[m], network.makeups.get(m).fractions());
      }
    }
    substitute(state.liquid, 0, network.stages);
    if (recycles != null) {
      recycles.close(state, this, holdup);
    }
    for (int j = 0; j < network.stages; j++) {
      for (int i = 0; i < network.components; i++) {
        state.vapor[j][i] = stripping[j][i] * state.liquid[j][i];
      }
    }
  }

  private void factor(State state, @Nullable Holdup holdup) {
    for (int j = 0; j < network.stages; j++) {
      if (!network.hasAbove(j)) {
        Arrays.fill(escape, network.isTotalCondenser(j) ? 0 : 1);
      }
      double liquidDrawn = liquidFactors[j] - 1 + (holdup == null ? 0 : holdup.liquidShare[j]);
      double vaporDrawn =
          Math.max(0, vaporFactors[j] - 1) + (holdup == null ? 0 : holdup.vaporShare[j]);
      HeavyDraw heavy = network.heavyDrawAt(j);
      for (int i = 0; i < escape.length; i++) {
        double leak = liquidDrawn + stripping[j][i] * (vaporDrawn + escape[i]);
        leak += heavy == null ? 0 : liquidFactors[j] * state.settled[heavy.index][i];
        inversePivots[j][i] = 1 / (1 + leak);
        escape[i] = leak * inversePivots[j][i];
      }
    }
  }

  /**
   * Replaces the feeds of whole cascades, from first to before end, by the liquid flows that they
   * cause.
   */
  void substitute(double[][] flows, int first, int end) {
    for (int j = first; j < end; j++) {
      boolean above = network.hasAbove(j);
      for (int i = 0; i < escape.length; i++) {
        flows[j][i] = (flows[j][i] + (above ? flows[j - 1][i] : 0)) * inversePivots[j][i];
      }
    }
    for (int j = end - 2; j >= first; j--) {
      if (!network.hasBelow(j)) {
        continue;
      }
      for (int i = 0; i < escape.length; i++) {
        flows[j][i] += stripping[j + 1][i] * flows[j + 1][i] * inversePivots[j][i];
      }
    }
  }
}
