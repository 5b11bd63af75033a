package org.downcomer.input.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.TEMPERATURE;
import static org.downcomer.units.Dimension.TEMPERATURE_DIFFERENCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.InvalidColumnException;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.field.Field;
import org.downcomer.input.fluid.Amounts;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
import org.downcomer.sizing.Internals;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the {@code column} section. */
public final class ColumnReader {
  public static final List<String> KEYS =
      List.of(
          "stages",
          "condenser",
          "reboiler",
          "pressure",
          "feeds",
          "specs",
          "side-draws",
          "heaters",
          "pumparounds",
          "murphree",
          "subcooling",
          "subcooled-to",
          "steam",
          "decanter",
          "wall",
          "internals",
          "feedback");

  public static final List<String> CONDENSERS =
      List.of("total", "partial", "mixed", "none", "decanter");

  public static final List<String> DRAW_KEYS =
      List.of("stage", "phase", "flow", "ratio", "name", "stripper", "rectifier");

  /** Each spec and loop widens the border of the Newton system, whose cost is their cube. */
  private static final int MOST_COUPLINGS = 100;

  private static final int MOST_ITEMS = Column.MAX_STAGES;

  private final Field column;
  private final CaseFluid fluid;
  private final int stages;
  private final Column.Builder builder;
  private final List<String> products =
      new ArrayList<>(List.of(Column.DISTILLATE, Column.BOTTOMS, Column.VAPOR_DISTILLATE));

  /** The field behind each part that the library may name in a fault. */
  private final Map<String, Field> parts = new HashMap<>();

  /** The field behind each feed, in the column's order. */
  final List<Field> feedFields = new ArrayList<>();

  /** Known once the column is read. */
  Internals internals = Internals.NONE;

  /** The field behind each spec. */
  final List<Field> specFields = new ArrayList<>();

  SpecReader.Surroundings around = SpecReader.Surroundings.NONE;

  /** Of the feed that passes a furnace, or else of the first. */
  private int flashStage;

  /** The caller checks the map's keys. */
  ColumnReader(Field column, CaseFluid fluid) {
    this.column = column;
    this.fluid = fluid;
    Field count = column.get("stages");
    int given = count.integer(1, Column.MAX_STAGES);
    stages = count.sound() ? given : Column.MAX_STAGES;
    builder = Column.builder(fluid.fluid(), stages);
  }

  /** The column so far, for defaults that its map may override. */
  Column.Builder builder() {
    return builder;
  }

  int stages() {
    return stages;
  }

  /** Adds a feed that a field stands for. */
  void feed(Feed feed, Field field) {
    parts.put("feeds[" + feedFields.size() + "]", field);
    flashStage = feedFields.isEmpty() || feed.hasFreeTemperature() ? feed.stage() : flashStage;
    feedFields.add(field);
    builder.feed(feed);
  }

  /** The column; null only after an error was noted. */
  @Nullable Column read() {
    PressureReader.read(column.get("pressure"), stages, builder);
    column.get("feeds").someItems("[{stage: 5, flow: 100 kmol/h, ...}]");
    return readRest();
  }

  /** The same for a column that has its pressure, and a feed, already. */
  @Nullable Column readRest() {
    readShell();
    for (Field feed : items("feeds", MOST_ITEMS)) {
      feed(FeedReader.any(feed.keys(FeedReader.KEYS), stage(feed.get("stage")), fluid), feed);
    }
    if (column.get("steam").present()) {
      feed(FeedReader.steam(column.get("steam"), stages, fluid), column.get("steam"));
    }
    int number = 0;
    for (Field draw : list("side-draws", MOST_COUPLINGS)) {
      readDraw(draw, ++number);
    }
    for (Field heater : list("heaters", MOST_ITEMS)) {
      heater.keys("stage", "duty");
      builder.heater(stage(heater.get("stage")), heater.get("duty").value(DUTY));
    }
    for (Field loop : list("pumparounds", MOST_COUPLINGS)) {
      readPumparound(loop);
    }
    readEfficiencies(list("murphree", MOST_ITEMS));
    readSpecs();
    try {
      Column built = builder.build();
      internals = InternalsReader.read(column, built);
      return built;
    } catch (InvalidColumnException invalid) {
      for (InvalidColumnException.Fault fault : invalid.faults()) {
        report(fault);
      }
      return null;
    }
  }

  private List<Field> items(String key, int most) {
    List<Field> items = column.get(key).items();
    if (items.size() > most) {
      column.get(key).error("this list is longer than the limit of " + most + " items");
      items = items.subList(0, most);
    }
    return items;
  }

  private List<Field> list(String key, int most) {
    List<Field> items = items(key, most);
    for (int k = 0; k < items.size(); k++) {
      parts.put(key + "[" + k + "]", items.get(k));
    }
    return items;
  }

  private void readShell() {
    if (column.get("condenser").present()) {
      String word = column.get("condenser").word(CONDENSERS.toArray(new String[0]));
      builder.condenser(
          word.equals("decanter")
              ? Condenser.NONE
              : Condenser.valueOf(word.toUpperCase(Locale.ROOT)));
    }
    if (column.get("reboiler").present()) {
      boolean kettle = Node.plain(column.get("reboiler").node().text()).equals("kettle");
      builder.reboiler(
          kettle ? Reboiler.PARTIAL : column.get("reboiler").choice(Reboiler.values()));
    }
    Field subcooling = column.get("subcooling");
    if (subcooling.present()) {
      double kelvin = subcooling.value(TEMPERATURE_DIFFERENCE);
      if (kelvin < 0) {
        subcooling.error("give how far the liquid is below its bubble point, from 0 K up");
      }
      builder.subcooling(Math.max(0, kelvin));
    }
    if (column.get("subcooled-to").present()) {
      builder.subcooledTo(column.oneOf("subcooled-to", "subcooling").value(TEMPERATURE));
    }
  }

  /** Takes the draw's place in its list, from 1. */
  static String nameOf(Field draw, int number) {
    return draw.get("name").present() ? draw.get("name").text() : "side-draw-" + number;
  }

  private void readDraw(Field draw, int number) {
    draw.keys(DRAW_KEYS);
    String name = nameOf(draw, number);
    int stage = stage(draw.get("stage"));
    String word = draw.get("phase").word("liquid", "vapor", "heavy-liquid");
    PhaseKind phase = word.equals("vapor") ? PhaseKind.VAPOR : PhaseKind.LIQUID;
    products.add(name);
    Field flow = draw.get("flow");
    if (word.equals("heavy-liquid")) {
      for (Field amount : List.of(flow, draw.get("ratio"))) {
        if (amount.present()) {
          amount.keyError(
              "a heavy-liquid draw takes all that settles out; remove its " + amount.key());
        }
      }
      builder.sideDraw(SideDraw.heavyLiquid(name, stage));
    } else if (draw.get("ratio").present()) {
      builder.sideDraw(
          SideDraw.ofRatio(
              name, stage, phase, draw.oneOf("ratio", "flow").positive(Dimension.NUMBER)));
    } else if (!flow.present() || FeedReader.isFree(flow)) {
      builder.sideDraw(SideDraw.free(name, stage, phase));
    } else {
      Quantity given = Amounts.flow(flow);
      builder.sideDraw(SideDraw.of(name, stage, phase, given.si(), Amounts.basis(given)));
    }
  }

  private void readPumparound(Field loop) {
    loop.keys("from", "to", "flow", "duty", "return-temperature");
    int from = stage(loop.get("from"));
    int to = stage(loop.get("to"));
    Quantity given = Amounts.flow(loop.get("flow"));
    if (given.si() == 0) {
      loop.get("flow").error("this must be above zero");
    }
    double flow = given.si() == 0 ? 1 : given.si();
    Field heat = loop.oneOf("duty", "return-temperature");
    builder.pumparound(
        Node.plain(heat.key()).equals("duty")
            ? Pumparound.withDuty(from, to, flow, Amounts.basis(given), heat.value(DUTY))
            : Pumparound.withReturnTemperature(
                from, to, flow, Amounts.basis(given), heat.value(TEMPERATURE)));
  }

  /** One efficiency, or a list in which each item overrides those before it. */
  private void readEfficiencies(List<Field> items) {
    for (Field item : items) {
      int first = 1;
      int last = stages;
      Field value = item;
      if (item.isMap()) {
        value = item.keys("value", "stage", "from", "to").get("value");
        Field start = item.oneOf("stage", "from");
        boolean single = Node.plain(start.key()).equals("stage");
        first = stage(start);
        last = stage(single ? start : item.get("to"));
        if (single && start.present()) {
          item.oneOf("stage", "to");
        } else if (last < first && item.sound()) {
          item.get("to").error("a section runs downward; swap 'from' and 'to'");
        }
      } else if (!item.equals(items.get(0))) {
        item.error("say where this efficiency holds, as {stage: 5, value: 0.7}");
      }
      double efficiency = value.fraction();
      if (efficiency == 0) {
        value.error("an efficiency must be above zero");
      }
      if (item.sound()) {
        builder.murphree(first, last, efficiency);
      }
    }
  }

  private void readSpecs() {
    SpecReader reader = new SpecReader(fluid, products, stages, around, flashStage);
    int count = 0;
    for (Field item : list("specs", MOST_COUPLINGS)) {
      item.keys(SpecReader.KINDS);
      for (Field spec : item.isMap() ? item.entries() : List.<Field>of()) {
        parts.put("specs[" + count++ + "]", spec);
        specFields.add(spec);
        builder.spec(reader.read(spec));
      }
    }
  }

  private int stage(Field field) {
    return SpecReader.stage(field, stages);
  }

  /** Notes a fault at its field, unless it may come of a stand-in for a value already refused. */
  private void report(InvalidColumnException.Fault fault) {
    String place = fault.place();
    int dot = place.indexOf('.');
    String head = dot < 0 ? place : place.substring(0, dot);
    Field part = parts.containsKey(head) ? parts.get(head) : column.get(head);
    boolean shellSound =
        column.isMap()
            && column.get("stages").present()
            && column.get("stages").sound()
            && column.get("condenser").sound()
            && column.get("reboiler").sound();
    if (column.sound() || (shellSound && part.sound() && column.get("feeds").present())) {
      note(part, dot < 0 ? "" : place.substring(dot + 1), fault.message());
    }
  }

  /** Notes an error at a key of a field, or at the field if it has no such key. */
  static void note(Field part, String key, String message) {
    (part.get(key).present() ? part.get(key) : part).error(message);
  }
}
