package org.downcomer.numerics.staged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;

class BorderedSystemTest {
  @Property(tries = 100, seed = "31")
  void agreesWithADenseSolve(@ForAll long seed) {
    Random random = new Random(seed);
    int stages = 1 + random.nextInt(6);
    int components = 1 + random.nextInt(11);
    int border = random.nextInt(4);
    BorderedSystem system =
        DenseCopy.random(random, stages, components, border, random.nextInt(components + 1));
    double[][] dense = DenseCopy.of(system, stages, components, border);
    double[] rightSide = new double[dense.length];
    DenseCopy.fill(random, rightSide, 0);
    double[] expected =
        new LUDecomposition(new Array2DRowRealMatrix(dense))
            .getSolver()
            .solve(new ArrayRealVector(rightSide))
            .toArray();

    StagedVector solution = new StagedVector(stages, components, border);
    assertThat(system.factor()).isTrue();
    system.begin(1, DenseCopy.unflatten(rightSide, stages, components), solution, new double[0]);
    system.finish(solution);

    assertThat(DenseCopy.flatten(solution)).containsExactly(expected, within(1e-8));
  }

  @Test
  void aLowRankUpdateIsTheMatrixItWasGiven() {
    LowRankUpdate update = new LowRankUpdate(3);
    double[][] zeroDiagonal = {{0, 2, 1}, {2, 0, 3}, {1, 3, 0}};
    update.set(zeroDiagonal, new double[] {1, 0.5, 0.1}, new double[] {0.2, 0.3, 0.5});
    double[] b = {1 + 2 * 0.3 * 2 + 0.5 * 3, 2 + 0.5 * (0.4 + 4.5), 3 + 0.1 * (0.2 + 1.8)};
    update.solve(b);
    assertThat(b).containsExactly(new double[] {1, 2, 3}, within(1e-12));
  }

  @Test
  void reportsASingularCascade() {
    assertThat(new BorderedSystem(new int[] {2}, 2, 0, 0).factor()).isFalse();
  }
}
