package org.downcomer.diagram.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.fluid.CompressibilityLimits.POLING;
import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.List;
import java.util.Random;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.PhaseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RootStateTest {
  @ParameterizedTest
  @EnumSource(Eos.class)
  void theMiddleRootHasThePressureAndItsCompressibilityIsADerivative(Eos eos) {
    Fluid fluid = Fluid.of(eos, "CO2", "propane", "n-heptane");
    double[] z = {0.2, 0.5, 0.3};
    HelmholtzModel.Evaluator evaluator = fluid.model().evaluator();
    HelmholtzTerms terms = new HelmholtzTerms(3);
    Random random = new Random(3);
    for (int k = 0; k < 100; k++) {
      double t = 200 + 150 * random.nextDouble();
      double p = Math.pow(10, 6 * random.nextDouble());
      RootState state = new RootState(fluid, z, POLING, t, p);
      List<CubicRoot> roots = state.roots();
      assertThat(roots).hasSize(3);
      CubicRoot middle = roots.get(1);
      double v = middle.molarVolume();
      assertThat(v).isStrictlyBetween(roots.get(0).molarVolume(), roots.get(2).molarVolume());
      evaluator.set(t, z);
      double[] pressures = new double[3];
      for (int j = 0; j < 3; j++) {
        double volume = v * (1 + 1e-5 * (j - 1));
        evaluator.evaluate(volume, HelmholtzTerms.Detail.FUGACITY, terms);
        pressures[j] = GAS_CONSTANT * t * (1 / volume - terms.fv);
      }
      assertThat(pressures[1]).isCloseTo(p, within(1e-12 * GAS_CONSTANT * t / v));
      assertThat(middle.compressibility())
          .isNegative()
          .isCloseTo(-2e-5 / (pressures[2] - pressures[0]), withinPercentage(1e-5));
      roots.forEach(root -> assertThat(state.cubic().value(root.z())).isCloseTo(0, within(1e-14)));
    }
  }

  @Test
  void findsAThreeRootRangeFarNarrowerThanItsSteps() {
    Fluid propane = Fluid.of(Eos.PR, "propane");
    double tc = propane.components().get(0).criticalTemperature();
    double pc = propane.components().get(0).criticalPressure();
    RootState below = new RootState(propane, new double[] {1}, POLING, tc, 0.999 * pc);
    List<RootPath.Edge> edges = new RootPath(below, true, 900, 100).edges();
    assertThat(edges)
        .extracting(RootPath.Edge::vanishing)
        .containsExactly(PhaseKind.VAPOR, PhaseKind.LIQUID);
    assertThat(edges.get(1).state().temperature() - edges.get(0).state().temperature())
        .isBetween(1e-4, 0.05);
    for (RootPath.Edge edge : edges) {
      assertThat(edge.state().roots().get(1).z())
          .isCloseTo(edge.state().rootFor(edge.vanishing()).z(), within(1e-4));
    }
    assertThat(new RootPath(below.at(tc, 1.001 * pc), true, 100, 900).edges()).isEmpty();
  }
}
