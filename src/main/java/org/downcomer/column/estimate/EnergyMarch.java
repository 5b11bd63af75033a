package org.downcomer.column.estimate;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Exchanger;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.numerics.Vectors;

/**
 * The total flows that the energy balances give at fixed temperatures and compositions. They and
 * the two duties are then linear in the top product and the reflux.
 *
 * <p>Each stage's balance is taken against the ideal gas at its own temperature, which keeps the
 * divisor a latent heat even where the composition changes sharply.
 */
final class EnergyMarch {
  /** A vapor from below gives up at least this share of the stage's own latent heat. */
  private static final double LEAST_LATENT_SHARE = 0.3;

  /** A liquid's heat capacity over its ideal gas's, roughly. */
  private static final double LIQUID_HEAT_CAPACITY = 1.3;

  final double[] liquid;
  final double[] vapor;
  double topDuty;
  double bottomDuty;

  private final ColumnLayout layout;
  private final Conditions conditions;
  private final SimpleModel model;
  private final double[] fromAbove;
  private final double[] fromBelow;
  private final double[] heat;
  private final double[] fed;
  private final double[] liquidDrawn;
  private final double[] vaporDrawn;

  EnergyMarch(ColumnLayout layout, Conditions conditions, SimpleModel model) {
    this.layout = layout;
    this.conditions = conditions;
    this.model = model;
    liquid = new double[layout.stages];
    vapor = new double[layout.stages];
    fromAbove = new double[layout.stages];
    fromBelow = new double[layout.stages];
    heat = new double[layout.stages];
    fed = new double[layout.stages];
    liquidDrawn = new double[layout.stages];
    vaporDrawn = new double[layout.stages];
  }

  /** Takes the temperatures and compositions, and each draw's flow with zero for a distillate. */
  void prepare(State state, double[] drawFlows) {
    double[] t = state.temperature;
    double least = 1e-100 * Vectors.sum(layout.feed);
    for (int j = 0; j < layout.stages; j++) {
      fed[j] = Vectors.sum(conditions.feed[j]);
      heat[j] = conditions.heat[j];
      heat[j] -= fed[j] > least ? model.idealGas.enthalpy(t[j], conditions.feed[j]) : 0;
      liquidDrawn[j] = 0;
      vaporDrawn[j] = 0;
      if (j > 0) {
        fromAbove[j] =
            model.liquidEnthalpy[j - 1] + model.sensibleHeat(state.liquid[j - 1], t[j - 1], t[j]);
      }
      if (j + 1 < layout.stages) {
        double latent = model.vaporEnthalpy[j] - model.liquidEnthalpy[j];
        fromBelow[j] =
            Math.max(
                model.vaporEnthalpy[j + 1] + model.sensibleHeat(state.vapor[j + 1], t[j + 1], t[j]),
                model.liquidEnthalpy[j] + LEAST_LATENT_SHARE * latent);
      }
    }
    double reflux = layout.network.liquidTemperature(0, t[0]);
    if (reflux < t[0]) {
      fromAbove[1] += cooling(state, 0, reflux);
    }
    for (Stream draw : layout.network.draws) {
      (draw.liquid() ? liquidDrawn : vaporDrawn)[draw.stage()] += drawFlows[draw.draw()];
    }
    for (Link link : layout.network.links) {
      int from = link.source().stage();
      int to = link.target();
      double flow = drawFlows[link.source().draw()];
      double enthalpy =
          model.liquidEnthalpy[from]
              + cooling(
                  state,
                  from,
                  link.exchanger().kind() == Exchanger.Kind.DUTY
                      ? t[from]
                      : link.exchanger().value())
              + model.sensibleHeat(state.liquid[from], t[from], t[to]);
      fed[to] += flow;
      heat[to] += flow * enthalpy + link.exchanger().duty();
    }
  }

  private double cooling(State state, int j, double to) {
    return LIQUID_HEAT_CAPACITY * model.sensibleHeat(state.liquid[j], to, state.temperature[j]);
  }

  /** What is left for the top product and the bottoms, in mol/s. */
  double available() {
    return Vectors.sum(fed) - Vectors.sum(liquidDrawn) - Vectors.sum(vaporDrawn);
  }

  /** Marches down from the top products and the reflux, in mol/s. Flows may come out negative. */
  void march(double liquidTop, double vaporTop, double reflux) {
    int last = layout.stages - 1;
    vapor[0] = vaporTop;
    double net = -liquidTop - vaporTop;
    for (int j = 0; j <= last; j++) {
      net += fed[j] - liquidDrawn[j] - vaporDrawn[j];
      double deficit =
          (net + liquidDrawn[j] + (j == 0 ? liquidTop : 0)) * model.liquidEnthalpy[j]
              + (vapor[j] + vaporDrawn[j]) * model.vaporEnthalpy[j]
              - heat[j]
              - (j > 0 ? liquid[j - 1] * fromAbove[j] : 0);
      liquid[j] = net;
      if (j < last) {
        double latent = fromBelow[j] - model.liquidEnthalpy[j];
        vapor[j + 1] = j == 0 ? reflux - net : deficit / latent;
        deficit -= vapor[j + 1] * latent;
        liquid[j] += vapor[j + 1];
      }
      topDuty = j == 0 ? deficit : topDuty;
      bottomDuty = deficit;
    }
  }
}
