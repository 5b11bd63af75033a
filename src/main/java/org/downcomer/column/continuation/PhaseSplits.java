package org.downcomer.column.continuation;

import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.StageThermo;
import org.downcomer.column.equations.State;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StagedVector;

/**
 * The two phases of each stage in the coordinates that suit a critical point. The split is the
 * difference of their ln lightness, which vanishes there. The diameter is the mean, which passes
 * through it smoothly (the law of the rectilinear diameter).
 */
final class PhaseSplits {
  /** The step along a change by which slopes are taken. */
  private static final double DIFFERENCE = 1e-7;

  /** A diameter is met to this share of the split. */
  private static final double CENTERED = 0.01;

  // The search for a bracket, in ln T.
  private static final double FIRST_SHIFT = 1e-4;
  private static final double SHIFT_GROWTH = 4;
  private static final double LONGEST_SHIFT = 0.02;

  /** The diameter jumps where a root ends, so false position stays this share inside a bracket. */
  private static final double INSET = 0.1;

  private static final int MAX_SHIFTS = 20;

  final double[] split;
  final double[] diameter;

  private final PhaseProperties liquid;
  private final PhaseProperties vapor;
  private final double[] x;
  private final double[] y;

  PhaseSplits(StageNetwork network, StageThermo thermo) {
    liquid = thermo.liquid;
    vapor = thermo.vapor;
    split = new double[network.stages];
    diameter = new double[network.stages];
    x = new double[network.components];
    y = new double[network.components];
  }

  /** Takes the coordinates of a state. */
  void measure(State state, Conditions conditions) {
    for (int j = 0; j < split.length; j++) {
      takeFractions(state, j);
      evaluate(j, state.temperature[j], conditions.pressure[j]);
    }
  }

  /**
   * Takes the slopes of one stage's coordinates along a change of the state and its pressure.
   *
   * @param at the coordinates of the state itself
   */
  void measureSlope(
      int j, PhaseSplits at, State state, double pressure, StagedVector change, double byPressure) {
    double[] z = change.z[j];
    for (int i = 0; i < x.length; i++) {
      x[i] = state.liquid[j][i] * (1 + DIFFERENCE * z[i]);
      y[i] = state.vapor[j][i] * (1 + DIFFERENCE * change.u[j][i]);
    }
    normalize(x, x);
    normalize(y, y);
    double t = state.temperature[j] * (1 + DIFFERENCE * z[x.length]);
    evaluate(j, t, pressure + DIFFERENCE * byPressure);
    split[j] = (split[j] - at.split[j]) / DIFFERENCE;
    diameter[j] = (diameter[j] - at.diameter[j]) / DIFFERENCE;
  }

  /**
   * Moves a stage's temperature to where it has a wanted diameter. The range in which both roots
   * exist narrows as the cube of the split, so a step in temperature misses it. The diameter rises
   * with temperature throughout, and so leads back into it.
   */
  void center(State state, int j, double pressure, double wanted, double expectedSplit) {
    takeFractions(state, j);
    double t = state.temperature[j];
    double cold = 0;
    double hot = 0;
    double coldMiss = 0;
    double hotMiss = 0;
    double shift = FIRST_SHIFT;
    for (int step = 0; step < MAX_SHIFTS; step++) {
      evaluate(j, t, pressure);
      state.temperature[j] = t;
      double miss = diameter[j] - wanted;
      if (!(Math.abs(miss) > CENTERED * expectedSplit)) {
        return;
      }
      if (miss < 0) {
        cold = t;
        coldMiss = miss;
      } else {
        hot = t;
        hotMiss = miss;
      }
      if (cold == 0 || hot == 0) {
        t *= 1 - Math.copySign(shift, miss);
        shift = Math.min(LONGEST_SHIFT, SHIFT_GROWTH * shift);
      } else {
        double share = coldMiss / (coldMiss - hotMiss);
        t = cold + (hot - cold) * Math.max(INSET, Math.min(1 - INSET, share));
      }
    }
  }

  private void takeFractions(State state, int j) {
    normalize(state.liquid[j], x);
    normalize(state.vapor[j], y);
  }

  private void evaluate(int j, double t, double p) {
    liquid.evaluate(t, p, x, Root.LIQUID, Detail.FUGACITY);
    vapor.evaluate(t, p, y, Root.VAPOR, Detail.FUGACITY);
    split[j] = Math.log(vapor.lightness() / liquid.lightness());
    diameter[j] = 0.5 * Math.log(vapor.lightness() * liquid.lightness());
  }

  private static void normalize(double[] flows, double[] fractions) {
    double scale = 1 / Vectors.sum(flows);
    for (int i = 0; i < flows.length; i++) {
      fractions[i] = scale * flows[i];
    }
  }
}
