package org.downcomer.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;

/**
 * Writes reports as an Excel workbook. Figures are numbers in the report's units at full precision,
 * and text is never a formula.
 */
public final class WorkbookFormat {
  private static final int WIDEST = 40;
  private static final int NARROWEST = 13;
  private static final int LONGEST_TEXT = 32_000;
  private final Worksheet sheet;
  private final UnitSystem units;
  private final Map<Integer, Integer> widths = new HashMap<>();
  private int row;

  private WorkbookFormat(Worksheet sheet, UnitSystem units) {
    this.sheet = sheet;
    this.units = units;
  }

  /** Each case after the first has its number on its sheets. */
  public static void write(List<Report> reports, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "Downcomer", null);
    for (int k = 0; k < reports.size(); k++) {
      Report report = reports.get(k);
      String number = k == 0 ? "" : " " + (k + 1);
      Map<String, WorkbookFormat> sheets = new LinkedHashMap<>();
      Function<String, WorkbookFormat> named =
          name ->
              sheets.computeIfAbsent(
                  name,
                  absent ->
                      new WorkbookFormat(
                          book.newWorksheet(
                              name.substring(0, Math.min(name.length(), 26)) + number),
                          report.units()));
      WorkbookFormat summary = named.apply(Table.SUMMARY);
      summary.head(report);
      boolean placed = report.tables().stream().anyMatch(table -> !table.sheet().isEmpty());
      for (Table table : report.tables()) {
        if (placed ? table.rows() > 0 && !table.sheet().isEmpty() : table.isShown()) {
          named.apply(placed ? table.sheet() : table.title()).add(table);
        }
      }
      summary.facts(report);
      for (Report part : report.parts()) {
        summary.line(part.title(), true);
        summary.facts(part);
      }
      sheets
          .values()
          .forEach(done -> done.widths.forEach((column, width) -> done.sheet.width(column, width)));
    }
    book.finish();
  }

  private void head(Report report) {
    line(report.title(), true);
    if (report.status() != null) {
      line(report.status().toString(), false);
    }
    report.message().lines().forEach(line -> line(line, false));
    report.warnings().forEach(warning -> line("Warning: " + warning, false));
    row++;
  }

  private void line(String text, boolean bold) {
    sheet.value(row, 0, safe(text));
    if (bold) {
      sheet.style(row, 0).bold().set();
    }
    row++;
  }

  private void facts(Report report) {
    for (Report.Fact fact : report.facts()) {
      put(0, Table.Cell.of(fact.label()), Unit.ONE);
      put(1, fact.value(), Unit.ONE);
      row++;
    }
    report.notes().forEach(note -> line(note, false));
    row++;
  }

  /** A sheet's first table starts in its first row, where programs look for headings. */
  private void add(Table table) {
    if (row > 0) {
      line(table.title(), true);
    } else {
      sheet.freezePane(1, 1);
    }
    List<Table.Heading> headings = table.headings();
    for (int c = 0; c < headings.size(); c++) {
      String symbol = headings.get(c).unit(units).symbol();
      put(
          c,
          Table.Cell.of(headings.get(c).title() + (symbol.isEmpty() ? "" : " (" + symbol + ")")),
          Unit.ONE);
      sheet.style(row, c).bold().set();
    }
    for (int r = 0; r < table.rows(); r++) {
      row++;
      for (int c = 0; c < headings.size(); c++) {
        put(c, table.row(r).get(c), headings.get(c).unit(units));
      }
    }
    row += 2;
  }

  private void put(int column, Table.Cell cell, Unit ofColumn) {
    String text = cell.text();
    Dimension own = cell.dimension();
    if (own != null) {
      Unit unit = units.unit(own);
      sheet.value(row, column, unit.fromSi(cell.value()));
      sheet.style(row, column).format("General\" " + unit.symbol() + "\"").set();
    } else if (text == null) {
      sheet.value(row, column, ofColumn.fromSi(cell.value()));
    } else if (!text.isEmpty()) {
      sheet.value(row, column, safe(text));
    }
    widths.merge(
        column,
        Math.max(NARROWEST, Math.min(WIDEST, text == null ? 0 : text.length() + 2)),
        Math::max);
  }

  private static String safe(String text) {
    return SourceText.printable(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
  }
}
