package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import org.downcomer.column.ColumnResult.Equation;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
import org.downcomer.column.solver.Strategy;
import org.junit.jupiter.api.Test;

/** Hands the final check states that the solver would claim as solved, each with one fault. */
class FinalCheckTest {
  private static Solution solved(Column column) {
    Solution solution =
        Strategy.solve(
            new ColumnLayout(column), SolverOptions.defaults(), List.of(Route.values()), null);
    assertThat(solution.diagnosis()).isNull();
    return solution;
  }

  private static ColumnResult checked(Solution solution) {
    return new ResultAssembly(solution.layout().column, solution).result(1e-8);
  }

  private static void assertRefused(Solution solution, Equation equation) {
    ColumnResult result = checked(solution);
    assertThat(result.failure().orElseThrow().cause()).isEqualTo(Failure.Cause.CHECK_FAILED);
    assertThat(result.residuals())
        .filteredOn(residual -> residual.equation() == equation)
        .singleElement()
        .satisfies(residual -> assertThat(residual.error()).isGreaterThan(1e-7));
  }

  private static void assertRefused(Column column, Consumer<State> fault, Equation equation) {
    Solution solution = solved(column);
    fault.accept(solution.state());
    assertRefused(solution, equation);
  }

  /** The solution of one column, offered as that of another. */
  private static void assertNotInterchangeable(
      Column solved, Column.Builder other, Equation equation) {
    Solution s = solved(solved);
    assertRefused(
        new Solution(
            new ColumnLayout(other.build()),
            s.feeds(),
            s.log(),
            s.attempts(),
            s.state(),
            s.duties(),
            null),
        equation);
  }

  @Test
  void passesAColumnWithEveryFeature() {
    ColumnResult result = checked(solved(Examples.everything()));
    assertThat(result.failure()).isEmpty();
    assertThat(result.residuals())
        .map(ColumnResult.Residual::equation)
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.range(Equation.STAGE_COMPONENT_BALANCE, Equation.SPEC));
  }

  @Test
  void refusesAWrongTraceTemperatureOrDraw() {
    Column all = Examples.everything();
    assertRefused(all, state -> state.liquid[12][0] *= 1 + 1e-5, Equation.STAGE_COMPONENT_BALANCE);
    assertRefused(all, state -> state.temperature[4] += 1e-3, Equation.EQUILIBRIUM);
    for (int draw = 0; draw < 5; draw++) {
      int d = draw;
      assertRefused(
          all,
          state -> state.drawRatio[d] *= 1 + 1e-4,
          d < 3 ? Equation.COLUMN_COMPONENT_BALANCE : Equation.SPEC);
    }
  }

  @Test
  void refusesAWrongDuty() {
    Solution s = solved(Examples.poling('A'));
    List<Double> duties = new ArrayList<>(s.duties());
    duties.set(0, duties.get(0) * (1 + 1e-5));
    assertRefused(
        new Solution(s.layout(), s.feeds(), s.log(), s.attempts(), s.state(), duties, null),
        Equation.STAGE_ENERGY_BALANCE);
  }

  @Test
  void refusesTheSolutionOfAnotherColumn() {
    Column all = Examples.everything();
    assertNotInterchangeable(all, all.toBuilder().heater(5, 10), Equation.STAGE_ENERGY_BALANCE);
    assertNotInterchangeable(all, all.toBuilder().murphree(3, 3, 0.8501), Equation.EQUILIBRIUM);
    for (int k = 0; k < all.specs().size(); k++) {
      List<Spec> specs = new ArrayList<>(all.specs());
      specs.set(k, specs.get(k).withValue(specs.get(k).value() * (1 + 1e-5)));
      assertNotInterchangeable(all, all.toBuilder().specs(specs), Equation.SPEC);
    }
    Column.Builder cooled = Examples.poling('A').toBuilder().subcooling(5);
    assertNotInterchangeable(
        cooled.build(), cooled.subcooling(5.01), Equation.STAGE_ENERGY_BALANCE);
  }

  @Test
  void refusesAStageWhosePhasesAreOne() {
    Solution solution = solved(Examples.poling('C', 60));
    System.arraycopy(solution.state().liquid[15], 0, solution.state().vapor[15], 0, 5);
    Failure failure = checked(solution).failure().orElseThrow();
    assertThat(failure.stage()).hasValue(16);
    assertThat(failure.message()).contains("are one phase");
  }
}
