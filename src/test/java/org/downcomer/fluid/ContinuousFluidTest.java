package org.downcomer.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.downcomer.diagram.binary.HardSphereModel;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.cubic.Attraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuousFluidTest {
  private static final BetaDistribution ALKANES = BetaDistribution.of(0.06, 1e-4, 0.025, 0.23);

  @ParameterizedTest
  @CsvSource({"60, 100, 2", "65, 10, 8", "65, 200, 40", "127.5, 8000, 5", "30, 900, 6"})
  void quadratureMatchesTheMoments(double mean, double variance, int count) {
    BetaDistribution beta = BetaDistribution.of(mean / 1e3, variance / 1e6, 0.025, 0.23);
    double sum = (mean - 25) * (230 - mean) / variance - 1;
    double alpha = sum * (mean - 25) / 205;
    double exact = 1;
    for (int order = 0; order < 2 * count; order++) {
      double moment = 0;
      for (BetaDistribution.Node node : beta.quadrature(count)) {
        moment += node.weight() * Math.pow((node.molarMass() - 0.025) / 0.205, order);
      }
      assertThat(moment).isCloseTo(exact, withinPercentage(1e-8));
      exact *= (alpha + order) / (sum + order);
    }
    double skewness = 0;
    for (BetaDistribution.Node node : beta.quadrature(count)) {
      skewness += node.weight() * Math.pow((1e3 * node.molarMass() - mean), 3);
    }
    assertThat(beta.skewness()).isCloseTo(skewness / Math.pow(variance, 1.5), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"n-butane", "n-heptane", "n-decane", "n-tetradecane"})
  void aPseudoComponentResemblesTheRealAlkane(String name) {
    Component real = Databank.component(name);
    Component pseudo = Alkane.component("pseudo", real.molarMass().orElseThrow());
    assertThat(pseudo.criticalTemperature())
        .isCloseTo(real.criticalTemperature(), withinPercentage(8));
    assertThat(pseudo.heatCapacity().orElseThrow().at(400))
        .isCloseTo(real.heatCapacity().orElseThrow().at(400), withinPercentage(1));
    Fluid alone = Fluid.builder(Eos.SRK).add(pseudo).build();
    double[] one = {1};
    Phase critical =
        alone.phase(pseudo.criticalTemperature(), pseudo.criticalPressure(), one, Root.STABLE);
    assertThat(critical.compressibilityFactor()).isCloseTo(1.0 / 3, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"0.016", "0.058", "0.114", "0.226"})
  void anAlkaneBoilsAlikeOnBothEquations(double molarMass) {
    Component alkane = Alkane.component("pseudo", molarMass);
    double t = 0.7 * alkane.criticalTemperature();
    double[] one = {1};
    double[] pressures = new double[2];
    for (Eos eos : Eos.values()) {
      Fluid alone = Fluid.builder(eos).alpha(Alpha.PENG_ROBINSON_78).add(alkane).build();
      pressures[eos.ordinal()] = Flash.of(alone).atTemperature(t, 0, one).get(0).pressure();
    }
    assertThat(pressures[1]).isCloseTo(pressures[0], withinPercentage(5));
  }

  @Test
  void attractionHasTheRightDerivatives() {
    Attraction attraction = Alkane.component("pseudo", 0.1).attraction();
    double[][] at = new double[3][3];
    for (int i = 0; i < 3; i++) {
      attraction.evaluate(399 + i, Math.sqrt(399 + i), at[i]);
    }
    assertThat(at[1][1]).isCloseTo((at[2][0] - at[0][0]) / 2, withinPercentage(1e-8));
    assertThat(at[1][2]).isCloseTo((at[2][1] - at[0][1]) / 2, withinPercentage(1e-8));
  }

  @Test
  void bothViewsGiveTheSameSinglePhase() {
    Fluid lumped =
        Fluid.builder(Eos.SRK)
            .add(ALKANES.meanComponent("alkanes"))
            .add("methane")
            .kij("methane", "alkanes", 0.03)
            .build();
    ContinuousFluid fluid = ContinuousFluid.of(lumped).with("alkanes", ALKANES, 3);
    double[] z = {0.3, 0.7};
    assertThat(fluid.members(0)).containsExactly(0, 1, 2);
    assertThat(fluid.lump(fluid.expand(z))).containsExactly(z, within(1e-14));
    assertThat(fluid.discrete().phase(300, 2e7, fluid.expand(z), Root.STABLE).molarVolume())
        .isCloseTo(lumped.phase(300, 2e7, z, Root.STABLE).molarVolume(), withinPercentage(1e-10));
  }

  @Test
  void refusesWhatCannotExist() {
    assertThatThrownBy(() -> BetaDistribution.of(0.06, 6e-3, 0.025, 0.23))
        .hasMessageContaining("6000.0")
        .hasMessageContaining("5950.0");
    assertThatThrownBy(() -> BetaDistribution.of(0.02, 1e-4, 0.025, 0.23))
        .hasMessageContaining("inside its range");
    assertThatThrownBy(() -> BetaDistribution.of(0.06, 1e-4, 0.005, 0.23))
        .hasMessageContaining("16 to 1000");
    Fluid fixed =
        Fluid.of(
            new HardSphereModel(new double[] {400}, new double[] {4e6}, 0),
            List.of(ALKANES.meanComponent("alkanes")));
    assertThatThrownBy(() -> ContinuousFluid.of(fixed).with("alkanes", ALKANES))
        .hasMessageContaining("use srk or pr");
    assertThatThrownBy(() -> ContinuousFluid.of(Fluid.of(Eos.SRK, "C3")).with("C3", ALKANES))
        .hasMessageContaining("mean component");
  }
}
