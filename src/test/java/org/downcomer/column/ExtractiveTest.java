package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.junit.jupiter.api.Test;

/** Reflux dilutes a solvent, so two refluxes can give the same purities. */
class ExtractiveTest {
  @Test
  void aColdStartGivesTheLowerRefluxAndSaysThatThereMayBeAnother() {
    Fluid fluid =
        Fluid.of(
            ActivityModel.builder(LiquidModel.UNIFAC)
                .add(
                    LiquidData.of(Databank.component("methylal"))
                        .withGroups(LiquidModel.UNIFAC, Map.of("CH2", 1, "CH3O", 2)))
                .add("methanol")
                .add(
                    LiquidData.of(Databank.component("ethylene glycol"))
                        .withGroups(LiquidModel.UNIFAC, Map.of("CH2", 2, "OH", 2)))
                .build());
    Column column =
        Column.builder(fluid, 10)
            .pressure(PolarExamples.ATM)
            .feed(Feed.atTemperature(3, new double[] {0, 0, 40}, 298))
            .feed(Feed.atTemperature(7, new double[] {36, 1.9, 0}, 298))
            .spec(Spec.fraction(Column.DISTILLATE, 0.9949, "methylal"))
            .spec(Spec.fraction(Column.BOTTOMS, 0.001, "methylal"))
            .build();
    ColumnResult result = ColumnSolver.solve(column);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("two refluxes"));
    assertThat(result.route().stream().mapToInt(ColumnResult.Attempt::iterations).sum())
        .isEqualTo(result.iterations());
    assertThat(ColumnSolver.otherSolutions(result, SolverOptions.defaults()))
        .singleElement()
        .satisfies(
            other ->
                assertThat(other.stage(1).liquidFlow())
                    .isGreaterThan(2 * result.stage(1).liquidFlow()));
  }
}
