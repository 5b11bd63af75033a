package org.downcomer.report.fit;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.downcomer.fit.Measurement;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;
import org.downcomer.units.Dimension;

/** Draws measurements as marks, and the fitted model as lines. */
final class FitCharts {
  private static final int POINTS = 61;

  /** Rows at one temperature or pressure make a curve from this many on. */
  private static final int LEAST_IN_A_SET = 3;

  private static final int MOST_SETS = 6;

  private final Fluid fluid;
  private final Report report;
  private final Axis fraction;

  FitCharts(Fluid fluid, Report report) {
    this.fluid = fluid;
    this.report = report;
    fraction =
        Axis.of("Mole fraction of " + fluid.components().get(0), Dimension.NUMBER).between(0, 1);
  }

  void bubblePoints(List<Measurement> rows) {
    Chart isotherms = report.chart("Isotherms", fraction, Axis.of("Pressure", Dimension.PRESSURE));
    sets(rows, Measurement::temperature).forEach(set -> drawSet(isotherms, set, true));
    Chart isobars =
        report.chart("Isobars", fraction, Axis.of("Temperature", Dimension.TEMPERATURE));
    sets(rows, Measurement::pressure).forEach(set -> drawSet(isobars, set, false));
    report
        .chart("Deviations", fraction, Axis.of("Model's pressure over measured", Dimension.NUMBER))
        .points(
            "rows",
            each(rows, FitCharts::first),
            each(
                rows,
                row ->
                    row.on(fluid).map(Measurement::pressure).orElse(Double.NaN) / row.pressure()));
  }

  private static List<List<Measurement>> sets(
      List<Measurement> rows, ToDoubleFunction<Measurement> held) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> Math.round(1000 * Math.log(held.applyAsDouble(row))),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(set -> set.size() >= LEAST_IN_A_SET)
        .sorted(Comparator.comparingInt(set -> -set.size()))
        .limit(MOST_SETS)
        .toList();
  }

  private void drawSet(Chart chart, List<Measurement> set, boolean isothermal) {
    double held = isothermal ? set.get(0).temperature() : set.get(0).pressure();
    String name =
        report.units().write(isothermal ? Dimension.TEMPERATURE : Dimension.PRESSURE, held);
    double[] x = new double[POINTS];
    double[] y = new double[POINTS];
    double[] free = new double[POINTS];
    for (int k = 0; k < POINTS; k++) {
      x[k] = 0.5 - 0.5 * Math.cos(Math.PI * k / (POINTS - 1));
      double[] z = {x[k], 1 - x[k]};
      try {
        FlashResult state =
            isothermal
                ? Flash.of(fluid).atTemperature(held, 0, z).get(0)
                : Flash.of(fluid).firstAtPressure(held, 0, z);
        y[k] = state.phases().get(0).composition()[0];
        free[k] = isothermal ? state.pressure() : state.temperature();
      } catch (CalculationException noBubblePoint) {
        free[k] = Double.NaN;
      }
    }
    double[] measured = each(set, isothermal ? Measurement::pressure : Measurement::temperature);
    chart
        .line(name, x, free)
        .dashed(name, y, free)
        .points(name, each(set, FitCharts::first), measured)
        .points(name, each(set, FitCharts::second), measured);
  }

  void twoLiquids(List<Measurement> rows) {
    List<Measurement> model = modelled(rows, Measurement::temperature);
    Chart chart =
        report.chart(
            "Solubilities",
            Axis.of("Temperature", Dimension.TEMPERATURE),
            Axis.of("Mole fraction", Dimension.NUMBER).logarithmic());
    for (int solute = 0; solute < 2; solute++) {
      String name = fluid.components().get(solute) + " in " + fluid.components().get(1 - solute);
      ToDoubleFunction<Measurement> dissolved =
          solute == 0 ? FitCharts::first : row -> 1 - second(row);
      chart
          .points(name, each(rows, Measurement::temperature), each(rows, dissolved))
          .line(name, each(model, Measurement::temperature), each(model, dissolved));
    }
  }

  void criticalPoints(List<Measurement> rows) {
    List<Measurement> model = modelled(rows, FitCharts::first);
    report
        .chart(
            "Critical line",
            Axis.of("Temperature", Dimension.TEMPERATURE),
            Axis.of("Pressure", Dimension.PRESSURE))
        .points("measured", each(rows, Measurement::temperature), each(rows, Measurement::pressure))
        .line("model", each(model, Measurement::temperature), each(model, Measurement::pressure));
  }

  private List<Measurement> modelled(List<Measurement> rows, ToDoubleFunction<Measurement> order) {
    return rows.stream()
        .flatMap(row -> row.on(fluid).stream())
        .sorted(Comparator.comparingDouble(order))
        .toList();
  }

  private static double first(Measurement row) {
    return row.first().orElse(Double.NaN);
  }

  private static double second(Measurement row) {
    return row.second().orElse(Double.NaN);
  }

  private static double[] each(List<Measurement> rows, ToDoubleFunction<Measurement> figure) {
    return rows.stream().mapToDouble(figure).toArray();
  }
}
