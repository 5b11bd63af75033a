package org.downcomer.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.downcomer.column.random.RandomColumns;
import org.downcomer.numerics.Vectors;

/** The answer depends neither on the scale of the flows nor on the order of the components. */
class InvarianceTest {
  @Property(tries = 40, seed = "41")
  void scaleOfFlows(
      @ForAll @IntRange(max = 100_000) int seed, @ForAll @IntRange(min = -9, max = 9) int decades) {
    Column column = RandomColumns.drawn(seed);
    int[] order = IntStream.range(0, column.fluid().size()).toArray();
    assertSame(column, rebuilt(column, Math.pow(10, decades), order), Math.pow(10, decades));
  }

  @Property(tries = 40, seed = "42")
  void orderOfComponents(@ForAll @IntRange(max = 100_000) int seed) {
    Column column = RandomColumns.drawn(seed);
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, column.fluid().size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    assertSame(column, rebuilt(column, 1, order.stream().mapToInt(i -> i).toArray()), 1);
  }

  private static void assertSame(Column column, Column changed, double scale) {
    ColumnResult one = ColumnSolver.solve(column);
    ColumnResult other = ColumnSolver.solve(changed);
    assertThat(other.failure().map(Failure::cause)).isEqualTo(one.failure().map(Failure::cause));
    assertThat(other.warnings()).isEqualTo(one.warnings());
    // A result that warns of a loose front has many profiles, but its products are definite.
    boolean loose = one.warnings().stream().anyMatch(warning -> warning.contains("do not fix"));
    for (int k = 0; one.converged() && k < one.products().size(); k++) {
      ColumnResult.Product product = one.products().get(k);
      assertThat(other.products().get(k).temperature())
          .isCloseTo(product.temperature(), within(1e-4));
      assertThat(other.products().get(k).flow() / product.flow() / scale)
          .isCloseTo(1, within(1e-6));
    }
    for (int j = 1; one.converged() && !loose && j <= column.stages(); j++) {
      assertThat(other.stage(j).temperature()).isCloseTo(one.stage(j).temperature(), within(1e-4));
      assertThat(other.stage(j).liquidFlow() / one.stage(j).liquidFlow() / scale)
          .isCloseTo(1, within(1e-6));
      String name = column.fluid().components().get(0).name();
      assertThat(other.stage(j).x().get(name)).isCloseTo(one.stage(j).x().get(name), within(1e-6));
    }
  }

  /** The drawn columns' specs are all ratios, so only feeds, draws and duties scale. */
  private static Column rebuilt(Column column, double scale, int[] order) {
    Column.Builder builder =
        Column.builder(column.fluid().subset(order), column.stages())
            .condenser(column.condenser())
            .reboiler(column.reboiler())
            .subcooling(column.subcooling())
            .pressure(column.pressure(1), column.pressure(column.stages()))
            .specs(column.specs());
    for (Feed feed : column.feeds()) {
      double[] flows =
          Arrays.stream(Vectors.gather(feed.flows(), order)).map(f -> f * scale).toArray();
      Feed like =
          feed.temperature().isPresent()
              ? Feed.atTemperature(feed.stage(), flows, feed.temperature().getAsDouble())
              : Feed.atVaporFraction(feed.stage(), flows, feed.vaporFraction().getAsDouble());
      builder.feed(feed.isAboveStage() ? like.aboveStage() : like);
    }
    for (SideDraw draw : column.sideDraws()) {
      builder.sideDraw(
          SideDraw.of(
              draw.name(),
              draw.stage(),
              draw.phase(),
              scale * draw.flow().getAsDouble(),
              draw.basis()));
    }
    for (Pumparound loop : column.pumparounds()) {
      builder.pumparound(
          Pumparound.withDuty(
              loop.from(),
              loop.to(),
              scale * loop.flow(),
              loop.basis(),
              scale * loop.duty().getAsDouble()));
    }
    for (int stage = 1; stage <= column.stages(); stage++) {
      builder.murphree(stage, stage, column.efficiency(stage));
      if (column.heaterDuty(stage) != 0) {
        builder.heater(stage, scale * column.heaterDuty(stage));
      }
    }
    return builder.build();
  }
}
