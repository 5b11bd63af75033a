package org.downcomer.column.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.numerics.Vectors;

/** Describes a solved column by other specs, so that the new column surely has a solution. */
final class Restatement {
  /** Shares nearer than this to 0 or 1 are no spec that an engineer would write. */
  private static final double LEAST_SHARE = 1e-7;

  private static final double ANY = 0.5;

  private final Dice dice;
  private final ColumnResult solved;
  private final Column column;
  private final boolean featured;
  private final boolean freesDraws;

  Restatement(Dice dice, ColumnResult solved, Family family) {
    this.dice = dice;
    this.solved = solved;
    featured = family == Family.FEATURED;
    freesDraws = family == Family.FREE_DRAWS || family == Family.PUMPAROUNDS;
    column = solved.column();
  }

  Column column() {
    boolean top = column.condenser() != Condenser.NONE;
    boolean bottom = column.reboiler() != Reboiler.NONE;
    List<Spec> kinds = new ArrayList<>();
    if (top && bottom) {
      kinds.addAll(pair());
    } else if (top || bottom) {
      kinds.add(single(top));
    }
    if (column.condenser() == Condenser.MIXED) {
      kinds.add(
          dice.pick(
              List.of(
                  Spec.distillateVaporFraction(ANY),
                  Spec.productRate(Column.VAPOR_DISTILLATE, 1))));
    }
    Column.Builder builder = featured || freesDraws ? withFeatures(kinds) : column.toBuilder();
    List<Spec> specs = new ArrayList<>();
    for (Spec kind : kinds) {
      boolean hasMass = kind.isShare() || kind.kind() == Spec.Kind.PRODUCT_RATE;
      Spec spec = featured && hasMass && dice.chance(0.3) ? kind.byMass() : kind;
      specs.add(spec.withValue(solved.valueOf(spec)));
    }
    return builder.specs(specs).build();
  }

  private List<Spec> pair() {
    Spec reflux = Spec.refluxRatio(1);
    Spec boilup = Spec.boilupRatio(1);
    Spec bottoms = Spec.bottomsRate(1);
    boolean cools = solved.stage(1).duty() < 0;
    Spec reboiler = solved.stage(column.stages()).duty() > 0 ? Spec.reboilerDuty(1) : boilup;
    String either = dice.pick(List.of(Column.DISTILLATE, Column.BOTTOMS));
    return switch (dice.whole(0, 12)) {
      case 0 -> List.of(reflux, Spec.distillateRate(1));
      case 1 -> List.of(Spec.refluxRate(1), bottoms);
      case 2 -> List.of(Spec.distillateToFeed(ANY), boilup);
      case 3 -> List.of(reflux, boilup);
      case 4 -> List.of(reflux, reboiler);
      case 5 -> List.of(cools ? Spec.condenserDuty(1) : reflux, bottoms);
      case 6 -> List.of(reflux, temperature());
      case 7, 8 -> List.of(reflux, fraction(either));
      case 9 -> List.of(reboiler, fraction(either));
      case 10 -> purities(fraction(Column.DISTILLATE), fraction(Column.BOTTOMS));
      case 11 -> purities(recovery(Column.DISTILLATE, 0), fraction(either));
      default -> purities(recovery(Column.DISTILLATE, 0), recovery(Column.BOTTOMS, 1));
    };
  }

  /** Both, unless one fell back on a product rate: then the reflux replaces the other. */
  private static List<Spec> purities(Spec first, Spec second) {
    if (first.components().isEmpty() || second.components().isEmpty()) {
      return List.of(Spec.refluxRatio(1), first.components().isEmpty() ? second : first);
    }
    return List.of(first, second);
  }

  private Spec single(boolean top) {
    return switch (dice.whole(0, 4)) {
      case 0 -> top ? Spec.refluxRatio(1) : Spec.boilupRatio(1);
      case 1 -> top ? Spec.distillateRate(1) : Spec.bottomsRate(1);
      case 2 -> top ? Spec.condenserDuty(1) : Spec.reboilerDuty(1);
      case 3 -> Spec.temperature(top ? 1 : column.stages(), 1);
      default -> fraction(top ? Column.DISTILLATE : Column.BOTTOMS);
    };
  }

  /** Any stage, or the one where the profile is steepest. */
  private Spec temperature() {
    int steepest = 2;
    for (int stage = 2; stage < column.stages(); stage++) {
      steepest = rise(stage) > rise(steepest) ? stage : steepest;
    }
    return Spec.temperature(dice.chance(0.5) ? steepest : dice.whole(1, column.stages()), 1);
  }

  private double rise(int stage) {
    return solved.stage(stage + 1).temperature() - solved.stage(stage - 1).temperature();
  }

  /** The key that is the product's impurity, or now and then its own key or a group. */
  private Spec fraction(String product) {
    int impurity = product.equals(Column.DISTILLATE) ? 1 : 0;
    if (featured && dice.chance(0.2)) {
      Spec ratio =
          Spec.componentRatio(product, 1, List.of(key(impurity)), List.of(key(1 - impurity)));
      return solved.valueOf(ratio) > LEAST_SHARE ? ratio : Spec.distillateRate(1);
    }
    if (featured && dice.chance(0.3)) {
      List<String> group = new ArrayList<>();
      for (int i = 0; i <= lightKey(); i++) {
        group.add(column.fluid().components().get(i).name());
      }
      return usable(Spec.fraction(product, ANY, group.toArray(new String[0])));
    }
    return usable(Spec.fraction(product, ANY, key(dice.chance(0.8) ? impurity : 1 - impurity)));
  }

  private Spec recovery(String product, int heavy) {
    return usable(Spec.recovery(product, ANY, key(heavy)));
  }

  private Spec usable(Spec share) {
    double value = solved.valueOf(share);
    return Math.min(value, 1 - value) > LEAST_SHARE ? share : Spec.distillateRate(1);
  }

  private String mainComponent(SideDraw draw) {
    double[] x = solved.product(draw.name()).composition().toArray();
    return column
        .fluid()
        .components()
        .get(
            IntStream.range(0, x.length)
                .filter(i -> x[i] == Vectors.maxAbs(x))
                .findFirst()
                .orElseThrow())
        .name();
  }

  private String key(int heavy) {
    return column.fluid().components().get(lightKey() + heavy).name();
  }

  /** The last component, short of the heaviest, that mostly goes overhead. */
  private int lightKey() {
    int key = 0;
    for (int i = 0; i < column.fluid().size() - 1; i++) {
      Spec recovery = Spec.recovery(Column.BOTTOMS, ANY, column.fluid().components().get(i).name());
      key = solved.valueOf(recovery) < 0.5 ? i : key;
    }
    return key;
  }

  /** Rebuilds the column with freed draws, flows by mass and return temperatures. */
  private Column.Builder withFeatures(List<Spec> kinds) {
    Column.Builder builder =
        Column.builder(column.fluid(), column.stages())
            .condenser(column.condenser())
            .reboiler(column.reboiler())
            .subcooling(column.subcooling())
            .pressure(column.pressure(1), column.pressure(column.stages()))
            .feeds(column.feeds());
    for (int stage = 1; stage <= column.stages(); stage++) {
      builder.murphree(stage, stage, column.efficiency(stage));
    }
    for (SideDraw draw : column.sideDraws()) {
      Spec freed = usable(Spec.recovery(draw.name(), ANY, key(dice.whole(0, 1))));
      if (freesDraws) {
        builder.sideDraw(SideDraw.free(draw.name(), draw.stage(), draw.phase()));
        kinds.add(
            dice.chance(0.5) && kinds.stream().noneMatch(kind -> kind.stage() == draw.stage())
                ? Spec.temperature(draw.stage(), 1)
                : Spec.fraction(draw.name(), ANY, mainComponent(draw)));
      } else if (dice.chance(0.5) && !freed.components().isEmpty()) {
        builder.sideDraw(SideDraw.free(draw.name(), draw.stage(), draw.phase()));
        kinds.add(freed);
      } else {
        double mass = solved.valueOf(Spec.productRate(draw.name(), 1).byMass());
        builder.sideDraw(SideDraw.of(draw.name(), draw.stage(), draw.phase(), mass, Basis.MASS));
      }
    }
    for (ColumnResult.PumparoundState loop : solved.pumparounds()) {
      boolean subcooled = loop.returnTemperature() < solved.stage(loop.from()).temperature() - 3;
      builder.pumparound(
          subcooled && column.pressure(1) == column.pressure(2) && dice.chance(0.7)
              ? Pumparound.withReturnTemperature(
                  loop.from(), loop.to(), loop.flow(), Basis.MOLE, loop.returnTemperature())
              : Pumparound.withDuty(loop.from(), loop.to(), loop.flow(), Basis.MOLE, loop.duty()));
    }
    return builder;
  }
}
