package org.downcomer.diagram.tangent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.downcomer.critical.CriticalPointsTest;
import org.downcomer.diagram.tangent.Valley.Point;
import org.downcomer.fluid.Fluid;
import org.downcomer.stability.Stability;
import org.junit.jupiter.api.Test;

/** The ternary of Michelsen's Fig. 1. */
class TangentPlaneTest {
  private static final Fluid FLUID = CriticalPointsTest.SOUR;
  private static final double[] Z = {0.7, 0.15, 0.15};
  private static final double T = 225.02;
  private static final double P = 70.49 * 101_325;

  private final TangentPlane plane = new TangentPlane(FLUID, T, P, Z);
  private final Valley valley = new Valley(plane);

  @Test
  void theAxesAreEigenvectors() {
    double h = 1e-4;
    double mixed =
        plane.distance(h, h)
            - plane.distance(h, -h)
            - plane.distance(-h, h)
            + plane.distance(-h, -h);
    assertThat(mixed / (4 * h * h)).isCloseTo(0, within(1e-6));
    double s = 0.01;
    assertThat(plane.distance(s, plane.path(s))).isCloseTo(plane.series(s), within(1e-10));
  }

  @Test
  void thePathPassesTheSaddlePointAndTheMinimum() {
    assertThat(valley.minima()).hasSize(1);
    assertThat(valley.saddles()).hasSize(1);
    for (Point point : List.of(valley.minima().get(0), valley.saddles().get(0))) {
      assertThat(plane.path(point.s1())).isCloseTo(point.s2(), within(0.05 * point.s2()));
    }
    Point minimum = valley.minima().get(0);
    assertThat(plane.composition(minimum.s1(), minimum.s2()))
        .containsExactly(Stability.test(FLUID, T, P, Z).trialComposition(), within(1e-6));
  }

  @Test
  void contoursAreClosedAndLieAtTheirLevels() {
    ContourMap map = new ContourMap(plane, valley);
    double saddle = valley.saddles().get(0).f();
    assertThat(map.levels()).hasSize(6).contains(0.0);
    for (double level : map.levels()) {
      List<List<Point>> lines = map.lines(level);
      assertThat(lines).hasSize(level > 0 && level < saddle ? 2 : 1);
      for (List<Point> line : lines) {
        assertThat(line).endsWith(line.get(0));
        for (Point point : line) {
          assertThat(plane.distance(point.s1(), point.s2()))
              .isCloseTo(level, within(0.002 * valley.ceiling()));
        }
      }
    }
  }

  @Test
  void theValleyIsAsDeepAsTheStabilityTestFinds() {
    Random random = new Random(12);
    int unstable = 0;
    for (int k = 0; k < 60; k++) {
      double t = 190 + 90 * random.nextDouble();
      double p = 10e5 + 80e5 * random.nextDouble();
      double methane = 0.1 + 0.8 * random.nextDouble();
      double carbon = (1 - methane) * (0.1 + 0.8 * random.nextDouble());
      double[] z = {methane, carbon, 1 - methane - carbon};
      TangentPlane other = new TangentPlane(FLUID, t, p, z);
      double expected = Stability.test(FLUID, t, p, z).distance();
      unstable += expected < 0 ? 1 : 0;
      assertThat(other.hasSoftDirection()).isTrue();
      assertThat(new Valley(other).deepest()).as("state " + k).isCloseTo(expected, within(1e-7));
    }
    assertThat(unstable).isBetween(15, 50);
  }
}
