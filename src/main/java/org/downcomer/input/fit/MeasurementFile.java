package org.downcomer.input.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.downcomer.fit.Measurement;
import org.downcomer.fit.Measurement.Kind;
import org.downcomer.input.csv.CsvTable;
import org.downcomer.input.fit.Heading.Role;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;

/**
 * Reads a table of bubble points, of two liquids or of critical points. Its headings tell which.
 */
final class MeasurementFile {
  private static final Pattern SHARE_UNIT =
      Pattern.compile("(?i)[ ,/]*((wt|mass|mol|mole)[ .-]*(%|frac\\w*)|%|mol/mol|kg/kg|-$)");

  /** Takes a column's figures to mole fractions of the first component. */
  private record Share(boolean ofSecond, boolean percent, boolean byMass) {}

  private final CsvTable table;
  private final CaseFluid fluid;
  private final CsvTable.Row header;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
  private final Map<Role, String> rests = new EnumMap<>(Role.class);
  private final Map<String, Integer> positions = new HashMap<>();
  private int firstRow;

  private MeasurementFile(String file, CaseFluid fluid) {
    this.fluid = fluid;
    table = CsvTable.read(file);
    while (firstRow < table.rows().size() && !takeHeadings(table.rows().get(firstRow))) {
      firstRow++;
    }
    if (firstRow == table.rows().size()) {
      throw table.error(
          table.rows().get(0),
          "no row names the columns; start with a row such as T (K), P (kPa), x1, y1");
    }
    header = table.rows().get(firstRow++);
    if (firstRow < table.rows().size()
        && columns.values().stream()
            .noneMatch(column -> table.rows().get(firstRow).cell(column).matches(".*\\d.*"))) {
      CsvTable.Row units = table.rows().get(firstRow++);
      columns.forEach(
          (role, column) ->
              rests.merge(
                  role,
                  Heading.bare(units.cell(column)),
                  (above, below) -> (above + " " + below).strip()));
    }
  }

  /**
   * The rows of the fluid's two components. A temperature in K or a pressure in Pa stands in for a
   * column that the file lacks.
   *
   * @throws InvalidCaseException at the first row that cannot be used
   */
  static List<Measurement> read(
      String file, CaseFluid fluid, OptionalDouble temperature, OptionalDouble pressure) {
    MeasurementFile reader = new MeasurementFile(file, fluid);
    List<Measurement> found = new ArrayList<>();
    for (CsvTable.Row row :
        reader.table.rows().subList(reader.firstRow, reader.table.rows().size())) {
      // A line of one cell is a remark, and a repeated heading starts another set.
      if (row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
          && !row.cells().equals(reader.header.cells())) {
        reader.measurement(row, temperature, pressure).ifPresent(found::add);
      }
    }
    return found;
  }

  private boolean takeHeadings(CsvTable.Row row) {
    columns.clear();
    Role repeated = null;
    for (int column = 0; column < row.cells().size(); column++) {
      Optional<Heading> heading = Heading.of(row.cell(column));
      if (heading.isPresent() && columns.putIfAbsent(heading.get().role(), column) == null) {
        rests.put(heading.get().role(), heading.get().rest());
      } else if (heading.isPresent()
          && heading.get().role() != Role.LIQUID
          && heading.get().role() != Role.VAPOR) {
        repeated = heading.get().role();
      }
    }
    boolean found =
        columns.size() > 1 && (has(Role.LIQUID) || has(Role.LEAN_LIQUID) || has(Role.RICH_LIQUID));
    if (found && repeated != null) {
      throw table.error(
          row,
          "two columns are headed like '"
              + row.cell(column(repeated))
              + "'; rename the one that is not to be fitted");
    }
    return found;
  }

  private boolean has(Role role) {
    return columns.containsKey(role);
  }

  private int column(Role role) {
    return columns.getOrDefault(role, -1);
  }

  private Optional<Measurement> measurement(
      CsvTable.Row row, OptionalDouble temperature, OptionalDouble pressure) {
    int first = has(Role.FIRST) ? position(row.cell(column(Role.FIRST))) : 0;
    int second = has(Role.SECOND) ? position(row.cell(column(Role.SECOND))) : 1 - first;
    if (first < 0 || first + second != 1) {
      return Optional.empty();
    }
    boolean critical = has(Role.CRITICAL_TEMPERATURE);
    double t =
        condition(
            row,
            critical ? Role.CRITICAL_TEMPERATURE : Role.TEMPERATURE,
            Dimension.TEMPERATURE,
            temperature);
    double p =
        condition(
            row,
            has(Role.CRITICAL_PRESSURE) ? Role.CRITICAL_PRESSURE : Role.PRESSURE,
            Dimension.PRESSURE,
            pressure);
    if (!has(Role.LIQUID)) {
      OptionalDouble lean = fraction(row, first == 0 ? Role.LEAN_LIQUID : Role.RICH_LIQUID, first);
      OptionalDouble rich = fraction(row, first == 0 ? Role.RICH_LIQUID : Role.LEAN_LIQUID, first);
      if (!(0 < lean.orElse(Double.MIN_VALUE)
              && lean.orElse(0) < rich.orElse(1)
              && rich.orElse(0) < 1)
          || (lean.isEmpty() && rich.isEmpty())) {
        throw table.error(
            row,
            "two liquids each hold some of both components, and the 1-rich one more of the first");
      }
      return Optional.of(new Measurement(Kind.TWO_LIQUIDS, t, p, lean, rich));
    }
    OptionalDouble x = fraction(row, Role.LIQUID, first);
    if (x.isEmpty()) {
      throw table.error(row, "this row has no liquid composition; fill it in, or remove the row");
    }
    return Optional.of(
        new Measurement(
            critical ? Kind.CRITICAL_POINT : Kind.BUBBLE_POINT,
            t,
            p,
            x,
            fraction(row, Role.VAPOR, first)));
  }

  private int position(String name) {
    return positions.computeIfAbsent(name, fluid::find);
  }

  private double condition(
      CsvTable.Row row, Role role, Dimension dimension, OptionalDouble stated) {
    OptionalDouble figure = table.number(row, column(role));
    if (figure.isEmpty()) {
      return stated.orElseThrow(
          () ->
              table.error(
                  has(role) ? row : header,
                  "the "
                      + dimension.words()
                      + " is missing; give it here, or beside the file's name in the case"));
    }
    String unit = rests.getOrDefault(role, "");
    if (unit.isEmpty()) {
      throw table.error(
          header, "'" + header.cell(column(role)) + "' has no unit; write it as T (C) or P (kPa)");
    }
    double value;
    try {
      value = Quantity.parse("1 " + unit, dimension).unit().toSi(figure.getAsDouble());
    } catch (IllegalArgumentException unknown) {
      throw table.error(header, String.valueOf(unknown.getMessage()));
    }
    if (!(value > (dimension == Dimension.TEMPERATURE ? 1 : 0))) {
      throw table.error(
          row, "this " + dimension.words() + " is not above absolute zero; check its unit");
    }
    return value;
  }

  /** Takes the position of the component that the row calls its first. */
  private OptionalDouble fraction(CsvTable.Row row, Role role, int first) {
    OptionalDouble figure = table.number(row, column(role));
    if (figure.isEmpty()) {
      return figure;
    }
    Share share = share(role, first);
    double value =
        figure.getAsDouble() / (share.percent() && !row.cell(column(role)).endsWith("%") ? 100 : 1);
    if (value < 0 || value > 1) {
      throw table.error(row, "a fraction lies from 0 to 1; for percentages, put % in the heading");
    }
    value = share.ofSecond() ? 1 - value : value;
    if (share.byMass()) {
      double[] masses = {
        fluid.molarMass(new double[] {1, 0}), fluid.molarMass(new double[] {0, 1})
      };
      if (masses[0] * masses[1] == 0) {
        throw table.error(
            header, "fractions by mass need molar masses; give each new component one");
      }
      value = value * masses[1] / (value * masses[1] + (1 - value) * masses[0]);
    }
    return OptionalDouble.of(value);
  }

  private Share share(Role role, int first) {
    String rest = rests.getOrDefault(role, "");
    Matcher unit = SHARE_UNIT.matcher(rest);
    String symbol = unit.find() ? unit.group(1).toLowerCase(Locale.ROOT) : "";
    String whose = unit.replaceAll("").strip();
    int position =
        whose.isEmpty() || whose.equals("1")
            ? first
            : whose.equals("2") ? 1 - first : position(whose);
    if (position < 0) {
      throw table.error(header, fluid.unknown(whose));
    }
    return new Share(position == 1, symbol.endsWith("%"), symbol.matches("(wt|mass|kg).*"));
  }
}
