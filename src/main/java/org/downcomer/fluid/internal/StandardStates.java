package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.TemperatureSeries;

/**
 * Each component's fugacity and residual enthalpy as a pure liquid, or for a Henry gas at infinite
 * dilution. A workspace for one thread, which keeps them while T and P stay the same.
 */
final class StandardStates {
  /**
   * The saturated vapor's properties are held above this Tr, where a cubic may have no such root.
   */
  private static final double HOTTEST_SATURATION = 0.95;

  /** In Pa; a cubic's volume would overflow far below it. */
  private static final double LEAST_PRESSURE = 1e-30;

  /** ln(f / P), and its derivatives by T and P. */
  final double[] lnPhi;

  final double[] lnPhiT;
  final double[] lnPhiP;

  /** Less the ideal gas's, in J/mol and J/(mol K). */
  final double[] enthalpy;

  final double[] heatCapacity;

  private final ActivityModel model;
  private final boolean poynting;

  /** The vapor of each pure component; none if nothing corrects the vapor pressure. */
  private final List<GammaPhiVapor> pureVapors = new ArrayList<>();

  private final ResidualTerms saturated = new ResidualTerms(1);
  private final double[] whole = {1};
  private double temperature;
  private double pressure;
  private boolean thermal;

  StandardStates(ActivityModel model, boolean idealVapor) {
    this.model = model;
    int size = model.liquids().size();
    lnPhi = new double[size];
    lnPhiT = new double[size];
    lnPhiP = new double[size];
    enthalpy = new double[size];
    heatCapacity = new double[size];
    poynting = model.hasPoyntingFactor();
    for (int i = 0; (poynting || !idealVapor) && i < size; i++) {
      pureVapors.add(new GammaPhiVapor(model.subset(i)));
    }
  }

  void set(double t, double p, boolean withThermal) {
    if (t == temperature && p == pressure && (thermal || !withThermal)) {
      return;
    }
    temperature = t;
    pressure = p;
    thermal = withThermal;
    double lnPressure = Math.log(p);
    for (int i = 0; i < lnPhi.length; i++) {
      lnPhiP[i] = -1 / p;
      Optional<TemperatureSeries> henry = model.henryConstant(i);
      if (henry.isPresent()) {
        setGas(i, henry.get());
      } else {
        setLiquid(i, model.liquids().get(i));
      }
      lnPhi[i] -= lnPressure;
    }
  }

  /** The heat of solution follows from the constant's slope. */
  private void setGas(int i, TemperatureSeries lnH) {
    double t = temperature;
    lnPhi[i] = lnH.at(t);
    lnPhiT[i] = lnH.slope(t);
    enthalpy[i] = -GAS_CONSTANT * t * t * lnPhiT[i];
    heatCapacity[i] = -GAS_CONSTANT * t * (2 * lnPhiT[i] + t * lnH.curvature(t));
  }

  private void setLiquid(int i, LiquidData liquid) {
    double t = temperature;
    double tc = liquid.component().criticalTemperature();
    lnPhi[i] = liquid.vaporPressure().lnPressure(t);
    if (thermal) {
      lnPhiT[i] = liquid.vaporPressure().slope(t);
      enthalpy[i] = -liquid.heatOfVaporization().at(t / tc);
      heatCapacity[i] = enthalpy[i] * liquid.heatOfVaporization().relativeSlope(t / tc) / tc;
    }
    if (!pureVapors.isEmpty()) {
      correctForVapor(i, liquid, Math.min(t, HOTTEST_SATURATION * tc));
    }
  }

  /** Adds the saturated vapor's departure from the ideal gas, and the Poynting factor. */
  private void correctForVapor(int i, LiquidData liquid, double boiling) {
    double t = temperature;
    double saturation =
        Math.max(LEAST_PRESSURE, Math.exp(liquid.vaporPressure().lnPressure(boiling)));
    double moves = boiling == t ? 1 : 0;
    double rise = moves * saturation * liquid.vaporPressure().slope(boiling);
    pureVapors.get(i).evaluate(boiling, saturation, whole, Detail.THERMAL, saturated);
    lnPhi[i] += saturated.lnPhi[0];
    lnPhiT[i] += moves * saturated.lnPhiT[0] + rise * saturated.lnPhiP[0];
    enthalpy[i] += saturated.enthalpies[0];
    heatCapacity[i] += moves * saturated.heatCapacity + rise * saturated.enthalpyP;
    if (poynting) {
      double perPascal = liquid.liquidVolume(t) / (GAS_CONSTANT * t);
      double lnFactor = perPascal * (pressure - saturation);
      lnPhi[i] += lnFactor;
      lnPhiT[i] += lnFactor * (liquid.liquidExpansivity(t) - 1 / t) - perPascal * rise;
      lnPhiP[i] += perPascal;
    }
  }
}
