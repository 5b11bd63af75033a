package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.fluid.internal.FittedPairs;
import org.jspecify.annotations.Nullable;

/** Puts together the excess Gibbs energy of the components that are no Henry gases. */
final class SolventMixture {
  private static final DataFile PAIRS = new DataFile("pairs.txt");

  final ExcessGibbsModel model;
  final List<BinaryPair> pairs = new ArrayList<>();

  private final LiquidModel kind;
  private final boolean preferFitted;

  /** Takes the given parameters by the names of both components, in either order. */
  SolventMixture(
      LiquidModel kind,
      List<LiquidData> liquids,
      Map<List<String>, PairParameters> given,
      boolean preferFitted,
      @Nullable GroupTables own) {
    this.kind = kind;
    this.preferFitted = preferFitted;
    for (LiquidData liquid : own == null ? liquids : List.<LiquidData>of()) {
      requireData(liquid);
    }
    if (kind.hasGroups()) {
      model = fromGroups(liquids, own);
    } else if (kind.hasPairParameters()) {
      model = fromPairs(liquids, given);
    } else {
      model = new IdealSolution(liquids.size());
    }
  }

  private void requireData(LiquidData liquid) {
    String name = "'" + liquid.component() + "'";
    if (kind.hasGroups() && !liquid.hasGroups(kind)) {
      throw new IllegalArgumentException(
          kind.title()
              + " has no groups for "
              + name
              + "; give its groups, or for a gas"
              + " Henry's constants, or choose another model");
    } else if (kind == LiquidModel.UNIQUAC && liquid.uniquacR() == 0) {
      throw new IllegalArgumentException("UNIQUAC needs the r and q of " + name + "; give them");
    }
  }

  private ExcessGibbsModel fromGroups(List<LiquidData> liquids, @Nullable GroupTables own) {
    List<List<Unifac.Part>> molecules =
        liquids.stream()
            .map(
                liquid ->
                    own == null
                        ? Unifac.parts(kind, liquid.groups(kind))
                        : own.molecule(liquid.component().name()))
            .toList();
    Unifac.Interactions table = own == null ? Unifac.published(kind) : own::lnPsi;
    for (int i = 0; i < molecules.size(); i++) {
      for (int j = i + 1; j < molecules.size(); j++) {
        Origin origin =
            !Unifac.covers(table, molecules.get(i), molecules.get(j))
                ? Origin.MISSING
                : own == null ? Origin.GROUPS : Origin.GIVEN;
        pairs.add(
            new BinaryPair(liquids.get(i).component(), liquids.get(j).component(), origin, null));
      }
    }
    return Unifac.of(kind, table, molecules);
  }

  private ExcessGibbsModel fromPairs(
      List<LiquidData> liquids, Map<List<String>, PairParameters> given) {
    PairParameters[][] table = new PairParameters[liquids.size()][liquids.size()];
    for (int i = 0; i < table.length; i++) {
      table[i][i] = PairParameters.NONE;
      for (int j = i + 1; j < table.length; j++) {
        BinaryPair pair = find(liquids.get(i), liquids.get(j), given);
        pairs.add(pair);
        table[i][j] = pair.parameters().orElse(PairParameters.NONE);
        table[j][i] = table[i][j].reversed();
      }
    }
    return ofTable(liquids, table);
  }

  private ExcessGibbsModel ofTable(List<LiquidData> liquids, PairParameters[][] table) {
    if (kind != LiquidModel.UNIQUAC) {
      return kind == LiquidModel.NRTL ? new Nrtl(table) : LocalComposition.wilson(table);
    }
    double[] r = new double[table.length];
    double[] q = new double[table.length];
    for (int i = 0; i < r.length; i++) {
      r[i] = liquids.get(i).uniquacR();
      q[i] = liquids.get(i).uniquacQ();
    }
    return LocalComposition.uniquac(
        r, q, liquids.stream().mapToDouble(LiquidData::residualArea).toArray(), table);
  }

  private BinaryPair find(
      LiquidData one, LiquidData other, Map<List<String>, PairParameters> given) {
    Component first = one.component();
    Component second = other.component();
    PairParameters own = given.get(List.of(first.name(), second.name()));
    if (own != null) {
      return new BinaryPair(first, second, Origin.GIVEN, own);
    }
    PairParameters regressed =
        preferFitted && kind == LiquidModel.NRTL ? FittedPairs.nrtl(first, second) : null;
    if (regressed != null) {
      return new BinaryPair(first, second, Origin.FITTED, regressed);
    }
    LiquidModel groups = LiquidModel.DORTMUND;
    boolean predictable = Unifac.covers(groups, one.groups(groups), other.groups(groups));
    PairParameters listed = listed(first, second);
    PairParameters reversed = listed == null ? listed(second, first) : null;
    if ((listed != null || reversed != null) && !(preferFitted && predictable)) {
      return new BinaryPair(
          first, second, Origin.DATABANK, reversed == null ? listed : reversed.reversed());
    }
    if (!predictable) {
      return new BinaryPair(first, second, Origin.MISSING, null);
    }
    PairParameters none = PairParameters.NONE;
    PairParameters fitted =
        PairEstimate.of(
            one,
            other,
            trial ->
                ofTable(
                    List.of(one, other),
                    new PairParameters[][] {{none, trial}, {trial.reversed(), none}}));
    return new BinaryPair(first, second, Origin.ESTIMATED, fitted);
  }

  private @Nullable PairParameters listed(Component first, Component second) {
    String[] row = PAIRS.row(kind.key(), first.cas().orElse("none"), second.cas().orElse("none"));
    if (row == null) {
      return null;
    }
    return new PairParameters(
        TemperatureSeries.of(Double.parseDouble(row[3]), Double.parseDouble(row[5])),
        TemperatureSeries.of(Double.parseDouble(row[4]), Double.parseDouble(row[6])),
        row[7].isEmpty() ? PairParameters.DEFAULT_ALPHA : Double.parseDouble(row[7]),
        0);
  }
}
