package org.downcomer.fluid.activity;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * g = sum over k of x_k m_k, with m_k = sum(x_j tau_jk G_jk) / S_k and S_k = sum(x_j G_jk) (Renon
 * and Prausnitz, AIChE J. 14, 1968, 135).
 */
final class Nrtl implements ExcessGibbsModel {
  private static final double ICE_POINT = 273.15;

  /** pairs[i][j] has s_ij as its forward series. */
  private final PairParameters[][] pairs;

  Nrtl(PairParameters[][] pairs) {
    this.pairs = pairs;
  }

  @Override
  public int size() {
    return pairs.length;
  }

  @Override
  public Nrtl subset(int[] components) {
    PairParameters[][] kept = new PairParameters[components.length][components.length];
    for (int i = 0; i < components.length; i++) {
      for (int j = 0; j < components.length; j++) {
        kept[i][j] = pairs[components[i]][components[j]];
      }
    }
    return new Nrtl(kept);
  }

  @Override
  public Evaluator evaluator() {
    return new Sums();
  }

  /** Every matrix is stored as [k][j] for the entry jk, so that the sums over j run along rows. */
  private final class Sums implements Evaluator {
    private final int size = pairs.length;

    /** G and tau G, each with its first and second derivative by temperature. */
    private final double[][][] weight = {square(), square(), square()};

    private final double[][][] energy = {square(), square(), square()};

    /** G_ik (tau_ik - m_k) / S_k, the derivative of m_k by x_i. */
    private final double[][] deviation = square();

    private final double[] inverseSums = new double[size];
    private double temperature;

    private double[][] square() {
      return Vectors.matrix(pairs.length, pairs.length);
    }

    private void setTemperature(double t) {
      temperature = t;
      for (int k = 0; k < size; k++) {
        for (int j = 0; j < size; j++) {
          PairParameters pair = pairs[j][k];
          double tau = pair.forward().at(t);
          double tauT = pair.forward().slope(t);
          double tauTt = pair.forward().curvature(t);
          double alpha = pair.alpha() + pair.alphaSlope() * (t - ICE_POINT);
          double rate = -alpha * tauT - pair.alphaSlope() * tau;
          double g = tau == 0 ? 1 : Math.exp(-alpha * tau);
          double gt = g * rate;
          double gtt = g * (rate * rate - alpha * tauTt - 2 * pair.alphaSlope() * tauT);
          weight[0][k][j] = g;
          weight[1][k][j] = gt;
          weight[2][k][j] = gtt;
          energy[0][k][j] = tau * g;
          energy[1][k][j] = tauT * g + tau * gt;
          energy[2][k][j] = tauTt * g + 2 * tauT * gt + tau * gtt;
        }
      }
    }

    @Override
    public void evaluate(double t, double[] x, Detail detail, ExcessTerms terms) {
      if (t != temperature) {
        setTemperature(t);
      }
      terms.clear(detail);
      for (int k = 0; k < size; k++) {
        double inverse = 1 / Vectors.dot(x, weight[0][k]);
        double mean = Vectors.dot(x, energy[0][k]) * inverse;
        inverseSums[k] = inverse;
        for (int i = 0; i < size; i++) {
          deviation[k][i] = (energy[0][k][i] - mean * weight[0][k][i]) * inverse;
          terms.lnGamma[i] += x[k] * deviation[k][i];
        }
        terms.lnGamma[k] += mean;
        if (detail != Detail.FUGACITY) {
          addThermal(k, x, mean, terms);
        }
      }
      if (detail == Detail.FULL) {
        fillHessian(x, terms.lnGammaN);
      }
    }

    private void addThermal(int k, double[] x, double mean, ExcessTerms terms) {
      double inverse = inverseSums[k];
      double sumT = Vectors.dot(x, weight[1][k]);
      double meanT = (Vectors.dot(x, energy[1][k]) - mean * sumT) * inverse;
      double rest = Vectors.dot(x, energy[2][k]) - mean * Vectors.dot(x, weight[2][k]);
      terms.gtt += x[k] * (rest - 2 * meanT * sumT) * inverse;
      terms.lnGammaT[k] += meanT;
      for (int i = 0; i < size; i++) {
        double own = energy[1][k][i] - mean * weight[1][k][i] - meanT * weight[0][k][i];
        terms.lnGammaT[i] += x[k] * (own - deviation[k][i] * sumT) * inverse;
      }
    }

    private void fillHessian(double[] x, double[][] hessian) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          double sum = deviation[i][j] + deviation[j][i];
          for (int k = 0; k < size; k++) {
            sum -=
                x[k]
                    * inverseSums[k]
                    * (weight[0][k][i] * deviation[k][j] + weight[0][k][j] * deviation[k][i]);
          }
          hessian[i][j] = sum;
          hessian[j][i] = sum;
        }
      }
    }
  }
}
