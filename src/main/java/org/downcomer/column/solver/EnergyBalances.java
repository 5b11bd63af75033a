package org.downcomer.column.solver;

import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StageBlock;

/**
 * The enthalpy flows of a column and the row that each stage makes of them. Where the duty is free,
 * that row holds the stage's vapor-to-liquid ratio instead, and the duty is a result.
 */
final class EnergyBalances {
  /** An imbalance is measured against the stage's outflow times this, in J/mol. */
  static final double LATENT_HEAT = 1e4;

  /** By stage, as {@link StageThermo#enthalpyFlow} fills them but by ln T at index C. */
  final double[][] liquidSlopes;

  private final double[][] vaporSlopes;
  private final Layout layout;
  private final Conditions conditions;
  private final Returns returns;
  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final int heat;
  private final int whole;

  EnergyBalances(
      Layout layout,
      Conditions conditions,
      Returns returns,
      double[] liquidFactors,
      double[] vaporFactors) {
    this.layout = layout;
    this.conditions = conditions;
    this.returns = returns;
    this.liquidFactors = liquidFactors;
    this.vaporFactors = vaporFactors;
    heat = layout.components;
    whole = heat + 1;
    liquidSlopes = Vectors.matrix(layout.stages, whole + 1);
    vaporSlopes = Vectors.matrix(layout.stages, whole + 1);
  }

  /** Takes a stage's enthalpies from its evaluated phases, whose liquid it may overwrite. */
  void takeEnthalpies(State state, int j, StageThermo thermo) {
    double t = state.temperature[j];
    thermo.enthalpyFlow(thermo.vapor, state.vapor[j], vaporSlopes[j]);
    if (j == 0 && layout.column.subcooling() > 0) {
      thermo.evaluateLiquid(
          t - layout.column.subcooling(), conditions.pressure[0], state.liquid[0]);
    }
    thermo.enthalpyFlow(thermo.liquid, state.liquid[j], liquidSlopes[j]);
    liquidSlopes[j][heat] *= t;
    vaporSlopes[j][heat] *= t;
  }

  /** The heat in W that stage j needs beyond its heaters: its duty, or its imbalance. */
  double deficit(int j) {
    double in = conditions.heat[j] + returns.heatInto(j);
    in += j > 0 ? liquidSlopes[j - 1][whole] : 0;
    in += j + 1 < layout.stages ? vaporSlopes[j + 1][whole] : 0;
    return liquidFactors[j] * liquidSlopes[j][whole] + vaporFactors[j] * vaporSlopes[j][whole] - in;
  }

  /** Adds a multiple of the derivatives of {@link #deficit} to a border row. */
  void linearizeDeficit(State state, int j, double factor, BorderEntries row) {
    for (int k = 0; k <= whole; k++) {
      row.addU(j, k, factor * vaporFactors[j] * vaporSlopes[j][k]);
      if (j + 1 < layout.stages) {
        row.addU(j + 1, k, -factor * vaporSlopes[j + 1][k]);
      }
      if (k < whole) {
        row.addZ(j, k, factor * liquidFactors[j] * liquidSlopes[j][k]);
      }
      if (k < whole && j > 0) {
        row.addZ(j - 1, k, -factor * liquidSlopes[j - 1][k]);
      }
    }
    for (Stream draw : layout.draws) {
      if (draw.stage() == j) {
        row.addBorder(draw.draw(), factor * drawnHeat(state, draw));
      }
    }
    returns.linearizeHeatInto(j, -factor, row);
  }

  /** Fills the heat row of stage j and returns its residual. */
  double fill(State state, int j, BorderedSystem jacobian) {
    StageBlock block = jacobian.block(j);
    if (layout.hasFreeDuty(j)) {
      fillRatioRow(state, j, jacobian);
      return 0;
    }
    double vaporFlow = state.vaporFlow(j);
    double outflow = liquidFactors[j] * state.liquidFlow(j) + vaporFactors[j] * vaporFlow;
    double scale = 1 / (LATENT_HEAT * outflow);
    double deficit = deficit(j);
    // The outflow divides the residual, so its derivative enters as an enthalpy per mole.
    double perMole = deficit / outflow;
    for (int k = 0; k <= whole; k++) {
      block.aboveHeat[k] = j > 0 && k < whole ? scale * liquidSlopes[j - 1][k] : 0;
      block.belowHeat[k] = j + 1 < layout.stages ? scale * vaporSlopes[j + 1][k] : 0;
      block.vaporHeat[k] = -scale * vaporFactors[j] * vaporSlopes[j][k];
    }
    for (int k = 0; k < whole; k++) {
      double moles = k < heat ? state.liquid[j][k] : 0;
      block.liquidHeat[k] = -scale * liquidFactors[j] * (liquidSlopes[j][k] - perMole * moles);
    }
    block.vaporHeat[whole] += scale * vaporFactors[j] * perMole * vaporFlow;
    for (int d = 0; d < state.drawRatio.length; d++) {
      Stream draw = layout.draws.get(d);
      if (draw.stage() == j) {
        double slope = perMole * state.flow(draw) - drawnHeat(state, draw);
        jacobian.column(d).addZ(j, heat, scale * slope);
      }
    }
    returns.fillHeatColumns(j, scale, jacobian);
    return -scale * deficit;
  }

  /** ln V - ln L follows the knob, or stays put for the first bubble of a total condenser. */
  private void fillRatioRow(State state, int j, BorderedSystem jacobian) {
    StageBlock block = jacobian.block(j);
    double scale = -1 / state.liquidFlow(j);
    for (int i = 0; i < heat; i++) {
      block.liquidHeat[i] = scale * state.liquid[j][i];
    }
    block.vaporHeat[whole] = 1;
    if (layout.ratioKnobs[j] >= 0) {
      jacobian.column(layout.ratioKnobs[j]).addZ(j, heat, -1);
    }
  }

  private double drawnHeat(State state, Stream draw) {
    return state.share(draw) * (draw.liquid() ? liquidSlopes : vaporSlopes)[draw.stage()][whole];
  }
}
