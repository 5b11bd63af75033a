package org.downcomer.input.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.downcomer.column.Basis;
import org.downcomer.column.Feed;
import org.downcomer.column.rules.PerMole;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.internal.Water;
import org.downcomer.input.field.Field;
import org.downcomer.input.fluid.Amounts;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
import org.downcomer.units.Quantity;

/** Reads one feed of a column, a decanter or a design. */
public final class FeedReader {
  /** Of a feed of given flow. */
  public static final List<String> OWN_KEYS =
      Stream.of(
              List.of("stage", "name"),
              Amounts.FLOW_KEYS,
              List.of("temperature", "vapor-fraction", "pressure", "placement"))
          .flatMap(List::stream)
          .toList();

  /** With those of a feed from another unit. */
  public static final List<String> KEYS =
      Stream.concat(OWN_KEYS.stream(), Stream.of("from", "share", "duty")).toList();

  private FeedReader() {}

  static boolean isFree(Field flow) {
    return Node.plain(flow.node().text()).equals("free");
  }

  /** Any kind of feed, for the given stage. The caller checks the map's keys. */
  static Feed any(Field field, int stage, CaseFluid fluid) {
    if (field.get("from").present()) {
      return placed(field, linked(field, stage));
    }
    for (String key : List.of("share", "duty")) {
      if (field.get(key).present()) {
        field.get(key).keyError("only a feed 'from' another unit has a " + key + "; remove it");
      }
    }
    if (isFree(field.get("temperature")) && !isFree(field.get("flow"))) {
      field.oneOf("temperature", "vapor-fraction");
      return placed(field, Feed.atFreeTemperature(stage, Amounts.flows(field, fluid)));
    }
    if (!isFree(field.get("flow"))) {
      return fixed(field, stage, fluid);
    }
    field.oneOf("flow", "flows");
    return placed(field, inState(field, stage, Amounts.composition(field, fluid)).withFreeFlow());
  }

  /** A feed of given flow, for the given stage. The caller checks the map's keys. */
  public static Feed fixed(Field field, int stage, CaseFluid fluid) {
    return placed(field, inState(field, stage, Amounts.flows(field, fluid)));
  }

  /** Water vapor: a flow, which is saturated at the stage's pressure, or a map with its state. */
  static Feed steam(Field field, int stage, CaseFluid fluid) {
    Quantity flow =
        Amounts.flow(
            field.isMap() ? field.keys("flow", "temperature", "pressure").get("flow") : field);
    List<Component> components = fluid.fluid().components();
    int water = 0;
    while (water < components.size() && !Water.is(components.get(water))) {
      water++;
    }
    if (water == components.size()) {
      field.keyError("steam needs water among fluid.components; add it");
    } else if (Amounts.basis(flow) == Basis.VOLUME) {
      field.error("give steam by mass or by mole, as 2 t/h");
    } else if (flow.si() == 0) {
      field.error("this must be above zero");
    }
    double[] flows = new double[components.size()];
    if (field.sound()) {
      flows[water] = flow.si() / PerMole.of(components.get(water), Amounts.basis(flow));
    } else {
      Arrays.fill(flows, 1);
    }
    Field temperature = field.get("temperature");
    return placed(
        field,
        temperature.present()
            ? Feed.atTemperature(stage, flows, temperature.value(TEMPERATURE))
            : Feed.atVaporFraction(stage, flows, 1));
  }

  private static Feed inState(Field field, int stage, double[] flows) {
    Field state = field.oneOf("temperature", "vapor-fraction");
    return Node.plain(state.key()).equals("temperature")
        ? Feed.atTemperature(stage, flows, state.value(TEMPERATURE))
        : Feed.atVaporFraction(stage, flows, state.fraction());
  }

  private static Feed linked(Field field, int stage) {
    for (String key : Amounts.FLOW_KEYS) {
      if (field.get(key).present()) {
        field
            .get(key)
            .keyError(
                "a feed from another unit brings that unit's flows; remove this, or take a part with 'share'");
      }
    }
    String[] source = field.get("from").text().split("\\.", 2);
    if (source.length < 2) {
      field.get("from").error("name the unit and its product, as in " + source[0] + ".bottoms");
    }
    Feed feed = Feed.from(stage, source[0].strip(), source[source.length - 1].strip());
    if (field.get("share").present()) {
      feed = feed.withShare(share(field.get("share")));
    }
    if (!field.get("temperature").present()
        && !field.get("vapor-fraction").present()
        && !field.get("duty").present()) {
      return feed;
    }
    Field outlet = field.oneOf("temperature", "vapor-fraction", "duty");
    return switch (Node.plain(outlet.key())) {
      case "temperature" ->
          isFree(outlet)
              ? feed.withFreeTemperature()
              : feed.withTemperature(outlet.value(TEMPERATURE));
      case "duty" -> feed.withDuty(outlet.value(DUTY));
      default -> feed.withVaporFraction(outlet.fraction());
    };
  }

  /** Above 0, and at most 1. */
  static double share(Field field) {
    double share = field.fraction();
    if (share == 0) {
      field.error("this must be above zero");
    }
    return share == 0 ? 1 : share;
  }

  private static Feed placed(Field field, Feed given) {
    if (field.get("name").present()) {
      field.get("name").text();
    }
    Feed feed =
        field.get("pressure").present()
            ? given.atPressure(field.get("pressure").value(PRESSURE))
            : given;
    Field placement = field.get("placement");
    return switch (placement.present()
        ? placement.word("on-stage", "above-stage", "below-stage")
        : "") {
      case "above-stage" -> feed.aboveStage();
      case "below-stage" -> feed.belowStage();
      default -> feed;
    };
  }

  /** What the user calls the feed that a field stands for; empty text if nothing. */
  static String name(Field feed) {
    return Node.plain(feed.key()).equals("steam") ? "steam" : feed.get("name").node().text();
  }
}
