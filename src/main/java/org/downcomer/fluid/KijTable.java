package org.downcomer.fluid;

import java.util.HashMap;
import java.util.Map;
import org.downcomer.fluid.internal.DataFile;

/** The databank's binary interaction parameters. A pair that it does not list has zero. */
final class KijTable {
  private static final Map<String, String[]> ROWS = new HashMap<>();

  static {
    for (String[] row : new DataFile("kij.txt").rows()) {
      ROWS.put(row[0] + ";" + row[1], row);
      ROWS.put(row[1] + ";" + row[0], row);
    }
  }

  private KijTable() {}

  static double kij(Component first, Component second, Eos eos) {
    Component.Identity one = first.identity();
    Component.Identity other = second.identity();
    if (one == null || other == null) {
      return 0;
    }
    String[] row = ROWS.get(one.databankName() + ";" + other.databankName());
    return row == null ? 0 : Double.parseDouble(row[eos == Eos.PR ? 2 : 3]);
  }
}
