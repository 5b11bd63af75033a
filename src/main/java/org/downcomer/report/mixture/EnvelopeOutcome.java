package org.downcomer.report.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.EnvelopeLine;
import org.downcomer.diagram.EnvelopeLine.End;
import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.fluid.Fluid;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;

/**
 * A phase envelope, and its lines by vapor fraction.
 *
 * @param dry the envelope without the water, where water cuts the mixture's own short
 */
public record EnvelopeOutcome(
    Fluid fluid, Envelope envelope, Map<Double, EnvelopeLine> lines, Optional<Envelope> dry)
    implements Outcome {

  @Override
  public Optional<String> failure(UnitSystem units) {
    EnvelopeLine boundary = envelope.boundary();
    return boundary.end() == End.STALLED
        ? Optional.of("the boundary could not be followed beyond " + last(units, boundary))
        : Optional.empty();
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    End end = envelope.boundary().end();
    if (end != End.CLOSED && end != End.STALLED) {
      warnings.add(
          "the boundary is not closed: "
              + reason(end)
              + (dry.isPresent()
                  ? "; the envelope on a dry basis, without the water, is given beside it"
                  : ""));
    }
    lines.forEach(
        (fraction, line) -> {
          if (line.points().isEmpty()) {
            warnings.add("no line of " + lineName(fraction) + " with two phases was found");
          } else if (line.end() == End.STALLED || line.end() == End.THREE_PHASE) {
            warnings.add(
                "the line of " + lineName(fraction) + " ends early: " + reason(line.end()));
          }
        });
    return warnings;
  }

  private static String reason(End end) {
    return switch (end) {
      case CLOSED -> "it is back at the lowest pressure";
      case CRITICAL_POINT -> "it has reached the critical point";
      case OPEN -> "it rises to the highest pressure traced";
      case THREE_PHASE -> "a third phase appears";
      case LOW_TEMPERATURE -> "it falls to the lowest temperature traced";
      case STALLED -> "it could not be followed further";
    };
  }

  private static String lineName(double fraction) {
    return "vapor fraction " + Figures.exact(fraction);
  }

  private static String where(UnitSystem units, EnvelopePoint point) {
    return units.write(Dimension.TEMPERATURE, point.temperature())
        + " and "
        + units.write(Dimension.PRESSURE, point.pressure());
  }

  private static String last(UnitSystem units, EnvelopeLine line) {
    return where(units, line.points().get(line.points().size() - 1));
  }

  private static String kind(EnvelopePoint point) {
    if (point.isCritical()) {
      return "critical";
    }
    return point.vaporFraction() == 1 ? "dew" : point.vaporFraction() == 0 ? "bubble" : "interior";
  }

  @Override
  public void write(Json json) {
    write(json, envelope);
    dry.ifPresent(
        basis -> {
          write(json.object("dry_basis"), basis);
          json.end();
        });
    json.array("lines");
    lines.forEach(
        (fraction, line) -> {
          write(json.object().put("vapor_fraction", fraction.doubleValue()), line);
          json.end();
        });
    json.end();
  }

  private static void write(Json json, Envelope envelope) {
    write(json, envelope.boundary());
    json.array("critical_points");
    envelope.criticalPoints().forEach(point -> write(json.object(), point));
    json.end();
    write(json, "cricondenbar", envelope.cricondenbar());
    write(json, "cricondentherm", envelope.cricondentherm());
  }

  private static void write(Json json, EnvelopeLine line) {
    json.put("end", line.end()).array("points");
    line.points().forEach(point -> write(json.object(), point));
    json.end();
  }

  private static void write(Json json, String key, Optional<EnvelopePoint> point) {
    point.ifPresentOrElse(found -> write(json.object(key), found), () -> json.putNull(key));
  }

  /** Fills and closes an open object. */
  private static void write(Json json, EnvelopePoint point) {
    json.put("temperature_K", point.temperature()).put("pressure_Pa", point.pressure());
    json.put("kind", kind(point)).end();
  }

  @Override
  public void describe(Report report) {
    EnvelopeLine boundary = envelope.boundary();
    report.fact("Model", FluidFacts.model(fluid));
    describe(report, envelope, "");
    dry.ifPresent(basis -> describe(report, basis, ", dry"));
    Table all = report.table("Points").csvOnly().column("line");
    columns(all);
    addLine(report.table("Boundary"), all, "boundary", boundary);
    dry.ifPresent(
        basis -> addLine(report.table("Boundary on a dry basis"), all, "dry", basis.boundary()));
    lines.forEach(
        (fraction, line) ->
            addLine(
                report.table("Line of " + lineName(fraction)), all, Figures.exact(fraction), line));
  }

  private static void describe(Report report, Envelope envelope, String basis) {
    UnitSystem units = report.units();
    EnvelopeLine boundary = envelope.boundary();
    String none = "none on the traced boundary";
    envelope
        .criticalPoints()
        .forEach(point -> report.fact("Critical point" + basis, where(units, point)));
    if (envelope.criticalPoints().isEmpty()) {
      report.fact("Critical point" + basis, none);
    }
    report.fact(
        "Cricondenbar" + basis, envelope.cricondenbar().map(p -> where(units, p)).orElse(none));
    report.fact(
        "Cricondentherm" + basis, envelope.cricondentherm().map(p -> where(units, p)).orElse(none));
    report.fact("End" + basis, last(units, boundary) + ", where " + reason(boundary.end()));
  }

  private static void columns(Table table) {
    table.column("kind").column("temperature", Dimension.TEMPERATURE);
    table.column("pressure", Dimension.PRESSURE);
  }

  private static void addLine(Table own, Table all, String name, EnvelopeLine line) {
    columns(own);
    for (EnvelopePoint point : line.points()) {
      own.add(kind(point)).add(point.temperature(), point.pressure());
      all.add(name).add(kind(point)).add(point.temperature(), point.pressure());
    }
  }

  @Override
  public void illustrate(Report report) {
    Chart chart =
        report.chart(
            "Phase envelope",
            Axis.of("temperature", Dimension.TEMPERATURE),
            Axis.of("pressure", Dimension.PRESSURE));
    List<EnvelopePoint> points = envelope.boundary().points();
    int first = 0;
    for (int k = 1; k < points.size(); k++) {
      if (points.get(k).isCritical() || k == points.size() - 1) {
        List<EnvelopePoint> piece = points.subList(first, k + 1);
        String name = points.get(k).vaporFraction() == 1 ? "dew line" : "bubble line";
        chart.line(name, temperatures(piece), pressures(piece));
        first = k;
      }
    }
    lines.forEach(
        (fraction, line) ->
            chart.dashed(
                lineName(fraction), temperatures(line.points()), pressures(line.points())));
    dry.map(basis -> basis.boundary().points())
        .ifPresent(line -> chart.line("dry basis", temperatures(line), pressures(line)));
    envelope.criticalPoints().forEach(p -> mark(chart, "critical point", p));
    envelope.cricondenbar().ifPresent(p -> mark(chart, "cricondenbar", p));
    envelope.cricondentherm().ifPresent(p -> mark(chart, "cricondentherm", p));
    if (envelope.boundary().end() == End.THREE_PHASE) {
      mark(chart, "third phase", points.get(points.size() - 1));
    }
  }

  private static void mark(Chart chart, String name, EnvelopePoint point) {
    chart.point(name, point.temperature(), point.pressure());
  }

  private static double[] temperatures(List<EnvelopePoint> points) {
    return points.stream().mapToDouble(EnvelopePoint::temperature).toArray();
  }

  private static double[] pressures(List<EnvelopePoint> points) {
    return points.stream().mapToDouble(EnvelopePoint::pressure).toArray();
  }
}
