package org.downcomer.report.study;

import java.util.List;
import java.util.function.IntFunction;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Result;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;

/** A study's rows for a terminal. The widths are fixed before the first row is known. */
final class TextRows implements RowFormat {
  private static final int DIGITS = 6;

  /** Such as -1.23456e-10. */
  private static final int FIGURE_WIDTH = 12;

  private final String title;
  private final StudyColumns columns;
  private final UnitSystem units;
  private final int[] widths;

  TextRows(StudyCase study, UnitSystem units) {
    this.units = units;
    title = study.file().name();
    columns = new StudyColumns(study);
    widths = new int[columns.headings.size()];
    for (int c = 0; c < widths.length; c++) {
      Table.Heading heading = columns.headings.get(c);
      int cells = heading.dimension() == null ? columns.widths.get(c) : FIGURE_WIDTH;
      boolean count = c == 0 || c == columns.status + 1;
      cells = count ? Long.toString(c == 0 ? study.points().size() : 0).length() : cells;
      widths[c] = Math.max(cells, heading.title().length());
    }
  }

  @Override
  public String header() {
    String titles = padded(c -> columns.headings.get(c).title()).stripTrailing();
    String symbols = padded(c -> columns.headings.get(c).unit(units).symbol()).stripTrailing();
    return SourceText.printable(title)
        + "\n\n"
        + titles
        + "\n"
        + symbols
        + (symbols.isEmpty() ? "" : "\n");
  }

  @Override
  public String line(StudyRow row, Result result) {
    List<Table.Cell> cells = columns.cells(row);
    String figures = padded(c -> written(cells.get(c), c)).stripTrailing();
    String cause = row.cause().isEmpty() ? "" : row.cause() + ": ";
    return row.converged() ? figures : figures + "  " + cause + SourceText.printable(row.message());
  }

  private String written(Table.Cell cell, int column) {
    if (cell.text() != null) {
      return cell.text();
    }
    Table.Heading heading = columns.headings.get(column);
    double value = heading.unit(units).fromSi(cell.value());
    int exponent = Figures.exponent(value);
    boolean plain = heading.dimension() == Dimension.NUMBER;
    if (value == 0 || (plain && value == Math.rint(value))) {
      return Figures.exact(value);
    } else if (column < columns.status) {
      return Figures.significant(value, DIGITS);
    } else if (exponent < -3 || exponent >= 9) {
      return Figures.scientific(value, DIGITS);
    }
    return Figures.fixed(value, Math.max(0, DIGITS - 1 - exponent));
  }

  /** Text to the left and figures to the right. */
  private String padded(IntFunction<String> cell) {
    StringBuilder line = new StringBuilder();
    for (int c = 0; c < widths.length; c++) {
      String text = SourceText.printable(cell.apply(c));
      String fill = " ".repeat(Math.max(0, widths[c] - text.length()));
      line.append("  ")
          .append(columns.headings.get(c).dimension() == null ? text + fill : fill + text);
    }
    return line.toString();
  }
}
