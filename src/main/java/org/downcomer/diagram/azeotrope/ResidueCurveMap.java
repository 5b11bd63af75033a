package org.downcomer.diagram.azeotrope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.flash.internal.BubblePoint;
import org.downcomer.flash.internal.Saturation.Given;
import org.downcomer.numerics.Vectors;

/**
 * The residue curves of three components at one pressure, with the distillation boundaries and the
 * regions where the boiling liquid is two. A residue curve is also close to a column's liquid
 * profile at total reflux. The map is immutable, and every point of it is three mole fractions.
 */
public final class ResidueCurveMap {
  /** Curves pass through the inner points of a lattice of this many divisions. */
  private static final int DIVISIONS = 9;

  /** A start this near a curve that is already drawn gets none of its own. */
  private static final double CROWDED = 0.035;

  /** How far from its saddle a boundary is started. */
  private static final double OFFSET = 1e-3;

  private final List<List<double[]>> curves = new ArrayList<>();
  private final List<List<double[]>> boundaries = new ArrayList<>();
  private final List<List<double[][]>> gaps;

  private ResidueCurveMap(Azeotropes azeotropes) {
    BubblePoint point = new BubblePoint(azeotropes.fluid(), Given.PRESSURE, azeotropes.pressure());
    ResidueCurves integrator = new ResidueCurves(point, azeotropes.singularPoints());
    for (SingularPoint saddle : azeotropes.azeotropes()) {
      if (saddle.kind() == SingularPoint.Kind.SADDLE && point.solve(saddle.composition())) {
        addBoundaries(saddle, point, integrator);
      }
    }
    for (int a = 1; a < DIVISIONS; a++) {
      for (int b = 1; a + b < DIVISIONS; b++) {
        addCurve(Vectors.normalized(new double[] {a, b, DIVISIONS - a - b}), integrator);
      }
    }
    gaps = LiquidGaps.of(point);
  }

  /** The map of the fluid and pressure of a search, which must be of three components. */
  public static ResidueCurveMap of(Azeotropes azeotropes) {
    if (azeotropes.fluid().size() != 3) {
      throw new IllegalArgumentException("a residue-curve map needs three components");
    }
    return new ResidueCurveMap(azeotropes);
  }

  private void addCurve(double[] through, ResidueCurves integrator) {
    if (curves.stream()
        .flatMap(List::stream)
        .noneMatch(x -> MathArrays.distance(x, through) < CROWDED)) {
      curves.add(integrator.through(through));
    }
  }

  /** A saddle on an edge has one separatrix inside the triangle, and one within it has four. */
  private void addBoundaries(SingularPoint saddle, BubblePoint point, ResidueCurves integrator) {
    double[] x = saddle.composition();
    for (int i = 0; i < 3; i++) {
      if (x[i] == 0) {
        double[] inward = new double[3];
        inward[i] = 1;
        addBoundary(x, inward, point.lnK[i] < 0, integrator);
        return;
      }
    }
    // The Jacobian of x - y in the first two mole fractions, and its eigenvectors.
    double[][] slopes = point.lnKByMoles();
    double[][] jacobian = new double[2][2];
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        jacobian[i][j] = -x[i] * (slopes[i][j] / x[j] - slopes[i][2] / x[2]);
      }
    }
    double half = 0.5 * (jacobian[0][0] - jacobian[1][1]);
    double root = Math.sqrt(Math.max(0, half * half + jacobian[0][1] * jacobian[1][0]));
    for (int sign : new int[] {1, -1}) {
      boolean byFirstRow = sign * half < 0;
      double first = byFirstRow ? jacobian[0][1] : sign * root + half;
      double second = byFirstRow ? sign * root - half : jacobian[1][0];
      addBoundary(x, new double[] {first, second, -first - second}, sign > 0, integrator);
      addBoundary(x, new double[] {-first, -second, first + second}, sign > 0, integrator);
    }
  }

  private void addBoundary(
      double[] saddle, double[] direction, boolean rising, ResidueCurves integrator) {
    double least = Arrays.stream(saddle).filter(fraction -> fraction > 0).min().orElseThrow();
    double[] start = saddle.clone();
    Vectors.addScaled(start, Math.min(OFFSET, 0.1 * least) / Vectors.maxAbs(direction), direction);
    List<double[]> boundary = integrator.from(Vectors.normalized(start), rising);
    boundary.set(0, saddle);
    if (!rising) {
      Collections.reverse(boundary);
    }
    boundaries.add(boundary);
  }

  /** Typical curves, each from its lowest boiling point to its highest. */
  public List<List<double[]>> curves() {
    return copies(curves);
  }

  /**
   * The curves that start or end at a saddle azeotrope, which no other crosses. They run the same
   * way.
   */
  public List<List<double[]>> boundaries() {
    return copies(boundaries);
  }

  /** The outline of each region of two liquids, as a closed run of points. */
  public List<List<double[]>> twoLiquidRegions() {
    List<List<double[]>> outlines = new ArrayList<>();
    for (List<double[][]> region : gaps) {
      Deque<double[]> outline = new ArrayDeque<>();
      for (double[][] line : region) {
        outline.addFirst(line[0]);
        outline.addLast(line[1]);
      }
      outline.addLast(outline.getFirst());
      outlines.add(List.copyOf(outline));
    }
    return copies(outlines);
  }

  /** Tie lines through those regions, each as its two liquids, neighbor after neighbor. */
  public List<List<double[]>> tieLines() {
    return copies(gaps.stream().flatMap(List::stream).map(Arrays::asList).toList());
  }

  private static List<List<double[]>> copies(List<List<double[]>> lines) {
    return lines.stream().map(line -> line.stream().map(double[]::clone).toList()).toList();
  }
}
