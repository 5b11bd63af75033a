package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.Vectors;

/** Makes the easier columns from which a continuation starts. */
public final class EasierColumns {
  /** d ln T / d ln P along a vapor-pressure curve, roughly. */
  private static final double SATURATION_SLOPE = 0.14;

  /** The share of the feed that all draws together take in an easier column. */
  private static final double SMALL_DRAW = 0.1;

  private static final double MIXED_VAPOR_SHARE = 0.9;

  /** The water in a wetter column's feed, over the whole feed of the real one. */
  private static final double WET = 0.1;

  private EasierColumns() {}

  /** The column at a multiple of its pressures, with its feeds as they are given. */
  public static Column.Builder atPressure(Column column, double factor) {
    int last = column.stages();
    Column.Builder builder = column.toBuilder();
    double second = column.pressure(Math.min(2, last));
    return builder.pressure(
        factor * column.pressure(1), factor * second, factor * column.pressure(last));
  }

  /** The column at lower pressures and efficiencies, with feeds in like states. */
  static Column scaled(ColumnLayout layout, double pressureFactor, double efficiencyFactor) {
    Column column = layout.column;
    if (pressureFactor == 1 && efficiencyFactor == 1) {
      return column;
    }
    Column.Builder builder = atPressure(column, pressureFactor);
    for (int stage = 1; stage <= column.stages(); stage++) {
      builder.murphree(stage, stage, efficiencyFactor * column.efficiency(stage));
    }
    boolean boils = layout.hasCondenser() || layout.hasReboiler();
    double cooling = boils ? temperatureFactor(pressureFactor) : 1;
    List<Feed> feeds = new ArrayList<>();
    for (Feed feed : column.feeds()) {
      feeds.add(like(feed, feed.flows(), cooling, pressureFactor));
    }
    return builder.feeds(feeds).build();
  }

  /**
   * The column with more water in its feeds; empty unless it has a little, on an equation of state.
   */
  static Optional<Column> wetter(ColumnLayout layout) {
    int water = 0;
    while (water < layout.components && !Water.is(layout.fluid.components().get(water))) {
      water++;
    }
    double share = water < layout.components ? layout.feed[water] / Vectors.sum(layout.feed) : 1;
    if (share > WET / 2 || layout.fluid.activityModel().isPresent()) {
      return Optional.empty();
    }
    List<Feed> feeds = new ArrayList<>();
    for (Feed feed : layout.column.feeds()) {
      double[] flows = feed.flows();
      flows[layout.present[water]] *= WET / share;
      feeds.add(like(feed, flows, 1, 1));
    }
    return Optional.of(layout.column.toBuilder().feeds(feeds).build());
  }

  private static Feed like(
      Feed feed, double[] flows, double temperatureFactor, double pressureFactor) {
    Feed like =
        feed.vaporFraction().isEmpty()
            ? Feed.atTemperature(
                feed.stage(), flows, temperatureFactor * feed.temperature().getAsDouble())
            : Feed.atVaporFraction(feed.stage(), flows, feed.vaporFraction().orElseThrow());
    like =
        feed.pressure().isPresent()
            ? like.atPressure(pressureFactor * feed.pressure().getAsDouble())
            : like;
    return like.placedLike(feed);
  }

  /** The specs with their temperatures moved along with the pressure. */
  static List<Spec> specsAtPressure(List<Spec> specs, double factor) {
    List<Spec> moved = new ArrayList<>();
    for (Spec spec : specs) {
      boolean temperature = spec.kind() == Spec.Kind.TEMPERATURE;
      moved.add(temperature ? spec.withValue(spec.value() * temperatureFactor(factor)) : spec);
    }
    return moved;
  }

  private static double temperatureFactor(double pressureFactor) {
    return Math.pow(pressureFactor, SATURATION_SLOPE);
  }

  /** Specs on flows that are drawn at random: the reflux ratio, and each free product's share. */
  static List<Spec> randomFlowSpecs(ColumnLayout layout, SplittableRandom random) {
    List<Spec> specs =
        new ArrayList<>(layout.specs.subList(layout.column.specs().size(), layout.specs.size()));
    double available = Vectors.sum(layout.feed) - layout.permanentGas();
    List<Spec> free = new ArrayList<>();
    double shares = 0;
    for (SideDraw draw : layout.column.sideDraws()) {
      if (draw.isFree()) {
        free.add(Spec.productRate(draw.name(), random.nextDouble(0.1, 0.8)));
        shares += free.get(free.size() - 1).value();
      }
      available -= draw.basis() == Basis.MOLE ? draw.flow().orElse(0) : 0;
    }
    double bottoms = random.nextDouble(0.3, 2.5);
    double scale =
        Math.max(available, SMALL_DRAW * Vectors.sum(layout.feed))
            / (shares + bottoms + random.nextDouble(0.3, 2));
    // Without a reboiler there is only the feed's vapor to draw from.
    double drawn = layout.hasReboiler() ? scale : scale * random.nextDouble(0.3, 1);
    for (Spec draw : free) {
      specs.add(draw.withValue(drawn * draw.value()));
    }
    if (layout.hasCondenser()) {
      specs.add(
          Spec.refluxRatio(
              Math.exp(
                  layout.hasReboiler()
                      ? random.nextDouble(0.3, 2.9)
                      : random.nextDouble(-1.2, 1.5))));
    }
    if (layout.hasReboiler()) {
      specs.add(Spec.bottomsRate(scale * bottoms));
    }
    if (layout.column.condenser() == Condenser.MIXED) {
      specs.add(Spec.distillateVaporFraction(random.nextDouble(0.05, 0.95)));
    }
    return specs;
  }

  /**
   * The flow specs with a boilup ratio in place of the bottoms rate, which no mass balance can
   * refuse.
   */
  static List<Spec> ratioSpecs(ColumnLayout layout, double refluxRatio, double boilupRatio) {
    List<Spec> specs = new ArrayList<>();
    for (Spec spec : flowSpecs(layout, refluxRatio, 0.5)) {
      specs.add(spec.product().equals(Column.BOTTOMS) ? Spec.boilupRatio(boilupRatio) : spec);
    }
    return specs;
  }

  /**
   * Specs on flows alone, which suit any pressure: a reflux ratio, the top product's share of what
   * the draws and the permanent gas leave, and small draws that cannot dry a stage.
   */
  static List<Spec> flowSpecs(ColumnLayout layout, double refluxRatio, double topShare) {
    List<Spec> specs = new ArrayList<>();
    double feed = Vectors.sum(layout.feed);
    double available = feed - layout.permanentGas();
    double small = SMALL_DRAW * available / Math.max(1, layout.network.draws.size());
    for (Stream draw : layout.network.draws) {
      if (!draw.name().equals(Column.DISTILLATE)) {
        double flow = small;
        for (Spec spec : layout.specs) {
          if (spec.measure() == Measure.MOLAR_FLOW && spec.product().equals(draw.name())) {
            flow = Math.min(small, spec.value());
          }
        }
        available -= layout.products.contains(draw) ? flow : 0;
        specs.add(Spec.productRate(draw.name(), flow));
      }
    }
    if (layout.hasCondenser()) {
      specs.add(Spec.refluxRatio(refluxRatio));
    }
    if (layout.hasReboiler()) {
      specs.add(Spec.bottomsRate((1 - topShare) * available));
    }
    if (layout.column.condenser() == Condenser.MIXED) {
      specs.add(Spec.distillateVaporFraction(MIXED_VAPOR_SHARE));
    }
    return specs;
  }
}
