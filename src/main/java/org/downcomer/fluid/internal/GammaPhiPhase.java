package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.OptionalDouble;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.ExcessGibbsModel;
import org.downcomer.fluid.activity.ExcessTerms;
import org.downcomer.numerics.Vectors;

/**
 * A liquid or vapor of an activity model. Its enthalpy comes from heats of vaporization, so unlike
 * an equation of state's it is not quite the slope of ln(phi).
 */
final class GammaPhiPhase implements PhaseProperties {
  /** A liquid's lightness is 1 plus its specific volume times this, in kg/m3. */
  private static final double LIQUID_SCALE = 100;

  /** A vapor's is its volume over the liquid's, but never so small as to seem near-critical. */
  private static final double LEAST_VAPOR_LIGHTNESS = 10;

  /** ln Psat is a difference of terms that are about this large. */
  private static final double LIQUID_ROUND_OFF = 100;

  private final GammaPhiModel model;
  private final ExcessGibbsModel.Evaluator excess;
  private final ExcessTerms excessTerms;
  private final GammaPhiVapor vapor;
  private final StandardStates standard;
  private final ResidualTerms terms;
  private final double[] x;

  private double temperature;
  private double pressure;
  private boolean liquid;

  GammaPhiPhase(GammaPhiModel model) {
    this.model = model;
    ActivityModel activity = model.activity;
    excess = activity.excessGibbs().evaluator();
    excessTerms = new ExcessTerms(model.size());
    vapor = new GammaPhiVapor(activity);
    standard = new StandardStates(activity, vapor.isIdeal());
    terms = new ResidualTerms(model.size());
    x = new double[model.size()];
  }

  @Override
  public void evaluate(double t, double p, double[] fractions, Root root, Detail detail) {
    temperature = t;
    pressure = p;
    System.arraycopy(fractions, 0, x, 0, x.length);
    liquid = root != Root.VAPOR;
    double asVapor = 0;
    if (root == Root.STABLE && !vapor.isIdeal()) {
      vapor.evaluate(t, p, x, Detail.FUGACITY, terms);
      asVapor = residualGibbsOverRt();
    }
    derive(detail);
    if (root == Root.STABLE && residualGibbsOverRt() > asVapor) {
      liquid = false;
      derive(detail);
    }
  }

  @Override
  public void derive(Detail detail) {
    if (!liquid) {
      vapor.evaluate(temperature, pressure, x, detail, terms);
      return;
    }
    standard.set(temperature, pressure, detail != Detail.FUGACITY);
    excess.evaluate(temperature, x, detail, excessTerms);
    for (int i = 0; i < x.length; i++) {
      terms.lnPhi[i] = standard.lnPhi[i] + excessTerms.lnGamma[i];
    }
    if (detail == Detail.FUGACITY) {
      return;
    }
    double mixing =
        model.activity.hasExcessEnthalpy() ? -GAS_CONSTANT * temperature * temperature : 0;
    for (int i = 0; i < x.length; i++) {
      terms.lnPhiT[i] = standard.lnPhiT[i] + excessTerms.lnGammaT[i];
      terms.lnPhiP[i] = standard.lnPhiP[i];
      terms.enthalpies[i] = standard.enthalpy[i] + mixing * excessTerms.lnGammaT[i];
    }
    terms.heatCapacity =
        Vectors.dot(x, standard.heatCapacity)
            + mixing * (2 * Vectors.dot(x, excessTerms.lnGammaT) / temperature + excessTerms.gtt);
  }

  @Override
  public double temperature() {
    return temperature;
  }

  @Override
  public double pressure() {
    return pressure;
  }

  @Override
  public double[] lnPhi() {
    return terms.lnPhi;
  }

  @Override
  public double[] lnPhiT() {
    return terms.lnPhiT;
  }

  @Override
  public double[] lnPhiP() {
    return terms.lnPhiP;
  }

  @Override
  public double[][] lnPhiN() {
    return liquid ? excessTerms.lnGammaN : terms.lnPhiN;
  }

  @Override
  public double residualGibbsOverRt() {
    return Vectors.dot(x, terms.lnPhi);
  }

  @Override
  public double residualEnthalpy() {
    return Vectors.dot(x, terms.enthalpies);
  }

  @Override
  public double partialResidualEnthalpy(int component) {
    return terms.enthalpies[component];
  }

  @Override
  public double residualEntropy() {
    return residualEnthalpy() / temperature - GAS_CONSTANT * residualGibbsOverRt();
  }

  @Override
  public double residualHeatCapacity() {
    return terms.heatCapacity;
  }

  @Override
  public double lightness() {
    double volume = Vectors.dot(x, model.volumes);
    return liquid
        ? 1 + LIQUID_SCALE * volume / Vectors.dot(x, model.masses)
        : Math.max(LEAST_VAPOR_LIGHTNESS, GAS_CONSTANT * temperature / (pressure * volume));
  }

  @Override
  public boolean isDense() {
    return liquid;
  }

  @Override
  public double swelling(int component) {
    return 0;
  }

  /** Each phase has a model of its own, so neither can be taken for the other. */
  @Override
  public boolean passes(CompressibilityLimits limits, PhaseKind wanted) {
    return true;
  }

  @Override
  public double roundOffGrowth() {
    return liquid ? LIQUID_ROUND_OFF : 1;
  }

  /** Liquids mix ideally by volume. It needs {@link Detail#THERMAL}. */
  @Override
  public OptionalDouble molarVolume() {
    if (!liquid) {
      return OptionalDouble.of(
          GAS_CONSTANT * temperature * (1 / pressure + Vectors.dot(x, terms.lnPhiP)));
    }
    double volume = 0;
    for (int i = 0; i < x.length; i++) {
      volume += x[i] * model.activity.liquids().get(i).liquidVolume(temperature);
    }
    return OptionalDouble.of(volume);
  }
}
