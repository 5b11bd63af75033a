package org.downcomer.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Columns, then cells in reading order: a row ends when it has a cell for each column. */
public final class Table {
  /** The name of a workbook's first sheet. */
  public static final String SUMMARY = "Summary";

  private static final int DIGITS = 6;

  /** A figure this far below its column's largest is shown with an exponent. */
  private static final double TRACE = 1e-3;

  /** A column's name, and its dimension unless it holds text. */
  public record Heading(String title, @Nullable Dimension dimension) {
    public Unit unit(UnitSystem units) {
      return dimension == null ? Unit.ONE : units.unit(dimension);
    }
  }

  /**
   * A figure in SI, or text. One with a dimension of its own is both, for a column whose units
   * differ from row to row.
   */
  public record Cell(double value, @Nullable String text, @Nullable Dimension dimension) {
    public static final Cell BLANK = of("");

    public static Cell of(String text) {
      return new Cell(0, text, null);
    }

    /** A figure that is not finite is left blank. */
    public static Cell of(double value) {
      return Double.isFinite(value) ? new Cell(value, null, null) : BLANK;
    }
  }

  /** Where a table appears. */
  public enum Use {
    SHOWN,
    SHOWN_AND_CSV,
    CSV_ONLY,
    /** In the workbook, and as CSV when it is asked for by name. */
    EXPORTED
  }

  private final String title;
  private final List<Heading> headings = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private Use use = Use.SHOWN;
  private boolean leading;
  private String sheet = "";

  /** A table outside any report. */
  public Table(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public List<Heading> headings() {
    return Collections.unmodifiableList(headings);
  }

  public Use use() {
    return use;
  }

  /** Makes this the table that {@code --format csv} prints. Otherwise that is the first. */
  public Table csv() {
    use = Use.SHOWN_AND_CSV;
    return this;
  }

  /** As {@link #csv}, but left out of the text and the page. */
  public Table csvOnly() {
    use = Use.CSV_ONLY;
    return this;
  }

  /** Leaves the table out of the text and the page, and puts it on a sheet. */
  public Table exported(String name) {
    use = Use.EXPORTED;
    return onSheet(name);
  }

  /** Puts it before the facts and the charts, and on the workbook's first sheet. */
  public Table leading(boolean first) {
    leading = first;
    return onSheet(SUMMARY);
  }

  public boolean isLeading() {
    return leading;
  }

  /** Names its sheet of the workbook. If a report names any, its other tables are left out. */
  public Table onSheet(String name) {
    sheet = name;
    return this;
  }

  /** Empty text if it has none. */
  public String sheet() {
    return sheet;
  }

  /** Adds a figure with a unit of its own to a column of text. */
  public Table add(Dimension dimension, double value, UnitSystem units) {
    cells.add(
        Double.isFinite(value)
            ? new Cell(value, units.write(dimension, value), dimension)
            : Cell.BLANK);
    return this;
  }

  /** Adds columns as they are. */
  public Table columns(List<Heading> more) {
    headings.addAll(more);
    return this;
  }

  /** Adds a column of text. */
  public Table column(String name) {
    headings.add(new Heading(name, null));
    return this;
  }

  /** Adds a column of figures. */
  public Table column(String name, Dimension dimension) {
    headings.add(new Heading(name, dimension));
    return this;
  }

  /** Adds a column of plain numbers for each name, after a prefix. */
  public Table columns(String prefix, List<String> names) {
    for (String name : names) {
      column(prefix + name, Dimension.NUMBER);
    }
    return this;
  }

  /** Adds cells as they are. */
  public Table add(List<Cell> more) {
    cells.addAll(more);
    return this;
  }

  /** Adds a cell of text. */
  public Table add(String text) {
    cells.add(Cell.of(text));
    return this;
  }

  /** Adds a cell for each SI figure. */
  public Table add(double... values) {
    for (double value : values) {
      cells.add(Cell.of(value));
    }
    return this;
  }

  public int rows() {
    if (!cells.isEmpty() && cells.size() % headings.size() != 0) {
      throw new IllegalStateException("the last row of the table '" + title + "' is not full");
    }
    return cells.isEmpty() ? 0 : cells.size() / headings.size();
  }

  public boolean isShown() {
    return use != Use.CSV_ONLY && use != Use.EXPORTED && rows() > 0;
  }

  public List<Cell> row(int index) {
    return cells.subList(index * headings.size(), (index + 1) * headings.size());
  }

  /** A column's cells for people to read: rounded alike, so that the decimal points line up. */
  public String[] written(int column, UnitSystem units) {
    Unit unit = headings.get(column).unit(units);
    double[] values = new double[rows()];
    double largest = 0;
    boolean whole = unit.symbol().isEmpty();
    for (int r = 0; r < values.length; r++) {
      Cell cell = cells.get(r * headings.size() + column);
      values[r] = cell.text() == null ? unit.fromSi(cell.value()) : 0;
      largest = Math.max(largest, Math.abs(values[r]));
      whole &= values[r] == Math.rint(values[r]);
    }
    boolean shares = unit.symbol().isEmpty() && largest <= 1 + 1e-9;
    int decimals =
        whole ? 0 : shares ? DIGITS : Math.max(0, DIGITS - 1 - Figures.exponent(largest));
    double trace =
        unit.offset() != 0 || whole ? 0 : TRACE * Math.max(0.1, shares ? 0 : largest / 10);
    String[] texts = new String[values.length];
    for (int r = 0; r < values.length; r++) {
      String text = cells.get(r * headings.size() + column).text();
      double size = Math.abs(values[r]);
      if (text != null) {
        texts[r] = text;
      } else if (size == 0 && unit.offset() == 0) {
        texts[r] = "0";
      } else if ((size < trace && size < 1) || size >= 1e12) {
        texts[r] = Figures.scientific(values[r], 4);
      } else {
        texts[r] = Figures.fixed(values[r], decimals);
      }
    }
    return texts;
  }
}
