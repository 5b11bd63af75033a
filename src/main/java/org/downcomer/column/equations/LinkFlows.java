package org.downcomer.column.equations;

import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.BorderedSystem;
import org.jspecify.annotations.Nullable;

/**
 * What links and makeups bring to the stages. A link joins distant stages, so it enters the
 * Jacobian through border unknowns: each component's flow over a scale, and the enthalpy flow.
 */
public final class LinkFlows {
  private final StageNetwork network;
  private final int components;
  private final double[][] flows;

  /**
   * A link's own flows, which makes its unknowns logarithms. A heavy liquid may vanish, and takes
   * the mixed liquid's.
   */
  private final double[][] scales;

  private final double[] heat;
  private final double[] makeup;
  private final double[] exchanged;
  private final double[] weights;
  private @Nullable ExchangerOutlet outlet;

  /** The enthalpy unknown counts in this many W. */
  private final double heatUnit;

  LinkFlows(StageNetwork network, double heatUnit) {
    this.network = network;
    this.heatUnit = heatUnit;
    components = network.components;
    flows = Vectors.matrix(network.links.size(), components);
    scales = Vectors.matrix(network.links.size(), components);
    heat = new double[network.links.size()];
    makeup = new double[network.makeups.size()];
    exchanged = new double[components + 2];
    weights = new double[components];
  }

  /** A link's component flows in mol/s. */
  public double[] flows(int link) {
    return flows[link].clone();
  }

  /** The enthalpy flow in W with which a link arrives. */
  public double heat(int link) {
    return heat[link];
  }

  /** Finds every link's flows and fills its border rows. The stages' enthalpies must be known. */
  void evaluate(
      State state,
      Conditions conditions,
      EnergyBalances energy,
      StageThermo thermo,
      BorderedSystem jacobian) {
    System.arraycopy(state.makeup, 0, makeup, 0, makeup.length);
    for (int p = 0; p < flows.length; p++) {
      Link link = network.links.get(p);
      int first = network.firstUnknown(p);
      takeFlows(p, state, jacobian);
      BorderEntries row = jacobian.row(first + components);
      row.addBorder(first + components, -1);
      if (link.exchanger().kind() == Exchanger.Kind.DUTY) {
        heat[p] =
            link.share() * energy.carried(state, link.source(), link.share() / heatUnit, row)
                + link.exchanger().duty();
      } else {
        heat[p] = exchange(p, conditions, thermo);
        for (int i = 0; i < components; i++) {
          row.addBorder(first + i, exchanged[i] / heatUnit);
        }
      }
    }
  }

  private void takeFlows(int p, State state, BorderedSystem jacobian) {
    Link link = network.links.get(p);
    Stream source = link.source();
    HeavyDraw heavy = source.isHeavy() ? network.heavyDrawAt(source.stage()) : null;
    double share =
        link.share() * (heavy == null ? state.share(source) : heavy.outflowFactor(state));
    for (int i = 0; i < components; i++) {
      BorderEntries row = jacobian.row(network.firstUnknown(p) + i);
      row.addBorder(network.firstUnknown(p) + i, -1);
      scales[p][i] = share * state.source(source)[i];
      flows[p][i] = scales[p][i];
      if (heavy == null) {
        source.addSlope(row, i, components, 1);
      } else {
        flows[p][i] *= state.settled[heavy.index][i];
        scales[p][i] += flows[p][i];
        weights[i] = 1;
        heavy.linearize(state, weights, link.share() / scales[p][i], row);
        weights[i] = 0;
      }
    }
  }

  /** Returns the enthalpy flow after an exchanger, and leaves its slopes by the link's unknowns. */
  private double exchange(int p, Conditions conditions, StageThermo thermo) {
    Link link = network.links.get(p);
    double total = Vectors.sum(flows[p]);
    if (link.exchanger().kind() == Exchanger.Kind.LIQUID_TEMPERATURE) {
      thermo.evaluateLiquid(
          link.target(), link.exchanger().value(), conditions.pressure[link.target()], flows[p]);
      thermo.liquidEnthalpyFlow(flows[p], exchanged);
      return exchanged[components + 1];
    }
    outlet = outlet == null ? new ExchangerOutlet(network.fluid) : outlet;
    double enthalpy = outlet.evaluate(link.exchanger(), total > 0 ? flows[p] : scales[p]);
    for (int i = 0; i < components; i++) {
      exchanged[i] = outlet.slopes[i] * scales[p][i];
    }
    return total * enthalpy;
  }

  void addInflow(int stage, double[] inflow) {
    for (int p : network.linksInto(stage)) {
      Vectors.addScaled(inflow, 1, flows[p]);
    }
    for (int m : network.makeupsInto(stage)) {
      Vectors.addScaled(inflow, makeup[m], network.makeups.get(m).fractions());
    }
  }

  /** In W. */
  double heatInto(int stage) {
    double sum = 0;
    for (int p : network.linksInto(stage)) {
      sum += heat[p];
    }
    for (int m : network.makeupsInto(stage)) {
      sum += makeupHeat(m);
    }
    return sum;
  }

  private double makeupHeat(int m) {
    return makeup[m] * network.makeups.get(m).enthalpy();
  }

  void fillBalanceColumns(int stage, double[] rowScales, BorderedSystem jacobian) {
    for (int p : network.linksInto(stage)) {
      for (int i = 0; i < components; i++) {
        jacobian.column(network.firstUnknown(p) + i).addZ(stage, i, scales[p][i] * rowScales[i]);
      }
    }
    for (int m : network.makeupsInto(stage)) {
      double[] fractions = network.makeups.get(m).fractions();
      for (int i = 0; i < components; i++) {
        jacobian
            .column(network.makeupUnknown(m))
            .addZ(stage, i, makeup[m] * fractions[i] * rowScales[i]);
      }
    }
  }

  void fillHeatColumns(int stage, double rowScale, BorderedSystem jacobian) {
    for (int p : network.linksInto(stage)) {
      jacobian
          .column(network.firstUnknown(p) + components)
          .addZ(stage, components, heatUnit * rowScale);
    }
    for (int m : network.makeupsInto(stage)) {
      jacobian.column(network.makeupUnknown(m)).addZ(stage, components, makeupHeat(m) * rowScale);
    }
  }

  void linearizeHeatInto(int stage, double factor, BorderEntries row) {
    for (int p : network.linksInto(stage)) {
      row.addBorder(network.firstUnknown(p) + components, factor * heatUnit);
    }
    for (int m : network.makeupsInto(stage)) {
      row.addBorder(network.makeupUnknown(m), factor * makeupHeat(m));
    }
  }
}
