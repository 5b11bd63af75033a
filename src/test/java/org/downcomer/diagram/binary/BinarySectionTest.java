package org.downcomer.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.diagram.binary.Binaries.assertCoexist;
import static org.downcomer.diagram.binary.Binaries.srk;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.downcomer.fluid.Fluid;
import org.downcomer.stability.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinarySectionTest {
  /** Counts are of regions, three-phase points, critical points and azeotropes. */
  @ParameterizedTest
  @CsvSource({
    "methane, propane, 0, Pxy, 150, 1, 0, 0, 0",
    "methane, propane, 0, Pxy, 300, 1, 0, 1, 0",
    "methane, propane, 0, Pxy, 190.559, 1, 0, 0, 0",
    "methane, propane, 0, Pxy, 369.8, 1, 0, 1, 0",
    "methane, propane, 0, Txy, 8e6, 1, 0, 2, 0",
    "methane, propane, 0, Txy, 2e7, 0, 0, 0, 0",
    "CO2, ethane, 0.13, Pxy, 250, 1, 0, 0, 1",
    "CO2, ethane, 0.13, Pxy, 298, 2, 0, 2, 0",
    "CO2, H2S, 0.12, Pxy, 140, 3, 1, 0, 0",
    "CO2, H2S, 0.12, Pxy, 170, 3, 1, 0, 1",
    "CO2, H2S, 0.12, Pxy, 179.69, 3, 1, 0, 1",
    "methane, n-hexane, 0, Pxy, 186, 3, 1, 1, 0",
    "methane, n-hexane, 0, Pxy, 192, 3, 1, 2, 0",
    "CO2, n-tetradecane, 0.084, Txy, 8.5e6, 4, 1, 4, 0",
    "water, n-hexane, 0.4, Txy, 101325, 3, 1, 0, 0"
  })
  void agreesWithTheStabilityTest(
      String a,
      String b,
      double kij,
      String kind,
      double value,
      int regions,
      int triples,
      int criticals,
      int azeotropes) {
    Fluid fluid = srk(a, b, kij);
    boolean isothermal = kind.equals("Pxy");
    BinaryDiagram diagram = BinaryDiagram.of(fluid);
    BinarySection section = isothermal ? diagram.pxy(value) : diagram.txy(value);
    assertThat(section.problems()).isEmpty();
    assertThat(section.regions()).hasSize(regions);
    assertThat(section.threePhasePoints()).hasSize(triples);
    assertThat(section.criticalPoints()).hasSize(criticals);
    assertThat(section.azeotropes()).hasSize(azeotropes);
    for (BinaryPoint point : section.azeotropes()) {
      assertThat(point.phases().get(0).fraction(0))
          .isCloseTo(point.phases().get(1).fraction(0), within(1e-9));
    }
    ToDoubleFunction<BinaryPoint> level =
        isothermal ? BinaryPoint::pressure : BinaryPoint::temperature;
    Random random = new Random(5);
    for (BinaryLine region : section.regions()) {
      List<BinaryPoint> ties = region.points();
      for (int i = 0; i < 10; i++) {
        BinaryPoint tie = ties.get(1 + random.nextInt(ties.size() - 2));
        assertCoexist(fluid, tie);
        // At this tie line's T and P, a mixture splits only if some region holds it.
        double z = random.nextDouble();
        double distance =
            Stability.test(fluid, tie.temperature(), tie.pressure(), new double[] {z, 1 - z})
                .distance();
        double depth = depthInside(section, level, level.applyAsDouble(tie), z);
        if (Math.abs(depth) > 0.005) {
          assertThat(distance < -1e-10).as("z = %s at %s", z, tie).isEqualTo(depth > 0);
        }
      }
    }
  }

  @Test
  void stepsAsideFromAPureCriticalPoint() {
    BinaryDiagram diagram = BinaryDiagram.of(srk("methane", "ethane", 0));
    BinarySection section = diagram.pxy(190.56);
    assertThat(section.problems()).isEmpty();
    assertThat(section.regions()).hasSize(1);
    assertThat(section.value()).isCloseTo(190.56, within(0.02));
    assertThat(section.regions().get(0).points().get(5).temperature())
        .isCloseTo(section.value(), within(1e-9));
    assertThat(diagram.pxy(190).value()).isEqualTo(190);
  }

  @Test
  void refusesASectionOutsideTheLimits() {
    BinaryDiagram diagram = BinaryDiagram.of(srk("methane", "propane", 0));
    assertThatThrownBy(() -> diagram.pxy(20)).hasMessageContaining("30.0 K");
    assertThatThrownBy(() -> diagram.txy(3e8)).hasMessageContaining("below the highest");
  }

  /** How far a mole fraction lies inside a region at a temperature or pressure. */
  private static double depthInside(
      BinarySection section, ToDoubleFunction<BinaryPoint> level, double at, double z) {
    double depth = -1;
    for (BinaryLine region : section.regions()) {
      for (int k = 1; k < region.points().size(); k++) {
        BinaryPoint from = region.points().get(k - 1);
        BinaryPoint to = region.points().get(k);
        double start = level.applyAsDouble(from);
        double share = (at - start) / (level.applyAsDouble(to) - start);
        if (share >= 0 && share <= 1) {
          double[] edges = new double[2];
          for (int phase = 0; phase < 2; phase++) {
            edges[phase] =
                (1 - share) * from.phases().get(phase).fraction(0)
                    + share * to.phases().get(phase).fraction(0);
          }
          double halfWidth = Math.abs(edges[0] - edges[1]) / 2;
          depth = Math.max(depth, halfWidth - Math.abs(z - (edges[0] + edges[1]) / 2));
        }
      }
    }
    return depth;
  }
}
