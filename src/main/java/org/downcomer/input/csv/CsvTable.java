package org.downcomer.input.csv;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Problem;
import org.downcomer.input.yaml.SourceText;

/**
 * A file of cells that commas, semicolons or tabs separate, in any usual encoding and with either
 * decimal mark.
 */
public final class CsvTable {
  private static final int MOST_MEGABYTES = 10;
  private static final String SEPARATORS = "\t;,";
  private static final Pattern ANNOUNCED = Pattern.compile("\\A\"?sep=(.)\"?\n");

  /** A number whose one mark may part thousands as well as decimals. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  /** A spreadsheet's error, such as #DIV/0! or #N/A, is a cell and no remark. */
  private static final Pattern REMARK = Pattern.compile("#(?!N/A$|[A-Z/0]+[!?]$)");

  private static final Pattern MARKED = Pattern.compile("[-+]?\\d*[.,]\\d+([eE][-+]?\\d+)?%?");

  /** The cells of one line that is not empty, without the spaces round them. */
  public record Row(int line, List<String> cells) {
    /** Empty text beyond the last. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private final SourceText source;
  private final List<Row> rows;
  private final char decimalMark;

  private CsvTable(SourceText source, List<Row> rows) {
    this.source = source;
    this.rows = rows;
    int commas = 0;
    int points = 0;
    for (Row row : rows) {
      for (String cell : row.cells()) {
        if (MARKED.matcher(cell).matches() && !AMBIGUOUS.matcher(cell).matches()) {
          commas += cell.contains(",") ? 1 : 0;
          points += cell.contains(".") ? 1 : 0;
        }
      }
    }
    decimalMark = commas > points ? ',' : points > 0 ? '.' : '?';
  }

  /**
   * Reads a file.
   *
   * @throws InvalidCaseException if it cannot be read
   */
  public static CsvTable read(String file) {
    SourceText source = SourceText.read(file, MOST_MEGABYTES);
    if (source.text().startsWith("PK\3\4")) {
      throw new InvalidCaseException(file, "this is a workbook; save its sheet as CSV");
    }
    Matcher announced = ANNOUNCED.matcher(source.text());
    String candidates = announced.find() ? announced.group(1) : SEPARATORS;
    String text = announced.replaceFirst("\n");
    List<Row> best = List.of();
    for (int k = 0; k < candidates.length(); k++) {
      char separator = candidates.charAt(k);
      List<Row> rows = parse(text, separator);
      // Decimal commas part every line too, so a comma has to do clearly better.
      best =
          best.isEmpty() || parted(rows) > (separator == ',' ? 2 : 1) * parted(best) ? rows : best;
    }
    if (best.isEmpty()) {
      throw new InvalidCaseException(file, "this holds no table, or a quote in it is not closed");
    }
    return new CsvTable(source, best);
  }

  private static long parted(List<Row> rows) {
    return rows.stream().filter(row -> row.cells().size() > 1).count();
  }

  /** None if the quotes do not fit this separator. */
  private static List<Row> parse(String text, char separator) {
    List<Row> rows = new ArrayList<>();
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      parser.enable(CsvParser.Feature.TRIM_SPACES);
      List<String> cells = new ArrayList<>();
      int line = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.VALUE_STRING) {
          line = cells.isEmpty() ? parser.currentTokenLocation().getLineNr() : line;
          cells.add(
              Normalizer.normalize(parser.getText(), Normalizer.Form.NFKC)
                  .replace('−', '-')
                  .strip());
        } else if (token == JsonToken.END_ARRAY) {
          if (!String.join("", cells).isEmpty() && !REMARK.matcher(cells.get(0)).lookingAt()) {
            rows.add(new Row(line, List.copyOf(cells)));
          }
          cells.clear();
        }
      }
    } catch (IOException malformed) {
      return List.of();
    }
    return rows;
  }

  /** Without empty rows, and those that start with a hash. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * A cell's number, with a percentage as a share; empty for an empty cell or a mark for none.
   *
   * @throws InvalidCaseException if it is something else, or its mark could mean two things
   */
  public OptionalDouble number(Row row, int column) {
    String cell = row.cell(column);
    if (cell.matches("(?i)|[-–—]|#?n/?a|nan|null")) {
      return OptionalDouble.empty();
    }
    String digits = cell.replaceAll("[ '’%]", "");
    char mark = decimalMark;
    if (digits.contains(",") && digits.contains(".")) {
      mark = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
    } else if (MARKED.matcher(digits).matches() && !AMBIGUOUS.matcher(digits).matches()) {
      mark = digits.contains(",") ? ',' : '.';
    } else if (mark == '?' && AMBIGUOUS.matcher(digits).matches() && digits.contains(",")) {
      throw error(
          row,
          "the comma in '"
              + cell
              + "' may mark thousands or decimals; write the number as 1500 or 1.5");
    }
    digits = mark == ',' ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
    if (!NUMBER.matcher(digits).matches() || !Double.isFinite(Double.parseDouble(digits))) {
      throw error(
          row,
          "'"
              + cell
              + "' in column "
              + (column + 1)
              + " is no number; correct it, or empty the cell");
    }
    return OptionalDouble.of(Double.parseDouble(digits) / (cell.endsWith("%") ? 100 : 1));
  }

  /** An error that shows the row. */
  public InvalidCaseException error(Row row, String message) {
    return new InvalidCaseException(source, List.of(new Problem(row.line(), 1, "", message)));
  }
}
