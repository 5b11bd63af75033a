package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the {@code fluid} section. */
public final class FluidReader {
  static final int MOST_COMPONENTS = 200;
  public static final List<String> KEYS =
      List.of(
          "components",
          "model",
          "eos",
          "alpha",
          "kij",
          "liquids",
          "pairs",
          "henry",
          "vapor",
          "dimerization",
          "excess-enthalpy");

  /** A component that is a distribution, and where the case says so. */
  private record Spread(String name, BetaDistribution distribution, int nodes, Field field) {}

  private final Fluid.Builder builder;
  private final List<Spread> spreads = new ArrayList<>();
  private final Map<String, Field> listed = new HashMap<>();
  private final List<String> refused = new ArrayList<>();

  /** The item behind each component that was added. */
  private final List<Field> items = new ArrayList<>();

  private boolean oneLiquid;
  private int size;

  private FluidReader(Eos eos) {
    builder = Fluid.builder(eos);
  }

  public static CaseFluid read(Field fluid) {
    ModelChoice choice = ModelChoice.read(fluid.keys(KEYS));
    FluidReader reader = new FluidReader(choice.eos());
    if (fluid.get("alpha").present()) {
      reader.builder.alpha(fluid.get("alpha").choice(Alpha.values()));
    }
    reader.readComponents(fluid.get("components"));
    reader.oneLiquid = fluid.get("liquids").present() && fluid.get("liquids").integer(1, 2) == 1;
    CaseFluid cubic = reader.withKij(fluid.get("kij"));
    boolean chosen =
        choice.automatic() && fluid.sound() && ModelChoice.suitsGroups(cubic.fluid().components());
    if (choice.liquid().isEmpty() && !chosen) {
      reader.refuseLiquidData();
      return cubic;
    }
    LiquidModel model = choice.liquid().orElse(LiquidModel.DORTMUND);
    Fluid activity =
        new ActivityReader(fluid, model, cubic, reader.items).read(choice.cubicVapor());
    return fluid.sound()
        ? new CaseFluid(ContinuousFluid.of(reader.held(activity)), List.of(), chosen ? cubic : null)
        : cubic;
  }

  private Fluid held(Fluid fluid) {
    return oneLiquid ? fluid.withOneLiquid() : fluid;
  }

  private void refuseLiquidData() {
    for (Field item : items) {
      for (String key : item.isMap() ? LiquidDataReader.KEYS : List.<String>of()) {
        if (item.get(key).present()) {
          item.get(key)
              .keyError(
                  "an equation of state has no use for this; remove it, or name an activity model");
        }
      }
    }
  }

  private void readComponents(Field components) {
    for (Field item : components.someItems("[propane, n-butane]")) {
      if (size >= MOST_COMPONENTS) {
        components.error("a fluid has at most " + MOST_COMPONENTS + " components; lump some");
        break;
      }
      Component component = ComponentReader.read(item);
      Spread spread = item.get("distribution").present() ? spread(item, component.name()) : null;
      if (!item.sound()) {
        refused.add(component.name());
      }
      // Two entries with constants of their own may well be variants of one substance.
      boolean substance = !item.isMap() && component.cas().isPresent();
      if (isNew(item, component.name()) && (!substance || isNew(item, component.cas().get()))) {
        builder.add(
            spread == null ? component : spread.distribution().meanComponent(spread.name()));
        items.add(item);
        size += spread == null ? 1 : spread.nodes();
        if (spread != null) {
          spreads.add(spread);
        }
      }
    }
    if (size == 0) {
      builder.add(ComponentReader.standIn("?"));
    }
  }

  private boolean isNew(Field item, String identity) {
    Field first = listed.putIfAbsent(identity, item);
    if (first != null && !first.equals(item)) {
      item.repeats(first);
      return false;
    }
    return true;
  }

  /** Null after an error. Its masses are plain numbers in g/mol. */
  private static @Nullable Spread spread(Field item, String name) {
    for (String constant : List.of("tc", "pc", "omega", "molar-mass", "cp")) {
      item.oneOf("distribution", constant);
    }
    Field field = item.get("distribution").keys("kind", "mean", "variance", "range", "nodes");
    field.get("kind").word("beta");
    double mean = molarMass(field.get("mean"));
    double variance = field.get("variance").number() / 1e6;
    List<Field> range = field.get("range").tuple(2, "[25, 230]");
    double lightest = molarMass(range.get(0));
    double heaviest = molarMass(range.get(1));
    int nodes =
        field.get("nodes").present()
            ? field.get("nodes").integer(2, BetaDistribution.MAX_NODES)
            : ContinuousFluid.DEFAULT_NODES;
    try {
      return item.sound()
          ? new Spread(name, BetaDistribution.of(mean, variance, lightest, heaviest), nodes, field)
          : null;
    } catch (IllegalArgumentException refused) {
      field.error(refused);
      return null;
    }
  }

  private static double molarMass(Field field) {
    Quantity mass = field.quantity(Dimension.NUMBER, Dimension.MOLAR_MASS);
    return mass.dimension() == Dimension.NUMBER ? mass.si() / 1e3 : mass.si();
  }

  private CaseFluid withKij(Field kij) {
    List<Field> pairs = new ArrayList<>();
    boolean databank = !kij.present();
    if (kij.isList()) {
      for (Field item : kij.items()) {
        if (Node.plain(item.node().text()).equals("databank")) {
          databank = true;
        } else {
          pairs.add(item);
        }
      }
    } else if (kij.isMap()) {
      kij.error("expected databank, none, or a list such as [[methane, ethane, 0.002]]");
    } else if (kij.present()) {
      databank = kij.word("databank", "none").equals("databank");
    }
    if (!databank) {
      builder.withoutDatabankKij();
    }
    CaseFluid plain = new CaseFluid(ContinuousFluid.of(held(builder.build())), refused, null);
    Map<Integer, Field> seen = new HashMap<>();
    for (Field pair : pairs) {
      readPair(pair, plain, seen);
    }
    ContinuousFluid fluid =
        pairs.isEmpty() ? plain.continuous() : ContinuousFluid.of(held(builder.build()));
    for (Spread spread : spreads) {
      try {
        fluid = fluid.with(spread.name(), spread.distribution(), spread.nodes());
      } catch (IllegalArgumentException refused) {
        spread.field().error(refused);
      }
    }
    return new CaseFluid(fluid, refused, null);
  }

  private void readPair(Field pair, CaseFluid fluid, Map<Integer, Field> seen) {
    List<Field> parts = pair.tuple(3, "[methane, ethane, 0.002], within the outer list");
    int first = fluid.position(parts.get(0));
    int second = fluid.position(parts.get(1));
    double value = parts.get(2).number();
    if (Math.abs(value) > 1) {
      parts.get(2).error("a kij lies from -1 to 1");
    }
    if (!pair.sound()) {
      return;
    }
    Field earlier =
        seen.putIfAbsent(Math.min(first, second) * size + Math.max(first, second), pair);
    if (first == second) {
      pair.error("a kij joins two different components");
    } else if (earlier != null) {
      pair.repeats(earlier);
    } else {
      builder.kij(fluid.names().get(first), fluid.names().get(second), value);
    }
  }
}
