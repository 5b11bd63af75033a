package org.downcomer.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.VaporPressure;
import org.downcomer.fluid.cubic.CubicModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the automatic choice takes, and that it meets figures that it was not fitted to. */
class ModelSelectorTest {
  private static Fluid auto(String... names) {
    return ModelSelector.of(names).select().fluid();
  }

  private static String kind(Fluid fluid) {
    return fluid.activityModel().isPresent()
        ? fluid.activityModel().get().liquidModel().orElseThrow().name()
        : fluid.psrkLiquid().isPresent() ? "PSRK" : fluid.eos().orElseThrow().name();
  }

  @ParameterizedTest
  @CsvSource({
    "propylene, propane, PR, FITTED",
    "methane, n-octane, PR, GROUPS",
    "n-hexane, thiophene, PR, ESTIMATED",
    "methane, water, PR, FITTED",
    "water, n-octane, PR, ESTIMATED",
    "CO2, acetone, PSRK, GROUPS",
    "ethanol, water, NRTL, FITTED",
    "isopropanol, water, DORTMUND, GROUPS"
  })
  void takesTheBestThatItHas(String first, String second, String model, Origin origin) {
    for (Fluid fluid : List.of(auto(first, second), auto(second, first))) {
      assertThat(kind(fluid)).isEqualTo(model);
      assertThat(fluid.origin(0, 1)).isEqualTo(origin);
    }
  }

  @Test
  void pressureAndPurposeChangeTheChoice() {
    ModelSelector spirit = ModelSelector.of("ethanol", "water");
    assertThat(spirit.upToPressure(15e5).select().fluid().activityModel().orElseThrow().vapor())
        .isPresent();
    assertThat(kind(spirit.upToBoilingPoint(500).select().fluid())).isEqualTo("PSRK");
    assertThat(kind(spirit.onEquationOfState().select().fluid())).isEqualTo("PSRK");
    assertThat(kind(spirit.withoutFittedPairs().select().fluid())).isEqualTo("DORTMUND");
  }

  @Test
  void ppr78GivesItsPublishedKij() {
    CubicModel model =
        (CubicModel)
            Fluid.builder(Eos.PR)
                .alpha(Alpha.PENG_ROBINSON_78)
                .withPredictedKij()
                .add("methane", "toluene")
                .build()
                .model();
    assertThat(model.equimolarKij(0, 1, 300)).isCloseTo(0.0475, within(1e-4));
    assertThat(model.equimolarKij(0, 1, 450)).isCloseTo(0.0236, within(1e-4));
  }

  @Test
  void theFittedAlphaBoilsEveryComponentWhereItsVaporPressureDoes() {
    int fitted = 0;
    for (Component component : Databank.all()) {
      VaporPressure formula = LiquidData.of(component).measuredVaporPressure().orElse(null);
      if (formula != null
          && component.criticalTemperature() > 100
          && component.criticalPressure() > 10e5) {
        Fluid pure = Fluid.builder(Eos.PR).alpha(Alpha.VAPOR_PRESSURE).add(component).build();
        double t = Flash.of(pure).firstAtPressure(0.3e5, 0, new double[] {1}).temperature();
        if (formula.wasFittedAt(t - 20)) {
          assertThat(formula.lnPressure(t))
              .as(component.name())
              .isCloseTo(Math.log(0.3e5), within(0.06));
          fitted++;
        }
      }
    }
    assertThat(fitted).isGreaterThan(300);
    assertThat(Flash.of(auto("water")).atTemperature(298.15, 0, new double[] {1}).get(0).pressure())
        .isCloseTo(3170, withinPercentage(1.5));
  }

  @Test
  void gasAndWaterEachHoldTheRightAmountOfTheOther() {
    List<FlashPhase> phases =
        Flash.of(auto("methane", "water")).tp(323.15, 300e5, new double[] {1, 1}).phases();
    assertThat(phases.get(0).composition()[1]).isBetween(850e-6, 1100e-6);
    assertThat(phases.get(1).composition()[0]).isBetween(2.4e-3, 3.1e-3);
  }

  @Test
  void anOilThatWasNotFittedBorrowsItsSolubilities() {
    List<FlashPhase> phases =
        Flash.of(auto("n-octane", "water")).tp(298.15, 1e5, new double[] {1, 1}).phases();
    assertThat(phases.stream().mapToDouble(phase -> phase.composition()[1]).min().orElseThrow())
        .isBetween(3e-4, 1e-3);
    assertThat(phases.stream().mapToDouble(phase -> phase.composition()[0]).min().orElseThrow())
        .isBetween(2e-8, 4e-7);
  }

  @Test
  void aFitKeepsTheCriticalLine() {
    Fluid fluid = auto("CO2", "n-decane");
    for (double x = 0.5; x < 0.99; x += 0.04) {
      assertThat(
              CriticalPoints.vaporLiquid(fluid, new double[] {x, 1 - x}).orElseThrow().pressure())
          .isBetween(70e5, 200e5);
    }
  }

  @ParameterizedTest
  @CsvSource({"ethanol, water, 0.894, 351.3", "benzene, cyclohexane, 0.54, 350.7"})
  void azeotropesLieWhereTheHandbooksHaveThem(String first, String second, double x, double t) {
    SingularPoint found = Azeotropes.of(auto(first, second), 101_325).azeotropes().get(0);
    assertThat(found.composition()[0]).isCloseTo(x, within(0.02));
    assertThat(found.temperature()).isCloseTo(t, within(0.5));
  }

  @Test
  void waterAndOilBoilAsTwoLiquidsUnderPressure() {
    assertThat(Azeotropes.of(auto("n-hexane", "water"), 15e5).azeotropes())
        .singleElement()
        .matches(SingularPoint::isHeterogeneous);
  }

  @ParameterizedTest
  @CsvSource({
    "ethanol, water, false",
    "1-propanol, water, false",
    "acetone, water, false",
    "ethanol, n-heptane, false",
    "methanol, benzene, false",
    "ethyl acetate, water, true",
    "phenol, water, true",
    "1-pentanol, water, true",
    "benzene, water, true"
  })
  void liquidsSplitOnlyIfTheRealOnesDo(String first, String second, boolean splits) {
    Flash flash = Flash.of(auto(first, second));
    assertThat(
            IntStream.range(1, 20)
                .anyMatch(k -> flash.tp(293, 1e5, new double[] {k, 20 - k}).phases().size() > 1))
        .isEqualTo(splits);
  }

  @Test
  void psrkHasCriticalPointsEnvelopesAndNearCriticalColumns() {
    Fluid fluid = Fluid.psrk("n-pentane", "acetone");
    double[] z = {0.3, 0.7};
    CriticalPoint critical = CriticalPoints.vaporLiquid(fluid, z).orElseThrow();
    assertThat(critical.temperature()).isBetween(470.0, 500.0);
    assertThat(Envelope.of(fluid, z).criticalPoints().get(0).pressure())
        .isCloseTo(critical.pressure(), withinPercentage(0.01));
    ColumnResult column =
        ColumnSolver.solve(
            Column.builder(Fluid.psrk("methanol", "water"), 12)
                .pressure(78e5)
                .feed(Feed.atVaporFraction(8, new double[] {1, 1}, 0))
                .specs(List.of(Spec.refluxRatio(6), Spec.distillateRate(0.8)))
                .build());
    assertThat(column.converged()).isTrue();
    assertThat(column.stage(1).criticalDistance()).isLessThan(1.5);
  }
}
