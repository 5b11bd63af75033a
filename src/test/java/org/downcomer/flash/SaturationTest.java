package org.downcomer.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.flash.Equilibria.assertEquilibrium;
import static org.downcomer.flash.Sample.ATM;
import static org.downcomer.flash.Sample.METHANE_ETHANE;
import static org.downcomer.flash.Sample.NATURAL_GAS;

import java.util.List;
import java.util.Random;
import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SaturationTest {
  @Test
  void twoDewPointsComeOrdinaryFirst() {
    List<FlashResult> byPressure = NATURAL_GAS.flash().atPressure(70 * ATM, 1, NATURAL_GAS.z);
    List<FlashResult> byTemperature = NATURAL_GAS.flash().atTemperature(240, 1, NATURAL_GAS.z);
    assertThat(byPressure).hasSize(2);
    assertThat(byTemperature).hasSize(2);
    assertThat(byPressure.get(0).temperature()).isGreaterThan(byPressure.get(1).temperature());
    assertThat(byTemperature.get(0).pressure()).isLessThan(byTemperature.get(1).pressure());
    assertThat(NATURAL_GAS.flash().firstAtPressure(70 * ATM, 1, NATURAL_GAS.z).temperature())
        .isCloseTo(byPressure.get(0).temperature(), within(1e-8));
    byPressure.forEach(state -> assertEquilibrium(NATURAL_GAS.fluid, NATURAL_GAS.z, state));
    byTemperature.forEach(state -> assertEquilibrium(NATURAL_GAS.fluid, NATURAL_GAS.z, state));
  }

  @Test
  void dissolvedHydrogenGivesASecondBubblePointOnCooling() {
    Fluid fluid = Fluid.of(Eos.SRK, "hydrogen", "n-hexane");
    double[] z = {0.01, 0.99};
    List<FlashResult> states = Flash.of(fluid).atPressure(16e5, 0, z);
    assertThat(states).hasSize(2);
    assertThat(Flash.of(fluid).tp(states.get(0).temperature() + 0.1, 16e5, z).phases()).hasSize(2);
    assertThat(Flash.of(fluid).tp(states.get(1).temperature() - 0.1, 16e5, z).phases()).hasSize(2);
  }

  @Test
  void noSolutionNamesTheLimitOfTheBoundary() {
    Flash flash = METHANE_ETHANE.flash();
    NoSaturationException tooHigh =
        catchThrowableOfType(
            NoSaturationException.class, () -> flash.atPressure(63e5, 1, METHANE_ETHANE.z));
    assertThat(tooHigh).hasMessageContaining("no dew point at 63 bar; its cricondenbar is 62.96");
    assertThat(tooHigh.cricondenbar().orElseThrow()).isCloseTo(6296022, within(20.0));
    NoSaturationException tooHot =
        catchThrowableOfType(
            NoSaturationException.class, () -> flash.atTemperature(222, 0, METHANE_ETHANE.z));
    assertThat(tooHot).hasMessageContainingAll("no bubble point", "critical point is at 218.998 K");
    assertThat(tooHot.cricondentherm().orElseThrow()).isCloseTo(224.635, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
  void bubblePointsReachTheCriticalPoint(double distance) {
    for (Sample sample : Sample.values()) {
      EnvelopePoint critical = sample.criticalPoint();
      double p = critical.pressure() * (1 - distance);
      FlashResult state = sample.flash().firstAtPressure(p, 0, sample.z);
      assertThat(state.temperature() / critical.temperature()).isBetween(1 - 3 * distance, 1.0);
      assertThat(state.phases().get(0).composition()[0]).isGreaterThan(sample.z[0]);
      assertEquilibrium(sample.fluid, sample.z, state);
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void everySplitIsFoundAgainFromItsVaporFraction(Sample sample) {
    EnvelopePoint critical = sample.criticalPoint();
    Random random = new Random(11);
    int found = 0;
    for (int count = 0; found < 40 && count < 5000; count++) {
      double spread = Math.pow(10, -0.7 - 3 * random.nextDouble());
      double t = critical.temperature() * Math.exp(spread * random.nextGaussian());
      double p = critical.pressure() * Math.exp(-4 * spread * random.nextDouble());
      found += assertFoundAgain(sample.fluid, sample.z, t, p) ? 1 : 0;
    }
    assertThat(found).isEqualTo(40);
  }

  @Test
  void aLineThatNeverReachesLowPressureIsFoundFromTheCriticalPoint() {
    Fluid fluid = Fluid.of(Eos.PR, "hydrogen", "n-octane");
    assertThat(assertFoundAgain(fluid, new double[] {0.565, 0.435}, 542.5, 156e5)).isTrue();
    assertThat(assertFoundAgain(fluid, new double[] {0.565, 0.435}, 400, 300e5)).isTrue();
  }

  @Test
  void aStateWithTwoLiquidsIsNotMistakenForOneWithOne() {
    Fluid fluid = Fluid.of(Eos.SRK, "methane", "isobutane", "water");
    assertThat(assertFoundAgain(fluid, new double[] {0.713, 0.176, 0.111}, 270, 50e5)).isTrue();
  }

  @Test
  void aGasWithALeastSolubilityGivesTwoStates() {
    Fluid fluid = Fluid.of(Eos.SRK, "carbon dioxide", "nitrogen");
    assertThat(assertFoundAgain(fluid, new double[] {0.387, 0.613}, 130.3, 38e5)).isTrue();
  }

  private static boolean assertFoundAgain(Fluid fluid, double[] z, double t, double p) {
    Flash flash = Flash.of(fluid);
    double fraction = flash.tp(t, p, z).vaporFraction();
    if (fraction == 0 || fraction == 1) {
      return false;
    }
    assertThat(flash.atPressure(p, fraction, z))
        .allSatisfy(state -> assertEquilibrium(fluid, z, state))
        .anySatisfy(state -> assertThat(state.temperature()).isCloseTo(t, within(1e-6 * t)));
    assertThat(flash.atTemperature(t, fraction, z))
        .allSatisfy(state -> assertEquilibrium(fluid, z, state))
        .anySatisfy(state -> assertThat(state.pressure()).isCloseTo(p, within(1e-5 * p)));
    return true;
  }
}
