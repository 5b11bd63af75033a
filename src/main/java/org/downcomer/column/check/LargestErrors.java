package org.downcomer.column.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.downcomer.column.ColumnResult.Equation;

/** Keeps the largest error of each kind of equation. */
final class LargestErrors {
  private final Map<Equation, Imbalance> largest = new EnumMap<>(Equation.class);

  void note(Equation equation, int stage, String subject, double error) {
    double size = Double.isFinite(error) ? Math.abs(error) : Double.MAX_VALUE;
    Imbalance known = largest.get(equation);
    if (known == null || size > known.error()) {
      largest.put(equation, new Imbalance(equation, stage, subject, size));
    }
  }

  /** The largest first. */
  List<Imbalance> sorted() {
    List<Imbalance> sorted = new ArrayList<>();
    for (Imbalance residual : largest.values()) {
      int place = 0;
      while (place < sorted.size() && sorted.get(place).error() >= residual.error()) {
        place++;
      }
      sorted.add(place, residual);
    }
    return List.copyOf(sorted);
  }
}
