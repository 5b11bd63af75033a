package org.downcomer.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.PhaseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final Sweep<Case> TWO_LINES =
      Sweep.over(
          Points.of(0, 5).times(Points.linear(20, 30, 60)),
          point -> Case.of(Demethanizer.at(point[0] + point[1])));

  /** The residuals tell apart two solves that began from different starts. */
  private static String row(Trial<Case> trial) {
    ColumnResult result = trial.result().orElseThrow();
    return trial.index() + " " + result.stage(16).duty() + " " + result.residualHistory();
  }

  private static List<String> rows(Sweep<Case> sweep) {
    List<String> rows = new ArrayList<>();
    sweep.run(SweepTest::row, rows::add);
    return rows;
  }

  private static boolean isWarm(Trial<Case> trial) {
    return trial.result().orElseThrow().route().get(0).method() == ColumnResult.Method.WARM_START;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rowsDependOnNeitherThreadsNorShardsNorWhereARunBegins(boolean warm) {
    Sweep<Case> sweep = TWO_LINES.withWarmStart(warm);
    List<String> whole = rows(sweep.withThreads(1));
    assertThat(whole).hasSize(120);
    assertThat(rows(sweep.withThreads(5))).isEqualTo(whole);
    assertThat(rows(sweep.withThreads(2).skip(77))).isEqualTo(whole.subList(77, 120));
    assertThat(row(sweep.trial(33))).isEqualTo(whole.get(33));
    List<String> joined = new ArrayList<>();
    for (int shard = 1; shard <= 7; shard++) {
      assertThat(sweep.shard(shard, 7).size()).isBetween(17L, 18L);
      joined.addAll(rows(sweep.shard(shard, 7).withThreads(1 + shard % 2)));
    }
    assertThat(joined).isEqualTo(whole);
  }

  @Test
  void aWarmSweepStartsColdOnEachLineAndEachFiftiethPoint() {
    List<Long> cold = new ArrayList<>();
    TWO_LINES
        .withWarmStart(true)
        .run(trial -> isWarm(trial) ? List.<Long>of() : List.of(trial.index()), cold::addAll);
    assertThat(cold).containsExactly(0L, 50L, 60L, 110L);
  }

  @Test
  void aBadPointIsATrialAndTheNextStartsFromTheOneBefore() {
    SolverOptions hurried = SolverOptions.defaults().withMaxIterations(4);
    List<Trial<Case>> trials = new ArrayList<>();
    Sweep.over(Points.of(30, -1, 90, 31), point -> Case.of(Demethanizer.at(point[0]), hurried))
        .withWarmStart(true)
        .run(trials::add);
    assertThat(trials).map(Trial::converged).containsExactly(true, false, false, true);
    assertThat(trials.get(1).error().orElseThrow()).hasMessageContaining("pressure");
    assertThat(trials.get(2).result().orElseThrow().failure()).isPresent();
    assertThat(isWarm(trials.get(3))).isTrue();
  }

  @Test
  void threadsStayABoundedWayAheadOfTheSink() {
    AtomicLong made = new AtomicLong();
    List<Long> order = new ArrayList<>();
    Sweep.<Case>over(
            Points.indices(5000),
            point -> {
              made.incrementAndGet();
              throw new IllegalArgumentException("quicker than any sink");
            })
        .withThreads(3)
        .run(
            trial -> {
              assertThat(made.get() - trial.index()).isLessThanOrEqualTo(300);
              order.add(trial.index());
            });
    assertThat(order).isEqualTo(LongStream.range(0, 5000).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFaultOfTheCallersOrAnInterruptEndsTheSweep(int threads) {
    Sweep<Case> sweep = TWO_LINES.withThreads(threads);
    assertThatThrownBy(() -> sweep.run(trial -> 1 / (trial.index() - 3), row -> {}))
        .isInstanceOf(ArithmeticException.class);
    List<Long> seen = new ArrayList<>();
    assertThatThrownBy(
            () ->
                sweep.run(
                    trial -> {
                      seen.add(trial.index());
                      Thread.currentThread().interrupt();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(seen).containsExactly(0L);
  }

  @Test
  void aComparisonCountsWhatSeparateSolvesGive() {
    List<Column> columns = List.of(Demethanizer.at(30), Demethanizer.at(58), Demethanizer.at(90));
    SolverOptions direct = SolverOptions.defaults().withContinuation(false);
    List<Convergence> found =
        Convergence.compare(columns, List.of(direct, direct.withAdjustment(false)));
    List<ColumnResult> solved = columns.stream().map(c -> ColumnSolver.solve(c, direct)).toList();
    List<ColumnResult.Adjustment> adjustments =
        solved.stream().flatMap(result -> result.adjustments().stream()).toList();

    Convergence adjusted = found.get(0);
    int first = solved.get(0).iterations();
    int second = solved.get(1).iterations();
    assertThat(adjusted.successRate()).isEqualTo(2.0 / 3);
    assertThat(adjusted.converged(2)).isFalse();
    assertThat(adjusted.meanIterations()).hasValue((first + second) / 2.0);
    assertThat(adjusted.mostIterations()).isEqualTo(Math.max(first, second));
    assertThat(adjusted.residualHistory(1)).isEqualTo(solved.get(1).residualHistory());
    assertThat(adjusted.vaporAdjustments())
        .isPositive()
        .isEqualTo(adjustments.stream().filter(a -> a.phase() == PhaseKind.VAPOR).count());
    assertThat(adjusted.liquidAdjustments() + adjusted.vaporAdjustments())
        .isEqualTo(adjustments.size());
    assertThat(adjusted.estimateAdjustments())
        .isEqualTo(adjustments.stream().filter(a -> a.iteration() == 0).count());
    assertThat(found.get(1).liquidAdjustments() + found.get(1).vaporAdjustments()).isZero();
  }
}
