package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.numerics.Vectors;

/** Makes the easier columns from which a continuation starts. */
public final class EasierColumns {
  /** d ln T / d ln P along a vapor-pressure curve, roughly. */
  private static final double SATURATION_SLOPE = 0.14;

  /** The share of the feed that all draws together take in an easier column. */
  private static final double SMALL_DRAW = 0.1;

  private static final double MIXED_VAPOR_SHARE = 0.9;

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
      Feed like =
          feed.temperature().isPresent()
              ? Feed.atTemperature(
                  feed.stage(), feed.flows(), cooling * feed.temperature().getAsDouble())
              : feed;
      if (feed.pressure().isPresent()) {
        like = like.atPressure(pressureFactor * feed.pressure().getAsDouble());
      }
      feeds.add(feed.isAboveStage() ? like.aboveStage() : like);
    }
    return builder.feeds(feeds).build();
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
