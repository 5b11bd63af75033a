package org.downcomer.input.column;

import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.downcomer.column.Column;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.InvalidColumnException;
import org.downcomer.column.SolverOptions;
import org.downcomer.input.column.FlowsheetCase.Place;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.sizing.Internals;

/** Reads {@code columns} and {@code decanters}, or a {@code column} that is more than one unit. */
public final class FlowsheetReader {
  public static final List<String> DECANTER_KEYS = List.of("temperature", "pressure", "feeds");

  final CaseFluid fluid;

  /** By column. */
  final Map<String, Internals> internals = new LinkedHashMap<>();

  private final CaseReader in;
  private final Flowsheet.Builder builder;
  private final Map<String, Place> places = new LinkedHashMap<>();

  FlowsheetReader(CaseReader in) {
    this.in = in;
    fluid = in.fluid();
    builder = Flowsheet.builder(fluid.fluid());
  }

  FlowsheetCase read() {
    SolverOptions options = SolverReader.read(in.section("solver"));
    if (in.file().has("column") && in.file().has("columns")) {
      in.section("column")
          .keyError(
              "give 'column' or 'columns', not both; move this one under 'columns', with a name");
    } else if (in.file().has("column")) {
      new Shorthands(this, "column", in.section("column"), "").read();
    }
    for (Field column : units("columns")) {
      new Shorthands(this, column.key(), column, column.key() + "-").read();
    }
    for (Field decanter : units("decanters")) {
      readDecanter(decanter.keys(DECANTER_KEYS));
    }
    in.finish();
    Flowsheet flowsheet = null;
    try {
      flowsheet = builder.build();
    } catch (InvalidColumnException invalid) {
      invalid.faults().forEach(this::report);
    }
    in.finish();
    return new FlowsheetCase(
        fluid,
        Objects.requireNonNull(flowsheet),
        options,
        Collections.unmodifiableMap(places),
        Collections.unmodifiableMap(internals));
  }

  private List<Field> units(String section) {
    List<Field> units = in.file().has(section) ? in.section(section).entries() : List.of();
    if (units.size() > Flowsheet.MAX_UNITS) {
      in.section(section).error("a flowsheet has at most " + Flowsheet.MAX_UNITS + " units");
      return List.of();
    }
    return units;
  }

  private void readDecanter(Field decanter) {
    List<Field> fields = decanter.get("feeds").someItems("[{from: stripper.distillate}]");
    List<String> keys =
        FeedReader.KEYS.stream()
            .filter(key -> !key.equals("stage") && !key.equals("placement"))
            .toList();
    double temperature = decanter.get("temperature").value(TEMPERATURE);
    double pressure = decanter.get("pressure").value(PRESSURE);
    List<Feed> feeds =
        fields.stream().map(feed -> FeedReader.any(feed.keys(keys), 1, fluid)).toList();
    add(
        decanter.key(),
        Decanter.of(temperature, pressure, feeds),
        new Place(decanter, fields, List.of(), false));
  }

  void add(String name, Decanter decanter, Place place) {
    if (claim(name, place)) {
      builder.decanter(name, decanter);
    }
  }

  void add(String name, Column.Builder column, Place place) {
    try {
      if (claim(name, place)) {
        builder.column(name, column);
      }
    } catch (InvalidColumnException invalid) {
      place.unit().error(name + ": " + invalid.faults().get(0).message());
    }
  }

  private boolean claim(String name, Place place) {
    if (name.isBlank() || name.contains(".") || name.contains("[") || name.contains("]")) {
      place
          .unit()
          .keyError("'" + name + "' cannot name a unit; choose a name without dots and brackets");
      return false;
    } else if (places.putIfAbsent(name, place) != null) {
      place.unit().keyError("another unit is called '" + name + "'; give each a name of its own");
      return false;
    }
    return true;
  }

  /** A fault's place is such as columns.main.feeds[1].from. */
  private void report(InvalidColumnException.Fault fault) {
    String[] steps = Arrays.copyOf(fault.place().split("\\.", 4), 4);
    Place place = places.get(steps[1]);
    if (place == null) {
      in.section(in.file().has("column") ? "column" : "columns").error(fault.message());
      return;
    }
    String part = steps[2] == null ? "" : steps[2];
    int bracket = part.indexOf('[');
    List<Field> list =
        part.startsWith("feeds[")
            ? place.feeds()
            : part.startsWith("specs[")
                ? place.specs()
                : bracket < 0 ? List.of() : place.unit().get(part.substring(0, bracket)).items();
    int index =
        bracket < 0
            ? list.size()
            : Integer.parseInt(part.substring(bracket + 1, part.length() - 1));
    if (index < list.size()) {
      ColumnReader.note(list.get(index), steps[3] == null ? "" : steps[3], fault.message());
    } else {
      ColumnReader.note(place.unit(), part, fault.message());
    }
  }
}
