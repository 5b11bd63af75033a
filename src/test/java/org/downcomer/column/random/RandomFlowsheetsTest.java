package org.downcomer.column.random;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomFlowsheetsTest {
  @ParameterizedTest
  @EnumSource(LinkedFamily.class)
  void convergeColdAndPassASecondAudit(LinkedFamily family) {
    for (long seed = 0; seed < 4; seed++) {
      FlowsheetRate.Trial trial = FlowsheetRate.Trial.of(family, seed);
      assertThat(trial.converged() && !trial.wrong()).as("seed %d", seed).isTrue();
    }
  }
}
