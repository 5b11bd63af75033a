package org.downcomer.input.column;

import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE_DIFFERENCE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.InvalidColumnException;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.sizing.Internals;
import org.downcomer.sizing.Section;
import org.downcomer.study.Separation;

/** The {@code fluid}, {@code design} and {@code solver} sections of a case. */
public record DesignCase(
    CaseFile file, CaseFluid fluid, Separation task, Optional<Section> section) {
  public static final List<String> KEYS =
      List.of(
          "feed",
          "pressure",
          "light-key",
          "heavy-key",
          "specs",
          "condenser",
          "subcooling",
          "murphree",
          "reflux-multiple",
          "reflux-ratio",
          "internals");
  public static final List<String> FEED_KEYS =
      FeedReader.OWN_KEYS.stream().filter(key -> !key.equals("stage")).toList();

  /** Reads the three sections and finishes the reading. */
  public static DesignCase read(CaseReader in) {
    CaseFluid fluid = in.fluid();
    SolverOptions options = SolverReader.read(in.section("solver"));
    Field design = in.section("design").keys(KEYS);
    Feed feed = FeedReader.fixed(design.get("feed").keys(FEED_KEYS), 1, fluid);
    String light = key(design.get("light-key"), feed, fluid);
    String heavy = key(design.get("heavy-key"), feed, fluid);
    if (!light.isEmpty() && light.equals(heavy)) {
      design.get("heavy-key").error("this is the light key too; name a less volatile component");
    }
    Separation.Builder builder =
        Separation.builder(fluid.fluid(), feed, light, heavy).options(options);
    readShell(design, builder);
    readReflux(design, builder);
    List<Field> specs = readSpecs(design.get("specs"), builder, fluid);
    Optional<Section> section = section(design, fluid.fluid());
    in.finish();
    Separation task = null;
    try {
      task = builder.build();
    } catch (InvalidColumnException invalid) {
      invalid.faults().forEach(f -> placeOf(f.place(), design, specs).error(f.message()));
    }
    in.finish();
    return new DesignCase(in.file(), fluid, Objects.requireNonNull(task), section);
  }

  /**
   * What the whole column will hold: valve trays, for their wide range of flows, unless the case
   * says otherwise or lacks a molar mass. Ideal stages become trays by O'Connell.
   */
  private static Optional<Section> section(Field design, Fluid fluid) {
    Field internals = design.get("internals");
    Section.Builder builder = Section.trays(2, 2, Section.Kind.VALVE);
    if (internals.present()) {
      Field item = internals.isList() ? internals.tuple(1, "[{tray: valve}]").get(0) : internals;
      builder =
          InternalsReader.section(
              item.keys(
                  InternalsReader.KEYS.stream()
                      .filter(key -> !key.equals("from") && !key.equals("to"))
                      .toList()),
              2,
              2);
      InternalsReader.requireMolarMasses(internals, fluid);
      if (design.get("murphree").present() && item.get("efficiency").present()) {
        item.get("efficiency")
            .keyError("with 'murphree' the stages are real trays already; remove one of the two");
      }
    }
    return fluid.components().stream().anyMatch(component -> component.molarMass().isEmpty())
        ? Optional.empty()
        : Optional.of((design.get("murphree").present() ? builder : builder.byOConnell()).build());
  }

  /** Those of a designed column; none if it has no stage between its ends. */
  public Internals internals(int stages) {
    return new Internals(
        section.filter(any -> stages > 2).map(all -> all.onStages(2, stages - 1)).stream().toList(),
        false,
        false);
  }

  private static Field placeOf(String place, Field design, List<Field> specs) {
    if (place.startsWith("specs[")) {
      return specs.get(place.startsWith("specs[0]") ? 0 : 1);
    }
    return design.get(place.startsWith("feeds") ? "feed" : place);
  }

  private static String key(Field field, Feed feed, CaseFluid fluid) {
    int position = fluid.position(field);
    List<String> parts = position < 0 ? List.of() : fluid.componentsOf(position);
    if (parts.size() > 1) {
      field.error("a key is one component, and this is a distribution; name another");
    } else if (position >= 0 && fluid.lump(feed.flows())[position] == 0) {
      field.error("the feed holds none of this; choose a key that is fed");
    }
    return parts.size() == 1 ? parts.get(0) : "";
  }

  private static void readShell(Field design, Separation.Builder builder) {
    Field pressure = design.get("pressure");
    Field top = pressure.isMap() ? pressure.keys("top", "bottom").get("top") : pressure;
    Field bottom = pressure.isMap() ? pressure.get("bottom") : pressure;
    builder.pressure(top.value(PRESSURE), bottom.value(PRESSURE));
    Field condenser = design.get("condenser");
    if (condenser.present()) {
      builder.condenser(condenser.choice(new Condenser[] {Condenser.TOTAL, Condenser.PARTIAL}));
    }
    Field subcooling = design.get("subcooling");
    set(subcooling, () -> builder.subcooling(subcooling.value(TEMPERATURE_DIFFERENCE)));
    Field murphree = design.get("murphree");
    set(murphree, () -> builder.murphree(murphree.fraction()));
  }

  private static void readReflux(Field design, Separation.Builder builder) {
    Field multiple = design.get("reflux-multiple");
    Field ratio = design.get("reflux-ratio");
    if (multiple.present()) {
      design.oneOf("reflux-multiple", "reflux-ratio");
    }
    set(multiple, () -> builder.refluxMultiple(multiple.number()));
    set(ratio, () -> builder.refluxRatio(ratio.positive(NUMBER)));
  }

  private static List<Field> readSpecs(Field list, Separation.Builder builder, CaseFluid fluid) {
    SpecReader reader =
        new SpecReader(
            fluid, List.of(Column.DISTILLATE, Column.BOTTOMS), 1, SpecReader.Surroundings.NONE, 1);
    List<Field> specs =
        list.items().stream()
            .map(item -> item.keys("recovery", "mole-fraction", "mass-fraction", "component-ratio"))
            .flatMap(item -> item.entries().stream())
            .toList();
    if (specs.size() != 2 && list.sound()) {
      list.error(
          "give two recoveries or purities, such as"
              + " recovery: {product: distillate, component: propane, value: 98 %}");
    }
    specs.forEach(spec -> set(spec, () -> builder.spec(reader.read(spec))));
    return specs;
  }

  /** Passes on a value that is present, and notes the library's refusal of it. */
  private static void set(Field field, Runnable setting) {
    try {
      if (field.present()) {
        setting.run();
      }
    } catch (IllegalArgumentException refused) {
      if (field.sound()) {
        field.error(refused);
      }
    }
  }

  /** The feed's own name; empty text if it has none. */
  public String feedName() {
    Node name = new NodePath("design.feed.name").find(file.root());
    return name == null ? "" : name.text();
  }
}
