package org.downcomer.critical;

import org.downcomer.critical.internal.State;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Root;
import org.downcomer.stability.Expansion;

/** Newton's method on b = c = 0 in temperature and pressure (Michelsen 1984, eqs. 17 and 18). */
final class MichelsenIteration {
  private static final int MAX_STEPS = 50;
  private static final double TOLERANCE = 1e-8;

  /** The largest relative changes in one step. */
  private static final double TEMPERATURE_STEP = 0.03;

  private static final double PRESSURE_STEP = 0.1;

  private MichelsenIteration() {}

  static State solve(Fluid fluid, double[] z, double firstTemperature, double firstPressure) {
    double t = firstTemperature;
    double p = firstPressure;
    for (int step = 0; step < MAX_STEPS; step++) {
      Expansion here = Expansion.at(fluid, t, p, z);
      Expansion.Derivatives byT = here.byTemperature();
      Expansion.Derivatives byP = here.byPressure();
      double determinant = byT.b() * byP.c() - byP.b() * byT.c();
      double changeT = (byP.b() * here.c() - byP.c() * here.b()) / (determinant * t);
      double changeP = (byT.c() * here.b() - byT.b() * here.c()) / (determinant * p);
      double length =
          Math.max(Math.abs(changeT) / TEMPERATURE_STEP, Math.abs(changeP) / PRESSURE_STEP);
      if (!Double.isFinite(length)) {
        break;
      }
      t *= 1 + changeT / Math.max(1, length);
      p *= 1 + changeP / Math.max(1, length);
      if (Math.max(Math.abs(changeT), Math.abs(changeP)) < TOLERANCE && Math.abs(here.b()) < 1e-4) {
        return new State(t, p, fluid.phase(t, p, z, Root.STABLE).molarVolume());
      }
    }
    throw new CalculationException(
        "Newton's method in T and P found no critical point from "
            + (float) firstTemperature
            + " K and "
            + (float) firstPressure
            + " Pa: give a closer guess, or none");
  }
}
