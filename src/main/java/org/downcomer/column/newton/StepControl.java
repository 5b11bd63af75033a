package org.downcomer.column.newton;

import org.downcomer.column.equations.ComponentBalances;
import org.downcomer.column.equations.HeavyDraw;
import org.downcomer.column.equations.Holdup;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Moves a state along a correction, and measures corrections.
 *
 * <p>The usual step is applied to the temperatures and to the logarithm of each component's
 * vapor-to-liquid ratio; the flows then follow from the component balances. To first order that is
 * Newton's step itself, so convergence stays quadratic. Beyond first order it keeps every flow
 * positive and every component balance closed.
 */
public final class StepControl {
  // The changes that count as a full-sized step.
  private static final double LN_TEMPERATURE = 0.06;
  private static final double LN_RATIO = 2;
  private static final double FRACTION = 1;

  // The limits of a plain step: in K, as a share of the phase's flow, and as one of the flow
  // itself.
  private static final double PLAIN_TEMPERATURE = 10;
  private static final double PLAIN_FLOW = 0.5;
  private static final double LEAST_REMAINDER = 0.1;

  private final StageNetwork network;
  private final ComponentBalances balances;
  private final int components;

  public StepControl(StageNetwork network, ComponentBalances balances) {
    this.network = network;
    this.balances = balances;
    components = network.components;
  }

  public void move(State from, StagedVector change, double length, double[][] feed, State to) {
    moveRatios(from, change, length, to);
    balances.solve(feed, to);
  }

  /** The same for a step in time, whose holdup is prepared. */
  public void move(State from, StagedVector change, double length, Holdup holdup, State to) {
    moveRatios(from, change, length, to);
    balances.solve(holdup, to);
  }

  private void moveRatios(State from, StagedVector change, double length, State to) {
    for (int m = 0; m < to.makeup.length; m++) {
      to.makeup[m] = from.makeup[m] * Math.exp(length * change.border[network.makeupUnknown(m)]);
    }
    for (int d = 0; d < to.drawRatio.length; d++) {
      to.drawRatio[d] = from.drawRatio[d] * Math.exp(length * change.border[d]);
    }
    for (HeavyDraw draw : network.heavyDraws) {
      draw.move(from, change, length, to);
    }
    for (int j = 0; j < network.stages; j++) {
      double[] z = change.z[j];
      double[] u = change.u[j];
      double[] stripping = balances.stripping[j];
      to.temperature[j] = from.temperature[j] * Math.exp(length * z[components]);
      for (int i = 0; i < components; i++) {
        double growth = Math.exp(length * (u[i] + z[components + 1] - z[i]));
        stripping[i] = from.vapor[j][i] / from.liquid[j][i] * growth;
      }
    }
  }

  /** Adds a correction to the flows and temperatures themselves, and limits each on its own. */
  void movePlainly(State state, StagedVector change) {
    for (int d = 0; d < state.drawRatio.length; d++) {
      state.drawRatio[d] *= Math.max(LEAST_REMAINDER, 1 + change.border[d]);
    }
    for (HeavyDraw draw : network.heavyDraws) {
      draw.move(state, change, 1, state);
    }
    for (int j = 0; j < network.stages; j++) {
      double[] z = change.z[j];
      state.temperature[j] += clipped(state.temperature[j] * z[components], PLAIN_TEMPERATURE);
      addToFlows(state.liquid[j], z, 0);
      addToFlows(state.vapor[j], change.u[j], z[components + 1]);
    }
  }

  /** Each flow changes by its own share of itself, and by one that is common to all. */
  private static void addToFlows(double[] flows, double[] shares, double commonShare) {
    double limit = PLAIN_FLOW * Vectors.sum(flows);
    for (int i = 0; i < flows.length; i++) {
      double change = clipped(flows[i] * (shares[i] + commonShare), limit);
      flows[i] = Math.max(LEAST_REMAINDER * flows[i], flows[i] + change);
    }
  }

  private static double clipped(double change, double limit) {
    return Math.max(-limit, Math.min(limit, change));
  }

  /** How many full-sized steps a correction makes where it is largest; NaN if it is not finite. */
  public double size(State state, StagedVector change) {
    double largest = 0;
    for (int m = 0; m < state.makeup.length; m++) {
      largest = Math.max(largest, Math.abs(change.border[network.makeupUnknown(m)]) / LN_RATIO);
    }
    for (int d = 0; d < state.drawRatio.length; d++) {
      largest = Math.max(largest, Math.abs(change.border[d]) / LN_RATIO);
    }
    for (int j = 0; j < network.stages; j++) {
      double[] z = change.z[j];
      double inverse = 1 / state.liquidFlow(j);
      double mean = Vectors.dot(state.liquid[j], z) * inverse;
      largest = Math.max(largest, Math.abs(z[components]) / LN_TEMPERATURE);
      largest = Math.max(largest, Math.abs(z[components + 1] - mean) / LN_RATIO);
      for (int i = 0; i < components; i++) {
        largest =
            Math.max(largest, Math.abs(z[i] - mean) * state.liquid[j][i] * inverse / FRACTION);
      }
    }
    return largest;
  }

  /** The inner product of two corrections, in the same measures as {@link #size}. */
  public double dot(State state, StagedVector a, StagedVector b) {
    double sum = 0;
    for (int k = network.makeupUnknown(0); k < network.degreesOfFreedom; k++) {
      sum += a.border[k] * b.border[k] / (LN_RATIO * LN_RATIO);
    }
    for (int d = 0; d < state.drawRatio.length; d++) {
      sum += a.border[d] * b.border[d] / (LN_RATIO * LN_RATIO);
    }
    for (int j = 0; j < network.stages; j++) {
      double[] za = a.z[j];
      double[] zb = b.z[j];
      double inverse = 1 / state.liquidFlow(j);
      double meanA = Vectors.dot(state.liquid[j], za) * inverse;
      double meanB = Vectors.dot(state.liquid[j], zb) * inverse;
      sum += za[components] * zb[components] / (LN_TEMPERATURE * LN_TEMPERATURE);
      sum += (za[components + 1] - meanA) * (zb[components + 1] - meanB) / (LN_RATIO * LN_RATIO);
      for (int i = 0; i < components; i++) {
        double weight = state.liquid[j][i] * inverse / FRACTION;
        sum += weight * weight * (za[i] - meanA) * (zb[i] - meanB);
      }
    }
    return sum;
  }
}
