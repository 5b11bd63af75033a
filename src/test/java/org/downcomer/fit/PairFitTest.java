package org.downcomer.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import org.downcomer.fit.Measurement.Kind;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.ModelSelector;
import org.downcomer.fluid.activity.LiquidModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fit finds the parameters from which its rows were made. */
class PairFitTest {
  private static final PairFit.Settings USUAL =
      new PairFit.Settings(OptionalInt.empty(), false, OptionalDouble.empty(), List.of());

  private static List<Measurement> bubblePoints(
      Fluid truth, double temperature, double noise, Random random) {
    List<Measurement> rows = new ArrayList<>();
    for (double x = 0.02; x < 1; x += 0.08) {
      Measurement exact =
          new Measurement(
                  Kind.BUBBLE_POINT, temperature, 1, OptionalDouble.of(x), OptionalDouble.empty())
              .on(truth)
              .orElseThrow();
      rows.add(
          new Measurement(
              Kind.BUBBLE_POINT,
              temperature,
              exact.pressure() * (1 + noise * random.nextGaussian()),
              exact.first(),
              OptionalDouble.empty()));
    }
    return rows;
  }

  @Test
  void theIntervalHoldsTheTrueKijAboutNineteenTimesInTwenty() {
    Fluid start = Fluid.of(Eos.PR, "propane", "n-pentane");
    Random random = new Random(3);
    int held = 0;
    for (int trial = 0; trial < 60; trial++) {
      PairFit.Coefficient kij =
          PairFit.of(
                  start,
                  bubblePoints(start.withKij("propane", "n-pentane", 0.03), 320, 0.01, random),
                  USUAL)
              .coefficients()
              .get(0);
      assertThat(kij.margin().orElseThrow()).isBetween(2e-4, 6e-3);
      held += Math.abs(kij.value() - 0.03) < kij.margin().orElseThrow() ? 1 : 0;
    }
    assertThat(held).isBetween(51, 60);
  }

  @Test
  void oneWildRowDoesNotSteerIt() {
    Fluid start = Fluid.of(Eos.PR, "propane", "n-pentane");
    List<Measurement> rows =
        bubblePoints(start.withKij("propane", "n-pentane", 0.03), 320, 0, new Random(1));
    rows.add(
        new Measurement(
            Kind.BUBBLE_POINT,
            320,
            2 * rows.get(6).pressure(),
            rows.get(6).first(),
            OptionalDouble.empty()));
    assertThat(PairFit.of(start, rows, USUAL).fluid().kij(0, 1)).isCloseTo(0.03, within(0.002));
  }

  @ParameterizedTest
  @EnumSource(names = {"NRTL", "UNIQUAC", "WILSON"})
  void everyActivityModelMeetsRowsOfModifiedUnifac(LiquidModel model) {
    List<Measurement> rows =
        bubblePoints(Fluid.of(LiquidModel.DORTMUND, "ethanol", "toluene"), 330, 0, new Random(1));
    Fluid fitted = PairFit.of(Fluid.of(model, "ethanol", "toluene"), rows, USUAL).fluid();
    assertThat(rows.stream().mapToDouble(row -> row.deviation(fitted)).average().orElseThrow())
        .isLessThan(0.012);
  }

  @Test
  void twoKijMeetBothSolubilitiesFromRowsOfOneSideEach() {
    Fluid start = Fluid.of(Eos.PR, "benzene", "water");
    List<Measurement> rows =
        List.of(
            new Measurement(
                Kind.TWO_LIQUIDS, 298, 1e5, OptionalDouble.of(4e-4), OptionalDouble.empty()),
            new Measurement(
                Kind.TWO_LIQUIDS, 298, 1e5, OptionalDouble.empty(), OptionalDouble.of(0.997)),
            new Measurement(
                Kind.TWO_LIQUIDS, 298, 1e5, OptionalDouble.of(4e-4), OptionalDouble.of(0.997)));
    Fluid fitted =
        PairFit.of(
                start,
                rows,
                new PairFit.Settings(OptionalInt.empty(), true, OptionalDouble.empty(), List.of()))
            .fluid();
    assertThat(rows).allMatch(row -> row.deviation(fitted) < 0.01);
  }

  @Test
  void aLiquidThatMustMixIsKeptFromSplitting() {
    List<Measurement> rows =
        bubblePoints(Fluid.of(LiquidModel.DORTMUND, "ethanol", "n-heptane"), 320, 0, new Random(1));
    Fluid start = Fluid.of(LiquidModel.NRTL, "ethanol", "n-heptane");
    Function<List<Double>, Fluid> fit =
        miscible ->
            PairFit.of(
                    start,
                    rows,
                    new PairFit.Settings(
                        OptionalInt.empty(), false, OptionalDouble.of(0.3), miscible))
                .fluid();
    assertThat(DatabankFits.splits(fit.apply(List.of()), 290)).isTrue();
    assertThat(DatabankFits.splits(fit.apply(List.of(290.0)), 290)).isFalse();
  }

  @Test
  void theDatabanksGasesMeetHenrysConstantBetweenThePointsOfTheirFit() {
    for (GasesInWater.Gas gas : GasesInWater.ALL) {
      assertThat(GasesInWater.lnHenry(ModelSelector.of(gas.name(), "water").select().fluid(), 320))
          .as(gas.name())
          .isCloseTo(gas.lnHenry(320), within(0.2));
    }
  }
}
