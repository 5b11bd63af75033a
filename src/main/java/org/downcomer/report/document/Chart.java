package org.downcomer.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.units.Dimension;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;

/** A plot of series in SI. Series of one name share a color and an entry in the legend. */
public final class Chart {
  /** How an axis is marked. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    /** Whole numbers, such as stages. */
    WHOLE
  }

  /** An axis. Its range fits the data unless {@link #between} sets it. */
  public record Axis(
      String title, Dimension dimension, Scale scale, double low, double high, List<String> names) {
    public static Axis of(String title, Dimension dimension) {
      return new Axis(title, dimension, Scale.LINEAR, 0, 0, List.of());
    }

    /** An axis of stages, iterations or other counts. */
    public static Axis whole(String title) {
      return new Axis(title, Dimension.NUMBER, Scale.WHOLE, 0, 0, List.of());
    }

    /** An axis whose values 1, 2 and so on are shown as these names. */
    public static Axis named(String title, List<String> names) {
      return new Axis(
          title, Dimension.NUMBER, Scale.WHOLE, 0, names.size() + 1, List.copyOf(names));
    }

    /** On this scale, points that are not above zero are left out. */
    public Axis logarithmic() {
      return new Axis(title, dimension, Scale.LOGARITHMIC, low, high, names);
    }

    /** With a fixed range, in SI. */
    public Axis between(double from, double to) {
      return new Axis(title, dimension, scale, from, to, names);
    }

    /** With a range that is widened to round SI figures. */
    public Axis around(double from, double to) {
      double step = Math.pow(10, Math.ceil(Math.log10(to - from)) - 1) / 2;
      return between(step * Math.floor(from / step), step * Math.ceil(to / step));
    }

    private void write(Json json, String key, UnitSystem units) {
      Unit unit = units.unit(dimension);
      json.object(key).put("title", title).put("unit", unit.symbol()).put("scale", scale);
      json.put("names", names);
      if (low < high) {
        json.put("min", unit.fromSi(low)).put("max", unit.fromSi(high));
      }
      json.end();
    }

    private double[] shown(double[] values, UnitSystem units) {
      double[] shown = new double[values.length];
      for (int k = 0; k < shown.length; k++) {
        shown[k] = units.unit(dimension).fromSi(values[k]);
      }
      return shown;
    }
  }

  private enum Style {
    LINE,
    DASHED,
    MARKED,
    POINTS,
    SHADED,
    FAINT,
    DIRECTED,
    TEXT
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Series(
      String name, Style style, double[] x, double[] y, double[] shade, String label) {}

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();
  private final Map<Double, String> uprights = new LinkedHashMap<>();
  private boolean square;
  private Axis shade = Axis.of("", Dimension.NUMBER);

  Chart(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** A solid line through the points in their order. NaN makes a gap. */
  public Chart line(String name, double[] xs, double[] ys) {
    return add(name, Style.LINE, xs, ys, new double[0]);
  }

  /** A dashed line. */
  public Chart dashed(String name, double[] xs, double[] ys) {
    return add(name, Style.DASHED, xs, ys, new double[0]);
  }

  /** A line with a mark at each point. */
  public Chart marked(String name, double[] xs, double[] ys) {
    return add(name, Style.MARKED, xs, ys, new double[0]);
  }

  /** Marks alone. */
  public Chart points(String name, double[] xs, double[] ys) {
    return add(name, Style.POINTS, xs, ys, new double[0]);
  }

  /** One mark, such as a critical point. */
  public Chart point(String name, double xValue, double yValue) {
    return points(name, new double[] {xValue}, new double[] {yValue});
  }

  /** A thin gray line in the background, perhaps with an arrow along it. */
  public Chart faint(String name, double[] xs, double[] ys, boolean directed) {
    return add(name, directed ? Style.DIRECTED : Style.FAINT, xs, ys, new double[0]);
  }

  /** One mark with a text beside it. */
  public Chart labelled(String name, double xValue, double yValue, String label) {
    series.add(
        new Series(
            name,
            Style.POINTS,
            new double[] {xValue},
            new double[] {yValue},
            new double[0],
            label));
    return this;
  }

  /** A small text beside each point, with no mark and no place in the legend. */
  public Chart numbered(double[] xs, double[] ys, int first, int stride) {
    for (int k = 0; k < xs.length; k += stride) {
      series.add(
          new Series(
              "",
              Style.TEXT,
              new double[] {xs[k]},
              new double[] {ys[k]},
              new double[0],
              Integer.toString(first + k)));
    }
    return this;
  }

  /** An upright line across the plot with a text, as where a feed enters. */
  public Chart upright(double xValue, String label) {
    uprights.merge(xValue, label, (one, other) -> one + ", " + other);
    return this;
  }

  /** Gives both axes the same length. */
  public Chart square() {
    square = true;
    return this;
  }

  /** Squares colored by a third figure, as in a convergence map. A chart has one such scale. */
  public Chart shaded(Axis third, double[] xs, double[] ys, double[] values) {
    shade = third;
    return add(third.title(), Style.SHADED, xs, ys, values.clone());
  }

  private Chart add(String name, Style style, double[] xs, double[] ys, double[] values) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException("the series '" + name + "' needs as many x as y");
    }
    if (xs.length > 0) {
      series.add(new Series(name, style, xs.clone(), ys.clone(), values, ""));
    }
    return this;
  }

  public boolean isEmpty() {
    return series.isEmpty();
  }

  /** What the page's script draws from. */
  public String json(UnitSystem units) {
    Json json = new Json().put("title", title).put("square", square);
    x.write(json, "x", units);
    y.write(json, "y", units);
    shade.write(json, "shade", units);
    json.array("uprights");
    uprights.forEach(
        (at, label) ->
            json.object().put("x", units.unit(x.dimension).fromSi(at)).put("label", label).end());
    json.end().array("series");
    for (Series one : series) {
      json.object().put("name", one.name()).put("style", one.style()).put("label", one.label());
      json.put("x", x.shown(one.x(), units)).put("y", y.shown(one.y(), units));
      json.put("shade", shade.shown(one.shade(), units)).end();
    }
    return json.end().finish();
  }
}
