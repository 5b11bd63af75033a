package org.downcomer.input.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;

/**
 * The figures of a flowsheet's unit that no single column has: a makeup's flow, and a decanter's
 * duty and products.
 */
final class UnitFigures {
  private UnitFigures() {}

  /** Throws an IllegalArgumentException if the unit has no such figure. */
  static ToDoubleFunction<FlowsheetResult> find(
      String name, CaseFluid fluid, Flowsheet flowsheet, String unit) {
    if (Node.plain(name).equals("makeup")) {
      int[] free =
          IntStream.range(0, flowsheet.feeds(unit).size())
              .filter(k -> flowsheet.feeds(unit).get(k).hasFreeFlow())
              .toArray();
      if (free.length == 0) {
        throw new IllegalArgumentException(
            unit + " has no feed with 'flow: free'; name a unit that has");
      }
      return result -> IntStream.of(free).mapToDouble(k -> result.feeds(unit).get(k).flow()).sum();
    } else if (!flowsheet.decanters().containsKey(unit)) {
      throw new IllegalArgumentException(
          "a column has several duties; name condenser-duty, reboiler-duty or a stage's");
    } else if (Node.plain(name).equals("duty")) {
      return result -> result.decanter(unit).duty();
    }
    String[] parts = name.split("\\.", 2);
    String product = ColumnFigure.product(parts[0], flowsheet.products(unit));
    ColumnFigure.Detail detail =
        ColumnFigure.Detail.of(parts[parts.length - 1], List.of("flow", "mole-fraction"));
    List<String> components =
        detail.component().isEmpty() ? List.of() : List.of(detail.group(fluid));
    return result ->
        components.isEmpty()
            ? result.product(unit, product).flow()
            : components.stream()
                .mapToDouble(result.product(unit, product).composition()::get)
                .sum();
  }
}
