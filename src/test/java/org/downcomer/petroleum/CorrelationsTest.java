package org.downcomer.petroleum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.petroleum.internal.Conversions;
import org.downcomer.petroleum.internal.MaxwellBonnell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The published worked examples, in the units that they were printed in. */
class CorrelationsTest {
  private static final double PSI = 6894.757;

  private static double fahrenheit(double value) {
    return (value + 459.67) / 1.8;
  }

  private static double[] celsius(double... values) {
    return DoubleStream.of(values).map(t -> t + 273.15).toArray();
  }

  @Test
  void riaziAndDaubertsPoints() {
    assertThat(Conversions.tbpOfD86ByPoints(celsius(36.5, 54.1, 76.9, 101.5, 131.0, 171.0, 186.5)))
        .containsExactly(celsius(14.1, 33.4, 68.9, 101.6, 135.1, 180.5, 194.1), within(0.08));
  }

  @Test
  void daubertsDifferences() {
    double[] tbp =
        Conversions.tbpOfD86(
            DoubleStream.of(320, 350, 380, 404, 433, 469, 500)
                .map(CorrelationsTest::fahrenheit)
                .toArray());
    assertThat(Arrays.copyOfRange(tbp, 1, 6))
        .containsExactly(
            DoubleStream.of(316.5, 372.6, 411.2, 451.2, 496.7)
                .map(CorrelationsTest::fahrenheit)
                .toArray(),
            within(0.03));
    assertThat(
            Arrays.copyOf(
                Conversions.tbpOfD86(celsius(165.6, 173.7, 193.3, 206.7, 220, 240, 260)), 4))
        .containsExactly(celsius(133.5, 154.2, 189.2, 210.7), within(0.05));
  }

  @Test
  void daubertsDifferencesBackward() {
    double middle = 1.8 * Conversions.d86Middle(409 / 1.8);
    assertThat(middle).isCloseTo(401.9, within(0.05));
    assertThat(middle - 1.8 * Conversions.d86Rise(2, (409 - 371) / 1.8))
        .isCloseTo(378.4, within(0.05));
  }

  @Test
  void maxwellAndBonnell() {
    assertThat(MaxwellBonnell.normalBoilingPoint(fahrenheit(302), 3.108 * PSI, 9.78))
        .isCloseTo(fahrenheit(405.7), within(0.02));
    assertThat(MaxwellBonnell.normalBoilingPoint(fahrenheit(365), 10 * MaxwellBonnell.MM_HG, 12))
        .isCloseTo(fahrenheit(627.9), within(0.03));
    assertThat(MaxwellBonnell.normalBoilingPoint(fahrenheit(365), 10 * MaxwellBonnell.MM_HG, 12.5))
        .isCloseTo(fahrenheit(625.5), within(0.03));
  }

  @Test
  void edmisterAndOkamoto() {
    assertThat(
            Arrays.copyOfRange(
                Conversions.tbpOfD1160(celsius(120, 150, 205, 250, 290, 350, 400)), 1, 5))
        .containsExactly(celsius(146.6, 200.9, 250, 290), within(0.05));
  }

  @Test
  void keslerAndLee() {
    Component light = Correlation.KESLER_LEE.fraction("light", fahrenheit(198), 0.7365);
    assertThat(1.8 * light.criticalTemperature()).isCloseTo(980.71, within(0.005));
    assertThat(light.criticalPressure() / PSI).isCloseTo(470.15, within(0.005));
    assertThat(light.molarMass().orElseThrow()).isCloseTo(0.098593, within(5e-7));
    assertThat(light.acentricFactor()).isCloseTo(0.30604, within(5e-6));
    Component heavy = Correlation.KESLER_LEE.fraction("heavy", 709.04, 0.914069);
    assertThat(heavy.criticalTemperature()).isCloseTo(869.24, within(0.005));
    assertThat(heavy.criticalPressure()).isCloseTo(1.11448e6, within(5.0));
    assertThat(heavy.acentricFactor()).isCloseTo(1.0391, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "443.15, 0.7863, 300, 1499.3",
    "443.15, 0.7863, 600, 2691.5",
    "447.3, 0.7342, 500, 2467.7"
  })
  void keslerAndLeesHeatCapacity(
      double boilingPoint, double gravity, double t, double perKilogram) {
    Component fraction = Correlation.TWU.fraction("cut", boilingPoint, gravity);
    assertThat(
            new IdealGas(Fluid.builder(Eos.PR).add(fraction).build())
                    .heatCapacity(t, new double[] {1})
                / fraction.molarMass().orElseThrow())
        .isCloseTo(perKilogram, within(0.06));
  }

  @ParameterizedTest
  @CsvSource({
    "510, 1.097, 130.4, 766.86, 3839, , 0.04",
    "443.15, 0.7862934, 135.460, 631.932, 2464.14, 0.39471, 0.001",
    "1032.8985, 1.0425261, 1005.58, 1171.241, 633.202, 1.47822, 0.001"
  })
  void twu(
      double boilingPoint,
      double gravity,
      double mass,
      double tc,
      double pc,
      Double omega,
      double percent) {
    Component fraction = Correlation.TWU.fraction("cut", boilingPoint, gravity);
    assertThat(1e3 * fraction.molarMass().orElseThrow()).isCloseTo(mass, withinPercentage(percent));
    assertThat(fraction.criticalTemperature()).isCloseTo(tc, withinPercentage(percent));
    assertThat(fraction.criticalPressure() / 1e3).isCloseTo(pc, withinPercentage(percent));
    if (omega != null) {
      assertThat(fraction.acentricFactor()).isCloseTo(omega, within(1e-5));
    }
  }

  @ParameterizedTest
  @EnumSource(Correlation.class)
  void aMolarMassLeadsBackToItsBoilingPoint(Correlation correlation) {
    for (double t = 320; t < 950; t += 45) {
      double gravity = Gravity.watson(t, 1) / 11.8;
      assertThat(
              correlation.boilingPoint(
                  correlation.fraction("cut", t, gravity).molarMass().orElseThrow(), gravity))
          .isCloseTo(t, within(1e-6));
    }
  }

  @Test
  void aFractionsLiquidHasItsGravity() {
    Component fraction = Correlation.TWU.fraction("cut", 600, 0.87);
    assertThat(fraction.molarMass().orElseThrow() / LiquidData.of(fraction).liquidVolume(288.706))
        .isCloseTo(0.87 * 999.016, within(0.01));
    assertThatThrownBy(() -> Correlation.TWU.fraction("cut", 900, 0.6))
        .hasMessageContaining("Watson");
  }
}
