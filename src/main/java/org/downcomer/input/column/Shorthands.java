package org.downcomer.input.column;

import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.column.FlowsheetCase.Place;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;

/**
 * Reads one column of a flowsheet, and expands its side columns, decanter and dividing wall into
 * units and links.
 */
public final class Shorthands {
  public static final List<String> SIDE_KEYS =
      List.of(
          "stages",
          "return",
          "pressure",
          "feeds",
          "specs",
          "murphree",
          "heaters",
          "condenser",
          "reboiler",
          "steam",
          "internals",
          "feedback");
  public static final List<String> DECANTER_KEYS = List.of("name", "temperature", "reflux");
  public static final List<String> WALL_KEYS =
      List.of("name", "from", "to", "liquid-split", "vapor-split");

  private static final String WALL_LIQUID = "wall-liquid";
  private static final String WALL_VAPOR = "wall-vapor";

  private final FlowsheetReader flowsheet;
  private final String name;
  private final Field field;

  /** Before the usual name of a unit that a shorthand makes. */
  private final String prefix;

  private final List<Feed> feeds = new ArrayList<>();
  private final List<Field> feedFields = new ArrayList<>();

  /** The other units are added after the column itself. */
  private final List<Runnable> others = new ArrayList<>();

  Shorthands(FlowsheetReader flowsheet, String name, Field field, String prefix) {
    this.flowsheet = flowsheet;
    this.name = name;
    this.field = field.keys(ColumnReader.KEYS);
    this.prefix = prefix;
  }

  /** Whether a {@code column} section is more than one plain column. */
  static boolean needFlowsheet(Field column) {
    boolean linked =
        column.get("wall").present() || column.get("decanter").present() || decants(column);
    for (Field feed : column.get("feeds").items()) {
      linked |=
          feed.get("from").present()
              || FeedReader.isFree(feed.get("flow"))
              || FeedReader.isFree(feed.get("temperature"));
    }
    for (Field draw : column.get("side-draws").items()) {
      linked |= draw.get("stripper").present() || draw.get("rectifier").present();
    }
    return linked;
  }

  private static boolean decants(Field column) {
    return Node.plain(column.get("condenser").node().text()).equals("decanter");
  }

  void read() {
    ColumnReader reader = new ColumnReader(field, flowsheet.fluid);
    reader.builder().part(true);
    reader.around = new SpecReader.Surroundings("", "", finished());
    Column column = reader.read();
    if (column == null) {
      return;
    }
    flowsheet.internals.put(name, reader.internals);
    Column.Builder main = column.toBuilder();
    feeds.addAll(column.feeds());
    feedFields.addAll(reader.feedFields);
    if (field.get("wall").present()) {
      addWall(field.get("wall").keys(WALL_KEYS), column, main);
    }
    for (int k = 0; k < column.sideDraws().size(); k++) {
      Field draw = field.get("side-draws").items().get(k);
      if (draw.get("stripper").present() || draw.get("rectifier").present()) {
        addSideColumn(
            draw.oneOf("stripper", "rectifier").keys(SIDE_KEYS), column.sideDraws().get(k), column);
      }
    }
    if (decants(field)) {
      addDecanter(field.get("decanter").keys(DECANTER_KEYS), column);
    } else if (field.get("decanter").present()) {
      field
          .get("decanter")
          .keyError("this decanter takes the condenser's place; add 'condenser: decanter'");
    }
    if (field.sound()) {
      flowsheet.add(
          name,
          main.feeds(feeds),
          new Place(field, feedFields, reader.specFields, !others.isEmpty()));
      others.forEach(Runnable::run);
    }
  }

  /** By the name of each draw that has a side column, that column's product. */
  private Map<String, Feed.Source> finished() {
    Map<String, Feed.Source> finished = new HashMap<>();
    int number = 0;
    for (Field draw : field.get("side-draws").items()) {
      String own = ColumnReader.nameOf(draw, ++number);
      if (draw.get("stripper").present() || draw.get("rectifier").present()) {
        finished.put(
            own,
            new Feed.Source(
                own, draw.get("stripper").present() ? Column.BOTTOMS : Column.DISTILLATE));
      }
    }
    return finished;
  }

  private void feed(Feed feed, Field cause) {
    feeds.add(feed);
    feedFields.add(cause);
  }

  private String nameIn(Field unit, String usual) {
    return unit.get("name").present() ? unit.get("name").text() : prefix + usual;
  }

  private void addSideColumn(Field side, SideDraw draw, Column main) {
    boolean strips = Node.plain(side.key()).equals("stripper");
    if (strips != (draw.phase() == PhaseKind.LIQUID)) {
      side.keyError(
          "a stripper takes a liquid draw and a rectifier a vapor draw; change one or the other");
    }
    ColumnReader reader = new ColumnReader(side, flowsheet.fluid);
    reader.around =
        new SpecReader.Surroundings(strips ? Column.BOTTOMS : Column.DISTILLATE, name, finished());
    Column.Builder builder = reader.builder().part(true).pressure(main.pressure(draw.stage()));
    builder.condenser(strips ? Condenser.NONE : Condenser.TOTAL);
    builder.reboiler(
        strips && !side.get("steam").present() && !side.get("feeds").present()
            ? Reboiler.PARTIAL
            : Reboiler.NONE);
    if (side.get("pressure").present()) {
      PressureReader.read(side.get("pressure"), reader.stages(), builder);
    }
    reader.feed(Feed.from(strips ? 1 : reader.stages(), name, draw.name()), side);
    int firstTray = main.condenser() == Condenser.NONE ? 1 : 2;
    int usual = strips && draw.stage() > firstTray ? draw.stage() - 1 : draw.stage();
    int back =
        side.get("return").present() ? SpecReader.stage(side.get("return"), main.stages()) : usual;
    feed(Feed.from(back, draw.name(), strips ? Column.DISTILLATE : Column.BOTTOMS), side);
    if (reader.readRest() != null) {
      flowsheet.internals.put(draw.name(), reader.internals);
      others.add(
          () ->
              flowsheet.add(
                  draw.name(),
                  builder,
                  new Place(side, reader.feedFields, reader.specFields, true)));
    }
  }

  private void addDecanter(Field drum, Column main) {
    String own = nameIn(drum, "decanter");
    Decanter decanter =
        Decanter.of(
            drum.get("temperature").value(TEMPERATURE),
            main.pressure(1),
            List.of(Feed.from(1, name, Column.DISTILLATE)));
    others.add(() -> flowsheet.add(own, decanter, new Place(drum, List.of(drum), List.of(), true)));
    Field reflux = drum.get("reflux");
    if (!reflux.isMap()) {
      feed(Feed.from(1, own, reflux.word(Decanter.LIGHT, Decanter.HEAVY)), reflux);
      return;
    }
    for (Field share : reflux.keys(Decanter.LIGHT, Decanter.HEAVY).entries()) {
      feed(Feed.from(1, own, Node.plain(share.key())).withShare(FeedReader.share(share)), share);
    }
  }

  /**
   * The feed side becomes a prefractionator. The column keeps its stages, and is the product side.
   */
  private void addWall(Field wall, Column column, Column.Builder main) {
    if (field.get("internals").present()) {
      field.get("internals").warn("beside the wall, this sizes only the product side");
    }
    int highest = column.condenser() == Condenser.NONE ? 2 : 3;
    if (column.stages() <= highest) {
      wall.keyError("a wall needs a stage above it and one below; add stages");
      return;
    }
    int from = wall.get("from").integer(highest, column.stages() - 1);
    int to = wall.get("to").integer(from, column.stages() - 1);
    String own = nameIn(wall, "prefractionator");
    main.sideDraw(split(wall.get("liquid-split"), WALL_LIQUID, from - 1, PhaseKind.LIQUID));
    main.sideDraw(split(wall.get("vapor-split"), WALL_VAPOR, to + 1, PhaseKind.VAPOR));
    int stages = to - from + 1;
    Column.Builder side =
        Column.builder(column.fluid(), stages)
            .condenser(Condenser.NONE)
            .reboiler(Reboiler.NONE)
            .pressure(column.pressure(from), column.pressure(to));
    for (int stage = from; stage <= to; stage++) {
      side.murphree(stage - from + 1, stages, column.efficiency(stage));
    }
    List<Field> causes = new ArrayList<>();
    for (int k = 0; k < feeds.size(); k++) {
      if (feeds.get(k).stage() >= from && feeds.get(k).stage() <= to) {
        side.feed(feeds.get(k).onStage(feeds.remove(k).stage() - from + 1));
        causes.add(feedFields.remove(k--));
      }
    }
    if (causes.isEmpty() && wall.sound()) {
      wall.keyError(
          "no feed enters beside this wall; put one on a stage from " + from + " to " + to);
    }
    side.feed(Feed.from(1, name, WALL_LIQUID)).feed(Feed.from(stages, name, WALL_VAPOR));
    causes.addAll(List.of(wall, wall));
    feed(Feed.from(from - 1, own, Column.DISTILLATE), wall);
    feed(Feed.from(to + 1, own, Column.BOTTOMS), wall);
    others.add(() -> flowsheet.add(own, side, new Place(wall, causes, List.of(), true)));
  }

  /** A split is the share of the flow that goes to the feed side. */
  private static SideDraw split(Field split, String draw, int stage, PhaseKind phase) {
    if (FeedReader.isFree(split)) {
      return SideDraw.free(draw, stage, phase);
    }
    double share = FeedReader.share(split);
    if (share == 1) {
      split.error("give the share that goes to the feed side of the wall, below 1");
    }
    return SideDraw.ofRatio(draw, stage, phase, share == 1 ? 1 : share / (1 - share));
  }
}
