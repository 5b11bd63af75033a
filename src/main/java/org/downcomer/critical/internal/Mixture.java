package org.downcomer.critical.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;

/**
 * One composition of a fluid, as a function of temperature and of the dilution ln(v / b - 1). The
 * dilution stands in for ln v, and no step in it can cross the covolume. A workspace for one
 * thread.
 */
public final class Mixture {
  /** In K. Below it a model's liquid-liquid splits mean nothing (Cismondi and Michelsen, 4). */
  private static final double COLDEST = 30;

  public final ContinuousFluid fluid;
  public final Criteria criteria;
  private final HelmholtzModel model;
  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final double[] fractions;
  private double[] discreteFractions;
  private double covolume;

  public Mixture(ContinuousFluid fluid) {
    this.fluid = fluid;
    criteria = Criteria.of(fluid);
    model = fluid.discrete().model();
    evaluator = model.evaluator();
    terms = new HelmholtzTerms(model.size());
    fractions = new double[fluid.lumped().size()];
    discreteFractions = new double[model.size()];
  }

  /** The lowest temperature worth searching in a fluid with the given critical temperature. */
  public static double coldest(double criticalTemperature) {
    return Math.min(COLDEST, 0.3 * criticalTemperature);
  }

  /** Sets the mole fractions of the declared components. */
  public void set(double[] z) {
    System.arraycopy(z, 0, fractions, 0, z.length);
    discreteFractions = fluid.expand(z);
    covolume = 0;
    for (int i = 0; i < discreteFractions.length; i++) {
      covolume += discreteFractions[i] * model.covolume(i);
    }
    criteria.setComposition(z);
  }

  /** The mole fractions of the discrete components. */
  public double[] discreteFractions() {
    return discreteFractions.clone();
  }

  /** In m3/mol. */
  public double volume(double dilution) {
    return covolume * (1 + Math.exp(dilution));
  }

  /** The inverse of {@link #volume}. */
  public double dilution(double volume) {
    return Math.log(volume / covolume - 1);
  }

  /** In Pa, at a temperature in K and a volume in m3/mol. It may be negative. */
  public double pressure(double temperature, double volume) {
    evaluator.set(temperature, discreteFractions);
    evaluator.evaluate(volume, Detail.FUGACITY, terms);
    return GAS_CONSTANT * temperature * (1 / volume - terms.fv);
  }

  /** The mole-fraction average of the tabulated critical temperatures, in K. */
  double meanCriticalTemperature() {
    Fluid lumped = fluid.lumped();
    double mean = 0;
    for (int i = 0; i < fractions.length; i++) {
      mean += fractions[i] * lumped.components().get(i).criticalTemperature();
    }
    return mean;
  }

  /** The highest tabulated critical temperature of the components present, in K. */
  double highestCriticalTemperature() {
    double[] z = discreteFractions();
    double highest = 0;
    for (int i = 0; i < z.length; i++) {
      if (z[i] > 0) {
        highest = Math.max(highest, fluid.discrete().components().get(i).criticalTemperature());
      }
    }
    return highest;
  }
}
