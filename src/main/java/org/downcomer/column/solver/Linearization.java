package org.downcomer.column.solver;

import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.staged.BorderedSystem;
import org.downcomer.numerics.staged.StagedVector;

/** Solves with the whole Jacobian: the cascade, and the small dense system of the knobs. */
final class Linearization {
  private final BorderedSystem jacobian;
  private final double[][] reduced;
  private final double[] knobs;
  private final DenseLu lu;

  Linearization(Equations equations) {
    jacobian = equations.jacobian;
    knobs = new double[equations.layout.knobs];
    reduced = new double[knobs.length][knobs.length];
    lu = new DenseLu(knobs.length);
  }

  /** Factors the Jacobian last evaluated. Returns false if it is singular. */
  boolean factor() {
    if (!jacobian.factor()) {
      return false;
    }
    jacobian.reducedMatrix(reduced);
    return lu.factor(reduced, knobs.length);
  }

  /** Fills the change that cancels the given residuals, to first order. */
  void cancel(StagedVector residuals, StagedVector change) {
    jacobian.solve(-1, residuals, change, knobs);
    lu.solve(knobs);
    for (int k = 0; k < knobs.length; k++) {
      change.add(knobs[k], jacobian.response(k));
    }
  }
}
