package org.downcomer.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.fluid.CompressibilityLimits.POLING;
import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.junit.jupiter.api.Test;

/** The equimolar mixture at 30 atm of Poling, Grens and Prausnitz (1981), Figures 1 to 4. */
class RootDiagnosisTest {
  private static final double P = 30 * 101_325;
  private static final double[] EQUIMOLAR = {1, 1, 1};
  private static final Fluid FLUID =
      Fluid.builder(Eos.SRK).alpha(Alpha.GRABOSKI_DAUBERT).add("C1", "ethylene", "C2").build();

  private static Phase at(double t, Root root) {
    return FLUID.phase(t, P, EQUIMOLAR, root);
  }

  /** The last temperature with three roots, on the way from 240 K to the given one. */
  private static double edge(double outside) {
    double in = 240;
    double out = outside;
    for (int k = 0; k < 50; k++) {
      double middle = (in + out) / 2;
      boolean three =
          at(middle, Root.VAPOR).molarVolume() > 1.5 * at(middle, Root.LIQUID).molarVolume();
      in = three ? middle : in;
      out = three ? out : middle;
    }
    return in;
  }

  @Test
  void threeRootsRunFrom232To250Kelvin() {
    assertThat(edge(200)).isCloseTo(232.2, within(0.1));
    assertThat(edge(300)).isCloseTo(249.8, within(0.1));
    assertThat(at(edge(200), Root.VAPOR).compressibilityFactor()).isCloseTo(0.445, within(0.002));
    assertThat(at(edge(300), Root.LIQUID).compressibilityFactor()).isCloseTo(0.15, within(0.01));
  }

  @Test
  void derivativesGrowWithoutBoundAtBothEdges() {
    for (Root root : new Root[] {Root.VAPOR, Root.LIQUID}) {
      double edge = edge(root == Root.VAPOR ? 200 : 300);
      double inward = Math.signum(240 - edge);
      Phase near = at(edge + inward * 1e-6, root);
      Phase nearer = at(edge + inward * 1e-8, root);
      // A fold: each derivative goes as the inverse square root of the distance.
      assertThat(nearer.isothermalCompressibility() / near.isothermalCompressibility())
          .isCloseTo(10, withinPercentage(1));
      assertThat(nearer.lnPhiByTemperature(0) / near.lnPhiByTemperature(0))
          .isCloseTo(10, withinPercentage(1));
      assertThat(Math.abs(nearer.partialMolarEnthalpy(0))).isGreaterThan(1e7);
      assertThat(nearer.diagnose(POLING).hasSpuriousDerivatives()).isTrue();
    }
  }

  @Test
  void compressibilityIsThePapersEquation2() {
    double t = 240;
    double sqrtA = 0;
    double b = 0;
    for (Component c : FLUID.components()) {
      double tc = c.criticalTemperature();
      double w = c.acentricFactor();
      double sqrtAlpha = 1 + (0.48508 + 1.55171 * w - 0.15613 * w * w) * (1 - Math.sqrt(t / tc));
      sqrtA += tc * sqrtAlpha / Math.sqrt(c.criticalPressure()) / 3;
      b += 0.08664034997 * P / t * tc / c.criticalPressure() / 3;
    }
    double a = 0.42748023354 * P / (t * t) * sqrtA * sqrtA;
    for (Root root : new Root[] {Root.LIQUID, Root.VAPOR}) {
      double z = at(t, root).compressibilityFactor();
      double slope = 3 * z * z - 2 * z + a - b - b * b;
      double beta = (1 - (2 * a * b + z * b + 2 * b * b * z - a * z) / (z * slope)) / P;
      assertThat(at(t, root).isothermalCompressibility()).isCloseTo(beta, withinPercentage(1e-8));
    }
  }

  @Test
  void bothTestsNameALoneRootButOnlyCompressibilityFlagsAnEdge() {
    RootDiagnosis cold = at(220, Root.VAPOR).diagnose(POLING);
    assertThat(cold.byCompressibility()).isEqualTo(RootClass.LIQUID);
    assertThat(cold.byVolume()).isEqualTo(PhaseKind.LIQUID);
    RootDiagnosis hot = at(270, Root.LIQUID).diagnose(POLING);
    assertThat(hot.byCompressibility()).isEqualTo(RootClass.VAPOR);
    assertThat(hot.byVolume()).isEqualTo(PhaseKind.VAPOR);
    RootDiagnosis edge = at(233, Root.VAPOR).diagnose(POLING);
    assertThat(edge.byCompressibility()).isEqualTo(RootClass.SPURIOUS);
    assertThat(edge.byVolume()).isEqualTo(PhaseKind.VAPOR);
    double sum = 0;
    for (Component c : FLUID.components()) {
      sum += c.criticalTemperature() / c.criticalPressure() / 3;
    }
    assertThat(edge.pseudocriticalVolume())
        .isCloseTo(GAS_CONSTANT * sum / 3, withinPercentage(1e-8));
  }

  @Test
  void theLimitsCanBeChanged() {
    Phase liquid = at(245, Root.LIQUID);
    CompressibilityLimits wide = new CompressibilityLimits(0.03 / 101_325, 0.9, 3);
    assertThat(liquid.diagnose(POLING).byCompressibility()).isEqualTo(RootClass.SPURIOUS);
    assertThat(liquid.diagnose(wide).byCompressibility()).isEqualTo(RootClass.LIQUID);
    assertThatThrownBy(() -> new CompressibilityLimits(1e-8, 1.1, 3))
        .hasMessageContaining("ideal gas");
  }

  @Test
  void aVaporIsAdjustedByPressureAndNoFurtherThanNeeded() {
    Phase vapor = FLUID.adjustedPhase(230, P, EQUIMOLAR, PhaseKind.VAPOR, POLING);
    assertThat(vapor.pressure()).isLessThan(P);
    assertThat(vapor.composition())
        .containsExactly(at(230, Root.VAPOR).composition(), within(1e-15));
    assertThat(vapor.isothermalCompressibility() * vapor.pressure()).isBetween(2.9, 3.0);
  }

  @Test
  void aLiquidIsAdjustedByItsHeaviestComponent() {
    Phase liquid = FLUID.adjustedPhase(255, P, EQUIMOLAR, PhaseKind.LIQUID, POLING);
    double[] x = liquid.composition();
    assertThat(liquid.pressure()).isEqualTo(P);
    assertThat(x[2]).isGreaterThan(0.4);
    assertThat(x[0]).isCloseTo(x[1], within(1e-15));
    assertThat(liquid.isothermalCompressibility() * 101_325).isBetween(0.0049, 0.005);
  }

  @Test
  void anAcceptableRootIsLeftAloneAndAHopelessOneIsRefused() {
    assertThat(FLUID.adjustedPhase(220, P, EQUIMOLAR, PhaseKind.LIQUID, POLING).molarVolume())
        .isEqualTo(at(220, Root.LIQUID).molarVolume());
    assertThatThrownBy(() -> FLUID.adjustedPhase(400, P, EQUIMOLAR, PhaseKind.LIQUID, POLING))
        .isInstanceOf(CalculationException.class);
  }
}
