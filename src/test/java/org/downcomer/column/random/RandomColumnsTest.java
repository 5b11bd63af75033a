package org.downcomer.column.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.downcomer.column.random.ConvergenceRate.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomColumnsTest {
  @Test
  void twentyColumnsOfEachFamilyConvergeColdAndNoneIsWrong() {
    List<Trial> trials =
        LongStream.range(0, 20 * Family.values().length).mapToObj(Trial::of).toList();
    assertThat(trials).filteredOn(trial -> !trial.converged() || trial.wrong()).isEmpty();
    assertThat(trials.stream().mapToInt(Trial::steps).sorted().toArray()[trials.size() / 2])
        .isLessThanOrEqualTo(8);
  }

  /**
   * Hard kinds: purities that do not feel the reflux (292, 367), feeds that are mostly hydrogen
   * (382, 956), a corrector that overshoots the end of its walk (1701, 2755), and near-critical
   * columns whose specs cannot be walked along with the pressure (608, 1070).
   */
  @ParameterizedTest
  @ValueSource(longs = {292, 367, 382, 956, 1701, 2755, 608, 1070})
  void aHardColumnConverges(long seed) {
    Trial trial = Trial.of(seed);
    assertThat(trial.converged()).isTrue();
    assertThat(trial.wrong()).isFalse();
  }
}
