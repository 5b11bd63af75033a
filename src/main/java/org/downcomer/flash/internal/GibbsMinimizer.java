package org.downcomer.flash.internal;

import static org.downcomer.stability.internal.TrialPhase.FLOOR;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Cholesky;

/**
 * Brings a set of phases to equilibrium: a few substitutions, then Newton's method on the Gibbs
 * energy. The energy never rises, so a split that starts below the feed cannot end as the trivial
 * solution.
 *
 * <p>The unknowns are each component's amounts in all phases but the one that holds most of it.
 * That one follows from the balance, so traces keep their digits.
 */
final class GibbsMinimizer {
  private static final int MAX_STEPS = 400;
  private static final int MAX_HALVINGS = 12;

  /** The largest difference of ln(fugacity) in a result. */
  private static final double TOLERANCE = 1e-11;

  /** The same where round-off stops Newton's method sooner, as in a very cold liquid. */
  private static final double STALLED_TOLERANCE = 1e-9;

  /**
   * Added to the Hessian. Next to a critical point, or in a nearly pure feed, the curvature along
   * the phase fraction is tiny and round-off would move that fraction at random. The damping grows
   * while steps gain nothing.
   */
  private static final double LEAST_DAMPING = 2e-13;

  private final PhaseSet set;
  private final int size;
  private final int[] richest;
  private double[][] hessian = new double[0][];
  private double[][] saved = new double[0][];
  private double[] gradient = new double[0];
  private double[] step = new double[0];
  private double[] scales = new double[0];
  private Cholesky cholesky = new Cholesky(0);
  private double residual;
  private double damping;
  private int steps;

  GibbsMinimizer(PhaseSet set, int size) {
    this.set = set;
    this.size = size;
    richest = new int[size];
  }

  /** The steps of all calls so far. */
  int steps() {
    return steps;
  }

  /** The largest difference of ln(fugacity) that was left. */
  double residual() {
    return residual;
  }

  /** Returns whether it converged. Phases may vanish on the way. */
  boolean minimize(int substitutions) {
    // Near a critical point a tiny gradient can still hide a long way in the phase fraction.
    double lastChange = 1;
    int polishes = 0;
    double gibbsBefore = Double.POSITIVE_INFINITY;
    damping = LEAST_DAMPING;
    double before = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (count >= substitutions && set.mergeTwins()) {
        lastChange = 1;
      }
      if (set.count == 1) {
        return true;
      }
      residual = differentiate();
      if (Double.isNaN(residual)) {
        return false;
      }
      if ((residual < TOLERANCE && (lastChange < 1e-4 || polishes++ > 3))
          || (residual < STALLED_TOLERANCE && lastChange < STALLED_TOLERANCE)) {
        return true;
      }
      steps++;
      boolean fast = residual > 1e-3 && residual < 0.1 * before && count > 0;
      // Long steps get longer to prove themselves: they may be real progress along a flat valley.
      int patience = lastChange < 1e-3 ? 5 : 50;
      if (count > patience && residual > 0.5 * before && set.gibbs > gibbsBefore - set.roundOff) {
        damping = Math.min(1e-6, 10 * damping);
      }
      before = residual;
      gibbsBefore = Math.min(gibbsBefore, set.gibbs);
      boolean crowded = set.count > size;
      lastChange = count < substitutions || fast || crowded ? -1 : newtonStep();
      if (lastChange < 0) {
        set.substitute();
        lastChange = 1;
      }
    }
    return false;
  }

  /** The phase of a component's unknown in the given block. */
  private int phaseOf(int block, int component) {
    return block < richest[component] ? block : block + 1;
  }

  /** Chooses the unknowns, and returns the largest difference of ln(fugacity). */
  private double differentiate() {
    int order = (set.count - 1) * size;
    if (gradient.length < order) {
      hessian = Vectors.matrix(order, order);
      saved = Vectors.matrix(set.count, size);
      gradient = new double[order];
      step = new double[order];
      scales = new double[order];
      cholesky = new Cholesky(order);
    }
    double largest = 0;
    for (int i = 0; i < size; i++) {
      int rich = 0;
      for (int k = 1; k < set.count; k++) {
        rich = set.amounts[k][i] > set.amounts[rich][i] ? k : rich;
      }
      richest[i] = rich;
      for (int block = 0; block < set.count - 1; block++) {
        int k = phaseOf(block, i);
        double difference = set.potentials[k][i] - set.potentials[rich][i];
        difference = set.amounts[k][i] <= FLOOR && difference > 0 ? 0 : difference;
        gradient[block * size + i] = difference;
        largest = Math.max(largest, Math.abs(difference));
      }
    }
    return largest;
  }

  /** Returns the largest relative change of an amount, or -1 if substitution should take over. */
  private double newtonStep() {
    int order = (set.count - 1) * size;
    formHessian();
    double least = Math.max(1e-12, Math.min(1e-3, 0.1 * residual));
    double shift = cholesky.factorShifted(hessian, order, least);
    if (Double.isInfinite(shift)) {
      return -1;
    }
    for (int p = 0; p < order; p++) {
      step[p] = -scales[p] * gradient[p];
    }
    cholesky.solve(step);
    for (int p = 0; p < order; p++) {
      step[p] *= scales[p];
    }
    for (int k = 0; k < set.count; k++) {
      System.arraycopy(set.amounts[k], 0, saved[k], 0, size);
    }
    double start = set.gibbs;
    double length = longestStep();
    boolean cut = length < 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      double change = move(length);
      // A short step on a convex surface descends, even if round-off hides that.
      if (set.gibbs <= start + set.roundOff || (halving == 0 && shift == 0 && change < 1e-3)) {
        // A step that runs into a bound suggests a vanishing phase, which substitution can drop.
        return cut ? -1 : shift > 0 || length < 1 ? 1 : change;
      }
      length *= 0.4;
    }
    move(0);
    return -1;
  }

  /** Scaled so that the ideal-solution part has a unit diagonal. */
  private void formHessian() {
    int blocks = set.count - 1;
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < size; i++) {
        double own = set.amounts[phaseOf(block, i)][i];
        scales[block * size + i] = Math.sqrt(own / (1 + own / set.amounts[richest[i]][i]));
      }
    }
    for (int p = 0; p < blocks * size; p++) {
      Arrays.fill(hessian[p], 0);
      hessian[p][p] = damping;
    }
    for (int k = 0; k < set.count; k++) {
      addPhase(k, blocks);
    }
  }

  private void addPhase(int k, int blocks) {
    // step[p] holds how much phase k gains per unit of the scaled unknown p.
    double[] gains = step;
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < size; i++) {
        int p = block * size + i;
        gains[p] = phaseOf(block, i) == k ? scales[p] : richest[i] == k ? -scales[p] : 0;
      }
    }
    set.states[k].derive(Detail.FULL);
    double inverseAmount = 1 / set.beta[k];
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < size; i++) {
        int p = block * size + i;
        double[] row = hessian[p];
        double[] slopes = set.states[k].lnPhiN()[i];
        double factor = gains[p] * inverseAmount;
        // Whole blocks are quicker to fill than the triangle that is read.
        for (int first = 0; factor != 0 && first <= p; first += size) {
          for (int j = 0; j < size; j++) {
            row[first + j] += factor * gains[first + j] * (slopes[j] - 1);
          }
          row[first + i] += gains[p] / set.amounts[k][i] * gains[first + i];
        }
      }
    }
  }

  /** The share of the step that leaves every amount at least a tenth of itself. */
  private double longestStep() {
    double length = 1;
    for (int i = 0; i < size; i++) {
      double taken = 0;
      for (int block = 0; block < set.count - 1; block++) {
        double change = step[block * size + i];
        double amount = saved[phaseOf(block, i)][i];
        taken += change;
        if (amount > FLOOR && length * change < -0.9 * amount) {
          length = -0.9 * amount / change;
        }
      }
      if (length * taken > 0.9 * saved[richest[i]][i]) {
        length = 0.9 * saved[richest[i]][i] / taken;
      }
    }
    return length;
  }

  private double move(double length) {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double rest = saved[richest[i]][i];
      for (int block = 0; block < set.count - 1; block++) {
        int k = phaseOf(block, i);
        double change = length * step[block * size + i];
        set.amounts[k][i] = saved[k][i] + change;
        rest -= change;
        largest = Math.max(largest, saved[k][i] > FLOOR ? Math.abs(change) / saved[k][i] : 0);
      }
      set.amounts[richest[i]][i] = rest;
    }
    set.evaluate();
    return largest;
  }
}
