package org.downcomer.column.newton;

import java.util.Arrays;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StagedVector;

/**
 * Solves with the whole Jacobian: the cascade, and the small dense system A of the flow ratios.
 *
 * <p>In a pinched column two purities may hardly feel the reflux, so that A is all but singular. A
 * damping m then gives the Levenberg-Marquardt step, which leaves alone any direction that the
 * specs feel less than m. It comes from [m I, A; A', -m I], since A'A would lose half the digits.
 */
public final class Linearization {
  private final BorderedSystem jacobian;
  private final int ratios;
  private final double[][] reduced;
  private final double[][] augmented;
  private final double[] values;
  private final DenseLu lu;

  public Linearization(MeshEquations equations) {
    jacobian = equations.jacobian;
    ratios = equations.network.degreesOfFreedom;
    reduced = new double[ratios][ratios];
    augmented = new double[2 * ratios][2 * ratios];
    values = new double[2 * ratios];
    lu = new DenseLu(2 * ratios);
  }

  /** Factors the Jacobian last evaluated; a damping of 0 is exact. Returns false if singular. */
  public boolean factor(double damping) {
    if (!jacobian.factor()) {
      return false;
    }
    jacobian.reducedMatrix(reduced);
    for (int r = 0; r < ratios; r++) {
      for (int k = 0; k < ratios; k++) {
        augmented[r][k] = r == k ? damping : 0;
        augmented[r][ratios + k] = reduced[r][k];
        augmented[ratios + r][k] = reduced[k][r];
        augmented[ratios + r][ratios + k] = r == k ? -damping : 0;
      }
    }
    return lu.factor(augmented, 2 * ratios);
  }

  /** Fills the change that cancels the given residuals, to first order. */
  public void cancel(StagedVector residuals, StagedVector change) {
    Arrays.fill(values, 0);
    jacobian.begin(-1, residuals, change, values);
    lu.solve(values);
    System.arraycopy(values, ratios, change.border, 0, ratios);
    jacobian.finish(change);
  }
}
