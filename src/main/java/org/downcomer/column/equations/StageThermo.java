package org.downcomer.column.equations;

import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.flash.internal.TieLine;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.fluid.internal.RootAdjuster;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** The two phases of one stage at a time: a workspace that each evaluation overwrites. */
public final class StageThermo {
  /** A {@link LiquidSearch#SAMPLED} search tests a stage in full once in so many visits. */
  private static final int SAMPLING = 8;

  /** Two liquids count as one phase here. */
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

  private final StageNetwork network;
  private final LiquidSearch search;
  private final @Nullable SplitLiquid splitter;

  /** By stage, and then by stage again for liquids that are cooled there. */
  private final TieLine[] tieLines;

  private final int[] visits;

  public StageThermo(StageNetwork network, CompressibilityLimits limits, LiquidSearch search) {
    this.network = network;
    this.search = search;
    PhaseModel model = PhaseModels.of(network.fluid);
    boolean splits =
        search != LiquidSearch.NONE && model.canSplit() && !network.fluid.holdsOneLiquid();
    splitter = splits ? new SplitLiquid(network.fluid) : null;
    liquid = splitter == null ? model.newPhase() : splitter;
    tieLines = new TieLine[splits ? 2 * network.stages : 0];
    visits = new int[tieLines.length];
    for (int place = 0; place < tieLines.length; place++) {
      tieLines[place] = new TieLine(network.components);
    }
    vapor = model.newPhase();
    idealGas = new IdealGas(network.fluid);
    adjuster = new RootAdjuster(network.fluid.components(), limits);
    x = new double[network.components];
    y = new double[network.components];
    idealEnthalpy = new double[network.components];
    idealHeatCapacity = new double[network.components];
  }

  /** Evaluates both phases of a stage from their component flows. */
  public void evaluate(
      int stage,
      double t,
      double p,
      double[] liquidFlows,
      double[] vaporFlows,
      RootAdjustment adjust,
      Detail detail) {
    visit(stage);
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
  void evaluateLiquid(int stage, double t, double p, double[] flows) {
    visit(network.stages + stage);
    normalize(flows, x);
    liquid.evaluate(t, p, x, Root.LIQUID, Detail.THERMAL);
    idealGas.evaluate(t, idealEnthalpy, idealHeatCapacity);
  }

  private void visit(int place) {
    if (splitter != null) {
      splitter.moveTo(tieLines[place]);
      splitter.setThorough(
          search == LiquidSearch.THOROUGH
              || place >= network.stages
              || network.heavyDrawAt(place) != null
              || (place + visits[place]++) % SAMPLING == 0);
    }
  }

  /** The liquid last evaluated if it is two; else null. */
  @Nullable SplitLiquid split() {
    return splitter != null && splitter.isSplit() && !liquidAdjusted ? splitter : null;
  }

  /** Leaves in a state only what stays of the mixed liquid last evaluated. */
  public void settle(HeavyDraw draw, double[] mixed, State state) {
    draw.settle(state, mixed, split());
  }

  /** The lighter of the two liquids last evaluated, or the only one. */
  public PhaseProperties lightLiquid() {
    SplitLiquid split = split();
    return split == null ? liquid : split.phase(split.lighter());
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

  /** The same of its {@link #lightLiquid}. */
  void lightLiquidEnthalpyFlow(double[] flows, double[] slopes) {
    enthalpyFlow(lightLiquid(), flows, slopes);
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
