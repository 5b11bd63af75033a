package org.downcomer.diagram.binary;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.numerics.Curve;

/**
 * Equal pressures and fugacities among the phases of one or two components (Cismondi and Michelsen
 * 2007, eqs. 21 to 23). The unknowns are ln T, ln P and then those of each {@link PhaseState}. Two
 * phases of one component form a curve, and so do three of two; two of two need T or P held.
 */
final class Coexistence implements Curve {
  static final int LN_T = 0;
  static final int LN_P = 1;

  /** A step moves a phase by at most this share of its gap to another, so that none can merge. */
  private static final double APPROACH = 0.25;

  final int components;
  final int phases;
  private final PhaseState first;
  private final PhaseState later;
  private final int held;
  private final double heldValue;

  Coexistence(HelmholtzModel model, int phases) {
    this(model, phases, -1, 0);
  }

  /** With {@link #LN_T} or {@link #LN_P} held at a value. */
  Coexistence(HelmholtzModel model, int phases, int held, double heldValue) {
    components = model.size();
    this.phases = phases;
    this.held = held;
    this.heldValue = heldValue;
    first = new PhaseState(model);
    later = new PhaseState(model);
  }

  /** Where the unknowns of a phase start. */
  int offset(int phase) {
    return 2 + components * phase;
  }

  /** Where a phase's dilution stands. */
  int dilution(int phase) {
    return offset(phase + 1) - 1;
  }

  /** How unlike two phases are, in composition and packing. Each is given by array and offset. */
  double gap(double[] x, int offset, double[] other, int otherOffset) {
    double packing = x[offset + components - 1] - other[otherOffset + components - 1];
    if (components == 1) {
      return Math.abs(packing);
    }
    double spread = Math.max(Ratio.spread(x[offset]), Ratio.spread(other[otherOffset]));
    double ratio = x[offset] - other[otherOffset];
    boolean opposite = x[offset] * other[otherOffset] < 0;
    return Math.sqrt(packing * packing + (opposite ? 0.25 : spread) * ratio * ratio);
  }

  /** The gap from a phase to the one most like it. */
  double leastGap(double[] x, int phase) {
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < phases; other++) {
      if (other != phase) {
        least = Math.min(least, gap(x, offset(phase), x, offset(other)));
      }
    }
    return least;
  }

  /** The step limit of a dilution. A thin vapor may take long steps, as its pressure does. */
  static double dilutionLimit(double dilution) {
    return 0.1 + 0.2 * Math.max(0, dilution - 3);
  }

  @Override
  public int unknowns() {
    return offset(phases);
  }

  @Override
  public double stepLimit(double[] x, int unknown) {
    if (unknown == LN_T) {
      return 0.02;
    }
    if (unknown == LN_P) {
      return 0.1 + 0.2 * Math.max(0, 12 - x[LN_P]);
    }
    int phase = (unknown - 2) / components;
    double reach = APPROACH * leastGap(x, phase);
    return unknown == dilution(phase)
        ? Math.min(dilutionLimit(x[unknown]), reach)
        : Math.min(Ratio.stepLimit(x[unknown]), reach / Math.sqrt(Ratio.spread(x[unknown])));
  }

  @Override
  public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
    double temperature = Math.exp(x[LN_T]);
    double idealDensity = Math.exp(x[LN_P]) / (GAS_CONSTANT * temperature);
    for (double[] row : jacobian) {
      Arrays.fill(row, 0);
    }
    int row = 0;
    for (int phase = 0; phase < phases; phase++) {
      PhaseState state = phase == 0 ? first : later;
      state.evaluate(temperature, x, offset(phase));
      double wanted = idealDensity * state.freeVolume;
      residuals[row] = state.reducedPressure - wanted;
      jacobian[row][LN_T] = state.pressureSlopes[components] + wanted;
      jacobian[row][LN_P] = -wanted;
      System.arraycopy(state.pressureSlopes, 0, jacobian[row], offset(phase), components);
      row++;
      for (int i = 0; phase > 0 && i < components; i++, row++) {
        double[] own = later.lnFugacitySlopes[i];
        double[] base = first.lnFugacitySlopes[i];
        residuals[row] = later.lnFugacity[i] - first.lnFugacity[i];
        jacobian[row][LN_T] = own[components] - base[components];
        for (int j = 0; j < components; j++) {
          jacobian[row][offset(phase) + j] = own[j];
          jacobian[row][offset(0) + j] = -base[j];
        }
      }
    }
    if (held >= 0) {
      residuals[row] = x[held] - heldValue;
      jacobian[row][held] = 1;
    }
    return true;
  }

  /** The state of one phase at a point. It is overwritten by the next evaluation. */
  PhaseState state(double[] x, int phase) {
    first.evaluate(Math.exp(x[LN_T]), x, offset(phase));
    return first;
  }
}
