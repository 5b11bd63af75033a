package org.downcomer.numerics;

/**
 * The outer real roots of z^3 + c2 z^2 + c1 z + c0 within known bounds.
 *
 * <p>Each root is approached from the side on which the iteration is monotonic. Unlike Cardano's
 * formula this keeps the relative precision of a root near zero, such as a liquid's in a vacuum.
 */
public final class CubicRoots {
  private static final int MAX_STEPS = 100;

  /** Halley's method triples the digits, so a step this small leaves only round-off. */
  private static final double LAST_STEP = 1e-6;

  private CubicRoots() {}

  /** The smallest root above {@code low}. The cubic is negative at low and positive at high. */
  public static double smallest(double c2, double c1, double c0, double low, double high) {
    return outer(c2, c1, c0, low, high, true);
  }

  /** The largest root. The cubic is negative at {@code low} and positive from {@code high} on. */
  public static double largest(double c2, double c1, double c0, double low, double high) {
    return outer(c2, c1, c0, low, high, false);
  }

  /** Whether all three roots are real and above {@code low}, where the cubic is negative. */
  public static boolean hasThree(double c2, double c1, double c0, double low) {
    double discriminant = c2 * c2 - 3 * c1;
    if (discriminant <= 0 || c2 >= 0) {
      return false;
    }
    double minimum = (Math.sqrt(discriminant) - c2) / 3;
    double maximum = c1 / (3 * minimum);
    return maximum > low && value(c2, c1, c0, maximum) > 0 && value(c2, c1, c0, minimum) < 0;
  }

  private static double outer(
      double c2, double c1, double c0, double low, double high, boolean smallest) {
    double discriminant = c2 * c2 - 3 * c1;
    if (discriminant <= 0 || c2 >= 0) {
      double inflection = -c2 / 3;
      boolean onLeft = inflection > low && value(c2, c1, c0, inflection) > 0;
      return refine(c2, c1, c0, onLeft ? low : high);
    }
    double halfCurvature = Math.sqrt(discriminant);
    double minimum = (halfCurvature - c2) / 3;
    double maximum = c1 / (3 * minimum);
    double peak = value(c2, c1, c0, maximum);
    double trough = value(c2, c1, c0, minimum);
    boolean hasLeft = maximum > low && peak > 0;
    // The parabola through an extremum crosses zero just outside the root beside it.
    if (hasLeft && (smallest || trough >= 0)) {
      return refine(c2, c1, c0, Math.max(low, maximum - Math.sqrt(peak / halfCurvature)));
    }
    double start = trough < 0 ? minimum + Math.sqrt(-trough / halfCurvature) : high;
    return refine(c2, c1, c0, Math.min(high, start));
  }

  private static double refine(double c2, double c1, double c0, double start) {
    double z = start;
    for (int i = 0; i < MAX_STEPS; i++) {
      double f = value(c2, c1, c0, z);
      double slope = (3 * z + 2 * c2) * z + c1;
      double bend = f * (3 * z + c2);
      double denominator = slope * slope - bend;
      if (!(denominator > 0)) {
        return z;
      }
      double step = f * slope / denominator;
      z -= step;
      if (Math.abs(step) <= LAST_STEP * z && Math.abs(bend) <= LAST_STEP * denominator) {
        return z;
      }
    }
    return z;
  }

  private static double value(double c2, double c1, double c0, double z) {
    return ((z + c2) * z + c1) * z + c0;
  }
}
