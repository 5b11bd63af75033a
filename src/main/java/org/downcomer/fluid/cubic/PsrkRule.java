package org.downcomer.fluid.cubic;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.ExcessGibbsModel;
import org.downcomer.fluid.activity.ExcessTerms;
import org.downcomer.numerics.Vectors;

/**
 * The mixing rule of Holderbaum and Gmehling (1991), by which SRK's liquid follows an excess Gibbs
 * energy g: a / b = sum(x a_i / b_i) + R T (g + sum(x ln(b / b_i))) / q.
 *
 * @param liquid supplies g, and each pair's origin
 */
public record PsrkRule(ActivityModel liquid) implements MixingRule {
  private static final double R_OVER_Q = GAS_CONSTANT / -0.64663;

  @Override
  public PsrkRule subset(int[] components) {
    return new PsrkRule(liquid.subset(components));
  }

  @Override
  public Mixer mixer(CubicModel model) {
    return new Sums(model, liquid.excessGibbs().evaluator());
  }

  /** D = B W, where W is n a / b. */
  private static final class Sums extends Mixer {
    private final ExcessGibbsModel.Evaluator excess;
    private final ExcessTerms terms = new ExcessTerms(size);
    private final double[] x = new double[size];
    private final double[] lnCovolumes = new double[size];

    /** The slopes by n_i of the bracket in the rule, times n, and those of W. */
    private final double[] bracket = new double[size];

    private final double[] slopes = new double[size];

    Sums(CubicModel model, ExcessGibbsModel.Evaluator excess) {
      super(model);
      this.excess = excess;
      for (int i = 0; i < size; i++) {
        lnCovolumes[i] = Math.log(covolumes[i]);
      }
    }

    @Override
    void mix() {
      for (int i = 0; i < size; i++) {
        x[i] = moles[i] / total;
      }
      excess.evaluate(temperature, x, Detail.FUGACITY, terms);
      double b = covolume / total;
      double lnB = Math.log(b);
      for (int i = 0; i < size; i++) {
        bracket[i] = terms.lnGamma[i] + lnB - lnCovolumes[i] + covolumes[i] / b - 1;
        slopes[i] = sqrtA[i] * sqrtA[i] / covolumes[i] + R_OVER_Q * temperature * bracket[i];
      }
      System.arraycopy(slopes, 0, half, 0, size);
      energy = timesCovolume(half);
    }

    /** Turns the slopes of W into half those of B W, and returns B W. */
    private double timesCovolume(double[] values) {
      double whole = Vectors.dot(moles, values);
      for (int i = 0; i < size; i++) {
        values[i] = 0.5 * (covolumes[i] * whole + covolume * values[i]);
      }
      return covolume * whole;
    }

    @Override
    void mixThermal() {
      excess.evaluate(temperature, x, Detail.FULL, terms);
      double curvature =
          R_OVER_Q * (2 * Vectors.dot(moles, terms.lnGammaT) + temperature * total * terms.gtt);
      for (int i = 0; i < size; i++) {
        halfT[i] =
            2 * sqrtA[i] * sqrtAt[i] / covolumes[i]
                + R_OVER_Q * (bracket[i] + temperature * terms.lnGammaT[i]);
        curvature += 2 * moles[i] * (sqrtAt[i] * sqrtAt[i] + sqrtA[i] * sqrtAtt[i]) / covolumes[i];
      }
      energyT = timesCovolume(halfT);
      energyTt = covolume * curvature;
    }

    @Override
    void addHessian(double factor, double[][] hessian) {
      double b = covolume / total;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          double bend = terms.lnGammaN[i][j] - (covolumes[i] / b - 1) * (covolumes[j] / b - 1);
          hessian[i][j] +=
              0.5
                  * factor
                  * (covolumes[i] * slopes[j]
                      + covolumes[j] * slopes[i]
                      + b * R_OVER_Q * temperature * bend);
        }
      }
    }
  }
}
