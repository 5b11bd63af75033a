package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.column.Failure.Cause;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidModel;
import org.junit.jupiter.api.Test;

class AzeotropeDiagnosisTest {
  private static final Fluid SPIRIT = Fluid.of(LiquidModel.DORTMUND, "ethanol", "water");

  private static Failure failure(Column.Builder column, Spec first, Spec second) {
    return ColumnSolver.solve(column.spec(first).spec(second).build()).failure().orElseThrow();
  }

  private static double[] onlyAzeotrope(Fluid fluid) {
    List<SingularPoint> found = Azeotropes.of(fluid, PolarExamples.ATM).azeotropes();
    assertThat(found).hasSize(1);
    return found.get(0).composition();
  }

  @Test
  void aMinimumBoilingAzeotropeBlocksTheDistillate() {
    Failure failure =
        failure(
            PolarExamples.simple(SPIRIT, 20, 20, 80),
            Spec.distillateRate(15),
            Spec.fraction(Column.DISTILLATE, 0.97, "ethanol"));
    double[] azeotrope = onlyAzeotrope(SPIRIT);
    assertThat(failure.cause()).isEqualTo(Cause.AZEOTROPE);
    assertThat(failure.composition().orElseThrow().toArray())
        .containsExactly(azeotrope, within(1e-9));
    assertThat(failure.figure().orElseThrow()).isBetween(0.8, azeotrope[0]);
  }

  @Test
  void aMaximumBoilingAzeotropeBlocksTheBottoms() {
    Fluid fluid = Fluid.of(LiquidModel.NRTL, "acetone", "chloroform");
    Failure failure =
        failure(
            PolarExamples.simple(fluid, 20, 70, 30),
            Spec.bottomsRate(25),
            Spec.fraction(Column.BOTTOMS, 0.95, "chloroform"));
    assertThat(failure.cause()).isEqualTo(Cause.AZEOTROPE);
    assertThat(failure.composition().orElseThrow().toArray())
        .containsExactly(onlyAzeotrope(fluid), within(1e-9));
  }

  @Test
  void aBoundaryKeepsAProductInItsFeedsRegion() {
    Fluid fluid = Fluid.of(LiquidModel.DORTMUND, "acetone", "chloroform", "benzene");
    Failure failure =
        failure(
            PolarExamples.simple(fluid, 25, 60, 15, 25),
            Spec.distillateRate(10),
            Spec.fraction(Column.DISTILLATE, 0.9, "chloroform"));
    assertThat(failure.cause()).isEqualTo(Cause.DISTILLATION_BOUNDARY);
    assertThat(failure.composition().orElseThrow().toArray())
        .containsExactly(onlyAzeotrope(fluid), within(1e-9));
  }

  @Test
  void aPurityShortOfTheAzeotropeIsBlamedOnTheStages() {
    Failure failure =
        failure(
            PolarExamples.simple(SPIRIT, 4, 20, 80),
            Spec.distillateRate(15),
            Spec.fraction(Column.DISTILLATE, 0.85, "ethanol"));
    assertThat(failure.cause()).isEqualTo(Cause.TOO_FEW_STAGES);
    assertThat(failure.composition()).isEmpty();
  }
}
