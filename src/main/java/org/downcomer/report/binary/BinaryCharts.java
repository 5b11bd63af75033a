package org.downcomer.report.binary;

import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinaryLine;
import org.downcomer.diagram.binary.BinaryPoint;
import org.downcomer.diagram.binary.BinarySection;
import org.downcomer.diagram.binary.EndPoint;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;
import org.downcomer.report.mixture.Spinodals;

/** The charts of the binary command: PT and Tx projections, and each Txy and Pxy diagram. */
record BinaryCharts(BinaryOutcome outcome, Report report) {
  private static final Axis T = Axis.of("Temperature", TEMPERATURE);
  private static final Axis P = Axis.of("Pressure", PRESSURE);

  void draw() {
    double top = usefulPressure();
    if (outcome.diagram().isPresent()) {
      drawProjections(top);
    }
    for (BinaryOutcome.Cut cut : outcome.cuts()) {
      draw(cut, top);
      drawXy(cut);
    }
  }

  private void drawProjections(double top) {
    double bottom = 0;
    for (BinaryLine line : outcome.unstableLines()) {
      for (BinaryPoint point : line.points()) {
        bottom = Math.max(-top / 2, Math.min(bottom, 1.1 * point.pressure()));
      }
    }
    drawPt(report.chart("PT projection", T, P.around(bottom, top)), top);
    drawTx(report.chart("Tx projection", fractionAxis(), T));
    drawCloseUp(top);
  }

  /** Above every maximum of a critical line and every end point, but not up a line to the limit. */
  private double usefulPressure() {
    double top = 0;
    for (BinaryLine line : outcome.lines(BinaryDiagram::criticalLines)) {
      double[] p = values(line, BinaryPoint::pressure);
      top = Math.max(top, line.name().equals("B") ? 0 : 1.2 * p[0]);
      for (int k = 1; k < p.length - 1; k++) {
        if ((p[k] - p[k - 1]) * (p[k + 1] - p[k]) <= 0) {
          top = Math.max(top, p[k]);
        }
      }
      top = Math.max(top, line.name().equals("C") ? 4 * p[0] : 0);
    }
    for (EndPoint end : outcome.endPoints()) {
      top = Math.max(top, end.pressure());
    }
    return 1.25 * top;
  }

  /** The end points of types IV and V lie too close together to be seen in the whole diagram. */
  private void drawCloseUp(double top) {
    List<EndPoint> ends =
        outcome.endPoints().stream().filter(end -> !end.line().equals("B")).toList();
    if (ends.size() == 2) {
      double low = Math.min(ends.get(0).pressure(), ends.get(1).pressure());
      double high = Math.max(ends.get(0).pressure(), ends.get(1).pressure());
      double cold = 0.96 * ends.get(0).temperature();
      Axis temperatures = T.around(cold, 1.04 * ends.get(1).temperature());
      Axis pressures = P.around(0.8 * low, 1.2 * high);
      drawPt(report.chart("PT projection near the end points", temperatures, pressures), top);
    }
  }

  private void drawPt(Chart chart, double top) {
    for (BinaryLine line : outcome.lines(BinaryDiagram::criticalLines)) {
      chart.line("critical line " + line.name(), temperatures(line), pressures(line));
    }
    for (BinaryLine line : outcome.lines(BinaryDiagram::threePhaseLines)) {
      chart.line("three phases", temperatures(line), pressures(line));
    }
    for (BinaryLine line : outcome.lines(BinaryDiagram::vaporPressureCurves)) {
      chart.dashed(line.name(), temperatures(line), pressures(line));
    }
    for (BinaryLine line : outcome.unstableLines()) {
      chart.dashed("unstable critical line", temperatures(line), pressures(line));
    }
    for (BinaryOutcome.Isopleth isopleth : outcome.isopleths()) {
      Spinodals.draw(chart, isopleth.title(), isopleth.spinodal(), top);
    }
    for (EndPoint end : outcome.endPoints()) {
      chart.point(end.kind().name(), end.temperature(), end.pressure());
    }
  }

  private void drawTx(Chart chart) {
    for (BinaryLine line : outcome.lines(BinaryDiagram::criticalLines)) {
      chart.line("critical line " + line.name(), fractions(line, 0), temperatures(line));
    }
    List<String> phases = List.of("liquid 1", "liquid 2", "vapor");
    for (BinaryLine line : outcome.lines(BinaryDiagram::threePhaseLines)) {
      for (int phase = 0; phase < phases.size(); phase++) {
        chart.dashed(phases.get(phase), fractions(line, phase), temperatures(line));
      }
    }
    for (BinaryLine line : outcome.unstableLines()) {
      chart.dashed("unstable critical line", fractions(line, 0), temperatures(line));
    }
    for (EndPoint end : outcome.endPoints()) {
      chart.point(end.kind().name(), end.criticalPhase().fraction(0), end.temperature());
    }
  }

  private void draw(BinaryOutcome.Cut cut, double top) {
    BinarySection section = cut.section();
    ToDoubleFunction<BinaryPoint> level =
        cut.isothermal() ? BinaryPoint::pressure : BinaryPoint::temperature;
    Axis axis =
        !cut.isothermal() ? T : outcome.diagram().isPresent() ? pressureAxis(section, top) : P;
    Chart chart = report.chart(cut.title(report.units()), fractionAxis(), axis);
    for (BinaryLine region : section.regions()) {
      List<String> names =
          outcome.isBoiling(region)
              ? List.of("bubble", "dew")
              : outcome.diagram().isEmpty()
                  ? List.of("liquid gap", "liquid gap")
                  : List.of("denser phase", "lighter phase");
      chart.line(names.get(0), fractions(region, 0), values(region, level));
      chart.line(names.get(1), fractions(region, 1), values(region, level));
    }
    for (BinaryPoint point : section.threePhasePoints()) {
      double y = level.applyAsDouble(point);
      double[] x = point.phases().stream().mapToDouble(p -> p.fraction(0)).sorted().toArray();
      chart.marked("three phases", x, new double[] {y, y, y});
    }
    for (BinaryPoint point : section.criticalPoints()) {
      chart.point("critical point", point.phases().get(0).fraction(0), level.applyAsDouble(point));
    }
    for (BinaryPoint point : section.azeotropes()) {
      chart.point("azeotrope", lightestFraction(point), level.applyAsDouble(point));
    }
  }

  private void drawXy(BinaryOutcome.Cut cut) {
    String name = outcome.fluid().names().get(0);
    Chart chart =
        report.chart(
            "xy" + cut.title(report.units()).substring("Txy".length()),
            Axis.of(name + " in the liquid", NUMBER).between(0, 1),
            Axis.of(name + " in the vapor", NUMBER).between(0, 1));
    List<BinaryLine> boiling = cut.section().regions().stream().filter(outcome::isBoiling).toList();
    if (boiling.isEmpty()) {
      return;
    }
    boiling.forEach(
        region -> chart.line("equilibrium", fractions(region, 0), fractions(region, 1)));
    chart.dashed("y = x", new double[] {0, 1}, new double[] {0, 1});
    for (BinaryPoint point : cut.section().threePhasePoints()) {
      double[] liquids = {point.phases().get(0).fraction(0), point.phases().get(1).fraction(0)};
      chart.marked(
          "two liquids", liquids, new double[] {lightestFraction(point), lightestFraction(point)});
    }
    cut.section()
        .azeotropes()
        .forEach(
            point -> chart.point("azeotrope", lightestFraction(point), lightestFraction(point)));
  }

  private static double lightestFraction(BinaryPoint point) {
    return point.phases().get(point.phases().size() - 1).fraction(0);
  }

  /** A region that runs to the pressure limit would flatten all the others. */
  private static Axis pressureAxis(BinarySection section, double top) {
    if (section.regions().stream().noneMatch(r -> r.ending() == BinaryLine.Ending.PRESSURE_LIMIT)) {
      return P;
    }
    double highest = section.threePhasePoints().isEmpty() ? top : 0;
    for (BinaryLine region : section.regions()) {
      double[] p = pressures(region);
      int count = region.ending() == BinaryLine.Ending.PRESSURE_LIMIT ? 1 : p.length;
      for (int k = 0; k < count; k++) {
        highest = Math.max(highest, 1.5 * p[k]);
      }
    }
    return P.around(0, highest);
  }

  private Axis fractionAxis() {
    return Axis.of("Mole fraction of " + outcome.fluid().names().get(0), NUMBER).between(0, 1);
  }

  private static double[] temperatures(BinaryLine line) {
    return values(line, BinaryPoint::temperature);
  }

  private static double[] pressures(BinaryLine line) {
    return values(line, BinaryPoint::pressure);
  }

  private static double[] fractions(BinaryLine line, int phase) {
    return values(line, point -> point.phases().get(phase).fraction(0));
  }

  private static double[] values(BinaryLine line, ToDoubleFunction<BinaryPoint> value) {
    return line.points().stream().mapToDouble(value).toArray();
  }
}
