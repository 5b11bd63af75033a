package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StageBlock;

/**
 * The H equations: the enthalpy flows, and the row that each stage makes of them. Where the duty is
 * free, that row holds the stage's vapor-to-liquid ratio instead, and the duty is a result.
 */
public final class EnergyBalances {
  /** An imbalance is measured against the stage's outflow times this, in J/mol. */
  static final double LATENT_HEAT = 1e4;

  /** By stage, as {@link StageThermo} fills them but by ln T at index C. */
  private final double[][] liquidSlopes;

  /** The same before a heavy liquid settles out. Most stages share one array for both. */
  private final double[][] mixedSlopes;

  private final double[][] vaporSlopes;
  private final StageNetwork network;
  private final LinkFlows links;

  /** By stage, the enthalpy of feeds and the duty of heaters, in W. */
  private final double[] imposed;

  private final boolean[] held;

  private final double[] liquidFactors;
  private final double[] vaporFactors;
  private final int heat;
  private final int whole;

  /** d(the liquid's temperature) / d(ln T) of the stage last taken. */
  private double byTemperature;

  EnergyBalances(
      StageNetwork network, LinkFlows links, double[] liquidFactors, double[] vaporFactors) {
    this.network = network;
    imposed = new double[network.stages];
    held = new boolean[network.stages];
    this.links = links;
    this.liquidFactors = liquidFactors;
    this.vaporFactors = vaporFactors;
    heat = network.components;
    whole = heat + 1;
    liquidSlopes = Vectors.matrix(network.stages, whole + 1);
    vaporSlopes = Vectors.matrix(network.stages, whole + 1);
    mixedSlopes = liquidSlopes.clone();
    for (HeavyDraw draw : network.heavyDraws) {
      mixedSlopes[draw.stage] = new double[whole + 1];
    }
  }

  /** Takes a stage's enthalpies from its evaluated phases, whose liquid it may overwrite. */
  void takeEnthalpies(
      State state, double[] mixed, Conditions conditions, int j, StageThermo thermo) {
    double t = state.temperature[j];
    imposed[j] = conditions.heat[j];
    held[j] = conditions.held[j];
    thermo.vaporEnthalpyFlow(state.vapor[j], vaporSlopes[j]);
    double leaving = network.liquidTemperature(j, t);
    if (leaving < t) {
      thermo.evaluateLiquid(j, leaving, conditions.pressure[j], mixed);
    }
    byTemperature = network.isCooledToItsLimit(j, t) ? 0 : t;
    thermo.liquidEnthalpyFlow(mixed, mixedSlopes[j]);
    mixedSlopes[j][heat] *= byTemperature;
    vaporSlopes[j][heat] *= t;
  }

  /** After that, for a stage whose heavy liquid has settled out. */
  void takeLightEnthalpy(State state, int j, StageThermo thermo) {
    thermo.lightLiquidEnthalpyFlow(state.liquid[j], liquidSlopes[j]);
    liquidSlopes[j][heat] *= byTemperature;
  }

  /** The heat in W that stage j needs beyond its heaters: its duty, or its imbalance. */
  public double deficit(int j) {
    double in = imposed[j] + links.heatInto(j);
    in += network.hasAbove(j) ? liquidSlopes[j - 1][whole] : 0;
    in += network.hasBelow(j) ? vaporSlopes[j + 1][whole] : 0;
    return liquidFactors[j] * mixedSlopes[j][whole] + vaporFactors[j] * vaporSlopes[j][whole] - in;
  }

  /** Adds a multiple of the derivatives of {@link #deficit} to a border row. */
  public void linearizeDeficit(State state, int j, double factor, BorderEntries row) {
    for (int k = 0; k <= whole; k++) {
      row.addU(j, k, factor * vaporFactors[j] * vaporSlopes[j][k]);
      if (network.hasBelow(j)) {
        row.addU(j + 1, k, -factor * vaporSlopes[j + 1][k]);
      }
      if (k < whole) {
        row.addZ(j, k, factor * liquidFactors[j] * mixedSlopes[j][k]);
      }
      if (k < whole && network.hasAbove(j)) {
        row.addZ(j - 1, k, -factor * liquidSlopes[j - 1][k]);
      }
    }
    for (Stream draw : network.draws) {
      if (draw.stage() == j) {
        row.addBorder(draw.draw(), factor * drawnHeat(state, draw));
      }
    }
    HeavyDraw heavy = network.heavyDrawAt(j);
    for (int i = 0; heavy != null && i < heat; i++) {
      row.addBorder(heavy.first + i, factor * liquidFactors[j] * mixedSlopes[j][i]);
    }
    links.linearizeHeatInto(j, -factor, row);
  }

  /** Fills the heat row of stage j and returns its residual. */
  double fill(State state, int j, BorderedSystem jacobian) {
    StageBlock block = jacobian.block(j);
    if (network.isDecanter(j)) {
      block.liquidHeat[heat] = 1;
      return Math.log(state.temperature[j] / network.decanterTemperature(j));
    }
    if (network.hasFreeDuty(j) || held[j]) {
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
      block.aboveHeat[k] = network.hasAbove(j) && k < whole ? scale * liquidSlopes[j - 1][k] : 0;
      block.belowHeat[k] = network.hasBelow(j) ? scale * vaporSlopes[j + 1][k] : 0;
      block.vaporHeat[k] = -scale * vaporFactors[j] * vaporSlopes[j][k];
    }
    for (int k = 0; k < whole; k++) {
      double moles = k < heat ? state.liquid[j][k] : 0;
      block.liquidHeat[k] = -scale * liquidFactors[j] * (mixedSlopes[j][k] - perMole * moles);
    }
    block.vaporHeat[whole] += scale * vaporFactors[j] * perMole * vaporFlow;
    for (int d = 0; d < state.drawRatio.length; d++) {
      Stream draw = network.draws.get(d);
      if (draw.stage() == j) {
        double slope = perMole * state.flow(draw) - drawnHeat(state, draw);
        jacobian.column(d).addZ(j, heat, scale * slope);
      }
    }
    HeavyDraw heavy = network.heavyDrawAt(j);
    for (int i = 0; heavy != null && i < heat; i++) {
      jacobian.column(heavy.first + i).addZ(j, heat, -scale * liquidFactors[j] * mixedSlopes[j][i]);
    }
    links.fillHeatColumns(j, scale, jacobian);
    return -scale * deficit;
  }

  /** ln V - ln L follows its flow ratio, or stays put for the first bubble of a total condenser. */
  private void fillRatioRow(State state, int j, BorderedSystem jacobian) {
    StageBlock block = jacobian.block(j);
    double scale = -1 / state.liquidFlow(j);
    for (double[] row :
        new double[][] {block.aboveHeat, block.liquidHeat, block.vaporHeat, block.belowHeat}) {
      Arrays.fill(row, 0);
    }
    for (int i = 0; i < heat; i++) {
      block.liquidHeat[i] = scale * state.liquid[j][i];
    }
    block.vaporHeat[whole] = 1;
    if (network.vaporRatio(j) >= 0) {
      jacobian.column(network.vaporRatio(j)).addZ(j, heat, -1);
    }
  }

  /**
   * Adds a multiple of the slopes of a stream's enthalpy flow to a border row, and returns that
   * flow in W.
   */
  double carried(State state, Stream stream, double factor, BorderEntries row) {
    int j = stream.stage();
    HeavyDraw heavy = stream.isHeavy() ? network.heavyDrawAt(j) : null;
    if (heavy != null) {
      return heavy.linearizeHeat(state, mixedSlopes[j], liquidSlopes[j], factor, row);
    }
    double[] slopes = (stream.liquid() ? liquidSlopes : vaporSlopes)[j];
    double share = state.share(stream);
    for (int i = 0; i < heat; i++) {
      stream.addSlope(row, i, heat, factor * share * slopes[i]);
    }
    row.addZ(j, heat, factor * share * slopes[heat]);
    return share * slopes[whole];
  }

  /**
   * A holdup stores partial molar enthalpies and no sensible heat, which would collapse the flows.
   */
  void addHoldup(State state, int j, double share, StageBlock block) {
    if (network.hasFreeDuty(j) || held[j]) {
      return;
    }
    double outflow = liquidFactors[j] * state.liquidFlow(j) + vaporFactors[j] * state.vaporFlow(j);
    for (int i = 0; i < heat; i++) {
      double stored = liquidSlopes[j][i] - block.liquidFractions[i] * liquidSlopes[j][whole];
      block.liquidHeat[i] -= share * stored / (LATENT_HEAT * outflow);
    }
  }

  private double drawnHeat(State state, Stream draw) {
    return state.share(draw) * (draw.liquid() ? mixedSlopes : vaporSlopes)[draw.stage()][whole];
  }
}
