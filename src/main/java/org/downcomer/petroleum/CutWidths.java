package org.downcomer.petroleum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/**
 * Where an oil is cut: immutable ranges of boiling point, each with a width in K. Boundaries are
 * whole widths from 0 C, or from the end of the range before.
 */
public final class CutWidths {
  /** The most cuts. */
  public static final int MOST = 150;

  private static final double ICE = 273.15;

  /** The usual widths are halved until there are so many cuts. */
  private static final int FEWEST_USUAL = 10;

  /** All that boils below this, in K, is one cut: it is a few gases, and no continuum. */
  private static final double FIRST_BOUNDARY = ICE + 25;

  private static final double[] USUAL_ENDS = {ICE + 200, ICE + 600, Double.POSITIVE_INFINITY};
  private static final double[] USUAL_WIDTHS = {12.5, 25, 50};

  private final double[] ends;
  private final double[] widths;

  /** How many cuts the widths are scaled to; 0 for the usual rule, and -1 to leave them. */
  private final int count;

  private CutWidths(double[] ends, double[] widths, int count) {
    this.ends = ends;
    this.widths = widths;
    this.count = count;
  }

  /** 12.5 K up to 200 C, 25 K up to 600 C and 50 K above; finer for a narrow oil. */
  public static CutWidths usual() {
    return new CutWidths(USUAL_ENDS, USUAL_WIDTHS, 0);
  }

  /** So many cuts, with widths in the usual proportions. */
  public static CutWidths count(int count) {
    if (count < 1 || count > MOST) {
      throw new IllegalArgumentException("an oil has 1 to " + MOST + " cuts");
    }
    return new CutWidths(USUAL_ENDS, USUAL_WIDTHS, count);
  }

  /** One width throughout. */
  public static CutWidths of(double width) {
    return new CutWidths(
        new double[] {Double.POSITIVE_INFINITY},
        new double[] {Require.positive("a cut's width", width)},
        -1);
  }

  /** A copy with another width from a temperature in K up, which lies above those given before. */
  public CutWidths from(double temperature, double width) {
    if (count >= 0 || !(temperature > (ends.length > 1 ? ends[ends.length - 2] : 0))) {
      throw new IllegalArgumentException(
          "ranges of width follow a first width, by rising temperature");
    }
    double[] moreEnds = Arrays.copyOf(ends, ends.length + 1);
    double[] moreWidths = Arrays.copyOf(widths, ends.length + 1);
    moreEnds[ends.length - 1] = temperature;
    moreEnds[ends.length] = Double.POSITIVE_INFINITY;
    moreWidths[ends.length] = Require.positive("a cut's width", width);
    return new CutWidths(moreEnds, moreWidths, -1);
  }

  /** The boundaries between the cuts of an oil that boils over a range. */
  double[] boundaries(double lightest, double heaviest) {
    double from =
        heaviest > FIRST_BOUNDARY + 25 ? Math.max(lightest, FIRST_BOUNDARY - 1e-6) : lightest;
    if (count > 0) {
      double[] marks =
          DoubleStream.concat(
                  DoubleStream.of(from),
                  DoubleStream.of(ends).map(end -> Math.max(from, Math.min(end, heaviest))))
              .toArray();
      double[] counts = new double[marks.length];
      for (int k = 1; k < marks.length; k++) {
        counts[k] = counts[k - 1] + (marks[k] - marks[k - 1]) / widths[k - 1];
      }
      return IntStream.range(1, count)
          .mapToDouble(
              k -> Vectors.interpolate(counts, marks, counts[counts.length - 1] * k / count))
          .toArray();
    }
    double[] found = boundaries(from, heaviest, 1);
    for (double scale = 0.5;
        count == 0 && found.length + 1 < FEWEST_USUAL && scale > 0.1;
        scale /= 2) {
      found = boundaries(from, heaviest, scale);
    }
    return found;
  }

  private double[] boundaries(double lightest, double heaviest, double scale) {
    List<Double> found = new ArrayList<>();
    for (int range = 0; range < ends.length; range++) {
      double origin = range == 0 ? ICE : ends[range - 1];
      double width = scale * widths[range];
      double step = Math.floor((Math.max(lightest, range == 0 ? 0 : origin) - origin) / width) + 1;
      for (; origin + step * width < Math.min(ends[range], heaviest) - 1e-6; step++) {
        found.add(origin + step * width);
        if (found.size() >= MOST) {
          throw new IllegalArgumentException(
              "these widths make more than " + MOST + " cuts; widen them");
        }
      }
      if (ends[range] > lightest && ends[range] < heaviest) {
        found.add(ends[range]);
      }
    }
    return found.stream().mapToDouble(t -> t).toArray();
  }
}
