package org.downcomer.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulkPropertiesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "water",
        "methanol",
        "ethanol",
        "acetone",
        "acetic acid",
        "benzene",
        "toluene",
        "propane",
        "n-hexane",
        "n-hexadecane"
      })
  void aSaturatedLiquidHasTheDatabanksDensityOnAnyModel(String name) {
    Component component = Databank.component(name);
    LiquidData data = LiquidData.of(component);
    for (Fluid fluid :
        List.of(
            Fluid.of(Eos.SRK, name), Fluid.of(Eos.PR, name), Fluid.of(LiquidModel.IDEAL, name))) {
      for (double reduced = 0.45; reduced < 0.91; reduced += 0.05) {
        double t = reduced * component.criticalTemperature();
        assertThat(
                BulkProperties.of(fluid)
                    .liquid(t, Math.exp(data.vaporPressure().lnPressure(t)), new double[] {1})
                    .density())
            .isCloseTo(
                component.molarMass().orElseThrow() / data.liquidVolume(t), withinPercentage(2));
      }
    }
  }

  /** Handbook figures at 20 C; the last is 70% of ethanol by mass. */
  @ParameterizedTest
  @CsvSource({
    "water, 1, 998.2, 1.002, 72.7, 2",
    "n-hexadecane, 1, 773.4, 3.45, 27.5, 5",
    "ethanol, 0.477, 867.7, , 25.5, 30"
  })
  void liquidsAreAsMeasured(
      String name, double share, double density, Double viscosity, double tension, double percent) {
    BulkProperties.Liquid liquid =
        BulkProperties.of(
                share == 1
                    ? Fluid.of(Eos.SRK, name)
                    : Fluid.of(LiquidModel.DORTMUND, name, "water"))
            .liquid(
                293.15, 101_325, share == 1 ? new double[] {1} : new double[] {share, 1 - share});
    assertThat(liquid.density()).isCloseTo(density, withinPercentage(share == 1 ? 0.3 : 2));
    assertThat(1e3 * liquid.surfaceTension()).isCloseTo(tension, withinPercentage(percent));
    if (viscosity != null) {
      assertThat(1e3 * liquid.viscosity()).isCloseTo(viscosity, withinPercentage(percent));
    }
  }

  @Test
  void everyComponentHasSoundProperties() {
    for (Component component : Databank.all()) {
      BulkProperties properties = BulkProperties.of(Fluid.builder(Eos.PR).add(component).build());
      for (double reduced : new double[] {0.3, 0.7, 0.99, 1.5}) {
        BulkProperties.Liquid liquid =
            properties.liquid(
                reduced * component.criticalTemperature(),
                2 * component.criticalPressure(),
                new double[] {1});
        assertThat(new double[] {liquid.density(), liquid.viscosity(), 1 + liquid.surfaceTension()})
            .as(component.name())
            .satisfies(
                values ->
                    assertThat(DoubleStream.of(values))
                        .allMatch(value -> value > 0 && value < 1e4));
      }
    }
  }

  /** Handbook figures at 20 C. Such a mixture is lighter than water, though its volume shrinks. */
  @ParameterizedTest
  @CsvSource({"acetone, 0.0937, 964", "methanol, 0.36, 916", "isopropanol, 0.231, 907"})
  void waterWithASolventHasItsMeasuredDensity(String name, double share, double density) {
    assertThat(
            BulkProperties.of(Fluid.of(LiquidModel.DORTMUND, name, "water"))
                .liquid(293.15, 101_325, new double[] {share, 1 - share})
                .density())
        .isCloseTo(density, withinPercentage(2));
  }
}
