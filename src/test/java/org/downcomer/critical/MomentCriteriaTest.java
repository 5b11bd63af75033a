package org.downcomer.critical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.downcomer.critical.internal.PolynomialSeries;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinaryLimits;
import org.downcomer.diagram.binary.BinaryPhase;
import org.downcomer.diagram.binary.BinaryPoint;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MomentCriteriaTest {
  @ParameterizedTest
  @CsvSource({
    "60, 100, 293.250, 15138300",
    "70, 100, 319.423, 17514600",
    "65, 10, 306.553, 15943900",
    "65, 200, 305.682, 16839000"
  })
  void momentsAndNodesGiveTheSamePoints(double mean, double variance, double t, double p) {
    BetaDistribution alkanes = BetaDistribution.of(mean / 1e3, variance / 1e6, 0.025, 0.23);
    Fluid lumped = Fluid.builder(Eos.SRK).add("methane").add(alkanes.meanComponent("a")).build();
    for (int nodes : new int[] {2, 8}) {
      ContinuousFluid fluid = ContinuousFluid.of(lumped).with("a", alkanes, nodes);
      for (double methane : new double[] {0, 0.3, 0.8, 0.95, 0.99, 0.9999, 1}) {
        assertAgreement(fluid, methane, 1 - methane);
      }
      CriticalPoint point = CriticalPoints.all(fluid, new double[] {0.8, 0.2}).get(0);
      assertThat(point.temperature()).isCloseTo(t, within(1e-3));
      assertThat(point.pressure()).isCloseTo(p, within(100.0));
    }
  }

  @Test
  void severalDiscreteComponentsMayStandOnEitherSide() {
    BetaDistribution alkanes = BetaDistribution.of(0.11, 9e-4, 0.04, 0.3);
    Fluid lumped =
        Fluid.builder(Eos.SRK)
            .add("nitrogen")
            .add(alkanes.meanComponent("oil"))
            .add("methane", "CO2")
            .kij("oil", "CO2", 0.11)
            .kij("oil", "nitrogen", 0.08)
            .build();
    ContinuousFluid fluid = ContinuousFluid.of(lumped).with("oil", alkanes);
    assertAgreement(fluid, 0.05, 0.25, 0.5, 0.2);
    assertAgreement(fluid, 0, 0.12, 0.08, 0.8);
  }

  @Test
  void aDistributionAloneNeedsNoDiscreteComponent() {
    BetaDistribution alkanes = BetaDistribution.of(0.11, 9e-4, 0.04, 0.3);
    Fluid lumped = Fluid.builder(Eos.SRK).add(alkanes.meanComponent("oil")).build();
    assertAgreement(ContinuousFluid.of(lumped).with("oil", alkanes), 1);
  }

  /** The eigenvalue method gets more nodes than the determinants, so they share no node. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void momentsOfEachOrderAgreeWithTheNodes(int order) {
    ContinuousFluid fluid = PolynomialSeries.withMethane(order, 16);
    for (double methane : new double[] {0, 0.2, 0.4, 0.6, 0.9999, 1}) {
      assertAgreement(fluid, methane, 1 - methane);
    }
  }

  @Test
  void higherMomentsMoveThePoint() {
    double[] z = {0.6, 0.4};
    double exact = CriticalPoints.all(PolynomialSeries.withMethane(3, 16), z).get(0).temperature();
    double first = CriticalPoints.all(PolynomialSeries.withMethane(3, 2), z).get(0).temperature();
    assertThat(Math.abs(first / exact - 1)).isGreaterThan(1e-4);
  }

  @Test
  void aCriticalLineHoldsWhereTheCovolumeIsNotLinear() {
    ContinuousFluid fluid = PolynomialSeries.withMethane(3, 8);
    BinaryPoint traced =
        BinaryDiagram.of(fluid, BinaryLimits.DEFAULT).criticalLines().stream()
            .flatMap(line -> line.points().stream())
            .filter(point -> Math.abs(point.phases().get(0).composition()[0] - 0.4) < 0.1)
            .findFirst()
            .orElseThrow();
    BinaryPhase phase = traced.phases().get(0);
    assertThat(CriticalPoints.all(fluid.discrete(), fluid.expand(phase.composition())))
        .anySatisfy(
            point -> {
              assertThat(point.pressure()).isCloseTo(traced.pressure(), withinPercentage(1e-4));
              assertThat(point.molarVolume())
                  .isCloseTo(phase.molarVolume(), withinPercentage(1e-4));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "PENG_ROBINSON, 70, 100, 230, 2",
    "PENG_ROBINSON, 70, 100, 230, 8",
    "PENG_ROBINSON, 65, 0.01, 230, 40",
    "PENG_ROBINSON, 110, 4000, 700, 20",
    "PENG_ROBINSON_78, 140, 900, 300, 8",
    "PENG_ROBINSON_78, 140, 900, 300, 24"
  })
  void pengRobinsonAgreesWithItsNodes(
      Alpha alpha, double mean, double variance, double heaviest, int nodes) {
    BetaDistribution oil = BetaDistribution.of(mean / 1e3, variance / 1e6, 0.025, heaviest / 1e3);
    Fluid lumped =
        Fluid.builder(Eos.PR)
            .alpha(alpha)
            .add("CO2")
            .add(oil.meanComponent("oil"))
            .add("methane")
            .kij("oil", "CO2", 0.11)
            .build();
    ContinuousFluid fluid = ContinuousFluid.of(lumped).with("oil", oil, nodes);
    assertThat(fluid.discrete().eos()).contains(Eos.PR);
    assertAgreement(fluid, 0, 1, 0);
    assertAgreement(fluid, 0.1, 0.35, 0.55);
  }

  private static void assertAgreement(ContinuousFluid fluid, double... z) {
    List<CriticalPoint> byMoments = CriticalPoints.all(fluid, z);
    List<CriticalPoint> byNodes = CriticalPoints.all(fluid.discrete(), fluid.expand(z));
    assertThat(byMoments).as(Arrays.toString(z)).isNotEmpty().hasSameSizeAs(byNodes);
    for (int i = 0; i < byNodes.size(); i++) {
      CriticalPoint found = byMoments.get(i);
      CriticalPoint expected = byNodes.get(i);
      assertThat(found.temperature()).isCloseTo(expected.temperature(), withinPercentage(1e-4));
      assertThat(found.pressure()).isCloseTo(expected.pressure(), withinPercentage(1e-4));
      assertThat(found.molarVolume()).isCloseTo(expected.molarVolume(), withinPercentage(1e-4));
    }
  }
}
