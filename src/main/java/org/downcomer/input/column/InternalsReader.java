package org.downcomer.input.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.downcomer.column.Column;
import org.downcomer.column.InvalidColumnException;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.sizing.Internals;
import org.downcomer.sizing.Packing;
import org.downcomer.sizing.Section;
import org.downcomer.sizing.Sizing;
import org.downcomer.units.Dimension;

/** Reads a column's {@code internals} and {@code feedback}. */
public final class InternalsReader {
  private static final List<String> TRAY_KEYS =
      List.of(
          "tray",
          "spacing",
          "passes",
          "downcomer-area",
          "hole-area",
          "hole-diameter",
          "weir-height",
          "deck-thickness",
          "clearance",
          "flooding-method",
          "efficiency");
  private static final List<String> SHARED_KEYS =
      List.of("from", "to", "flooding", "diameter", "foaming");
  private static final List<String> PACKING_KEYS = List.of("packing", "hetp");
  public static final List<String> KEYS =
      Stream.of(SHARED_KEYS, TRAY_KEYS, PACKING_KEYS).flatMap(List::stream).toList();
  private static final int MOST_SECTIONS = 100;

  private InternalsReader() {}

  static Internals read(Field owner, Column column) {
    Field feedback = owner.get("feedback");
    if (!owner.get("internals").present()) {
      if (feedback.present()) {
        feedback.keyError("only internals have something to feed back; add them, or remove this");
      }
      return Internals.NONE;
    }
    List<Field> items = owner.get("internals").someItems("[{tray: sieve, spacing: 0.6 m}]");
    if (items.size() > MOST_SECTIONS || Sizing.firstTray(column) > Sizing.lastTray(column)) {
      owner
          .get("internals")
          .error(
              "internals are up to "
                  + MOST_SECTIONS
                  + " sections, on stages between a condenser and a reboiler");
      return Internals.NONE;
    }
    List<String> words =
        feedback.items().stream().map(item -> item.word("pressure-drop", "efficiency")).toList();
    List<Section> sections = new ArrayList<>();
    for (Field item : items) {
      int from = stage(item.keys(KEYS).get("from"), Sizing.firstTray(column), column);
      int to = stage(item.get("to"), Sizing.lastTray(column), column);
      if (to < from) {
        item.get("to").error("a section runs downward; swap 'from' and 'to'");
      }
      if (words.contains("efficiency") && item.get("efficiency").present()) {
        item.get("efficiency")
            .keyError(
                "with the efficiency fed back, each stage is a real tray; remove one of the two, and without this one let 'stages' count real trays");
      }
      sections.add(section(item, from, Math.max(from, to)).build());
    }
    for (InvalidColumnException.Fault fault :
        owner.get("internals").sound()
            ? Sizing.faults(column, sections)
            : List.<InvalidColumnException.Fault>of()) {
      String[] place = fault.place().split("\\[|]\\.", 3);
      ColumnReader.note(items.get(Integer.parseInt(place[1])), place[2], fault.message());
    }
    requireMolarMasses(owner.get("internals"), column.fluid());
    return new Internals(sections, words.contains("pressure-drop"), words.contains("efficiency"));
  }

  static void requireMolarMasses(Field internals, Fluid fluid) {
    fluid.components().stream()
        .filter(component -> component.molarMass().isEmpty())
        .findFirst()
        .ifPresent(
            component ->
                internals.keyError(
                    "sizing needs molar masses: give '" + component + "' a molar-mass"));
  }

  /** Here top and bottom are the first and the last tray. */
  private static int stage(Field field, int end, Column column) {
    return switch (Node.plain(field.node().text())) {
      case "top" -> Sizing.firstTray(column);
      case "bottom" -> Sizing.lastTray(column);
      default -> field.present() ? field.integer(1, column.stages()) : end;
    };
  }

  /** The caller checks the map's keys. */
  static Section.Builder section(Field item, int from, int to) {
    boolean packed = Node.plain(item.oneOf("tray", "packing").key()).equals("packing");
    for (String key : packed ? TRAY_KEYS : PACKING_KEYS) {
      if (item.get(key).present()) {
        item.get(key)
            .keyError("this belongs to " + (packed ? "trays" : "a packing") + "; remove it");
      }
    }
    Section.Builder builder =
        packed
            ? Section.packed(from, to, packing(item.get("packing"), item.get("hetp")))
            : Section.trays(
                from,
                to,
                item.get("tray")
                    .choice(
                        new Section.Kind[] {
                          Section.Kind.SIEVE,
                          Section.Kind.VALVE,
                          Section.Kind.VENTURI_VALVE,
                          Section.Kind.BALLAST_VALVE
                        }));
    Map.<String, DoubleConsumer>of(
            "diameter",
            builder::diameter,
            "spacing",
            builder::spacing,
            "hole-diameter",
            builder::holeDiameter,
            "weir-height",
            builder::weirHeight,
            "deck-thickness",
            builder::deckThickness,
            "clearance",
            builder::clearance,
            "hetp",
            builder::hetp)
        .forEach(
            (key, setter) ->
                set(item.get(key), field -> setter.accept(field.value(Dimension.LENGTH))));
    Map.<String, DoubleConsumer>of(
            "flooding",
            builder::flooding,
            "foaming",
            builder::foaming,
            "downcomer-area",
            builder::downcomerArea,
            "hole-area",
            builder::holeArea)
        .forEach((key, setter) -> set(item.get(key), field -> setter.accept(field.fraction())));
    set(item.get("passes"), field -> builder.passes(field.integer(1, 4)));
    set(
        item.get("efficiency"),
        field -> {
          if (field.node().text().matches("(?i)o.?connell")) {
            builder.byOConnell();
          } else {
            builder.efficiency(field.fraction());
          }
        });
    set(
        item.get("flooding-method"),
        field -> {
          if (field.word("fair", "kister-haas").equals("kister-haas")) {
            builder.byKisterHaas();
          }
        });
    return builder;
  }

  private static void set(Field field, Consumer<Field> setting) {
    try {
      if (field.present()) {
        setting.accept(field);
      }
    } catch (IllegalArgumentException refused) {
      field.error(refused);
    }
  }

  private static Packing packing(Field field, Field hetp) {
    List<Packing> catalog = Packing.catalog();
    if (!field.isMap()) {
      String name = Node.plain(field.text());
      // The nearest name would be another size.
      return catalog.stream()
          .filter(packing -> packing.name().equals(name))
          .findFirst()
          .orElseGet(
              () -> {
                field.error(
                    "there is no such packing; give its constants, or use one of: "
                        + catalog.stream().map(Packing::name).collect(Collectors.joining(", ")));
                return catalog.get(0);
              });
    }
    try {
      if (field.get("factor").present()) {
        double factor =
            field.keys("factor", "dry-factor").get("factor").positive(Dimension.INVERSE_LENGTH);
        return Packing.ofFactors(
            "packing",
            factor,
            field.get("dry-factor").optional(Dimension.INVERSE_LENGTH).orElse(factor),
            hetp.positive(Dimension.LENGTH));
      }
      field.keys("area", "voidage", "c1", "c2", "c3");
      return Packing.ofParticles(
          "packing",
          field.get("area").positive(Dimension.INVERSE_LENGTH),
          field.get("voidage").fraction(),
          field.get("c1").number(),
          field.get("c2").number(),
          field.get("c3").number());
    } catch (IllegalArgumentException refused) {
      if (field.sound()) {
        field.error(refused);
      }
      return catalog.get(0);
    }
  }
}
