package org.downcomer.column.equations;

import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.BorderedSystem;

/**
 * What the links carry. A link joins distant stages, so it enters the Jacobian through border
 * unknowns: the logarithm of each component's flow, and the enthalpy flow.
 */
final class LinkFlows {
  private final StageNetwork network;
  private final int components;
  private final double[][] flows;
  private final double[] heat;
  private final double[] exchanged;

  /** The enthalpy unknown counts in this many W. */
  private final double heatUnit;

  LinkFlows(StageNetwork network, double heatUnit) {
    this.network = network;
    this.heatUnit = heatUnit;
    components = network.components;
    flows = new double[network.links.size()][components];
    heat = new double[network.links.size()];
    exchanged = new double[components + 2];
  }

  /**
   * Finds a link's flows and fills its border rows.
   *
   * @param sourceSlopes of the enthalpy flow of the phase that it is taken from
   */
  void evaluate(
      int p,
      State state,
      Conditions conditions,
      double[] sourceSlopes,
      StageThermo thermo,
      BorderedSystem jacobian) {
    Link link = network.links.get(p);
    Stream source = link.source();
    double[] taken = state.source(source);
    double[] slopes = sourceSlopes;
    if (link.liquidTemperature().isPresent()) {
      slopes = exchanged;
      thermo.evaluateLiquid(
          link.target(),
          link.liquidTemperature().getAsDouble(),
          conditions.pressure[link.target()],
          taken);
      thermo.liquidEnthalpyFlow(taken, slopes);
      slopes[components] = 0;
    }
    double share = state.share(source);
    int first = network.firstUnknown(p);
    heat[p] = share * slopes[components + 1] + link.duty();
    BorderEntries heatRow = jacobian.row(first + components);
    heatRow.addBorder(first + components, -1);
    heatRow.addZ(source.stage(), components, share * slopes[components] / heatUnit);
    for (int i = 0; i < components; i++) {
      flows[p][i] = share * taken[i];
      source.addSlope(heatRow, i, components, share * slopes[i] / heatUnit);
      jacobian.row(first + i).addBorder(first + i, -1);
      source.addSlope(jacobian.row(first + i), i, components, 1);
    }
  }

  void addInflow(int stage, double[] inflow) {
    for (int p = 0; p < flows.length; p++) {
      if (enters(p, stage)) {
        Vectors.addScaled(inflow, 1, flows[p]);
      }
    }
  }

  /** In W. */
  double heatInto(int stage) {
    double sum = 0;
    for (int p = 0; p < flows.length; p++) {
      sum += enters(p, stage) ? heat[p] : 0;
    }
    return sum;
  }

  void fillBalanceColumns(int stage, double[] rowScales, BorderedSystem jacobian) {
    for (int p = 0; p < flows.length; p++) {
      for (int i = 0; enters(p, stage) && i < components; i++) {
        jacobian.column(network.firstUnknown(p) + i).addZ(stage, i, flows[p][i] * rowScales[i]);
      }
    }
  }

  void fillHeatColumns(int stage, double rowScale, BorderedSystem jacobian) {
    for (int p = 0; p < flows.length; p++) {
      if (enters(p, stage)) {
        jacobian
            .column(network.firstUnknown(p) + components)
            .addZ(stage, components, heatUnit * rowScale);
      }
    }
  }

  void linearizeHeatInto(int stage, double factor, BorderEntries row) {
    for (int p = 0; p < flows.length; p++) {
      if (enters(p, stage)) {
        row.addBorder(network.firstUnknown(p) + components, factor * heatUnit);
      }
    }
  }

  private boolean enters(int link, int stage) {
    return network.links.get(link).target() == stage;
  }
}
