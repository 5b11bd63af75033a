package org.downcomer.numerics;

/** A curve defined by n equations in n + 1 unknowns, for {@link CurveTracer}. */
public interface Curve {
  /** The number of unknowns, n + 1. */
  int unknowns();

  /**
   * Fills the first n residuals, and every entry of the first n rows of their Jacobian.
   *
   * @return false where the equations are not defined
   */
  boolean evaluate(double[] x, double[] residuals, double[][] jacobian);

  /**
   * The most that an unknown may change in one step from x. It is also the scale by which unknowns
   * are compared: the one that uses up its limit first is the one specified.
   */
  double stepLimit(double[] x, int unknown);
}
