package org.downcomer.column.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.downcomer.column.Column;
import org.downcomer.column.Examples;
import org.downcomer.column.Spec;
import org.downcomer.column.random.Family;
import org.downcomer.column.random.RandomColumns;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.DenseCopy;
import org.downcomer.numerics.staged.StagedVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole analytic Jacobian against central differences, away from the solution. */
class JacobianTest {
  private static final double STEP = 1e-6;

  static Stream<Column> columns() {
    List<Column> columns = new ArrayList<>(List.of(Examples.poling('D'), Examples.everything()));
    for (Spec spec :
        List.of(
            Spec.refluxRate(3).byMass(),
            Spec.boilupRatio(2),
            Spec.distillateToFeed(0.4),
            Spec.condenserDuty(1.5e6),
            Spec.temperature(1, 310),
            Spec.recovery(Column.BOTTOMS, 0.9, "nC4", "nC5"),
            Spec.componentRatio(Column.BOTTOMS, 0.1, List.of("C3"), List.of("nC4")))) {
      columns.add(Examples.depropanizer(6, Spec.refluxRatio(2), spec).subcooling(8).build());
    }
    for (Family family : List.of(Family.ABSORBER, Family.RECTIFIER, Family.STRIPPER)) {
      columns.add(RandomColumns.sample(family.ordinal()).column());
    }
    return columns.stream();
  }

  @ParameterizedTest
  @MethodSource("columns")
  void everyColumnOfTheJacobianMatchesDifferences(Column column) {
    Workbench bench = Benches.of(column);
    State state = disturbedEstimate(bench);
    Layout layout = bench.layout;
    for (int j = 0; j < layout.stages; j++) {
      for (int k = 0; k <= 2 * layout.components; k++) {
        int stage = j;
        int unknown = k;
        compare(bench, state, (moved, factor) -> scale(moved, stage, unknown, factor));
      }
    }
    for (int d = 0; d < state.drawRatio.length; d++) {
      int draw = d;
      compare(bench, state, (moved, factor) -> moved.drawRatio[draw] *= factor);
    }
  }

  @ParameterizedTest
  @MethodSource("columns")
  void theBlockSolveCancelsTheResiduals(Column column) {
    Workbench bench = Benches.of(column);
    bench.equations.evaluate(disturbedEstimate(bench), bench.goal, Adjusting.OFF);
    StagedVector step = bench.layout.newVector();
    assertThat(bench.linearization.factor(0)).isTrue();
    bench.linearization.cancel(bench.equations.residuals, step);
    StagedVector left = DenseCopy.multiply(bench.equations.jacobian, step);
    left.add(1, bench.equations.residuals);
    assertThat(bench.equations.largestResidual()).isGreaterThan(1e-3);
    assertThat(Vectors.maxAbs(DenseCopy.flatten(left))).isLessThan(1e-9);
  }

  private interface Move {
    void apply(State state, double factor);
  }

  private static void scale(State state, int j, int unknown, double factor) {
    int c = state.liquid[j].length;
    if (unknown == 2 * c) {
      state.temperature[j] *= factor;
    } else {
      (unknown < c ? state.liquid : state.vapor)[j][unknown % c] *= factor;
    }
  }

  private static State disturbedEstimate(Workbench bench) {
    State state = Benches.estimate(bench);
    Random random = new Random(1);
    for (int j = 0; j < bench.layout.stages; j++) {
      for (int k = 0; k < 2 * bench.layout.components; k++) {
        scale(state, j, k, 0.9 + 0.2 * random.nextDouble());
      }
    }
    return state;
  }

  private static void compare(Workbench bench, State state, Move move) {
    Layout layout = bench.layout;
    StagedVector difference = layout.newVector();
    StagedVector direction = layout.newVector();
    for (int sign : new int[] {-1, 1}) {
      State moved = new State(layout, state);
      move.apply(moved, Math.exp(sign * STEP));
      bench.equations.evaluate(moved, bench.goal, Adjusting.OFF);
      difference.add(sign / (2 * STEP), bench.equations.residuals);
      direction.add(sign / (2 * STEP), unknowns(bench, moved));
    }
    if (layout.totalCondenser) {
      // That row keeps the scale of the first bubble and has no residual of its own.
      difference.z[0][layout.components] = direction.z[0][layout.components + 1];
      for (int i = 0; i < layout.components; i++) {
        difference.z[0][layout.components] -=
            state.liquid[0][i] / state.liquidFlow(0) * direction.z[0][i];
      }
    }
    bench.equations.evaluate(state, bench.goal, Adjusting.OFF);
    assertThat(DenseCopy.flatten(DenseCopy.multiply(bench.equations.jacobian, direction)))
        .containsExactly(DenseCopy.flatten(difference), within(2e-6));
  }

  /** The values of the Jacobian's unknowns at the state last evaluated. */
  private static StagedVector unknowns(Workbench bench, State state) {
    Layout layout = bench.layout;
    int c = layout.components;
    StagedVector values = layout.newVector();
    for (int j = 0; j < layout.stages; j++) {
      for (int i = 0; i < c; i++) {
        values.z[j][i] = Math.log(state.liquid[j][i]);
        values.u[j][i] = Math.log(state.vapor[j][i] / state.vaporFlow(j));
      }
      values.z[j][c] = Math.log(state.temperature[j]);
      values.z[j][c + 1] = Math.log(state.vaporFlow(j));
      System.arraycopy(values.z[j], c, values.u[j], c, 2);
    }
    System.arraycopy(
        Goal.holdingKnobs(state, bench.equations).targets, 0, values.border, 0, layout.knobs);
    for (Layout.Loop loop : layout.loops) {
      for (int i = 0; i < c; i++) {
        values.border[loop.firstUnknown() + i] =
            Math.log(state.share(loop.draw()) * state.source(loop.draw())[i]);
      }
      values.border[loop.firstUnknown() + c] =
          bench.equations.returns.heatInto(loop.pumparound().to() - 1)
              / (EnergyBalances.LATENT_HEAT * Vectors.sum(layout.feed));
    }
    return values;
  }
}
