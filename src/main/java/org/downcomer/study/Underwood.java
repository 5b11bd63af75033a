package org.downcomer.study;

import java.util.TreeSet;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.numerics.DenseAlgebra;
import org.downcomer.numerics.Vectors;

/**
 * Underwood's minimum reflux for constant volatilities and molar overflow. Components between the
 * keys distribute as his equations require; the others keep their split at total reflux.
 *
 * @param vapor the least vapor flow above the feed
 * @param distillate in the same unit
 */
record Underwood(double vapor, double distillate) {
  /** A smaller share of the feed would put a root within rounding of its pole. */
  private static final double TRACE = 1e-9;

  private static final int MAX_EVALUATIONS = 3000;

  /**
   * Solves V = sum of alpha d / (alpha - theta) at each root theta between the keys.
   *
   * @param alpha the volatilities relative to the heavy key
   * @param light that of the light key
   * @param q the moles of liquid that a mole of feed adds below it
   */
  static Underwood of(double[] alpha, double light, double[] feed, double[] top, double q) {
    double[] z = Vectors.normalized(feed);
    TreeSet<Double> between = new TreeSet<>();
    for (int i = 0; i < z.length; i++) {
      if (z[i] > TRACE && alpha[i] > 1 && alpha[i] < light) {
        between.add(alpha[i]);
      }
    }
    // The unknowns are V, then the recovery at each volatility between the keys.
    int size = between.size() + 1;
    double[][] matrix = new double[size][size];
    double[] known = new double[size];
    double low = 1;
    for (int row = 0; row < size; row++) {
      Double next = between.higher(low);
      double high = next == null ? light : next;
      double theta = root(alpha, z, q, low, high);
      matrix[row][0] = 1;
      for (int i = 0; i < z.length; i++) {
        double weight = feed[i] == 0 ? 0 : alpha[i] / (alpha[i] - theta);
        if (between.contains(alpha[i])) {
          matrix[row][between.headSet(alpha[i], true).size()] -= weight * feed[i];
        } else {
          known[row] += weight * top[i];
        }
      }
      low = high;
    }
    double[] unknowns = between.isEmpty() ? known : DenseAlgebra.solve(matrix, known);
    double distillate = 0;
    for (int i = 0; i < z.length; i++) {
      distillate +=
          between.contains(alpha[i])
              ? feed[i] * unknowns[between.headSet(alpha[i], true).size()]
              : top[i];
    }
    return new Underwood(unknowns[0], distillate);
  }

  /** Where the sum of alpha z / (alpha - theta), which rises between two poles, is 1 - q. */
  private static double root(double[] alpha, double[] z, double q, double from, double to) {
    double low = Math.nextUp(from);
    double high = Math.nextDown(to);
    UnivariateFunction excess =
        theta -> {
          double sum = q - 1;
          for (int i = 0; i < z.length; i++) {
            sum += z[i] == 0 ? 0 : alpha[i] * z[i] / (alpha[i] - theta);
          }
          return sum;
        };
    if (!(low < high && excess.value(low) < 0)) {
      return low;
    }
    return excess.value(high) > 0
        ? new BrentSolver(1e-16, Double.MIN_NORMAL, 0).solve(MAX_EVALUATIONS, excess, low, high)
        : high;
  }

  double refluxRatio() {
    return vapor / distillate - 1;
  }
}
