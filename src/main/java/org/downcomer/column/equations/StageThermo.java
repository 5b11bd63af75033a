package org.downcomer.column.equations;

import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.fluid.internal.RootAdjuster;
import org.downcomer.numerics.Vectors;

/** The two phases of one stage at a time: a workspace that each evaluation overwrites. */
public final class StageThermo {
  public final PhaseProperties liquid;
  public final PhaseProperties vapor;
  final double[] x;
  final double[] y;
  public boolean liquidAdjusted;
  public boolean vaporAdjusted;

  private final IdealGas idealGas;
  private final RootAdjuster adjuster;
  private final double[] idealEnthalpy;
  private final double[] idealHeatCapacity;

  public StageThermo(StageNetwork network, CompressibilityLimits limits) {
    liquid = PhaseModels.of(network.fluid).newPhase();
    vapor = PhaseModels.of(network.fluid).newPhase();
    idealGas = new IdealGas(network.fluid);
    adjuster = new RootAdjuster(network.fluid.components(), limits);
    x = new double[network.components];
    y = new double[network.components];
    idealEnthalpy = new double[network.components];
    idealHeatCapacity = new double[network.components];
  }

  /** Evaluates both phases from their component flows. */
  public void evaluate(
      double t,
      double p,
      double[] liquidFlows,
      double[] vaporFlows,
      RootAdjustment adjust,
      Detail detail) {
    normalize(liquidFlows, x);
    normalize(vaporFlows, y);
    liquid.evaluate(t, p, x, Root.LIQUID, detail);
    vapor.evaluate(t, p, y, Root.VAPOR, detail);
    if (densityRatio() < adjust.densityRatioLimit) {
      liquidAdjusted = adjuster.evaluate(liquid, PhaseKind.LIQUID, t, p, x, detail);
      vaporAdjusted = adjuster.evaluate(vapor, PhaseKind.VAPOR, t, p, y, detail);
    } else {
      liquidAdjusted = false;
      vaporAdjusted = false;
    }
    idealGas.evaluate(t, idealEnthalpy, idealHeatCapacity);
  }

  /** Evaluates a liquid on its own, such as a subcooled reflux, for its enthalpy. */
  void evaluateLiquid(double t, double p, double[] flows) {
    normalize(flows, x);
    liquid.evaluate(t, p, x, Root.LIQUID, Detail.THERMAL);
    idealGas.evaluate(t, idealEnthalpy, idealHeatCapacity);
  }

  public double lnK(int component) {
    return liquid.lnPhi()[component] - vapor.lnPhi()[component];
  }

  /** The vapor's lightness over the liquid's: 1 where the phases are one. */
  public double densityRatio() {
    return vapor.lightness() / liquid.lightness();
  }

  /** The {@link #enthalpyFlow} of the liquid last evaluated. */
  void liquidEnthalpyFlow(double[] flows, double[] slopes) {
    enthalpyFlow(liquid, flows, slopes);
  }

  /** The same of the vapor. */
  void vaporEnthalpyFlow(double[] flows, double[] slopes) {
    enthalpyFlow(vapor, flows, slopes);
  }

  /**
   * Fills the slopes of a phase's enthalpy flow, in W: by the logarithm of each component flow, by
   * the temperature at index C, and by the logarithm of the whole flow at C + 1, which is the
   * enthalpy flow itself.
   */
  private void enthalpyFlow(PhaseProperties phase, double[] flows, double[] slopes) {
    double enthalpy = 0;
    for (int i = 0; i < flows.length; i++) {
      slopes[i] = flows[i] * (idealEnthalpy[i] + phase.partialResidualEnthalpy(i));
      enthalpy += slopes[i];
    }
    slopes[flows.length] =
        Vectors.dot(flows, idealHeatCapacity) + Vectors.sum(flows) * phase.residualHeatCapacity();
    slopes[flows.length + 1] = enthalpy;
  }

  private static void normalize(double[] flows, double[] fractions) {
    double scale = 1 / Vectors.sum(flows);
    for (int i = 0; i < flows.length; i++) {
      fractions[i] = flows[i] * scale;
    }
  }
}
