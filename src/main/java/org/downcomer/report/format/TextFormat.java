package org.downcomer.report.format;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.UnitSystem;

/** Lays a report out for a terminal. */
public final class TextFormat {
  /** A wider table goes on below, with its first column repeated. */
  private static final int WIDTH = 120;

  private static final int GAP = 2;

  private TextFormat() {}

  /** The whole report. */
  public static String of(Report report) {
    return of(report, true);
  }

  /** The same, perhaps without its warnings: on a terminal, standard error has just shown them. */
  public static String of(Report report, boolean withWarnings) {
    StringBuilder text = new StringBuilder(SourceText.printable(report.title()));
    text.append(report.status() == null ? "" : ": " + report.status()).append('\n');
    if (!report.message().isEmpty()) {
      text.append(SourceText.printable(report.message())).append('\n');
    }
    for (String warning : withWarnings ? report.warnings() : List.<String>of()) {
      text.append(SourceText.printable("Warning: " + warning)).append('\n');
    }
    for (Table table : report.tables()) {
      if (table.isShown() && table.isLeading()) {
        text.append('\n').append(of(table, report.units(), WIDTH));
      }
    }
    int width = 0;
    for (Report.Fact fact : report.facts()) {
      width = Math.max(width, fact.label().length());
    }
    text.append(report.facts().isEmpty() ? "" : "\n");
    for (Report.Fact fact : report.facts()) {
      String gap = " ".repeat(width + GAP - fact.label().length());
      text.append(SourceText.printable(fact.label() + gap + fact.text())).append('\n');
    }
    for (String note : report.notes()) {
      text.append('\n').append(SourceText.printable(note)).append('\n');
    }
    for (Report.Fact listing : report.listings()) {
      text.append('\n').append(listing.label()).append("\n\n");
      for (String line : listing.text().split("\n", 0)) {
        text.append(SourceText.printable(line)).append('\n');
      }
    }
    for (Table table : report.tables()) {
      if (table.isShown() && !table.isLeading()) {
        text.append('\n').append(of(table, report.units(), WIDTH));
      }
    }
    for (Report part : report.parts()) {
      text.append('\n').append("=".repeat(part.title().length())).append('\n').append(of(part));
    }
    return text.toString();
  }

  /** One table under its title, however wide. */
  public static String unbroken(Table table, UnitSystem units) {
    return of(table, units, Integer.MAX_VALUE);
  }

  private static String of(Table table, UnitSystem units, int widest) {
    List<String[]> columns = new ArrayList<>();
    for (int c = 0; c < table.headings().size(); c++) {
      columns.add(padded(table, c, units));
    }
    StringBuilder text = new StringBuilder(SourceText.printable(table.title())).append('\n');
    int next = 1;
    do {
      List<String[]> part = new ArrayList<>(columns.subList(0, 1));
      int width = columns.get(0)[0].length();
      while (next < columns.size()
          && (part.size() == 1 || width + columns.get(next)[0].length() <= widest)) {
        width += columns.get(next)[0].length();
        part.add(columns.get(next++));
      }
      appendLines(text, part);
      text.append(next < columns.size() ? "\n" : "");
    } while (next < columns.size());
    return text.toString();
  }

  private static void appendLines(StringBuilder text, List<String[]> columns) {
    for (int r = 0; r < columns.get(0).length; r++) {
      StringBuilder line = new StringBuilder();
      for (String[] column : columns) {
        line.append(column[r]);
      }
      String trimmed = SourceText.printable(line.toString()).stripTrailing();
      text.append(trimmed).append(trimmed.isEmpty() ? "" : "\n");
    }
  }

  /** The title, the unit and the cells at one width: text to the left, figures to the right. */
  private static String[] padded(Table table, int column, UnitSystem units) {
    Table.Heading heading = table.headings().get(column);
    String[] cells = table.written(column, units);
    String[] lines = new String[cells.length + 2];
    lines[0] = heading.title();
    lines[1] = heading.unit(units).symbol();
    System.arraycopy(cells, 0, lines, 2, cells.length);
    int width = 0;
    for (String line : lines) {
      width = Math.max(width, line.length());
    }
    for (int r = 0; r < lines.length; r++) {
      String fill = " ".repeat(width - lines[r].length());
      lines[r] =
          " ".repeat(GAP) + (heading.dimension() == null ? lines[r] + fill : fill + lines[r]);
    }
    return lines;
  }
}
