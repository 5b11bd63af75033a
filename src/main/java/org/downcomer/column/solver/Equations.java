package org.downcomer.column.solver;

import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StageBlock;
import org.downcomer.numerics.staged.StagedVector;

/**
 * The residuals and analytic Jacobian of a whole column. Every unknown is a logarithm and every
 * residual is relative, so a trace weighs as much as a key and no scale of flow matters.
 */
final class Equations {
  final Layout layout;
  final Conditions conditions;
  final BorderedSystem jacobian;
  final StagedVector residuals;
  final EnergyBalances energy;
  final StageThermo thermo;

  /** Of the last evaluation, by stage. */
  final double[] densityRatio;

  final boolean[] liquidAdjusted;
  final boolean[] vaporAdjusted;

  private final int components;
  final Returns returns;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final double[] weights;
  private final double[] inflow;

  Equations(Layout layout, Conditions conditions, CompressibilityLimits limits) {
    this.layout = layout;
    this.conditions = conditions;
    components = layout.components;
    int stages = layout.stages;
    jacobian = new BorderedSystem(stages, components, layout.knobs, layout.borderSize);
    residuals = layout.newVector();
    thermo = new StageThermo(layout, limits);
    liquidFactors = new double[stages];
    vaporFactors = new double[stages];
    returns = new Returns(layout);
    energy = new EnergyBalances(layout, conditions, returns, liquidFactors, vaporFactors);
    densityRatio = new double[stages];
    liquidAdjusted = new boolean[stages];
    vaporAdjusted = new boolean[stages];
    weights = new double[components];
    inflow = new double[components];
  }

  /** Fills the residuals and the Jacobian at a state, with root adjustment or without. */
  void evaluate(State state, Goal goal, Adjusting adjust) {
    state.outflowFactors(layout, liquidFactors, vaporFactors);
    for (int k = 0; k < layout.borderSize; k++) {
      jacobian.column(k).clear();
      jacobian.row(k).clear();
    }
    for (int j = 0; j < layout.stages; j++) {
      double t = state.temperature[j];
      thermo.evaluate(
          t, conditions.pressure[j], state.liquid[j], state.vapor[j], adjust, Detail.FULL);
      densityRatio[j] = thermo.densityRatio();
      liquidAdjusted[j] = thermo.liquidAdjusted;
      vaporAdjusted[j] = thermo.vaporAdjusted;
      equilibrium(state, j);
      energy.takeEnthalpies(state, j, thermo);
    }
    returns.evaluate(state, this);
    for (int j = 0; j < layout.stages; j++) {
      componentBalances(state, j);
      residuals.z[j][components] = energy.fill(state, j, jacobian);
    }
    for (int k = 0; k < layout.knobs; k++) {
      residuals.border[k] = goal.equation(k).measure(state, this) - goal.targets[k];
      goal.equation(k).linearize(state, this, jacobian.row(k));
    }
  }

  /** ln y = ln(E K x + (1 - E) y of the stage below), with E the Murphree efficiency. */
  private void equilibrium(State state, int j) {
    StageBlock block = jacobian.block(j);
    double[] x = thermo.x;
    double[] y = thermo.y;
    double[] residual = residuals.u[j];
    double efficiency = conditions.efficiency[j];
    double carried = efficiency == 1 ? 0 : (1 - efficiency) / state.vaporFlow(j + 1);
    for (int i = 0; i < components; i++) {
      if (efficiency == 1) {
        residual[i] = Math.log(y[i] / x[i]) - thermo.lnK(i);
        weights[i] = 1;
        block.carry[i] = 0;
      } else {
        double own = efficiency * Math.exp(thermo.lnK(i)) * x[i];
        double fromBelow = carried * state.vapor[j + 1][i];
        double inverse = 1 / (own + fromBelow);
        residual[i] = Math.log(y[i] * inverse);
        weights[i] = own * inverse;
        block.carry[i] = fromBelow * inverse;
      }
      block.fractions[i] = y[i];
      block.response[components][i] =
          weights[i]
              * state.temperature[j]
              * (thermo.liquid.lnPhiT()[i] - thermo.vapor.lnPhiT()[i]);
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

  /** inflow / outflow - 1 for each component. */
  private void componentBalances(State state, int j) {
    StageBlock block = jacobian.block(j);
    double[] liquid = state.liquid[j];
    double[] vapor = state.vapor[j];
    System.arraycopy(conditions.feed[j], 0, inflow, 0, components);
    returns.addInflow(j, inflow);
    for (int i = 0; i < components; i++) {
      double liquidOut = liquid[i] * liquidFactors[j];
      double vaporOut = vapor[i] * vaporFactors[j];
      double inverse = 1 / (liquidOut + vaporOut);
      block.above[i] = j == 0 ? 0 : state.liquid[j - 1][i] * inverse;
      block.below[i] = j == layout.stages - 1 ? 0 : state.vapor[j + 1][i] * inverse;
      double ratio = inflow[i] * inverse + block.above[i] + block.below[i];
      residuals.z[j][i] = ratio - 1;
      block.liquid[i] = -ratio * liquidOut * inverse;
      block.vapor[i] = -ratio * vaporOut * inverse;
      weights[i] = inverse;
    }
    returns.fillBalanceColumns(j, weights, jacobian);
    for (int d = 0; d < state.drawRatio.length; d++) {
      Stream draw = layout.draws.get(d);
      if (draw.stage() == j) {
        double share = state.drawRatio[d] / (draw.liquid() ? liquidFactors : vaporFactors)[j];
        double[] slopes = draw.liquid() ? block.liquid : block.vapor;
        for (int i = 0; i < components; i++) {
          jacobian.column(d).addZ(j, i, share * slopes[i]);
        }
      }
    }
  }

  /**
   * Adds to the Jacobian a holdup, as a share of the liquid flow, that resists any change of it.
   */
  void addHoldup(double share) {
    for (int j = 0; j < layout.stages; j++) {
      double[] liquid = jacobian.block(j).liquid;
      for (int i = 0; i < components; i++) {
        liquid[i] *= 1 + share;
      }
    }
  }

  /** The largest magnitude of the residuals; NaN if any is. */
  double largestResidual() {
    return Math.max(largestStageResidual(), Vectors.maxAbs(residuals.border));
  }

  double largestStageResidual() {
    double largest = 0;
    for (int j = 0; j < layout.stages; j++) {
      largest = Math.max(largest, Vectors.maxAbs(residuals.z[j]));
      largest = Math.max(largest, Vectors.maxAbs(residuals.u[j]));
    }
    return largest;
  }

  /** The sum of the squares of the residuals. */
  double squares() {
    double sum = Vectors.dot(residuals.border, residuals.border);
    for (int j = 0; j < layout.stages; j++) {
      sum += Vectors.dot(residuals.z[j], residuals.z[j]);
      sum += Vectors.dot(residuals.u[j], residuals.u[j]);
    }
    return sum;
  }

  /** The stage whose phases are most alike. */
  int mostCriticalStage() {
    int stage = 0;
    for (int j = 1; j < densityRatio.length; j++) {
      stage = densityRatio[j] < densityRatio[stage] ? j : stage;
    }
    return stage;
  }

  boolean isAdjusted() {
    for (int j = 0; j < layout.stages; j++) {
      if (liquidAdjusted[j] || vaporAdjusted[j]) {
        return true;
      }
    }
    return false;
  }

  /** One phase twice solves a stage's equilibrium too, so no step may rush toward that. */
  boolean keepsPhasesApart(double ratioBefore) {
    return ratioBefore < 1.001 || leastDensityRatio() - 1 > 0.3 * Math.min(ratioBefore - 1, 1);
  }

  double leastDensityRatio() {
    return densityRatio[mostCriticalStage()];
  }
}
