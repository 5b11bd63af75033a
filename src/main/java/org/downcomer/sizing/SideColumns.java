package org.downcomer.sizing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.downcomer.column.Column;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;

/** Keeps side strippers, rectifiers and the far side of a wall at the pressures of their draws. */
final class SideColumns {
  private SideColumns() {}

  /**
   * By name, each column that takes a side draw of a changed one and feeds it in turn, with its
   * pressures moved as those draws' are.
   */
  static Map<String, Column.Builder> following(Flowsheet old, Flowsheet next, String name) {
    Column before = old.column(name);
    Column changed = next.column(name);
    Map<String, Column.Builder> moved = new LinkedHashMap<>();
    next.columns()
        .forEach(
            (side, column) -> {
              TreeMap<Integer, Double> shifts = new TreeMap<>();
              for (Feed feed : column.feeds()) {
                before.sideDraws().stream()
                    .filter(
                        draw ->
                            feed.source().equals(Optional.of(new Feed.Source(name, draw.name()))))
                    .forEach(
                        draw ->
                            shifts.put(
                                feed.stage(),
                                changed.pressure(draw.stage()) - before.pressure(draw.stage())));
              }
              if (!side.equals(name)
                  && !shifts.isEmpty()
                  && before.feeds().stream()
                      .anyMatch(
                          feed ->
                              feed.source()
                                  .filter(source -> source.unit().equals(side))
                                  .isPresent())) {
                moved.put(side, shifted(column, shifts));
              }
            });
    return moved;
  }

  /** The shifts are by stage, and linear in between. */
  private static Column.Builder shifted(Column column, NavigableMap<Integer, Double> shifts) {
    Column.Builder builder = column.toBuilder();
    int first = shifts.firstKey();
    int last = shifts.lastKey();
    double top = shifts.firstEntry().getValue();
    double bottom = shifts.lastEntry().getValue();
    for (int stage = 1; stage <= column.stages(); stage++) {
      double down = Math.max(0, Math.min(1, (stage - first) / Math.max(1.0, last - first)));
      builder.stagePressure(stage, column.pressure(stage) + top + down * (bottom - top));
    }
    return builder;
  }
}
