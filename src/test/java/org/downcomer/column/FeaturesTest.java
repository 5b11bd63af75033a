package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.downcomer.column.Column.BOTTOMS;
import static org.downcomer.column.Column.DISTILLATE;
import static org.downcomer.column.Examples.depropanizer;

import java.util.List;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.InvalidColumnException.Fault;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.junit.jupiter.api.Test;

/** Each feature against an equivalent column without it, or against a flash. */
class FeaturesTest {
  private static final Spec REFLUX = Spec.refluxRatio(2);
  private static final Spec TOP = Spec.distillateRate(38);
  private static final double[] FEED = {40, 35, 25};

  private static ColumnResult solve(Column.Builder column) {
    ColumnResult result = ColumnSolver.solve(column.build());
    assertThat(result.failure()).isEmpty();
    return result;
  }

  private static void assertSameProfile(ColumnResult one, ColumnResult other) {
    for (int j = 1; j <= one.stages().size(); j++) {
      assertThat(one.stage(j).temperature()).isCloseTo(other.stage(j).temperature(), within(1e-4));
    }
  }

  @Test
  void oneStageIsAFlash() {
    Fluid fluid = Fluid.of(Eos.SRK, "C3", "nC4", "nC5");
    ColumnResult result =
        solve(
            Column.builder(fluid, 1)
                .condenser(Condenser.NONE)
                .reboiler(Reboiler.NONE)
                .pressure(5e5)
                .feed(Feed.atTemperature(1, FEED, 350).atPressure(30e5)));
    Flash flash = Flash.of(fluid);
    FlashResult expected = flash.ph(5e5, flash.tp(350, 30e5, FEED).enthalpy(), FEED);
    assertThat(result.stage(1).temperature()).isCloseTo(expected.temperature(), within(1e-6));
    assertThat(result.product(DISTILLATE).flow())
        .isCloseTo(100 * expected.vaporFraction(), within(1e-6));
  }

  @Test
  void aFeedAboveItsStageIsTwoFeeds() {
    Column plain = depropanizer(16, REFLUX, TOP).build();
    FlashResult split = Flash.of(plain.fluid()).firstAtPressure(15e5, 0.4, FEED);
    double[] vapor = split.phases().get(0).composition();
    double[] liquid = split.phases().get(1).composition();
    for (int i = 0; i < FEED.length; i++) {
      vapor[i] *= 40;
      liquid[i] *= 60;
    }
    assertSameProfile(
        solve(plain.toBuilder().feeds(List.of(Feed.atVaporFraction(8, FEED, 0.4).aboveStage()))),
        solve(
            plain.toBuilder()
                .feeds(
                    List.of(
                        Feed.atVaporFraction(7, vapor, 1), Feed.atVaporFraction(8, liquid, 0)))));
  }

  @Test
  void aPumparoundIsADrawAndACooledFeed() {
    ColumnResult looped =
        solve(
            depropanizer(16, REFLUX, TOP)
                .pumparound(Pumparound.withReturnTemperature(6, 3, 25, Basis.MOLE, 300)));
    double[] returned = looped.stage(6).x().toArray();
    for (int i = 0; i < returned.length; i++) {
      returned[i] *= 25;
    }
    assertSameProfile(
        looped,
        solve(
            depropanizer(16, REFLUX, TOP)
                .sideDraw(SideDraw.of("out", 6, PhaseKind.LIQUID, 25, Basis.MOLE))
                .feed(Feed.atTemperature(3, returned, 300))));
    double duty = looped.pumparounds().get(0).duty();
    ColumnResult byDuty =
        solve(
            depropanizer(16, REFLUX, TOP)
                .pumparound(Pumparound.withDuty(6, 3, 25, Basis.MOLE, duty)));
    assertThat(duty).isNegative();
    assertThat(byDuty.pumparounds().get(0).returnTemperature()).isCloseTo(300, within(1e-5));
  }

  @Test
  void aPumparoundThatWouldBoilIsNotCalledConverged() {
    Column boiling =
        depropanizer(16, REFLUX, TOP)
            .pumparound(Pumparound.withReturnTemperature(12, 13, 5, Basis.MOLE, 385))
            .build();
    assertThat(ColumnSolver.solve(boiling).failure().orElseThrow().message())
        .contains("come back as one liquid");
  }

  @Test
  void subcooledRefluxIsACoolerOnTheSecondStage() {
    ColumnResult cooled = solve(depropanizer(16, REFLUX, TOP).subcooling(15));
    Fluid fluid = cooled.column().fluid();
    double t = cooled.stage(1).temperature();
    double[] x = cooled.stage(1).x().toArray();
    double removed =
        fluid.phase(t, 15e5, x, Root.LIQUID).enthalpy()
            - fluid.phase(t + 15, 15e5, x, Root.LIQUID).enthalpy();
    ColumnResult heater = solve(depropanizer(16, REFLUX, TOP).heater(2, 76 * removed));
    assertThat(t).isCloseTo(heater.stage(1).temperature() - 15, within(1e-5));
    assertThat(cooled.stage(16).duty()).isCloseTo(heater.stage(16).duty(), withinPercentage(1e-5));
  }

  @Test
  void aMixedCondenserIsAPartialOneWithADraw() {
    ColumnResult mixed =
        solve(
            depropanizer(16, REFLUX, Spec.distillateRate(30), Spec.distillateVaporFraction(0.25))
                .condenser(Condenser.MIXED));
    assertThat(mixed.product(Column.VAPOR_DISTILLATE).flow()).isCloseTo(10, within(1e-6));
    assertSameProfile(
        mixed,
        solve(
            depropanizer(16, Spec.refluxRate(80), Spec.distillateRate(10))
                .condenser(Condenser.PARTIAL)
                .sideDraw(SideDraw.of("liquid", 1, PhaseKind.LIQUID, 30, Basis.MOLE))));
  }

  @Test
  void aFreeDrawFindsTheFlowThatMeetsItsSpec() {
    ColumnResult fixed =
        solve(
            depropanizer(24, Spec.refluxRatio(4), TOP)
                .sideDraw(SideDraw.of("side", 19, PhaseKind.VAPOR, 20, Basis.MOLE)));
    Spec purity = Spec.fraction(BOTTOMS, fixed.product(BOTTOMS).composition().get("nC5"), "nC5");
    ColumnResult free =
        solve(
            depropanizer(24, Spec.refluxRatio(4), TOP, purity)
                .sideDraw(SideDraw.free("side", 19, PhaseKind.VAPOR)));
    assertThat(free.product("side").flow()).isCloseTo(20, within(1e-4));
  }

  @Test
  void eachSectionKeepsItsOwnEfficiency() {
    ColumnResult result =
        solve(depropanizer(16, REFLUX, TOP).murphree(1, 7, 0.9).murphree(8, 16, 0.5));
    Fluid fluid = result.column().fluid();
    for (int j : new int[] {4, 12}) {
      ColumnResult.Stage stage = result.stage(j);
      double lnK =
          fluid.phase(stage.temperature(), 15e5, stage.x().toArray(), Root.LIQUID).lnPhi(0)
              - fluid.phase(stage.temperature(), 15e5, stage.y().toArray(), Root.VAPOR).lnPhi(0);
      double below = result.stage(j + 1).y().get(0);
      assertThat((stage.y().get(0) - below) / (Math.exp(lnK) * stage.x().get(0) - below))
          .isCloseTo(j < 8 ? 0.9 : 0.5, within(1e-6));
    }
  }

  @Test
  void specsByMassOnAGroupAndOnARatio() {
    ColumnResult result =
        solve(
            depropanizer(
                20,
                Spec.fraction(DISTILLATE, 0.02, "nC4", "nC5").byMass(),
                Spec.componentRatio(BOTTOMS, 0.03, List.of("C3"), List.of("nC4"))));
    double[] top = result.product(DISTILLATE).composition().toArray();
    double heavy = 58.1222 * top[1] + 72.14878 * top[2];
    assertThat(heavy / (heavy + 44.09562 * top[0])).isCloseTo(0.02, within(1e-7));
    Composition bottoms = result.product(BOTTOMS).composition();
    assertThat(bottoms.get("propane") / bottoms.get("butane")).isCloseTo(0.03, within(1e-8));
  }

  @Test
  void aComponentWithoutFeedAndADrawWithoutFlowAreZero() {
    ColumnResult result =
        solve(
            Examples.poling('C').toBuilder()
                .sideDraw(SideDraw.of("shut", 8, PhaseKind.LIQUID, 0, Basis.MOLE)));
    assertThat(result.stages()).allSatisfy(stage -> assertThat(stage.y().get("H2")).isZero());
    assertThat(result.products())
        .extracting(Product::name)
        .containsExactly(DISTILLATE, BOTTOMS, "shut");
    assertThat(result.product("shut").flow()).isZero();
  }

  @Test
  void aPureComponentBoilsAtItsVaporPressure() {
    ColumnResult result =
        solve(
            depropanizer(6, REFLUX, TOP)
                .feeds(List.of(Feed.atVaporFraction(3, new double[] {100, 0, 0}, 0.2))));
    assertThat(result.stage(6).temperature())
        .isCloseTo(result.feeds().get(0).temperature(), within(1e-6));
  }

  @Test
  void aThousandStagesKeepTracesOverAHundredDecades() {
    ColumnResult result = solve(depropanizer(1000, Spec.refluxRatio(4), TOP));
    assertThat(result.product(DISTILLATE).composition().get("nC4")).isStrictlyBetween(0.0, 1e-100);
  }

  @Test
  void aCutExactlyBetweenTwoComponentsLeavesBothProductsPure() {
    ColumnResult result = solve(depropanizer(500, Spec.refluxRatio(4), Spec.distillateRate(40)));
    assertThat(result.product(DISTILLATE).composition().get("nC4")).isLessThan(1e-8);
    assertThat(result.product(BOTTOMS).composition().get("C3")).isLessThan(1e-8);
    assertThat(result.warnings()).singleElement().asString().contains("do not fix where");
  }

  @Test
  void warnsOfALiquidThatWouldSplit() {
    ColumnResult wet =
        solve(
            Column.builder(Fluid.of(Eos.PR, "nC5", "water", "nC8").withOneLiquid(), 8)
                .condenser(Condenser.PARTIAL)
                .pressure(3e5)
                .feed(Feed.atVaporFraction(4, new double[] {45, 10, 45}, 1))
                .specs(List.of(Spec.refluxRatio(3), Spec.distillateRate(52))));
    assertThat(wet.warnings()).singleElement().asString().contains("would split into two liquids");
  }

  @Test
  void warnsOfACondenserThatNitrogenMakesCryogenic() {
    ColumnResult result =
        solve(
            Column.builder(Fluid.of(Eos.SRK, "N2", "C3", "nC4"), 12)
                .pressure(15e5)
                .feed(Feed.atTemperature(6, new double[] {3, 37, 60}, 320))
                .specs(List.of(REFLUX, TOP)));
    assertThat(result.stage(1).temperature()).isLessThan(140);
    assertThat(result.warnings()).singleElement().asString().contains("would vent it");
  }

  @Test
  void warnsOfAFeedThatCouldNotFlowIn() {
    Feed weak = Feed.atTemperature(8, FEED, 300).atPressure(8e5);
    assertThat(solve(depropanizer(16, REFLUX, TOP).feeds(List.of(weak))).warnings())
        .singleElement()
        .asString()
        .contains("stage 8 is at a lower pressure");
  }

  @Test
  void everyFaultOfAColumnComesAtOnceWithItsPlace() {
    Column.Builder wrong =
        depropanizer(10, Spec.recovery("top", 0.9, "C1"))
            .feed(Feed.atVaporFraction(11, FEED, 0))
            .heater(10, 1e3)
            .sideDraw(SideDraw.of(BOTTOMS, 1, PhaseKind.VAPOR, 1, Basis.MOLE));
    assertThatThrownBy(wrong::build)
        .isInstanceOfSatisfying(
            InvalidColumnException.class,
            e ->
                assertThat(e.faults())
                    .extracting(Fault::place)
                    .containsExactly(
                        "feeds[1].stage",
                        "side-draws[0].name",
                        "side-draws[0].phase",
                        "heaters[0].stage",
                        "specs",
                        "specs[0].product",
                        "specs[0].component"));
  }
}
