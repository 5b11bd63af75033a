package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.downcomer.fluid.PhaseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SensitivityTest {
  private static final double STEP = 1e-5;

  static Stream<Column> columns() {
    return Stream.of(
        Examples.everything(),
        Examples.poling('C'),
        PolarExamples.twoBoots(),
        PolarExamples.wetBenzene(6).build(),
        Examples.depropanizer(12, Spec.temperature(9, 365), Spec.condenserDuty(1.5e6))
            .subcooling(5)
            .sideDraw(SideDraw.of("shut", 4, PhaseKind.VAPOR, 0, Basis.MOLE))
            .build());
  }

  @ParameterizedTest
  @MethodSource("columns")
  void slopesMatchDifferencesOfSolves(Column column) {
    List<Sensitivity> all = ColumnSolver.solve(column).sensitivities();
    assertThat(all).extracting(Sensitivity::spec).isEqualTo(column.specs());
    for (int k = 0; k < all.size(); k++) {
      Sensitivity slopes = all.get(k);
      Pair pair =
          new Pair(shifted(column, k, STEP), shifted(column, k, -STEP), slopes.spec().value());
      for (int stage = 1; stage <= column.stages(); stage++) {
        int j = stage;
        pair.check(slopes.temperature(j), result -> result.stage(j).temperature());
        pair.check(slopes.liquidFlow(j), result -> result.stage(j).liquidFlow());
        pair.check(slopes.vaporFlow(j), result -> result.stage(j).vaporFlow());
        pair.check(slopes.duty(j), result -> result.stage(j).duty());
      }
      for (ColumnResult.Product product : pair.above.products()) {
        String name = product.name();
        pair.check(slopes.productFlow(name), result -> result.product(name).flow());
        String component = column.fluid().components().get(0).name();
        pair.check(
            slopes.moleFraction(name, component),
            result -> result.product(name).composition().get(component));
      }
    }
  }

  private record Pair(ColumnResult above, ColumnResult below, double value) {
    void check(double slope, ToDoubleFunction<ColumnResult> quantity) {
      double difference =
          (quantity.applyAsDouble(above) - quantity.applyAsDouble(below)) / (2 * STEP);
      double scale = Math.abs(quantity.applyAsDouble(above)) + Math.abs(difference);
      assertThat(slope * value).isCloseTo(difference, within(1e-5 * scale));
    }
  }

  private static ColumnResult shifted(Column column, int k, double share) {
    List<Spec> specs = new ArrayList<>(column.specs());
    specs.set(k, specs.get(k).withValue(specs.get(k).value() * (1 + share)));
    return ColumnSolver.solve(
        column.toBuilder().specs(specs).build(), SolverOptions.defaults().withTolerance(1e-12));
  }

  @Test
  void aFailedColumnHasNone() {
    ColumnResult failed = ColumnSolver.solve(Examples.poling('C', 90));
    assertThatThrownBy(failed::sensitivities).isInstanceOf(IllegalStateException.class);
  }
}
