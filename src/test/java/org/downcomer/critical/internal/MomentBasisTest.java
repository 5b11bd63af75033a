package org.downcomer.critical.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentBasisTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theOrderIsTheDegreeOfTheParameters(int degree) {
    assertThat(MomentBasis.order(PolynomialSeries.withMethane(degree, 16), 1)).isEqualTo(degree);
  }

  @Test
  void srkNeedsTheFirstMomentAndPengRobinsonMore() {
    assertThat(order(Eos.SRK)).isEqualTo(1);
    assertThat(order(Eos.PR)).isBetween(2, 12);
  }

  private static int order(Eos eos) {
    BetaDistribution alkanes = BetaDistribution.of(0.07, 1e-4, 0.025, 0.23);
    Fluid lumped = Fluid.builder(eos).add("methane").add(alkanes.meanComponent("a")).build();
    return MomentBasis.order(ContinuousFluid.of(lumped).with("a", alkanes, 40), 1);
  }
}
