package org.downcomer.column.random;

import static org.downcomer.column.Column.BOTTOMS;
import static org.downcomer.column.Column.DISTILLATE;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.numerics.Vectors;

/**
 * Draws flowsheets of each family on flow specs, as an engineer would first write them. The fresh
 * feed is 100 mol/s.
 */
final class LinkedRecipes {
  private static final double ATM = 101_325;
  private static final List<LiquidModel> GROUP_MODELS =
      List.of(LiquidModel.UNIFAC, LiquidModel.DORTMUND);

  /** Components in their order of volatility, and a pressure for them. */
  private record Mixture(Fluid fluid, double pressure) {}

  private final Dice dice;

  LinkedRecipes(Dice dice) {
    this.dice = dice;
  }

  Flowsheet of(LinkedFamily family) {
    return switch (family) {
      case SIDE_COLUMN -> sideColumn();
      case PETLYUK -> petlyuk();
      case TRAIN -> train();
      case HEAT_LINKED -> heatLinked();
      case SOLVENT_LOOP -> solventLoop();
      case PRESSURE_SWING -> pressureSwing();
      case DECANTER -> decanter();
      case ENTRAINER -> entrainer();
      case CRUDE -> crude();
    };
  }

  private Fluid polar(String... names) {
    return Fluid.of(dice.pick(GROUP_MODELS), names);
  }

  private Fluid cubic(String... names) {
    return Fluid.of(dice.pick(List.of(Eos.SRK, Eos.PR)), names);
  }

  private Mixture ternary() {
    return switch (dice.whole(0, 4)) {
      case 0 -> new Mixture(cubic("n-pentane", "n-hexane", "n-heptane"), 2e5);
      case 1 -> new Mixture(cubic("propane", "n-butane", "n-pentane"), dice.between(8e5, 16e5));
      case 2 -> new Mixture(cubic("benzene", "toluene", "o-xylene"), ATM);
      case 3 -> new Mixture(polar("methanol", "ethanol", "1-propanol"), ATM);
      default -> new Mixture(polar("ethanol", "1-propanol", "1-butanol"), ATM);
    };
  }

  private double[] flows(int components) {
    double[] flows = new double[components];
    Arrays.setAll(flows, i -> dice.between(1, 2.6));
    double sum = Vectors.sum(flows);
    return DoubleStream.of(flows).map(flow -> 100 * flow / sum).toArray();
  }

  private Column.Builder column(Fluid fluid, int stages, double pressure) {
    return Column.builder(fluid, stages)
        .pressure(pressure, pressure + (dice.chance(0.5) ? stages * dice.between(100, 600) : 0));
  }

  private Column.Builder stripper(Fluid fluid, int stages, double pressure) {
    return column(fluid, stages, pressure).condenser(Condenser.NONE);
  }

  private Flowsheet sideColumn() {
    Mixture mixture = ternary();
    double[] feed = flows(3);
    int stages = dice.whole(24, 45);
    int sideStages = dice.whole(7, 16);
    boolean strips = dice.chance(0.5);
    int draw = strips ? stages / 3 : 2 * stages / 3;
    Column.Builder side = Column.builder(mixture.fluid, sideStages).pressure(mixture.pressure);
    double product = dice.between(0.9, 1) * feed[1];
    if (strips) {
      side.condenser(Condenser.NONE)
          .feed(Feed.from(1, "main", "draw"))
          .spec(Spec.boilupRatio(dice.between(1, 2)))
          .spec(Spec.bottomsRate(product));
    } else {
      side.reboiler(Reboiler.NONE)
          .feed(Feed.from(sideStages, "main", "draw"))
          .spec(Spec.refluxRatio(dice.between(1, 2)))
          .spec(Spec.distillateRate(product));
    }
    Column.Builder main =
        Column.builder(mixture.fluid, stages)
            .pressure(mixture.pressure)
            .feed(Feed.atVaporFraction(stages - draw, feed, 0))
            .feed(Feed.from(draw, "side", strips ? DISTILLATE : BOTTOMS))
            .sideDraw(SideDraw.free("draw", draw, strips ? PhaseKind.LIQUID : PhaseKind.VAPOR))
            .spec(Spec.refluxRatio(dice.between(200, 330) / feed[0]))
            .spec(Spec.distillateRate(dice.between(0.96, 1) * feed[0]));
    return Flowsheet.builder(mixture.fluid).column("main", main).column("side", side).build();
  }

  private Flowsheet petlyuk() {
    Mixture mixture = ternary();
    double[] feed = flows(3);
    int stages = dice.whole(32, 50);
    int preStages = dice.whole(12, 24);
    double reflux = dice.between(170, 320);
    Column.Builder pre =
        Column.builder(mixture.fluid, preStages)
            .pressure(mixture.pressure)
            .condenser(Condenser.NONE)
            .reboiler(Reboiler.NONE)
            .feed(Feed.from(1, "main", "reflux"))
            .feed(Feed.atVaporFraction(preStages / 2, feed, 0))
            .feed(Feed.from(preStages, "main", "boilup"));
    Column.Builder main =
        Column.builder(mixture.fluid, stages)
            .pressure(mixture.pressure)
            .feed(Feed.from(stages / 4, "pre", DISTILLATE))
            .feed(Feed.from(3 * stages / 4, "pre", BOTTOMS))
            .sideDraw(
                SideDraw.of(
                    "reflux",
                    stages / 4,
                    PhaseKind.LIQUID,
                    dice.between(0.28, 0.45) * reflux,
                    Basis.MOLE))
            .sideDraw(
                SideDraw.of(
                    "middle",
                    stages / 2,
                    PhaseKind.LIQUID,
                    dice.between(0.9, 1) * feed[1],
                    Basis.MOLE))
            .sideDraw(
                SideDraw.of(
                    "boilup",
                    3 * stages / 4,
                    PhaseKind.VAPOR,
                    dice.between(0.45, 0.62) * (reflux + feed[0]),
                    Basis.MOLE))
            .spec(Spec.refluxRatio(reflux / feed[0]))
            .spec(Spec.distillateRate(dice.between(0.96, 1) * feed[0]));
    return Flowsheet.builder(mixture.fluid).column("pre", pre).column("main", main).build();
  }

  private Flowsheet train() {
    Fluid fluid =
        cubic("ethane", "propane", "isobutane", "n-butane", "isopentane", "n-pentane", "n-hexane");
    double[] feed = flows(fluid.size());
    double[] tops = {feed[0], feed[1], feed[2] + feed[3]};
    double[] pressures = {25e5, 16e5, 7e5};
    Flowsheet.Builder train = Flowsheet.builder(fluid);
    for (int k = 0; k < 3; k++) {
      int stages = dice.whole(22, 36);
      train.column(
          "column " + k,
          column(fluid, stages, pressures[k])
              .condenser(k == 0 ? Condenser.PARTIAL : Condenser.TOTAL)
              .feed(
                  k == 0
                      ? Feed.atTemperature(stages / 2, feed, 310).atPressure(30e5)
                      : Feed.from(stages / 2, "column " + (k - 1), BOTTOMS))
              .spec(Spec.refluxRatio(dice.between(2.4, 5.6)))
              .spec(Spec.distillateRate(dice.between(0.97, 1) * tops[k])));
    }
    return train.build();
  }

  /**
   * Half of them are fed backward, from the low pressure to the high, which makes a loop of the
   * heat.
   */
  private Flowsheet heatLinked() {
    Fluid fluid = dice.chance(0.5) ? polar("methanol", "water") : polar("benzene", "toluene");
    double[] feed = flows(2);
    int stages = dice.whole(22, 36);
    boolean forward = dice.chance(0.5);
    Feed fresh = Feed.atVaporFraction(2 * stages / 3, feed, 0);
    Column.Builder high =
        column(fluid, stages, dice.between(6e5, 9e5))
            .feed(forward ? fresh : Feed.from(fresh.stage(), "low", BOTTOMS))
            .spec(Spec.refluxRatio(dice.between(1.9, 3)));
    Column.Builder low =
        column(fluid, stages, dice.between(0.8e5, ATM))
            .feed(forward ? Feed.from(fresh.stage(), "high", BOTTOMS) : fresh)
            .spec(Spec.reboilerDutyFrom("high"));
    (forward ? high : low).spec(Spec.distillateRate(dice.between(0.42, 0.52) * feed[0]));
    (forward ? low : high).spec(Spec.bottomsRate(dice.between(1.002, 1.03) * feed[1]));
    return Flowsheet.builder(fluid).column("high", high).column("low", low).build();
  }

  private Flowsheet solventLoop() {
    int kind = dice.whole(0, 2);
    Fluid fluid =
        kind == 0
            ? Fluid.of(LiquidModel.NRTL, "acetone", "methanol", "water")
            : kind == 1
                ? polar("methyl acetate", "methanol", "dimethyl sulfoxide")
                : Fluid.of(LiquidModel.NRTL, "ethanol", "water", "ethylene glycol");
    double light = kind == 2 ? dice.between(75, 88) : dice.between(40, 75);
    double top = dice.between(0.96, 1) * light;
    int stages = dice.whole(28, 55);
    int second = dice.whole(16, 26);
    double cooled = dice.between(318, 335);
    Column.Builder extractive =
        column(fluid, stages, ATM)
            .condenser(dice.pick(List.of(Condenser.TOTAL, Condenser.PARTIAL)))
            .feed(Feed.from(stages / 5, "recovery", BOTTOMS).withTemperature(cooled))
            .feed(Feed.atTemperature(stages / 5, new double[] {0, 0, 1}, cooled).withFreeFlow())
            .feed(Feed.atVaporFraction(2 * stages / 3, new double[] {light, 100 - light, 0}, 0))
            .spec(Spec.refluxRatio(kind == 0 ? dice.between(2.5, 5) : dice.between(0.8, 2)))
            .spec(Spec.distillateRate(top));
    // The second distillate's rate leaves a little room for solvent.
    Column.Builder recovery =
        column(fluid, second, ATM)
            .feed(Feed.from(second / 2, "extractive", BOTTOMS))
            .spec(Spec.refluxRatio(dice.between(1.5, 3.5)))
            .spec(Spec.bottomsRate(kind == 0 ? dice.between(150, 230) : dice.between(70, 130)))
            .spec(
                Spec.distillateRate(
                    100 - top + (kind == 0 ? dice.between(1, 4) : dice.scale(0.01, 0.3))));
    return Flowsheet.builder(fluid)
        .column("extractive", extractive)
        .column("recovery", recovery)
        .build();
  }

  /** The first component leaves the second column's bottom. */
  private Flowsheet pressureSwing() {
    int kind = dice.whole(0, 2);
    Fluid fluid =
        kind == 0
            ? Fluid.of(LiquidModel.WILSON, "acetonitrile", "water")
            : kind == 1
                ? Fluid.of(
                    dice.pick(List.of(LiquidModel.DORTMUND, LiquidModel.UNIQUAC)),
                    "acetone",
                    "methanol")
                : Fluid.of(LiquidModel.NRTL, "tetrahydrofuran", "water").withOneLiquid();
    double light = kind == 2 ? dice.between(5, 25) : dice.between(25, 50);
    int stages = kind == 1 ? dice.whole(30, 42) : dice.whole(14, 24);
    DoubleSupplier reflux = () -> kind == 1 ? dice.between(3, 4.5) : dice.between(0.6, 1.3);
    Column.Builder first =
        column(fluid, stages, ATM)
            .feed(Feed.from(stages / 2, "second", DISTILLATE).withTemperature(300))
            .feed(Feed.atVaporFraction(2 * stages / 3, new double[] {light, 100 - light}, 0))
            .spec(Spec.refluxRatio(reflux.getAsDouble()))
            .spec(Spec.bottomsRate((1 - dice.scale(1e-4, 1e-2)) * (100 - light)));
    Column.Builder second =
        column(fluid, stages, dice.between(7e5, 8e5))
            .feed(Feed.from(stages / 2, "first", DISTILLATE))
            .spec(Spec.refluxRatio(reflux.getAsDouble()))
            .spec(
                Spec.distillateRate(
                    light * (kind == 2 ? dice.between(1.8, 3) : dice.between(2.5, 3.6))));
    return Flowsheet.builder(fluid).column("first", first).column("second", second).build();
  }

  private Flowsheet decanter() {
    String organic =
        dice.pick(List.of("1-butanol", "isobutanol", "methyl isobutyl ketone", "ethyl acetate"));
    boolean alcohol = organic.endsWith("ol");
    Fluid fluid =
        Fluid.of(alcohol ? LiquidModel.UNIFAC : dice.pick(GROUP_MODELS), "water", organic);
    double water = dice.between(35, 80);
    double temperature = dice.between(305, 335);
    return Flowsheet.builder(fluid)
        .column(
            "aqueous",
            stripper(fluid, dice.whole(5, 12), ATM)
                .feed(Feed.from(1, "drum", Decanter.HEAVY))
                .spec(Spec.boilupRatio(dice.between(0.18, 0.3))))
        .column(
            "organic",
            stripper(fluid, dice.whole(5, 12), ATM)
                .feed(Feed.from(1, "drum", Decanter.LIGHT))
                .spec(Spec.boilupRatio(alcohol ? dice.between(2, 3.2) : dice.between(0.5, 1.5))))
        .decanter(
            "drum",
            Decanter.of(
                temperature,
                ATM,
                List.of(
                    Feed.atTemperature(1, new double[] {water, 100 - water}, temperature),
                    Feed.from(1, "aqueous", DISTILLATE),
                    Feed.from(1, "organic", DISTILLATE))))
        .build();
  }

  private Flowsheet entrainer() {
    boolean ethanol = dice.chance(0.4);
    Fluid fluid =
        Fluid.of(
            LiquidModel.DORTMUND,
            ethanol ? "ethanol" : "isopropanol",
            "water",
            ethanol ? "cyclohexane" : "benzene");
    double alcohol = ethanol ? dice.between(80, 88) : dice.between(62, 69);
    double temperature = dice.between(303, 320);
    Column.Builder dehydrator =
        stripper(fluid, dice.whole(16, 30), ATM)
            .feed(Feed.from(1, "drum", Decanter.LIGHT))
            .feed(
                Feed.atTemperature(
                    1,
                    new double[] {0, 0, ethanol ? dice.between(12, 20) : dice.between(1, 2)},
                    temperature))
            .feed(
                Feed.atVaporFraction(dice.whole(3, 7), new double[] {alcohol, 100 - alcohol, 0}, 0))
            .spec(Spec.boilupRatio(dice.between(4, 8)));
    return Flowsheet.builder(fluid)
        .column("dehydrator", dehydrator)
        .decanter(
            "drum", Decanter.of(temperature, ATM, List.of(Feed.from(1, "dehydrator", DISTILLATE))))
        .build();
  }

  /** An oil of normal alkanes, with two or three steam strippers. */
  private Flowsheet crude() {
    int[] carbons = {4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 21, 24, 28, 34, 42};
    Fluid.Builder oil = Fluid.builder(Eos.PR).withoutDatabankKij().add("water");
    double[] feed = new double[carbons.length + 1];
    double decay = dice.between(0.03, 0.09);
    for (int i = 0; i < carbons.length; i++) {
      oil.add(
              BetaDistribution.of(0.014 * carbons[i], 1e-6, 0.03, 0.7)
                  .meanComponent("C" + carbons[i]))
          .kij("water", "C" + carbons[i], 0.5);
      feed[i + 1] = (i == 0 ? 3 : 11) * Math.exp(-decay * i);
    }
    Fluid fluid = oil.build();
    Feed crude = Feed.atTemperature(25, feed, dice.between(590, 640));
    double vapor =
        Vectors.sum(feed)
            * Flash.of(fluid).tp(crude.temperature().orElseThrow(), 2.2e5, feed).vaporFraction();
    Column.Builder tower =
        Column.builder(fluid, 28)
            .reboiler(Reboiler.NONE)
            .pressure(1.5e5, 1.8e5, 2.2e5)
            .feed(crude)
            .feed(steam(fluid, 28, dice.between(6, 14)))
            .sideDraw(SideDraw.heavyLiquid("water", 1))
            .spec(Spec.distillateRate(dice.between(0.45, 0.53) * vapor));
    for (int stage : new int[] {12, 19}) {
      tower.pumparound(
          Pumparound.withDuty(
              stage, stage - 2, dice.between(35, 60), Basis.MOLE, -dice.between(0.6e6, 1.2e6)));
    }
    Flowsheet.Builder plant = Flowsheet.builder(fluid);
    int[] draws = {9, 16, 21};
    double[] shares = {0.19, 0.15, 0.05};
    int count = dice.whole(2, 3);
    for (int k = 0; k < count; k++) {
      String name = "side " + k;
      tower
          .sideDraw(SideDraw.free(name, draws[k], PhaseKind.LIQUID))
          .feed(Feed.from(draws[k] - 1, name, DISTILLATE));
      plant.column(
          name,
          Column.builder(fluid, 4)
              .pressure(2e5)
              .condenser(Condenser.NONE)
              .reboiler(Reboiler.NONE)
              .feed(Feed.from(1, "tower", name))
              .feed(steam(fluid, 4, dice.between(2, 4)))
              .spec(Spec.bottomsRate(dice.between(0.85, 1.1) * shares[k] * vapor)));
    }
    return plant.column("tower", tower).build();
  }

  private static Feed steam(Fluid fluid, int stage, double flow) {
    double[] flows = new double[fluid.size()];
    flows[0] = flow;
    return Feed.atTemperature(stage, flows, 600).atPressure(4e5);
  }
}
