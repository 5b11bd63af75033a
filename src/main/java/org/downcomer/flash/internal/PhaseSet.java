package org.downcomer.flash.internal;

import static org.downcomer.stability.internal.TrialPhase.FLOOR;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;

/** The phases among which a feed is being divided at one temperature and pressure. */
final class PhaseSet {
  /** The most phases, counting one that is about to displace another. */
  static final int CAPACITY = 5;

  /** amounts[k][i] is the moles of component i in phase k, per mole of feed. */
  final double[][] amounts = new double[CAPACITY][];

  final double[][] x = new double[CAPACITY][];

  /** ln(x phi). */
  final double[][] potentials = new double[CAPACITY][];

  final PhaseProperties[] states = new PhaseProperties[CAPACITY];
  final double[] beta = new double[CAPACITY];
  int count;

  /** G / (R T) above the feed's as one phase. */
  double gibbs;

  /** The noise in that sum, which is greatest in a dense liquid. */
  double roundOff;

  private final Feed feed;
  private final Root root;
  private final double[][] weights = new double[CAPACITY][];
  private final double[] feedPotentials;
  private final PhaseFractions fractions;
  private int allocated;
  private double temperature;
  private double pressure;

  /** Every phase is taken on the given root. */
  PhaseSet(Feed feed, Root root) {
    this.root = root;
    this.feed = feed;
    feedPotentials = new double[feed.size];
    fractions = new PhaseFractions(feed.z, CAPACITY);
  }

  /** Makes the feed the only phase. */
  void reset(double newTemperature, double newPressure) {
    temperature = newTemperature;
    pressure = newPressure;
    count = 0;
    grow();
    System.arraycopy(feed.z, 0, amounts[0], 0, feed.size);
    evaluate();
    System.arraycopy(potentials[0], 0, feedPotentials, 0, feed.size);
    gibbs = 0;
  }

  /** Adds a phase whose amounts the caller must set. */
  void grow() {
    if (count == allocated) {
      amounts[count] = new double[feed.size];
      x[count] = new double[feed.size];
      potentials[count] = new double[feed.size];
      weights[count] = new double[feed.size];
      states[count] = feed.model.newPhase();
      allocated++;
    }
    count++;
  }

  /** Adds a phase of no amount, for the next substitution to fill. */
  void add(double[] composition) {
    grow();
    beta[count - 1] = 0;
    states[count - 1].evaluate(temperature, pressure, composition, root, Detail.FUGACITY);
  }

  /** Replaces the phases by two of no amount, for the next substitution to fill. */
  void replace(double[] first, double[] second) {
    count = 0;
    add(first);
    add(second);
    Arrays.fill(beta, 0, count, 0.5);
  }

  /** Derives everything else from the amounts. */
  void evaluate() {
    gibbs = 0;
    double magnitude = 1;
    for (int k = 0; k < count; k++) {
      double[] moles = amounts[k];
      double total = 0;
      for (int i = 0; i < moles.length; i++) {
        moles[i] = moles[i] < FLOOR ? FLOOR : moles[i];
        total += moles[i];
      }
      beta[k] = total;
      for (int i = 0; i < moles.length; i++) {
        x[k][i] = moles[i] / total;
      }
      states[k].evaluate(temperature, pressure, x[k], root, Detail.FUGACITY);
      for (int i = 0; i < moles.length; i++) {
        potentials[k][i] = Math.log(x[k][i]) + states[k].lnPhi()[i];
        gibbs += moles[i] * (potentials[k][i] - feedPotentials[i]);
        magnitude += moles[i] * Math.abs(states[k].lnPhi()[i]);
      }
      magnitude += total * states[k].roundOffGrowth();
    }
    roundOff = 2e-15 * magnitude;
  }

  /** Divides the feed anew with the fugacity coefficients held, and drops phases that vanish. */
  void substitute() {
    for (int i = 0; i < feed.size; i++) {
      double least = states[0].lnPhi()[i];
      for (int k = 1; k < count; k++) {
        least = Math.min(least, states[k].lnPhi()[i]);
      }
      for (int k = 0; k < count; k++) {
        double excess = states[k].lnPhi()[i] - least;
        weights[k][i] = excess == 0 ? 1 : Math.exp(-excess);
      }
    }
    for (int k = 0; k < count; k++) {
      // From exactly zero, Newton's method could only double a fraction at each step.
      beta[k] = Math.max(beta[k], 1e-4);
    }
    fractions.solve(weights, beta, count);
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (beta[k] > 0) {
        for (int i = 0; i < feed.size; i++) {
          amounts[kept][i] = feed.z[i] * (beta[k] * weights[k][i] / fractions.sums[i]);
        }
        kept++;
      }
    }
    count = kept;
    evaluate();
  }

  /** Joins two phases that have become one, and returns whether it found such a pair. */
  boolean mergeTwins() {
    for (int k = 1; k < count; k++) {
      for (int l = 0; l < k; l++) {
        if (areTwins(x[k], states[k].lightness(), x[l], states[l].lightness(), 1e-6)) {
          for (int i = 0; i < feed.size; i++) {
            amounts[l][i] += amounts[k][i];
            amounts[k][i] = amounts[count - 1][i];
          }
          count--;
          evaluate();
          return true;
        }
      }
    }
    return false;
  }

  static boolean areTwins(
      double[] x, double lightnessX, double[] y, double lightnessY, double tolerance) {
    boolean close = Math.abs(lightnessX - lightnessY) < tolerance * lightnessX;
    for (int i = 0; close && i < x.length; i++) {
      close = Math.abs(x[i] - y[i]) < tolerance;
    }
    return close;
  }
}
