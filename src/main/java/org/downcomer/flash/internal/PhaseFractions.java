package org.downcomer.flash.internal;

import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Cholesky;

/**
 * The Rachford-Rice problem for any number of phases, as the minimum of the convex function Q =
 * sum(beta_k) - sum(z_i ln E_i) over beta >= 0, where E_i = sum(beta_k / phi_ik). A phase that
 * should not exist ends at exactly zero.
 */
final class PhaseFractions {
  private static final int MAX_STEPS = 100;

  /** E_i at the solution. The mole fractions are z_i / (E_i phi_ik). */
  final double[] sums;

  private final double[] z;
  private final double[][] hessian;
  private final double[] gradient;
  private final double[] step;
  private final boolean[] held;
  private final Cholesky cholesky;

  PhaseFractions(double[] z, int capacity) {
    this.z = z;
    sums = new double[z.length];
    hessian = Vectors.matrix(capacity, capacity);
    gradient = new double[capacity];
    step = new double[capacity];
    held = new boolean[capacity];
    cholesky = new Cholesky(capacity);
  }

  /** Improves {@code beta} in place. A component's weights are 1 / phi_ik in any common scale. */
  void solve(double[][] weights, double[] beta, int count) {
    boolean settledBefore = false;
    for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
      sum(weights, beta, count);
      if (differentiate(weights, beta, count) < 1e-14) {
        break;
      }
      boolean settled = move(weights, beta, count) < 1e-8;
      // Just inside a phase boundary, even so small a step can free a phase that was held at zero.
      if (settled && (settledBefore || !holdsAny(count))) {
        break;
      }
      settledBefore = settled;
    }
    sum(weights, beta, count);
  }

  private boolean holdsAny(int count) {
    for (int k = 0; k < count; k++) {
      if (held[k]) {
        return true;
      }
    }
    return false;
  }

  private void sum(double[][] weights, double[] beta, int count) {
    for (int i = 0; i < z.length; i++) {
      double sum = 1e-100;
      for (int k = 0; k < count; k++) {
        sum += beta[k] * weights[k][i];
      }
      sums[i] = sum;
    }
  }

  /** Returns the largest gradient of a phase that is free to move. */
  private double differentiate(double[][] weights, double[] beta, int count) {
    for (int k = 0; k < count; k++) {
      gradient[k] = 1;
      for (int l = 0; l <= k; l++) {
        hessian[k][l] = 0;
      }
    }
    for (int i = 0; i < z.length; i++) {
      double inverse = 1 / sums[i];
      for (int k = 0; k < count; k++) {
        double x = z[i] * weights[k][i] * inverse;
        gradient[k] -= x;
        for (int l = 0; l <= k; l++) {
          hessian[k][l] += x * weights[l][i] * inverse;
        }
      }
    }
    double largest = 0;
    for (int k = 0; k < count; k++) {
      held[k] = beta[k] == 0 && gradient[k] >= 0;
      largest = Math.max(largest, held[k] ? 0 : Math.abs(gradient[k]));
    }
    return largest;
  }

  /** Takes a Newton step within the bounds and returns its relative size, or 1 if it was cut. */
  private double move(double[][] weights, double[] beta, int count) {
    for (int attempt = 0; attempt < count; attempt++) {
      if (direct(beta, count)) {
        break;
      }
    }
    double length = 1;
    int blocking = -1;
    for (int k = 0; k < count; k++) {
      if (beta[k] + length * step[k] < 0) {
        length = -beta[k] / step[k];
        blocking = k;
      }
    }
    double change = 0;
    for (int i = 0; i < z.length; i++) {
      double growth = 0;
      for (int k = 0; k < count; k++) {
        growth += step[k] * weights[k][i];
      }
      growth /= sums[i];
      change = Math.max(change, Math.abs(growth));
      // Stay clear of the pole where a component has no phase to go to.
      if (length * growth < -0.9) {
        length = -0.9 / growth;
        blocking = -1;
      }
    }
    for (int k = 0; k < count; k++) {
      beta[k] = k == blocking ? 0 : Math.max(0, beta[k] + length * step[k]);
    }
    return length < 1 ? 1 : change;
  }

  /** Finds the step of the free phases; false if that holds one more at zero. */
  private boolean direct(double[] beta, int count) {
    for (int k = 0; k < count; k++) {
      for (int l = 0; l < k; l++) {
        hessian[k][l] = held[k] || held[l] ? 0 : hessian[k][l];
      }
      // More phases than components make Q singular.
      hessian[k][k] = held[k] ? 1 : hessian[k][k] * (1 + 1e-14);
      step[k] = held[k] ? 0 : -gradient[k];
    }
    cholesky.factorShifted(hessian, count, 1e-14);
    cholesky.solve(step);
    for (int k = 0; k < count; k++) {
      if (beta[k] == 0 && step[k] < 0) {
        held[k] = true;
        return false;
      }
    }
    return true;
  }
}
