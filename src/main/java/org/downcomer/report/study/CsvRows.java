package org.downcomer.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.downcomer.input.study.StudyCase;
import org.downcomer.report.document.Result;
import org.downcomer.report.document.Table;
import org.downcomer.report.format.CsvFormat;
import org.downcomer.units.UnitSystem;

/** A study's rows as CSV. Later releases must read these columns, to resume a saved study. */
final class CsvRows implements RowFormat.Resumable {
  private static final List<String> TAIL = List.of("cause", "message", "warnings", "fingerprint");

  private final StudyColumns columns;
  private final UnitSystem units;
  private final CsvFormat csv;
  private final String fingerprint;

  CsvRows(StudyCase study, UnitSystem units) {
    this.units = units;
    columns = new StudyColumns(study);
    fingerprint = study.fingerprint();
    List<Table.Heading> headings = new ArrayList<>(columns.headings);
    TAIL.forEach(title -> headings.add(new Table.Heading(title, null)));
    csv = new CsvFormat(headings, units);
  }

  @Override
  public String header() {
    return csv.header() + "\n";
  }

  @Override
  public String line(StudyRow row, Result result) {
    List<Table.Cell> cells = columns.cells(row);
    String warnings = String.join(" | ", row.warnings());
    for (String text : List.of(row.cause(), row.message(), warnings, fingerprint)) {
      cells.add(Table.Cell.of(text));
    }
    return csv.row(cells);
  }

  @Override
  public String opening(long index) {
    return (index + 1) + ",";
  }

  @Override
  public Optional<StudyRow> read(String line) {
    List<String> cells = split(line);
    int tail = columns.headings.size();
    if (cells.size() != tail + TAIL.size() || !cells.get(cells.size() - 1).equals(fingerprint)) {
      return Optional.empty();
    }
    try {
      int first = columns.status + 2;
      double[] outputs = new double[tail - first];
      for (int c = first; c < tail; c++) {
        double shown = cells.get(c).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(c));
        outputs[c - first] = columns.headings.get(c).unit(units).toSi(shown);
      }
      String iterations = cells.get(columns.status + 1);
      String warnings = cells.get(tail + 2);
      return Optional.of(
          new StudyRow(
              Long.parseLong(cells.get(0)) - 1,
              Result.Status.valueOf(cells.get(columns.status).toUpperCase(Locale.ROOT)),
              iterations.isEmpty() ? 0 : Integer.parseInt(iterations),
              outputs,
              cells.get(tail),
              "",
              warnings.isEmpty() ? List.of() : List.of(warnings)));
    } catch (IllegalArgumentException garbled) {
      return Optional.empty();
    }
  }

  /** The cells without their quotes, of which a pair inside a cell is dropped too. */
  private static List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int k = 0; k < line.length(); k++) {
      char c = line.charAt(k);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        cells.add(cell.toString());
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    cells.add(cell.toString());
    return cells;
  }
}
