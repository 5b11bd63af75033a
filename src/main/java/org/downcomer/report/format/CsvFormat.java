package org.downcomer.report.format;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Writes rows at full precision, as RFC 4180 quotes them, with text that stays text. */
public final class CsvFormat {
  private final UnitSystem units;
  private final List<Table.Heading> headings;

  /** For rows that are written one at a time. */
  public CsvFormat(List<Table.Heading> headings, UnitSystem units) {
    this.headings = List.copyOf(headings);
    this.units = units;
  }

  /** The header line and then the rows of a report's CSV table, each led by the case's name. */
  public static List<String> lines(Report report) {
    Table chosen = null;
    for (Table table : report.tables()) {
      if (chosen == null
          || table.use() == Table.Use.SHOWN_AND_CSV
          || table.use() == Table.Use.CSV_ONLY) {
        chosen = table;
      }
    }
    return lines(report, chosen);
  }

  /** The same for the first table on a sheet. */
  public static List<String> lines(Report report, String sheet) {
    return lines(
        report,
        report.tables().stream()
            .filter(table -> table.sheet().equalsIgnoreCase(sheet))
            .findFirst()
            .orElse(null));
  }

  private static List<String> lines(Report report, @Nullable Table chosen) {
    if (chosen == null) {
      return List.of();
    }
    List<String> lines = lines(chosen, report.units());
    for (int r = 0; r < lines.size(); r++) {
      lines.set(r, (r == 0 ? "case" : text(report.title())) + "," + lines.get(r));
    }
    return lines;
  }

  /** The header line and the rows of a table. */
  public static List<String> lines(Table table, UnitSystem units) {
    CsvFormat format = new CsvFormat(table.headings(), units);
    List<String> lines = new ArrayList<>(List.of(format.header()));
    for (int r = 0; r < table.rows(); r++) {
      lines.add(format.row(table.row(r)));
    }
    return lines;
  }

  /** Names such as {@code temperature_K} and {@code liquid_mol_s}, without a line end. */
  public String header() {
    List<String> names = new ArrayList<>();
    for (Table.Heading heading : headings) {
      String symbol = heading.unit(units).symbol();
      String unit = symbol.startsWith("/") ? "per" + symbol : symbol;
      String name = heading.title() + (unit.isEmpty() ? "" : "_" + unit.replace('/', '_'));
      boolean ofComponent =
          name.startsWith("x_")
              || name.startsWith("y_")
              || name.startsWith("w_")
              || name.startsWith("K_");
      names.add(text(ofComponent ? name : name.replace(' ', '_')));
    }
    return String.join(",", names);
  }

  /** One row, without a line end. */
  public String row(List<Table.Cell> cells) {
    StringBuilder line = new StringBuilder();
    for (int c = 0; c < cells.size(); c++) {
      String text = cells.get(c).text();
      double value = headings.get(c).unit(units).fromSi(cells.get(c).value());
      line.append(c == 0 ? "" : ",").append(text == null ? Figures.exact(value) : text(text));
    }
    return line.toString();
  }

  /** Text on one line. An apostrophe keeps a spreadsheet from taking it for a formula. */
  static String text(String text) {
    String line = SourceText.printable(text).strip();
    boolean formula = !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0;
    // Some spreadsheets split at semicolons, and so start a cell after each.
    String safe = formula ? "'" + line : line;
    for (String start : List.of("=", "+", "-", "@")) {
      safe = safe.replace(";" + start, ";'" + start);
    }
    boolean quoted = safe.contains(",") || safe.contains("\"") || safe.contains(";");
    return quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
