package org.downcomer.column.continuation;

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
      marked[Math.min(column.stages(), feed.stage() + (feed.isBelowStage() ? 1 : 0))] = 1;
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

  Column column() {
    return new ColumnCopy(original, full, landmarks)
        .builder(original.sideDraws(), original.pumparounds())
        .build();
  }
}
