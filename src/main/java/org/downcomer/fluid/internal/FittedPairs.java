package org.downcomer.fluid.internal;

import org.downcomer.fluid.Component;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.jspecify.annotations.Nullable;

/** The pairs that were regressed for this databank. docs/models.md says from what, and how. */
public final class FittedPairs {
  private static final DataFile TABLE = new DataFile("fitted-pairs.txt");
  // Columns of the table.
  private static final int FIRST_SERIES = 3;
  private static final int SECOND_SERIES = 6;
  private static final int ALPHA = 9;

  private FittedPairs() {}

  /** Peng-Robinson's, for two CAS numbers in the table's order; null if there is none. */
  public static @Nullable Kij kij(String first, String second) {
    String[] row = TABLE.row("pr", first, second);
    return row == null
        ? null
        : new Kij(
            series(row, FIRST_SERIES),
            series(row, row[SECOND_SERIES].isEmpty() ? FIRST_SERIES : SECOND_SERIES));
  }

  /** NRTL's, for two components in either order; null if there are none. */
  public static @Nullable PairParameters nrtl(Component first, Component second) {
    String one = first.cas().orElse("none");
    String other = second.cas().orElse("none");
    String[] row = TABLE.row("nrtl", one, other);
    String[] found = row == null ? TABLE.row("nrtl", other, one) : row;
    if (found == null) {
      return null;
    }
    PairParameters pair =
        new PairParameters(
            series(found, FIRST_SERIES),
            series(found, SECOND_SERIES),
            Double.parseDouble(found[ALPHA]),
            0);
    return row == null ? pair.reversed() : pair;
  }

  private static TemperatureSeries series(String[] row, int first) {
    return new TemperatureSeries(
        Double.parseDouble(row[first]),
        Double.parseDouble(row[first + 1]),
        0,
        Double.parseDouble(row[first + 2]),
        0);
  }
}
