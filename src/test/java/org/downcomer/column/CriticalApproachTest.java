package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.downcomer.column.ColumnResult.Attempt;
import org.downcomer.column.ColumnResult.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CriticalApproachTest {
  private static final SolverOptions OFF = SolverOptions.defaults().withNearCriticalStart(false);

  @ParameterizedTest
  @CsvSource({"C, 65", "C, 68", "D, 59"})
  void reachesTheSameColumnInHalfTheSteps(char example, double atm) {
    Column column = Examples.poling(example, atm);
    ColumnResult on = ColumnSolver.solve(column);
    ColumnResult off = ColumnSolver.solve(column, OFF);
    assertThat(on.route())
        .extracting(Attempt::method)
        .containsExactly(Method.FLOW_SPECS, Method.PRESSURE_CONTINUATION);
    assertThat(off.route()).extracting(Attempt::method).startsWith(Method.DIRECT);
    assertThat(2 * on.iterations()).isLessThanOrEqualTo(off.iterations());
    assertThat(on.residualHistory()).hasSize(on.iterations() + 1);
    for (int stage = 1; stage <= column.stages(); stage++) {
      assertThat(on.stage(stage).temperature())
          .isCloseTo(off.stage(stage).temperature(), within(1e-4));
    }
  }

  @Test
  void aColumnWellBelowItsCriticalPressureIsSolvedDirectly() {
    assertThat(ColumnSolver.solve(Examples.poling('C', 50)).route())
        .extracting(Attempt::method)
        .containsExactly(Method.DIRECT);
  }
}
