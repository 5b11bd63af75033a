package org.downcomer.column.estimate;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.StageThermo;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * The estimate of Poling, Grens and Prausnitz (1981): compositions at total reflux, hydrogen wholly
 * in the vapor, and temperatures interpolated between the bubble points of the top, feed and bottom
 * stages. The paper does not say where its flows come from; here they are at constant molar
 * overflow.
 */
public final class PolingEstimate {

  /** Stands for "none", since the unknowns are logarithms. */
  private static final double TRACE = 1e-6;

  /**
   * At total reflux a trace may be 1e18 times too rare. A plain step would be as large in it, and
   * would lose every other unknown to rounding.
   */
  private static final double LEAST_FRACTION = 1e-10;

  private static final int BUBBLE_STEPS = 6;
  private static final int MAX_EVALUATIONS = 200;

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final SimpleModel model;
  private final FlowProfile flows;
  private final State state;
  private final int feedStage;
  private final double[] condensable;

  private PolingEstimate(ColumnProblem problem, AutomaticEstimate rough) {
    this.problem = problem;
    layout = problem.layout;
    model = rough.model;
    flows = rough.flows;
    state = rough.state;
    feedStage = layout.mainFeedStage();
    condensable = layout.feed.clone();
    for (int i = 0; i < condensable.length && layout.permanentGas() > 0; i++) {
      condensable[i] = layout.isPermanentGas(i) ? 0 : condensable[i];
    }
  }

  public static State of(ColumnProblem problem) {
    List<FlashedFeed> feeds = problem.feeds;
    AutomaticEstimate rough =
        new AutomaticEstimate(problem, problem.conditions, problem.layout.specs, false);
    rough.sweep(feeds, AutomaticEstimate.WILSON_SWEEPS);
    if (rough.state.isSound() && (problem.layout.hasCondenser() || problem.layout.hasReboiler())) {
      PolingEstimate estimate = new PolingEstimate(problem, rough);
      estimate.fillConstantOverflow(feeds);
      estimate.fillTotalReflux();
      estimate.fillTemperatures();
      estimate.dissolveHydrogen();
    }
    return rough.state;
  }

  /** Keeps the rough reflux and products, and lets only the feeds change the flows below. */
  private void fillConstantOverflow(List<FlashedFeed> feeds) {
    double liquid = flows.liquid[0];
    for (int j = 1; j + 1 < layout.stages; j++) {
      for (FlashedFeed feed : feeds) {
        if (feed.feed().stage() == j + 1) {
          liquid += (1 - feed.state().vaporFraction()) * Vectors.sum(feed.feed().flows());
        }
      }
      double shift = Math.max(liquid - flows.liquid[j], -0.99 * flows.vapor[j + 1]);
      flows.liquid[j] += shift;
      flows.vapor[j + 1] += shift;
    }
    flows.impose(state);
  }

  /** Fenske: each stage multiplies the composition below it by the relative volatilities. */
  private void fillTotalReflux() {
    double[] lnK = new double[layout.components];
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] = Math.log(model.k[feedStage][i]);
    }
    double lnTheta = lnThetaOfBottoms(lnK, flows.liquid[layout.stages - 1]);
    for (int j = 0; j < layout.stages; j++) {
      double[] x = atHeight(lnK, lnTheta, layout.stages - 1 - j);
      double[] y = atHeight(lnK, lnTheta, layout.stages - j);
      double hydrogen = layout.permanentGas();
      double share = j <= feedStage && hydrogen > 0 ? Math.min(0.99, hydrogen / flows.vapor[j]) : 0;
      for (int i = 0; i < x.length; i++) {
        boolean gas = condensable[i] == 0;
        y[i] = gas ? Math.max(TRACE, share * layout.feed[i] / hydrogen) : (1 - share) * y[i];
        x[i] = gas ? TRACE : x[i];
      }
      state.set(j, flows.liquid[j], x, flows.stateVapor(j), y);
    }
  }

  private double lnThetaOfBottoms(double[] lnK, double bottoms) {
    double wanted = Math.min(bottoms, 0.999 * Vectors.sum(condensable));
    double reach = layout.stages * Vectors.maxAbs(lnK) + 40;
    return new BrentSolver(1e-6)
        .solve(
            MAX_EVALUATIONS,
            lnTheta -> {
              double sum = -wanted;
              for (int i = 0; i < lnK.length; i++) {
                sum += condensable[i] / (1 + Math.exp(layout.stages * lnK[i] + lnTheta));
              }
              return sum;
            },
            -reach,
            reach);
  }

  /** The mole fractions a number of equilibrium steps above the bottoms. */
  private double[] atHeight(double[] lnK, double lnTheta, int steps) {
    double[] logs = new double[lnK.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < logs.length; i++) {
      double odds = layout.stages * lnK[i] + lnTheta;
      double lnBottomShare = -Math.max(odds, 0) - Math.log(1 + Math.exp(-Math.abs(odds)));
      logs[i] = Math.log(condensable[i]) + lnBottomShare + steps * lnK[i];
      largest = Math.max(largest, logs[i]);
    }
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.max(LEAST_FRACTION, Math.exp(logs[i] - largest));
    }
    return Vectors.normalized(logs);
  }

  private void fillTemperatures() {
    int last = layout.stages - 1;
    double top = bubblePoint(0);
    double middle = bubblePoint(feedStage);
    double bottom = bubblePoint(last);
    for (int j = 0; j <= last; j++) {
      state.temperature[j] =
          j < feedStage
              ? top + (middle - top) * j / feedStage
              : middle + (bottom - middle) * (j - feedStage) / Math.max(1, last - feedStage);
    }
  }

  /** Logarithms cannot start from none, so the liquid takes the little that Wilson's K gives it. */
  private void dissolveHydrogen() {
    for (int j = 0; j < layout.stages; j++) {
      model.setTemperature(j, state.temperature[j]);
      double ratio = state.liquidFlow(j) / state.vaporFlow(j);
      for (int i = 0; i < condensable.length; i++) {
        if (condensable[i] == 0) {
          state.liquid[j][i] = ratio * state.vapor[j][i] / model.k[j][i];
        }
      }
    }
  }

  /** By substitution on the equation of state, with the paper's adjustment if that is on. */
  private double bubblePoint(int j) {
    StageThermo thermo = problem.thermo;
    double[] x = state.liquid[j];
    double[] y = new double[x.length];
    double t = model.saturateFrom(j, state.temperature[j], x, 0);
    for (int step = 0; step < BUBBLE_STEPS; step++) {
      for (int i = 0; i < x.length; i++) {
        y[i] = model.k[j][i] * x[i];
      }
      double pressure = problem.conditions.pressure[j];
      thermo.evaluate(
          j, t, pressure, x, y, problem.allowed(RootAdjustment.EVERYWHERE), Detail.THERMAL);
      problem.log.adjusted(j, thermo.liquidAdjusted, thermo.vaporAdjusted);
      model.adopt(j, t, thermo.liquid, thermo.vapor);
      t = model.saturate(j, t, x, 0);
    }
    return t;
  }
}
