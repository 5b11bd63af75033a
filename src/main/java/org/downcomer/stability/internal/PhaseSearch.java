package org.downcomer.stability.internal;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.fluid.internal.Wilson;

/**
 * The tangent-plane test: looks for a phase below the plane of one phase, or of several in
 * equilibrium. A workspace for one thread; every component must be present.
 */
public final class PhaseSearch {
  /** A distance above this is round-off. */
  public static final double THRESHOLD = -1e-13;

  /** Below this least eigenvalue of B, a second minimum may hide close to a phase. */
  private static final double SOFT = 0.25;

  public final TrialPhase trial;

  private final Wilson wilson;
  private final SoftMode mode;
  private final int size;
  private final List<PhaseProperties> states = new ArrayList<>();
  private final List<double[]> compositions = new ArrayList<>();
  private final PhaseModel model;
  private boolean oneLiquid;
  private double threshold;
  private boolean exhaustive;
  private double least;
  private double[] best = new double[0];

  public PhaseSearch(Fluid fluid) {
    model = PhaseModels.of(fluid);
    size = fluid.size();
    trial = new TrialPhase(model);
    wilson = new Wilson(fluid);
    mode = new SoftMode(model);
  }

  /** From now on, a second liquid does not count as a phase. */
  public void overlookSecondLiquids() {
    oneLiquid = true;
  }

  /** Starts a test of an evaluated phase. Both arguments must stay unchanged until it ends. */
  public void touch(PhaseProperties phase, double[] fractions) {
    states.clear();
    compositions.clear();
    states.add(phase);
    compositions.add(fractions);
    trial.touch(phase, fractions);
  }

  /** Adds a phase in equilibrium with the first. */
  public void addPhase(PhaseProperties phase, double[] fractions) {
    states.add(phase);
    compositions.add(fractions);
    trial.addPhase(phase, fractions);
  }

  /** Whether any trial ends below a negative distance. {@link #trial} is then that phase. */
  public boolean findsPhaseBelow(double distance) {
    threshold = distance;
    exhaustive = false;
    return runTrials();
  }

  /** Follows every trial to its minimum and returns the least distance, which is at most zero. */
  public double leastDistance() {
    threshold = THRESHOLD;
    exhaustive = true;
    least = 0;
    best = compositions.get(0);
    runTrials();
    return least;
  }

  /** The composition at {@link #leastDistance}. */
  public double[] bestComposition() {
    return best;
  }

  private boolean runTrials() {
    int lightest = 0;
    int densest = 0;
    for (int k = 1; k < states.size(); k++) {
      double lightness = states.get(k).lightness();
      lightest = lightness > states.get(lightest).lightness() ? k : lightest;
      densest = lightness < states.get(densest).lightness() ? k : densest;
    }
    if (fromWilson(densest, 1, Root.VAPOR) || fromWilson(lightest, -1, Root.LIQUID)) {
      return true;
    }
    // The ideal gas that has the plane's fugacities.
    System.arraycopy(trial.plane, 0, trial.logs, 0, size);
    if (descend(Root.VAPOR)) {
      return true;
    }
    // A liquid close to the lightest phase, or between two phases, escapes the wider starts.
    if (fromWilson(lightest, -1 / 3.0, Root.LIQUID) || fromWilson(densest, 1 / 3.0, Root.LIQUID)) {
      return true;
    }
    for (int i = 0; i < size; i++) {
      trial.startFromPure(i, Root.LIQUID);
      if (descend(Root.LIQUID)) {
        return true;
      }
    }
    for (int k = 0; k < states.size(); k++) {
      if (alongSoftMode(k)) {
        return true;
      }
    }
    return false;
  }

  private boolean fromWilson(int phase, double power, Root root) {
    double[] logs = trial.logsOfPhase(phase);
    double temperature = states.get(phase).temperature();
    for (int i = 0; i < size; i++) {
      trial.logs[i] = logs[i] + power * wilson.lnK(i, temperature, 0);
    }
    return descend(root);
  }

  /** Starts at the outer minima of Michelsen's series, where it has them (eq. 54). */
  private boolean alongSoftMode(int phase) {
    double[] x = compositions.get(phase);
    mode.set(states.get(phase), x);
    if (mode.exceeds(SOFT)) {
      return false;
    }
    Series series = new Series(model, mode, states.get(phase), x);
    double quartic = series.dStar > 0 ? series.dStar : Math.abs(series.d);
    double discriminant = 9 * series.c * series.c - 32 * series.b * quartic;
    if (!(discriminant > 0 && quartic > 0)) {
      return false;
    }
    double[] logs = trial.logsOfPhase(phase);
    double s = (-3 * series.c - Math.copySign(Math.sqrt(discriminant), series.c)) / (8 * quartic);
    s = Math.copySign(Math.min(Math.abs(s), 0.5), s);
    for (int i = 0; i < size; i++) {
      double change = s * (series.u[i] + s * series.w[i]) / mode.roots[i];
      trial.logs[i] = logs[i] + (change > -0.9 ? Math.log(1 + change) : change - 1.4);
    }
    return descend(Root.STABLE);
  }

  private boolean isSecondLiquid() {
    for (int k = 0; k < states.size(); k++) {
      if (isLiquid(states.get(k), compositions.get(k))) {
        return isLiquid(trial.state, trial.fractions);
      }
    }
    return false;
  }

  private boolean isLiquid(PhaseProperties phase, double[] x) {
    return phase.isDense() && model.canBoil(phase.temperature(), x);
  }

  private boolean descend(Root root) {
    if (trial.descend(root, exhaustive) == TrialPhase.End.KNOWN
        || !(trial.distance() < threshold)
        || (oneLiquid && isSecondLiquid())) {
      return false;
    }
    if (exhaustive && trial.distance() < least) {
      least = trial.distance();
      best = trial.fractions.clone();
    }
    return !exhaustive;
  }
}
