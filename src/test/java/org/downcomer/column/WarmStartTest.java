package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.downcomer.column.ColumnResult.Attempt;
import org.downcomer.column.ColumnResult.Method;
import org.junit.jupiter.api.Test;

class WarmStartTest {
  private static ColumnResult from(Profile start, Column column) {
    ColumnResult warm = ColumnSolver.solve(column, SolverOptions.defaults().withStart(start));
    assertThat(warm.failure()).isEmpty();
    assertThat(warm.stage(2).temperature())
        .isCloseTo(ColumnSolver.solve(column).stage(2).temperature(), within(1e-5));
    return warm;
  }

  private static ColumnResult from(Column earlier, Column column) {
    ColumnResult warm = from(ColumnSolver.solve(earlier).profile().orElseThrow(), column);
    assertThat(warm.route()).extracting(Attempt::method).containsExactly(Method.WARM_START);
    return warm;
  }

  @Test
  void itsOwnSolutionNeedsNoStep() {
    assertThat(from(Examples.poling('A'), Examples.poling('A')).iterations()).isZero();
    assertThat(from(Examples.poling('D'), Examples.poling('D')).iterations()).isZero();
  }

  @Test
  void aNeighborIsQuickerThanAColdStartNearTheCriticalPoint() {
    Column column = Examples.poling('C', 67);
    SolverOptions unaided = SolverOptions.defaults().withNearCriticalStart(false);
    assertThat(from(Examples.poling('C', 66), column).iterations())
        .isLessThan(ColumnSolver.solve(column).iterations())
        .isLessThan(ColumnSolver.solve(column, unaided).iterations() / 2);
  }

  @Test
  void stagesComponentsAndDrawsMayDiffer() {
    Spec[] specs = {Spec.refluxRatio(2), Spec.distillateRate(38)};
    from(Examples.depropanizer(14, specs).build(), Examples.depropanizer(21, specs).build());
    from(
        Examples.poling('C'),
        Examples.poling('C').toBuilder()
            .feed(Feed.atTemperature(5, new double[] {1e-4, 0, 0, 0, 0, 0}, 230))
            .build());
    from(Examples.everything(), Examples.everything().toBuilder().heater(5, 1e4).build());
  }

  @Test
  void aUselessProfileFallsBackOnTheColdStart() {
    double[] one = {1};
    Profile useless = Profile.builder(List.of("argon")).stage(2000, 1, 1, one, one).build();
    assertThat(from(useless, Examples.poling('C')).route())
        .extracting(Attempt::method)
        .containsExactly(Method.WARM_START, Method.DIRECT);
  }
}
