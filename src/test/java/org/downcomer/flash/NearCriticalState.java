package org.downcomer.flash;

import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.flash.internal.Arc;
import org.downcomer.flash.internal.Feed;
import org.downcomer.flash.internal.LineTracer;
import org.downcomer.stability.Expansion;

/** A temperature and pressure of Michelsen's gas, chosen by its phase fraction and delta. */
public record NearCriticalState(double temperature, double pressure) {
  private static final Sample GAS = Sample.NATURAL_GAS;
  public static final EnvelopePoint CRITICAL = GAS.criticalPoint();
  public static final Expansion AT_CRITICAL =
      Expansion.at(GAS.fluid, CRITICAL.temperature(), CRITICAL.pressure(), GAS.z);

  /** Where the liquid has the fraction beta, and sum(u_i v_i ln(x_i / y_i)) equals delta. */
  public static NearCriticalState at(double beta, double delta) {
    LineTracer tracer = new LineTracer(Feed.of(GAS.fluid, GAS.z), 1 - beta);
    for (Arc arc : tracer.fromPressure(1e5).arcs()) {
      if (delta(arc.end()) <= delta) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 45; i++) {
          double middle = (low + high) / 2;
          if (delta(arc.at(middle)) > delta) {
            low = middle;
          } else {
            high = middle;
          }
        }
        double[] point = arc.at(low);
        return new NearCriticalState(
            Math.exp(point[tracer.curve.lnT]), Math.exp(point[tracer.curve.lnP]));
      }
    }
    throw new AssertionError("the line never reaches delta = " + delta);
  }

  private static double delta(double[] lnK) {
    double[] u = AT_CRITICAL.u();
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum -= u[i] * Math.sqrt(GAS.z[i]) * lnK[i];
    }
    return sum;
  }

  public FlashResult flash(boolean nearCriticalStart) {
    return GAS.flash().withNearCriticalStart(nearCriticalStart).tp(temperature, pressure, GAS.z);
  }

  public Expansion expansion() {
    return Expansion.at(GAS.fluid, temperature, pressure, GAS.z);
  }
}
