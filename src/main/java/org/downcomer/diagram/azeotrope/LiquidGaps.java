package org.downcomer.diagram.azeotrope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.flash.internal.BubblePoint;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Traces where a ternary's boiling liquid is two, by stepping from each tie line to the next. */
final class LiquidGaps {
  private static final int DIVISIONS = 16;
  private static final double STEP = 0.015;
  private static final double SHORTEST_STEP = 2e-4;
  private static final int MAX_LINES = 400;

  /** A tie line whose middle is this near that of a known one belongs to the same region. */
  private static final double KNOWN = 2 * STEP;

  private final BubblePoint point;
  private final List<List<double[][]>> regions = new ArrayList<>();

  private LiquidGaps(BubblePoint point) {
    this.point = point;
  }

  /** Each region as a run of tie lines, and each of those as its two liquids. */
  static List<List<double[][]>> of(BubblePoint point) {
    LiquidGaps gaps = new LiquidGaps(point);
    for (int a = 0; a <= DIVISIONS; a++) {
      for (int b = 0; a + b <= DIVISIONS; b++) {
        gaps.seed(Vectors.normalized(new double[] {a, b, DIVISIONS - a - b}));
      }
    }
    return gaps.regions;
  }

  private void seed(double[] x) {
    double[][] first = tieLine(x);
    if (first == null
        || regions.stream()
            .flatMap(List::stream)
            .anyMatch(line -> MathArrays.distance(middle(line), middle(first)) < KNOWN)) {
      return;
    }
    List<double[][]> region = new ArrayList<>();
    region.add(first);
    extend(region, 1);
    Collections.reverse(region);
    extend(region, -1);
    regions.add(region);
  }

  private void extend(List<double[][]> region, int side) {
    double step = STEP;
    for (int count = 0; count < MAX_LINES && step > SHORTEST_STEP; count++) {
      double[][] last = region.get(region.size() - 1);
      double[] along = MathArrays.ebeSubtract(last[1], last[0]);
      // The cross product with (1, 1, 1) lies in the triangle's plane, square to the tie line.
      double[] across = {along[1] - along[2], along[2] - along[0], along[0] - along[1]};
      double[] x = middle(last);
      Vectors.addScaled(x, side * step / MathArrays.safeNorm(across), across);
      boolean atEdge = Arrays.stream(x).anyMatch(fraction -> fraction <= 0);
      double[][] next =
          tieLine(
              Vectors.normalized(
                  Arrays.stream(x).map(fraction -> Math.max(0, fraction)).toArray()));
      if (next == null) {
        step /= 2;
        continue;
      }
      boolean crossed =
          MathArrays.distance(next[0], last[0]) > MathArrays.distance(next[1], last[0]);
      region.add(crossed ? new double[][] {next[1], next[0]} : next);
      if (atEdge) {
        return;
      }
    }
  }

  private double @Nullable [][] tieLine(double[] x) {
    return point.solve(x) && point.liquid.isSplit()
        ? new double[][] {point.liquid.composition(0).clone(), point.liquid.composition(1).clone()}
        : null;
  }

  private static double[] middle(double[][] line) {
    return Vectors.normalized(MathArrays.ebeAdd(line[0], line[1]));
  }
}
