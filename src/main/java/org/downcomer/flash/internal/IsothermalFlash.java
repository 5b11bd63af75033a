package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.Equilibrium.Part;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.stability.internal.PhaseSearch;
import org.downcomer.stability.internal.Series;
import org.downcomer.stability.internal.SoftMode;

/**
 * The flash at given temperature and pressure. It adds phases until the tangent-plane test finds no
 * more. A workspace for one thread.
 */
public final class IsothermalFlash {
  private static final int MAX_ROUNDS = 12;

  /** The explicit split is tried where B's least eigenvalue is this close to zero. */
  private static final double NEAR_CRITICAL = 0.1;

  /** It is a first-order result, and useless where it predicts a greater ln K. */
  private static final double LARGEST_LN_K = 2;

  /** A phase this little below the plane may have too small an amount to resolve. */
  private static final double UNRESOLVED = -1e-9;

  private final Feed feed;
  private final boolean nearCriticalStart;
  private final PhaseSet set;
  private final GibbsMinimizer minimizer;
  private final PhaseSearch search;
  private final SoftMode mode;

  public IsothermalFlash(Feed feed, boolean nearCriticalStart) {
    this.feed = feed;
    // The expansion cannot tell whether the two phases that it predicts are liquids.
    this.nearCriticalStart = nearCriticalStart && !feed.fluid.holdsOneLiquid();
    set = new PhaseSet(feed, Root.STABLE);
    minimizer = new GibbsMinimizer(set, feed.size);
    search = new PhaseSearch(feed.fluid);
    if (feed.fluid.holdsOneLiquid()) {
      search.overlookSecondLiquids();
    }
    mode = new SoftMode(feed.model);
  }

  public Equilibrium solve(double temperature, double pressure) {
    int stepsBefore = minimizer.steps();
    set.reset(temperature, pressure);
    if (!Double.isFinite(set.states[0].residualGibbsOverRt())) {
      throw failure("the model has no finite properties", temperature, pressure);
    }
    SplitStart start = SplitStart.STABILITY_TEST;
    if (feed.size > 1) {
      if (nearCriticalStart && splitsExplicitly(temperature, pressure)) {
        start = SplitStart.NEAR_CRITICAL;
      }
      addPhases(temperature, pressure);
    }
    List<Part> parts = new ArrayList<>();
    for (int k = 0; k < set.count; k++) {
      double fraction = set.count == 1 ? 1 : set.beta[k];
      parts.add(Part.of(PhaseKind.LIQUID, fraction, set.x[k], set.states[k]));
    }
    parts = PhaseLabels.label(feed, temperature, parts);
    return new Equilibrium(temperature, pressure, parts, start, minimizer.steps() - stepsBefore);
  }

  /** Converges from Michelsen's explicit split if that applies; else leaves the feed whole. */
  private boolean splitsExplicitly(double temperature, double pressure) {
    mode.set(set.states[0], feed.z);
    if (mode.exceeds(NEAR_CRITICAL) || !mode.exceeds(-NEAR_CRITICAL)) {
      return false;
    }
    Series series = new Series(feed.model, mode, set.states[0], feed.z);
    if (!series.splits()) {
      return false;
    }
    double beta = series.beta();
    double delta = series.delta();
    set.grow();
    boolean close = true;
    for (int i = 0; i < feed.size; i++) {
      // Eqs. 58, 60 and 63.
      double relative =
          series.lnK(i) + (1 - 2 * beta) * delta * delta * series.w[i] / mode.roots[i];
      double first = 1 + (1 - beta) * relative;
      double second = 1 - beta * relative;
      close &= Math.abs(relative) < LARGEST_LN_K && first > 0 && second > 0;
      set.amounts[0][i] = beta * first * feed.z[i];
      set.amounts[1][i] = (1 - beta) * second * feed.z[i];
    }
    if (close) {
      set.evaluate();
      if (set.gibbs < set.roundOff && minimizer.minimize(0) && set.count == 2) {
        return true;
      }
    }
    set.reset(temperature, pressure);
    return false;
  }

  private void addPhases(double temperature, double pressure) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (!findsAnotherPhase()) {
        return;
      }
      if (set.count == PhaseSet.CAPACITY) {
        throw failure("the mixture forms more than five phases", temperature, pressure);
      }
      int countBefore = set.count;
      double gibbsBefore = set.gibbs;
      set.add(search.trial.fractions);
      set.substitute();
      if (!minimizer.minimize(1)) {
        break;
      }
      boolean unchanged = set.count == countBefore && set.gibbs > gibbsBefore - set.roundOff;
      if (unchanged && search.trial.distance() > UNRESOLVED) {
        return;
      }
    }
    throw failure("the phase split did not converge", temperature, pressure);
  }

  private boolean findsAnotherPhase() {
    // A component at the floor in one phase has no fugacity there, so each uses its richest phase.
    search.touch(set.states[0], set.x[0]);
    for (int k = 1; k < set.count; k++) {
      search.addPhase(set.states[k], set.x[k]);
      for (int i = 0; i < feed.size; i++) {
        search.trial.plane[i] = Math.min(search.trial.plane[i], set.potentials[k][i]);
      }
    }
    // The plane of a split is only as exact as the split has converged.
    double slack = set.count == 1 ? 0 : 1e-11 + 10 * minimizer.residual();
    return search.findsPhaseBelow(PhaseSearch.THRESHOLD - slack);
  }

  private static CalculationException failure(String what, double temperature, double pressure) {
    return new CalculationException(what + " at " + temperature + " K and " + pressure + " Pa");
  }
}
