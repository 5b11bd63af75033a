package org.downcomer.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.flash.NearCriticalState.AT_CRITICAL;
import static org.downcomer.flash.NearCriticalState.CRITICAL;
import static org.downcomer.flash.Sample.ATM;

import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.flash.NearCriticalState;
import org.downcomer.flash.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The figures of Michelsen (1984). The paper lists no component constants, so its tables are met to
 * a few percent; an independent calculation with this databank is met to its last digit or so.
 */
class MichelsenTablesTest {
  @Test
  void bothCriticalPoints() {
    assertThat(CRITICAL.temperature()).isCloseTo(203.12, within(0.1));
    assertThat(CRITICAL.temperature()).isCloseTo(203.031, within(1e-3));
    assertThat(CRITICAL.pressure() / ATM).isCloseTo(58.11, within(0.05));
    assertThat(CRITICAL.pressure() / ATM).isCloseTo(58.080, within(1e-3));
    assertThat(AT_CRITICAL.b()).isCloseTo(0, within(1e-7));
    assertThat(AT_CRITICAL.c()).isCloseTo(0, within(1e-6));
    EnvelopePoint ternary = Sample.SOUR_GAS.criticalPoint();
    assertThat(ternary.temperature()).isCloseTo(232.15, within(0.25));
    assertThat(ternary.temperature()).isCloseTo(231.95, within(0.01));
    assertThat(ternary.pressure() / ATM).isCloseTo(77.81, within(0.15));
    assertThat(ternary.pressure() / ATM).isCloseTo(77.71, within(0.01));
  }

  @Test
  void table1() {
    double[] scaled = AT_CRITICAL.u();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] /= Math.sqrt(Sample.NATURAL_GAS.z[i]);
    }
    assertThat(scaled)
        .containsExactly(new double[] {-0.16, 2.66, 4.79, 6.87, 8.99, 11.04, -1.78}, within(0.05))
        .containsExactly(new double[] {-0.16, 2.66, 4.78, 6.89, 8.98, 11.00, -1.77}, within(0.006));
  }

  @Test
  void table2() {
    assertMeets(AT_CRITICAL.byTemperature().b(), -0.0618, -0.0619);
    assertMeets(AT_CRITICAL.byPressure().b() * ATM, 0.0504, 0.0502);
    assertMeets(AT_CRITICAL.byTemperature().c(), 0.1537, 0.1563);
    assertMeets(AT_CRITICAL.byPressure().c() * ATM, -0.2105, -0.2107);
    assertMeets(AT_CRITICAL.d(), 2.058, 2.025);
    assertMeets(AT_CRITICAL.dStar(), 0.943, 0.917);
  }

  @ParameterizedTest
  @CsvSource({"0.10, -38.6, -37.8, -66.7, -65.8", "0.02, -36.8, -36.1, -65.6, -64.6"})
  void table3(double delta, double paperT, double ownT, double paperP, double ownP) {
    NearCriticalState state = NearCriticalState.at(0.5, delta);
    assertMeets((state.temperature() - CRITICAL.temperature()) / (delta * delta), paperT, ownT);
    assertMeets((state.pressure() - CRITICAL.pressure()) / (delta * delta * ATM), paperP, ownP);
  }

  @Test
  void table3IsPredictedByEquation70() {
    BoundarySlopes slopes = AT_CRITICAL.boundarySlopes();
    assertThat(slopes.midlineT()).isCloseTo(-37.0, withinPercentage(3));
    assertThat(slopes.midlineP() / ATM).isCloseTo(-65.7, withinPercentage(3));
    NearCriticalState state = NearCriticalState.at(0.5, 0.01);
    assertThat((state.temperature() - CRITICAL.temperature()) * 1e4)
        .isCloseTo(slopes.midlineT(), withinPercentage(0.1));
    assertThat((state.pressure() - CRITICAL.pressure()) * 1e4)
        .isCloseTo(slopes.midlineP(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource({"0", "0.2", "0.9"})
  void linesLeaveTheCriticalPointAsEquations68And69Say(double beta) {
    BoundarySlopes slopes = AT_CRITICAL.boundarySlopes();
    assertThat(slopes.alphaT()).isCloseTo(17.72, within(0.02));
    assertThat(slopes.alphaP() / ATM).isCloseTo(21.84, within(0.02));
    NearCriticalState state = NearCriticalState.at(beta, 0.001);
    double way = (1 - 2 * beta) * 0.001;
    assertThat(state.temperature() - CRITICAL.temperature())
        .isCloseTo(slopes.alphaT() * way, withinPercentage(1));
    assertThat(state.pressure() - CRITICAL.pressure())
        .isCloseTo(slopes.alphaP() * way, withinPercentage(1));
  }

  /** At beta = 0.5 the paper lists the other phase's fraction. */
  @ParameterizedTest
  @CsvSource({
    "0.2, 0.05, 0.30, 0.039",
    "0.2, 0.02, 0.24, 0.017",
    "0.2, 0.01, 0.22, 0.0093",
    "0.2, 0.005, 0.21, 0.0048",
    "0.5, 0.05, 0.61, 0.054",
    "0.5, 0.02, 0.54, 0.0202",
    "0.5, 0.01, 0.52, 0.010",
    "0.5, 0.005, 0.51, 0.005"
  })
  void table4(double beta, double delta, double predictedBeta, double predictedDelta) {
    ExplicitSplit split = NearCriticalState.at(beta, delta).expansion().split().orElseThrow();
    assertThat(split.beta()).isCloseTo(predictedBeta, within(0.007));
    assertThat(split.delta()).isCloseTo(predictedDelta, withinPercentage(3));
    assertThat(split.lnK()[5]).isCloseTo(11 * split.delta(), withinPercentage(15));
  }

  private static void assertMeets(double value, double paper, double recomputed) {
    assertThat(value).isCloseTo(paper, withinPercentage(3));
    assertThat(value).isCloseTo(recomputed, withinPercentage(0.2));
  }
}
