package org.downcomer.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** What is shown of one case, in no format yet. All figures are given to it in SI. */
public final class Report {
  /** A labelled line of the summary. */
  public record Fact(String label, Table.Cell value) {
    public String text() {
      return String.valueOf(value.text());
    }
  }

  private final String title;
  private final Result.@Nullable Status status;
  private final String message;
  private final List<String> warnings;
  private final List<Fact> facts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Fact> listings = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();
  private final List<String> drawings = new ArrayList<>();
  private final List<Report> parts = new ArrayList<>();
  private final UnitSystem units;
  private @Nullable Report appendix;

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

  public String title() {
    return title;
  }

  public Result.@Nullable Status status() {
    return status;
  }

  public String message() {
    return message;
  }

  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  public List<Fact> facts() {
    return Collections.unmodifiableList(facts);
  }

  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  public List<Fact> listings() {
    return Collections.unmodifiableList(listings);
  }

  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  public List<Chart> charts() {
    return Collections.unmodifiableList(charts);
  }

  public List<String> drawings() {
    return Collections.unmodifiableList(drawings);
  }

  /** The units in which the report will be shown, for figures within sentences. */
  public UnitSystem units() {
    return units;
  }

  /**
   * The reports on parts of the case, such as each column of a flowsheet. They follow this one's
   * tables.
   */
  public List<Report> parts() {
    List<Report> all = new ArrayList<>(parts);
    if (appendix != null) {
      all.add(appendix);
    }
    return all;
  }

  /** The last part: how the answer was found, and what it rests on. */
  public Report appendix() {
    appendix = appendix == null ? plain("Model and solver", units) : appendix;
    return appendix;
  }

  /** That part if there is one, and otherwise this report. */
  public Report last() {
    return appendix == null ? this : appendix;
  }

  /** The part with a title, which is added if it is new. */
  public Report part(String partTitle) {
    for (Report part : parts) {
      if (part.title.equals(partTitle)) {
        return part;
      }
    }
    parts.add(plain(partTitle, units));
    return parts.get(parts.size() - 1);
  }

  /** Adds a line to the summary. */
  public Report fact(String label, String text) {
    facts.add(new Fact(label, Table.Cell.of(text)));
    return this;
  }

  /** Adds a figure to the summary. */
  public Report fact(String label, Dimension dimension, double value) {
    facts.add(new Fact(label, new Table.Cell(value, units.write(dimension, value), dimension)));
    return this;
  }

  /** Adds a paragraph under the summary. */
  public Report note(String text) {
    notes.add(text);
    return this;
  }

  /** Adds lines that are shown as they are, under a title, such as a part of a case to paste. */
  public Report listing(String label, String lines) {
    listings.add(new Fact(label, Table.Cell.of(lines)));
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
  public void drawing(String svg) {
    drawings.add(svg);
  }
}
