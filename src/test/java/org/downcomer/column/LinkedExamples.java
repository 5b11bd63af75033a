package org.downcomer.column;

import static org.downcomer.column.Column.BOTTOMS;
import static org.downcomer.column.Column.DISTILLATE;

import java.util.List;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.activity.LiquidModel;

/** Flowsheets for tests and benchmarks. */
public final class LinkedExamples {
  static final double ATM = 101_325;

  private LinkedExamples() {}

  static Column.Builder stripper(Fluid fluid, int stages) {
    return Column.builder(fluid, stages).pressure(ATM).condenser(Condenser.NONE);
  }

  /** Butanol and water, parted by two strippers and a decanter at a temperature in K. */
  public static Flowsheet butanol(double temperature) {
    Fluid fluid = Fluid.of(LiquidModel.UNIFAC, "water", "1-butanol");
    return Flowsheet.builder(fluid)
        .column(
            "aqueous",
            stripper(fluid, 6)
                .feed(Feed.from(1, "drum", Decanter.HEAVY))
                .spec(Spec.boilupRatio(0.25)))
        .column(
            "organic",
            stripper(fluid, 7)
                .feed(Feed.from(1, "drum", Decanter.LIGHT))
                .spec(Spec.fraction(BOTTOMS, 0.001, "water")))
        .decanter(
            "drum",
            Decanter.of(
                temperature,
                ATM,
                List.of(
                    Feed.atTemperature(1, new double[] {60, 40}, 320),
                    Feed.from(1, "aqueous", DISTILLATE),
                    Feed.from(1, "organic", DISTILLATE))))
        .build();
  }

  /**
   * Acetone from methanol, with water going round. The makeup is of a given flow, or free if that
   * is 0.
   */
  public static Flowsheet solventLoop(double makeup) {
    Fluid fluid = Fluid.of(LiquidModel.UNIQUAC, "acetone", "methanol", "water");
    Feed water = Feed.atTemperature(8, new double[] {0, 0, makeup == 0 ? 1 : makeup}, 320);
    Column.Builder recovery =
        Column.builder(fluid, 14)
            .pressure(ATM)
            .feed(Feed.from(8, "extractive", BOTTOMS))
            .spec(Spec.fraction(DISTILLATE, 0.02, "water"))
            .spec(Spec.bottomsRate(200));
    if (makeup == 0) {
      recovery.spec(Spec.refluxRatio(2));
    }
    return Flowsheet.builder(fluid)
        .column(
            "extractive",
            Column.builder(fluid, 24)
                .pressure(ATM)
                .feed(Feed.from(8, "recovery", BOTTOMS).withTemperature(320))
                .feed(makeup == 0 ? water.withFreeFlow() : water)
                .feed(Feed.atVaporFraction(17, new double[] {50, 50, 0}, 0))
                .spec(Spec.refluxRatio(3))
                .spec(Spec.distillateRate(50)))
        .column("recovery", recovery)
        .build();
  }

  /** A depropanizer, and a debutanizer on its bottoms, with these specs. */
  static Flowsheet train(List<Spec> first, List<Spec> second) {
    Fluid fluid = Fluid.of(Eos.SRK, "C3", "nC4", "nC5");
    return Flowsheet.builder(fluid)
        .column(
            "second",
            Column.builder(fluid, 14)
                .pressure(6e5)
                .feed(Feed.from(7, "first", BOTTOMS))
                .specs(second))
        .column(
            "first",
            Column.builder(fluid, 16)
                .pressure(15e5)
                .feed(Feed.atVaporFraction(8, new double[] {30, 30, 40}, 0))
                .specs(first))
        .build();
  }

  /** It is for its equations, and need have no solution. */
  public static Flowsheet everyLink() {
    Fluid.Builder builder = Fluid.builder(Eos.PR).add("C3", "nC4", "nC6", "water");
    List.of("C3", "nC4", "nC6").forEach(name -> builder.kij(name, "water", 0.5));
    Fluid fluid = builder.build();
    Column.Builder wet =
        Column.builder(fluid, 5)
            .pressure(12e5)
            .subcooledTo(290)
            .feed(Feed.atTemperature(3, new double[] {30, 30, 40, 9}, 350))
            .feed(Feed.from(2, "drum", Decanter.LIGHT).withDuty(2e4))
            .feed(Feed.from(4, "dry", BOTTOMS).withShare(0.4).withVaporFraction(0.3))
            .feed(Feed.from(3, "dry", DISTILLATE).withShare(0.2).withVaporFraction(0))
            .feed(Feed.atTemperature(5, new double[] {0, 1, 2, 0}, 330).withFreeFlow())
            .sideDraw(SideDraw.heavyLiquid("boot", 1))
            .sideDraw(SideDraw.ofRatio("side", 4, PhaseKind.VAPOR, 0.2))
            .specs(
                List.of(
                    Spec.refluxRatio(2),
                    Spec.reboilerDuty(3e6),
                    Spec.recovery(BOTTOMS, 0.9, "nC6")));
    Column.Builder dry =
        Column.builder(fluid, 4)
            .pressure(5e5)
            .condenser(Condenser.PARTIAL)
            .reboiler(Reboiler.TOTAL)
            .feed(Feed.from(2, "wet", "side"))
            .feed(Feed.from(3, "wet", BOTTOMS).withTemperature(345))
            .feed(Feed.from(2, "wet", DISTILLATE).withShare(0.3))
            .feed(Feed.from(2, "wet", "boot").withShare(0.01).withTemperature(450))
            .specs(List.of(Spec.reboilerDutyFrom("wet"), Spec.temperature(2, 330)));
    Decanter drum =
        Decanter.of(
            300,
            20e5,
            List.of(
                Feed.from(1, "wet", "boot").withShare(0.5),
                Feed.from(1, "wet", DISTILLATE).withShare(0.5).withTemperature(280)));
    return Flowsheet.builder(fluid)
        .column("wet", wet)
        .column("dry", dry)
        .decanter("drum", drum)
        .build();
  }

  /**
   * Copies of a column, each with a feed of its own and a fifth of the bottoms of the one before
   * it.
   */
  public static Flowsheet ring(Column column, int count) {
    Flowsheet.Builder ring = Flowsheet.builder(column.fluid());
    for (int k = 0; k < count; k++) {
      ring.column(
          "column " + k,
          column.toBuilder()
              .feed(
                  Feed.from(column.stages() / 2, "column " + (k + count - 1) % count, BOTTOMS)
                      .withShare(0.2)));
    }
    return ring.build();
  }
}
