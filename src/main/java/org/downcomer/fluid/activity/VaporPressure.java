package org.downcomer.fluid.activity;

import org.downcomer.fluid.Component;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/**
 * An immutable vapor-pressure correlation, ln(P/Pa) = a + b/(T + shift) + c ln T + d T^e + f T with
 * T in K. Where its form would misbehave, far below or above any liquid state, it goes on straight
 * in 1/T.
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
  private static final double CHORD = 0.1;

  private final double[] terms;
  private final double shift;
  private final double lowest;
  private final double highest;

  /** The temperatures beyond which it is straight in 1/T. */
  private final double coldEnd;

  private final double hotEnd;

  /** The slope beyond the hot end over that at it, where the maker has set that end; else 0. */
  private final double beyond;

  private VaporPressure(
      double[] terms, double shift, double lowest, double highest, double hotEnd) {
    this(terms, shift, lowest, highest, hotEnd, 0);
  }

  private VaporPressure(
      double[] terms, double shift, double lowest, double highest, double hotEnd, double beyond) {
    this.beyond = beyond;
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
        new double[] {a, -b, 0, 0, 0, 0}, c, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** ln(P/Pa) = A + B/T + C ln T + D T^E, which is DIPPR's equation 101. */
  public static VaporPressure dippr101(double a, double b, double c, double d, double e) {
    return new VaporPressure(
        new double[] {a, b, c, d, e, 0}, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** ln(P/Pa) = A + B/(T + C) + D T + E ln T + F T^G, from those seven in order. */
  public static VaporPressure extendedAntoine(double... terms) {
    if (terms.length != 7) {
      throw new IllegalArgumentException("the extended Antoine equation has seven constants");
    }
    return new VaporPressure(
        new double[] {terms[0], terms[1], terms[4], terms[5], terms[6], terms[3]},
        terms[2],
        0,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  /**
   * A copy that goes on straight in 1/T above a temperature in K, at its slope over the next 0.1 K,
   * as ChemSep's Antoine equation does.
   */
  public VaporPressure straightAbove(double temperature) {
    Require.positive("a temperature", temperature);
    return new VaporPressure(
        terms,
        shift,
        lowest,
        highest,
        temperature,
        (lnPressure(temperature + CHORD) - lnPressure(temperature)) / (CHORD * slope(temperature)));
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
    return new VaporPressure(terms, shift, low, high, hotEnd, beyond);
  }

  /**
   * A power of T runs away above the critical temperature, or in a few fits bends the curve over.
   */
  VaporPressure limitedAbove(double critical) {
    if (beyond != 0) {
      return this;
    }

    VaporPressure free = new VaporPressure(terms, shift, lowest, highest, Double.POSITIVE_INFINITY);
    double end = USUAL_REDUCED * critical;
    double least = LEAST_SLOPE_SHARE * free.steepness(end);
    while (end < HOTTEST
        && free.lnPressure(end) < LARGEST_LN_PRESSURE
        && free.steepness(SCAN_FACTOR * end) > least) {
      end *= SCAN_FACTOR;
    }
    return terms[3] == 0 && terms[5] == 0
        ? free
        : new VaporPressure(terms, shift, lowest, highest, end);
  }

  /** -d ln P / d(1/T), which is nearly constant in a true vapor pressure. */
  private double steepness(double t) {
    return t * t * slope(t);
  }

  /** ln(P/Pa) at a temperature in K. */
  public double lnPressure(double t) {
    double inside = clamp(t);
    double value = terms[0] + terms[1] / (inside + shift) + power(inside) + terms[5] * inside;
    value += terms[2] == 0 ? 0 : terms[2] * Math.log(inside);
    return inside == t ? value : value + turn(t) * slope(inside) * inside * (1 - inside / t);
  }

  /** d ln P / dT. */
  public double slope(double t) {
    double inside = clamp(t);
    double slope =
        (terms[2] + terms[4] * power(inside)) / inside
            - terms[1] / ((inside + shift) * (inside + shift))
            + terms[5];
    return inside == t ? slope : turn(t) * slope * (inside / t) * (inside / t);
  }

  /** Whether a temperature in K lies in the range that it was fitted for. */
  public boolean wasFittedAt(double t) {
    return excursion(t) == 0;
  }

  /** How many K a temperature lies outside the fitted range; 0 within it. */
  double excursion(double t) {
    return Math.max(0, Math.max(lowest - t, t - highest));
  }

  private double turn(double t) {
    return t > hotEnd && beyond != 0 ? beyond : 1;
  }

  private double clamp(double t) {
    return t < coldEnd ? coldEnd : t > hotEnd ? hotEnd : t;
  }

  private double power(double t) {
    return terms[3] == 0 ? 0 : terms[3] * (terms[4] == 2 ? t * t : Math.pow(t, terms[4]));
  }
}
