package org.downcomer.report.flowsheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Feed;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.report.column.Advice;
import org.downcomer.report.column.ColumnOutcome;
import org.downcomer.report.column.ColumnUnits;
import org.downcomer.report.column.OilProducts;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.sizing.Sizing;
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
    List<Advice> remedies,
    Map<String, Sizing> sizings)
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
    if (result.converged()) {
      oils().illustrate(report);
    }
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
    sizings.forEach(
        (name, sizing) -> sizing.warnings().forEach(warning -> all.add(name + ": " + warning)));
    return List.copyOf(all);
  }

  List<Pipe> pipes() {
    return Pipe.allOf(given).stream().filter(pipe -> pipe.isIn(result)).toList();
  }

  /** Those that come from no unit. */
  List<ColumnResult.FeedState> freshFeeds() {
    return pipes().stream()
        .filter(pipe -> pipe.source() == null)
        .map(pipe -> pipe.arriving(result))
        .toList();
  }

  /** The fresh feeds, the products, and what goes on to a later block. */
  OilProducts oils() {
    OilProducts oils = new OilProducts(given.fluid().fluid(), freshFeeds());
    List<List<String>> blocks = given.flowsheet().blocks();
    for (Pipe pipe : pipes()) {
      Feed.Source source = pipe.source();
      if (pipe.target() == null) {
        oils.add(
            pipe.name(),
            pipe.share() * pipe.product(result).flow(),
            pipe.product(result).composition());
      } else if (source == null
          || blocks.stream()
              .noneMatch(block -> block.contains(source.unit()) && block.contains(pipe.target()))) {
        oils.add(pipe.name(), pipe.arriving(result).flow(), pipe.arriving(result).composition());
      }
    }
    return oils;
  }

  ColumnOutcome column(String name) {
    return new ColumnOutcome(
        given.fluid(),
        result.column(name),
        seconds,
        given.feedNames(name),
        Optional.ofNullable(sizings.get(name)));
  }

  /** Of a column, or 1 for a decanter. */
  int stages(String unit) {
    return result.columns().containsKey(unit) ? result.column(unit).stages().size() : 1;
  }
}
