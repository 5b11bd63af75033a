package org.downcomer.petroleum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.MaxwellBonnell;
import org.junit.jupiter.api.Test;

class CutsTest {
  private static Assay.Builder curve(Assay.Curve test, double... points) {
    Assay.Builder builder = Assay.builder(test);
    for (int k = 0; k < points.length; k += 2) {
      builder.point(points[k] / 100, points[k + 1] + 273.15);
    }
    return builder;
  }

  private static double gravity(Cuts cuts, double[] volumes) {
    return IntStream.range(0, volumes.length)
        .mapToDouble(i -> volumes[i] * Gravity.of(cuts.components().get(i)))
        .sum();
  }

  private static Inspection inspect(Cuts cuts) {
    Fluid.Builder fluid = Fluid.builder(Eos.PR);
    cuts.components().forEach(fluid::add);
    return Inspection.of(fluid.build(), cuts.moleFractions(0));
  }

  /**
   * Random curves that are open at both ends and have flat steps, by volume or mass, with or
   * without light ends.
   */
  @Test
  void cutsKeepTheGravityAndTheYields() {
    SplittableRandom random = new SplittableRandom(17);
    for (int trial = 0; trial < 60; trial++) {
      Assay.Builder builder = Assay.builder(Assay.Curve.TBP);
      boolean byMass = random.nextBoolean();
      double t = random.nextDouble(320, 400);
      double share = random.nextDouble(0.05, 0.15);
      double gravity = random.nextDouble(0.8, 0.9);
      for (int k = 0; k < 10; k++) {
        builder.point(share, t);
        share += random.nextInt(6) == 0 ? 0 : random.nextDouble(0.05, 0.08);
        t += random.nextInt(6) == 0 ? 0 : random.nextDouble(20, 55);
      }
      if (random.nextBoolean()) {
        builder
            .lightEnd(Databank.component("n-butane"), 0.01)
            .lightEnd(Databank.component("n-pentane"), 0.015);
      }
      Assay assay = (byMass ? builder.byMass() : builder).specificGravity(gravity).build();
      int count = random.nextInt(15, 100);
      Cuts cuts =
          Cuts.of(List.of(assay), new double[] {1}, CutWidths.count(count), Correlation.TWU);
      double[] volumes = cuts.volumeFractions(0);
      assertThat(Vectors.sum(volumes)).isCloseTo(1, within(1e-12));
      assertThat(gravity(cuts, volumes)).isCloseTo(gravity, within(1e-9));
      double before = 0;
      for (int i = 0; i < volumes.length; i++) {
        Component cut = cuts.components().get(i);
        double own = volumes[i] * (byMass ? Gravity.of(cut) / gravity : 1);
        if (before > 0.05) {
          assertThat(cut.boilingPoint().orElseThrow())
              .isBetween(
                  Math.min(Correlation.HEAVIEST, assay.trueBoilingPoint(before - 1e-9)) - 1e-6,
                  assay.trueBoilingPoint(Math.min(1, before + own + 1e-9)) + 1e-6);
        }
        before += own;
      }
    }
  }

  @Test
  void aD86CurveComesBackFromItsCuts() {
    double[] points = {0, 160, 10, 177, 30, 193, 50, 207, 70, 223, 90, 243, 100, 262};
    Inspection kerosene =
        inspect(
            Cuts.of(
                List.of(curve(Assay.Curve.D86, points).specificGravity(0.8).build()),
                new double[] {1},
                CutWidths.of(2),
                Correlation.TWU));
    for (int k = 2; k < points.length - 2; k += 2) {
      assertThat(kerosene.d86(points[k] / 100).orElseThrow())
          .isCloseTo(points[k + 1] + 273.15, within(0.3));
    }
    assertThat(kerosene.specificGravity().orElseThrow()).isCloseTo(0.8, within(1e-9));
  }

  @Test
  void aVacuumCurveIsBroughtToOneAtmosphere() {
    Assay assay =
        curve(Assay.Curve.D1160, 10, 150, 30, 205, 50, 250, 70, 290, 90, 350)
            .specificGravity(0.89)
            .build();
    double middle = assay.trueBoilingPoint(0.5);
    assertThat(middle)
        .isCloseTo(
            MaxwellBonnell.normalBoilingPoint(
                523.15, 10 * MaxwellBonnell.MM_HG, Gravity.watson(middle, 0.89)),
            within(0.05));
    assertThat(assay.trueBoilingPoint(0.1))
        .isCloseTo(
            MaxwellBonnell.normalBoilingPoint(
                419.75, 10 * MaxwellBonnell.MM_HG, Gravity.watson(middle, 0.89)),
            within(0.1));
  }

  @Test
  void aGravityCurveShapesTheCuts() {
    Cuts cuts =
        Cuts.of(
            curve(Assay.Curve.TBP, 10, 100, 50, 300, 90, 550)
                .specificGravity(0.1, 0.70)
                .specificGravity(0.5, 0.87)
                .specificGravity(0.9, 0.99)
                .build());
    double[] boiling =
        cuts.components().stream().mapToDouble(cut -> cut.boilingPoint().orElseThrow()).toArray();
    assertThat(
            Vectors.interpolate(
                boiling, cuts.components().stream().mapToDouble(Gravity::of).toArray(), 573.15))
        .isCloseTo(0.87, within(0.003));
  }

  @Test
  void aBlendSharesItsCutsAndKeepsItsGravity() {
    Cuts cuts =
        Cuts.of(
            List.of(
                curve(Assay.Curve.TBP, 10, 70, 50, 250, 90, 500).specificGravity(0.82).build(),
                curve(Assay.Curve.TBP, 10, 180, 50, 420, 80, 600).specificGravity(0.94).build()),
            new double[] {3, 1},
            CutWidths.usual(),
            Correlation.KESLER_LEE);
    assertThat(gravity(cuts, cuts.volumeFractions())).isCloseTo(0.85, within(1e-9));
    assertThat(cuts.components()).extracting(Component::name).doesNotHaveDuplicates();
  }

  /** The vapor pressure of n-pentane at 100 F is 15.58 psia (GPA 2145). */
  @Test
  void theReidPressureOfAPureLiquidIsItsVaporPressure() {
    Fluid fluid = Fluid.of(Eos.PR, "n-pentane", "methane", "water");
    assertThat(Inspection.of(fluid, new double[] {1, 0, 1}).reidVaporPressure().orElseThrow())
        .isCloseTo(15.58 * 6894.757, withinPercentage(1));
    double[] gassy = {0.99, 0.01, 0};
    assertThat(Inspection.of(fluid, gassy).reidVaporPressure().orElseThrow())
        .isBetween(1.5e5, 0.9 * Flash.of(fluid).atTemperature(310.93, 0, gassy).get(0).pressure());
    assertThat(Inspection.of(fluid, new double[] {0.01, 1, 0}).reidVaporPressure()).isEmpty();
  }

  @Test
  void aCurveThatFallsIsRefused() {
    assertThatThrownBy(
            () -> curve(Assay.Curve.TBP, 10, 200, 50, 150, 90, 400).specificGravity(0.8).build())
        .hasMessageContaining("falls from 10");
  }
}
