package org.downcomer.numerics;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * The least sum of squares of residuals that have no derivatives, by commons-math's
 * Levenberg-Marquardt.
 */
public final class LeastSquares {
  private static final double DIFFERENCE = 1e-6;

  private final UnaryOperator<double[]> residuals;

  public LeastSquares(UnaryOperator<double[]> residuals) {
    this.residuals = residuals;
  }

  public double squares(double[] point) {
    double[] misses = residuals.apply(point);
    return Vectors.dot(misses, misses);
  }

  /** By forward differences, with a row for each residual. */
  public RealMatrix jacobian(double[] point) {
    return linearize(new ArrayRealVector(point)).getSecond();
  }

  private Pair<RealVector, RealMatrix> linearize(RealVector point) {
    double[] misses = residuals.apply(point.toArray());
    RealMatrix jacobian = new Array2DRowRealMatrix(misses.length, point.getDimension());
    for (int k = 0; k < point.getDimension(); k++) {
      double[] moved = point.toArray();
      moved[k] += DIFFERENCE;
      double[] there = residuals.apply(moved);
      for (int row = 0; row < misses.length; row++) {
        jacobian.setEntry(row, k, (there[row] - misses[row]) / DIFFERENCE);
      }
    }
    return new Pair<>(new ArrayRealVector(misses, false), jacobian);
  }

  /**
   * The minimum that lies downhill, to a relative change of the sum; the start itself if the search
   * stalls.
   */
  public double[] minimize(double[] start, double tolerance, int maxSteps) {
    LeastSquaresBuilder problem =
        new LeastSquaresBuilder()
            .model(this::linearize)
            .start(start)
            .target(new double[residuals.apply(start).length])
            .checker((step, before, after) -> step >= maxSteps)
            .maxIterations(Integer.MAX_VALUE)
            .maxEvaluations(100 * maxSteps);
    try {
      return new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(1)
          .withCostRelativeTolerance(tolerance)
          .optimize(problem.build())
          .getPoint()
          .toArray();
    } catch (MathIllegalStateException stalled) {
      return start;
    }
  }
}
