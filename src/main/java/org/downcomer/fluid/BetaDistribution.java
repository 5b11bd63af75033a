package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.numerics.DenseAlgebra;
import org.downcomer.numerics.Require;

/**
 * A continuous mixture of normal alkanes whose molar mass has a beta distribution (Cai and
 * Prausnitz 2002, eq. 26). Masses are in kg/mol. {@link ContinuousFluid} puts it into a fluid.
 */
public final class BetaDistribution {
  /** The most nodes that a quadrature may have. */
  public static final int MAX_NODES = 40;

  /** The least variance, over the largest that the range allows. */
  private static final double NARROWEST = 1e-30;

  private final double mean;
  private final double variance;
  private final double lightest;
  private final double heaviest;
  private final double alpha;
  private final double beta;

  /** A molar mass in kg/mol, and the mole fraction of the distribution that it stands for. */
  record Node(double molarMass, double weight) {}

  private BetaDistribution(double mean, double variance, double lightest, double heaviest) {
    this.mean = mean;
    this.variance = variance;
    this.lightest = lightest;
    this.heaviest = heaviest;
    double sum = (mean - lightest) * (heaviest - mean) / variance - 1;
    alpha = sum * (mean - lightest) / (heaviest - lightest);
    beta = sum - alpha;
  }

  /**
   * The distribution with a mean in kg/mol and a variance in (kg/mol)^2 over a range in kg/mol.
   *
   * @throws IllegalArgumentException if no such distribution exists, or the range is not within 16
   *     to 1000 g/mol
   */
  public static BetaDistribution of(
      double mean, double variance, double lightest, double heaviest) {
    Require.positive("the variance of a distribution", variance);
    if (!(Alkane.LIGHTEST <= lightest && lightest < heaviest && heaviest <= Alkane.HEAVIEST)) {
      throw new IllegalArgumentException(
          "the range of a distribution must run from low to high, within 16 to 1000 g/mol");
    }
    if (!(lightest < mean && mean < heaviest)) {
      throw new IllegalArgumentException("the mean of a distribution must lie inside its range");
    }
    double limit = (mean - lightest) * (heaviest - mean);
    if (variance >= limit * (1 - 1e-12)) {
      throw new IllegalArgumentException(
          "no distribution with this mean and range has a variance of "
              + (float) (1e6 * variance)
              + " (g/mol)^2: make it less than (mean - low) (high - mean) = "
              + (float) (1e6 * limit)
              + ", or widen the range");
    }
    if (variance < NARROWEST * limit) {
      throw new IllegalArgumentException(
          "a variance of "
              + 1e6 * variance
              + " (g/mol)^2 is too small to tell from one component; make it at least "
              + (float) (2e6 * NARROWEST * limit)
              + ", or name that component");
    }
    return new BetaDistribution(mean, variance, lightest, heaviest);
  }

  /** In kg/mol. */
  public double mean() {
    return mean;
  }

  /** In (kg/mol)^2. */
  public double variance() {
    return variance;
  }

  /** The third central moment over the cube of the standard deviation. */
  public double skewness() {
    double sum = alpha + beta;
    return 2 * (beta - alpha) * Math.sqrt((sum + 1) / (alpha * beta)) / (sum + 2);
  }

  /** The low end of the range, in kg/mol. */
  public double lightest() {
    return lightest;
  }

  /** The high end of the range, in kg/mol. */
  public double heaviest() {
    return heaviest;
  }

  /** The alkane of the mean molar mass, which holds the distribution's place in a fluid. */
  public Component meanComponent(String name) {
    return Alkane.component(name, mean);
  }

  /**
   * The Gauss-Jacobi rule, from light to heavy. It matches the first 2 count - 1 moments. The nodes
   * are the eigenvalues of the matrix of the polynomials' recurrence (Golub and Welsch).
   */
  List<Node> quadrature(int count) {
    if (count < 2 || count > MAX_NODES) {
      throw new IllegalArgumentException(
          "a distribution takes from 2 to " + MAX_NODES + " nodes, not " + count);
    }
    double sum = alpha + beta;
    double[] diagonal = new double[count];
    double[] beside = new double[count - 1];
    diagonal[0] = alpha / sum;
    beside[0] = Math.sqrt(variance) / (heaviest - lightest);
    for (int k = 1; k < count; k++) {
      double s = 2 * k + sum - 2;
      diagonal[k] = 0.5 + 0.5 * (alpha - beta) * (sum - 2) / (s * (s + 2));
      if (k > 1) {
        double product = k * (k + alpha - 1) * (k + beta - 1) * (k + sum - 2);
        beside[k - 1] = Math.sqrt(product / (s * s - 1)) / s;
      }
    }
    double[][] recurrence = new double[count][count];
    for (int k = 0; k < count; k++) {
      recurrence[k][k] = diagonal[k];
      if (k > 0) {
        recurrence[k][k - 1] = beside[k - 1];
        recurrence[k - 1][k] = beside[k - 1];
      }
    }
    List<Node> nodes = new ArrayList<>();
    for (double root : DenseAlgebra.eigenvalues(recurrence)) {
      nodes.add(new Node(lightest + root * (heaviest - lightest), weight(root, diagonal, beside)));
    }
    return nodes;
  }

  /** Christoffel's sum, which unlike an eigenvector keeps the precision of a tiny weight. */
  private static double weight(double node, double[] diagonal, double[] beside) {
    double lower = 0;
    double polynomial = 1;
    double squares = 1;
    for (int k = 0; k < beside.length; k++) {
      double higher = ((node - diagonal[k]) * polynomial - lower) / beside[k];
      lower = polynomial * beside[k];
      polynomial = higher;
      squares += higher * higher;
    }
    return 1 / squares;
  }
}
