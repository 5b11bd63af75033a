package org.downcomer.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.flash.Sample.NATURAL_GAS;
import static org.downcomer.flash.Sample.SOUR_GAS;

import java.util.Random;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;
import org.downcomer.stability.internal.LiquidSplitTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityTest {
  /** Eq. 1, from the public properties alone. */
  private static double distance(Fluid fluid, double t, double p, double[] z, double[] amounts) {
    Phase feed = fluid.phase(t, p, z, Root.STABLE);
    Phase trial = fluid.phase(t, p, amounts, Root.STABLE);
    double sum = 1;
    for (int i = 0; i < z.length; i++) {
      sum += amounts[i] * (Math.log(amounts[i] / z[i]) + trial.lnPhi(i) - feed.lnPhi(i) - 1);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "methane, hydrogen sulfide, 170, 220, 70e5",
    "methane, n-hexane, 175, 200, 55e5",
    "carbon dioxide, n-tetradecane, 250, 320, 120e5",
    "water, n-hexane, 300, 520, 60e5"
  })
  void findsTheLeastDistanceOfAFineScan(
      String a, String b, double cold, double hot, double highest) {
    Fluid fluid = Fluid.of(Eos.SRK, a, b);
    Random random = new Random(3);
    for (int count = 0; count < 60; count++) {
      double t = cold + (hot - cold) * random.nextDouble();
      double p = highest * (0.1 + 0.9 * random.nextDouble());
      double first = 1 - Math.pow(random.nextDouble(), 2);
      double[] z = {first, 1 - first};
      double least = 0;
      for (double logit = -25; logit < 25; logit += 0.05) {
        double[] w = {1 / (1 + Math.exp(-logit)), 1 / (1 + Math.exp(logit))};
        least = Math.min(least, distance(fluid, t, p, z, w));
      }
      Stability stability = Stability.test(fluid, t, p, z);
      assertThat(stability.distance()).isBetween(least - 1e-3, least + 1e-10);
      assertThat(distance(fluid, t, p, z, stability.trialComposition()))
          .isCloseTo(stability.distance(), within(1e-10));
      assertThat(stability.isStable()).isEqualTo(least > -1e-12);
    }
  }

  @Test
  void theSeriesFollowsTheDistanceAlongItsPath() {
    double[] z = SOUR_GAS.z;
    Expansion series = Expansion.at(SOUR_GAS.fluid, 228, 74e5, z);
    double[] both = new double[2];
    double s = 0.01;
    for (int side = 0; side < 2; side++) {
      double[] amounts = new double[3];
      for (int i = 0; i < 3; i++) {
        double way = (2 * side - 1) * s * series.u()[i] + s * s * series.wStar()[i];
        amounts[i] = z[i] + Math.sqrt(z[i]) * way;
      }
      both[side] = distance(SOUR_GAS.fluid, 228, 74e5, z, amounts);
    }
    assertThat((both[1] - both[0]) / (2 * s * s * s)).isCloseTo(series.c(), within(1e-3));
    assertThat(((both[1] + both[0]) / 2 - series.b() * s * s) / Math.pow(s, 4))
        .isCloseTo(series.dStar(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"205, 60e5, 1e-3, 0", "205, 60e5, 0, 100", "180, 80e5, 1e-2, 0", "180, 80e5, 0, 1e3"})
  void derivativesMatchDifferences(double t, double p, double dt, double dp) {
    Fluid fluid = NATURAL_GAS.fluid;
    Expansion here = Expansion.at(fluid, t, p, NATURAL_GAS.z);
    Expansion above = Expansion.at(fluid, t + dt, p + dp, NATURAL_GAS.z);
    Expansion below = Expansion.at(fluid, t - dt, p - dp, NATURAL_GAS.z);
    Expansion.Derivatives slopes = dt > 0 ? here.byTemperature() : here.byPressure();
    double span = 2 * (dt + dp);
    assertThat(slopes.b() * span).isCloseTo(above.b() - below.b(), withinPercentage(0.01));
    assertThat(slopes.c() * span).isCloseTo(above.c() - below.c(), withinPercentage(0.01));
    assertThat(slopes.d() * span).isCloseTo(above.d() - below.d(), withinPercentage(0.1));
    assertThat(slopes.dStar() * span)
        .isCloseTo(above.dStar() - below.dStar(), withinPercentage(0.1));
    assertThat(slopes.u()[5] * span).isCloseTo(above.u()[5] - below.u()[5], withinPercentage(0.01));
    assertThat(slopes.wStar()[5] * span)
        .isCloseTo(above.wStar()[5] - below.wStar()[5], withinPercentage(0.1));
  }

  @Test
  void theIndicatorSeesASplitThatTheEigenvalueMisses() {
    Expansion inside = Expansion.at(SOUR_GAS.fluid, 231, 77.3e5, SOUR_GAS.z);
    double bubble = SOUR_GAS.flash().atTemperature(231, 0, SOUR_GAS.z).get(0).pressure();
    Expansion justInside = Expansion.at(SOUR_GAS.fluid, 231, bubble - 100, SOUR_GAS.z);
    Expansion outside = Expansion.at(SOUR_GAS.fluid, 231, bubble + 1000, SOUR_GAS.z);
    assertThat(inside.split()).isPresent();
    assertThat(justInside.b()).isPositive();
    assertThat(justInside.stabilityIndicator()).isPositive();
    assertThat(outside.stabilityIndicator()).isNegative();
    assertThat(outside.split()).isEmpty();
  }

  @Test
  void absentComponentsStayZero() {
    double[] z = {1, 0, 0};
    assertThat(Stability.test(SOUR_GAS.fluid, 150, 1e6, z).trialComposition()).containsExactly(z);
    Expansion pure = Expansion.at(SOUR_GAS.fluid, 150, 1e6, z);
    assertThat(pure.b()).isCloseTo(0.5, within(1e-12));
    assertThat(pure.u()).containsExactly(z, within(1e-12));
    assertThatIllegalArgumentException().isThrownBy(() -> Expansion.at(SOUR_GAS.fluid, -1, 1, z));
  }

  @Test
  void theQuickTestOfALiquidAgreesWithTheFullOne() {
    Fluid fluid =
        Fluid.of(
            Eos.PR,
            "methane",
            "carbon dioxide",
            "hydrogen sulfide",
            "propane",
            "n-hexane",
            "toluene",
            "n-decane",
            "methanol",
            "water");
    LiquidSplitTest quick = new LiquidSplitTest(fluid);
    Random random = new Random(5);
    int splits = 0;
    for (int count = 0; count < 400; count++) {
      double[] amounts = new double[fluid.size()];
      for (int i = 0; i < amounts.length; i++) {
        amounts[i] = i != 4 && random.nextInt(3) == 0 ? 0 : Math.exp(-7 * random.nextDouble());
      }
      double t = 200 + 120 * random.nextDouble();
      double[] x = fluid.phase(t, 3e7, amounts, Root.LIQUID).composition();
      boolean full = Stability.test(fluid, t, 3e7, x).distance() < -1e-6;
      assertThat(quick.splits(t, 3e7, x)).isEqualTo(full);
      splits += full ? 1 : 0;
    }
    assertThat(splits).isBetween(50, 350);
  }

  @ParameterizedTest
  @CsvSource({"1e5", "40e5", "58.8e5"})
  void theEquilibriumVaporIsNoSecondLiquid(double p) {
    double t = Flash.of(NATURAL_GAS.fluid).firstAtPressure(p, 0, NATURAL_GAS.z).temperature();
    assertThat(new LiquidSplitTest(NATURAL_GAS.fluid).splits(t, p, NATURAL_GAS.z)).isFalse();
  }
}
