package org.downcomer.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.diagram.binary.Binaries.assertCoexist;
import static org.downcomer.diagram.binary.Binaries.srk;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.stability.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryDiagramTest {
  /** The types are those of Cismondi's Figs. 3 to 6; the end points come from a separate code. */
  @ParameterizedTest
  @CsvSource({
    "methane, propane, 0, I, A, '', ''",
    "methane, CO2, 0.12, II, AB, UCEP, 202.542",
    "CO2, H2S, 0.12, II, AB, UCEP, 179.695",
    "methane, n-hexane, 0, V, DE, LCEP UCEP, 182.627 192.571",
    "n-hexane, methane, 0, V, DE, LCEP UCEP, 182.627 192.571",
    "CO2, n-tetradecane, 0.084, IV, BDE, UCEP LCEP UCEP, 276.489 311.774 316.758",
    "CO2, n-tetradecane, 0.09, III, CD, UCEP, 314.751"
  })
  void reproducesThePapersDiagrams(
      String a, String b, double kij, BinaryType type, String lines, String kinds, String ends) {
    Fluid fluid = srk(a, b, kij);
    BinaryDiagram diagram = BinaryDiagram.of(fluid);
    assertThat(diagram.type()).contains(type);
    assertThat(diagram.criticalLines()).map(BinaryLine::name).containsExactly(lines.split(""));
    assertThat(String.join(" ", diagram.endPoints().stream().map(e -> e.kind().name()).toList()))
        .isEqualTo(kinds);
    double[] expected =
        Arrays.stream(ends.split(" "))
            .filter(s -> !s.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(diagram.endPoints().stream().mapToDouble(EndPoint::temperature).toArray())
        .containsExactly(expected, within(1e-3));
    assertSound(fluid, diagram);
  }

  @Test
  void aSampleOfAllPairsIsSound() {
    List<Fluid> pairs = PairTally.pairs(Eos.SRK);
    assertThat(pairs).hasSize(190);
    Collections.shuffle(pairs, new Random(2007));
    for (Fluid pair : pairs.subList(0, 25)) {
      BinaryDiagram diagram = BinaryDiagram.of(pair);
      assertThat(diagram.type()).as("%s", pair).isPresent();
      assertSound(pair, diagram);
    }
  }

  @Test
  void needsNothingButAHelmholtzEnergy() {
    double[] tc = {190, 280};
    double[] pc = {46e5, 50e5};
    List<Component> components =
        List.of(Component.of("a", tc[0], pc[0], 0), Component.of("b", tc[1], pc[1], 0));
    Fluid miscible = Fluid.of(new HardSphereModel(tc, pc, 0.1), components);
    BinaryDiagram diagram = BinaryDiagram.of(miscible);
    assertThat(diagram.type()).contains(BinaryType.II);
    assertThat(diagram.vaporPressureCurves().get(1).points().get(0).temperature())
        .isCloseTo(280, within(0.01));
    assertSound(miscible, diagram);
    assertThat(diagram.pxy(230).criticalPoints()).hasSize(1);
    Fluid immiscible = Fluid.of(new HardSphereModel(tc, pc, 0.3), components);
    assertThat(BinaryDiagram.of(immiscible).type()).contains(BinaryType.III);
  }

  @Test
  void theUnstablePartJoinsLinesDAndEThroughNegativePressure() {
    BinaryDiagram diagram = BinaryDiagram.of(srk("methane", "n-hexane", 0));
    assertThat(diagram.unstableCriticalLines()).hasSize(1);
    BinaryLine line = diagram.unstableCriticalLines().get(0);
    assertThat(line.ending()).isEqualTo(Ending.CRITICAL_END_POINT);
    assertThat(line.points()).anyMatch(point -> point.pressure() < 0);
    assertThat(diagram.endPoints().get(0).otherPhase().fraction(0))
        .isCloseTo(0.999986, within(1e-6));
  }

  @Test
  void justBeyondAnEndPointOnlyTheGlobalTestFails() {
    Fluid fluid = srk("methane", "n-hexane", 0);
    BinaryPoint beyond = BinaryDiagram.of(fluid).unstableCriticalLines().get(0).points().get(1);
    assertThat(CriticalPoints.all(fluid, beyond.phases().get(0).composition()))
        .filteredOn(point -> Math.abs(point.temperature() - beyond.temperature()) < 1e-4)
        .singleElement()
        .matches(point -> point.isLocallyStable() && !point.isStable());
  }

  @Test
  void theVaporCrossesALiquidInCompositionAsInFig4() {
    BinaryLine line = BinaryDiagram.of(srk("CO2", "H2S", 0.12)).threePhaseLines().get(0);
    for (BinaryPoint point : line.points()) {
      double[] x = point.phases().stream().mapToDouble(phase -> phase.fraction(0)).toArray();
      if (Math.abs(point.temperature() - 152) > 2) {
        assertThat((x[2] - x[0]) * (x[2] - x[1]) < 0).isEqualTo(point.temperature() < 152);
      }
    }
  }

  @Test
  void theScanFindsTwoFourThreeForCarbonDioxideWithTetradecane() {
    ContinuousFluid fluid = ContinuousFluid.of(srk("CO2", "n-tetradecane", 0));
    List<KijScan.Range> ranges = KijScan.of(fluid, BinaryLimits.DEFAULT, 0.06, 0.1, 2).ranges();
    assertThat(ranges)
        .map(range -> range.type().orElseThrow())
        .containsExactly(BinaryType.II, BinaryType.IV, BinaryType.III);
    assertThat(ranges.get(0).to()).isBetween(0.070, 0.078);
    assertThat(ranges.get(1).to()).isBetween(0.084, 0.090);
  }

  @ParameterizedTest
  @CsvSource({"0.0773", "0.078", "0.08902"})
  void findsAnUnstableStretchShorterThanAStep(double kij) {
    BinaryDiagram diagram = BinaryDiagram.of(srk("CO2", "n-tetradecane", kij));
    assertThat(diagram.type()).contains(BinaryType.IV);
    assertThat(diagram.problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"60, 100, I", "70, 100, V", "65, 10, I", "65, 200, V"})
  void reproducesCaisTypes(double mean, double variance, BinaryType type) {
    BetaDistribution alkanes = BetaDistribution.of(mean / 1e3, variance / 1e6, 0.025, 0.23);
    Fluid lumped = Fluid.builder(Eos.SRK).add("methane").add(alkanes.meanComponent("a")).build();
    ContinuousFluid fluid = ContinuousFluid.of(lumped).with("a", alkanes);
    BinaryDiagram diagram = BinaryDiagram.of(fluid, BinaryLimits.DEFAULT);
    assertThat(diagram.type()).contains(type);
    assertThat(diagram.problems()).isEmpty();
    assertThatThrownBy(() -> diagram.pxy(250)).hasMessageContaining("two discrete components");
  }

  @Test
  void theLimitsDecideWhatCounts() {
    ContinuousFluid fluid = ContinuousFluid.of(srk("methane", "propane", 0));
    BinaryLimits cold = BinaryLimits.DEFAULT.withLowestTemperature(8);
    assertThat(BinaryDiagram.of(fluid, cold).type()).contains(BinaryType.II);
    BinaryDiagram cut = BinaryDiagram.of(fluid, BinaryLimits.DEFAULT.withHighestPressure(8e6));
    assertThat(cut.type()).isEmpty();
    assertThat(cut.problems().get(0)).contains("none of types I to V", "pressure limit");
    assertThatThrownBy(() -> BinaryDiagram.of(fluid, cold.withHighestPressure(1e6)))
        .hasMessageContaining("both pure critical points");
  }

  @Test
  void reportsALineThatItCannotComplete() {
    BinaryDiagram diagram = BinaryDiagram.of(srk("carbon monoxide", "toluene", -0.067));
    assertThat(diagram.threePhaseLines().get(0).ending()).isEqualTo(Ending.UNKNOWN_CRITICAL_POINT);
    assertThat(diagram.problems()).singleElement().asString().startsWith("incomplete");
  }

  @Test
  void refusesAFluidThatIsNotAPair() {
    assertThatThrownBy(() -> BinaryDiagram.of(Fluid.of(Eos.PR, "C1", "C2", "C3")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("exactly two components, not 3");
  }

  /** Checks the middle of every line with code that did not trace it. */
  private static void assertSound(Fluid fluid, BinaryDiagram diagram) {
    assertThat(diagram.problems()).as("%s", fluid).isEmpty();
    for (BinaryLine line : diagram.criticalLines()) {
      BinaryPoint point = middle(line);
      assertThat(CriticalPoints.all(fluid, point.phases().get(0).composition()))
          .as("%s at %s", fluid, point)
          .anyMatch(c -> Math.abs(c.temperature() / point.temperature() - 1) < 1e-5);
    }
    diagram.vaporPressureCurves().forEach(line -> assertCoexist(fluid, middle(line)));
    for (BinaryLine line : diagram.threePhaseLines()) {
      BinaryPoint point = middle(line);
      assertCoexist(fluid, point);
      double[] x = point.phases().get(0).composition();
      assertThat(Stability.test(fluid, point.temperature(), point.pressure(), x).distance())
          .isGreaterThan(-1e-7);
    }
  }

  private static BinaryPoint middle(BinaryLine line) {
    return line.points().get(line.points().size() / 2);
  }
}
