package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Exchanger;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.StageNetwork.Kind;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.rules.PerMole;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;
import org.jspecify.annotations.Nullable;

/**
 * A column as one cascade of a network, with its products and specs. Components without a feed are
 * left out.
 */
public class PlacedColumn {
  public final Column column;
  public final Fluid fluid;

  /** The positions in the column's fluid of the components that are fed. */
  public final int[] present;

  /** The network's stage that is the column's top. */
  public final int first;

  public final int stages;
  public final int components;

  /** In the order of {@code ColumnResult.products()}, without heavy liquids and empty draws. */
  public final List<Stream> products = new ArrayList<>();

  /** The distillate, and the vapor distillate if there is one. */
  public final List<Stream> distillates = new ArrayList<>();

  /** The liquid distillate, side draws and pumparounds, in the network's order. */
  public final List<Stream> draws = new ArrayList<>();

  /** As {@link #specsOf} lists them. */
  public final List<Spec> specs;

  public final boolean totalCondenser;
  private final List<Stream> heavyLiquids = new ArrayList<>();
  private @Nullable OilBasis oil;

  /** Appends the column to a network of the given components. */
  PlacedColumn(Column column, int[] present, StageNetwork.Builder builder) {
    this.column = column;
    this.present = present;
    fluid = builder.fluid;
    stages = column.stages();
    components = present.length;
    totalCondenser = column.condenser() == Condenser.TOTAL;
    specs = specsOf(column);
    Kind top =
        switch (column.condenser()) {
          case TOTAL -> Kind.TOTAL_CONDENSER;
          case PARTIAL, MIXED -> Kind.PARTIAL_CONDENSER;
          case NONE -> Kind.ADIABATIC;
        };
    Kind bottom =
        switch (column.reboiler()) {
          case PARTIAL -> Kind.PARTIAL_REBOILER;
          case TOTAL -> Kind.TOTAL_REBOILER;
          case TOTAL_VAPOR -> Kind.VAPORIZER;
          case NONE -> Kind.ADIABATIC;
        };
    first = builder.cascade(stages, top, bottom);
    if (totalCondenser) {
      builder.subcool(
          first, column.subcooling(), column.subcooledTo().orElse(Double.POSITIVE_INFINITY));
    }
    addProducts(builder);
    int number = 0;
    for (Pumparound loop : column.pumparounds()) {
      Stream draw = draw(builder, pumparoundName(column, ++number), loop.from(), true);
      Exchanger exchanger =
          loop.duty().isPresent()
              ? Exchanger.ofDuty(loop.duty().getAsDouble())
              : new Exchanger(
                  Exchanger.Kind.LIQUID_TEMPERATURE, loop.returnTemperature().orElseThrow(), 0);
      builder.link(new Link(draw, 1, first + loop.to() - 1, exchanger));
    }
  }

  /**
   * The column's specs, then one for each side draw of given flow or ratio, then one for each
   * pumparound's flow.
   */
  public static List<Spec> specsOf(Column column) {
    List<Spec> specs = new ArrayList<>(column.specs());
    for (SideDraw draw : column.sideDraws()) {
      if (draw.spec().isPresent()) {
        specs.add(draw.spec().get());
      }
    }
    int number = 0;
    for (Pumparound loop : column.pumparounds()) {
      Spec spec = Spec.productRate(pumparoundName(column, ++number), loop.flow());
      specs.add(spec.by(loop.basis()));
    }
    return specs;
  }

  /** A name for a pumparound that no side draw has. */
  private static String pumparoundName(Column column, int number) {
    String name = "pumparound " + number;
    for (SideDraw draw : column.sideDraws()) {
      name = draw.name().startsWith(name) ? draw.name() + "'" : name;
    }
    return name;
  }

  private void addProducts(StageNetwork.Builder builder) {
    boolean mixed = column.condenser() == Condenser.MIXED;
    products.add(
        totalCondenser || mixed
            ? draw(builder, Column.DISTILLATE, 1, true)
            : new Stream(Column.DISTILLATE, first, false, -1, true));
    products.add(new Stream(Column.BOTTOMS, first + stages - 1, true, -1, true));
    distillates.add(products.get(0));
    if (mixed) {
      products.add(new Stream(Column.VAPOR_DISTILLATE, first, false, -1, true));
      distillates.add(products.get(2));
    }
    for (SideDraw draw : column.sideDraws()) {
      if (draw.isHeavyLiquid()) {
        heavyLiquids.add(builder.heavyDraw(draw.name(), first + draw.stage() - 1));
      } else if (draw.flow().orElse(1) > 0) {
        products.add(draw(builder, draw.name(), draw.stage(), draw.phase() == PhaseKind.LIQUID));
      }
    }
  }

  private Stream draw(StageNetwork.Builder builder, String name, int number, boolean liquid) {
    draws.add(builder.draw(name, first + number - 1, liquid));
    return draws.get(draws.size() - 1);
  }

  public final boolean hasCondenser() {
    return column.condenser() != Condenser.NONE;
  }

  public final boolean hasReboiler() {
    return column.reboiler() != Reboiler.NONE;
  }

  /** Whether a stream is the draw of one of its pumparounds. */
  public final boolean isPumparound(Stream stream) {
    return draws.contains(stream) && !products.contains(stream);
  }

  /** Few columns need it. */
  public final OilBasis oil() {
    oil = oil == null ? new OilBasis(fluid) : oil;
    return oil;
  }

  /** The product, heavy liquid or pumparound draw of a name. */
  public final Stream stream(String name) {
    for (List<Stream> streams : List.of(products, draws, heavyLiquids)) {
      for (Stream stream : streams) {
        if (stream.name().equals(name)) {
          return stream;
        }
      }
    }
    throw new IllegalArgumentException("there is no product '" + name + "'");
  }

  /** What a mole of each component counts for. */
  public final double[] weights(Basis basis) {
    return PerMole.of(fluid, basis);
  }

  /** The same for the named components, and zero for the others. */
  public final double[] weights(Basis basis, List<String> names) {
    double[] named = new double[column.fluid().size()];
    for (String name : names) {
      named[column.fluid().indexOf(name)] = 1;
    }
    double[] weights = weights(basis);
    for (int i = 0; i < components; i++) {
      weights[i] *= named[present[i]];
    }
    return weights;
  }

  /**
   * Writes the pressures, efficiencies and heaters of this column, or of an easier variant of it.
   */
  final void impose(Column variant, Conditions conditions) {
    for (int j = 0; j < stages; j++) {
      conditions.pressure[first + j] = variant.pressure(j + 1);
      conditions.efficiency[first + j] = variant.efficiency(j + 1);
      conditions.heat[first + j] = variant.heaterDuty(j + 1);
    }
  }

  /** Adds a feed of the cascade that begins at one stage, and ends before another. */
  static void addFeed(FlashedFeed feed, int first, int end, int[] present, Conditions conditions) {
    for (FlashedFeed.Part part : feed.parts()) {
      int j = first + part.stage() - 1;
      Vectors.addScaled(
          j < first ? conditions.bypass : j >= end ? conditions.drained : conditions.feed[j],
          1,
          Vectors.gather(part.flows(), present));
      if (j >= first && j < end) {
        conditions.heat[j] += part.heat();
      }
    }
  }

  /** The heat in W that each of its stages takes from outside, at the state last evaluated. */
  public final List<Double> duties(MeshEquations equations) {
    List<Double> duties = new ArrayList<>();
    for (int j = 0; j < stages; j++) {
      boolean free = equations.network.hasFreeDuty(first + j);
      duties.add(free ? equations.energy.deficit(first + j) : column.heaterDuty(j + 1));
    }
    return duties;
  }
}
