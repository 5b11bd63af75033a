package org.downcomer.fluid.activity;

import org.downcomer.fluid.Component;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/**
 * An immutable vapor-pressure correlation, ln(P/Pa) = a + b/(T + shift) + c ln T + d T^e with T in
 * K. Where its form would misbehave, far below or above any liquid state, it goes on straight in
 * 1/T.
 */
public final class VaporPressure {
  /** Antoine's form is left this many K above its pole. */
  private static final double POLE_MARGIN = 50;

  /** The form is used while it keeps a share of its steepness at a usual Tr. */
  private static final double LEAST_SLOPE_SHARE = 0.3;

  private static final double USUAL_REDUCED = 0.65;

  /** It is left at this ln(P/Pa), where no liquid holds any of the component, or at this T in K. */
  private static final double LARGEST_LN_PRESSURE = 35;

  private static final double HOTTEST = 3000;
  private static final double SCAN_FACTOR = 1.03;

  private final double[] terms;
  private final double shift;
  private final double lowest;
  private final double highest;

  /** The temperatures beyond which it is straight in 1/T. */
  private final double coldEnd;

  private final double hotEnd;

  private VaporPressure(
      double[] terms, double shift, double lowest, double highest, double hotEnd) {
    Require.finite("a vapor-pressure coefficient", Vectors.sum(terms) + shift);
    this.terms = terms;
    this.shift = shift;
    this.lowest = lowest;
    this.highest = highest;
    this.hotEnd = hotEnd;
    coldEnd = shift < 0 ? POLE_MARGIN - shift : 0;
  }

  /** ln(P/Pa) = A - B/(T/K + C). */
  public static VaporPressure antoine(double a, double b, double c) {
    Require.positive("Antoine's B", b);
    return new VaporPressure(
        new double[] {a, -b, 0, 0, 0}, c, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** ln(P/Pa) = A + B/T + C ln T + D T^E, which is DIPPR's equation 101. */
  public static VaporPressure dippr101(double a, double b, double c, double d, double e) {
    return new VaporPressure(
        new double[] {a, b, c, d, e}, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The corresponding-states form of Lee and Kesler (1975). */
  static VaporPressure estimated(Component component) {
    double tc = component.criticalTemperature();
    double omega = component.acentricFactor();
    double c = -1.28862 - 13.4721 * omega;
    return dippr101(
        Math.log(component.criticalPressure()) + 5.92714 + 15.2518 * omega - c * Math.log(tc),
        -(6.09648 + 15.6875 * omega) * tc,
        c,
        (0.169347 + 0.43577 * omega) / Math.pow(tc, 6),
        6);
  }

  /** A copy that was fitted between two temperatures in K. Use far outside them draws a warning. */
  public VaporPressure within(double low, double high) {
    if (!(low >= 0 && low < high)) {
      throw new IllegalArgumentException("a vapor pressure's range must run from low to high");
    }
    return new VaporPressure(terms, shift, low, high, hotEnd);
  }

  /**
   * A power of T runs away above the critical temperature, or in a few fits bends the curve over.
   */
  VaporPressure limitedAbove(double critical) {

    VaporPressure free = new VaporPressure(terms, shift, lowest, highest, Double.POSITIVE_INFINITY);
    double end = USUAL_REDUCED * critical;
    double least = LEAST_SLOPE_SHARE * free.steepness(end);
    while (end < HOTTEST
        && free.lnPressure(end) < LARGEST_LN_PRESSURE
        && free.steepness(SCAN_FACTOR * end) > least) {
      end *= SCAN_FACTOR;
    }
    return terms[3] == 0 ? free : new VaporPressure(terms, shift, lowest, highest, end);
  }

  /** -d ln P / d(1/T), which is nearly constant in a true vapor pressure. */
  private double steepness(double t) {
    return t * t * slope(t);
  }

  /** ln(P/Pa) at a temperature in K. */
  public double lnPressure(double t) {
    double inside = clamp(t);
    double value = terms[0] + terms[1] / (inside + shift) + power(inside);
    value += terms[2] == 0 ? 0 : terms[2] * Math.log(inside);
    return inside == t ? value : value + slope(inside) * inside * (1 - inside / t);
  }

  /** d ln P / dT. */
  public double slope(double t) {
    double inside = clamp(t);
    double slope =
        (terms[2] + terms[4] * power(inside)) / inside
            - terms[1] / ((inside + shift) * (inside + shift));
    return inside == t ? slope : slope * (inside / t) * (inside / t);
  }

  /** Whether a temperature in K lies in the range that it was fitted for. */
  public boolean wasFittedAt(double t) {
    return excursion(t) == 0;
  }

  /** How many K a temperature lies outside the fitted range; 0 within it. */
  double excursion(double t) {
    return Math.max(0, Math.max(lowest - t, t - highest));
  }

  private double clamp(double t) {
    return t < coldEnd ? coldEnd : t > hotEnd ? hotEnd : t;
  }

  private double power(double t) {
    return terms[3] == 0 ? 0 : terms[3] * (terms[4] == 2 ? t * t : Math.pow(t, terms[4]));
  }
}
