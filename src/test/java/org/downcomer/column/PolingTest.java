package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.downcomer.column.ColumnResult.Adjustment;
import org.downcomer.column.ColumnResult.Attempt;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.RootClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's four columns. Expected profiles come from a separate program on the same data. */
class PolingTest {
  private static final SolverOptions PAPERS_ESTIMATE =
      SolverOptions.defaults().withEstimate(SolverOptions.Estimate.POLING);
  private static final SolverOptions PAPERS_METHOD =
      PAPERS_ESTIMATE.withTolerance(1e-3).withContinuation(false).withNearCriticalStart(false);

  @ParameterizedTest
  @CsvSource({
    "A, 5, 321.5038, 361.3130, -675.4297, 697.1594",
    "B, 9, 305.7439, 384.7354, -692.2570, 785.0504",
    "C, 9, 196.1374, 272.3305, -74.6290, 112.9370",
    "D, 12, 172.2824, 274.7372, -113.2302, 90.7036"
  })
  void reachesTheSolutionInNoMoreStepsThanThePaper(
      char example, int papersSteps, double top, double bottom, double condenser, double reboiler) {
    ColumnResult result = ColumnSolver.solve(Examples.poling(example));
    Stage last = result.stage(result.stages().size());
    assertThat(result.failure()).isEmpty();
    assertThat(result.iterations()).isLessThanOrEqualTo(papersSteps);
    assertThat(result.residualHistory()).hasSize(result.iterations() + 1);
    assertThat(result.residualHistory().get(result.iterations())).isLessThan(1e-8);
    assertThat(result.stage(1).temperature()).isCloseTo(top, within(1e-3));
    assertThat(last.temperature()).isCloseTo(bottom, within(1e-3));
    assertThat(result.stage(1).duty()).isCloseTo(condenser, withinPercentage(1e-3));
    assertThat(last.duty()).isCloseTo(reboiler, withinPercentage(1e-3));
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(chars = {'A', 'B', 'C', 'D'})
  void thePapersEstimateLeadsToTheSameSolution(char example) {
    Column column = Examples.poling(example);
    ColumnResult result = ColumnSolver.solve(column, PAPERS_ESTIMATE);
    assertThat(result.failure()).isEmpty();
    assertThat(result.stage(5).temperature())
        .isCloseTo(ColumnSolver.solve(column).stage(5).temperature(), within(1e-5));
    assertThat(result.adjustments().isEmpty()).isEqualTo(example < 'C');
  }

  @ParameterizedTest
  @CsvSource({"A, 5, true", "B, 9, true", "C, 9, false", "D, 12, false"})
  void thePapersIterationReproducesItsTable(char example, int papersSteps, boolean unadjusted) {
    Column column = Examples.poling(example);
    ColumnResult result = ColumnSolver.solve(column, PAPERS_METHOD);
    assertThat(result.failure()).isEmpty();
    assertThat(result.iterations()).isLessThanOrEqualTo(papersSteps);
    assertThat(result.stage(5).temperature())
        .isCloseTo(ColumnSolver.solve(column).stage(5).temperature(), within(0.05));
    assertThat(ColumnSolver.solve(column, PAPERS_METHOD.withAdjustment(false)).converged())
        .isEqualTo(unadjusted);
  }

  @ParameterizedTest
  @ValueSource(doubles = {28, 29, 29.5, 29.99, 30.01, 30.5, 31, 32})
  void exampleDIsNoAccidentOfItsPressure(double atm) {
    ColumnResult result = ColumnSolver.solve(Examples.poling('D', atm), PAPERS_METHOD);
    assertThat(result.failure()).isEmpty();
    assertThat(result.iterations()).isLessThanOrEqualTo(12);
  }

  @Test
  void adjustmentsAreCountedAndCanBeSwitchedOff() {
    ColumnResult on = ColumnSolver.solve(Examples.poling('C'), PAPERS_ESTIMATE);
    assertThat(on.adjustments())
        .extracting(Adjustment::iteration)
        .contains(0)
        .doesNotContain(on.iterations());
    assertThat(on.adjustments()).allSatisfy(each -> assertThat(each.stage()).isBetween(1, 16));
    ColumnResult off =
        ColumnSolver.solve(Examples.poling('C'), PAPERS_ESTIMATE.withAdjustment(false));
    assertThat(off.adjustments()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"C, 60, 291.3062", "C, 68, 295.5903", "D, 55, 303.5720", "D, 59, 309.2434"})
  void solvesWhereThePapersLimitsRejectTheTrueRoots(char example, double atm, double bottom) {
    Column column = Examples.poling(example, atm);
    ColumnResult result = ColumnSolver.solve(column);
    Stage last = result.stage(16);
    assertThat(result.failure()).isEmpty();
    assertThat(last.temperature()).isCloseTo(bottom, within(1e-3));
    assertThat(
            column
                .fluid()
                .phase(last.temperature(), last.pressure(), last.x().toArray(), Root.LIQUID)
                .diagnose(CompressibilityLimits.POLING)
                .byCompressibility())
        .isNotEqualTo(RootClass.LIQUID);
  }

  @Test
  void theRouteAndAWarningTellOfANearCriticalColumn() {
    ColumnResult result = ColumnSolver.solve(Examples.poling('C', 68));
    assertThat(result.route()).extracting(Attempt::method).endsWith(Method.PRESSURE_CONTINUATION);
    assertThat(result.route().stream().mapToInt(Attempt::iterations).sum())
        .isEqualTo(result.iterations());
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("near-critical on stage 16");
    assertThat(result.stage(16).criticalDistance())
        .isBetween(0.01, ColumnSolver.solve(Examples.poling('C')).stage(16).criticalDistance() / 4);
  }

  @Test
  void withoutContinuationAStalledSolveSaysSo() {
    SolverOptions direct = SolverOptions.defaults().withContinuation(false);
    ColumnResult result = ColumnSolver.solve(Examples.poling('C', 68), direct);
    assertThat(result.failure().orElseThrow().message()).contains("switch continuation on");
  }

  @Test
  void aLooseToleranceIsNeverSilent() {
    SolverOptions loose = PAPERS_ESTIMATE.withTolerance(1e-3);
    assertThat(ColumnSolver.solve(Examples.poling('A'), loose).warnings())
        .singleElement()
        .asString()
        .contains("tolerance of 0.001");
  }
}
