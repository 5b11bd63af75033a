package org.downcomer.column.random;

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
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;

/** Valid columns drawn without any engineering sense. Most have no solution. */
public final class WildColumns {
  private final Dice dice;
  private final List<String> names = new ArrayList<>();
  private final int stages;

  private WildColumns(long seed) {
    dice = new Dice(seed);
    stages = dice.whole(3, 30);
    List<Component> all = Databank.all();
    List<Component> pool = dice.chance(0.5) ? all : all.subList(0, 32);
    for (int k = dice.whole(2, 6); names.size() < k; ) {
      String name = dice.pick(pool).name();
      if (!names.contains(name)) {
        names.add(name);
      }
    }
  }

  public static Column draw(long seed) {
    return new WildColumns(seed).column();
  }

  private Column column() {
    Fluid fluid = Fluid.of(dice.pick(List.of(Eos.values())), names.toArray(new String[0]));
    Condenser condenser = dice.pick(List.of(Condenser.values()));
    Reboiler reboiler = dice.chance(0.8) ? Reboiler.PARTIAL : Reboiler.NONE;
    Column.Builder builder =
        Column.builder(fluid, stages)
            .condenser(condenser)
            .reboiler(reboiler)
            .pressure(dice.scale(1e3, 1e7));
    for (int k = dice.whole(1, 2); k > 0; k--) {
      double[] flows = names.stream().mapToDouble(name -> dice.scale(1e-3, 50)).toArray();
      int stage = dice.whole(1, stages);
      Feed feed =
          dice.chance(0.6)
              ? Feed.atVaporFraction(stage, flows, dice.between(0, 1))
              : Feed.atTemperature(stage, flows, dice.scale(60, 800));
      builder.feed(stage > 1 && dice.chance(0.2) ? feed.aboveStage() : feed);
    }
    int specs =
        (condenser == Condenser.MIXED ? 2 : condenser == Condenser.NONE ? 0 : 1)
            + (reboiler == Reboiler.NONE ? 0 : 1);
    for (int k = 0; k < specs; k++) {
      builder.spec(spec(condenser, reboiler));
    }
    return withExtras(builder).build();
  }

  private Column.Builder withExtras(Column.Builder builder) {
    int inner = dice.whole(2, stages - 1);
    if (dice.chance(0.2)) {
      builder.sideDraw(
          SideDraw.of(
              "side",
              inner,
              dice.pick(List.of(PhaseKind.values())),
              dice.scale(1e-3, 30),
              Basis.MOLE));
    }
    if (dice.chance(0.2)) {
      builder.heater(inner, dice.between(-1, 1) * dice.scale(1e3, 1e7));
    }
    if (dice.chance(0.1)) {
      builder.pumparound(
          Pumparound.withDuty(
              stages, inner, dice.scale(0.1, 100), Basis.MOLE, -dice.scale(1e2, 1e6)));
    }
    return dice.chance(0.2) ? builder.murphree(dice.scale(0.05, 1)) : builder;
  }

  private Spec spec(Condenser condenser, Reboiler reboiler) {
    String product = dice.pick(List.of(Column.DISTILLATE, Column.BOTTOMS));
    double minor = dice.scale(1e-9, 0.5);
    double share = dice.chance(0.5) ? minor : 1 - minor;
    return switch (dice.whole(0, 7)) {
      case 0 -> Spec.boilupRatio(dice.scale(1e-3, 1e3));
      case 1 -> Spec.distillateToFeed(dice.between(0.001, 0.999));
      case 2 -> Spec.fraction(product, share, dice.pick(names));
      case 3 -> Spec.recovery(product, share, dice.pick(names));
      case 4 -> Spec.temperature(dice.whole(1, stages), dice.scale(60, 800));
      case 5 ->
          reboiler == Reboiler.NONE
              ? Spec.refluxRate(dice.scale(0.1, 1e3))
              : Spec.reboilerDuty(dice.scale(1e3, 1e8));
      case 6 ->
          condenser == Condenser.NONE
              ? Spec.bottomsRate(dice.scale(0.1, 30))
              : Spec.condenserDuty(dice.scale(1e3, 1e8));
      default -> Spec.refluxRatio(dice.scale(1e-3, 1e3));
    };
  }
}
