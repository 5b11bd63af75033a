package org.downcomer.column.equations;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StagedVector;
import org.jspecify.annotations.Nullable;

/**
 * A draw of all of a stage's denser liquid, such as a water boot. The stage's unknown flows l are
 * those of the liquid that stays, and {@link State#settled} holds r, the heavy flow over l, for
 * each component. The vapor is in equilibrium with the mixed liquid, l (1 + r).
 *
 * <p>Each evaluation splits the mixed liquid afresh, so the split has no residual. It enters the
 * Jacobian through C closed border unknowns, s = ln(1 + r).
 */
public final class HeavyDraw {
  public final String name;
  public final int stage;

  /** Its row in {@link State#settled}. */
  final int index;

  /** The first of its border unknowns. */
  final int first;

  /** The streams that share the stage's liquid. The heavy liquid settles out of them all. */
  private final List<Stream> outlets = new ArrayList<>();

  HeavyDraw(String name, int stage, int index, int first, List<Stream> draws) {
    this.name = name;
    this.stage = stage;
    this.index = index;
    this.first = first;
    outlets.add(Stream.liquidOf(stage));
    for (Stream draw : draws) {
      if (draw.liquid() && draw.stage() == stage) {
        outlets.add(draw);
      }
    }
  }

  /** The flows that run on to the next stage, with their heavy liquid still in them. */
  public double[] mixed(State state) {
    double[] mixed = state.liquid[stage].clone();
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] *= 1 + state.settled[index][i];
    }
    return mixed;
  }

  /** The weighted sum of its component flows in mol/s. */
  double value(State state, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * state.liquid[stage][i] * state.settled[index][i];
    }
    return outflowFactor(state) * sum;
  }

  /** All the liquid that leaves the stage, over that which goes on. */
  double outflowFactor(State state) {
    double shares = 0;
    for (Stream outlet : outlets) {
      shares += state.share(outlet);
    }
    return shares;
  }

  /**
   * Adds a multiple of the slopes of its enthalpy flow, the mixed liquid's less the light one's,
   * and returns that flow in W.
   */
  double linearizeHeat(
      State state, double[] mixed, double[] light, double factor, BorderEntries row) {
    int components = mixed.length - 2;
    for (Stream outlet : outlets) {
      double scale = factor * state.share(outlet);
      for (int i = 0; i < components; i++) {
        outlet.addSlope(row, i, components, scale * (mixed[i] - light[i]));
        row.addBorder(first + i, scale * mixed[i]);
      }
      row.addZ(stage, components, scale * (mixed[components] - light[components]));
    }
    return outflowFactor(state) * (mixed[components + 1] - light[components + 1]);
  }

  /** Adds a multiple of the derivatives of that sum to a border row. */
  public void linearize(State state, double[] weights, double factor, BorderEntries row) {
    for (Stream outlet : outlets) {
      for (int i = 0; i < weights.length; i++) {
        if (weights[i] == 0) {
          continue;
        }
        double staying = factor * weights[i] * state.share(outlet) * state.liquid[stage][i];
        outlet.addSlope(row, i, weights.length, staying * state.settled[index][i]);
        row.addBorder(first + i, staying * (1 + state.settled[index][i]));
      }
    }
  }

  /** Moves r along a correction, for the component balances that follow. */
  public void move(State from, StagedVector change, double length, State to) {
    for (int i = 0; i < to.settled[index].length; i++) {
      double r = from.settled[index][i];
      to.settled[index][i] =
          Math.max(0, r + (1 + r) * Math.expm1(length * change.border[first + i]));
    }
  }

  /** Divides the mixed flows as the liquid last evaluated is divided; null if it is whole. */
  void settle(State state, double[] mixed, @Nullable SplitLiquid split) {
    int light = split == null ? 0 : split.lighter();
    for (int i = 0; i < mixed.length; i++) {
      double stays = split == null ? 1 : split.share(light, i);
      state.liquid[stage][i] = stays * mixed[i];
      state.settled[index][i] = split == null ? 0 : split.share(1 - light, i) / stays;
    }
  }

  /**
   * The rows s + ln(share that stays) = 0, and the columns of s in the E equations. Takes the slope
   * of the liquid's temperature by the stage's ln T.
   */
  void linearizeSplit(
      double byLnT, double[] x, @Nullable SplitLiquid split, BorderedSystem jacobian) {
    int components = x.length;
    int light = split == null ? 0 : split.lighter();
    for (int i = 0; i < components; i++) {
      BorderEntries row = jacobian.row(first + i);
      row.addBorder(first + i, 1);
      for (int k = 0; k < components; k++) {
        jacobian.column(first + k).addU(stage, i, -jacobian.block(stage).response[k][i]);
        if (split != null) {
          double slope = x[k] * split.shareSlope(light, i, k);
          row.addZ(stage, k, slope);
          row.addBorder(first + k, slope);
        }
      }
      if (split != null) {
        row.addZ(stage, components, byLnT * split.shareSlope(light, i, components));
      }
    }
  }
}
