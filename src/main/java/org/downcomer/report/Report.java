package org.downcomer.report;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What is shown of one case, in no format yet. All figures are given to it in SI. */
public final class Report {
  /** A labelled line of the summary. */
  record Fact(String label, String text) {}

  final String title;
  final Result.@Nullable Status status;
  final String message;
  final List<String> warnings;
  final List<Fact> facts = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Table> tables = new ArrayList<>();
  final List<Chart> charts = new ArrayList<>();
  final List<String> drawings = new ArrayList<>();
  private final UnitSystem units;

  Report(
      String title,
      Result.@Nullable Status status,
      String message,
      List<String> warnings,
      UnitSystem units) {
    this.title = title;
    this.status = status;
    this.message = message;
    this.warnings = warnings;
    this.units = units;
  }

  /** A page that is no case's result, and so has no status. */
  public static Report plain(String title, UnitSystem units) {
    return new Report(title, null, "", List.of(), units);
  }

  /** The units in which the report will be shown, for figures within sentences. */
  public UnitSystem units() {
    return units;
  }

  /** Adds a line to the summary. */
  public Report fact(String label, String text) {
    facts.add(new Fact(label, text));
    return this;
  }

  /** Adds a figure to the summary. */
  public Report fact(String label, Dimension dimension, double value) {
    return fact(label, units.write(dimension, value));
  }

  /** Adds a paragraph under the summary. */
  public Report note(String text) {
    notes.add(text);
    return this;
  }

  /** Adds an empty table, which is shown only if it gets rows. */
  public Table table(String tableTitle) {
    Table table = new Table(tableTitle);
    tables.add(table);
    return table;
  }

  /** Adds an empty chart. */
  public Chart chart(String chartTitle, Chart.Axis x, Chart.Axis y) {
    Chart chart = new Chart(chartTitle, x, y);
    charts.add(chart);
    return chart;
  }

  /** Adds SVG markup whose texts are already escaped. */
  void drawing(String svg) {
    drawings.add(svg);
  }
}
