package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.column.Column.BOTTOMS;
import static org.downcomer.column.Column.DISTILLATE;
import static org.downcomer.column.Examples.depropanizer;
import static org.downcomer.column.Spec.bottomsRate;
import static org.downcomer.column.Spec.distillateRate;
import static org.downcomer.column.Spec.fraction;
import static org.downcomer.column.Spec.recovery;
import static org.downcomer.column.Spec.refluxRatio;

import java.util.List;
import java.util.function.DoubleFunction;
import org.downcomer.column.Failure.Cause;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns without a solution. Each figure is proved by solving on either side of it. */
class DiagnosisTest {
  private static Failure failure(Column.Builder column, Cause cause) {
    Failure failure = ColumnSolver.solve(column.build()).failure().orElseThrow();
    assertThat(failure.cause()).as(failure.message()).isEqualTo(cause);
    return failure;
  }

  private static double figure(Column.Builder column, Cause cause) {
    return failure(column, cause).figure().orElseThrow();
  }

  private static void assertLimit(
      DoubleFunction<Column.Builder> column, double works, double fails) {
    assertThat(ColumnSolver.solve(column.apply(works).build()).failure()).isEmpty();
    assertThat(ColumnSolver.solve(column.apply(fails).build()).failure()).isPresent();
  }

  @Test
  void productsThatExceedTheFeed() {
    Cause cause = Cause.PRODUCTS_EXCEED_FEED;
    assertThat(figure(depropanizer(20, refluxRatio(2), distillateRate(120)), cause)).isEqualTo(100);
    SideDraw draw = SideDraw.of("side", 5, PhaseKind.LIQUID, 70, Basis.MOLE);
    assertThat(
            failure(depropanizer(20, refluxRatio(2), distillateRate(40)).sideDraw(draw), cause)
                .message())
        .contains("110 mol/s of distillate and side", "only 100 mol/s");
    assertThat(figure(depropanizer(20, refluxRatio(2), bottomsRate(6).byMass()), cause))
        .isCloseTo(5.602, within(1e-3));
    assertThat(figure(depropanizer(20, refluxRatio(2), Spec.refluxRate(300)), cause))
        .isEqualTo(100);
  }

  @Test
  void specsThatRepeatEachOther() {
    Cause cause = Cause.REPEATED_SPECS;
    assertThat(figure(depropanizer(20, distillateRate(40), bottomsRate(60)), cause)).isEqualTo(60);
    assertThat(figure(depropanizer(20, refluxRatio(2), refluxRatio(2)), cause)).isEqualTo(2);
    assertThat(figure(depropanizer(20, distillateRate(40), Spec.distillateToFeed(0.4)), cause))
        .isCloseTo(0.4, within(1e-12));
    assertThat(
            figure(
                depropanizer(
                    20, recovery(DISTILLATE, 0.9, "C3"), recovery(BOTTOMS, 0.1, "propane")),
                cause))
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void specsThatContradictEachOther() {
    Cause cause = Cause.CONTRADICTORY_SPECS;
    assertThat(figure(depropanizer(20, distillateRate(40), bottomsRate(50)), cause)).isEqualTo(60);
    assertThat(
            figure(depropanizer(20, distillateRate(50), fraction(DISTILLATE, 0.95, "C3")), cause))
        .isCloseTo(0.8, within(1e-12));
    assertThat(
            figure(
                depropanizer(20, fraction(DISTILLATE, 0.9, "C3"), fraction(BOTTOMS, 0.5, "C3")),
                cause))
        .isCloseTo(0.4, within(1e-12));
    assertThat(
            figure(
                depropanizer(20, fraction(DISTILLATE, 0.9, "C3"), fraction(DISTILLATE, 0.2, "nC4")),
                cause))
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void aTemperatureThatABinarysPurityAlreadyFixes() {
    Column.Builder binary =
        depropanizer(20, fraction(DISTILLATE, 0.95, "C3"), refluxRatio(3))
            .feeds(List.of(Feed.atVaporFraction(10, new double[] {40, 60, 0}, 0)));
    double bubblePoint = ColumnSolver.solve(binary.build()).stage(1).temperature();
    binary.specs(List.of(Spec.temperature(1, bubblePoint + 5), fraction(DISTILLATE, 0.95, "C3")));
    assertThat(figure(binary, Cause.CONTRADICTORY_SPECS)).isCloseTo(bubblePoint, within(1e-5));
    binary.specs(List.of(fraction(DISTILLATE, 0.05, "nC4"), Spec.temperature(1, bubblePoint)));
    assertThat(figure(binary, Cause.REPEATED_SPECS)).isCloseTo(bubblePoint, within(1e-5));
  }

  @Test
  void aPurityBeyondTheStagesAtTotalReflux() {
    DoubleFunction<Column.Builder> column =
        impurity -> depropanizer(8, distillateRate(40), fraction(DISTILLATE, impurity, "nC4"));
    double best = figure(column.apply(1e-4), Cause.TOO_FEW_STAGES);
    ColumnResult endless =
        ColumnSolver.solve(depropanizer(8, distillateRate(40), refluxRatio(1e5)).build());
    assertThat(best)
        .isCloseTo(endless.product(DISTILLATE).composition().get("nC4"), withinPercentage(0.1));
    assertLimit(column, 1.02 * best, 0.98 * best);
  }

  @Test
  void twoPuritiesBeyondTheStages() {
    DoubleFunction<Column.Builder> column =
        impurity ->
            depropanizer(10, fraction(BOTTOMS, 0.02, "C3"), fraction(DISTILLATE, impurity, "nC4"));
    double best = figure(column.apply(1e-5), Cause.TOO_FEW_STAGES);
    assertLimit(column, 1.02 * best, 0.98 * best);
  }

  @Test
  void aPurityThatNoRefluxReaches() {
    Spec purity = fraction(DISTILLATE, 1e-7, "nC4");
    double best = figure(depropanizer(8, refluxRatio(2), purity), Cause.TOO_FEW_STAGES);
    assertLimit(
        value -> depropanizer(8, Spec.refluxRate(1e6), purity.withValue(value)),
        1.05 * best,
        0.95 * best);
  }

  @Test
  void refluxTooLowForThePurity() {
    DoubleFunction<Column.Builder> column =
        ratio -> depropanizer(24, refluxRatio(ratio), fraction(DISTILLATE, 0.995, "C3"));
    double needed = figure(column.apply(0.6), Cause.REFLUX_TOO_LOW);
    assertLimit(column, 1.02 * needed, 0.98 * needed);
  }

  @Test
  void aSideDrawThatDriesItsStage() {
    DoubleFunction<Column.Builder> column =
        flow ->
            depropanizer(20, refluxRatio(1), distillateRate(20))
                .sideDraw(SideDraw.of("side", 4, PhaseKind.LIQUID, flow, Basis.MOLE));
    Failure failure = failure(column.apply(22), Cause.DRY_STAGE);
    assertThat(failure.stage().orElseThrow()).isBetween(4, 9);
    assertThat(failure.message())
        .contains("stage " + failure.stage().orElseThrow() + " dries up: no liquid");
  }

  @Test
  void aVaporFeedThatLeavesNothingToBoilUp() {
    DoubleFunction<Column.Builder> column =
        top ->
            depropanizer(20, refluxRatio(1), distillateRate(top))
                .feeds(List.of(Feed.atVaporFraction(10, new double[] {40, 35, 25}, 1)));
    Failure failure = failure(column.apply(40), Cause.DRY_STAGE);
    double nearest = failure.figure().orElseThrow();
    assertThat(failure.stage().orElseThrow()).isGreaterThan(10);
    assertThat(failure.message()).contains("no vapor rises", "distillate rate");
    assertLimit(column, 1.005 * nearest, 0.995 * nearest);
  }

  @Test
  void aHeaterThatBoilsAnAbsorberDry() {
    DoubleFunction<Column.Builder> column =
        duty ->
            Column.builder(Fluid.of(Eos.PR, "C1", "C3", "nC8"), 6)
                .condenser(Condenser.NONE)
                .reboiler(Reboiler.NONE)
                .pressure(10e5)
                .feed(Feed.atTemperature(1, new double[] {0, 0, 10}, 300))
                .feed(Feed.atTemperature(6, new double[] {90, 10, 0}, 300))
                .heater(3, duty);
    Failure failure = failure(column.apply(5e6), Cause.DRY_STAGE);
    assertThat(failure.stage().orElseThrow()).isGreaterThanOrEqualTo(3);
    assertLimit(
        column, 0.99 * failure.figure().orElseThrow(), 1.01 * failure.figure().orElseThrow());
  }

  @Test
  void aTotalCondenserCannotCondenseHydrogen() {
    Column partial = Examples.poling('D');
    Failure failure =
        failure(partial.toBuilder().condenser(Condenser.TOTAL), Cause.CANNOT_CONDENSE);
    assertThat(failure.figure().orElseThrow()).isCloseTo(17.7 / 47.5, within(1e-6));
    assertThat(failure.message()).contains("(H2)", "a partial condenser works, at 172.28 K");
  }

  @ParameterizedTest
  @CsvSource({"C, 75, 68.9", "C, 300, 68.9", "D, 70, 59.8"})
  void aPressureAboveTheCriticalRegion(char example, double atm, double knownToSolve) {
    double highest = figure(Examples.poling(example, atm).toBuilder(), Cause.ABOVE_CRITICAL);
    assertThat(highest / Examples.ATM).isBetween(knownToSolve - 0.1, knownToSolve + 3);
    assertLimit(
        p -> Examples.poling(example).toBuilder().pressure(p), 0.995 * highest, 1.01 * highest);
  }

  @Test
  void aboveTheCriticalRegionTheLastProfileIsTheHighestThatSolved() {
    ColumnResult result = ColumnSolver.solve(Examples.poling('C', 90));
    double highest = result.failure().orElseThrow().figure().orElseThrow();
    assertThat(result.stage(1).pressure()).isEqualTo(highest);
    assertThat(result.feeds().get(0).pressure()).isEqualTo(highest);
    assertThat(result.residuals().get(0).subject()).isEqualTo("pressure");
    assertThat(result.residuals().get(1).error()).isLessThan(1e-7);
  }

  @Test
  void aTemperatureBeyondTheHeaviestComponent() {
    Spec hot = Spec.temperature(20, 450);
    double nearest = figure(depropanizer(20, refluxRatio(2), hot), Cause.SPEC_OUT_OF_REACH);
    assertLimit(
        t -> depropanizer(20, refluxRatio(2), hot.withValue(t)), nearest - 0.05, nearest + 0.05);
  }

  @Test
  void twoSpecsThatAreEachOutOfReachGetNoCauseThatNoColumnShows() {
    Column.Builder column = depropanizer(20, Spec.temperature(1, 200), Spec.temperature(20, 500));
    assertThat(failure(column, Cause.NOT_CONVERGED).message())
        .contains(
            "no solution was found",
            "a temperature of stage 1 of 3",
            "a temperature of stage 20 of");
  }

  @Test
  void aPumparoundTooSmallForItsDuty() {
    Pumparound loop = Pumparound.withDuty(6, 3, 0.5, Basis.MOLE, -2e5);
    Column.Builder column = depropanizer(20, refluxRatio(2), distillateRate(38)).pumparound(loop);
    assertThat(failure(column, Cause.CHECK_FAILED).message())
        .contains("pumparound 1 cannot carry its duty");
  }

  @Test
  void aFeedWithNoSuchStateIsNamed() {
    Feed supercritical = Feed.atVaporFraction(5, new double[] {40, 35, 25}, 0.5).atPressure(90e5);
    Column.Builder column =
        depropanizer(20, refluxRatio(2), distillateRate(40)).feed(supercritical);
    assertThat(failure(column, Cause.FEED_STATE).message())
        .contains("feed 2 (stage 5)", "cricondenbar");
  }

  @Test
  void aFailedResultShowsItsLastProfileAndItsLargestResidual() {
    Spec purity = fraction(DISTILLATE, 1e-4, "nC4");
    ColumnResult result = ColumnSolver.solve(depropanizer(8, distillateRate(40), purity).build());
    assertThat(result.stages()).hasSize(8);
    assertThat(result.residuals().get(0).equation()).isEqualTo(ColumnResult.Equation.SPEC);
    assertThat(result.residuals().get(0).subject()).isEqualTo(purity.toString());
    assertThat(result.failure().orElseThrow().message((measure, value) -> "<" + measure + ">"))
        .contains("where the limit is <NUMBER>");
  }

  @Test
  void theIterationLimitIsKept() {
    SolverOptions brief = SolverOptions.defaults().withMaxIterations(4);
    ColumnResult result = ColumnSolver.solve(Examples.poling('C', 68), brief);
    assertThat(result.iterations()).isEqualTo(4);
    assertThat(result.failure().orElseThrow().message()).contains("raise the iteration limit");
  }
}
