package org.downcomer.column.estimate;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.HeavyDraw;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.StageThermo;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.NetworkProblem;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.fluid.internal.Wilson;
import org.downcomer.numerics.Vectors;

/**
 * The thermodynamics of an estimate, like the simple models of the inside-out method (Boston and
 * Sullivan 1974): Wilson's K and a latent heat from its slope, until a stage is calibrated against
 * the equation of state.
 */
final class SimpleModel {
  private static final int MAX_BUBBLE_STEPS = 30;
  private static final double BUBBLE_TOLERANCE = 0.05;

  /** By stage, at the temperature last set for it. */
  final double[][] k;

  /** Residual enthalpies by stage, in J/mol. */
  final double[] liquidEnthalpy;

  final double[] vaporEnthalpy;
  final IdealGas idealGas;

  private final NetworkProblem problem;
  private final StageNetwork network;
  private final Conditions conditions;
  private final Wilson wilson;
  private final double[] lnPressure;
  private final double[][] offsets;

  SimpleModel(NetworkProblem problem, Conditions conditions) {
    this.problem = problem;
    network = problem.network;
    this.conditions = conditions;
    wilson = new Wilson(network.fluid);
    idealGas = new IdealGas(network.fluid);
    k = Vectors.matrix(network.stages, network.components);
    offsets = Vectors.matrix(network.stages, network.components);
    liquidEnthalpy = new double[network.stages];
    vaporEnthalpy = new double[network.stages];
    lnPressure = new double[network.stages];
    for (int j = 0; j < network.stages; j++) {
      lnPressure[j] = Math.log(conditions.pressure[j]);
    }
  }

  /** Fills a stage's K at a temperature. */
  void setTemperature(int j, double t) {
    for (int i = 0; i < network.components; i++) {
      k[j][i] = Math.exp(Math.max(-100, wilson.lnK(i, t, lnPressure[j]) + offsets[j][i]));
    }
  }

  /**
   * The temperature near t at which the amounts split into a given vapor fraction: 0 gives their
   * bubble point. The stage's K, which must be those at t, follow it.
   */
  double saturate(int j, double t, double[] amounts, double vaporFraction) {
    double temperature = t;
    for (int step = 0; step < MAX_BUBBLE_STEPS; step++) {
      double liquid = 0;
      double vapor = 0;
      double slope = 0;
      for (int i = 0; i < amounts.length; i++) {
        double inverse = 1 / (1 + vaporFraction * (k[j][i] - 1));
        liquid += amounts[i] * inverse;
        vapor += amounts[i] * inverse * k[j][i];
        slope += amounts[i] * inverse * inverse * k[j][i] * wilson.slope(i);
      }
      double excess = Math.log(vapor / liquid);
      slope *= (1 - vaporFraction) / vapor + vaporFraction / liquid;
      temperature /= 1 + Math.max(-0.2, Math.min(0.2, temperature * excess / slope));
      setTemperature(j, temperature);
      if (Math.abs(excess) < BUBBLE_TOLERANCE) {
        break;
      }
    }
    return temperature;
  }

  /** The same from any temperature. */
  double saturateFrom(int j, double t, double[] amounts, double vaporFraction) {
    setTemperature(j, t);
    return saturate(j, t, amounts, vaporFraction);
  }

  /** What a stream brings as ideal gas, in J/mol, over what it would at a base temperature. */
  double sensibleHeat(double[] amounts, double t, double base) {
    return idealGas.heatCapacity(0.5 * (t + base), amounts) * (t - base) / Vectors.sum(amounts);
  }

  /** Sets a stage's enthalpies by Clausius and Clapeyron, with Haggenmacher's change of z. */
  void guessEnthalpies(int j, double t, double[] liquid) {
    double slope = 0;
    double tc = 0;
    double pc = 0;
    double total = Vectors.sum(liquid);
    for (int i = 0; i < liquid.length; i++) {
      Component component = network.fluid.components().get(i);
      slope += liquid[i] / total * wilson.slope(i);
      tc += liquid[i] / total * component.criticalTemperature();
      pc += liquid[i] / total * component.criticalPressure();
    }
    double inverseReduced = tc / t;
    double crowding =
        conditions.pressure[j] / pc * inverseReduced * inverseReduced * inverseReduced;
    double changeOfZ = Math.sqrt(Math.max(0.1, 1 - crowding));
    vaporEnthalpy[j] = -0.4 * GAS_CONSTANT * slope * (1 - changeOfZ);
    liquidEnthalpy[j] = vaporEnthalpy[j] - GAS_CONSTANT * slope * changeOfZ;
  }

  /**
   * Calibrates a stage with early root adjustment, and returns whether its phases were distinct.
   */
  boolean calibrate(int j, State state) {
    RootAdjustment early = RootAdjustment.WHERE_ALIKE;
    boolean distinct = calibrate(j, state, problem.allowed(early), early.densityRatioLimit);
    StageThermo thermo = problem.thermo;
    problem.log.adjusted(j, thermo.liquidAdjusted, thermo.vaporAdjusted);
    return distinct && !thermo.liquidAdjusted && !thermo.vaporAdjusted;
  }

  /** Makes a stage's K and enthalpies those of the rigorous model, unless its phases are alike. */
  boolean calibrate(int j, State state, RootAdjustment adjust, double leastDensityRatio) {
    StageThermo thermo = problem.thermo;
    double t = state.temperature[j];
    HeavyDraw heavy = network.heavyDrawAt(j);
    double[] mixed = heavy == null ? state.liquid[j] : heavy.mixed(state);
    thermo.evaluate(j, t, conditions.pressure[j], mixed, state.vapor[j], adjust, Detail.THERMAL);
    if (!(thermo.densityRatio() > leastDensityRatio)) {
      return false;
    }
    if (heavy == null) {
      adopt(j, t, thermo.liquid, thermo.vapor);
    } else {
      thermo.settle(heavy, mixed, state);
      adopt(j, t, thermo.lightLiquid(), thermo.vapor);
    }
    return true;
  }

  /** Takes over the K and enthalpies of a stage just evaluated at a temperature. */
  void adopt(int j, double t, PhaseProperties liquid, PhaseProperties vapor) {
    for (int i = 0; i < network.components; i++) {
      offsets[j][i] = liquid.lnPhi()[i] - vapor.lnPhi()[i] - wilson.lnK(i, t, lnPressure[j]);
    }
    setTemperature(j, t);
    liquidEnthalpy[j] = liquid.residualEnthalpy();
    vaporEnthalpy[j] = vapor.residualEnthalpy();
  }
}
