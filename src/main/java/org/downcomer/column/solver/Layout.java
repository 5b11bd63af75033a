package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;

/**
 * How a column maps onto unknowns. Components without a feed are left out.
 *
 * <p>Each degree of freedom is a knob: the logarithm of a draw's ratio to the flow that goes on, or
 * of the vapor-to-liquid ratio of a partial condenser or reboiler. With its knobs held a column is
 * well posed whatever its specs, so knobs are the border's unknowns and specs its equations. A
 * liquid distillate is a draw.
 */
public final class Layout {
  /** A pumparound, its draw, and the first of the C + 1 border unknowns that carry its return. */
  public record Loop(Pumparound pumparound, Stream draw, int firstUnknown) {}

  /** A critical temperature in K. */
  private static final double PERMANENT_GAS = 45;

  public final Column column;
  public final Fluid fluid;

  /** The positions in the column's fluid of the components that are fed. */
  public final int[] present;

  public final int stages;
  public final int components;

  /** In the order of {@code ColumnResult.products()}, without draws of zero flow. */
  public final List<Stream> products = new ArrayList<>();

  public final List<Loop> loops = new ArrayList<>();

  /** The whole feed of each component, in mol/s. */
  public final double[] feed;

  /** The distillate, and the vapor distillate if there is one. */
  final List<Stream> distillates = new ArrayList<>();

  /** Draw d has knob d. */
  final List<Stream> draws = new ArrayList<>();

  /** The column's specs, then one for the flow of each fixed draw and pumparound. */
  final List<Spec> specs = new ArrayList<>();

  /** For each stage, the knob of its vapor-to-liquid ratio, or -1. */
  final int[] ratioKnobs;

  final int knobs;
  final int borderSize;
  final boolean totalCondenser;

  public Layout(Column column) {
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
    addProducts();
    ratioKnobs = new int[stages];
    Arrays.fill(ratioKnobs, -1);
    int count = draws.size() + column.pumparounds().size();
    if (hasCondenser() && !totalCondenser) {
      ratioKnobs[0] = count++;
    }
    if (hasReboiler()) {
      ratioKnobs[stages - 1] = count++;
    }
    knobs = count;
    for (Pumparound pumparound : column.pumparounds()) {
      Stream draw = addDraw(loopName(), pumparound.from() - 1, true);
      fixFlow(draw, pumparound.flow(), pumparound.basis());
      loops.add(new Loop(pumparound, draw, count));
      count += components + 1;
    }
    borderSize = count;
  }

  private void addProducts() {
    boolean mixed = column.condenser() == Condenser.MIXED;
    products.add(
        totalCondenser || mixed
            ? addDraw(Column.DISTILLATE, 0, true)
            : new Stream(Column.DISTILLATE, 0, false, -1, true));
    products.add(new Stream(Column.BOTTOMS, stages - 1, true, -1, false));
    distillates.add(products.get(0));
    if (mixed) {
      products.add(new Stream(Column.VAPOR_DISTILLATE, 0, false, -1, true));
      distillates.add(products.get(2));
    }
    for (SideDraw draw : column.sideDraws()) {
      if (draw.flow().orElse(1) > 0) {
        Stream stream = addDraw(draw.name(), draw.stage() - 1, draw.phase() == PhaseKind.LIQUID);
        products.add(stream);
        if (draw.flow().isPresent()) {
          fixFlow(stream, draw.flow().getAsDouble(), draw.basis());
        }
      }
    }
  }

  /** A name for the next pumparound that no side draw has. */
  private String loopName() {
    String name = "pumparound " + (loops.size() + 1);
    for (Stream product : products) {
      name = product.name().startsWith(name) ? product.name() + "'" : name;
    }
    return name;
  }

  private Stream addDraw(String name, int stage, boolean liquid) {
    Stream draw = new Stream(name, stage, liquid, draws.size(), false);
    draws.add(draw);
    return draw;
  }

  private void fixFlow(Stream draw, double flow, Basis basis) {
    Spec spec = Spec.productRate(draw.name(), flow);
    specs.add(basis == Basis.MASS ? spec.byMass() : spec);
  }

  StagedVector newVector() {
    return new StagedVector(stages, components, borderSize);
  }

  /** Whether a component is hydrogen, helium or neon, which no ordinary condenser liquefies. */
  boolean isPermanentGas(int component) {
    return fluid.components().get(component).criticalTemperature() < PERMANENT_GAS;
  }

  /**
   * The feed in mol/s that has to leave with a vapor distillate; 0 if no other component is fed.
   */
  double permanentGas() {
    double gas = 0;
    boolean others = false;
    for (int i = 0; i < components; i++) {
      gas += isPermanentGas(i) ? feed[i] : 0;
      others |= !isPermanentGas(i);
    }
    return others && !totalCondenser ? gas : 0;
  }

  boolean hasCondenser() {
    return column.condenser() != Condenser.NONE;
  }

  boolean hasReboiler() {
    return column.reboiler() != Reboiler.NONE;
  }

  /** Whether a stage's duty is a result, so that its energy balance is no equation. */
  public boolean hasFreeDuty(int stage) {
    return ratioKnobs[stage] >= 0 || (stage == 0 && totalCondenser);
  }

  /** The product or pumparound draw of a name. */
  public Stream stream(String name) {
    for (Stream product : products) {
      if (product.name().equals(name)) {
        return product;
      }
    }
    for (Stream draw : draws) {
      if (draw.name().equals(name)) {
        return draw;
      }
    }
    throw new IllegalArgumentException("there is no product '" + name + "'");
  }

  /** What a mole of each component counts for: 1, or its molar mass. */
  double[] weights(Basis basis) {
    double[] weights = new double[components];
    for (int i = 0; i < components; i++) {
      weights[i] = basis == Basis.MOLE ? 1 : fluid.components().get(i).molarMass().orElseThrow();
    }
    return weights;
  }

  /** The same for the named components, and zero for the others. */
  double[] weights(Basis basis, List<String> names) {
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

  /** The stage of the largest feed, which divides the top of the column from its bottom. */
  int mainFeedStage() {
    Feed largest = column.feeds().get(0);
    for (Feed each : column.feeds()) {
      largest = Vectors.sum(each.flows()) > Vectors.sum(largest.flows()) ? each : largest;
    }
    return largest.stage() - 1;
  }
}
