package org.downcomer.column.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.downcomer.column.random.ConvergenceRate.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomColumnsTest {
  @Test
  void tenColumnsOfEachFamilyConvergeColdAndNoneIsWrong() {
    List<Trial> trials =
        LongStream.range(0, 10 * Family.NONPOLAR.size()).mapToObj(Trial::of).toList();
    assertThat(trials).filteredOn(trial -> !trial.converged() || trial.wrong()).isEmpty();
    assertThat(trials.stream().mapToInt(Trial::steps).sorted().toArray()[trials.size() / 2])
        .isLessThanOrEqualTo(8);
  }

  @Test
  void soDoFourOfEachPolarFamily() {
    for (Family family : Family.POLAR) {
      for (long seed = 0; seed < 4; seed++) {
        Trial trial = Trial.of(family, seed);
        assertThat(trial.converged() && !trial.wrong()).as("%s %d", family, seed).isTrue();
      }
    }
  }

  /**
   * Hard kinds: purities that do not feel the reflux (292, 367), feeds that are mostly hydrogen
   * (382, 956), a corrector that overshoots the end of its walk (1701, 2755), near-critical columns
   * whose specs cannot be walked along with the pressure (608, 1070), a fraction's second root
   * (102048), and an exact cut by boilup (103319).
   */
  @ParameterizedTest
  @CsvSource({
    "VACUUM, 292",
    "DEMETHANIZER, 367",
    "HYDROGEN_RICH, 382",
    "HYDROGEN_RICH, 956",
    "NGL, 1701",
    "STRIPPER, 2755",
    "NEAR_CRITICAL, 608",
    "NEAR_CRITICAL, 1070",
    "DEMETHANIZER, 102048",
    "OVERSTAGED, 103319"
  })
  void aHardColumnConverges(Family family, long seed) {
    Trial trial = Trial.of(family, seed);
    assertThat(trial.converged()).isTrue();
    assertThat(trial.wrong()).isFalse();
  }

  @Test
  void theNearCriticalStartHalvesTheMedianOfItsFamily() {
    int[] on = new int[11];
    int[] off = new int[on.length];
    for (int seed = 0; seed < on.length; seed++) {
      RandomColumns.Sample sample = RandomColumns.sample(Family.NEAR_CRITICAL, seed);
      ConvergenceRate.Trial trial = ConvergenceRate.Trial.of(sample, seed, true);
      assertThat(trial.converged() && !trial.wrong()).as("seed %d", seed).isTrue();
      on[seed] = trial.steps();
      off[seed] = ConvergenceRate.Trial.of(sample, seed, false).steps();
    }
    Arrays.sort(on);
    Arrays.sort(off);
    assertThat(on[on.length / 2]).isLessThanOrEqualTo(Math.min(24, off[on.length / 2] / 2));
  }

  @Test
  void everySpoiledColumnGetsRemediesThatHold() {
    assertThat(LongStream.range(0, 24).mapToObj(RemedyRate.Trial::of).flatMap(Optional::stream))
        .hasSizeGreaterThan(15)
        .allMatch(trial -> trial.remedies() > 0 && trial.broken() == 0);
  }

  /**
   * An oil whose estimates all fail; one with a second solution whose pumparound would boil; a
   * small boilup under hydrogen; a second liquid on the cold stages; and a fraction's far root near
   * the critical point.
   */
  @ParameterizedTest
  @CsvSource({
    "PUMPAROUNDS, 800562",
    "PUMPAROUNDS, 1000176",
    "HYDROGEN_STABILIZER, 902043",
    "HYDROGEN_STABILIZER, 400045",
    "NEAR_CRITICAL, 139"
  })
  void soDoThoseThatNeedTheLastRoutes(Family family, long seed) {
    Trial trial = Trial.of(family, seed);
    assertThat(trial.converged() && !trial.wrong()).isTrue();
  }
}
