package org.downcomer.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.flash.Equilibria.assertEquilibrium;
import static org.downcomer.flash.Sample.ATM;
import static org.downcomer.flash.Sample.NATURAL_GAS;
import static org.downcomer.fluid.PhaseKind.LIQUID;
import static org.downcomer.fluid.PhaseKind.VAPOR;

import java.util.List;
import java.util.Random;
import org.downcomer.flash.FlashResult.Start;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.Stability;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlashTest {
  private static final Fluid WET = Fluid.of(Eos.PR, "methane", "n-hexane", "water");

  @ParameterizedTest
  @EnumSource(Sample.class)
  void aSampleOfTheGridsAgreesWithTheEnvelope(Sample sample) {
    for (boolean nearCritical : new boolean[] {false, true}) {
      FlashGrid grid = new FlashGrid(sample, nearCritical);
      Random random = new Random(1984);
      for (int count = 0; count < 400; count++) {
        grid.check(random.nextInt(FlashGrid.SIDE), random.nextInt(FlashGrid.SIDE));
      }
      assertThat(List.of(grid.failures, grid.wrongCounts, grid.wrongTemperatures)).containsOnly(0);
      assertThat(grid.splits).isBetween(1, 399);
    }
  }

  @Test
  void splitsTheGasATenthOfAKelvinFromItsCriticalPoint() {
    FlashResult result = NATURAL_GAS.flash().tp(203.1, 58 * ATM, NATURAL_GAS.z);
    assertThat(result.phases()).extracting(FlashPhase::kind).containsExactly(VAPOR, LIQUID);
    assertThat(result.start()).isEqualTo(Start.NEAR_CRITICAL);
    assertEquilibrium(NATURAL_GAS.fluid, NATURAL_GAS.z, result);
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0.002", "0.3, 0.02", "0.3, 0.002", "0.5, 0.005", "0.9, 0.002"})
  void theNearCriticalStartSavesStepsAndKeepsTheAnswer(double beta, double delta) {
    NearCriticalState state = NearCriticalState.at(beta, delta);
    FlashResult with = state.flash(true);
    FlashResult without = state.flash(false);
    assertThat(with.start()).isEqualTo(Start.NEAR_CRITICAL);
    assertThat(without.start()).isEqualTo(Start.STABILITY_TEST);
    assertThat(with.iterations()).isLessThan(Math.min(10, without.iterations()));
    assertThat(with.vaporFraction()).isCloseTo(1 - beta, within(1e-3));
    assertThat(without.vaporFraction()).isCloseTo(1 - beta, within(1e-3));
  }

  @Test
  void findsAVaporAndTwoLiquids() {
    double[] z = {0.1, 0.6, 0.3};
    FlashResult result = Flash.of(WET).tp(300, 5e5, z);
    assertThat(result.phases()).extracting(FlashPhase::kind).containsExactly(VAPOR, LIQUID, LIQUID);
    assertEquilibrium(WET, z, result);
  }

  @Test
  void randomMixturesEndStableAndInEquilibrium() {
    Fluid fluid =
        Fluid.of(
            Eos.SRK,
            "hydrogen",
            "nitrogen",
            "methane",
            "carbon dioxide",
            "hydrogen sulfide",
            "propane",
            "n-hexane",
            "n-decane",
            "water");
    Random random = new Random(7);
    int[] counts = new int[6];
    for (int count = 0; count < 600; count++) {
      double[] amounts = new double[fluid.size()];
      double decades = count % 3 == 0 ? 40 : 2;
      for (int i = 0; i < amounts.length; i++) {
        amounts[i] = random.nextBoolean() ? 0 : Math.pow(10, -decades * random.nextDouble());
      }
      amounts[random.nextInt(amounts.length)] = 1;
      double[] z = Vectors.normalized(amounts);
      double t = 150 + 400 * random.nextDouble();
      double p = 1e4 * Math.pow(3000, random.nextDouble());
      FlashResult result = Flash.of(fluid).tp(t, p, z);
      counts[result.phases().size()]++;
      assertEquilibrium(fluid, z, result);
      assertThat(Stability.test(fluid, t, p, result.phases().get(0).composition()).distance())
          .isGreaterThan(-1e-8);
      assertThat(Flash.of(fluid).ph(p, result.enthalpy(), z).temperature())
          .isCloseTo(t, within(1e-6));
    }
    assertThat(counts[3]).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-100, 1e-14, 1e-11, 1e-8, 1e-4})
  void aNearlyPureComponentBoilsInEveryKind(double trace) {
    Fluid fluid = Fluid.of(Eos.SRK, "propane", "ethane", "n-butane");
    double[] z = {1 - trace, trace, 0};
    for (double p : new double[] {1e3, 1e6, 42.4e5}) {
      assertBoilsInEveryKind(fluid, z, p);
    }
  }

  @Test
  void anAzeotropeAndCloseBoilersBoilInEveryKind() {
    Fluid azeotropic = Fluid.of(Eos.PR, "carbon dioxide", "ethane");
    double[] z = {0.6, 0.4};
    for (int count = 0; count < 200; count++) {
      z = Flash.of(azeotropic).firstAtPressure(2e6, 0, z).phases().get(0).composition();
    }
    assertBoilsInEveryKind(azeotropic, z, 2e6);
    assertBoilsInEveryKind(Fluid.of(Eos.PR, "m-xylene", "p-xylene"), new double[] {0.5, 0.5}, 1e5);
  }

  @Test
  void aBinaryWithTwoLiquidsBoilsAtOneTemperature() {
    double[] z = {0, 0.6, 0.4};
    assertBoilsInEveryKind(WET, z, 1e5);
    FlashResult first = Flash.of(WET).firstAtPressure(1e5, 0, z);
    FlashResult later = Flash.of(WET).firstAtPressure(1e5, 0.3, z);
    assertThat(first.phases()).hasSize(3);
    assertThat(later.temperature()).isCloseTo(first.temperature(), within(1e-6));
  }

  private static void assertBoilsInEveryKind(Fluid fluid, double[] z, double p) {
    Flash flash = Flash.of(fluid);
    FlashResult state = flash.firstAtPressure(p, 0.3, z);
    for (FlashResult other :
        List.of(state, flash.ph(p, state.enthalpy(), z), flash.ps(p, state.entropy(), z))) {
      assertThat(other.vaporFraction()).isCloseTo(0.3, within(1e-6));
      assertThat(other.temperature()).isCloseTo(state.temperature(), within(1e-6));
      assertEquilibrium(fluid, z, other);
    }
    assertThat(flash.atTemperature(state.temperature(), 0.3, z))
        .singleElement()
        .satisfies(found -> assertThat(found.pressure()).isCloseTo(p, within(1e-7 * p)));
    assertThat(flash.tp(state.temperature() - 1, p, z).vaporFraction()).isLessThan(0.3);
    assertThat(flash.tp(state.temperature() + 1, p, z).vaporFraction()).isGreaterThan(0.3);
  }

  @Test
  void refusesWhatItCannotDo() {
    Flash flash = NATURAL_GAS.flash();
    double[] z = NATURAL_GAS.z;
    assertThatIllegalArgumentException().isThrownBy(() -> flash.tp(0, 1e5, z));
    assertThatIllegalArgumentException().isThrownBy(() -> flash.tp(300, 1e5, new double[7]));
    assertThatIllegalArgumentException().isThrownBy(() -> flash.atPressure(1e5, 1.1, z));
    assertThatIllegalArgumentException().isThrownBy(() -> flash.ph(1e5, Double.NaN, z));
    assertThatThrownBy(() -> flash.ph(1e5, 1e9, z))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("above");
    Fluid bare = Fluid.builder(Eos.SRK).add(Component.of("oil", 700, 15e5, 0.7)).build();
    FlashResult result = Flash.of(bare).tp(300, 1e5, new double[] {1});
    assertThatIllegalArgumentException().isThrownBy(result::enthalpy).withMessageContaining("cp");
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void thePhaseCountChangesWithinAHairOfTheBoundary(Sample sample) {
    Flash flash = sample.flash();
    for (double fraction : new double[] {0, 1}) {
      for (double share = 0.75; share < 0.96; share += 0.05) {
        double pressure = share * sample.criticalPoint().pressure();
        double t = flash.firstAtPressure(pressure, fraction, sample.z).temperature();
        for (double hair = 1e-10; hair < 1e-7; hair *= 1.3) {
          double inward = t * (fraction == 0 ? hair : -hair);
          assertThat(flash.tp(t + inward, pressure, sample.z).phases()).hasSize(2);
          assertThat(flash.tp(t - inward, pressure, sample.z).phases()).hasSize(1);
        }
      }
    }
  }
}
