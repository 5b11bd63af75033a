package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Exchanger;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.Makeup;
import org.downcomer.column.equations.SpecEquation;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Units that are solved together, as one network: mostly a loop, but also a decanter or a column
 * with a makeup. Components without a feed are left out.
 */
public final class LoopLayout {
  /** A spec of the named column, counted as in {@link PlacedColumn#specs}. */
  public record Aim(String unit, int index, Spec spec) {
    /** Whether it is on what the products are, and not on flows or duties. */
    public boolean isOnSeparation() {
      return SpecValues.isOnSeparation(spec);
    }
  }

  /**
   * A feed of the named unit.
   *
   * @param stage of the network
   * @param position among the network's links or makeups, if it is one of them
   * @param flashed null for a link; of any flow for a makeup, and in a nominal state before a
   *     furnace
   * @param furnace its position among the makeups; -1 if the feed passes none
   */
  public record Inlet(
      String unit,
      int index,
      Feed feed,
      int stage,
      int position,
      @Nullable FlashedFeed flashed,
      int furnace) {}

  /** A duty's logarithm turns linear below this many J for each mole of the whole feed. */
  private static final double SMALL_DUTY = 10;

  /**
   * A furnace can take this many times R Tc from a mole of the whole feed, which keeps its unknown
   * above zero.
   */
  private static final double FURNACE_SPAN = 30;

  /** The vapor fraction of a feed before its furnace corrects it. */
  private static final double NOMINAL = 0.3;

  public final Flowsheet flowsheet;

  /** The positions in the flowsheet's fluid of the components that are fed. */
  public final int[] present;

  public final StageNetwork network;
  public final Map<String, PlacedColumn> columns = new LinkedHashMap<>();
  public final List<Inlet> inlets = new ArrayList<>();

  /** In the order of the network's specs. */
  public final List<Aim> aims = new ArrayList<>();

  /** The feeds of given flow together, by component in mol/s. */
  public final double[] feed;

  /** The first stage of each unit. */
  private final Map<String, Integer> firsts = new LinkedHashMap<>();

  /** Throws a {@code CalculationException} if a feed has no state. */
  public LoopLayout(Flowsheet flowsheet, boolean nearCriticalStart) {
    this.flowsheet = flowsheet;
    double[] fixed = new double[flowsheet.fluid().size()];
    double[] any = fixed.clone();
    for (String unit : flowsheet.units()) {
      for (Feed each : flowsheet.feeds(unit)) {
        Vectors.addScaled(fixed, each.isFixed() ? 1 : 0, each.flows());
        Vectors.addScaled(any, 1, each.flows());
      }
    }
    present = Vectors.positiveIndices(any);
    feed = Vectors.gather(fixed, present);
    StageNetwork.Builder builder = new StageNetwork.Builder(flowsheet.fluid().subset(present));
    flowsheet
        .columns()
        .forEach(
            (name, column) -> {
              PlacedColumn placed = new PlacedColumn(column, present, builder);
              columns.put(name, placed);
              firsts.put(name, placed.first);
              for (int k = 0; k < placed.specs.size(); k++) {
                aims.add(new Aim(name, k, placed.specs.get(k)));
              }
            });
    flowsheet
        .decanters()
        .forEach((name, decanter) -> firsts.put(name, builder.decanter(decanter.temperature())));
    for (String unit : flowsheet.units()) {
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        inlets.add(inlet(unit, k, builder, nearCriticalStart));
      }
    }
    network = builder.build(Vectors.sum(feed));
  }

  private Inlet inlet(
      String unit, int index, StageNetwork.Builder builder, boolean nearCriticalStart) {
    Feed given = flowsheet.feeds(unit).get(index);
    int stage = first(unit) + given.stage() - 1;
    double pressure = flowsheet.pressure(unit, given.stage());
    int furnace =
        given.hasFreeTemperature()
            ? builder.makeup(
                new Makeup(
                    stage,
                    new double[present.length],
                    FURNACE_SPAN
                        * HelmholtzModel.GAS_CONSTANT
                        * Vectors.dot(
                            Vectors.normalized(feed),
                            builder.fluid.components().stream()
                                .mapToDouble(Component::criticalTemperature)
                                .toArray())))
            : -1;
    if (given.source().isPresent()) {
      Link link =
          new Link(
              stream(given.source().get()),
              given.share(),
              stage,
              exchanger(given, given.pressure().orElse(pressure)));
      return new Inlet(unit, index, given, stage, builder.link(link), null, furnace);
    }
    try {
      FlashedFeed flashed =
          FlashedFeed.flash(
              flowsheet.fluid(),
              pressure,
              furnace < 0 ? given : Feed.atVaporFraction(given.stage(), given.flows(), NOMINAL),
              nearCriticalStart);
      int position =
          given.isFixed()
              ? -1
              : builder.makeup(
                  new Makeup(
                      stage,
                      Vectors.normalized(Vectors.gather(given.flows(), present)),
                      flashed.enthalpy()));
      return new Inlet(unit, index, given, stage, position, flashed, furnace);
    } catch (CalculationException e) {
      throw new CalculationException(unit + ": feed " + (index + 1) + ": " + e.getMessage());
    }
  }

  /**
   * The W that a furnace adds to its feed as that is flashed or linked, at a value of its unknown.
   */
  public double furnaceHeat(Inlet inlet, double unknown) {
    return (unknown - network.totalFeed) * network.makeups.get(inlet.furnace).enthalpy();
  }

  /** The inverse of {@link #furnaceHeat}, kept above zero. */
  public double furnaceUnknown(Inlet inlet, double heat) {
    return Math.max(
        0.05 * network.totalFeed,
        network.totalFeed + heat / network.makeups.get(inlet.furnace).enthalpy());
  }

  private static Exchanger exchanger(Feed feed, double pressure) {
    if (feed.temperature().isPresent()) {
      return new Exchanger(Exchanger.Kind.TEMPERATURE, feed.temperature().getAsDouble(), pressure);
    }
    return feed.vaporFraction().isPresent()
        ? new Exchanger(Exchanger.Kind.VAPOR_FRACTION, feed.vaporFraction().getAsDouble(), pressure)
        : Exchanger.ofDuty(feed.duty());
  }

  /** The network's stage that is a unit's top. */
  public int first(String unit) {
    return Objects.requireNonNull(firsts.get(unit));
  }

  public PlacedColumn column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  /** The unit that a stage of the network is in. */
  public String unitOf(int stage) {
    String found = "";
    for (Map.Entry<String, Integer> unit : firsts.entrySet()) {
      found = unit.getValue() <= stage ? unit.getKey() : found;
    }
    return found;
  }

  public Stream stream(Feed.Source product) {
    return columns.containsKey(product.unit())
        ? column(product.unit()).stream(product.product())
        : new Stream(
            product.product(),
            first(product.unit()),
            product.product().equals(Decanter.HEAVY),
            -1,
            false);
  }

  /** Of all units, without heavy-liquid draws and empty ones. */
  public List<Stream> products() {
    List<Stream> products = new ArrayList<>();
    columns.values().forEach(column -> products.addAll(column.products));
    for (String decanter : flowsheet.decanters().keySet()) {
      flowsheet
          .products(decanter)
          .forEach(name -> products.add(stream(new Feed.Source(decanter, name))));
    }
    return products;
  }

  Conditions conditions() {
    Conditions conditions = new Conditions(network);
    columns.values().forEach(placed -> placed.impose(placed.column, conditions));
    flowsheet
        .decanters()
        .forEach((name, decanter) -> conditions.pressure[first(name)] = decanter.pressure());
    for (Inlet inlet : inlets) {
      if (inlet.flashed != null && inlet.feed.isFixed()) {
        PlacedColumn.addFeed(
            inlet.flashed,
            first(inlet.unit),
            network.endOf(first(inlet.unit)),
            present,
            conditions);
      }
      conditions.heat[inlet.stage] += inlet.furnace < 0 ? 0 : furnaceHeat(inlet, 0);
    }
    return conditions;
  }

  Specifications specifications() {
    SpecEquation[] equations = new SpecEquation[aims.size()];
    double[] targets = new double[equations.length];
    for (int k = 0; k < equations.length; k++) {
      equations[k] = equation(aims.get(k).unit, aims.get(k).spec);
      targets[k] = equations[k].measureOf(aims.get(k).spec.value());
    }
    return new Specifications(equations, targets);
  }

  /** Of any spec of the named column. */
  public SpecEquation equation(String unit, Spec spec) {
    PlacedColumn placed = column(unit);
    if (spec.lighter().isPresent() && !spec.otherUnit().isEmpty()) {
      return SpecEquations.gap(spec, placed, column(spec.otherUnit()));
    }
    return spec.kind() == Spec.Kind.SHARED_DUTY
        ? new SpecEquation.SharedDuty(
            placed.first + placed.stages - 1,
            first(spec.heatSource()),
            SMALL_DUTY * network.totalFeed)
        : SpecEquations.of(spec, placed, network);
  }

  /** Whether any unit feeds one of these. */
  public boolean isLoop() {
    return inlets.stream().anyMatch(inlet -> inlet.flashed == null);
  }
}
