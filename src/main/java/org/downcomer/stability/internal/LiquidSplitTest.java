package org.downcomer.stability.internal;

import java.util.Arrays;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseEvaluator;

/**
 * Asks whether a saturated liquid would split into two liquids, cheaply enough for every stage of a
 * column. It starts trial liquids only from the few components that are least like the mixture, so
 * its cost is linear in the components. A workspace for one thread.
 */
public final class LiquidSplitTest {
  /** The equilibrium vapor lies on the plane only as exactly as the caller has converged. */
  private static final double THRESHOLD = -1e-6;

  private static final int CANDIDATES = 5;

  private final int size;
  private final PhaseEvaluator liquid;
  private final TrialPhase trial;
  private final double[] cohesion;
  private final double[] criticalTemperatures;
  private final double[][] kij;
  private final int[] candidates = new int[CANDIDATES];
  private final double[] scores = new double[CANDIDATES];

  public LiquidSplitTest(Fluid fluid) {
    size = fluid.size();
    liquid = new PhaseEvaluator(fluid.model());
    trial = new TrialPhase(fluid.model());
    cohesion = new double[size];
    criticalTemperatures = new double[size];
    kij = new double[size][];
    for (int i = 0; i < size; i++) {
      cohesion[i] = fluid.components().get(i).criticalPressure();
      criticalTemperatures[i] = fluid.components().get(i).criticalTemperature();
      boolean interacts = false;
      for (int j = 0; j < size; j++) {
        interacts |= fluid.kij(i, j) != 0;
      }
      kij[i] = new double[interacts ? size : 0];
      for (int j = 0; j < kij[i].length; j++) {
        kij[i][j] = fluid.kij(i, j);
      }
    }
  }

  /** At T in K, P in Pa and mole fractions that sum to one, of which some may be zero. */
  public boolean splits(double temperature, double pressure, double[] x) {
    liquid.evaluate(temperature, pressure, x, Root.LIQUID, Detail.FUGACITY);
    trial.touch(liquid, x);
    chooseCandidates(temperature, x);
    for (int k = 0; k < CANDIDATES; k++) {
      if (isNew(k)) {
        trial.startFromPure(candidates[k], Root.LIQUID);
        if (trial.descend(Root.LIQUID, false) == TrialPhase.End.NEW
            && trial.distance() < THRESHOLD
            && Density.isDense(trial.state)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isNew(int slot) {
    for (int k = 0; k < slot; k++) {
      if (candidates[k] == candidates[slot]) {
        return false;
      }
    }
    return candidates[slot] >= 0;
  }

  /**
   * The components that a second liquid could be rich in: the most and the least cohesive, the most
   * repelled, the most repelled by amount, and the light one with the greatest fugacity.
   */
  private void chooseCandidates(double temperature, double[] x) {
    Arrays.fill(candidates, -1);
    Arrays.fill(scores, 0);
    for (int i = 0; i < size; i++) {
      // Far above its critical temperature a component forms no liquid.
      if (!(x[i] > 0) || temperature > 1.3 * criticalTemperatures[i]) {
        continue;
      }
      double repulsion = 0;
      for (int j = 0; j < kij[i].length; j++) {
        repulsion += kij[i][j] * x[j];
      }
      offer(0, i, cohesion[i]);
      offer(1, i, x[i] / (cohesion[i] * cohesion[i]));
      offer(2, i, repulsion);
      offer(3, i, repulsion * x[i]);
      offer(4, i, trial.plane[i] + 1000);
    }
  }

  private void offer(int slot, int component, double score) {
    if (score > scores[slot]) {
      scores[slot] = score;
      candidates[slot] = component;
    }
  }
}
