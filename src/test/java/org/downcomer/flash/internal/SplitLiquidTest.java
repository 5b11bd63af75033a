package org.downcomer.flash.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.internal.PhaseIdentities;
import org.downcomer.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplitLiquidTest {
  static List<Fluid> fluids() {
    return List.of(
        Fluid.of(LiquidModel.DORTMUND, "water", "benzene", "ethanol"),
        Fluid.of(LiquidModel.UNIQUAC, "water", "1-butanol", "methanol"),
        Fluid.of(Eos.PR, "water", "nC6", "C3"));
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void thePairAnswersAsOnePhaseWithExactDerivatives(Fluid fluid) {
    SplitLiquid liquid = new SplitLiquid(fluid);
    liquid.setThorough(true);
    for (double[] x : new double[][] {{0.8, 0.18, 0.02}, {0.75, 0.25, 1e-80}}) {
      PhaseIdentities.check(liquid, 335, 10e5, x, Root.LIQUID);
      assertThat(liquid.isSplit()).isTrue();
      FlashResult flashed = Flash.of(fluid).tp(335, 10e5, x);
      assertThat(flashed.phases())
          .hasSize(2)
          .anySatisfy(
              phase ->
                  assertThat(phase.composition())
                      .containsExactly(liquid.composition(0), within(1e-9)));
      assertThat(liquid.composition(1 - liquid.lighter())[0]).isGreaterThan(0.9);
    }
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void theSlopesOfABubblePointMatchDifferences(Fluid fluid) {
    BubblePoint point = new BubblePoint(fluid, Saturation.Given.PRESSURE, 3e5);
    for (double[] x : new double[][] {{0.8, 0.19, 0.01}, {0.001, 0.949, 0.05}}) {
      assertThat(point.solve(x)).isTrue();
      double[][] slopes = point.lnKByMoles();
      for (int j = 0; j < 3; j++) {
        double[] difference = new double[3];
        for (double step : new double[] {1e-5, -1e-5}) {
          double[] moles = x.clone();
          moles[j] *= 1 + step;
          assertThat(point.solve(Vectors.normalized(moles))).isTrue();
          Vectors.addScaled(difference, 0.5 / step, point.lnK);
        }
        assertThat(new double[] {slopes[0][j], slopes[1][j], slopes[2][j]})
            .containsExactly(difference, within(1e-5));
      }
    }
  }

  /** The known pair leads to a split of this liquid too, which is not the stable one. */
  @Test
  void aThoroughSearchLeavesAMetastablePair() {
    Fluid fluid = Fluid.of(LiquidModel.DORTMUND, "isopropanol", "water", "cyclohexane");
    double[] x = {0.392, 0.144, 0.464};
    SplitLiquid liquid = new SplitLiquid(fluid);
    TieLine known = new TieLine(3);
    known.set(new double[] {0.39, 0.133, 0.477}, new double[] {0.125, 0.868, 0.007});
    liquid.moveTo(known);
    liquid.setThorough(true);
    liquid.evaluate(340, 2e5, x, Root.LIQUID, Detail.FUGACITY);
    FlashResult stable = Flash.of(fluid).tp(340, 2e5, x);
    assertThat(stable.phases())
        .hasSize(2)
        .anySatisfy(
            phase ->
                assertThat(phase.composition())
                    .containsExactly(liquid.composition(0), within(1e-6)));
  }
}
