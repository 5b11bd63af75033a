package org.downcomer.diagram.tangent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import org.downcomer.diagram.tangent.Valley.Point;
import org.downcomer.numerics.Bisection;

/** The contours of a tangent-plane surface around its valley. */
public final class ContourMap {
  private static final int CELLS = 160;
  private static final int HALVINGS = 40;

  /** The levels, as shares of the way from the deepest point to the ceiling. */
  private static final double[] SHARES = {0.03, 0.15, 0.3, 0.55, 1};

  private final List<Double> levels;
  private final Point[][] mesh = new Point[CELLS + 1][CELLS + 1];

  /** The plane must have a second axis. */
  public ContourMap(TangentPlane plane, Valley valley) {
    double deepest = valley.deepest();
    double height = valley.ceiling() - deepest;
    levels =
        DoubleStream.concat(
                DoubleStream.of(SHARES).map(share -> deepest + share * height),
                deepest < 0 ? DoubleStream.of(0) : DoubleStream.empty())
            .sorted()
            .filter(Double::isFinite)
            .mapToObj(level -> BigDecimal.valueOf(level).round(new MathContext(2)).doubleValue())
            .distinct()
            .toList();
    // The valley is narrow and bent, so the mesh follows it between its walls.
    double top = deepest + 1.5 * height;
    for (int i = 0; i <= CELLS; i++) {
      double s1 = valley.from() + (valley.to() - valley.from()) * i / CELLS;
      Point floor = valley.floor(s1);
      double rim = Math.max(top, floor.f() + 0.5 * height);
      double[] walls = plane.across(s1);
      for (int side = 0; side < 2; side++) {
        walls[side] =
            Bisection.lastPassing(
                s2 -> plane.distance(s1, s2) < rim, floor.s2(), walls[side], HALVINGS);
      }
      for (int j = 0; j <= CELLS; j++) {
        double s2 = walls[0] + (walls[1] - walls[0]) * j / CELLS;
        mesh[i][j] = new Point(s1, s2, plane.distance(s1, s2));
      }
    }
  }

  /** Round values of f, rising. Zero is one of them if f is negative anywhere. */
  public List<Double> levels() {
    return levels;
  }

  /** Each connected piece of one contour. */
  public List<List<Point>> lines(double level) {
    return MarchingSquares.lines(mesh, level);
  }
}
