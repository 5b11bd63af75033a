package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StageBlock;
import org.downcomer.numerics.staged.StagedVector;

/**
 * The MESH equations of a network of stages and their analytic Jacobian, in the variables of
 * Naphtali and Sandholm (AIChE J. 17, 1971, 148): material balances, equilibrium, and heat. The
 * summations vanish, since the unknowns are component flows. Every unknown is a logarithm and every
 * residual is relative, so a trace weighs as much as a key and no scale of flow matters.
 *
 * <p>It is a workspace: everything that it tells is of the last evaluation.
 */
public final class MeshEquations {
  /** Phases whose lightness differs by a smaller factor count as one. */
  public static final double LEAST_DENSITY_RATIO = 1.01;

  public final StageNetwork network;
  public final BorderedSystem jacobian;
  public final StagedVector residuals;
  public final EnergyBalances energy;

  public final LinkFlows links;
  private final StageThermo thermo;

  private final int components;
  private final double[] densityRatio;
  private final boolean[] liquidAdjusted;
  private final boolean[] vaporAdjusted;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final double[] weights;
  private final double[] inflow;

  /**
   * The thermodynamic workspace may be shared, since it keeps only starting values between
   * evaluations.
   */
  public MeshEquations(StageNetwork network, StageThermo thermo) {
    this.network = network;
    this.thermo = thermo;
    components = network.components;
    int stages = network.stages;
    jacobian =
        new BorderedSystem(network.ends, components, network.degreesOfFreedom, network.borderSize);
    residuals = network.newVector();
    liquidFactors = new double[stages];
    vaporFactors = new double[stages];
    links = new LinkFlows(network, EnergyBalances.LATENT_HEAT * network.totalFeed);
    energy = new EnergyBalances(network, links, liquidFactors, vaporFactors);
    densityRatio = new double[stages];
    liquidAdjusted = new boolean[stages];
    vaporAdjusted = new boolean[stages];
    weights = new double[components];
    inflow = new double[components];
  }

  /**
   * Fills the residuals and the Jacobian at a state, with root adjustment or without. The state's
   * heavy liquids settle out afresh.
   */
  public void evaluate(
      State state, Conditions conditions, Specifications specs, RootAdjustment adjust) {
    evaluate(state, conditions, specs, adjust, false);
  }

  /**
   * The same in either form. Both have the same solutions, and agree to first order there.
   *
   * @param plain whether balances and equilibria are differences, as Naphtali and Sandholm wrote
   *     them, over a scale that the Jacobian takes as fixed
   */
  public void evaluate(
      State state,
      Conditions conditions,
      Specifications specs,
      RootAdjustment adjust,
      boolean plain) {
    state.outflowFactors(network, liquidFactors, vaporFactors);
    for (int k = 0; k < network.borderSize; k++) {
      jacobian.column(k).clear();
      jacobian.row(k).clear();
    }
    for (int j = 0; j < network.stages; j++) {
      double t = state.temperature[j];
      HeavyDraw heavy = network.heavyDrawAt(j);
      double[] mixed = heavy == null ? state.liquid[j] : heavy.mixed(state);
      thermo.evaluate(j, t, conditions.pressure[j], mixed, state.vapor[j], adjust, Detail.FULL);
      densityRatio[j] = thermo.densityRatio();
      liquidAdjusted[j] = thermo.liquidAdjusted;
      vaporAdjusted[j] = thermo.vaporAdjusted;
      if (network.isTotalReboiler(j)) {
        boilWhole(state, j, conditions.pressure[j]);
      } else {
        equilibrium(state, j, conditions.efficiency[j], plain);
      }
      energy.takeEnthalpies(state, mixed, conditions, j, thermo);
      if (heavy != null) {
        thermo.settle(heavy, mixed, state);
        heavy.linearizeSplit(
            network.isCooledToItsLimit(j, t) ? 0 : t, thermo.x, thermo.split(), jacobian);
        energy.takeLightEnthalpy(state, j, thermo);
      }
    }
    links.evaluate(state, conditions, energy, thermo, jacobian);
    for (int j = 0; j < network.stages; j++) {
      componentBalances(state, j, conditions.feed[j], plain);
      residuals.z[j][components] = energy.fill(state, j, jacobian);
      if (plain) {
        holdHeatScale(state, j);
      }
    }
    for (int k = 0; k < network.degreesOfFreedom; k++) {
      residuals.border[k] = specs.equation(k).measure(state, conditions, energy) - specs.targets[k];
      specs.equation(k).linearize(state, conditions, energy, jacobian.row(k));
    }
  }

  /**
   * The E equations: ln y = ln(E K x + (1 - E) y of the stage below), with E the Murphree
   * efficiency.
   */
  private void equilibrium(State state, int j, double efficiency, boolean plain) {
    StageBlock block = jacobian.block(j);
    double[] x = thermo.x;
    double[] y = thermo.y;
    double[] residual = residuals.u[j];
    double[] liquidByT = thermo.liquid.lnPhiT();
    double[] vaporByT = thermo.vapor.lnPhiT();
    double carried = efficiency == 1 ? 0 : (1 - efficiency) / state.vaporFlow(j + 1);
    for (int i = 0; i < components; i++) {
      if (efficiency == 1 && !plain) {
        residual[i] = Math.log(y[i] / x[i]) - thermo.lnK(i);
        weights[i] = 1;
        block.carry[i] = 0;
      } else {
        double own = efficiency * Math.exp(thermo.lnK(i)) * x[i];
        double fromBelow = efficiency == 1 ? 0 : carried * state.vapor[j + 1][i];
        double inverse = 1 / (plain ? y[i] : own + fromBelow);
        residual[i] = plain ? 1 - (own + fromBelow) * inverse : Math.log(y[i] * inverse);
        weights[i] = own * inverse;
        block.carry[i] = fromBelow * inverse;
      }
      block.fractions[i] = y[i];
      block.response[components][i] =
          weights[i] * state.temperature[j] * (liquidByT[i] - vaporByT[i]);
    }
    for (int k = 0; k < components; k++) {
      double[] response = block.response[k];
      double[] lnPhiN = thermo.liquid.lnPhiN()[k];
      double fraction = x[k];
      for (int i = 0; i < components; i++) {
        response[i] = weights[i] * fraction * (lnPhiN[i] - 1);
      }
      response[k] += weights[k];
    }
    block.coupling.set(thermo.vapor.lnPhiN(), weights, y);
  }

  /**
   * In place of the E equations, ln y = ln x + ln(sum of K x), which puts the liquid at its bubble
   * point. The sum is stationary in the first bubble's composition, so that has no slope. A
   * vaporizer's dew point is the same with the phases swapped.
   */
  private void boilWhole(State state, int j, double pressure) {
    StageBlock block = jacobian.block(j);
    double[] x = thermo.x;
    boolean dew = network.isVaporizer(j);
    if (dew) {
      thermo.boilOff(state.temperature[j], pressure);
    }
    PhaseProperties bubble =
        thermo.incipient(state.temperature[j], pressure, dew ? Root.LIQUID : Root.VAPOR, weights);
    densityRatio[j] = dew ? thermo.liquid.lightness() / bubble.lightness() : densityRatio[j];
    double sum = Vectors.sum(weights);
    double byT = 0;
    for (int i = 0; i < components; i++) {
      residuals.u[j][i] = Math.log(thermo.y[i] / (x[i] * sum));
      block.fractions[i] = thermo.y[i];
      byT += weights[i] / sum * (thermo.liquid.lnPhiT()[i] - bubble.lnPhiT()[i]);
    }
    Arrays.fill(block.response[components], state.temperature[j] * byT);
    for (int k = 0; k < components; k++) {
      Arrays.fill(
          block.response[k],
          (weights[k] + x[k] * Vectors.dot(weights, thermo.liquid.lnPhiN()[k])) / sum - 2 * x[k]);
      block.response[k][k] += 1;
    }
  }

  /** The M equations: inflow / outflow - 1 for each component. */
  private void componentBalances(State state, int j, double[] feed, boolean plain) {
    StageBlock block = jacobian.block(j);
    HeavyDraw heavy = network.heavyDrawAt(j);
    double[] liquid = heavy == null ? state.liquid[j] : heavy.mixed(state);
    double[] vapor = state.vapor[j];
    boolean above = network.hasAbove(j);
    boolean below = network.hasBelow(j);
    block.holds = false;
    System.arraycopy(feed, 0, inflow, 0, components);
    links.addInflow(j, inflow);
    for (int i = 0; i < components; i++) {
      double liquidOut = liquid[i] * liquidFactors[j];
      double vaporOut = vapor[i] * vaporFactors[j];
      double inverse = 1 / (liquidOut + vaporOut);
      block.above[i] = above ? state.liquid[j - 1][i] * inverse : 0;
      block.below[i] = below ? state.vapor[j + 1][i] * inverse : 0;
      double ratio = inflow[i] * inverse + block.above[i] + block.below[i];
      residuals.z[j][i] = ratio - 1;
      double byOutflow = plain ? -1 : -ratio;
      block.liquid[i] = byOutflow * liquidOut * inverse;
      block.vapor[i] = byOutflow * vaporOut * inverse;
      weights[i] = inverse;
    }
    for (int i = 0; heavy != null && i < components; i++) {
      jacobian.column(heavy.first + i).addZ(j, i, block.liquid[i]);
    }
    links.fillBalanceColumns(j, weights, jacobian);
    for (int d = 0; d < state.drawRatio.length; d++) {
      Stream draw = network.draws.get(d);
      if (draw.stage() == j) {
        double share = state.drawRatio[d] / (draw.liquid() ? liquidFactors : vaporFactors)[j];
        double[] slopes = draw.liquid() ? block.liquid : block.vapor;
        for (int i = 0; i < components; i++) {
          jacobian.column(d).addZ(j, i, share * slopes[i]);
        }
      }
    }
  }

  /** The heat residual is over the stage's outflow. This takes that divisor's slopes out again. */
  private void holdHeatScale(State state, int j) {
    StageBlock block = jacobian.block(j);
    double vaporOut = vaporFactors[j] * state.vaporFlow(j);
    double perMole =
        residuals.z[j][components] / (liquidFactors[j] * state.liquidFlow(j) + vaporOut);
    for (int i = 0; i < components; i++) {
      block.liquidHeat[i] += perMole * liquidFactors[j] * state.liquid[j][i];
    }
    block.vaporHeat[components + 1] += perMole * vaporOut;
    for (Stream draw : network.draws) {
      if (draw.stage() == j) {
        jacobian.column(draw.draw()).addZ(j, components, perMole * state.flow(draw));
      }
    }
  }

  /**
   * Adds to the Jacobian a holdup, as a share of the liquid flow, that resists any change of it.
   */
  public void addHoldup(double share) {
    for (int j = 0; j < network.stages; j++) {
      double[] liquid = jacobian.block(j).liquid;
      for (int i = 0; i < components; i++) {
        liquid[i] *= 1 + share;
      }
    }
  }

  /** The largest magnitude of the residuals; NaN if any is. */
  public double largestResidual() {
    return Math.max(largestStageResidual(), Vectors.maxAbs(residuals.border));
  }

  public double largestStageResidual() {
    double largest = 0;
    for (int j = 0; j < network.stages; j++) {
      largest = Math.max(largest, Vectors.maxAbs(residuals.z[j]));
      largest = Math.max(largest, Vectors.maxAbs(residuals.u[j]));
    }
    return largest;
  }

  /** All of a component that leaves a stage, in mol/s. */
  double outflow(State state, int j, int i) {
    HeavyDraw heavy = network.heavyDrawAt(j);
    double mixing = heavy == null ? 1 : 1 + state.settled[heavy.index][i];
    return liquidFactors[j] * mixing * state.liquid[j][i] + vaporFactors[j] * state.vapor[j][i];
  }

  /** The sum of the squares of the residuals. */
  public double squares() {
    double sum = Vectors.dot(residuals.border, residuals.border);
    for (int j = 0; j < network.stages; j++) {
      sum += Vectors.dot(residuals.z[j], residuals.z[j]);
      sum += Vectors.dot(residuals.u[j], residuals.u[j]);
    }
    return sum;
  }

  /** The stage whose phases are most alike. */
  public int mostCriticalStage() {
    int stage = 0;
    for (int j = 1; j < densityRatio.length; j++) {
      stage = densityRatio[j] < densityRatio[stage] ? j : stage;
    }
    return stage;
  }

  public boolean isLiquidAdjusted(int stage) {
    return liquidAdjusted[stage];
  }

  public boolean isVaporAdjusted(int stage) {
    return vaporAdjusted[stage];
  }

  public boolean isAdjusted() {
    for (int j = 0; j < network.stages; j++) {
      if (liquidAdjusted[j] || vaporAdjusted[j]) {
        return true;
      }
    }
    return false;
  }

  /** One phase twice solves a stage's equilibrium too, so no step may rush toward that. */
  public boolean keepsPhasesApart(double ratioBefore) {
    return ratioBefore < 1.001 || leastDensityRatio() - 1 > 0.3 * Math.min(ratioBefore - 1, 1);
  }

  public double leastDensityRatio() {
    return densityRatio[mostCriticalStage()];
  }
}
