package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.column.Column.BOTTOMS;
import static org.downcomer.column.Column.DISTILLATE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.downcomer.column.check.FlowsheetCheck;
import org.downcomer.column.check.Imbalance;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FlowsheetTest {
  private static final List<Spec> FIRST = List.of(Spec.refluxRatio(3), Spec.distillateRate(30));
  private static final List<Spec> SECOND = List.of(Spec.refluxRatio(2), Spec.distillateRate(29));

  private static FlowsheetResult solved(Flowsheet flowsheet) {
    FlowsheetResult result = ColumnSolver.solve(flowsheet);
    assertThat(result.failure()).isEmpty();
    return result;
  }

  private static double[] temperatures(ColumnResult result) {
    return result.stages().stream().mapToDouble(ColumnResult.Stage::temperature).toArray();
  }

  @Test
  void aTrainGivesWhatItsColumnsGiveOneByOne() {
    Flowsheet train = LinkedExamples.train(FIRST, SECOND);
    assertThat(train.blocks()).containsExactly(List.of("first"), List.of("second"));
    FlowsheetResult together = solved(train);
    ColumnResult first = ColumnSolver.solve(train.column("first"));
    ColumnResult.Product bottoms = first.product(BOTTOMS);
    Column.Builder second = train.column("second").toBuilder().part(false);
    assertThat(temperatures(together.column("first"))).containsExactly(temperatures(first));
    assertThat(temperatures(together.column("second")))
        .containsExactly(
            temperatures(ColumnSolver.solve(second.feeds(List.of(Feed.of(7, bottoms))).build())));
    // As a user would retype it: boiling, at the first column's pressure.
    Feed retyped =
        Feed.atVaporFraction(7, Feed.of(7, bottoms).flows(), 0).atPressure(bottoms.pressure());
    assertThat(temperatures(together.column("second")))
        .containsExactly(
            temperatures(ColumnSolver.solve(second.feeds(List.of(retyped)).build())), within(1e-5));
  }

  @Test
  void aSpecDownstreamMayFixAColumnUpstream() {
    FlowsheetResult plain = solved(LinkedExamples.train(FIRST, SECOND));
    Spec kind = Spec.fraction(DISTILLATE, 0.5, "C3");
    Flowsheet moved =
        LinkedExamples.train(
            FIRST.subList(0, 1),
            List.of(SECOND.get(0), SECOND.get(1), kind.withValue(plain.valueOf("second", kind))));
    assertThat(moved.blocks()).hasSize(1);
    assertThat(solved(moved).product("first", DISTILLATE).flow()).isCloseTo(30, within(1e-5));
  }

  /**
   * The bottoms has that much butane with the pentane alone, and also with the propane that a small
   * distillate leaves.
   */
  @Test
  void anotherSolutionUpstreamIsTriedForAColumnThatFails() {
    List<Spec> twoRoots = List.of(Spec.refluxRatio(4), Spec.fraction(BOTTOMS, 0.36, "nC4"));

    Flowsheet large =
        LinkedExamples.train(twoRoots, List.of(Spec.refluxRatio(3), Spec.bottomsRate(70)));
    assertThat(solved(large).product("first", BOTTOMS).flow()).isGreaterThan(70);
    Flowsheet small =
        LinkedExamples.train(
            twoRoots, List.of(Spec.refluxRatio(3), Spec.fraction(DISTILLATE, 0.9, "nC4")));
    assertThat(solved(small).product("first", BOTTOMS).flow()).isLessThan(70);
  }

  @Test
  void aDecanterHoldsWhatTheFlashGives() {
    FlowsheetResult result = solved(LinkedExamples.butanol(320));
    double[] fed = new double[2];
    result
        .feeds("drum")
        .forEach(feed -> Vectors.addScaled(fed, feed.flow(), feed.composition().toArray()));
    FlashPhase light =
        Flash.of(result.flowsheet().fluid()).tp(320, LinkedExamples.ATM, fed).phases().get(0);
    assertThat(result.product("drum", Decanter.LIGHT).composition().toArray())
        .containsExactly(light.composition(), within(1e-7));
    assertThat(result.product("drum", Decanter.LIGHT).flow())
        .isCloseTo(light.fraction() * Vectors.sum(fed), within(1e-4));
    assertThat(
            result.product("organic", BOTTOMS).flow() + result.product("aqueous", BOTTOMS).flow())
        .isCloseTo(100, within(1e-8));
    assertThat(result.cooling()).isEqualTo(result.decanter("drum").duty());
  }

  @Test
  void aMakeupReplacesWhatTheProductsTake() {
    FlowsheetResult result = solved(LinkedExamples.solventLoop(0));
    double lost =
        Stream.of("extractive", "recovery")
            .map(unit -> result.product(unit, DISTILLATE))
            .mapToDouble(product -> product.flow() * product.composition().get("water"))
            .sum();
    assertThat(result.feeds("extractive").get(1).flow()).isCloseTo(lost, within(1e-9));
    assertThat(result.feeds("extractive").get(0).temperature()).isEqualTo(320);
    assertThat(result.exchangerDuty("extractive", 0))
        .isCloseTo(
            -200 * 75.5 * (result.product("recovery", BOTTOMS).temperature() - 320),
            withinPercentage(4));
  }

  /** A boot and its stripper are a loop through a heavy-liquid draw. */
  @Test
  void aHeavyLiquidDrawCanFeedALoop() {
    Fluid fluid = LinkedExamples.butanol(320).fluid();
    Flowsheet flowsheet =
        Flowsheet.builder(fluid)
            .column(
                "main",
                Column.builder(fluid, 10)
                    .pressure(LinkedExamples.ATM)
                    .subcooledTo(330)
                    .feed(Feed.atVaporFraction(3, new double[] {40, 60}, 0))
                    .feed(Feed.from(1, "water", DISTILLATE))
                    .sideDraw(SideDraw.heavyLiquid("boot", 1))
                    .spec(Spec.refluxRatio(20))
                    .spec(Spec.boilupRatio(2)))
            .column(
                "water",
                LinkedExamples.stripper(fluid, 6)
                    .feed(Feed.from(1, "main", "boot"))
                    .spec(Spec.boilupRatio(0.25)))
            .build();
    FlowsheetResult result = solved(flowsheet);
    assertThat(result.product("water", BOTTOMS).composition().get("water")).isGreaterThan(0.9999);
    assertThat(result.product("water", BOTTOMS).flow()).isBetween(30.0, 40.0);
  }

  @ParameterizedTest
  @CsvSource({"15e5, false", "1e5, true"})
  void sharedHeatIsCountedOnceAndMayNotFlowUphill(double pressure, boolean uphill) {
    Fluid fluid = Fluid.of(Eos.PR, "benzene", "toluene");
    Flowsheet pair =
        Flowsheet.builder(fluid)
            .column(
                "low",
                Column.builder(fluid, 20)
                    .pressure(1e5)
                    .feed(Feed.atVaporFraction(12, new double[] {50, 50}, 0))
                    .spec(Spec.reboilerDutyFrom("high"))
                    .spec(Spec.distillateRate(22)))
            .column(
                "high",
                Column.builder(fluid, 20)
                    .pressure(pressure)
                    .feed(Feed.from(12, "low", BOTTOMS))
                    .spec(Spec.refluxRatio(3))
                    .spec(Spec.bottomsRate(51)))
            .build();
    FlowsheetResult result = solved(pair);
    assertThat(result.column("low").stage(20).duty())
        .isCloseTo(-result.column("high").stage(1).duty(), withinPercentage(1e-5));
    assertThat(result.heating())
        .isCloseTo(result.column("high").stage(20).duty(), withinPercentage(1e-5));
    assertThat(
            result.warnings().stream()
                .anyMatch(warning -> warning.startsWith("low: the heat would flow uphill")))
        .isEqualTo(uphill);
  }

  static List<Flowsheet> flowsheets() {
    return List.of(
        LinkedExamples.train(FIRST, SECOND),
        LinkedExamples.butanol(320),
        LinkedExamples.solventLoop(0));
  }

  @ParameterizedTest(name = "flowsheet {index}")
  @MethodSource("flowsheets")
  void aWarmStartFromItsOwnResultNeedsAStepAtMost(Flowsheet flowsheet) {
    FlowsheetResult again =
        ColumnSolver.solve(
            flowsheet, SolverOptions.defaults().withStart(solved(flowsheet).profile()));
    assertThat(again.converged()).isTrue();
    assertThat(again.route())
        .allMatch(
            attempt ->
                attempt.method() == ColumnResult.Method.WARM_START && attempt.iterations() <= 1);
  }

  @ParameterizedTest(name = "flowsheet {index}")
  @MethodSource("flowsheets")
  void sensitivitiesMatchDifferencesInEveryUnit(Flowsheet flowsheet) {
    FlowsheetResult result = solved(flowsheet);
    SolverOptions warm = SolverOptions.defaults().withTolerance(1e-12).withStart(result.profile());
    assertThat(result.sensitivities())
        .hasSize(
            flowsheet.columns().values().stream().mapToInt(column -> column.specs().size()).sum());
    for (FlowsheetResult.Slopes slopes : result.sensitivities()) {
      double step = 1e-5 * slopes.spec().value();
      FlowsheetResult up = ColumnSolver.solve(moved(flowsheet, slopes, step), warm);
      FlowsheetResult down = ColumnSolver.solve(moved(flowsheet, slopes, -step), warm);
      for (String unit : flowsheet.units()) {
        String name = flowsheet.products(unit).get(1);
        String component = flowsheet.fluid().components().get(1).name();
        assertThat(2 * step * slopes.units().get(unit).productFlow(name))
            .isCloseTo(
                up.product(unit, name).flow() - down.product(unit, name).flow(), within(1e-8));
        assertThat(2 * step * slopes.units().get(unit).moleFraction(name, component))
            .isCloseTo(
                up.product(unit, name).composition().get(component)
                    - down.product(unit, name).composition().get(component),
                within(1e-10));
      }
    }
  }

  private static Flowsheet moved(Flowsheet flowsheet, FlowsheetResult.Slopes slopes, double step) {
    Column column = flowsheet.column(slopes.column());
    return flowsheet.toBuilder()
        .column(
            slopes.column(),
            column.toBuilder()
                .specs(
                    column.specs().stream()
                        .map(
                            spec ->
                                spec.equals(slopes.spec())
                                    ? spec.withValue(spec.value() + step)
                                    : spec)
                        .toList()))
        .build();
  }

  @Test
  void theFinalCheckRefusesUnitsThatDoNotFitTogether() {
    FlowsheetResult one = solved(LinkedExamples.butanol(320));
    FlowsheetResult other = solved(LinkedExamples.butanol(330));
    assertThat(new FlowsheetCheck(one).refusal(1e-8)).isEmpty();
    Map<String, ColumnResult> mixed =
        Map.of("aqueous", one.column("organic"), "organic", one.column("organic"));
    assertThat(errors(one, mixed, one.decanters()))
        .contains(
            ColumnResult.Equation.LINK,
            ColumnResult.Equation.FLOWSHEET_COMPONENT_BALANCE,
            ColumnResult.Equation.FLOWSHEET_ENERGY_BALANCE);
    assertThat(errors(one, other.columns(), other.decanters()))
        .contains(ColumnResult.Equation.SPEC, ColumnResult.Equation.EQUILIBRIUM);
    FlowsheetResult.DecanterState drum = one.decanter("drum");
    assertThat(
            errors(
                one,
                one.columns(),
                Map.of(
                    "drum",
                    new FlowsheetResults.DecanterValues(
                        drum.feeds().stream().map(feed -> drum.feeds().get(0)).toList(),
                        drum.products(),
                        drum.duty()))))
        .contains(
            ColumnResult.Equation.STAGE_COMPONENT_BALANCE,
            ColumnResult.Equation.STAGE_ENERGY_BALANCE);
  }

  private static List<ColumnResult.Equation> errors(
      FlowsheetResult like,
      Map<String, ColumnResult> columns,
      Map<String, FlowsheetResult.DecanterState> decanters) {
    FlowsheetCheck check =
        new FlowsheetCheck(
            new FlowsheetResults.Whole(
                like.flowsheet(),
                Optional.empty(),
                List.of(),
                columns,
                decanters,
                0,
                List.of(),
                List.of()));
    assertThat(check.refusal(1e-8)).isPresent();
    return check.residuals().stream()
        .filter(imbalance -> imbalance.error() > 1e-7)
        .map(Imbalance::equation)
        .toList();
  }

  @Test
  void aDecanterThatWouldBoilIsRefused() {
    assertThat(ColumnSolver.solve(LinkedExamples.butanol(372)).failure().orElseThrow().message())
        .contains("would boil");
  }

  @Test
  void aPartCannotBeSolvedAlone() {
    assertThatThrownBy(() -> ColumnSolver.solve(LinkedExamples.butanol(320).column("organic")))
        .isInstanceOf(InvalidColumnException.class)
        .hasMessageContaining("needs a flowsheet");
  }

  @Test
  void tenColumnsInALoopAreOneSystem() {
    Flowsheet ring =
        LinkedExamples.ring(
            Examples.depropanizer(10, Spec.refluxRatio(3), Spec.distillateToFeed(0.3)).build(), 10);
    assertThat(ring.blocks()).hasSize(1);
    FlowsheetResult result = solved(ring);
    assertThat(temperatures(result.column("column 7")))
        .containsExactly(temperatures(result.column("column 2")), within(1e-6));
  }
}
