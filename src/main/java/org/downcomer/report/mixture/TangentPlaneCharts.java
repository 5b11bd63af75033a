package org.downcomer.report.mixture;

import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.downcomer.diagram.tangent.ContourMap;
import org.downcomer.diagram.tangent.TangentPlane;
import org.downcomer.diagram.tangent.Valley;
import org.downcomer.diagram.tangent.Valley.Point;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Report;
import org.downcomer.units.Figures;

/** Fig. 1 of Michelsen (1984): the tangent-plane distance around a mixture at one state. */
final class TangentPlaneCharts {
  private static final int INTERVALS = 120;
  private static final String PATH = "path s u + s^2 w*";

  private final TangentPlane plane;
  private final Valley valley;
  private final double[] along = new double[INTERVALS + 1];

  private TangentPlaneCharts(TangentPlane plane) {
    this.plane = plane;
    valley = new Valley(plane);
    Arrays.setAll(along, k -> valley.from() + (valley.to() - valley.from()) * k / INTERVALS);
  }

  /** Draws as much as the number of components allows, at a temperature in K and pressure in Pa. */
  static void draw(Report report, Mixture mixture, double temperature, double pressure) {
    int[] present = Vectors.positiveIndices(mixture.composition());
    if (present.length < 2) {
      return;
    }
    Fluid fluid = mixture.fluid().fluid().subset(present);
    double[] z = Vectors.gather(mixture.composition(), present);
    TangentPlane plane = new TangentPlane(fluid, temperature, pressure, z);
    String state =
        report.units().write(TEMPERATURE, temperature)
            + " and "
            + report.units().write(PRESSURE, pressure);
    if (!plane.hasSoftDirection()) {
      report.note(
          "The tangent-plane distance is not drawn: at "
              + state
              + " the mixture resists a split more than an ideal one does.");
      return;
    }
    report.note(
        "The tangent-plane distance f is drawn at "
            + state
            + ". A composition with f below zero is a phase that can form, and a second minimum"
            + " at zero is a bubble or dew point.");
    TangentPlaneCharts charts = new TangentPlaneCharts(plane);
    charts.profile(report);
    if (plane.hasSecondAxis()) {
      charts.maps(report, fluid);
    }
  }

  private void maps(Report report, Fluid fluid) {
    ContourMap map = new ContourMap(plane, valley);
    boolean ternary = fluid.size() == 3;
    if (ternary) {
      Chart fractions = report.chart("f in mole fractions", fraction(fluid, 1), fraction(fluid, 2));
      map(
          fractions,
          map,
          point -> plane.composition(point.s1(), point.s2())[1],
          point -> plane.composition(point.s1(), point.s2())[2]);
    }
    Chart rotated =
        report.chart(
            ternary ? "f in eigenvector coordinates" : "f in the plane of u and w*",
            Chart.Axis.of("s1, along u", NUMBER),
            Chart.Axis.of(ternary ? "s2" : "s2, along w*", NUMBER));
    map(rotated, map, Point::s1, Point::s2);
  }

  private static Chart.Axis fraction(Fluid fluid, int component) {
    return Chart.Axis.of("Mole fraction of " + fluid.components().get(component).name(), NUMBER);
  }

  private void map(
      Chart chart, ContourMap map, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
    mark(chart, x, y);
    for (double level : map.levels()) {
      for (List<Point> line : map.lines(level)) {
        chart.line("f = " + Figures.significant(level, 2), values(line, x), values(line, y));
      }
    }
    List<Point> path =
        Arrays.stream(along)
            .mapToObj(s -> new Point(s, plane.path(s), plane.distance(s, plane.path(s))))
            .filter(point -> !Double.isNaN(point.f()))
            .toList();
    chart.dashed(PATH, values(path, x), values(path, y));
  }

  /** Shows how far the series holds, and what the bend of the path gains over a straight line. */
  private void profile(Report report) {
    double height = valley.ceiling() - valley.deepest();
    Chart.Axis distance = Chart.Axis.of("f", NUMBER);
    Chart chart =
        report.chart(
            "Tangent-plane distance and its series",
            Chart.Axis.of("s1, along u", NUMBER),
            height > 0
                ? distance.around(valley.deepest() - 0.2 * height, valley.ceiling())
                : distance);
    mark(chart, Point::s1, Point::f);
    if (plane.hasSecondAxis()) {
      chart.line("least f", along, Arrays.stream(along).map(s -> valley.floor(s).f()).toArray());
      chart.line(
          "on the " + PATH,
          along,
          Arrays.stream(along).map(s -> plane.distance(s, plane.path(s))).toArray());
    }
    chart.line("along u", along, Arrays.stream(along).map(s -> plane.distance(s, 0)).toArray());
    if (Double.isFinite(plane.series(1))) {
      chart.dashed("series", along, Arrays.stream(along).map(plane::series).toArray());
    }
  }

  /** Called first, so that each mark looks the same in every chart. */
  private void mark(Chart chart, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
    List<Point> own = List.of(new Point(0, 0, 0));
    chart.points("mixture", values(own, x), values(own, y));
    chart.points("minimum", values(valley.minima(), x), values(valley.minima(), y));
    String hump = plane.hasSecondAxis() ? "saddle point" : "maximum";
    chart.points(hump, values(valley.saddles(), x), values(valley.saddles(), y));
  }

  private static double[] values(List<Point> points, ToDoubleFunction<Point> coordinate) {
    return points.stream().mapToDouble(coordinate).toArray();
  }
}
