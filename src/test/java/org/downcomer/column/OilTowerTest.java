package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OilTowerTest {
  private static Inspection inspect(ColumnResult.Product product) {
    double[] flows = new double[OilExamples.FLUID.size()];
    Vectors.addScaled(flows, product.flow(), product.composition().toArray());
    return Inspection.of(OilExamples.FLUID, flows);
  }

  @Test
  void refinerySpecsHoldOnTheProducts() {
    FlowsheetResult result = ColumnSolver.solve(OilExamples.tower());
    assertThat(result.failure()).isEmpty();
    Inspection naphtha = inspect(result.product("tower", Column.DISTILLATE));
    Inspection side = inspect(result.product("side", Column.BOTTOMS));
    assertThat(naphtha.d86(0.95).orElseThrow()).isCloseTo(440, within(1e-5));
    assertThat(side.d86(0.05).orElseThrow()).isCloseTo(455, within(1e-5));
    assertThat(side.tbp(0.5)).isCloseTo(520, within(1e-5));
    assertThat(
            inspect(result.product("vacuum", Column.DISTILLATE)).standardVolume()
                / inspect(result.product("tower", Column.BOTTOMS)).standardVolume())
        .isCloseTo(0.32, within(1e-8));
  }

  @Test
  void aFreeTemperatureIsTheOneThatGivesTheSameTower() {
    FlowsheetResult free = ColumnSolver.solve(OilExamples.tower());
    Column tower = free.flowsheet().column("tower");
    Feed found =
        Feed.atTemperature(
            9, tower.feeds().get(0).flows(), free.feeds("tower").get(0).temperature());
    FlowsheetResult fixed =
        ColumnSolver.solve(
            free.flowsheet().toBuilder()
                .column(
                    "tower",
                    tower.toBuilder()
                        .feeds(List.of(found, tower.feeds().get(1)))
                        .specs(tower.specs().subList(0, 1)))
                .build());
    assertThat(fixed.valueOf("tower", Spec.overflash(9, 1))).isCloseTo(0.08, within(1e-6));
    assertThat(free.exchangerDuty("vacuum", 0))
        .isNotZero()
        .isCloseTo(fixed.exchangerDuty("vacuum", 0), withinPercentage(0.01));
  }

  @Test
  void slopesGoThroughTheFurnaces() {
    Flowsheet plant = OilExamples.tower();
    Column tower = plant.column("tower");
    double step = 1e-4;
    double[] found = new double[2];
    for (int side = 0; side < 2; side++) {
      found[side] =
          ColumnSolver.solve(
                  plant.toBuilder()
                      .column(
                          "tower",
                          tower.toBuilder()
                              .specs(
                                  List.of(
                                      tower.specs().get(0),
                                      Spec.overflash(9, 0.08 + (2 * side - 1) * step))))
                      .build())
              .column("vacuum")
              .stage(3)
              .temperature();
    }
    assertThat(
            ColumnSolver.solve(plant).sensitivities().get(1).units().get("vacuum").temperature(3))
        .isCloseTo((found[1] - found[0]) / (2 * step), withinPercentage(0.1));
  }

  static List<Spec> tests() {
    return List.of(
        Spec.d86Point(Column.DISTILLATE, 0.9, 1),
        Spec.tbpPoint(Column.BOTTOMS, 0.1, 1),
        Spec.reidVaporPressure(Column.BOTTOMS, 1),
        Spec.reidVaporPressure(Column.DISTILLATE, 1),
        Spec.distillateRate(1).by(Basis.VOLUME));
  }

  @ParameterizedTest
  @MethodSource("tests")
  void aSingleColumnMeetsATestCold(Spec kind) {
    ColumnResult known = ColumnSolver.solve(OilExamples.splitter(Spec.distillateRate(30)).build());
    ColumnResult again =
        ColumnSolver.solve(OilExamples.splitter(kind.withValue(known.valueOf(kind))).build());
    assertThat(again.failure()).isEmpty();
    assertThat(again.product(Column.DISTILLATE).flow()).isCloseTo(30, within(1e-4));
  }

  @Test
  void anEndPointBeyondTheOilFailsWithItsLimit() {
    ColumnResult result =
        ColumnSolver.solve(
            OilExamples.splitter(Spec.tbpPoint(Column.DISTILLATE, 0.5, 600)).build());
    assertThat(result.failure().orElseThrow().figure().orElseThrow()).isBetween(500.0, 545.0);
  }
}
