package org.downcomer.input.fluid;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.downcomer.input.csv.CsvTable;
import org.downcomer.petroleum.Assay;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitTable;

/**
 * Reads a distillation curve from a table: a column of shares distilled, one of temperatures, and
 * maybe one of gravities.
 */
final class CurveFile {
  private static final Pattern TEMPERATURE =
      Pattern.compile("(?i)(?:.*[ _(\\[/,])?(?:°|º|deg\\.? ?)?([CFKR])[)\\]]?");
  private static final Pattern MASS = Pattern.compile("(?i).*(wt|mass|weight).*");
  private static final Pattern VOLUME = Pattern.compile("(?i).*(vol|lv).*");
  private static final Pattern SHARE =
      Pattern.compile("(?i).*(%|pct|percent|frac|distil|recover|yield|share|cum).*");
  private static final Pattern GRAVITY =
      Pattern.compile("(?i).*(\\bapi\\b|\\bsg\\b|gravity|density).*");

  private CurveFile() {}

  /** Throws an {@code InvalidCaseException} at the first row that cannot be used. */
  static void read(String file, boolean byMass, Assay.Builder assay) {
    CsvTable table = CsvTable.read(file);
    List<CsvTable.Row> rows = table.rows();
    for (int first = 0; first < rows.size(); first++) {
      // The units may have a row of their own.
      for (int depth = 1; depth <= 2 && first + depth <= rows.size(); depth++) {
        List<String> headings = headings(rows.subList(first, first + depth));
        if (!columns(headings, CurveFile::isTemperature).isEmpty()
            && !columns(headings, CurveFile::isShare).isEmpty()) {
          read(
              table,
              rows.get(first),
              headings,
              rows.subList(first + depth, rows.size()),
              byMass,
              assay);
          return;
        }
      }
    }
    throw table.error(
        rows.get(0), "no row names the columns; start with a row such as: distilled (%), T (C)");
  }

  private static List<String> headings(List<CsvTable.Row> rows) {
    return IntStream.range(0, rows.get(0).cells().size())
        .mapToObj(
            column ->
                rows.stream()
                    .map(row -> row.cell(column).replace('\n', ' '))
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  private static boolean isTemperature(String heading) {
    return TEMPERATURE.matcher(heading).matches() && !GRAVITY.matcher(heading).matches();
  }

  private static boolean isShare(String heading) {
    return SHARE.matcher(heading).matches()
        && !isTemperature(heading)
        && !heading.matches("[-+\\d., %]*\\d[ %]*");
  }

  private static List<Integer> columns(List<String> headings, Predicate<String> wanted) {
    return IntStream.range(0, headings.size())
        .filter(k -> wanted.test(headings.get(k)))
        .boxed()
        .toList();
  }

  private static void read(
      CsvTable table,
      CsvTable.Row header,
      List<String> headings,
      List<CsvTable.Row> rows,
      boolean byMass,
      Assay.Builder assay) {
    List<Integer> shares =
        columns(
            headings,
            heading -> isShare(heading) && !(byMass ? VOLUME : MASS).matcher(heading).matches());
    List<Integer> temperatures = columns(headings, CurveFile::isTemperature);
    List<Integer> gravities = columns(headings, heading -> GRAVITY.matcher(heading).matches());
    if (shares.size() != 1 || temperatures.size() != 1) {
      throw table.error(
          header,
          "keep one column of temperatures, and one of shares by "
              + (byMass ? "mass" : "volume")
              + " as the assay's 'basis' says");
    }
    Unit unit =
        UnitTable.get(TEMPERATURE.matcher(headings.get(temperatures.get(0))).replaceFirst("$1"));
    int column = shares.get(0);
    boolean percent = headings.get(column).matches("(?i).*(%|pct|percent).*");
    for (CsvTable.Row row : rows) {
      // A line of one cell is a remark, the first may repeat the units, and the test's balance
      // follows.
      if (row.cells().stream().filter(cell -> !cell.isEmpty()).count() < 2
          || row.cell(column).matches("(?i)(residue|loss|recovery)\\b.*")
          || (row.equals(rows.get(0)) && row.cell(column).matches("(?i)(vol|wt)?[ .]?%"))) {
        continue;
      }
      double share = share(table, row, column, percent);
      try {
        table.number(row, temperatures.get(0)).ifPresent(t -> assay.point(share, unit.toSi(t)));
        for (int gravity : gravities.subList(0, Math.min(1, gravities.size()))) {
          table
              .number(row, gravity)
              .ifPresent(
                  value ->
                      assay.specificGravity(
                          share,
                          Gravities.specificGravity(value, form(headings.get(gravity), value))));
        }
      } catch (IllegalArgumentException refused) {
        throw table.error(row, String.valueOf(refused.getMessage()));
      }
    }
  }

  /** A density in g/cm3 is as good as a specific gravity. */
  private static String form(String heading, double value) {
    String lower = heading.toLowerCase(Locale.ROOT);
    return lower.contains("api")
        ? "api"
        : lower.contains("density") && value > 2 ? "density" : "specific-gravity";
  }

  private static double share(CsvTable table, CsvTable.Row row, int column, boolean percent) {
    String cell = row.cell(column);
    if (cell.matches("(?i)ibp|fbp|ep")) {
      return cell.equalsIgnoreCase("ibp") ? 0 : 1;
    }
    double share =
        table
                .number(row, column)
                .orElseThrow(
                    () ->
                        table.error(
                            row, "this row has no share distilled; fill it in, or remove the row"))
            / (percent && !cell.endsWith("%") ? 100 : 1);
    if (share < 0 || share > 1) {
      throw table.error(row, "a share lies from 0 to 1; for percentages, put % in the heading");
    }
    return share;
  }
}
