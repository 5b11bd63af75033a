package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Spelling;

/** Builds UNIFAC and modified UNIFAC from the databank's tables. */
final class Unifac {
  private static final DataFile SUBGROUPS = new DataFile("subgroups.txt");
  private static final DataFile GROUP_PAIRS = new DataFile("group-pairs.txt");

  // Columns of subgroups.txt.
  private static final int NUMBER = 1;
  private static final int NAME = 2;
  private static final int MAIN_GROUP = 3;
  private static final int VOLUME = 4;
  private static final int AREA = 5;

  private static final double DORTMUND_POWER = 0.75;

  private Unifac() {}

  /** The number of a subgroup that is given by its number or name. */
  static int subgroup(LiquidModel model, String written) {
    List<String> names = new ArrayList<>();
    List<Integer> fitting = new ArrayList<>();
    for (String[] row : SUBGROUPS.rows()) {
      if (row[0].equals(model.key())) {
        names.add(row[NAME]);
        if (row[NAME].equalsIgnoreCase(written) || row[NUMBER].equals(written)) {
          fitting.add(Integer.valueOf(row[NUMBER]));
        }
      }
    }
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw new IllegalArgumentException(
        fitting.isEmpty()
            ? model.title()
                + " has no subgroup '"
                + written
                + "'; "
                + Spelling.nearest(written, names)
                    .map(name -> "did you mean '" + name + "'?")
                    .orElse("give its published name or number")
            : "several subgroups are called '" + written + "'; give one of the numbers " + fitting);
  }

  /** A pair of main groups that the tables lack counts as zero: see {@link #covers}. */
  static LocalComposition of(LiquidModel model, List<Map<Integer, Integer>> groups) {
    List<String> kinds = new ArrayList<>();
    for (Map<Integer, Integer> molecule : groups) {
      for (String kind : mainGroups(model, molecule)) {
        if (!kinds.contains(kind)) {
          kinds.add(kind);
        }
      }
    }
    double[] r = new double[groups.size()];
    double[] q = new double[groups.size()];
    double[][] areas = new double[groups.size()][kinds.size()];
    for (int i = 0; i < r.length; i++) {
      for (Map.Entry<Integer, Integer> group : groups.get(i).entrySet()) {
        String[] row = row(model, group.getKey());
        double area = group.getValue() * Double.parseDouble(row[AREA]);
        r[i] += group.getValue() * Double.parseDouble(row[VOLUME]);
        q[i] += area;
        areas[i][kinds.indexOf(row[MAIN_GROUP])] += area;
      }
      Require.positive("the area of a molecule's groups", q[i]);
    }
    TemperatureSeries[][] lnPsi = new TemperatureSeries[kinds.size()][kinds.size()];
    for (int m = 0; m < lnPsi.length; m++) {
      for (int n = 0; n < lnPsi.length; n++) {
        String[] row = m == n ? null : GROUP_PAIRS.row(model.key(), kinds.get(n), kinds.get(m));
        lnPsi[m][n] =
            row == null
                ? TemperatureSeries.ZERO
                : new TemperatureSeries(
                    -Double.parseDouble(row[4]),
                    -Double.parseDouble(row[3]),
                    0,
                    -Double.parseDouble(row[5]),
                    0);
      }
    }
    double power = model == LiquidModel.DORTMUND ? DORTMUND_POWER : 1;
    return new LocalComposition(areas, lnPsi, new Combinatorial(r, q, power));
  }

  /** Whether the tables have every pair of main groups that two molecules bring together. */
  static boolean covers(
      LiquidModel model, Map<Integer, Integer> first, Map<Integer, Integer> second) {
    List<String> others = mainGroups(model, second);
    for (String one : mainGroups(model, first)) {
      for (String other : others) {
        if (!one.equals(other) && GROUP_PAIRS.row(model.key(), one, other) == null) {
          return false;
        }
      }
    }
    return !first.isEmpty() && !second.isEmpty();
  }

  private static List<String> mainGroups(LiquidModel model, Map<Integer, Integer> molecule) {
    List<String> kinds = new ArrayList<>();
    for (int subgroup : molecule.keySet()) {
      kinds.add(row(model, subgroup)[MAIN_GROUP]);
    }
    return kinds;
  }

  private static String[] row(LiquidModel model, int subgroup) {
    return Objects.requireNonNull(SUBGROUPS.row(model.key(), Integer.toString(subgroup)));
  }
}
