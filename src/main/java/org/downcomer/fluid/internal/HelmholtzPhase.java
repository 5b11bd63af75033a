package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.OptionalDouble;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;

/**
 * Turns a Helmholtz energy into the residual properties of one mole of a phase at T and P. It is a
 * workspace for one thread: each evaluation overwrites the last and allocates nothing.
 */
public final class HelmholtzPhase implements PhaseProperties {
  /** Volume over covolume, between the critical values of SRK (3.85) and PR (3.95). */
  public static final double CRITICAL_REDUCED_VOLUME = 3.9;

  private final double[] lnPhi;
  private final double[] lnPhiT;
  private final double[] lnPhiP;
  private final double[][] lnPhiN;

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

  public HelmholtzPhase(HelmholtzModel model) {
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

  @Override
  public void evaluate(double t, double p, double[] fractions, Root root, Detail detail) {
    temperature = t;
    pressure = p;
    covolume = Vectors.dot(covolumes, fractions);
    evaluator.set(t, fractions);
    volume = evaluator.volume(p, root);
    derive(detail);
  }

  @Override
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

  @Override
  public double temperature() {
    return temperature;
  }

  @Override
  public double pressure() {
    return pressure;
  }

  /** In m3/mol. */
  public double volume() {
    return volume;
  }

  @Override
  public double[] lnPhi() {
    return lnPhi;
  }

  @Override
  public double[] lnPhiT() {
    return lnPhiT;
  }

  @Override
  public double[] lnPhiP() {
    return lnPhiP;
  }

  @Override
  public double[][] lnPhiN() {
    return lnPhiN;
  }

  /** The volume over the covolume, which tells a liquid from a vapor better than volume does. */
  @Override
  public double lightness() {
    return volume / covolume;
  }

  @Override
  public boolean isDense() {
    return lightness() < CRITICAL_REDUCED_VOLUME;
  }

  @Override
  public double swelling(int component) {
    return partialVolume(component) / volume;
  }

  @Override
  public boolean passes(CompressibilityLimits limits, PhaseKind wanted) {
    return limits.accepts(wanted, isothermalCompressibility(), pressure);
  }

  /** The repulsive term cancels ever more digits as the volume nears the covolume. */
  @Override
  public double roundOffGrowth() {
    return (4 + compressibilityFactor()) / (lightness() - 1);
  }

  @Override
  public OptionalDouble molarVolume() {
    return OptionalDouble.of(volume);
  }

  public double compressibilityFactor() {
    return pressure * volume / (GAS_CONSTANT * temperature);
  }

  /** -(dV/dP) / V in 1/Pa: Poling's eq. 2 for any model. */
  public double isothermalCompressibility() {
    return -1 / (volume * pressureV * GAS_CONSTANT * temperature);
  }

  @Override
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

  @Override
  public double residualEnthalpy() {
    return pressure * volume - GAS_CONSTANT * temperature * (1 + temperature * terms.ft);
  }

  @Override
  public double partialResidualEnthalpy(int component) {
    return -GAS_CONSTANT * temperature * temperature * lnPhiT[component];
  }

  @Override
  public double residualEntropy() {
    return GAS_CONSTANT * (lnZ - terms.f - temperature * terms.ft);
  }

  @Override
  public double residualHeatCapacity() {
    double isochoric = -temperature * (temperature * terms.ftt + 2 * terms.ft);
    double expansion = -temperature * temperature * pressureT * pressureT / pressureV;
    return GAS_CONSTANT * (isochoric + expansion - 1);
  }
}
