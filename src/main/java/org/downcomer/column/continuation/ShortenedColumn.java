package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Feed;
import org.downcomer.column.Pumparound;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.numerics.Vectors;

/**
 * A column with fewer plain stages. Its landmarks, the stages that something enters, leaves or is
 * specified on, all stay; each section between two of them is halved a number of times.
 */
final class ShortenedColumn {
  /** The landmarks' numbers in the full column, counted from 1. */
  private final int[] full;

  /** Their numbers in this column. */
  final int[] landmarks;

  private final Column original;

  ShortenedColumn(Column original, int halvings) {
    this.original = original;
    full = landmarksOf(original);
    landmarks = full.clone();
    for (int k = 1; k < full.length; k++) {
      int plain = full[k] - full[k - 1] - 1;
      landmarks[k] = landmarks[k - 1] + 1 + (plain == 0 ? 0 : ((plain - 1) >> halvings) + 1);
    }
  }

  int stages() {
    return landmarks[landmarks.length - 1];
  }

  private static int[] landmarksOf(Column column) {
    double[] marked = new double[column.stages() + 1];
    marked[1] = 1;
    marked[column.stages()] = 1;
    for (Feed feed : column.feeds()) {
      marked[feed.stage()] = 1;
      marked[feed.isAboveStage() ? feed.stage() - 1 : feed.stage()] = 1;
    }
    for (SideDraw draw : column.sideDraws()) {
      marked[draw.stage()] = 1;
    }
    for (Pumparound loop : column.pumparounds()) {
      marked[loop.from()] = 1;
      marked[loop.to()] = 1;
    }
    for (Spec spec : column.specs()) {
      marked[spec.stage()] = 1;
    }
    for (int stage = 2; stage <= column.stages(); stage++) {
      if (column.heaterDuty(stage) != 0
          || column.efficiency(stage) != column.efficiency(stage - 1)) {
        marked[stage] = 1;
      }
    }
    marked[0] = 0;
    return Vectors.positiveIndices(marked);
  }

  private int moved(int stage) {
    return landmarks[Arrays.binarySearch(full, stage)];
  }

  Column column() {
    int last = original.stages();
    Column.Builder builder =
        Column.builder(original.fluid(), stages())
            .condenser(original.condenser())
            .reboiler(original.reboiler())
            .subcooling(original.subcooling())
            .pressure(original.pressure(1), original.pressure(2), original.pressure(last));
    for (int k = 0; k < full.length; k++) {
      builder.murphree(landmarks[k], stages(), original.efficiency(full[k]));
      if (original.heaterDuty(full[k]) != 0) {
        builder.heater(landmarks[k], original.heaterDuty(full[k]));
      }
    }
    for (Feed feed : original.feeds()) {
      // The feed keeps its state, although its stage's pressure shifts a little.
      double pressure = feed.pressure().orElse(original.pressure(feed.stage()));
      builder.feed(feed.onStage(moved(feed.stage())).atPressure(pressure));
    }
    for (SideDraw draw : original.sideDraws()) {
      builder.sideDraw(moved(draw));
    }
    for (Pumparound loop : original.pumparounds()) {
      builder.pumparound(moved(loop));
    }
    List<Spec> specs = new ArrayList<>();
    for (Spec spec : original.specs()) {
      specs.add(spec.stage() == 0 ? spec : Spec.temperature(moved(spec.stage()), spec.value()));
    }
    return builder.specs(specs).build();
  }

  private SideDraw moved(SideDraw draw) {
    int stage = moved(draw.stage());
    if (draw.isHeavyLiquid()) {
      return SideDraw.heavyLiquid(draw.name(), stage);
    }
    return draw.flow().isPresent()
        ? SideDraw.of(draw.name(), stage, draw.phase(), draw.flow().getAsDouble(), draw.basis())
        : SideDraw.free(draw.name(), stage, draw.phase());
  }

  private Pumparound moved(Pumparound loop) {
    int from = moved(loop.from());
    int to = moved(loop.to());
    return loop.duty().isPresent()
        ? Pumparound.withDuty(from, to, loop.flow(), loop.basis(), loop.duty().getAsDouble())
        : Pumparound.withReturnTemperature(
            from, to, loop.flow(), loop.basis(), loop.returnTemperature().orElseThrow());
  }
}
