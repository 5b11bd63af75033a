package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
import org.downcomer.column.solver.Strategy;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidModel;
import org.junit.jupiter.api.Test;

/** Columns with two liquids, judged by the flash, which shares no equations with the solver. */
class TwoLiquidsTest {
  private static ColumnResult solved(Column column) {
    ColumnResult result = ColumnSolver.solve(column);
    assertThat(result.failure().map(Failure::message)).isEmpty();
    return result;
  }

  /** A little below its bubble point, where no vapor competes. */
  private static List<FlashPhase> liquidsOf(ColumnResult result, Stage stage) {
    return Flash.of(result.column().fluid())
        .tp(stage.temperature() - 1e-4, stage.pressure(), stage.x().toArray())
        .phases();
  }

  @Test
  void eachStageHasTheLiquidsThatAFlashFinds() {
    ColumnResult result = solved(PolarExamples.wetBenzene(12).build());
    assertThat(result.stage(1).liquids()).hasSize(2);
    assertThat(result.stage(12).liquids()).isEmpty();
    for (Stage stage : result.stages()) {
      List<FlashPhase> phases = liquidsOf(result, stage);
      assertThat(phases).hasSize(Math.max(1, stage.liquids().size()));
      for (ColumnResult.Liquid liquid : stage.liquids()) {
        assertThat(phases)
            .anySatisfy(
                phase -> {
                  assertThat(phase.fraction()).isCloseTo(liquid.fraction(), within(1e-5));
                  assertThat(phase.composition())
                      .containsExactly(liquid.x().toArray(), within(1e-5));
                });
      }
    }
    assertThat(result.warnings()).anyMatch(text -> text.startsWith("two liquids on stage 1:"));
  }

  @Test
  void oneLiquidIsHeldTogetherOnRequestWithAWarning() {
    Fluid fluid = Fluid.of(LiquidModel.UNIFAC, "water", "1-butanol").withOneLiquid();
    ColumnResult result =
        solved(
            PolarExamples.simple(fluid, 8, 90, 10)
                .spec(Spec.refluxRatio(2))
                .spec(Spec.distillateRate(30))
                .build());
    assertThat(result.stages()).allMatch(stage -> stage.liquids().isEmpty());
    assertThat(result.warnings()).anyMatch(text -> text.contains("would split"));
  }

  /** No component is polar, so it is the final check that comes upon the second liquid. */
  @Test
  void aSplitOfNonpolarLiquidsIsFoundToo() {
    Fluid fluid = Fluid.builder(Eos.PR).add("nC5", "nC6").kij("nC5", "nC6", 0.16).build();
    ColumnResult result =
        solved(
            PolarExamples.simple(fluid, 6, 50, 50)
                .spec(Spec.refluxRatio(2))
                .spec(Spec.distillateRate(30))
                .build());
    assertThat(result.route()).anyMatch(leg -> leg.method() == ColumnResult.Method.WARM_START);
    assertThat(result.stages()).anyMatch(stage -> stage.liquids().size() == 2);
    for (Stage stage : result.stages()) {
      assertThat(liquidsOf(result, stage)).hasSize(Math.max(1, stage.liquids().size()));
    }
  }

  private static Column stabilizer(double water) {
    return PolarExamples.wetStabilizer(14, water)
        .spec(Spec.refluxRatio(3))
        .spec(Spec.distillateRate(30))
        .build();
  }

  @Test
  void aBootTakesTheFreeWaterAndLeavesASaturatedLiquid() {
    ColumnResult result = solved(stabilizer(0.3));
    ColumnResult.Product boot = result.product("boot");
    assertThat(boot.composition().get("water")).isGreaterThan(0.9999);
    assertThat(result.stage(1).liquids()).isEmpty();
    assertThat(result.stage(1).liquidFlow()).isCloseTo(90, within(1e-5));
    double dissolved = result.stage(1).x().get("water");
    assertThat(boot.flow()).isCloseTo(0.3 - 30 * dissolved, within(1e-4));

    double[] wetter = result.stage(1).x().toArray();
    wetter[3] += 0.1;
    FlashResult flashed =
        Flash.of(result.column().fluid()).tp(result.stage(1).temperature() - 1e-4, 12e5, wetter);
    assertThat(flashed.phases())
        .anySatisfy(phase -> assertThat(phase.composition()[3]).isCloseTo(dissolved, within(1e-7)));
  }

  @Test
  void aBootStaysEmptyWhileTheWaterDissolves() {
    assertThat(solved(stabilizer(1e-4)).product("boot").flow()).isZero();
    assertThat(solved(stabilizer(0)).product("boot").flow()).isZero();
  }

  @Test
  void heavyLiquidsCountInARecovery() {
    ColumnResult result = solved(PolarExamples.twoBoots());
    assertThat(result.product("boot").flow()).isGreaterThan(0.1);
    assertThat(result.product("tray-water").flow()).isGreaterThan(0.1);
    ColumnResult.Product top = result.product(Column.DISTILLATE);
    assertThat(top.flow() * (top.composition().get("C3") + top.composition().get("water")))
        .isCloseTo(0.4 * 36, within(1e-6));
    assertThat(result.products().stream().mapToDouble(ColumnResult.Product::flow).sum())
        .isCloseTo(106, within(1e-6));
  }

  @Test
  void aColumnWithABootRestartsFromItsProfile() {
    ColumnResult cold = solved(stabilizer(0.3));
    ColumnResult warm =
        ColumnSolver.solve(
            cold.column(), SolverOptions.defaults().withStart(cold.profile().orElseThrow()));
    assertThat(warm.route()).hasSize(1);
    assertThat(warm.product("boot").flow()).isCloseTo(cold.product("boot").flow(), within(1e-6));
  }

  @Test
  void theFinalCheckRefusesAnUnstableLiquid() {
    Column column = PolarExamples.wetBenzene(6).build();
    Column held =
        PolarExamples.simple(column.fluid().withOneLiquid(), 6, 20, 15, 65)
            .specs(column.specs())
            .build();
    Solution s =
        Strategy.solve(
            new ColumnLayout(held), SolverOptions.defaults(), List.of(Route.values()), null);
    assertThat(new ResultAssembly(held, s).result(1e-8).converged()).isTrue();
    Solution offered =
        new Solution(
            new ColumnLayout(column),
            s.feeds(),
            s.log(),
            s.attempts(),
            s.state(),
            s.duties(),
            null);
    assertThat(new ResultAssembly(column, offered).result(1e-8).failure().orElseThrow().cause())
        .isEqualTo(Failure.Cause.CHECK_FAILED);
  }
}
