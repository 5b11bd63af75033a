package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;

/**
 * Turns a Helmholtz energy into the residual properties of one mole of a phase at T and P. It is a
 * workspace for one thread: each evaluation overwrites the last and allocates nothing.
 */
public final class PhaseEvaluator {
  /** ln(phi_i). */
  public final double[] lnPhi;

  /** d ln(phi_i) / dT at constant P; from {@link Detail#THERMAL} on. */
  public final double[] lnPhiT;

  /** d ln(phi_i) / dP at constant T; from {@link Detail#THERMAL} on. */
  public final double[] lnPhiP;

  /** n d ln(phi_i) / dn_j at constant T and P, symmetric; with {@link Detail#FULL} only. */
  public final double[][] lnPhiN;

  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final double[] covolumes;

  /** (dP/dn_i) / (R T) at constant T and V. */
  private final double[] pressureN;

  private double temperature;
  private double pressure;
  private double volume;
  private double covolume;
  private double lnZ;

  /** (dP/dV) / (R T). */
  private double pressureV;

  /** (dP/dT) / (R T). */
  private double pressureT;

  public PhaseEvaluator(HelmholtzModel model) {
    int size = model.size();
    evaluator = model.evaluator();
    terms = new HelmholtzTerms(size);
    lnPhi = new double[size];
    lnPhiT = new double[size];
    lnPhiP = new double[size];
    lnPhiN = terms.fnn;
    pressureN = new double[size];
    covolumes = new double[size];
    for (int i = 0; i < size; i++) {
      covolumes[i] = model.covolume(i);
    }
  }

  /** Evaluates at T in K, a positive P in Pa, and mole fractions that sum to one. */
  public void evaluate(double t, double p, double[] fractions, Root root, Detail detail) {
    temperature = t;
    pressure = p;
    covolume = Vectors.dot(covolumes, fractions);
    evaluator.set(t, fractions);
    volume = evaluator.volume(p, root);
    derive(detail);
  }

  /** Raises the detail of the last evaluation without solving for its volume again. */
  public void derive(Detail detail) {
    evaluator.evaluate(volume, detail, terms);
    double idealDensity = pressure / (GAS_CONSTANT * temperature);
    double density = 1 / volume;
    lnZ = Math.log(idealDensity * volume);
    pressureV = -terms.fvv - density * density;
    for (int i = 0; i < lnPhi.length; i++) {
      lnPhi[i] = terms.fn[i] - lnZ;
    }
    if (detail == Detail.FUGACITY) {
      return;
    }
    double inverseT = 1 / temperature;
    double inverseP = 1 / pressure;
    double inverseSlope = 1 / pressureV;
    pressureT = idealDensity * inverseT - terms.ftv;
    for (int i = 0; i < lnPhi.length; i++) {
      pressureN[i] = density - terms.fnv[i];
      double partialVolume = -pressureN[i] * inverseSlope;
      lnPhiT[i] = terms.fnt[i] + inverseT - partialVolume * pressureT;
      lnPhiP[i] = (partialVolume * idealDensity - 1) * inverseP;
    }
    if (detail == Detail.FULL) {
      for (int i = 0; i < lnPhi.length; i++) {
        double[] row = lnPhiN[i];
        double factor = pressureN[i] * inverseSlope;
        for (int j = 0; j < row.length; j++) {
          row[j] += 1 + factor * pressureN[j];
        }
      }
    }
  }

  public double temperature() {
    return temperature;
  }

  public double pressure() {
    return pressure;
  }

  /** In m3/mol. */
  public double volume() {
    return volume;
  }

  /** The volume over the covolume, which tells a liquid from a vapor better than volume does. */
  public double reducedVolume() {
    return volume / covolume;
  }

  public double compressibilityFactor() {
    return pressure * volume / (GAS_CONSTANT * temperature);
  }

  /** -(dV/dP) / V in 1/Pa: Poling's eq. 2 for any model. */
  public double isothermalCompressibility() {
    return -1 / (volume * pressureV * GAS_CONSTANT * temperature);
  }

  /** The sum of x ln(phi). */
  public double residualGibbsOverRt() {
    return terms.f + compressibilityFactor() - 1 - lnZ;
  }

  /** dV/dT at constant P; from {@link Detail#THERMAL} on, as are all methods below. */
  public double volumeT() {
    return -pressureT / pressureV;
  }

  /** In m3/mol. */
  public double partialVolume(int component) {
    return -pressureN[component] / pressureV;
  }

  /** In J/mol. */
  public double residualEnthalpy() {
    return pressure * volume - GAS_CONSTANT * temperature * (1 + temperature * terms.ft);
  }

  /** In J/mol. */
  public double partialResidualEnthalpy(int component) {
    return -GAS_CONSTANT * temperature * temperature * lnPhiT[component];
  }

  /** Against the ideal gas at the same T and P, in J/(mol K). */
  public double residualEntropy() {
    return GAS_CONSTANT * (lnZ - terms.f - temperature * terms.ft);
  }

  /** At constant pressure, in J/(mol K). */
  public double residualHeatCapacity() {
    double isochoric = -temperature * (temperature * terms.ftt + 2 * terms.ft);
    double expansion = -temperature * temperature * pressureT * pressureT / pressureV;
    return GAS_CONSTANT * (isochoric + expansion - 1);
  }
}
