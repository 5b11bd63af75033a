package org.downcomer.report.column;

import static org.downcomer.units.Dimension.NUMBER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;

/** The McCabe-Thiele diagram of a solved column, on its two key components alone. */
final class McCabeThiele {
  private record Keys(int light, int heavy) {
    boolean exist() {
      return light >= 0 && heavy >= 0;
    }

    /** The light key's share of both keys. */
    double share(double[] fractions) {
      return fractions[light] / (fractions[light] + fractions[heavy]);
    }
  }

  private static final int MOST_NUMBERS = 40;

  private McCabeThiele() {}

  static void draw(ColumnOutcome outcome, Report report) {
    ColumnResult result = outcome.result();
    ColumnResult.Product distillate = result.product(Column.DISTILLATE);
    ColumnResult.Product bottoms = result.product(Column.BOTTOMS);
    double[] top = outcome.lumped(distillate.composition());
    double[] bottom = outcome.lumped(bottoms.composition());
    Keys keys = keys(top, bottom, distillate.flow() / bottoms.flow());
    if (!keys.exist()) {
      keys = keys(top, bottom, 1);
    }
    if (!keys.exist()) {
      return;
    }
    int count = result.stages().size();
    double[] x = new double[count];
    double[] y = new double[count];
    for (int j = 0; j < count; j++) {
      x[j] = keys.share(outcome.lumped(result.stage(j + 1).x()));
      y[j] = keys.share(outcome.lumped(result.stage(j + 1).y()));
    }
    double[] stepX = new double[2 * count - 1];
    double[] stepY = new double[2 * count - 1];
    for (int k = 0; k < stepX.length; k++) {
      stepX[k] = x[k / 2];
      stepY[k] = y[(k + 1) / 2];
    }
    String light = outcome.fluid().names().get(keys.light());
    String heavy = outcome.fluid().names().get(keys.heavy());
    double[] diagonal = {0, 1};
    Chart chart =
        report
            .chart(
                "McCabe-Thiele: " + light + " and " + heavy,
                Axis.of(light + " in the liquid's keys", NUMBER).between(0, 1),
                Axis.of(light + " in the vapor's keys", NUMBER).between(0, 1))
            .square()
            .line("stages", stepX, stepY)
            .marked(
                IntStream.rangeClosed(1, count)
                        .allMatch(stage -> result.column().efficiency(stage) == 1)
                    ? "equilibrium curve"
                    : "pseudo-equilibrium curve",
                x,
                y)
            .marked("operating lines", Arrays.copyOf(x, count - 1), Arrays.copyOfRange(y, 1, count))
            .faint("y = x", diagonal, diagonal, false)
            .numbered(x, y, 1, 1 + count / MOST_NUMBERS);
    for (ColumnResult.FeedState feed : result.feeds()) {
      drawFeedLine(
          chart, keys.share(outcome.lumped(feed.composition())), liquidShare(result, feed), x, y);
    }
  }

  /**
   * The heat that would boil the feed, over its latent heat at its stage's pressure: q. A feed of
   * two phases has its own share of liquid.
   */
  private static double liquidShare(ColumnResult result, ColumnResult.FeedState feed) {
    Fluid fluid = result.column().fluid();
    if (feed.vaporFraction() > 0 && feed.vaporFraction() < 1) {
      return 1 - feed.vaporFraction();
    }
    try {
      double pressure = result.stage(feed.stage()).pressure();
      double[] z = feed.composition().toArray();
      double dew = Flash.of(fluid).firstAtPressure(pressure, 1, z).enthalpy();
      return (dew - feed.enthalpy())
          / (dew - Flash.of(fluid).firstAtPressure(pressure, 0, z).enthalpy());
    } catch (CalculationException neverSaturated) {
      return 1 - feed.vaporFraction();
    }
  }

  /** From the diagonal to the stages' curve. A feed without the keys has none. */
  private static void drawFeedLine(Chart chart, double z, double q, double[] x, double[] y) {
    if (!(z > 0 && z < 1)) {
      return;
    }
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> x[j]))
            .mapToInt(j -> j)
            .toArray();
    double[] xs = Vectors.gather(x, order);
    double[] ys = Vectors.gather(y, order);
    double length =
        Bisection.lastPassing(
            t ->
                z + t * q < Math.min(1, Vectors.interpolate(xs, ys, z + t * (q - 1)))
                    && z + t * (q - 1) > 0,
            0,
            1,
            30);
    chart.dashed(
        "q-line", new double[] {z, z + length * (q - 1)}, new double[] {z, z + length * q});
  }

  /**
   * Each key is the main impurity of the product that it mostly shuns. A component that splits
   * about evenly lies between the keys, and so counts for less.
   *
   * @param weight the distillate over the bottoms, to compare flows; 1 to compare fractions
   */
  private static Keys keys(double[] top, double[] bottom, double weight) {
    int light = -1;
    int heavy = -1;
    double[] scores = new double[top.length];
    for (int i = 0; i < top.length; i++) {
      // From -1 for all in the bottoms to 1 for all in the distillate.
      double lean = (top[i] * weight - bottom[i]) / (top[i] * weight + bottom[i]);
      scores[i] = lean * lean * (lean > 0 ? bottom[i] : top[i]);
      if (lean > 0 && (light < 0 || scores[i] > scores[light])) {
        light = i;
      } else if (lean < 0 && (heavy < 0 || scores[i] > scores[heavy])) {
        heavy = i;
      }
    }
    return new Keys(light, heavy);
  }
}
