package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Spelling;
import org.jspecify.annotations.Nullable;

/** Builds UNIFAC and modified UNIFAC from the databank's tables or a user's. */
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

  /** All of one subgroup in a molecule: its main group, volume and area. */
  record Part(String main, double volume, double area) {}

  /** Gives ln psi from one main group to another; null if that is unknown. */
  interface Interactions {
    @Nullable TemperatureSeries lnPsi(String first, String second);
  }

  /** From the a in K, b and c of psi = exp(-(a/T + b + c T)). */
  static TemperatureSeries lnPsi(double a, double b, double c) {
    return new TemperatureSeries(-b, -a, 0, -c, 0);
  }

  static Interactions published(LiquidModel model) {
    return (first, second) -> {
      String[] row = GROUP_PAIRS.row(model.key(), first, second);
      return row == null
          ? null
          : lnPsi(
              Double.parseDouble(row[3]), Double.parseDouble(row[4]), Double.parseDouble(row[5]));
    };
  }

  /** From the count of each published subgroup. */
  static List<Part> parts(LiquidModel model, Map<Integer, Integer> molecule) {
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<Integer, Integer> group : molecule.entrySet()) {
      String[] row = row(model, group.getKey());
      parts.add(
          new Part(
              row[MAIN_GROUP],
              group.getValue() * Double.parseDouble(row[VOLUME]),
              group.getValue() * Double.parseDouble(row[AREA])));
    }
    return parts;
  }

  /** On the published tables. */
  static LocalComposition of(LiquidModel model, List<Map<Integer, Integer>> groups) {
    return of(
        model, published(model), groups.stream().map(molecule -> parts(model, molecule)).toList());
  }

  /** A pair of main groups that the table lacks counts as zero: see {@link #covers}. */
  static LocalComposition of(LiquidModel model, Interactions table, List<List<Part>> molecules) {
    List<String> kinds =
        molecules.stream().flatMap(List::stream).map(Part::main).distinct().toList();
    double[] r = new double[molecules.size()];
    double[] q = new double[r.length];
    double[][] areas = new double[r.length][kinds.size()];
    for (int i = 0; i < r.length; i++) {
      for (Part part : molecules.get(i)) {
        r[i] += part.volume;
        q[i] += part.area;
        areas[i][kinds.indexOf(part.main)] += part.area;
      }
      Require.positive("the area of a molecule's groups", q[i]);
    }
    TemperatureSeries[][] lnPsi = new TemperatureSeries[kinds.size()][kinds.size()];
    for (int m = 0; m < lnPsi.length; m++) {
      for (int n = 0; n < lnPsi.length; n++) {
        lnPsi[m][n] =
            Objects.requireNonNullElse(
                m == n ? null : table.lnPsi(kinds.get(n), kinds.get(m)), TemperatureSeries.ZERO);
      }
    }
    return new LocalComposition(
        areas, lnPsi, new Combinatorial(r, q, model == LiquidModel.DORTMUND ? DORTMUND_POWER : 1));
  }

  /**
   * Whether the published tables have every pair of main groups that two molecules bring together.
   */
  static boolean covers(
      LiquidModel model, Map<Integer, Integer> first, Map<Integer, Integer> second) {
    return covers(published(model), parts(model, first), parts(model, second));
  }

  static boolean covers(Interactions table, List<Part> first, List<Part> second) {
    for (Part one : first) {
      for (Part other : second) {
        if (!one.main.equals(other.main) && table.lnPsi(one.main, other.main) == null) {
          return false;
        }
      }
    }
    return !first.isEmpty() && !second.isEmpty();
  }

  private static String[] row(LiquidModel model, int subgroup) {
    return Objects.requireNonNull(SUBGROUPS.row(model.key(), Integer.toString(subgroup)));
  }
}
