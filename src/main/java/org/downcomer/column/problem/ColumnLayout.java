package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;

/**
 * A column as a network of stages, with its products and specs. Components without a feed are left
 * out.
 */
public final class ColumnLayout {

  /** A critical temperature in K. */
  private static final double PERMANENT_GAS = 45;

  public final Column column;
  public final Fluid fluid;

  /** The positions in the column's fluid of the components that are fed. */
  public final int[] present;

  public final int stages;
  public final int components;

  /** In the order of {@code ColumnResult.products()}, without heavy liquids and empty draws. */
  public final List<Stream> products = new ArrayList<>();

  /** Link p is pumparound p. */
  public final StageNetwork network;

  /** The whole feed of each component, in mol/s. */
  public final double[] feed;

  /** The distillate, and the vapor distillate if there is one. */
  public final List<Stream> distillates = new ArrayList<>();

  /** The column's specs, then one for the flow of each fixed draw and pumparound. */
  public final List<Spec> specs = new ArrayList<>();

  public final boolean totalCondenser;

  public ColumnLayout(Column column) {
    this.column = column;
    stages = column.stages();
    double[] all = new double[column.fluid().size()];
    for (Feed each : column.feeds()) {
      Vectors.addScaled(all, 1, each.flows());
    }
    present = Vectors.positiveIndices(all);
    feed = Vectors.gather(all, present);
    fluid = column.fluid().subset(present);
    components = present.length;
    totalCondenser = column.condenser() == Condenser.TOTAL;
    specs.addAll(column.specs());
    StageNetwork.Builder builder = new StageNetwork.Builder(fluid, Vectors.sum(feed));
    StageNetwork.Top top =
        totalCondenser
            ? StageNetwork.Top.TOTAL_CONDENSER
            : hasCondenser() ? StageNetwork.Top.PARTIAL_CONDENSER : StageNetwork.Top.ADIABATIC;
    builder.cascade(stages, top, column.subcooling(), hasReboiler());
    addProducts(builder);
    int number = 0;
    for (Pumparound loop : column.pumparounds()) {
      Stream draw = builder.draw(pumparoundName(++number), loop.from() - 1, true);
      fixFlow(draw, loop.flow(), loop.basis());
      builder.link(new Link(draw, loop.to() - 1, loop.duty().orElse(0), loop.returnTemperature()));
    }
    network = builder.build();
  }

  /** The conditions of this column, or of an easier variant of it, with that one's feeds. */
  public Conditions conditions(Column variant, List<FlashedFeed> feeds) {
    Conditions conditions = new Conditions(network);
    for (int j = 0; j < stages; j++) {
      conditions.pressure[j] = variant.pressure(j + 1);
      conditions.efficiency[j] = variant.efficiency(j + 1);
      conditions.heat[j] = variant.heaterDuty(j + 1);
    }
    for (FlashedFeed flashed : feeds) {
      for (FlashedFeed.Part part : flashed.parts()) {
        int j = part.stage() - 1;
        Vectors.addScaled(
            j < 0 ? conditions.bypass : conditions.feed[j],
            1,
            Vectors.gather(part.flows(), present));
        if (j >= 0) {
          conditions.heat[j] += part.heat();
        }
      }
    }
    return conditions;
  }

  private void addProducts(StageNetwork.Builder builder) {
    boolean mixed = column.condenser() == Condenser.MIXED;
    products.add(
        totalCondenser || mixed
            ? builder.draw(Column.DISTILLATE, 0, true)
            : new Stream(Column.DISTILLATE, 0, false, -1, true));
    products.add(new Stream(Column.BOTTOMS, stages - 1, true, -1, false));
    distillates.add(products.get(0));
    if (mixed) {
      products.add(new Stream(Column.VAPOR_DISTILLATE, 0, false, -1, true));
      distillates.add(products.get(2));
    }
    for (SideDraw draw : column.sideDraws()) {
      if (draw.isHeavyLiquid()) {
        builder.heavyDraw(draw.name(), draw.stage() - 1);
      } else if (draw.flow().orElse(1) > 0) {
        Stream stream =
            builder.draw(draw.name(), draw.stage() - 1, draw.phase() == PhaseKind.LIQUID);
        products.add(stream);
        if (draw.flow().isPresent()) {
          fixFlow(stream, draw.flow().getAsDouble(), draw.basis());
        }
      }
    }
  }

  /** A name for a pumparound that no side draw has. */
  private String pumparoundName(int number) {
    String name = "pumparound " + number;
    for (Stream product : products) {
      name = product.name().startsWith(name) ? product.name() + "'" : name;
    }
    return name;
  }

  private void fixFlow(Stream draw, double flow, Basis basis) {
    Spec spec = Spec.productRate(draw.name(), flow);
    specs.add(basis == Basis.MASS ? spec.byMass() : spec);
  }

  /** Whether a component is hydrogen, helium or neon, which no ordinary condenser liquefies. */
  public boolean isPermanentGas(int component) {
    return fluid.components().get(component).criticalTemperature() < PERMANENT_GAS;
  }

  /**
   * The feed in mol/s that has to leave with a vapor distillate; 0 if no other component is fed.
   */
  public double permanentGas() {
    double gas = 0;
    boolean others = false;
    for (int i = 0; i < components; i++) {
      gas += isPermanentGas(i) ? feed[i] : 0;
      others |= !isPermanentGas(i);
    }
    return others && !totalCondenser ? gas : 0;
  }

  /** How many streams share the feed, heavy liquids included. */
  public int outlets() {
    return products.size() + network.heavyDraws.size();
  }

  /** Whether the flow of a side draw is left to the solver. */
  public boolean hasFreeDraw() {
    for (SideDraw draw : column.sideDraws()) {
      if (draw.flow().isEmpty() && !draw.isHeavyLiquid()) {
        return true;
      }
    }
    return false;
  }

  public boolean hasCondenser() {
    return column.condenser() != Condenser.NONE;
  }

  public boolean hasReboiler() {
    return column.reboiler() != Reboiler.NONE;
  }

  /** The product or pumparound draw of a name. */
  public Stream stream(String name) {
    for (Stream product : products) {
      if (product.name().equals(name)) {
        return product;
      }
    }
    for (Stream draw : network.draws) {
      if (draw.name().equals(name)) {
        return draw;
      }
    }
    throw new IllegalArgumentException("there is no product '" + name + "'");
  }

  /** What a mole of each component counts for: 1, or its molar mass. */
  public double[] weights(Basis basis) {
    double[] weights = new double[components];
    for (int i = 0; i < components; i++) {
      weights[i] = basis == Basis.MOLE ? 1 : fluid.components().get(i).molarMass().orElseThrow();
    }
    return weights;
  }

  /** The same for the named components, and zero for the others. */
  public double[] weights(Basis basis, List<String> names) {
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

  /** Both distillates together, in mol/s. */
  public double topFlow(State state) {
    double flow = 0;
    for (Stream distillate : distillates) {
      flow += state.flow(distillate);
    }
    return flow;
  }

  /** The stage of the largest feed, which divides the top of the column from its bottom. */
  public int mainFeedStage() {
    Feed largest = column.feeds().get(0);
    for (Feed each : column.feeds()) {
      largest = Vectors.sum(each.flows()) > Vectors.sum(largest.flows()) ? each : largest;
    }
    return largest.stage() - 1;
  }
}
