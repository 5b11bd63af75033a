package org.downcomer.report.column;

import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Adjustment;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Composition;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;
import org.downcomer.report.format.Svg;
import org.downcomer.report.mixture.TernaryMap;

/** The charts of a column's page. */
final class ColumnCharts {
  /** Profiles show this many components at most: those that reach the highest fractions. */
  private static final int MOST_COMPONENTS = 10;

  /** Traces fall for a hundred decades; the logarithmic profile stops here. */
  private static final double LEAST_TRACE = 1e-12;

  private static final int LONGEST_NAME = 20;

  private final ColumnOutcome outcome;
  private final ColumnResult result;
  private final Report report;

  ColumnCharts(ColumnOutcome outcome, Report report) {
    this.outcome = outcome;
    this.report = report;
    result = outcome.result();
  }

  void drawColumn() {
    if (!outcome.hasRunAway()) {
      report.drawing(new ColumnSketch(outcome, report.units()).svg());
    }
    if (!result.stages().isEmpty()) {
      drawProfiles();
    }
    if (result.converged()) {
      if (!OilBasis.isOil(outcome.fluid().fluid())) {
        McCabeThiele.draw(outcome, report);
      }
      drawOnResidueCurves();
      outcome.sizingReport().ifPresent(sizing -> sizing.illustrate(report));
    }
  }

  void draw() {
    if (result.converged()) {
      outcome.oils().illustrate(report);
    }
    drawColumn();
    double[] residuals = result.residualHistory().stream().mapToDouble(r -> r).toArray();
    double[] steps = IntStream.range(0, residuals.length).asDoubleStream().toArray();
    Axis size = Axis.of("largest relative residual", NUMBER).logarithmic();
    report
        .appendix()
        .chart("Residual history", Axis.whole("iteration"), size)
        .marked("residual", steps, residuals);
    drawAdjustments();
  }

  private void drawProfiles() {

    double[] numbers = profile(Stage::number);
    alongStages("Temperature", Axis.of("temperature", TEMPERATURE))
        .marked("temperature", numbers, profile(Stage::temperature));
    if (!outcome.hasRunAway()) {
      alongStages("Flows", Axis.of("flow", MOLAR_FLOW))
          .marked("liquid", numbers, profile(Stage::liquidFlow))
          .marked("vapor", numbers, profile(Stage::vaporFlow));
    }

    double[][] x = fractions(Stage::x);
    double[][] y = fractions(Stage::y);
    List<Integer> shown =
        IntStream.range(0, x.length)
            .boxed()
            .filter(i -> peak(x[i]) > 0)
            .sorted(Comparator.comparingDouble(i -> -Math.max(peak(x[i]), peak(y[i]))))
            .limit(MOST_COMPONENTS)
            .sorted()
            .toList();
    String which =
        shown.size() == MOST_COMPONENTS && x.length > MOST_COMPONENTS ? ", the main ten" : "";
    Axis share = Axis.of("mole fraction", NUMBER).between(0, 1);
    Chart liquid = alongStages("Liquid composition" + which, share);
    Chart vapor = alongStages("Vapor composition" + which, share);
    Axis decades = Axis.of("mole fraction", NUMBER).logarithmic();
    Chart traces = alongStages("Traces in the liquid" + which, decades);
    for (int i : shown) {
      String name = outcome.fluid().names().get(i);
      liquid.marked(name, numbers, x[i]);
      vapor.marked(name, numbers, y[i]);
      traces.marked(name, numbers, Arrays.stream(x[i]).map(v -> v < LEAST_TRACE ? 0 : v).toArray());
    }
  }

  /** With the feeds marked. */
  private Chart alongStages(String title, Axis y) {
    Chart chart = report.chart(title, Axis.whole("stage").between(1, result.stages().size()), y);
    for (int k = 0; k < result.feeds().size(); k++) {
      chart.upright(
          result.feeds().get(k).stage(), Svg.shortened(outcome.feedName(k), LONGEST_NAME));
    }
    return chart;
  }

  /** For three components that all boil at the column's pressure. */
  private void drawOnResidueCurves() {
    Column column = result.column();
    int[] fed =
        IntStream.range(0, column.fluid().size())
            .filter(i -> result.feeds().stream().anyMatch(feed -> feed.composition().get(i) > 0))
            .toArray();
    if (fed.length != 3) {
      return;
    }
    TernaryMap map;
    try {
      map =
          TernaryMap.draw(
              "Profile on the residue curves",
              Azeotropes.of(column.fluid().subset(fed), column.pressure((column.stages() + 1) / 2)),
              report);
    } catch (CalculationException noMap) {
      return;
    }
    map.addProfile(
        "liquid profile",
        result.stages().stream().map(stage -> Vectors.gather(stage.x().toArray(), fed)).toList());
    map.addPoints(
        "feeds",
        result.feeds().stream()
            .map(feed -> Vectors.gather(feed.composition().toArray(), fed))
            .toList());
    map.addPoints(
        "products",
        result.products().stream()
            .filter(product -> product.flow() > 0)
            .map(product -> Vectors.gather(product.composition().toArray(), fed))
            .toList());
  }

  private void drawAdjustments() {
    Axis iteration = Axis.whole("iteration").between(0, result.iterations());
    Axis stage = Axis.whole("stage").between(1, result.column().stages());
    Chart chart = report.appendix().chart("Adjusted roots", iteration, stage);
    for (PhaseKind phase : PhaseKind.values()) {
      List<Adjustment> made =
          result.adjustments().stream().filter(a -> a.phase() == phase).toList();
      chart.points(
          ColumnSummary.words(phase),
          made.stream().mapToDouble(Adjustment::iteration).toArray(),
          made.stream().mapToDouble(Adjustment::stage).toArray());
    }
  }

  private double[] profile(ToDoubleFunction<Stage> figure) {
    return result.stages().stream().mapToDouble(figure).toArray();
  }

  /** By component, then by stage. */
  private double[][] fractions(Function<Stage, Composition> phase) {
    double[][] fractions = new double[outcome.fluid().names().size()][result.stages().size()];
    for (Stage stage : result.stages()) {
      double[] lumped = outcome.lumped(phase.apply(stage));
      for (int i = 0; i < lumped.length; i++) {
        fractions[i][stage.number() - 1] = lumped[i];
      }
    }
    return fractions;
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).max().orElse(0);
  }
}
