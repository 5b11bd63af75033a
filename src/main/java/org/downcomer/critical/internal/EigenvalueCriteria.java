package org.downcomer.critical.internal;

import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.internal.HelmholtzPhaseModel;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.SoftMode;

/**
 * The least eigenvalue of B_ij = sqrt(z_i z_j) d ln f_i / d n_j at constant T and V, and its slope
 * along the eigenvector (Cismondi and Michelsen 2007, eqs. 1 to 5).
 */
final class EigenvalueCriteria implements Criteria {
  /** Balances truncation against round-off, which leaves about ten digits in the slope. */
  private static final double DIFFERENCE = 1e-5;

  private final ContinuousFluid fluid;
  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final SoftMode mode;
  private final double[] change;
  private final double[] shifted;
  private double[] z;
  private double temperature;
  private double volume;

  /** The third derivative of the ideal part along the eigenvector. */
  private double idealCubic;

  EigenvalueCriteria(ContinuousFluid fluid) {
    this.fluid = fluid;
    HelmholtzModel model = fluid.discrete().model();
    evaluator = model.evaluator();
    terms = new HelmholtzTerms(model.size());
    mode = new SoftMode(new HelmholtzPhaseModel(model));
    change = new double[model.size()];
    shifted = new double[model.size()];
    z = new double[model.size()];
  }

  @Override
  public void setComposition(double[] fractions) {
    z = fluid.expand(fractions);
  }

  @Override
  public boolean isLocallyStable(double t, double v) {
    evaluate(t, v, z);
    mode.set(terms.fnn, z);
    return mode.exceeds(0);
  }

  @Override
  public double spinodal(double t, double v) {
    temperature = t;
    volume = v;
    evaluate(t, v, z);
    mode.set(terms.fnn, z);
    double eigenvalue = mode.solve();
    for (int i = 0; i < z.length; i++) {
      change[i] = mode.roots[i] * mode.u[i];
    }
    // On the spinodal, dn_i / z_i = -(F dn)_i. That form keeps its precision for any trace.
    idealCubic = 0;
    for (int i = 0; i < z.length; i++) {
      double response = Vectors.dot(terms.fnn[i], change);
      idealCubic += z[i] * response * response * response;
    }
    return eigenvalue;
  }

  @Override
  public double spinodalNearby(double t, double v) {
    return 1 + residualCurvature(t, v, z);
  }

  @Override
  public double cubic() {
    return idealCubic
        + (curvatureAlong(DIFFERENCE) - curvatureAlong(-DIFFERENCE)) / (2 * DIFFERENCE);
  }

  @Override
  public double[] direction() {
    return mode.u;
  }

  private double curvatureAlong(double distance) {
    for (int i = 0; i < z.length; i++) {
      shifted[i] = Math.max(0, z[i] + distance * change[i]);
    }
    return residualCurvature(temperature, volume, shifted);
  }

  private double residualCurvature(double t, double v, double[] moles) {
    evaluate(t, v, moles);
    double sum = 0;
    for (int i = 0; i < z.length; i++) {
      sum += change[i] * Vectors.dot(terms.fnn[i], change);
    }
    return sum;
  }

  private void evaluate(double t, double v, double[] moles) {
    evaluator.set(t, moles);
    evaluator.evaluate(v, Detail.FULL, terms);
  }
}
