package org.downcomer.critical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.flash.Sample.NATURAL_GAS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.stability.Expansion;
import org.junit.jupiter.api.Test;

/** Critical points against published ones. */
public class CriticalPointsTest {
  private static final double ATM = 101_325;
  public static final Fluid SOUR =
      Fluid.builder(Eos.SRK)
          .add("methane", "CO2", "H2S")
          .kij("methane", "CO2", 0.12)
          .kij("methane", "H2S", 0.08)
          .kij("CO2", "H2S", 0.12)
          .build();

  @Test
  void reproducesMichelsensGas() {
    List<CriticalPoint> points = CriticalPoints.all(NATURAL_GAS.fluid, NATURAL_GAS.z);
    assertThat(points).hasSize(1);
    CriticalPoint point = points.get(0);
    // The paper does not list its constants, so it agrees less closely than a recomputation.
    assertThat(point.temperature())
        .isCloseTo(203.12, within(0.1))
        .isCloseTo(203.0312, within(1e-4));
    assertThat(point.pressure() / ATM)
        .isCloseTo(58.11, within(0.04))
        .isCloseTo(58.080, within(1e-3));
    assertThat(point.isStable()).isTrue();
    assertThat(point.dStar().orElseThrow()).isCloseTo(0.917, within(1e-3));
    Expansion expansion = point.expansion().orElseThrow();
    assertThat(expansion.b()).isCloseTo(0, within(1e-9));
    assertThat(expansion.c()).isCloseTo(0, within(1e-7));
    assertSame(CriticalPoints.near(NATURAL_GAS.fluid, NATURAL_GAS.z, 198, 54 * ATM), point);
  }

  @Test
  void reproducesMichelsensTernaryAndMarksItsSecondPoint() {
    double[] z = {0.7, 0.15, 0.15};
    List<CriticalPoint> points = CriticalPoints.all(SOUR, z);
    assertThat(points).extracting(CriticalPoint::isStable).containsExactly(true, false);
    CriticalPoint point = points.get(0);
    assertThat(point.temperature())
        .isCloseTo(232.15, within(0.25))
        .isCloseTo(231.9469, within(1e-4));
    assertThat(point.pressure() / ATM)
        .isCloseTo(77.81, within(0.11))
        .isCloseTo(77.714, within(1e-3));
    assertSame(CriticalPoints.near(SOUR, z, 228, 75 * ATM), point);
    assertThat(points.get(1).temperature()).isCloseTo(194.3008, within(1e-4));
  }

  @Test
  void findsNoneOneOrSeveral() {
    assertThat(CriticalPoints.all(SOUR, new double[] {0.7, 0, 0.3})).isEmpty();
    assertThat(CriticalPoints.vaporLiquid(SOUR, new double[] {0.7, 0, 0.3})).isEmpty();
    assertThat(CriticalPoints.all(SOUR, new double[] {0.2, 0, 0.8})).hasSize(1);
    List<CriticalPoint> two = CriticalPoints.all(SOUR, new double[] {0.51, 0, 0.49});
    assertThat(two.stream().mapToDouble(CriticalPoint::temperature).toArray())
        .containsExactly(new double[] {278.8259, 249.9858}, within(1e-4));
  }

  @Test
  void separatesTwoPointsUntilTheyMerge() {
    double with = 0.51;
    double without = 0.6;
    for (int i = 0; i < 22; i++) {
      double methane = (with + without) / 2;
      if (CriticalPoints.all(SOUR, new double[] {methane, 0, 1 - methane}).isEmpty()) {
        without = methane;
      } else {
        with = methane;
      }
    }
    List<CriticalPoint> twins = CriticalPoints.all(SOUR, new double[] {with, 0, 1 - with});
    assertThat(twins.get(0).temperature() - twins.get(1).temperature()).isBetween(0.0, 0.1);
  }

  @Test
  void marksAPointWithANegativeQuarticTerm() {
    Fluid fluid = Fluid.builder(Eos.SRK).withoutDatabankKij().add("methane", "n-hexane").build();
    assertThat(CriticalPoints.all(fluid, new double[] {0.99, 0.01}))
        .isNotEmpty()
        .noneMatch(CriticalPoint::isStable)
        .anyMatch(point -> point.dStar().orElseThrow() < 0);
  }

  @Test
  void aPureComponentHasItsTabulatedPointAndATraceHardlyMovesIt() {
    Component carbonDioxide = Databank.component("CO2");
    for (double trace : new double[] {0, 1e-200, 1e-12}) {
      List<CriticalPoint> points = CriticalPoints.all(SOUR, new double[] {trace, 1, trace});
      assertThat(points).hasSize(1);
      CriticalPoint point = points.get(0);
      assertThat(point.temperature()).isCloseTo(carbonDioxide.criticalTemperature(), within(1e-6));
      assertThat(point.pressure()).isCloseTo(carbonDioxide.criticalPressure(), within(0.1));
      assertThat(point.isStable()).isTrue();
      assertThat(point.expansion()).isEmpty();
    }
  }

  @Test
  void allThreeSearchesAgreeOnRandomMixtures() {
    Random random = new Random(1984);
    List<String> names =
        new ArrayList<>(List.of("C1", "C2", "C3", "nC4", "nC5", "nC7", "CO2", "H2S", "benzene"));
    for (int i = 0; i < 25; i++) {
      Collections.shuffle(names, random);
      int size = 3 + random.nextInt(5);
      Fluid fluid = Fluid.of(Eos.values()[i % 2], names.subList(0, size).toArray(String[]::new));
      double[] z = random.doubles(size, 0.2, 1).toArray();
      CriticalPoint point = CriticalPoints.all(fluid, z).get(0);
      assertSame(CriticalPoints.vaporLiquid(fluid, z).orElseThrow(), point);
      assertSame(
          CriticalPoints.near(fluid, z, point.temperature() + 0.2, point.pressure() * 1.002),
          point);
    }
  }

  @Test
  void theSpinodalOfAPureFluidIsWhereItsIsothermTurns() {
    Component methane = Databank.component("methane");
    double b = 0.08664034997 * 8.314462618 * 190.56 / methane.criticalPressure();
    Spinodal spinodal = Spinodal.of(SOUR, new double[] {1, 0, 0});
    assertThat(spinodal.branches()).hasSize(1);
    for (Spinodal.Point point : spinodal.branches().get(0)) {
      double v = point.molarVolume();
      double repulsion = 8.314462618 * point.temperature() / (v - b);
      double attraction = repulsion - point.pressure();
      assertThat(attraction * (1 / v + 1 / (v + b)))
          .isCloseTo(repulsion / (v - b), withinPercentage(1e-7));
    }
  }

  @Test
  void newtonsMethodSaysWhenItFails() {
    assertThatThrownBy(() -> CriticalPoints.near(SOUR, new double[] {1, 0, 0}, 190, 46e5))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("closer guess");
  }

  private static void assertSame(CriticalPoint found, CriticalPoint expected) {
    assertThat(found.temperature()).isCloseTo(expected.temperature(), withinPercentage(1e-6));
    assertThat(found.pressure()).isCloseTo(expected.pressure(), withinPercentage(1e-5));
    assertThat(found.molarVolume()).isCloseTo(expected.molarVolume(), withinPercentage(1e-4));
  }
}
