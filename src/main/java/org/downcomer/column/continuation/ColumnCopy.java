package org.downcomer.column.continuation;

import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Feed;
import org.downcomer.column.Pumparound;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;

/** Copies a column onto another number of stages, or with other draws and pumparounds. */
public final class ColumnCopy {
  private final Column original;
  private final int[] from;
  private final int[] to;

  /**
   * Stage from[k] becomes to[k]. Both rise from 1 to the last, and hold every stage that anything
   * is on.
   */
  public ColumnCopy(Column original, int[] from, int[] to) {
    this.original = original;
    this.from = from;
    this.to = to;
  }

  /** Takes the draws and pumparounds as they would be on the original. */
  public Column.Builder builder(List<SideDraw> draws, List<Pumparound> loops) {
    int last = original.stages();
    int stages = to[to.length - 1];
    Column.Builder builder =
        original
            .toShell(stages)
            .pressure(
                original.pressure(1),
                original.pressure(Math.min(2, last)),
                original.pressure(last));
    for (int k = 0; k < from.length; k++) {
      builder.murphree(to[k], stages, original.efficiency(from[k]));
      if (stages == last) {
        builder.stagePressure(to[k], original.pressure(from[k]));
      }
      if (original.heaterDuty(from[k]) != 0) {
        builder.heater(to[k], original.heaterDuty(from[k]));
      }
    }
    for (Feed feed : original.feeds()) {
      // The feed keeps its state, although its stage's pressure shifts a little.
      builder.feed(
          stages == last
              ? feed
              : feed.enthalpy().isPresent() || feed.source().isPresent()
                  ? feed.onStage(moved(feed.stage()))
                  : feed.onStage(moved(feed.stage()))
                      .atPressure(feed.pressure().orElse(original.pressure(feed.stage()))));
    }
    for (SideDraw draw : draws) {
      builder.sideDraw(draw.onStage(moved(draw.stage())));
    }
    for (Pumparound loop : loops) {
      builder.pumparound(moved(loop));
    }
    for (Spec spec : original.specs()) {
      builder.spec(
          spec.stage() == 0
              ? spec
              : spec.kind() == Spec.Kind.OVERFLASH
                  ? Spec.overflash(moved(spec.stage()), spec.value()).by(spec.basis())
                  : Spec.temperature(moved(spec.stage()), spec.value()));
    }
    return builder;
  }

  private int moved(int stage) {
    return to[Arrays.binarySearch(from, stage)];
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
