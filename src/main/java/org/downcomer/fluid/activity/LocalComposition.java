package org.downcomer.fluid.activity;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Wilson's local compositions over surfaces of several kinds. With A_m the mixture's area of kind
 * m, theta its share and S_m = sum(theta_n psi_nm), the energy is g = -sum(A_m ln S_m), less the
 * same of the pure components, plus any {@link Combinatorial} part.
 *
 * <p>In Wilson's equation and UNIQUAC each component is a kind of its own. In UNIFAC the kinds are
 * the main groups.
 */
final class LocalComposition implements ExcessGibbsModel {
  /** By component and kind. */
  private final double[][] areas;

  /** lnPsi[m][n] is ln psi_nm, so that the sums run along rows. */
  private final TemperatureSeries[][] lnPsi;

  private final @Nullable Combinatorial combinatorial;

  /** For each component, the kinds of which it has some. */
  private final int[][] kindsOf;

  LocalComposition(
      double[][] areas, TemperatureSeries[][] lnPsi, @Nullable Combinatorial combinatorial) {
    this.areas = areas;
    this.lnPsi = lnPsi;
    this.combinatorial = combinatorial;
    kindsOf = new int[areas.length][];
    for (int i = 0; i < areas.length; i++) {
      kindsOf[i] = Vectors.positiveIndices(areas[i]);
    }
  }

  /** Wilson's psi_ji is Lambda_ij. */
  static LocalComposition wilson(PairParameters[][] pairs) {
    double[] ones = new double[pairs.length];
    Arrays.fill(ones, 1);
    return ofComponents(ones, pairs, false, null);
  }

  static LocalComposition uniquac(
      double[] r, double[] q, double[] residualAreas, PairParameters[][] pairs) {
    return ofComponents(residualAreas, pairs, true, new Combinatorial(r, q, 1));
  }

  private static LocalComposition ofComponents(
      double[] q,
      PairParameters[][] pairs,
      boolean transposed,
      @Nullable Combinatorial combinatorial) {
    double[][] areas = new double[q.length][q.length];
    TemperatureSeries[][] lnPsi = new TemperatureSeries[q.length][q.length];
    for (int m = 0; m < q.length; m++) {
      areas[m][m] = q[m];
      for (int n = 0; n < q.length; n++) {
        lnPsi[m][n] = transposed ? pairs[m][n].backward() : pairs[m][n].forward();
      }
    }
    return new LocalComposition(areas, lnPsi, combinatorial);
  }

  @Override
  public int size() {
    return areas.length;
  }

  @Override
  public LocalComposition subset(int[] components) {
    double[] used = new double[lnPsi.length];
    for (int component : components) {
      Vectors.addScaled(used, 1, areas[component]);
    }
    int[] kinds = Vectors.positiveIndices(used);
    double[][] keptAreas = new double[components.length][];
    for (int i = 0; i < components.length; i++) {
      keptAreas[i] = Vectors.gather(areas[components[i]], kinds);
    }
    TemperatureSeries[][] kept = new TemperatureSeries[kinds.length][kinds.length];
    for (int m = 0; m < kinds.length; m++) {
      for (int n = 0; n < kinds.length; n++) {
        kept[m][n] = lnPsi[kinds[m]][kinds[n]];
      }
    }
    return new LocalComposition(
        keptAreas, kept, combinatorial == null ? null : combinatorial.subset(components));
  }

  @Override
  public Evaluator evaluator() {
    return new Sums();
  }

  private final class Sums implements Evaluator {
    private final int kinds = lnPsi.length;

    /** psi, and its first and second derivative by temperature. */
    private final double[][][] psi = {
      Vectors.matrix(kinds, kinds), Vectors.matrix(kinds, kinds), Vectors.matrix(kinds, kinds)
    };

    /** The energy of each pure component, and the same two derivatives. */
    private final double[][] pure = Vectors.matrix(3, areas.length);

    private final double[] theta = new double[kinds];
    private final double[] inverseSums = new double[kinds];

    /** The energy's derivative by each kind's area, and that one's by temperature. */
    private final double[] potential = new double[kinds];

    private final double[] potentialT = new double[kinds];

    /** By component i and kind k: the sum over m of A_im psi_mk / S_k. */
    private final double[][] contact = Vectors.matrix(areas.length, kinds);

    private final double[] totalAreas = new double[areas.length];
    private double temperature;

    Sums() {
      for (int i = 0; i < areas.length; i++) {
        totalAreas[i] = Vectors.sum(areas[i]);
      }
    }

    private void setTemperature(double t) {
      temperature = t;
      for (int m = 0; m < kinds; m++) {
        for (int n = 0; n < kinds; n++) {
          double slope = lnPsi[m][n].slope(t);
          double value = m == n ? 1 : Math.exp(lnPsi[m][n].at(t));
          psi[0][m][n] = value;
          psi[1][m][n] = value * slope;
          psi[2][m][n] = value * (slope * slope + lnPsi[m][n].curvature(t));
        }
      }
      for (int i = 0; i < areas.length; i++) {
        if (kindsOf[i].length > 1) {
          setPure(i);
        }
      }
    }

    private void setPure(int i) {
      pure[0][i] = 0;
      pure[1][i] = 0;
      pure[2][i] = 0;
      for (int m : kindsOf[i]) {
        double sum = Vectors.dot(areas[i], psi[0][m]);
        double rate = Vectors.dot(areas[i], psi[1][m]) / sum;
        pure[0][i] -= areas[i][m] * Math.log(sum / totalAreas[i]);
        pure[1][i] -= areas[i][m] * rate;
        pure[2][i] -= areas[i][m] * (Vectors.dot(areas[i], psi[2][m]) / sum - rate * rate);
      }
    }

    @Override
    public void evaluate(double t, double[] x, Detail detail, ExcessTerms terms) {
      if (t != temperature) {
        setTemperature(t);
      }
      double area = Vectors.dot(x, totalAreas);
      Arrays.fill(theta, 0);
      for (int i = 0; i < x.length; i++) {
        double share = x[i] / area;
        for (int m : kindsOf[i]) {
          theta[m] += share * areas[i][m];
        }
      }
      Arrays.fill(potential, 1);
      for (int k = 0; k < kinds; k++) {
        double sum = Vectors.dot(theta, psi[0][k]);
        inverseSums[k] = 1 / sum;
        potential[k] -= Math.log(sum);
        Vectors.addScaled(potential, -theta[k] * inverseSums[k], psi[0][k]);
      }
      for (int i = 0; i < x.length; i++) {
        terms.lnGamma[i] = overAreas(i, potential) - pure[0][i];
      }
      if (detail != Detail.FUGACITY) {
        fillThermal(x, area, terms);
      }
      if (detail == Detail.FULL) {
        fillHessian(area, terms.lnGammaN);
      }
      if (combinatorial != null) {
        combinatorial.addTo(x, detail, terms);
      }
    }

    private double overAreas(int component, double[] byKind) {
      double sum = 0;
      for (int m : kindsOf[component]) {
        sum += areas[component][m] * byKind[m];
      }
      return sum;
    }

    private void fillThermal(double[] x, double area, ExcessTerms terms) {
      Arrays.fill(potentialT, 0);
      terms.gtt = -Vectors.dot(x, pure[2]);
      for (int k = 0; k < kinds; k++) {
        double rate = Vectors.dot(theta, psi[1][k]) * inverseSums[k];
        double weight = theta[k] * inverseSums[k];
        potentialT[k] -= rate;
        Vectors.addScaled(potentialT, -weight, psi[1][k]);
        Vectors.addScaled(potentialT, weight * rate, psi[0][k]);
        terms.gtt -= area * (weight * Vectors.dot(theta, psi[2][k]) - theta[k] * rate * rate);
      }
      for (int i = 0; i < x.length; i++) {
        terms.lnGammaT[i] = overAreas(i, potentialT) - pure[1][i];
      }
    }

    private void fillHessian(double area, double[][] hessian) {
      for (int i = 0; i < contact.length; i++) {
        for (int k = 0; k < kinds; k++) {
          contact[i][k] = overAreas(i, psi[0][k]) * inverseSums[k];
        }
        for (int j = 0; j <= i; j++) {
          double sum =
              totalAreas[i] * totalAreas[j] - overAreas(i, contact[j]) - overAreas(j, contact[i]);
          for (int k = 0; k < kinds; k++) {
            sum += theta[k] * contact[i][k] * contact[j][k];
          }
          hessian[i][j] = sum / area;
          hessian[j][i] = hessian[i][j];
        }
      }
    }
  }
}
