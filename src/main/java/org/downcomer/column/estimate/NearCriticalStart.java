package org.downcomer.column.estimate;

import java.util.Optional;
import org.downcomer.column.equations.State;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.BoundarySlopes;
import org.downcomer.stability.Expansion;

/**
 * The bubble point of a near-critical liquid, from Michelsen's (1984) expansion about the liquid's
 * own critical point. Wilson's K is far off there, and tends to lead to one phase twice.
 */
public final class NearCriticalStart {
  /** The series is linear in the distance, so it serves only this near the critical pressure. */
  private static final double LEAST_PRESSURE_SHARE = 0.75;

  /** Rarer components do not move the critical point, and only make its search harder. */
  private static final double TRACE = 1e-6;

  private NearCriticalStart() {}

  /** The critical point of a stream; empty if it has none between liquid and vapor. */
  public static Optional<CriticalPoint> criticalPoint(Fluid fluid, double[] amounts) {
    if (fluid.activityModel().isPresent()) {
      return Optional.empty();
    }
    try {
      return CriticalPoints.vaporLiquid(fluid, withoutTraces(amounts));
    } catch (CalculationException none) {
      return Optional.empty();
    }
  }

  private static double[] withoutTraces(double[] amounts) {
    double[] fractions = Vectors.normalized(amounts);
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = fractions[i] < TRACE ? 0 : fractions[i];
    }
    return Vectors.normalized(fractions);
  }

  /** Sets a stage's temperature and vapor, and returns whether the series applied. */
  static boolean seed(Fluid fluid, State state, int j, double pressure) {
    double[] x = withoutTraces(state.liquid[j]);
    Optional<CriticalPoint> found = criticalPoint(fluid, x);
    if (found.isEmpty() || pressure < LEAST_PRESSURE_SHARE * found.get().pressure()) {
      return false;
    }
    CriticalPoint critical = found.get();
    try {
      Expansion series = Expansion.at(fluid, critical.temperature(), critical.pressure(), x);
      BoundarySlopes slopes = series.boundarySlopes();
      // Eqs. 68 and 69 with all of the mixture in the heavier phase.
      double delta = (critical.pressure() - pressure) / slopes.alphaP();
      double temperature = critical.temperature() - slopes.alphaT() * delta;
      if (!(delta > 0 && temperature > LEAST_PRESSURE_SHARE * critical.temperature())) {
        return false;
      }
      double[] u = series.u();
      double[] y = new double[x.length];
      for (int i = 0; i < y.length; i++) {
        double lnK = x[i] == 0 ? 0 : -delta * u[i] / Math.sqrt(x[i]);
        y[i] = state.liquid[j][i] * Math.exp(Math.max(-5, Math.min(5, lnK)));
      }
      state.temperature[j] = temperature;
      state.set(j, state.liquidFlow(j), state.liquid[j], state.vaporFlow(j), y);
      return true;
    } catch (CalculationException noSeries) {
      return false;
    }
  }
}
