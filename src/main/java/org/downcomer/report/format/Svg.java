package org.downcomer.report.format;

/** Collects the shapes of a drawing. Its texts are escaped here. */
public final class Svg {
  public static final String INK = "#1d2733";
  public static final String FAINT = "#5a6673";
  public static final String STREAM = "#0072b2";
  public static final String HEAT = "#d55e00";

  private final StringBuilder shapes = new StringBuilder();

  /** The drawing, with a description for those who cannot see it. */
  public String markup(String description, int width, int height) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\""
        + description
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\" font-family=\"sans-serif\" font-size=\"13\">"
        + shapes
        + "</svg>";
  }

  /** The anchor is start, middle or end. */
  public void text(int x, int y, String anchor, String color, String text) {
    shapes.append("<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor);
    shapes.append("\" fill=\"" + color + "\">" + HtmlFormat.escaped(text) + "</text>");
  }

  /** Through pairs of x and y. */
  public void line(String color, int... coordinates) {
    shapes.append(
        "<polyline fill=\"none\" stroke-width=\"1.5\" stroke=\"" + color + "\" points=\"");
    for (int coordinate : coordinates) {
      shapes.append(coordinate).append(' ');
    }
    shapes.append("\"/>");
  }

  /** Pointing right for a direction of 1, left for -1. */
  public void arrowhead(String color, int x, int y, int direction) {
    shapes.append(
        "<path fill=\"" + color + "\" d=\"M" + x + " " + y + "l" + -9 * direction + " -4v8z\"/>");
  }

  public void circle(String color, int x, int y, int radius) {
    shapes.append("<circle fill=\"#fff\" stroke-width=\"1.5\" stroke=\"" + color + "\" cx=\"" + x);
    shapes.append("\" cy=\"" + y + "\" r=\"" + radius + "\"/>");
  }

  /** A circle with a zigzag. */
  public void exchanger(int x, int y, int radius) {
    int arm = radius * 2 / 3;
    circle(HEAT, x, y, radius);
    line(
        HEAT,
        x - arm,
        y + arm / 2,
        x - arm / 3,
        y - arm / 2,
        x + arm / 3,
        y + arm / 2,
        x + arm,
        y - arm / 2);
  }

  /** A shell with round ends. */
  public void vessel(int x, int y, int width, int height) {
    shapes.append(
        "<rect x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height);
    shapes.append(
        "\" rx=\""
            + Math.min(width, height) * 2 / 5
            + "\" fill=\"#f4f6f8\" stroke=\""
            + INK
            + "\" stroke-width=\"2\"/>");
  }

  /** A name that is cut to fit a drawing. */
  public static String shortened(String name, int longest) {
    return name.length() <= longest ? name : name.substring(0, longest - 1) + "…";
  }
}
