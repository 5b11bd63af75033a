package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.ModelSelection;
import org.downcomer.fluid.ModelSelector;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.petroleum.Correlation;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Reads the {@code fluid} section. */
public final class FluidReader {
  static final int MOST_COMPONENTS = 200;
  public static final List<String> KEYS =
      Stream.of(
              List.of("components", "model", "eos", "alpha", "kij", "liquids"),
              ActivityReader.KEYS,
              List.of("cuts", "characterization"))
          .flatMap(List::stream)
          .toList();

  /** A component that is a distribution, and where the case says so. */
  private record Spread(String name, BetaDistribution distribution, int nodes, Field field) {}

  private final Fluid.Builder builder;
  private final List<Spread> spreads = new ArrayList<>();
  private final Map<String, Field> listed = new HashMap<>();
  private final List<String> refused = new ArrayList<>();

  /** The item behind each component that was added. */
  private final List<Field> items = new ArrayList<>();

  private final Node section;
  private boolean oneLiquid;
  private Alpha alpha = Alpha.SOAVE;
  private int size;

  /** The component of each item of the list, and the assays among them. */
  private final List<Component> declared = new ArrayList<>();

  private final Oils oils;

  private FluidReader(Eos eos, Field fluid) {
    section = fluid.node();
    List<Field> listed = fluid.get("components").someItems("[propane, n-butane]");
    Correlation correlation = AssayReader.correlation(fluid);
    for (Field item : listed) {
      if (declared.size() <= MOST_COMPONENTS) {
        declared.add(ComponentReader.read(item, correlation));
      }
    }
    oils = AssayReader.read(fluid, declared);
    builder = Fluid.builder(eos);
  }

  /** Takes what an automatic choice is to know of the case's conditions. */
  public static CaseFluid read(Field fluid, UnaryOperator<ModelSelector> conditions) {
    ModelChoice choice = ModelChoice.read(fluid.keys(KEYS));
    FluidReader reader = new FluidReader(choice.eos(), fluid);
    if (fluid.get("alpha").present()) {
      reader.alpha = fluid.get("alpha").choice(Alpha.values());
      reader.builder.alpha(reader.alpha);
    }
    reader.readComponents(fluid.get("components"));
    reader.oneLiquid = fluid.get("liquids").present() && fluid.get("liquids").integer(1, 2) == 1;
    CaseFluid cubic = reader.withKij(fluid.get("kij"));
    if (choice.liquid().isPresent()) {
      Fluid mixed =
          new ActivityReader(fluid, choice.liquid().get(), cubic, reader.items).read(choice.kind());
      return fluid.sound()
          ? new CaseFluid(
              ContinuousFluid.of(reader.held(mixed)), List.of(), null, fluid.node(), reader.oils)
          : cubic;
    }
    List<Component> components = cubic.continuous().lumped().components();
    boolean polar = false;
    for (Component component : components) {
      polar |= component.isPolar();
    }
    if (choice.kind() != ModelChoice.Kind.AUTOMATIC
        && !(polar && choice.kind() == ModelChoice.Kind.UNNAMED)) {
      reader.refuseLiquidData();
      return cubic;
    }
    List<LiquidData> liquids = new ArrayList<>();
    for (int i = 0; i < reader.items.size(); i++) {
      liquids.add(
          LiquidDataReader.read(reader.items.get(i), components.get(i), LiquidModel.DORTMUND));
    }
    if (!fluid.sound()) {
      return cubic;
    }
    ModelSelector selector = conditions.apply(ModelSelector.of(liquids));
    return reader.chosen(reader.spreads.isEmpty() ? selector : selector.onEquationOfState());
  }

  private CaseFluid chosen(ModelSelector selector) {
    ModelSelection selection = selector.select();
    return new CaseFluid(
        spread(selection.fluid()),
        List.of(),
        new CaseFluid.Choice(selection.reason(), () -> chosen(selector.onEquationOfState())),
        section,
        oils);
  }

  private Fluid held(Fluid fluid) {
    return oneLiquid ? fluid.withOneLiquid() : fluid;
  }

  private void refuseLiquidData() {
    for (Field item : items) {
      for (String key : item.isMap() ? LiquidDataReader.KEYS : List.<String>of()) {
        if (item.get(key).present()
            && !(key.equals("vapor-pressure") && alpha == Alpha.VAPOR_PRESSURE)) {
          item.get(key)
              .keyError(
                  "an equation of state has no use for this; remove it, or name an activity model");
        }
      }
    }
  }

  private void readComponents(Field components) {
    List<Field> listed = components.items();
    for (int k = 0; k < declared.size(); k++) {
      Field item = listed.get(k);
      if (size >= MOST_COMPONENTS) {
        components.error("a fluid has at most " + MOST_COMPONENTS + " components; lump some");
        break;
      }
      Component component = declared.get(k);
      if (item.get("assay").present()) {
        if (isNew(item, component.name()) && component.name().equals(oils.names().get(0))) {
          addCuts(item);
        }
        continue;
      }
      Spread spread = item.get("distribution").present() ? spread(item, component.name()) : null;
      if (!item.sound()) {
        refused.add(component.name());
      }
      // Two entries with constants of their own may well be variants of one substance.
      boolean substance = !item.isMap() && component.cas().isPresent();
      if (isNew(item, component.name()) && (!substance || isNew(item, component.cas().get()))) {
        if (spread == null && alpha == Alpha.VAPOR_PRESSURE) {
          builder.add(LiquidDataReader.read(item, component, LiquidModel.DORTMUND));
        } else {
          builder.add(
              spread == null ? component : spread.distribution().meanComponent(spread.name()));
        }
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

  /**
   * All assays' cuts go where the first is listed, after those light ends that the case does not
   * list itself.
   */
  private void addCuts(Field item) {
    for (Component cut : oils.components()) {
      if (!declared.contains(cut) && isNew(item, cut.name())) {
        builder.add(LiquidData.of(cut));
        items.add(item);
        size++;
      }
    }
    if (size > MOST_COMPONENTS) {
      item.error("a fluid has at most " + MOST_COMPONENTS + " components; ask for fewer 'cuts'");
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

  private CaseFluid withKij(Field field) {
    KijReader kij = new KijReader(field, builder);
    Fluid plain = builder.build();
    boolean changed =
        kij.readPairs(
            new CaseFluid(ContinuousFluid.of(plain), refused, null, section, oils), builder);
    return new CaseFluid(spread(changed ? builder.build() : plain), refused, null, section, oils);
  }

  private ContinuousFluid spread(Fluid lumped) {
    ContinuousFluid fluid = ContinuousFluid.of(held(lumped));
    for (Spread spread : spreads) {
      try {
        fluid = fluid.with(spread.name(), spread.distribution(), spread.nodes());
      } catch (IllegalArgumentException refused) {
        spread.field().error(refused);
      }
    }
    return fluid;
  }
}
