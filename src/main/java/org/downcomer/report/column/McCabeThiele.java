package org.downcomer.report.column;

import static org.downcomer.units.Dimension.NUMBER;

import java.util.Arrays;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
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
    report
        .chart(
            "McCabe-Thiele: " + light + " and " + heavy,
            Axis.of(light + " in the liquid's keys", NUMBER).between(0, 1),
            Axis.of(light + " in the vapor's keys", NUMBER).between(0, 1))
        .line("stages", stepX, stepY)
        .marked("leaving streams", x, y)
        .marked("passing streams", Arrays.copyOf(x, count - 1), Arrays.copyOfRange(y, 1, count))
        .dashed("y = x", diagonal, diagonal);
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
