package org.downcomer.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An enthalpy with a temperature or with a vapor fraction. */
class EnthalpyFlashTest {
  private static final Flash PROPANE = Flash.of(Fluid.of(Eos.PR, "propane"));
  private static final double[] PURE = {1};

  private static void assertFinds(List<FlashResult> states, FlashResult wanted) {
    assertThat(states)
        .allSatisfy(
            state -> assertThat(state.enthalpy()).isCloseTo(wanted.enthalpy(), within(1e-4)))
        .anySatisfy(
            state -> {
              assertThat(state.temperature()).isCloseTo(wanted.temperature(), within(1e-5));
              assertThat(state.pressure()).isCloseTo(wanted.pressure(), withinPercentage(1e-4));
              assertThat(state.vaporFraction()).isCloseTo(wanted.vaporFraction(), within(1e-6));
            });
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void bothKindsReturnToTheStateOfAnIsothermalFlash(Sample sample) {
    EnvelopePoint critical = sample.criticalPoint();
    Flash flash = sample.flash();
    Random random = new Random(7);
    for (int count = 0; count < 12; count++) {
      double t = critical.temperature() * random.nextDouble(0.85, 1.2);
      FlashResult state = flash.tp(t, critical.pressure() * random.nextDouble(0.02, 1.3), sample.z);
      assertFinds(flash.th(t, state.enthalpy(), sample.z), state);

      double fraction = count < 2 ? count : random.nextDouble();
      double pressure = critical.pressure() * random.nextDouble(0.7, 0.99);
      state = flash.firstAtPressure(pressure, fraction, sample.z);
      assertFinds(flash.atEnthalpy(state.enthalpy(), fraction, sample.z), state);
      assertFinds(flash.th(state.temperature(), state.enthalpy(), sample.z), state);
    }
  }

  @Test
  void aLiquidJustAboveItsVaporPressureHasABoilingTwin() {
    double boiling = PROPANE.atTemperature(250, 0, PURE).get(0).pressure();
    FlashResult liquid = PROPANE.tp(250, 1.01 * boiling, PURE);
    List<FlashResult> states = PROPANE.th(250, liquid.enthalpy(), PURE);
    assertThat(states).hasSize(2);
    assertFinds(states, liquid);
    assertThat(states.get(0).phases()).hasSize(2);
    assertThat(states.get(0).pressure()).isCloseTo(boiling, withinPercentage(1e-6));
  }

  @Test
  void aSaturatedVaporHasMostEnthalpiesTwice() {
    FlashResult dew = PROPANE.atTemperature(360, 1, PURE).get(0);
    List<FlashResult> states = PROPANE.atEnthalpy(dew.enthalpy(), 1, PURE);
    assertThat(states).hasSize(2);
    assertFinds(states, dew);
  }

  @Test
  void aLineIsFollowedIntoVacuum() {
    FlashResult state = PROPANE.firstAtPressure(500, 0.3, PURE);
    assertFinds(PROPANE.atEnthalpy(state.enthalpy(), 0.3, PURE), state);
  }

  @Test
  void anEnthalpyOutOfReachFails() {
    assertThatThrownBy(() -> PROPANE.th(250, 1e5, PURE))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("no state with this enthalpy at 250");
    assertThatThrownBy(() -> PROPANE.atEnthalpy(1e5, 0.5, PURE))
        .isInstanceOf(CalculationException.class);
  }
}
