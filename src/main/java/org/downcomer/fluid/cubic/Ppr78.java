package org.downcomer.fluid.cubic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.numerics.Vectors;

/**
 * The group contributions of E-PPR78 (Jaubert and Mutelet 2004, and later work). With f the share
 * of each group in a molecule and D = f(i) - f(j), van Laar's energy of a pair is E = -1/2 sum(D_k
 * D_l A_kl (298.15 / T)^(B_kl / A_kl - 1)).
 */
public final class Ppr78 {
  private static final DataFile TABLE = new DataFile("ppr78.txt");
  private static final double REFERENCE = 298.15;
  private static final double MEGAPASCAL = 1e6;

  /** SRK's E over Peng-Robinson's for the same mixture (Jaubert and Privat 2010). */
  private static final double SRK_SHARE = 0.807341;

  /** By component and group. */
  private final double[][] shares;

  /** By two groups: A in Pa, the power, and whether the table has them. */
  private final double[][] energy;

  private final double[][] power;
  private final boolean[][] known;

  private Ppr78(double[][] shares, double[][] energy, double[][] power, boolean[][] known) {
    this.shares = shares;
    this.energy = energy;
    this.power = power;
    this.known = known;
  }

  /** Takes each component's count of each group by name; none if it has no assignment. */
  public static Ppr78 of(List<Map<String, Double>> molecules) {
    List<String> names = new ArrayList<>();
    for (Map<String, Double> molecule : molecules) {
      for (String name : molecule.keySet()) {
        if (!names.contains(name)) {
          names.add(name);
        }
      }
    }
    int count = names.size();
    double[][] shares = new double[molecules.size()][count];
    for (int i = 0; i < shares.length; i++) {
      for (Map.Entry<String, Double> group : molecules.get(i).entrySet()) {
        shares[i][names.indexOf(group.getKey())] = group.getValue();
      }
      shares[i] = molecules.get(i).isEmpty() ? shares[i] : Vectors.normalized(shares[i]);
    }
    Ppr78 model =
        new Ppr78(
            shares, new double[count][count], new double[count][count], new boolean[count][count]);
    for (int k = 0; k < count; k++) {
      for (int l = 0; l < k; l++) {
        String[] row = TABLE.row(names.get(k), names.get(l));
        row = row == null ? TABLE.row(names.get(l), names.get(k)) : row;
        if (row != null) {
          double a = Double.parseDouble(row[2]);
          model.known[k][l] = true;
          model.energy[k][l] = MEGAPASCAL * a;
          model.power[k][l] = a == 0 ? 0 : Double.parseDouble(row[3]) / a - 1;
        }
      }
    }
    return model;
  }

  /** Whether the table has every pair of groups that two components bring together. */
  public boolean covers(int i, int j) {
    for (int k = 0; k < known.length; k++) {
      for (int l = 0; l < k; l++) {
        if (!known[k][l] && (shares[i][k] - shares[j][k]) * (shares[i][l] - shares[j][l]) != 0) {
          return false;
        }
      }
    }
    return Vectors.sum(shares[i]) > 0 && Vectors.sum(shares[j]) > 0;
  }

  Ppr78 subset(int[] components) {
    double[][] kept = new double[components.length][];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = shares[components[i]];
    }
    return new Ppr78(kept, energy, power, known);
  }

  Energies energies(Eos eos) {
    return new Energies(eos == Eos.SRK ? SRK_SHARE : 1);
  }

  /** E at one temperature at a time. An order counts derivatives by temperature, from 0 to 2. */
  final class Energies {
    private final double scale;
    private final double[][][] terms = new double[3][known.length][known.length];

    /** By order and component: its shares times the matrix of terms. */
    private final double[][][] fields = new double[3][shares.length][known.length];

    private final double[][] own = new double[3][shares.length];

    Energies(double scale) {
      this.scale = scale;
    }

    void set(double t) {
      double lnRatio = Math.log(REFERENCE / t);
      for (int k = 0; k < known.length; k++) {
        for (int l = 0; l < k; l++) {
          double value = scale * energy[k][l] * Math.exp(power[k][l] * lnRatio);
          for (int order = 0; order < 3; order++) {
            terms[order][k][l] = value;
            terms[order][l][k] = value;
            value *= -(power[k][l] + order) / t;
          }
        }
      }
      for (int order = 0; order < 3; order++) {
        for (int i = 0; i < shares.length; i++) {
          Arrays.fill(fields[order][i], 0);
          for (int k = 0; k < known.length; k++) {
            if (shares[i][k] > 0) {
              Vectors.addScaled(fields[order][i], shares[i][k], terms[order][k]);
            }
          }
          own[order][i] = Vectors.dot(fields[order][i], shares[i]);
        }
      }
    }

    /** In Pa. */
    double between(int order, int i, int j) {
      return Vectors.dot(fields[order][i], shares[j]) - 0.5 * (own[order][i] + own[order][j]);
    }
  }
}
