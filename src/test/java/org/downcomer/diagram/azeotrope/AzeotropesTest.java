package org.downcomer.diagram.azeotrope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.diagram.azeotrope.SingularPoint.Kind;
import org.downcomer.diagram.binary.BinaryLine;
import org.downcomer.diagram.binary.BinarySection;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidModel;
import org.junit.jupiter.api.Test;

class AzeotropesTest {
  private static final double ATM = 101_325;
  private static final List<String> SOLVENTS =
      List.of(
          "water",
          "methanol",
          "ethanol",
          "IPA",
          "1-propanol",
          "1-butanol",
          "acetone",
          "MEK",
          "methyl acetate",
          "ethyl acetate",
          "chloroform",
          "carbon tetrachloride",
          "benzene",
          "toluene",
          "n-hexane",
          "cyclohexane",
          "n-heptane",
          "THF",
          "acetonitrile",
          "diisopropyl ether");

  @Test
  void acetoneChloroformAndMethanolHaveFourAzeotropes() {
    Azeotropes found =
        Azeotropes.of(Fluid.of(LiquidModel.DORTMUND, "acetone", "chloroform", "methanol"), ATM);
    assertThat(found.azeotropes()).extracting(SingularPoint::order).containsExactly(2, 2, 3, 2);
    assertThat(found.azeotropes())
        .extracting(SingularPoint::kind)
        .containsExactly(Kind.UNSTABLE_NODE, Kind.UNSTABLE_NODE, Kind.SADDLE, Kind.STABLE_NODE);
    // The measured boiling points.
    assertThat(found.azeotropes().stream().mapToDouble(SingularPoint::temperature).toArray())
        .containsExactly(new double[] {326.6, 328.6, 330.6, 337.6}, within(1.0));

    ResidueCurveMap map = ResidueCurveMap.of(found);
    assertThat(map.twoLiquidRegions()).isEmpty();
    List<double[]> ends =
        map.boundaries().stream()
            .flatMap(line -> List.of(line.get(0), line.get(line.size() - 1)).stream())
            .toList();
    assertThat(map.boundaries()).hasSize(4);
    for (SingularPoint node : found.singularPoints()) {
      assertThat(ends.stream().anyMatch(end -> Arrays.equals(end, node.composition())))
          .isEqualTo(node.kind() != Kind.SADDLE || node.order() == 3);
    }
  }

  @Test
  void ethanolWaterAndBenzeneBoilLowestAsTwoLiquids() {
    Fluid fluid = Fluid.of(LiquidModel.DORTMUND, "ethanol", "water", "benzene");
    Azeotropes found = Azeotropes.of(fluid, ATM);
    SingularPoint lowest = found.singularPoints().get(0);
    assertThat(found.azeotropes())
        .extracting(SingularPoint::isHeterogeneous)
        .containsExactly(true, false, true, false);
    assertThat(lowest.order()).isEqualTo(3);
    assertThat(lowest.temperature()).isCloseTo(338.0, within(0.5));
    assertThat(lowest.liquids().get(0)[2]).isGreaterThan(lowest.liquids().get(1)[2]);

    ResidueCurveMap map = ResidueCurveMap.of(found);
    assertThat(map.boundaries())
        .hasSize(3)
        .allSatisfy(line -> assertThat(line.get(0)).isEqualTo(lowest.composition()));
    assertThat(map.twoLiquidRegions()).hasSize(1);
    // From the edge of water and benzene to the plait point.
    assertThat(
            map.tieLines().stream()
                .mapToDouble(line -> MathArrays.distance(line.get(0), line.get(1)))
                .summaryStatistics())
        .satisfies(
            lengths -> {
              assertThat(lengths.getMax()).isGreaterThan(1.3);
              assertThat(lengths.getMin()).isLessThan(0.1);
            });
    for (List<double[]> curve : map.curves()) {
      assertThat(
              curve.stream()
                  .map(x -> Flash.of(fluid).firstAtPressure(ATM, 0, x).temperature())
                  .toList())
          .isSortedAccordingTo((a, b) -> Math.abs(a - b) < 1e-3 ? 0 : Double.compare(a, b));
    }
  }

  /** Doherty and Perkins's form of the rule, counted here from the public kinds alone. */
  @Test
  void twoHundredTernariesObeyTheTopologicalRule() {
    Random random = new Random(2);
    int[] byOrder = new int[4];
    for (int k = 0; k < 200; k++) {
      List<String> names = new ArrayList<>(SOLVENTS);
      Collections.shuffle(names, random);
      Fluid fluid =
          Fluid.of(LiquidModel.values()[1 + k % 5], names.subList(0, 3).toArray(new String[0]));
      double pressure = 3e4 * Math.exp(2.5 * random.nextDouble());
      Azeotropes found = Azeotropes.of(fluid, pressure);
      int sum = 0;
      for (SingularPoint point : found.singularPoints()) {
        sum += (point.kind() == Kind.SADDLE ? -1 : 1) << (point.order() - 1);
        byOrder[point.order()]++;
        FlashResult dew = Flash.of(fluid).firstAtPressure(pressure, 1, point.composition());
        assertThat(dew.temperature())
            .as(fluid + " " + point)
            .isCloseTo(point.temperature(), within(1e-6));
      }
      assertThat(sum).as(k + " " + fluid).isEqualTo(1);
      assertThat(found.isConsistent()).isTrue();
    }
    assertThat(byOrder[3]).isGreaterThan(30);
  }

  @Test
  void fiveComponentsAndACubicAreSearchedToo() {
    Azeotropes five =
        Azeotropes.of(
            Fluid.of(LiquidModel.WILSON, "acetone", "chloroform", "methanol", "ethanol", "benzene"),
            ATM);
    assertThat(five.isConsistent()).isTrue();
    assertThat(five.azeotropes()).extracting(SingularPoint::order).contains(2, 3);
    assertThat(Azeotropes.of(Fluid.of(Eos.PR, "CO2", "ethane"), 20e5).azeotropes())
        .singleElement()
        .satisfies(point -> assertThat(point.composition()[0]).isBetween(0.6, 0.72));
    assertThatThrownBy(() -> Azeotropes.of(Fluid.of(Eos.PR, "methane", "decane"), 80e5))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("no bubble point");
  }

  @Test
  void aTxyDiagramStepsOverItsLiquidGap() {
    Fluid fluid = Fluid.of(LiquidModel.DORTMUND, "water", "1-butanol");
    BinarySection txy = BinarySection.txy(fluid, ATM);
    SingularPoint azeotrope = Azeotropes.of(fluid, ATM).azeotropes().get(0);
    assertThat(txy.regions())
        .extracting(BinaryLine::name)
        .containsExactly("region 1", "region 2", "two liquids");
    assertThat(txy.threePhasePoints()).hasSize(1);
    assertThat(txy.azeotropes())
        .singleElement()
        .satisfies(
            point -> {
              assertThat(point.temperature()).isCloseTo(azeotrope.temperature(), within(1e-7));
              assertThat(point.phases().get(2).fraction(0))
                  .isCloseTo(azeotrope.composition()[0], within(1e-7));
            });
    assertThat(BinarySection.pxy(fluid, azeotrope.temperature()).azeotropes().get(0).pressure())
        .isCloseTo(ATM, within(0.01));
    assertThat(
            BinarySection.txy(Fluid.of(LiquidModel.NRTL, "acetone", "chloroform"), ATM)
                .azeotropes())
        .singleElement()
        .satisfies(point -> assertThat(point.temperature()).isCloseTo(337.6, within(0.7)));
  }
}
