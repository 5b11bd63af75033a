package org.downcomer.input.mixture;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.input.field.Field;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;

/**
 * A range of temperature or pressure in SI, rising or falling.
 *
 * @param values start at {@code from}; with a step they may stop short of {@code to}
 */
public record Range(
    Dimension dimension, double from, double to, boolean logarithmic, List<Double> values) {
  public static final List<String> KEYS = List.of("from", "to", "points", "step", "spacing");

  private static final int DEFAULT_POINTS = 21;
  private static final int MOST_POINTS = 10_000;

  /** A step that misses the end by this share of itself still reaches it. */
  private static final double SLACK = 1e-9;

  /** It has no values after an error. */
  static Range read(Field field, Dimension dimension) {
    if (!field.isMap()) {
      field.error(
          "expected a range such as "
              + (dimension == Dimension.TEMPERATURE
                  ? "{from: 220 K, to: 260 K}"
                  : "{from: 10 bar, to: 50 bar}")
              + "; a single value goes under mixture");
    }
    field.keys(KEYS);
    Quantity first = field.get("from").quantity(dimension);
    double from = first.si();
    double to = field.get("to").value(dimension);
    if (field.sound() && Math.abs(to - from) <= SLACK * from) {
      field.get("to").error("the two ends are equal; a single value goes under mixture");
    }
    Field spacing = field.get("spacing");
    boolean logarithmic = spacing.present() && spacing.word("linear", "log").equals("log");
    Field points = field.get("points");
    double intervals = (points.present() ? points.integer(2, MOST_POINTS) : DEFAULT_POINTS) - 1;
    if (field.get("step").present()) {
      field.oneOf("points", "step");
      if (logarithmic) {
        field.get("step").keyError("log spacing has no fixed step; give points");
      }
      intervals = steps(field, first.unit().difference().dimension(), Math.abs(to - from));
    }
    List<Double> values = new ArrayList<>();
    for (int k = 0; field.sound() && k <= intervals + SLACK; k++) {
      double inside =
          logarithmic
              ? from * Math.pow(to / from, k / intervals)
              : from + k * ((to - from) / intervals);
      values.add(k >= intervals - SLACK ? to : inside);
    }
    return new Range(dimension, from, to, logarithmic, List.copyOf(values));
  }

  /** How often the step fits the span. It has no offset, so a step of 1 barg is one of 1 bar. */
  private static double steps(Field range, Dimension difference, double span) {
    Field field = range.get("step");
    Quantity step = field.quantity(difference);
    double steps = span / Math.abs(step.number() * step.unit().scale());
    if (range.sound() && steps + SLACK >= MOST_POINTS) {
      field.error("a range has at most " + MOST_POINTS + " points; take a longer step");
    } else if (range.sound() && steps + SLACK < 1) {
      field.error("this step is longer than the range; take a shorter one");
    }
    return steps;
  }
}
