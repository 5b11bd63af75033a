package org.downcomer.fluid.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseIdentities;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityModelTest {
  private static final double ATM = 101_325;

  @ParameterizedTest(name = "model {index}")
  @MethodSource("org.downcomer.fluid.activity.Mixtures#all")
  void obeysGibbsDuhemAndItsDerivativesMatchDifferences(ActivityModel model) {
    PhaseProperties phase = PhaseModels.of(Fluid.of(model)).newPhase();
    Random random = new Random(7);
    for (int k = 0; k < 15; k++) {
      double[] x = Vectors.normalized(random.doubles(model.liquids().size(), 0.01, 1).toArray());
      double t = 330 + 110 * random.nextDouble();
      PhaseIdentities.check(phase, t, 3e5, x, Root.LIQUID);
      PhaseIdentities.check(phase, t, 0.8e5, x, Root.VAPOR);
    }
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("org.downcomer.fluid.activity.Mixtures#all")
  void aSubsetIsTheWholeWithoutTheOthers(ActivityModel model) {
    int[] kept = {3, 0, 2};
    double[] x = {0.5, 0.1, 0.4};
    double[] whole =
        model.activityCoefficients(340, Vectors.scatter(x, kept, model.liquids().size()));
    assertThat(model.subset(kept).activityCoefficients(340, x))
        .containsExactly(Vectors.gather(whole, kept), within(1e-12));
    assertThat(
            model
                .activityCoefficients(
                    340, Vectors.scatter(new double[] {1}, new int[] {3}, whole.length))[3])
        .isCloseTo(1, within(1e-12));
  }

  /** The measured azeotrope is at 351.3 K and 0.894. */
  @ParameterizedTest
  @EnumSource(names = {"UNIFAC", "DORTMUND"})
  void groupsPredictTheAzeotropeOfEthanolAndWater(LiquidModel kind) {
    SingularPoint azeotrope =
        Azeotropes.of(Fluid.of(kind, "ethanol", "water"), ATM).azeotropes().get(0);
    assertThat(azeotrope.temperature()).isCloseTo(351.3, within(0.4));
    assertThat(azeotrope.composition()[0]).isCloseTo(0.894, within(0.02));
  }

  /** The two-component forms of the three equations, as textbooks print them. */
  @Test
  void theDatabanksPairsFollowTheBinaryFormulas() {
    double t = 350;
    double[] x = {0.3, 0.7};
    double tau12 = -29.167 / t;
    double tau21 = 624.868 / t;
    double g12 = Math.exp(-0.2937 * tau12);
    double g21 = Math.exp(-0.2937 * tau21);
    double nrtl =
        x[1]
            * x[1]
            * (tau21 * Math.pow(g21 / (x[0] + x[1] * g21), 2)
                + tau12 * g12 / Math.pow(x[1] + x[0] * g12, 2));
    double lambda12 = Math.exp(-1.17693 - 192.381 / t);
    double lambda21 = Math.exp(1.17693 - 480.801 / t);
    double wilson =
        -Math.log(x[0] + lambda12 * x[1])
            + x[1] * (lambda12 / (x[0] + lambda12 * x[1]) - lambda21 / (x[1] + lambda21 * x[0]));
    double phi = 2.11 * x[0] / (2.11 * x[0] + 0.92 * x[1]);
    double theta = 1.97 * x[0] / (1.97 * x[0] + 1.4 * x[1]);
    double u12 = Math.exp(-87.46 / t);
    double u21 = Math.exp(-55.288 / t);
    double l1 = 5 * (2.11 - 1.97) - 1.11;
    double l2 = 5 * (0.92 - 1.4) + 0.08;
    double uniquac =
        Math.log(phi / x[0])
            + 5 * 1.97 * Math.log(theta / phi)
            + (1 - phi) * (l1 - 2.11 / 0.92 * l2)
            - 1.97 * Math.log(theta + (1 - theta) * u21)
            + (1 - theta)
                * 1.97
                * (u21 / (theta + (1 - theta) * u21) - u12 / (1 - theta + theta * u12));
    Map.of(LiquidModel.NRTL, nrtl, LiquidModel.WILSON, wilson, LiquidModel.UNIQUAC, uniquac)
        .forEach(
            (kind, lnGamma) -> {
              ActivityModel reversed = ActivityModel.builder(kind).add("H2O", "EtOH").build();
              assertThat(Math.log(reversed.activityCoefficients(t, new double[] {x[1], x[0]})[1]))
                  .isCloseTo(lnGamma, within(1e-12));
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"NRTL", "UNIQUAC", "WILSON"})
  void aPairWithoutParametersFollowsModifiedUnifacAndSaysSo(LiquidModel kind) {
    for (String[] names :
        List.of(
            new String[] {"THF", "1-pentanol"},
            new String[] {"chloroform", "MIBK"},
            new String[] {"2-pentanone", "n-octane"})) {
      ActivityModel model = ActivityModel.builder(kind).add(names).build();
      ActivityModel groups = ActivityModel.builder(LiquidModel.DORTMUND).add(names).build();
      assertThat(model.pairs().get(0).origin()).isEqualTo(BinaryPair.Origin.ESTIMATED);
      assertThat(model.warnings())
          .anyMatch(warning -> warning.contains("estimated from modified UNIFAC"));
      for (double[] x : new double[][] {{0.1, 0.9}, {0.6, 0.4}}) {
        assertThat(model.activityCoefficients(370, x)[0])
            .isCloseTo(groups.activityCoefficients(370, x)[0], withinPercentage(3));
      }
    }
  }

  @Test
  void aPairThatCannotBeEstimatedIsNeverSilent() {
    ActivityModel model = ActivityModel.builder(LiquidModel.NRTL).add("H2S", "sulfolane").build();
    assertThat(model.pairs().get(0).origin()).isEqualTo(BinaryPair.Origin.MISSING);
    assertThat(model.warnings())
        .anyMatch(warning -> warning.contains("H2S / sulfolane are missing"));
    assertThatThrownBy(() -> Fluid.of(LiquidModel.UNIFAC, "H2S", "water"))
        .hasMessageContaining("no groups for 'H2S'");
  }

  @Test
  void aDissolvedGasFollowsHenrysLawInEachSolventAndBetween() {
    Fluid fluid =
        Fluid.of(
            ActivityModel.builder(LiquidModel.NRTL)
                .add("CO2", "water", "methanol")
                .henry("CO2", "water", TemperatureSeries.of(Math.log(1640e5), 0))
                .henry("CO2", "methanol", TemperatureSeries.of(Math.log(150e5), 0))
                .build());
    for (double water : new double[] {1, 0, 0.3}) {
      Phase liquid = fluid.phase(298, 1e5, new double[] {0, water, 1 - water}, Root.LIQUID);
      assertThat(liquid.lnPhi(0))
          .isCloseTo(water * Math.log(1640) + (1 - water) * Math.log(150), within(1e-12));
    }
    FlashResult wet = Flash.of(fluid).tp(298, 1e5, new double[] {1, 1, 0});
    assertThat(wet.phases().get(1).composition()[0])
        .isCloseTo(wet.phases().get(0).composition()[0] / 1640, withinPercentage(1e-6));
  }

  /**
   * Clapeyron's equation ties the vapor's volume to two correlations that know nothing of dimers.
   */
  @ParameterizedTest
  @ValueSource(strings = {"acetic acid", "propionic acid", "butyric acid"})
  void dimersShrinkAnAcidsVaporAsClapeyronRequires(String acid) {
    ActivityModel model =
        ActivityModel.builder(LiquidModel.IDEAL).add(acid).dimerization(true).build();
    Flash flash = Flash.of(Fluid.of(model));
    FlashResult dew = flash.firstAtPressure(ATM, 1, new double[] {1});
    double t = dew.temperature();
    LiquidData data = model.liquids().get(0);
    double latent = dew.enthalpy() - flash.firstAtPressure(ATM, 0, new double[] {1}).enthalpy();
    assertThat(data.vaporPressure().lnPressure(t)).isCloseTo(Math.log(ATM), within(1e-9));
    assertThat(latent)
        .isCloseTo(
            data.heatOfVaporization().at(t / data.component().criticalTemperature()),
            withinPercentage(1e-6));
    assertThat(dew.phases().get(0).molarVolume())
        .isCloseTo(latent / (t * ATM * data.vaporPressure().slope(t)), withinPercentage(12));
  }

  @Test
  void warnsOfCorrelationsOutsideTheirRange() {
    ActivityModel model =
        ActivityModel.builder(LiquidModel.IDEAL).add("water", "ethane", "ethylamine").build();
    double[] wet = {1, 0, 0};
    assertThat(model.warnings()).singleElement().asString().contains("ethylamine misses 1 atm");
    assertThat(model.warningsAt(350, 1e5, wet, wet)).isEmpty();
    assertThat(model.warningsAt(220, 1e5, wet, wet))
        .singleElement()
        .asString()
        .contains("water is used far outside");
    assertThat(model.warningsAt(350, 1e5, wet, new double[] {1, 1, 0}))
        .singleElement()
        .asString()
        .contains("ethane is above its critical");
    assertThat(model.warningsAt(450, 20e5, wet, wet))
        .singleElement()
        .asString()
        .contains("ideal gas");
  }

  @Test
  void everyVaporPressureRisesAndEstimatesAreNearTheDatabanks() {
    for (Component component : Databank.all()) {
      LiquidData data = LiquidData.of(component);
      for (double reduced = 0.35; reduced < 3; reduced += 0.05) {
        assertThat(data.vaporPressure().slope(reduced * component.criticalTemperature()))
            .as(component + " at " + reduced)
            .isPositive();
      }
    }
    Component heptane = Databank.component("nC7");
    LiquidData known = LiquidData.of(heptane);
    LiquidData estimated =
        LiquidData.of(
            Component.of(
                "cut",
                heptane.criticalTemperature(),
                heptane.criticalPressure(),
                heptane.acentricFactor()));
    assertThat(estimated.vaporPressure().lnPressure(370))
        .isCloseTo(known.vaporPressure().lnPressure(370), within(0.02));
    assertThat(estimated.heatOfVaporization().at(0.65))
        .isCloseTo(known.heatOfVaporization().at(0.65), withinPercentage(2));
    assertThat(estimated.liquidVolume(300)).isCloseTo(known.liquidVolume(300), withinPercentage(3));
  }

  @Test
  void whatNeedsAnEquationOfStateSaysSo() {
    Fluid fluid = Fluid.of(LiquidModel.NRTL, "ethanol", "water");
    double[] z = {1, 1};
    assertThatThrownBy(() -> CriticalPoints.all(fluid, z))
        .hasMessageContaining("needs an equation of state");
    assertThatThrownBy(() -> Envelope.of(fluid, z))
        .hasMessageContaining("needs an equation of state");
    assertThatThrownBy(() -> BinaryDiagram.of(fluid))
        .hasMessageContaining("needs an equation of state");
  }
}
