package org.downcomer.column.random;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;

class WildColumnsTest {
  @Property(tries = 100, seed = "51")
  void endsInATrueSolutionOrANamedFailureWithoutNaN(@ForAll long seed) {
    ColumnResult result = ColumnSolver.solve(WildColumns.draw(seed));
    if (result.converged()) {
      assertThat(ResultAudit.holds(result)).as("seed %d", seed).isTrue();
    } else {
      assertThat(result.failure().orElseThrow().message())
          .isNotBlank()
          .doesNotContain("NaN", "Infinity");
    }
    for (ColumnResult.Stage stage : result.stages()) {
      double sum = stage.temperature() + stage.liquidFlow() + stage.vaporFlow() + stage.duty();
      assertThat(sum + stage.criticalDistance() + stage.x().get(0) + stage.y().get(0)).isFinite();
    }
    assertThat(result.profile().isPresent()).isEqualTo(!result.stages().isEmpty());
  }
}
