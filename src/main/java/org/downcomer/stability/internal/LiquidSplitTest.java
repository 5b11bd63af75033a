package org.downcomer.stability.internal;

import java.util.Arrays;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;

/**
 * Asks whether a saturated liquid would split into two liquids, cheaply enough for every stage of a
 * column. On an equation of state it starts trial liquids only from the few components that are
 * least like the mixture. A workspace for one thread.
 *
 * <p>A component's unlikeness is -n d ln(phi_i) / dn_i. It is zero in an ideal solution, and some
 * component's is above one in any regular solution that splits.
 */
public final class LiquidSplitTest {
  /** The equilibrium vapor lies on the plane only as exactly as the caller has converged. */
  private static final double THRESHOLD = -1e-6;

  /** Under an activity model no trial liquid can turn into the vapor. */
  private static final double ACTIVITY_THRESHOLD = -1e-10;

  /** With no greater unlikeness, only a component as cohesive as water can form its own liquid. */
  private static final double ALIKE = 0.4;

  private static final int TRIALS = 7;

  /** A known liquid whose trial amounts sum to less is far from forming, which takes a sum of 1. */
  private static final double FAR_FROM_SATURATED = 0.8;

  private final PhaseModel model;
  private final boolean cubic;
  private final int size;
  private final PhaseProperties liquid;
  private final TrialPhase trial;
  private final double[] unlikeness;
  private final double[] criticalPressures;
  private final boolean[] tried;

  public LiquidSplitTest(Fluid fluid) {
    model = PhaseModels.of(fluid);
    cubic = model.equationOfState().isPresent();
    size = fluid.size();
    liquid = model.newPhase();
    trial = new TrialPhase(model);
    unlikeness = new double[size];
    tried = new boolean[size];
    criticalPressures = new double[size];
    for (int i = 0; i < size; i++) {
      criticalPressures[i] = fluid.components().get(i).criticalPressure();
    }
  }

  /** At T in K, P in Pa and mole fractions that sum to one, of which some may be zero. */
  public boolean splits(double temperature, double pressure, double[] x) {
    if (!model.canSplit()) {
      return false;
    }
    if (!cubic) {
      return splitsFromAnyComponent(temperature, pressure, x);
    }
    liquid.evaluate(temperature, pressure, x, Root.LIQUID, Detail.FULL);
    double greatest = 0;
    for (int i = 0; i < size; i++) {
      unlikeness[i] = x[i] > 0 ? Math.abs(liquid.lnPhiN()[i][i]) : 0;
      greatest = Math.max(greatest, unlikeness[i]);
    }
    trial.touch(liquid, x);
    Arrays.fill(tried, false);
    for (int count = 0; count < (greatest < ALIKE ? 1 : TRIALS); count++) {
      int component = nextCandidate(x, count);
      if (component < 0) {
        break;
      }
      tried[component] = true;
      trial.startFromPure(component, Root.LIQUID);
      if (findsLiquid()) {
        return true;
      }
    }
    if (greatest < ALIKE) {
      return false;
    }
    // A light liquid near its critical point lies part of the way to the vapor.
    double[] logs = trial.logsOfPhase(0);
    for (int i = 0; i < size; i++) {
      trial.logs[i] = logs[i] + liquid.lnPhi()[i] / 3;
    }
    return findsLiquid();
  }

  /**
   * Whether a trial from the farther end of a known tie line leads below the plane of an evaluated
   * liquid. It costs far less.
   */
  public boolean splitsToward(PhaseProperties whole, double[] x, double[][] ends) {
    trial.touch(whole, x);
    double lean = 0;
    for (int i = 0; i < size; i++) {
      lean += (2 * x[i] - ends[0][i] - ends[1][i]) * (ends[1][i] - ends[0][i]);
    }
    trial.startFrom(ends[lean > 0 ? 0 : 1], Root.LIQUID);
    double amount = 0;
    for (double lnAmount : trial.logs) {
      amount += Math.exp(lnAmount);
    }
    return amount > FAR_FROM_SATURATED && findsLiquid();
  }

  /** The mole fractions of the liquid that the last test found. */
  public double[] secondLiquid() {
    return trial.fractions;
  }

  /** Unlikeness says little of an activity model, whose pairs may attract and repel at once. */
  private boolean splitsFromAnyComponent(double temperature, double pressure, double[] x) {
    liquid.evaluate(temperature, pressure, x, Root.LIQUID, Detail.FUGACITY);
    trial.touch(liquid, x);
    for (int i = 0; i < size; i++) {
      if (x[i] > 0) {
        trial.startFromPure(i, Root.LIQUID);
        if (findsLiquid()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean findsLiquid() {
    return trial.descend(Root.LIQUID, false) == TrialPhase.End.NEW
        && trial.distance() < (cubic ? THRESHOLD : ACTIVITY_THRESHOLD)
        && trial.state.isDense();
  }

  /** The most cohesive component, the two most unlike, the most abundant, then unlike bulk ones. */
  private int nextCandidate(double[] x, int count) {
    int best = -1;
    double bestScore = 0;
    for (int i = 0; i < size; i++) {
      double score =
          switch (count) {
            case 0 -> criticalPressures[i];
            case 1, 2 -> unlikeness[i];
            case 3 -> x[i];
            default -> unlikeness[i] * x[i];
          };
      if (x[i] > 0 && !tried[i] && score > bestScore) {
        best = i;
        bestScore = score;
      }
    }
    return best;
  }
}
