package org.downcomer.input.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;
import static org.downcomer.units.Dimension.TEMPERATURE_DIFFERENCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
          "subcooling");

  public static final List<String> FEED_KEYS =
      List.of(
          "stage",
          "name",
          "flow",
          "flows",
          "composition",
          "mass-composition",
          "temperature",
          "vapor-fraction",
          "pressure",
          "placement");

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

  ColumnReader(Field column, CaseFluid fluid) {
    this.column = column.keys(KEYS);
    this.fluid = fluid;
    Field count = column.get("stages");
    int given = count.integer(1, Column.MAX_STAGES);
    stages = count.sound() ? given : Column.MAX_STAGES;
    builder = Column.builder(fluid.fluid(), stages);
  }

  /** The column; null only after an error was noted. */
  @Nullable Column read() {
    readShell();
    column.get("feeds").someItems("[{stage: 5, flow: 100 kmol/h, ...}]");
    for (Field feed : list("feeds", MOST_ITEMS)) {
      builder.feed(feed(feed.keys(FEED_KEYS), stage(feed.get("stage")), fluid));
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
      return builder.build();
    } catch (InvalidColumnException invalid) {
      for (InvalidColumnException.Fault fault : invalid.faults()) {
        report(fault);
      }
      return null;
    }
  }

  private List<Field> list(String key, int most) {
    List<Field> items = column.get(key).items();
    if (items.size() > most) {
      column.get(key).error("this list is longer than the limit of " + most + " items");
      items = items.subList(0, most);
    }
    for (int k = 0; k < items.size(); k++) {
      parts.put(key + "[" + k + "]", items.get(k));
    }
    return items;
  }

  private void readShell() {
    if (column.get("condenser").present()) {
      builder.condenser(column.get("condenser").choice(Condenser.values()));
    }
    if (column.get("reboiler").present()) {
      builder.reboiler(column.get("reboiler").choice(Reboiler.values()));
    }
    Field subcooling = column.get("subcooling");
    if (subcooling.present()) {
      double kelvin = subcooling.value(TEMPERATURE_DIFFERENCE);
      if (kelvin < 0) {
        subcooling.error("give how far the liquid is below its bubble point, from 0 K up");
      }
      builder.subcooling(Math.max(0, kelvin));
    }
    Field pressure = column.get("pressure");
    if (!pressure.isMap()) {
      builder.pressure(pressure.value(PRESSURE));
      return;
    }
    double top = pressure.keys("top", "bottom", "condenser").get("top").value(PRESSURE);
    double bottom = pressure.get("bottom").value(PRESSURE);
    if (pressure.sound() && bottom < top) {
      pressure.warn("the bottom pressure is below the top one, so vapor would not rise");
    }
    if (pressure.get("condenser").present()) {
      builder.pressure(pressure.get("condenser").value(PRESSURE), top, bottom);
    } else {
      builder.pressure(top, bottom);
    }
  }

  /** The feed that a map describes, for the given stage. The caller checks the map's keys. */
  public static Feed feed(Field field, int stage, CaseFluid fluid) {
    if (field.get("name").present()) {
      field.get("name").text();
    }
    double[] flows = Amounts.flows(field, fluid);
    Field state = field.oneOf("temperature", "vapor-fraction");
    Feed feed =
        Node.plain(state.key()).equals("temperature")
            ? Feed.atTemperature(stage, flows, state.value(TEMPERATURE))
            : Feed.atVaporFraction(stage, flows, state.fraction());
    if (field.get("pressure").present()) {
      feed = feed.atPressure(field.get("pressure").value(PRESSURE));
    }
    Field placement = field.get("placement");
    boolean above =
        placement.present() && placement.word("on-stage", "above-stage").equals("above-stage");
    return above ? feed.aboveStage() : feed;
  }

  private void readDraw(Field draw, int number) {
    draw.keys("stage", "phase", "flow", "name");
    String name = draw.get("name").present() ? draw.get("name").text() : "side-draw-" + number;
    int stage = stage(draw.get("stage"));
    String word = draw.get("phase").word("liquid", "vapor", "heavy-liquid");
    PhaseKind phase = word.equals("vapor") ? PhaseKind.VAPOR : PhaseKind.LIQUID;
    products.add(name);
    Field flow = draw.get("flow");
    if (word.equals("heavy-liquid")) {
      if (flow.present()) {
        flow.keyError("a heavy-liquid draw takes all that settles out; remove its flow");
      }
      builder.sideDraw(SideDraw.heavyLiquid(name, stage));
    } else if (!flow.present() || Node.plain(flow.node().text()).equals("free")) {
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
    SpecReader reader = new SpecReader(fluid, products, stages);
    int count = 0;
    for (Field item : list("specs", MOST_COUPLINGS)) {
      item.keys(SpecReader.KINDS);
      for (Field spec : item.isMap() ? item.entries() : List.<Field>of()) {
        parts.put("specs[" + count++ + "]", spec);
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
      Field inner = dot < 0 ? part : part.get(place.substring(dot + 1));
      (inner.present() ? inner : part).error(fault.message());
    }
  }
}
