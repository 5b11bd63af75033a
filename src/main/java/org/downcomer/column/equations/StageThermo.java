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

  private static final int MAX_SUBSTITUTIONS = 200;
  private static final double SUBSTITUTED = 1e-11;

  /**
   * What a unit of {@link #densityRatio} is for a decanter: a sum of differences in mole fraction.
   */
  private static final double DISTINCT_LIQUIDS = 0.1;

  /** Two liquids count as one phase here. */
  public PhaseProperties liquid;

  public final PhaseProperties vapor;
  final double[] x;
  final double[] y;
  public boolean liquidAdjusted;
  public boolean vaporAdjusted;

  private final PhaseProperties splitOrSingle;

  /** For a decanter's heavy liquid, and for the first bubble of a total reboiler. */
  private final PhaseProperties single;

  private @Nullable PhaseProperties boiled;
  private boolean decanting;
  private boolean together;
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
    splitOrSingle = splitter == null ? model.newPhase() : splitter;
    liquid = splitOrSingle;
    boolean special = splits;
    for (int end : network.ends) {
      special |= network.isDecanter(end - 1) || network.isTotalReboiler(end - 1);
    }
    single = special ? model.newPhase() : liquid;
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

  /** Makes a sampled search test every stage in full at its next visit. */
  public void testAllNext() {
    for (int place = 0; place < visits.length; place++) {
      visits[place] = SAMPLING - place % SAMPLING;
    }
  }

  /** Whether to hold the liquid together for now, on every stage without a heavy draw. */
  public void holdTogether(boolean on) {
    together = on;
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
    decanting = network.isDecanter(stage);
    liquid = decanting || (together && network.heavyDrawAt(stage) == null) ? single : splitOrSingle;
    liquid.evaluate(t, p, x, Root.LIQUID, detail);
    vapor.evaluate(t, p, y, decanting ? Root.LIQUID : Root.VAPOR, detail);
    if (!decanting && densityRatio() < adjust.densityRatioLimit) {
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
    liquid = splitOrSingle;
    normalize(flows, x);
    liquid.evaluate(t, p, x, Root.LIQUID, Detail.THERMAL);
    idealGas.evaluate(t, idealEnthalpy, idealHeatCapacity);
  }

  /** Takes the liquid last evaluated for the vapor that it becomes. */
  void boilOff(double t, double p) {
    boiled = boiled == null ? PhaseModels.of(network.fluid).newPhase() : boiled;
    liquid = boiled;
    liquid.evaluate(t, p, x, Root.VAPOR, Detail.FULL);
  }

  /**
   * Finds the first bubble or drop of what {@link #liquid} holds, by substitution. It fills that
   * phase's amounts, which sum to 1 at saturation.
   */
  PhaseProperties incipient(double t, double p, Root root, double[] amounts) {
    double[] bubble = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      amounts[i] = x[i] * Math.exp(liquid.lnPhi()[i]);
    }
    double change = 1;
    for (int step = 0; step < MAX_SUBSTITUTIONS && change > SUBSTITUTED; step++) {
      normalize(amounts, bubble);
      single.evaluate(t, p, bubble, root, Detail.THERMAL);
      change = 0;
      for (int i = 0; i < x.length; i++) {
        double next = x[i] * Math.exp(liquid.lnPhi()[i] - single.lnPhi()[i]);
        change += Math.abs(next - amounts[i]);
        amounts[i] = next;
      }
    }
    return single;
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
    return splitter != null && liquid.equals(splitter) && splitter.isSplit() && !liquidAdjusted
        ? splitter
        : null;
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

  /**
   * The vapor's lightness over the liquid's, or a like measure for a decanter: 1 where the phases
   * are one.
   */
  public double densityRatio() {
    if (decanting) {
      double distance = 0;
      for (int i = 0; i < x.length; i++) {
        distance += Math.abs(x[i] - y[i]);
      }
      return 1 + distance / DISTINCT_LIQUIDS;
    }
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
