package org.downcomer.flash.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Curve;
import org.downcomer.numerics.Vectors;

/**
 * The states in which a feed is two phases, x and y, with a fixed fraction in y.
 *
 * <p>The unknowns are ln K_i, ln T, ln P, x's ln(v/b - 1), and the gap from that to y's. With the
 * volumes as unknowns no root is ever chosen, so the curve is smooth through a critical point even
 * for a pure component or an azeotrope. Phase y is the vapor while the gap is positive.
 */
public final class SplitCurve implements Curve {
  /** The bound on a last Newton correction, which leaves an error of about its square. */
  static final double TOLERANCE = 1e-6;

  private static final double LARGEST_LN_K = 650;

  public final int lnT;
  public final int lnP;
  final int free;
  final int gap;
  final double beta;
  final Feed feed;

  private final int size;
  private final double[] covolumes;
  private final Side liquid;
  private final Side vapor;

  SplitCurve(Feed feed, double beta) {
    this.feed = feed;
    this.beta = beta;
    size = feed.size;
    lnT = size;
    lnP = size + 1;
    free = size + 2;
    gap = size + 3;
    covolumes = new double[size];
    for (int i = 0; i < size; i++) {
      covolumes[i] = feed.fluid.model().covolume(i);
    }
    liquid = new Side(beta != 0);
    vapor = new Side(beta != 1);
  }

  @Override
  public int unknowns() {
    return size + 4;
  }

  @Override
  public double stepLimit(double[] x, int unknown) {
    if (unknown == lnT) {
      return 0.06;
    }
    if (unknown == lnP) {
      return 0.6;
    }
    return 0.3 + 0.25 * Math.abs(x[unknown]);
  }

  /** The mole fractions of x and y at a point, whose sums are one only on the curve. */
  void compositions(double[] point, double[] x, double[] y) {
    for (int i = 0; i < size; i++) {
      double k = Math.exp(Math.max(-LARGEST_LN_K, Math.min(LARGEST_LN_K, point[i])));
      x[i] = feed.z[i] / (1 - beta + beta * k);
      y[i] = k * x[i];
    }
  }

  /** The unknown that best measures the distance from a critical point, where it is zero. */
  int orderParameter(double[] point) {
    int best = gap;
    for (int i = 0; i < size; i++) {
      best = separation(point, i) > separation(point, best) ? i : best;
    }
    return best;
  }

  /** How different the phases are in one unknown. A trace's K counts little. */
  double separation(double[] point, int unknown) {
    return Math.abs(point[unknown]) * (unknown == gap ? 1 : 2 * Math.sqrt(feed.z[unknown]));
  }

  @Override
  public boolean evaluate(double[] point, double[] residuals, double[][] jacobian) {
    double temperature = Math.exp(point[lnT]);
    double idealDensity = Math.exp(point[lnP]) / (GAS_CONSTANT * temperature);
    compositions(point, liquid.moles, vapor.moles);
    double[] balance = jacobian[size];
    Arrays.fill(balance, 0);
    double imbalance = 0;
    for (int j = 0; j < size; j++) {
      double exchange = liquid.moles[j] * (vapor.moles[j] / feed.z[j]);
      liquid.shift[j] = -beta * exchange;
      vapor.shift[j] = (1 - beta) * exchange;
      balance[j] = exchange;
      imbalance += vapor.moles[j] - liquid.moles[j];
    }
    residuals[size] = imbalance;
    liquid.evaluate(temperature, point[free]);
    vapor.evaluate(temperature, point[free] + point[gap]);
    double lnExpansion = Math.log(vapor.volume / liquid.volume);
    for (int i = 0; i < size; i++) {
      double[] row = jacobian[i];
      residuals[i] = point[i] + vapor.terms.fn[i] - liquid.terms.fn[i] - lnExpansion;
      Arrays.fill(row, 0);
      double vaporSlope = vapor.addPotentialSlopes(i, 1, row);
      double liquidSlope = liquid.addPotentialSlopes(i, -1, row);
      row[i] += 1;
      row[lnT] = temperature * (vapor.terms.fnt[i] - liquid.terms.fnt[i]);
      row[free] = vaporSlope + liquidSlope;
      row[gap] = vaporSlope;
    }
    residuals[size + 1] = liquid.pressureRow(temperature, idealDensity, jacobian[size + 1]);
    residuals[size + 2] = vapor.pressureRow(temperature, idealDensity, jacobian[size + 2]);
    jacobian[size + 2][gap] = jacobian[size + 2][free];
    return Double.isFinite(lnExpansion + imbalance);
  }

  /** One of the two phases. Its volume is its covolume times a ratio that is held. */
  private final class Side {
    final double[] moles = new double[size];

    /** d moles_j / d ln K_j. */
    final double[] shift = new double[size];

    final HelmholtzTerms terms = new HelmholtzTerms(size);
    final HelmholtzModel.Evaluator evaluator = feed.fluid.model().evaluator();
    double volume;
    double ratio;
    double freeVolume;

    /** False for a phase that is the whole feed, whose shifts are all zero. */
    private final boolean shifts;

    Side(boolean shifts) {
      this.shifts = shifts;
    }

    void evaluate(double temperature, double lnFree) {
      double covolume = Vectors.dot(covolumes, moles);
      double relative = Math.exp(lnFree);
      ratio = 1 + relative;
      freeVolume = covolume * relative;
      volume = covolume + freeVolume;
      evaluator.set(temperature, moles);
      evaluator.evaluate(volume, shifts ? Detail.FULL : Detail.THERMAL, terms);
    }

    /** Adds the slopes of F_i - ln V by each ln K, and returns its slope by ln(v/b - 1). */
    double addPotentialSlopes(int i, double sign, double[] row) {
      double byVolume = sign * (terms.fnv[i] - 1 / volume);
      double byCovolume = byVolume * ratio;
      double[] byMoles = terms.fnn[i];
      for (int j = 0; shifts && j < size; j++) {
        row[j] += (sign * byMoles[j] + byCovolume * covolumes[j]) * shift[j];
      }
      return byVolume * freeVolume;
    }

    /** The equation (P_phase - P) (V - B) / (R T) = 0, which is nearly linear in both limits. */
    double pressureRow(double temperature, double idealDensity, double[] row) {
      double density = Vectors.sum(moles) / volume;
      double excess = density - terms.fv - idealDensity;
      double byVolume = -density / volume - terms.fvv;
      double byCovolume = freeVolume * byVolume * ratio + excess * (ratio - 1);
      for (int j = 0; j < size; j++) {
        row[j] = (freeVolume * (1 / volume - terms.fnv[j]) + byCovolume * covolumes[j]) * shift[j];
      }
      row[lnT] = freeVolume * (idealDensity - temperature * terms.ftv);
      row[lnP] = -freeVolume * idealDensity;
      row[free] = freeVolume * (freeVolume * byVolume + excess);
      row[gap] = 0;
      return freeVolume * excess;
    }
  }
}
