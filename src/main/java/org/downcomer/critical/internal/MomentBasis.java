package org.downcomer.critical.internal;

import java.util.Arrays;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * Evaluates a fluid's model in the moments of one distribution, up to an order N. A workspace for
 * one thread.
 *
 * <p>Moment k is the sum of the amounts times p_k(M), the polynomial of degree k in the molar mass
 * that is orthonormal under the distribution. These span the same space as Cai and Prausnitz's
 * powers of M, and stay well conditioned at any order. Unknowns run as the declared components,
 * where the distribution's entry is its moment 0, and then moments 1 to N.
 */
final class MomentBasis {
  /** A moment is dropped if its row of the Hessian is below this share of the zeroth's. */
  private static final double NEGLIGIBLE = 1e-7;

  /** Where the model is probed for its order, as multiples of the distribution's mean Tc. */
  private static final double[] PROBES = {0.5, 1.2};

  final int unknowns;

  /** For each discrete component: the unknowns that it adds to, and what a mole of it adds. */
  private final int[][] targets;

  private final double[][] values;

  /** Each discrete component's share of its declared one. */
  private final double[] weights;

  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final double[] moles;
  private final double[] row;
  private final double[][] hessian;

  private MomentBasis(ContinuousFluid fluid, int continuous, int order) {
    int declared = fluid.lumped().size();
    int size = fluid.discrete().size();
    unknowns = declared + order;
    double[] ones = new double[declared];
    Arrays.fill(ones, 1);
    weights = fluid.expand(ones);
    targets = new int[size][];
    values = new double[size][];
    for (int i = 0; i < declared; i++) {
      int first = fluid.members(i)[0];
      targets[first] = new int[] {i};
      values[first] = new double[] {1};
    }
    int[] nodes = fluid.members(continuous);
    int[] moments = new int[order + 1];
    Arrays.setAll(moments, k -> k == 0 ? continuous : declared + k - 1);
    double[] masses = new double[nodes.length];
    Arrays.setAll(
        masses, k -> fluid.discrete().components().get(nodes[k]).molarMass().orElseThrow());
    double[][] polynomials = orthonormal(masses, Vectors.gather(weights, nodes), order);
    for (int k = 0; k < nodes.length; k++) {
      targets[nodes[k]] = moments;
      values[nodes[k]] = polynomials[k];
    }
    evaluator = fluid.discrete().model().evaluator();
    terms = new HelmholtzTerms(size);
    moles = new double[size];
    row = new double[unknowns];
    hessian = Vectors.matrix(unknowns, unknowns);
  }

  /**
   * The basis of the order that the model needs. The critical criterion holds moments up to 3 N, so
   * it takes the least Gauss rule that is exact for those, or the fluid's own if that is smaller.
   */
  static MomentBasis of(ContinuousFluid fluid, int continuous) {
    int order = order(fluid, continuous);
    int nodes = Math.min(3 * order / 2 + 1, fluid.members(continuous).length);
    String name = fluid.lumped().components().get(continuous).name();
    ContinuousFluid rule = fluid.with(name, fluid.distribution(continuous).orElseThrow(), nodes);
    return new MomentBasis(rule, continuous, order);
  }

  /** N of eq. 2: the highest moment on which the residual energy of a dense phase depends. */
  static int order(ContinuousFluid fluid, int continuous) {
    int declared = fluid.lumped().size();
    MomentBasis full = new MomentBasis(fluid, continuous, fluid.members(continuous).length - 1);
    double[] at = new double[full.unknowns];
    Arrays.fill(at, 0, declared, 1);
    double covolume = 0;
    for (int k = 0; k < full.weights.length; k++) {
      covolume += full.weights[k] * fluid.discrete().model().covolume(k);
    }
    Component mean = fluid.lumped().components().get(continuous);
    int order = 1;
    for (double probe : PROBES) {
      double[][] curvature = full.hessian(probe * mean.criticalTemperature(), 2 * covolume, at);
      double least = NEGLIGIBLE * Vectors.maxAbs(curvature[continuous]);
      for (int i = declared; i < full.unknowns; i++) {
        if (Vectors.maxAbs(curvature[i]) > least) {
          order = Math.max(order, i - declared + 1);
        }
      }
    }
    return order;
  }

  /** p_0 to p_order at each mass, by Stieltjes's procedure with full reorthogonalisation. */
  private static double[][] orthonormal(double[] masses, double[] shares, int order) {
    double mean = Vectors.dot(masses, shares);
    double[][] p = Vectors.matrix(masses.length, order + 1);
    for (int degree = 0; degree <= order; degree++) {
      for (int k = 0; k < p.length; k++) {
        p[k][degree] = degree == 0 ? 1 : (masses[k] - mean) * p[k][degree - 1];
      }
      for (int lower = degree - 1; lower >= 0; lower--) {
        double overlap = product(p, shares, degree, lower);
        for (double[] node : p) {
          node[degree] -= overlap * node[lower];
        }
      }
      double norm = Math.sqrt(product(p, shares, degree, degree));
      for (double[] node : p) {
        node[degree] /= norm;
      }
    }
    return p;
  }

  private static double product(double[][] p, double[] shares, int first, int second) {
    double sum = 0;
    for (int k = 0; k < p.length; k++) {
      sum += shares[k] * p[k][first] * p[k][second];
    }
    return sum;
  }

  /**
   * The second derivatives of the residual energy by the unknowns, at a temperature in K and a
   * volume in m3. The distribution is the given one times a polynomial of degree N.
   */
  double[][] hessian(double temperature, double volume, double[] at) {
    for (int k = 0; k < moles.length; k++) {
      moles[k] = 0;
      for (int m = 0; m < targets[k].length; m++) {
        moles[k] += weights[k] * values[k][m] * at[targets[k][m]];
      }
    }
    evaluator.set(temperature, moles);
    evaluator.evaluate(volume, Detail.FULL, terms);
    clear(hessian);
    for (int k = 0; k < moles.length; k++) {
      Arrays.fill(row, 0);
      for (int j = 0; j < moles.length; j++) {
        for (int m = 0; m < targets[j].length; m++) {
          row[targets[j][m]] += weights[j] * values[j][m] * terms.fnn[k][j];
        }
      }
      spreadRow(k, weights[k], hessian);
    }
    return hessian;
  }

  /**
   * Writes the sums of eq. 7 for the last {@link #hessian}: that matrix, multiplied from the left
   * by the moments of p_i p_j, whose orders run to 2 N.
   */
  void weighHessian(double[][] result) {
    clear(result);
    for (int k = 0; k < moles.length; k++) {
      Arrays.fill(row, 0);
      for (int m = 0; m < targets[k].length; m++) {
        Vectors.addScaled(row, values[k][m], hessian[targets[k][m]]);
      }
      spreadRow(k, moles[k], result);
    }
  }

  private void spreadRow(int component, double amount, double[][] result) {
    for (int m = 0; m < targets[component].length; m++) {
      Vectors.addScaled(result[targets[component][m]], amount * values[component][m], row);
    }
  }

  private static void clear(double[][] matrix) {
    for (double[] line : matrix) {
      Arrays.fill(line, 0);
    }
  }
}
