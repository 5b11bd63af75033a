package org.downcomer.diagram.azeotrope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.downcomer.flash.internal.BubblePoint;
import org.downcomer.flash.internal.Saturation.Given;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.DenseAlgebra;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/**
 * All azeotropes of a fluid at one pressure, heterogeneous ones too, with its pure components. It
 * is immutable. Every subset of the components is searched, and the search goes on until its nodes
 * and saddles obey the topological rule of Zharov and Serafimov, or gives up.
 */
public final class Azeotropes {
  /** The subsets double with each component. */
  public static final int MAX_COMPONENTS = 10;

  /** The share of the missing component in a start next to a smaller azeotrope. */
  private static final double NUDGE = 0.03;

  /** Lattices of starts, by their divisions beyond the number of components. */
  private static final int[] REFINEMENTS = {0, 3, 6};

  private final Fluid fluid;
  private final double pressure;

  private final List<SingularPoint> points = new ArrayList<>();

  private Azeotropes(Fluid fluid, double pressure) {
    this.fluid = fluid;
    this.pressure = pressure;
    BubblePoint whole = new BubblePoint(fluid, Given.PRESSURE, pressure);
    for (int members = 1; members < 1 << fluid.size(); members++) {
      search(positions(members), whole);
    }
    points.sort(Comparator.comparingDouble(SingularPoint::temperature));
  }

  /**
   * Searches at a pressure in Pa.
   *
   * @throws org.downcomer.fluid.CalculationException if a component is a gas that has no boiling
   *     point there
   */
  public static Azeotropes of(Fluid fluid, double pressure) {
    if (fluid.size() < 2 || fluid.size() > MAX_COMPONENTS) {
      throw new IllegalArgumentException(
          "azeotropes are sought among 2 to "
              + MAX_COMPONENTS
              + " components, not "
              + fluid.size()
              + "; keep those that matter");
    }
    return new Azeotropes(fluid, Require.positive("the pressure", pressure));
  }

  private static int[] positions(int members) {
    return BitSet.valueOf(new long[] {members}).stream().toArray();
  }

  /** All smaller subsets have been searched. */
  private void search(int[] members, BubblePoint whole) {
    if (members.length == 1) {
      points.add(classify(whole, Vectors.scatter(new double[] {1}, members, fluid.size())));
      return;
    }
    BubblePoint part = new BubblePoint(fluid.subset(members), Given.PRESSURE, pressure);
    AzeotropeSearch search = new AzeotropeSearch(part);
    if (members.length == 2) {
      search.scanPair();
    } else {
      searchInterior(search, part, members);
    }
    for (double[] x : search.found) {
      points.add(classify(whole, Vectors.scatter(x, members, fluid.size())));
    }
  }

  private void searchInterior(AzeotropeSearch search, BubblePoint part, int[] members) {
    List<SingularPoint> onBorder = new ArrayList<>();
    for (SingularPoint point : points) {
      double[] x = Vectors.gather(point.composition(), members);
      if (Vectors.positiveIndices(x).length == point.order()) {
        onBorder.add(classify(part, x));
        if (point.order() == members.length - 1) {
          search.from(Vectors.normalized(Arrays.stream(x).map(each -> each + NUDGE).toArray()));
        }
      }
    }
    for (int extra : REFINEMENTS) {
      search.fromLattice(members.length + extra);
      List<SingularPoint> all = new ArrayList<>(onBorder);
      search.found.forEach(x -> all.add(classify(part, x)));
      // Two azeotropes can cancel in the rule, so a ternary always gets the second lattice.
      if (obeysRule(all, members.length) && (extra > 0 || members.length > 3)) {
        return;
      }
    }
  }

  /**
   * The sum over all points of 2^order times the index is 2 for an odd count of components, else 0.
   */
  private static boolean obeysRule(List<SingularPoint> all, int components) {
    return all.stream().mapToInt(point -> point.index() << point.order()).sum()
        == 2 * (components % 2);
  }

  /**
   * Counts the negative eigenvalues of the residue curves' dx = x - y. An absent component's is 1 -
   * K. The others have the signs of those of a symmetric matrix.
   */
  private static SingularPoint classify(BubblePoint point, double[] x) {
    if (!point.solve(x)) {
      throw BubblePoint.missing();
    }
    int[] present = Vectors.positiveIndices(x);
    int arrivals = 0;
    for (int i = 0; i < x.length; i++) {
      arrivals += x[i] == 0 && point.lnK[i] > 0 ? 1 : 0;
    }
    point.liquid.derive(Detail.FULL);
    point.vapor.derive(Detail.FULL);
    double[][] matrix = new double[present.length][present.length];
    for (int a = 0; a < present.length; a++) {
      for (int b = 0; b < present.length; b++) {
        int i = present[a];
        int j = present[b];
        // The 1 lifts the eigenvalue of the whole amount, which is no direction, above zero.
        matrix[a][b] =
            Math.sqrt(x[i] * x[j]) * (1 + point.vapor.lnPhiN()[i][j] - point.liquid.lnPhiN()[i][j]);
      }
    }
    if (present.length > 1) {
      arrivals +=
          (int) Arrays.stream(DenseAlgebra.eigenvalues(matrix)).filter(value -> value < 0).count();
    }
    List<double[]> liquids = new ArrayList<>();
    for (int k = 0; point.liquid.isSplit() && k < 2; k++) {
      double[] liquid =
          point.liquid.composition(k == 0 ? point.liquid.lighter() : 1 - point.liquid.lighter());
      liquids.add(Vectors.scatter(Vectors.gather(liquid, present), present, x.length));
    }
    return new SingularPoint(point.temperature(), x, liquids, arrivals);
  }

  /** The fluid that was searched. */
  public Fluid fluid() {
    return fluid;
  }

  /** In Pa. */
  public double pressure() {
    return pressure;
  }

  /** The pure components and the azeotropes, by rising boiling point. */
  public List<SingularPoint> singularPoints() {
    return List.copyOf(points);
  }

  /** The azeotropes alone, in the same order. */
  public List<SingularPoint> azeotropes() {
    return points.stream().filter(point -> point.order() > 1).toList();
  }

  /**
   * The residue curve through a composition, as mole fractions from its lowest boiling point to its
   * highest.
   */
  public List<double[]> residueCurve(double[] composition) {
    double[] x = Require.composition(composition, fluid.size());
    return new ResidueCurves(new BubblePoint(fluid, Given.PRESSURE, pressure), points).through(x);
  }

  /** Whether the points obey the topological rule. If not, an azeotrope is missing. */
  public boolean isConsistent() {
    return obeysRule(points, fluid.size());
  }
}
