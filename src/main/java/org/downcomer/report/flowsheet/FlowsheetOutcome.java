package org.downcomer.report.flowsheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.report.column.Advice;
import org.downcomer.report.column.ColumnOutcome;
import org.downcomer.report.column.ColumnUnits;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.units.UnitSystem;

/**
 * Solved or failed linked units, as {@code run} shows them.
 *
 * @param seconds all work between reading and printing
 * @param sensitivities none unless they were asked for
 */
public record FlowsheetOutcome(
    FlowsheetCase given,
    FlowsheetResult result,
    double seconds,
    List<FlowsheetResult.Slopes> sensitivities,
    List<Advice> remedies)
    implements Outcome {
  @Override
  public void write(Json json) {
    new FlowsheetJson(this, json).write();
  }

  @Override
  public void describe(Report report) {
    new FlowsheetTables(this, report).describe();
    result
        .columns()
        .keySet()
        .forEach(name -> column(name).describeAsPart(report.part("Column " + name)));
  }

  @Override
  public void illustrate(Report report) {
    report.drawing(new FlowsheetSketch(this, report.units()).svg());
    result
        .columns()
        .keySet()
        .forEach(name -> column(name).illustrateAsPart(report.part("Column " + name)));
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    return result.failure().map(failure -> failure.message(new ColumnUnits(units)));
  }

  @Override
  public List<String> warnings() {
    Set<String> all = new LinkedHashSet<>(result.warnings());
    result.columns().keySet().forEach(name -> all.addAll(column(name).trust().warnings()));
    return List.copyOf(all);
  }

  ColumnOutcome column(String name) {
    return new ColumnOutcome(given.fluid(), result.column(name), seconds, given.feedNames(name));
  }

  /** Of a column, or 1 for a decanter. */
  int stages(String unit) {
    return result.columns().containsKey(unit) ? result.column(unit).stages().size() : 1;
  }
}
