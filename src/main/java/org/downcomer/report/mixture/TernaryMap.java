package org.downcomer.report.mixture;

import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.ResidueCurveMap;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.input.yaml.Node;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;

/**
 * Draws a residue-curve map in a right triangle, whose corner at the origin is the heaviest
 * component.
 */
public final class TernaryMap {
  /** One tie line in so many is drawn. */
  private static final int TIE_SPACING = 4;

  private final Chart chart;
  private final int across;
  private final int up;

  private TernaryMap(String title, Azeotropes search, Report report) {
    int[] byBoilingPoint =
        search.singularPoints().stream()
            .filter(point -> point.order() == 1)
            .mapToInt(point -> Vectors.positiveIndices(point.composition())[0])
            .toArray();
    up = byBoilingPoint[0];
    across = byBoilingPoint[1];
    chart =
        report
            .chart(
                title + " at " + report.units().write(PRESSURE, search.pressure()),
                axis(search, across),
                axis(search, up))
            .square();
  }

  /** Adds the chart, and gives it back for more to be drawn on. */
  public static TernaryMap draw(String title, Azeotropes search, Report report) {
    ResidueCurveMap map = ResidueCurveMap.of(search);
    TernaryMap picture = new TernaryMap(title, search, report);
    Chart chart = picture.chart;
    chart.faint("edge", new double[] {0, 1}, new double[] {1, 0}, false);
    map.curves()
        .forEach(curve -> chart.faint("residue curve", picture.xs(curve), picture.ys(curve), true));
    map.boundaries().forEach(line -> chart.line("boundary", picture.xs(line), picture.ys(line)));
    map.twoLiquidRegions()
        .forEach(line -> chart.line("two liquids", picture.xs(line), picture.ys(line)));
    List<List<double[]>> ties = map.tieLines();
    for (int k = TIE_SPACING / 2; k < ties.size(); k += TIE_SPACING) {
      chart.dashed("two liquids", picture.xs(ties.get(k)), picture.ys(ties.get(k)));
    }
    for (SingularPoint point : search.singularPoints()) {
      double[] x = point.composition();
      String name =
          point.order() > 1
              ? ""
              : search.fluid().components().get(Vectors.positiveIndices(x)[0]).name() + " ";
      chart.labelled(
          words(point.kind()),
          x[picture.across],
          x[picture.up],
          name + report.units().unit(TEMPERATURE).write(point.temperature(), 4));
    }
    return picture;
  }

  /** Adds a run of compositions, with a mark at each. */
  public void addProfile(String name, List<double[]> compositions) {
    chart.marked(name, xs(compositions), ys(compositions));
  }

  /** Adds marks alone. */
  public void addPoints(String name, List<double[]> compositions) {
    chart.points(name, xs(compositions), ys(compositions));
  }

  static String words(SingularPoint.Kind kind) {
    return Node.plain(kind.name()).replace('-', ' ');
  }

  private static Axis axis(Azeotropes search, int component) {
    return Axis.of("Mole fraction of " + search.fluid().components().get(component).name(), NUMBER)
        .between(0, 1);
  }

  private double[] xs(List<double[]> points) {
    return points.stream().mapToDouble(x -> x[across]).toArray();
  }

  private double[] ys(List<double[]> points) {
    return points.stream().mapToDouble(x -> x[up]).toArray();
  }
}
