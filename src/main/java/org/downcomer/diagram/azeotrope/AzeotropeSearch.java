package org.downcomer.diagram.azeotrope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.flash.internal.BubblePoint;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * Finds the azeotropes that hold all of a fluid's components, where every K is 1. Those of a pair
 * are bracketed by a scan. Those of more are sought by Newton's method from many starts.
 */
final class AzeotropeSearch {
  /** The scan of a pair is even in the angle whose squared sine is the mole fraction. */
  private static final int INTERVALS = 60;

  private static final int MAX_STEPS = 40;
  private static final int MAX_EVALUATIONS = 200;
  private static final double TOLERANCE = 1e-10;

  /** An iteration that takes a component below this is heading for an azeotrope without it. */
  private static final double VANISHED = 1e-9;

  private static final double SAME = 1e-6;

  /** Mole fractions. */
  final List<double[]> found = new ArrayList<>();

  private final BubblePoint point;
  private final int size;

  AzeotropeSearch(BubblePoint point) {
    this.point = point;
    size = point.x.length;
  }

  void scanPair() {
    double before = 0;
    double atBefore = lnVolatility(0);
    for (int k = 1; k <= INTERVALS; k++) {
      double x = Math.pow(Math.sin(0.5 * Math.PI * k / INTERVALS), 2);
      double here = lnVolatility(x);
      if ((here > 0) != (atBefore > 0)) {
        double root =
            new BrentSolver(1e-13, 1e-15, 0).solve(MAX_EVALUATIONS, this::lnVolatility, before, x);
        add(new double[] {root, 1 - root});
      }
      before = x;
      atBefore = here;
    }
  }

  private double lnVolatility(double x) {
    if (!point.solve(new double[] {x, 1 - x})) {
      throw BubblePoint.missing();
    }
    return point.lnK[0] - point.lnK[1];
  }

  /** Starts from every inner point of a lattice that divides each edge so many times. */
  void fromLattice(int divisions) {
    fromLattice(new double[size], 0, divisions);
  }

  private void fromLattice(double[] counts, int position, int left) {
    if (position == size - 1) {
      counts[position] = left;
      from(Vectors.normalized(counts));
      return;
    }
    for (int count = 1; count <= left - (size - 1 - position); count++) {
      counts[position] = count;
      fromLattice(counts, position + 1, left - count);
    }
  }

  /** Newton's method in the logarithms of the mole fractions. */
  void from(double[] start) {
    double[] x = start;
    DenseLu lu = new DenseLu(size + 1);
    for (int count = 0; count < MAX_STEPS && point.solve(x); count++) {
      if (Vectors.maxAbs(point.lnK) < TOLERANCE) {
        add(x);
        return;
      }
      // All ln K become one number, which the summation then makes zero.
      double[][] slopes = point.lnKByMoles();
      double[][] matrix = new double[size + 1][];
      double[] step = new double[size + 1];
      for (int i = 0; i < size; i++) {
        matrix[i] = Arrays.copyOf(slopes[i], size + 1);
        matrix[i][size] = -1;
        step[i] = -point.lnK[i];
      }
      matrix[size] = Arrays.copyOf(x, size + 1);
      if (!lu.factor(matrix, size + 1)) {
        return;
      }
      lu.solve(step);
      x = moved(x, step);
      if (Arrays.stream(x).anyMatch(fraction -> !(fraction > VANISHED))) {
        return;
      }
    }
  }

  private double[] moved(double[] x, double[] step) {
    double length = 1 / Math.max(1, Vectors.maxAbs(Arrays.copyOf(step, size)) / 1.5);
    double[] next = new double[size];
    for (int i = 0; i < size; i++) {
      next[i] = x[i] * Math.exp(length * step[i]);
    }
    return Vectors.normalized(next);
  }

  private void add(double[] x) {
    for (double[] known : found) {
      if (MathArrays.distanceInf(known, x) < SAME) {
        return;
      }
    }
    if (Vectors.positiveIndices(x).length == size) {
      found.add(x);
    }
  }
}
