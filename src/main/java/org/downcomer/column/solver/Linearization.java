package org.downcomer.column.solver;

import java.util.Arrays;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Solves with the whole Jacobian: the cascade, and the small dense system A of the knobs.
 *
 * <p>In a pinched column two purities may hardly feel the reflux, so that A is all but singular. A
 * damping m then gives the Levenberg-Marquardt step, which leaves alone any direction that the
 * specs feel less than m. It comes from [m I, A; A', -m I], since A'A would lose half the digits.
 */
final class Linearization {
  private final BorderedSystem jacobian;
  private final int knobs;
  private final double[][] reduced;
  private final double[][] augmented;
  private final double[] values;
  private final DenseLu lu;

  Linearization(Equations equations) {
    jacobian = equations.jacobian;
    knobs = equations.layout.knobs;
    reduced = new double[knobs][knobs];
    augmented = new double[2 * knobs][2 * knobs];
    values = new double[2 * knobs];
    lu = new DenseLu(2 * knobs);
  }

  /** Factors the Jacobian last evaluated; a damping of 0 is exact. Returns false if singular. */
  boolean factor(double damping) {
    if (!jacobian.factor()) {
      return false;
    }
    jacobian.reducedMatrix(reduced);
    for (int r = 0; r < knobs; r++) {
      for (int k = 0; k < knobs; k++) {
        augmented[r][k] = r == k ? damping : 0;
        augmented[r][knobs + k] = reduced[r][k];
        augmented[knobs + r][k] = reduced[k][r];
        augmented[knobs + r][knobs + k] = r == k ? -damping : 0;
      }
    }
    return lu.factor(augmented, 2 * knobs);
  }

  /** Fills the change that cancels the given residuals, to first order. */
  void cancel(StagedVector residuals, StagedVector change) {
    Arrays.fill(values, 0);
    jacobian.solve(-1, residuals, change, values);
    lu.solve(values);
    for (int k = 0; k < knobs; k++) {
      change.add(values[knobs + k], jacobian.response(k));
    }
  }
}
