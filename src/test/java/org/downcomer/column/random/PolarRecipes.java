package org.downcomer.column.random;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.numerics.Vectors;

/** Draws one column of a polar family on flow specs. It need not have a solution. */
final class PolarRecipes {
  private static final double ATM = 101_325;

  /** Tangent pinches and both kinds of azeotrope, the lighter component first. */
  private static final List<List<String>> PAIRS =
      lists(
          "ethanol water",
          "IPA water",
          "acetone water",
          "methanol water",
          "acetone methanol",
          "acetone chloroform",
          "benzene cyclohexane",
          "THF water",
          "acetonitrile water",
          "EtOAc ethanol",
          "water MEG",
          "methanol benzene",
          "chloroform EtOAc",
          "water pyridine",
          "nC6 ethanol",
          "water DMF");

  /** The overhead product, its partner, and the solvent. */
  private static final List<List<String>> EXTRACTIONS =
      lists(
          "ethanol water MEG",
          "IPA water DMSO",
          "acetone methanol water",
          "methanol acetone chlorobenzene",
          "cyclohexane benzene aniline",
          "MeOAc methanol DMSO",
          "THF water MEG",
          "nC7 toluene phenol",
          "acetone chloroform DMSO");

  private static final List<List<String>> BOUNDED =
      lists(
          "acetone chloroform benzene",
          "acetone chloroform methanol",
          "MeOAc methanol water",
          "methanol ethanol IPA water",
          "acetone methanol ethanol water",
          "nC6 ethanol MCP benzene",
          "ethanol EtOAc toluene",
          "methanol MEK water");

  private static final List<List<String>> SPLITTING =
      lists(
          "ethanol benzene water",
          "ethanol cyclohexane water",
          "water 1-butanol BuOAc",
          "acetone water toluene",
          "1-propanol water 1-butanol",
          "methanol chloroform water toluene",
          "methanol benzene nC7",
          "IPA DIPE water",
          "EtOAc ethanol water",
          "water 1-butanol");

  private static final List<String> SOLVENTS =
      lists(
              "MeOAc acetone chloroform methanol THF nC6 EtOAc ethanol MEK benzene cyclohexane IPA 1-propanol nC7 toluene MIBK 1-butanol BuOAc chlorobenzene p-xylene")
          .get(0);

  private static final List<String> CONGENERS =
      lists("acetaldehyde methanol 1-propanol isobutanol 1-pentanol").get(0);

  private final Dice dice;
  private final double flow;
  private int stages;

  PolarRecipes(Dice dice) {
    this.dice = dice;
    flow = dice.scale(0.03, 500);
  }

  Column.Builder draw(Family family) {
    return switch (family) {
      case AZEOTROPIC -> plain(anyModel(dice.pick(PAIRS)), 10, 70, 0.4, 4);
      case EXTRACTIVE -> extractive();
      case BOUNDARY -> plain(anyModel(dice.pick(BOUNDED)), 15, 60, 0.8, 2);
      case SOLVENTS -> solvents();
      case BEER -> beer();
      case OPEN_STEAM -> openSteam();
      case TWO_LIQUIDS -> plain(groupModel(dice.pick(SPLITTING)), 8, 25, 0.8, 2);
      case WET -> wetStabilizer();
      default -> throw new IllegalArgumentException(family + " is not polar");
    };
  }

  private static List<List<String>> lists(String... texts) {
    return Arrays.stream(texts).map(text -> List.of(text.split(" "))).toList();
  }

  private Fluid groupModel(List<String> names) {
    return Fluid.of(
        dice.chance(0.6) ? LiquidModel.DORTMUND : LiquidModel.UNIFAC, names.toArray(new String[0]));
  }

  private Fluid anyModel(List<String> names) {
    String[] all = names.toArray(new String[0]);
    ActivityModel.Builder model =
        ActivityModel.builder(LiquidModel.values()[dice.whole(1, 5)]).add(all);
    return Fluid.of((dice.chance(0.15) ? model.vapor(Fluid.of(Eos.SRK, all)) : model).build());
  }

  private Column.Builder shell(Fluid fluid, int fewest, int most, double lowAtm, double highAtm) {
    stages = dice.whole(fewest, most);
    double top = ATM * dice.scale(lowAtm, highAtm);
    return Column.builder(fluid, stages)
        .pressure(top, top + (dice.chance(0.6) ? stages * dice.between(200, 600) : 0));
  }

  private int stageNear(double low, double high) {
    return Math.max(2, Math.min(stages - 1, (int) Math.round(stages * dice.between(low, high))));
  }

  private double[] flows(double total, double... shares) {
    return Arrays.stream(Vectors.normalized(shares)).map(share -> total * share).toArray();
  }

  private double[] randomFlows(int count) {
    return flows(flow, IntStream.range(0, count).mapToDouble(i -> dice.between(0.15, 1)).toArray());
  }

  private Feed liquidFeed(int stage, double[] amounts) {
    return dice.chance(0.3)
        ? Feed.atTemperature(stage, amounts, dice.between(295, 315))
        : Feed.atVaporFraction(stage, amounts, dice.chance(0.75) ? 0 : dice.between(0, 0.5));
  }

  private Column.Builder plain(Fluid fluid, int fewest, int most, double lowAtm, double highAtm) {
    double[] amounts = randomFlows(fluid.size());
    double cut = Vectors.sum(Arrays.copyOf(amounts, dice.whole(1, amounts.length - 1))) / flow;
    double share = dice.chance(0.5) ? cut * dice.between(0.85, 1.2) : dice.between(0.15, 0.8);
    return shell(fluid, fewest, most, lowAtm, highAtm)
        .condenser(dice.chance(0.2) ? Condenser.PARTIAL : Condenser.TOTAL)
        .feed(liquidFeed(stageNear(0.25, 0.75), amounts))
        .spec(Spec.refluxRatio(dice.scale(1.2, 9)))
        .spec(Spec.distillateToFeed(Math.max(0.15, Math.min(0.9, share))));
  }

  private Column.Builder solvents() {
    int count = dice.whole(4, 9);
    Set<Integer> chosen = new TreeSet<>();
    while (chosen.size() < count) {
      chosen.add(dice.whole(0, SOLVENTS.size() - 1));
    }
    Column.Builder builder =
        plain(groupModel(chosen.stream().map(SOLVENTS::get).toList()), 10, 50, 0.5, 3);
    return dice.chance(0.4) ? builder.murphree(dice.between(0.55, 0.9)) : builder;
  }

  private Column.Builder extractive() {
    double light = dice.between(0.45, 0.85);
    return shell(anyModel(dice.pick(EXTRACTIONS)), 25, 60, 0.8, 1.5)
        .feed(
            Feed.atTemperature(
                stageNear(0.06, 0.3),
                flows(flow * dice.scale(0.7, 3), 0, 2e-4, 1),
                dice.between(315, 335)))
        .feed(Feed.atVaporFraction(stageNear(0.55, 0.8), flows(flow, light, 1 - light, 0), 0))
        .spec(Spec.refluxRatio(dice.scale(0.5, 4)))
        .spec(Spec.distillateRate(flow * light * dice.between(0.95, 1.03)));
  }

  /** A rectifier whose fusel oil gathers near the feed, and may split there. */
  private Column.Builder beer() {
    List<String> names = new ArrayList<>(List.of("ethanol", "water"));
    names.addAll(CONGENERS);
    double ethanol = dice.between(0.025, 0.07);
    double[] shares = {ethanol, 1 - ethanol, 0, 0, 0, 0, 0};
    for (int i = 2; i < shares.length; i++) {
      shares[i] = ethanol * dice.scale(1e-5, 2e-3);
    }
    Column.Builder builder = shell(groupModel(names), 30, 65, 1, 1.1);
    int feedStage = stageNear(0.6, 0.75);
    double top = flow * ethanol / dice.between(0.8, 0.87);
    return builder
        .feed(Feed.atVaporFraction(feedStage, flows(flow, shares), 0))
        .sideDraw(
            SideDraw.of(
                "fusel",
                feedStage - dice.whole(1, 6),
                PhaseKind.LIQUID,
                top * dice.between(0.008, 0.03),
                Basis.MOLE))
        .spec(Spec.refluxRatio(dice.between(3.5, 9)))
        .spec(Spec.distillateRate(top));
  }

  private Column.Builder openSteam() {
    List<String> names = new ArrayList<>(dice.run(SOLVENTS, 2, 5));
    names.add("water");
    double[] shares =
        IntStream.range(0, names.size()).mapToDouble(i -> dice.scale(1e-5, 1e-2)).toArray();
    shares[shares.length - 1] = 1;
    double[] steam = new double[shares.length];
    steam[steam.length - 1] = flow * dice.between(0.12, 0.3);
    boolean refluxed = dice.chance(0.6);
    Column.Builder builder =
        shell(groupModel(names), 5, 20, 0.9, 1.5)
            .reboiler(Reboiler.NONE)
            .condenser(refluxed ? Condenser.TOTAL : Condenser.NONE)
            .feed(Feed.atTemperature(refluxed ? 2 : 1, flows(flow, shares), dice.between(335, 360)))
            .feed(Feed.atTemperature(stages, steam, dice.between(400, 430)));
    return refluxed ? builder.spec(Spec.refluxRatio(dice.scale(0.5, 4))) : builder;
  }

  /** On a cubic, with a water boot on the condenser. */
  private Column.Builder wetStabilizer() {
    List<String> names =
        new ArrayList<>(dice.run(lists("C2 C3 iC4 nC4 nC5 nC6 nC7 nC8 nC10").get(0), 5, 8));
    double[] amounts = Arrays.copyOf(randomFlows(names.size()), names.size() + 1);
    amounts[names.size()] = flow * dice.scale(0.002, 0.05);
    Fluid.Builder fluid =
        Fluid.builder(dice.chance(0.5) ? Eos.SRK : Eos.PR)
            .add(names.toArray(new String[0]))
            .add("water");
    names.forEach(name -> fluid.kij(name, "water", 0.5));
    double top = Vectors.sum(Arrays.copyOf(amounts, dice.whole(1, 3))) * dice.between(0.85, 1.1);
    Column.Builder builder = shell(fluid.build(), 12, 30, 4, 15);
    if (dice.chance(0.5)) {
      builder.condenser(Condenser.PARTIAL);
    } else if (dice.chance(0.5)) {
      builder.subcooling(dice.between(2, 15));
    }
    return builder
        .feed(Feed.atTemperature(stageNear(0.3, 0.6), amounts, dice.between(300, 350)))
        .sideDraw(SideDraw.heavyLiquid("boot", 1))
        .spec(Spec.refluxRatio(dice.scale(0.8, 4)))
        .spec(Spec.distillateRate(top));
  }
}
