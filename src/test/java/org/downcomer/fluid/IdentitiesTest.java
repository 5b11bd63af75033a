package org.downcomer.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Thermodynamic identities that both equations of state must meet, by independent routes. */
class IdentitiesTest {
  @Property(tries = 500, seed = "21")
  void partialPropertiesAddUpAndObeyGibbsDuhem(@ForAll long seed) {
    RandomStates state = RandomStates.draw(seed);
    Phase phase = state.phase();
    double[] x = state.x();
    double volume = 0;
    double enthalpy = 0;
    double entropy = 0;
    for (int i = 0; i < x.length; i++) {
      volume += x[i] * phase.partialMolarVolume(i);
      enthalpy += x[i] * phase.partialMolarEnthalpy(i);
      entropy += x[i] * phase.partialMolarEntropy(i);
      double gibbsDuhem = 0;
      for (int j = 0; j < x.length; j++) {
        gibbsDuhem += x[j] * phase.lnPhiByMoles(j, i);
        assertThat(phase.lnPhiByMoles(i, j)).isCloseTo(phase.lnPhiByMoles(j, i), within(1e-8));
      }
      assertThat(gibbsDuhem).isCloseTo(0, within(1e-8));
    }
    assertThat(volume).isCloseTo(phase.molarVolume(), withinPercentage(1e-7));
    assertThat(enthalpy).isCloseTo(phase.enthalpy(), within(1e-5));
    assertThat(entropy).isCloseTo(phase.entropy(), within(1e-7));
  }

  @Property(tries = 500, seed = "22")
  void theVolumeGivesBackThePressure(@ForAll long seed) {
    RandomStates state = RandomStates.draw(seed);
    double v = state.phase().molarVolume();
    HelmholtzModel.Evaluator evaluator = state.fluid().model().evaluator();
    HelmholtzTerms terms = new HelmholtzTerms(state.fluid().size());
    evaluator.set(state.t(), state.x());
    evaluator.evaluate(v, Detail.FUGACITY, terms);
    double pressure = GAS_CONSTANT * state.t() * (1 / v - terms.fv);
    double compressibility = state.phase().isothermalCompressibility();
    assertThat(compressibility).isPositive();
    assertThat((pressure - state.p()) * compressibility).isCloseTo(0, within(1e-11));
  }

  /** The second virial coefficient b - a / (R T) is quadratic in composition, pair by pair. */
  @Property(tries = 200, seed = "25")
  void everyPairIsMixedOnceWithItsOwnKij(@ForAll long seed) {
    RandomStates s = RandomStates.draw(seed);
    double[] x = s.x();
    double expected = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        double one = attraction(s.fluid().subset(i), s.t(), new double[] {1});
        double other = attraction(s.fluid().subset(j), s.t(), new double[] {1});
        expected += x[i] * x[j] * Math.sqrt(one * other) * (1 - s.fluid().kij(i, j));
      }
    }
    assertThat(attraction(s.fluid(), s.t(), x)).isCloseTo(expected, withinPercentage(1e-4));
  }

  private static double attraction(Fluid fluid, double t, double[] x) {
    HelmholtzModel.Evaluator evaluator = fluid.model().evaluator();
    HelmholtzTerms terms = new HelmholtzTerms(x.length);
    double volume = 1e6;
    evaluator.set(t, x);
    evaluator.evaluate(volume, Detail.FUGACITY, terms);
    double covolume = 0;
    for (int i = 0; i < x.length; i++) {
      covolume += x[i] * fluid.model().covolume(i);
    }
    return GAS_CONSTANT * t * (covolume - terms.f * volume);
  }

  @Property(tries = 200, seed = "23")
  void theStableRootHasTheLeastGibbsEnergyAndAScanFindsIt(@ForAll long seed) {
    RandomStates s = RandomStates.draw(seed);
    Phase stable = s.fluid().phase(s.t(), s.p(), s.x(), Root.STABLE);
    assertThat(gibbs(stable)).isLessThanOrEqualTo(gibbs(s.phase()) + 1e-6);
    assertThat(VolumeSearch.volume(s.fluid().model(), s.t(), s.p(), s.x(), Root.STABLE))
        .isCloseTo(stable.molarVolume(), withinPercentage(1e-7));
  }

  private static double gibbs(Phase phase) {
    return phase.enthalpy() - phase.temperature() * phase.entropy();
  }

  @Property(tries = 100, seed = "24")
  void aThinGasIsIdeal(@ForAll long seed) {
    RandomStates s = RandomStates.draw(seed);
    Phase gas = s.fluid().phase(s.t(), 1e-6, s.x(), Root.VAPOR);
    assertThat(gas.compressibilityFactor()).isCloseTo(1, within(1e-9));
    assertThat(gas.lnPhi(0)).isCloseTo(0, within(1e-9));
    assertThat(gas.residualEnthalpy()).isCloseTo(0, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"SRK, 0.333333", "PR, 0.307401"})
  void aPureComponentIsCriticalAtItsCriticalPoint(Eos eos, double criticalZ) {
    Component propane = Databank.component("propane");
    Phase phase =
        Fluid.of(eos, "propane")
            .phase(
                propane.criticalTemperature(),
                propane.criticalPressure(),
                new double[] {1},
                Root.VAPOR);
    assertThat(phase.compressibilityFactor()).isCloseTo(criticalZ, within(2e-3));
    assertThat(phase.diagnose(CompressibilityLimits.POLING).pseudocriticalVolume())
        .isCloseTo(phase.molarVolume(), withinPercentage(0.6));
  }

  /**
   * Each slope was fitted so that the vapor pressure at Tr = 0.7 gives back the acentric factor.
   */
  @ParameterizedTest
  @CsvSource({
    "SRK, SOAVE, n-hexane",
    "SRK, GRABOSKI_DAUBERT, n-hexane",
    "PR, PENG_ROBINSON, n-hexane",
    "PR, PENG_ROBINSON_78, n-hexadecane"
  })
  void eachAlphaReproducesTheAcentricFactor(Eos eos, Alpha alpha, String name) {
    Component pure = Databank.component(name);
    Fluid fluid = Fluid.builder(eos).alpha(alpha).add(name).build();
    double t = 0.7 * pure.criticalTemperature();
    double p = pure.criticalPressure() * Math.pow(10, -1 - pure.acentricFactor());
    double[] one = {1};
    assertThat(fluid.phase(t, p, one, Root.LIQUID).lnPhi(0))
        .isCloseTo(fluid.phase(t, p, one, Root.VAPOR).lnPhi(0), within(0.015));
  }

  @Test
  void hydrogenTakesTheExponentialAlphaUnderAnyName() {
    Component hydrogen = Databank.component("H2").named("fuel");
    double[] out = new double[3];
    Alpha.GRABOSKI_DAUBERT.attraction(hydrogen, Eos.SRK, null).evaluate(200, Math.sqrt(200), out);
    double critical = GAS_CONSTANT * 33.19 * Math.sqrt(0.42748023354 / 1.313e6);
    assertThat(out[0] / critical)
        .isCloseTo(1.096 * Math.exp(-0.15114 * 200 / 33.19), within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Eos.class)
  void aLiquidInAVacuumKeepsItsDigits(Eos eos) {
    Fluid oil = Fluid.of(eos, "n-eicosane");
    double[] one = {1};
    assertThat(oil.phase(300, 1e-9, one, Root.LIQUID).molarVolume())
        .isCloseTo(oil.phase(300, 1e-2, one, Root.LIQUID).molarVolume(), withinPercentage(1e-8));
  }

  @Test
  void heatCapacityKeepsItsEndValueOutsideItsRange() {
    HeatCapacity cp = new HeatCapacity(new double[] {2, 0.01}, 200, 400);
    assertThat(cp.at(900)).isCloseTo(6 * GAS_CONSTANT, within(1e-12));
    assertThat(cp.enthalpy(100) - cp.enthalpy(200)).isCloseTo(-400 * GAS_CONSTANT, within(1e-9));
    assertThat(cp.enthalpy(298.15)).isZero();
  }
}
