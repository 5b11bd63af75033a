package org.downcomer.column.random;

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
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;

/** Draws one column of a family on flow specs. It need not have a solution. */
final class Recipes {
  private static final List<String> ALKANES = names("C1 C2 C3 iC4 nC4 iC5 nC5 nC6 nC7 nC8");
  private static final List<String> CRACKED = names("H2 C1 ethylene C2 propylene C3 nC4");
  private static final List<String> NAPHTHA =
      names(
          "C3 iC4 1-butene nC4 iC5 1-pentene nC5 cyclopentane 2-methylpentane 3-methylpentane"
              + " 1-hexene nC6 methylcyclopentane benzene cyclohexane 2-methylhexane"
              + " 3-methylhexane nC7 methylcyclohexane toluene 2-methylheptane nC8 ethylbenzene"
              + " p-xylene o-xylene nC9 cumene nC10 nC11 nC12");
  private static final List<List<String>> SPLITTERS =
      List.of(
          names("propylene C3"),
          names("ethylene C2"),
          names("C2 propylene C3 iC4"),
          names("C3 iC4 nC4 iC5"),
          names("nC4 iC5 nC5 nC6"));
  private static final List<List<String>> HEAVIES =
      List.of(
          names("benzene toluene ethylbenzene styrene"),
          names("benzene toluene p-xylene o-xylene cumene"),
          names("nC10 nC12 nC14 nC16 nC20"));

  private final Dice dice;
  private final double flow;
  private Fluid fluid;
  private int stages;
  private double[] amounts;

  Recipes(Dice dice) {
    this.dice = dice;
    flow = dice.scale(0.03, 500);
  }

  Column draw(Family family) {
    Column.Builder builder =
        switch (family) {
          case ABSORBER -> absorber();
          case AIR -> air();
          case COMPLEX -> complex();
          case DEMETHANIZER -> demethanizer(dice.between(0.01, 0.3), dice.between(0.3, 0.7));
          case HYDROGEN_RICH -> demethanizer(dice.between(0.3, 0.7), dice.between(0.65, 0.95));
          case NAPHTHA -> start(dice.run(NAPHTHA, 15, 30), 20, 45, 1.5, 11).ordinary(false, 0.8, 8);
          case NEAR_CRITICAL -> nearCritical();
          case NGL -> ngl().ordinary(dice.chance(0.5), 0.7, 7);
          case RECTIFIER -> rectifier();
          case SOUR -> sour();
          case SPLITTER -> splitter();
          case STRIPPER -> stripper();
          case VACUUM -> start(dice.pick(HEAVIES), 10, 45, 0.03, 1.2).ordinary(false, 0.8, 8);
          case FEATURED -> featured();
          case OVERSTAGED -> overstaged();
          case FREE_DRAWS -> freeDraws();
          case PUMPAROUNDS -> pumparounds();
          case REBOILED_ABSORBER -> reboiledAbsorber();
          case HYDROGEN_STABILIZER -> hydrogenStabilizer();
          default -> new PolarRecipes(dice).draw(family);
        };
    return builder.build();
  }

  private static List<String> names(String text) {
    return List.of(text.split(" "));
  }

  /** A column under construction. */
  private final class Draft {
    final Column.Builder builder;

    Draft(double pressure) {
      builder = Column.builder(fluid, stages);
      builder.pressure(pressure, dice.chance(0.5) ? pressure : pressure * dice.between(1, 1.06));
    }

    Column.Builder ordinary(boolean partial, double leastReflux, double mostReflux) {
      double vapor = dice.pick(List.of(0.0, 0.0, 1.0, dice.between(0, 1), dice.between(0, 1)));
      return ordinary(partial, dice.scale(leastReflux, mostReflux), vapor, cut(0));
    }

    Column.Builder ordinary(boolean partial, double reflux, double vaporFraction, double share) {
      return builder
          .condenser(partial ? Condenser.PARTIAL : Condenser.TOTAL)
          .feed(Feed.atVaporFraction(stageNear(0.25, 0.75), amounts, vaporFraction))
          .spec(Spec.refluxRatio(reflux))
          .spec(Spec.distillateToFeed(share));
    }
  }

  private Draft start(
      List<String> components, int fewest, int most, double lowBar, double highBar) {
    Fluid.Builder builder = Fluid.builder(dice.chance(0.5) ? Eos.SRK : Eos.PR);
    if (components.contains("H2")) {
      builder = Fluid.builder(Eos.SRK).alpha(Alpha.GRABOSKI_DAUBERT);
    }
    fluid = builder.add(components.toArray(new String[0])).build();
    stages = dice.whole(fewest, most);
    amounts = randomAmounts(flow);
    return new Draft(1e5 * dice.scale(lowBar, highBar));
  }

  private double[] randomAmounts(double total) {
    double[] shares = new double[fluid.size()];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = dice.chance(0.04) ? dice.scale(1e-9, 1e-3) : dice.scale(0.05, 1);
    }
    return scaled(shares, total);
  }

  private static double[] scaled(double[] shares, double total) {
    double[] flows = new double[shares.length];
    Vectors.addScaled(flows, total, Vectors.normalized(shares));
    return flows;
  }

  private int stageNear(double low, double high) {
    return Math.max(2, Math.min(stages - 1, (int) Math.round(stages * dice.between(low, high))));
  }

  /** A distillate share near a cut between two neighbors, past the first few components. */
  private double cut(int overhead) {
    return cutAfter(dice.whole(overhead, amounts.length - 2));
  }

  private double cutAfter(int lightKey) {
    double share = 0;
    for (int i = 0; i <= lightKey; i++) {
      share += amounts[i] / flow;
    }
    double miss = dice.chance(0.25) ? 0.003 : 0.12;
    return Math.max(0.03, Math.min(0.95, share * dice.between(1 - miss, 1 + miss)));
  }

  private Draft ngl() {
    return start(dice.run(ALKANES.subList(1, 10), 4, 8), 10, 50, 5, 22);
  }

  private Column.Builder overstaged() {
    Draft draft = start(dice.run(ALKANES.subList(1, 10), 3, 6), 60, 300, 5, 18);
    int lightKey = dice.whole(0, amounts.length - 2);
    double exact = Vectors.sum(Arrays.copyOf(amounts, lightKey + 1)) / flow;
    double share = dice.chance(0.5) && exact > 0.03 && exact < 0.95 ? exact : cutAfter(lightKey);
    return draft.ordinary(dice.chance(0.3), dice.scale(1, 8), dice.between(0, 0.4), share);
  }

  private Column.Builder air() {
    Draft draft = start(names("N2 Ar O2"), 15, 70, 1.3, 12);
    amounts = scaled(new double[] {0.781, 0.0093, 0.2095}, flow);
    double vapor = dice.pick(List.of(0.0, 1.0, dice.between(0, 1)));
    return draft.ordinary(dice.chance(0.5), dice.between(1.2, 4), vapor, dice.between(0.5, 0.8));
  }

  private Column.Builder demethanizer(double hydrogen, double vaporFraction) {
    Draft draft = start(CRACKED.subList(0, dice.whole(5, 7)), 10, 45, 9, 38);
    amounts[0] = 0;
    amounts[1] = Math.max(amounts[1], 0.1 * flow);
    amounts = scaled(amounts, (1 - hydrogen) * flow);
    amounts[0] = hydrogen * flow;
    double share = Math.max(cutAfter(1), (amounts[0] + 0.5 * amounts[1]) / flow);
    double vapor = Math.max(vaporFraction, hydrogen + 0.05);
    return draft.ordinary(true, dice.scale(hydrogen > 0.3 ? 0.3 : 0.6, 3), vapor, share);
  }

  /** At a moderate pressure; the generator walks it up. */
  private Column.Builder nearCritical() {
    if (dice.chance(0.25)) {
      return demethanizer(dice.between(0.001, 0.2), dice.between(0.3, 0.7));
    }
    List<String> components =
        dice.chance(0.3) ? dice.pick(SPLITTERS) : dice.run(ALKANES.subList(0, 8), 3, 7);
    boolean partial = components.contains("C1") || dice.chance(0.5);
    return start(components, 10, 35, 15, 20).ordinary(partial, 0.7, 7);
  }

  private Column.Builder sour() {
    List<String> components =
        dice.pick(List.of(names("CO2 C2 C3 nC4 nC5"), names("C1 CO2 C2 H2S C3 iC4")));
    Draft draft = start(components, 10, 48, 18, 35);
    return draft.ordinary(true, dice.scale(0.8, 7.5), dice.between(0.15, 0.7), cut(0));
  }

  private Column.Builder splitter() {
    List<String> components = dice.pick(SPLITTERS);
    boolean light = !components.contains("nC4");
    return start(components, 50, 200, light ? 9 : 2, light ? 23 : 9).ordinary(false, 3.5, 28);
  }

  private Column.Builder rectifier() {
    return start(ALKANES.subList(dice.whole(0, 2), 7), 4, 18, 3.5, 24)
        .builder
        .condenser(Condenser.PARTIAL)
        .reboiler(Reboiler.NONE)
        .feed(Feed.atVaporFraction(stages, amounts, 1))
        .spec(Spec.refluxRatio(dice.scale(0.25, 2)));
  }

  private Draft withOil(double lowBar, double highBar) {
    List<String> components = new ArrayList<>(ALKANES.subList(0, 7));
    components.add(dice.pick(names("nC8 nC10 nC12")));
    Draft draft = start(components, 5, 24, lowBar, highBar);
    draft.builder.condenser(Condenser.NONE);
    return draft;
  }

  private Column.Builder stripper() {
    Draft draft = withOil(4, 24);
    amounts[0] *= 0.2;
    amounts[7] += flow * dice.between(0.1, 1);
    Feed feed =
        dice.chance(0.4)
            ? Feed.atTemperature(1, amounts, dice.between(280, 340))
            : Feed.atVaporFraction(1, amounts, dice.between(0, 0.3));
    return draft.builder.feed(feed).spec(Spec.boilupRatio(dice.scale(0.1, 1.5)));
  }

  private Column.Builder absorber() {
    Draft draft = withOil(7, 72);
    double[] gas = new double[8];
    for (int i = 0; i < 7; i++) {
      gas[i] = Math.pow(0.4, i) * (i == 0 ? dice.between(1, 5) : dice.between(0.2, 1));
    }
    double[] oil = {0, 0, 0, 0, 0, 0, dice.between(0, 0.01), 1};
    return draft
        .builder
        .reboiler(Reboiler.NONE)
        .feed(Feed.atTemperature(1, scaled(oil, flow * dice.scale(0.2, 3)), dice.between(275, 320)))
        .feed(Feed.atTemperature(stages, scaled(gas, flow), dice.between(285, 325)));
  }

  private Column.Builder complex() {
    Column.Builder builder =
        start(dice.run(ALKANES.subList(1, 10), 4, 7), 18, 47, 4, 22)
            .ordinary(dice.chance(0.5), 2.5, 7.5);
    Feed second =
        Feed.atVaporFraction(
            stageNear(0.2, 0.8), randomAmounts(flow * dice.between(0.1, 0.6)), dice.between(0, 1));
    builder.feed(dice.chance(0.3) ? second.aboveStage() : second);
    builder.sideDraw(draw("upper", stageNear(0.1, 0.4), PhaseKind.LIQUID));
    if (dice.chance(0.6)) {
      builder.sideDraw(draw("lower", stageNear(0.7, 0.9), PhaseKind.VAPOR));
    }
    if (dice.chance(0.6)) {
      builder.heater(stageNear(0.1, 0.9), flow * dice.between(-3000, 3000));
    }
    return dice.chance(0.5) ? builder.murphree(dice.between(0.5, 0.95)) : builder;
  }

  private SideDraw draw(String name, int stage, PhaseKind phase) {
    return SideDraw.of(name, stage, phase, flow * dice.between(0.01, 0.07), Basis.MOLE);
  }

  private Column.Builder featured() {
    Column.Builder builder = ngl().ordinary(false, 2, 7);
    if (dice.chance(0.4)) {
      builder
          .condenser(Condenser.MIXED)
          .spec(Spec.distillateVaporFraction(dice.between(0.02, 0.3)));
    } else if (dice.chance(0.6)) {
      builder.subcooling(dice.between(1, 25));
    }
    for (int loop = dice.whole(0, 2); loop > 0; loop--) {
      int from = Math.max(3, stageNear(0.2, 0.9));
      int to = dice.whole(Math.max(2, from - 4), from - 1);
      double circulated = flow * dice.between(0.05, 1);
      builder.pumparound(
          Pumparound.withDuty(
              from, to, circulated, Basis.MOLE, -circulated * dice.between(0, 4000)));
    }
    if (dice.chance(0.6)) {
      PhaseKind phase = dice.chance(0.6) ? PhaseKind.LIQUID : PhaseKind.VAPOR;
      builder.sideDraw(draw("side", stageNear(0.1, 0.9), phase));
    }
    if (dice.chance(0.5)) {
      int middle = stageNear(0.3, 0.7);
      builder.murphree(1, middle, dice.between(0.6, 1));
      builder.murphree(middle + 1, stages, dice.between(0.4, 0.9));
    }
    return builder;
  }

  private Column.Builder freeDraws() {
    boolean light = dice.chance(0.5);
    Draft draft =
        light
            ? start(dice.run(ALKANES.subList(1, 10), 4, 6), 28, 50, 3, 15)
            : start(dice.pick(HEAVIES), 28, 50, 0.3, 2);
    Column.Builder builder =
        draft.ordinary(
            dice.chance(0.5), dice.between(5, 14), dice.between(0, 0.3), dice.between(0.15, 0.3));
    int count = dice.whole(2, 3);
    for (int k = 0; k < count; k++) {
      int stage = stageNear(0.08 + 0.85 * k / count, 0.85 * (k + 1) / count);
      builder.sideDraw(
          SideDraw.of(
              "s" + k,
              stage,
              2 * stage > stages && dice.chance(0.6) ? PhaseKind.VAPOR : PhaseKind.LIQUID,
              flow * dice.between(0.06, 0.17),
              Basis.MOLE));
    }
    return builder;
  }

  private Column.Builder pumparounds() {
    Column.Builder builder =
        start(names("C3 nC5 nC7 nC9 nC11 nC13 nC15 nC17 nC19 nC22"), 24, 32, 1.5, 2.5).builder;
    for (int k = 1; k <= 2; k++) {
      int stage = k * stages / 3;
      builder.sideDraw(
          SideDraw.of(
              "s" + k, stage, PhaseKind.LIQUID, flow * dice.between(0.04, 0.13), Basis.MOLE));
      builder.pumparound(
          Pumparound.withDuty(
              stage + 1,
              stage - 1,
              flow * dice.between(0.4, 1),
              Basis.MOLE,
              -flow * dice.between(1000, 4500)));
    }
    return builder
        .reboiler(Reboiler.NONE)
        .feed(Feed.atVaporFraction(stages, amounts, dice.between(0.6, 0.85)))
        .spec(Spec.refluxRatio(dice.between(0.9, 2)));
  }

  private Column.Builder reboiledAbsorber() {
    Draft draft =
        start(names("H2 C1 C2 C3 nC4 nC5 " + dice.pick(names("nC8 nC10 nC12"))), 14, 28, 10, 28);
    amounts[0] *= 0.5;
    amounts[1] += flow * dice.between(0.1, 0.7);
    amounts[6] = 0;
    double[] oil = {0, 0, 0, 0, 0, 0, flow * dice.between(0.8, 2)};
    return draft
        .builder
        .condenser(Condenser.NONE)
        .feed(Feed.atTemperature(1, oil, dice.between(258, 310)))
        .feed(
            Feed.atTemperature(stageNear(0.3, 0.6), scaled(amounts, flow), dice.between(255, 310)))
        .spec(Spec.boilupRatio(dice.scale(0.05, 1)));
  }

  private Column.Builder hydrogenStabilizer() {
    Draft draft = start(names("H2 C1 C2 H2S C3 nC4 nC8 nC12 nC16"), 10, 33, 8, 24);
    double lights = dice.scale(0.03, 1.5);
    for (int i = 0; i < 6; i++) {
      amounts[i] *= lights;
    }
    return draft
        .builder
        .condenser(Condenser.PARTIAL)
        .feed(Feed.atTemperature(stageNear(0.3, 0.7), amounts, dice.between(330, 470)))
        .spec(Spec.refluxRatio(dice.scale(0.3, 3)))
        .spec(Spec.boilupRatio(dice.scale(0.1, 1.2)));
  }
}
