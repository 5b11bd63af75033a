package org.downcomer.report.mixture;

import static org.downcomer.units.Dimension.MOLAR_VOLUME;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.critical.Spinodal;
import org.downcomer.fluid.Component;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.stability.Expansion;
import org.downcomer.units.UnitSystem;

/**
 * The critical points of a mixture.
 *
 * @param given the expansion at the mixture's own temperature and pressure, if it has both
 * @param listsSpinodal whether the spinodal's points are printed; the page always draws them
 */
public record CriticalOutcome(
    Mixture mixture,
    List<CriticalPoint> points,
    Optional<Expansion> given,
    Spinodal spinodal,
    boolean listsSpinodal)
    implements Outcome {
  @Override
  public void write(Json json) {
    FluidFacts.write(mixture.fluid(), json);
    json.put("composition", mixture.fluid().names(), mixture.fluid().lump(mixture.composition()));
    json.array("critical_points");
    for (CriticalPoint point : points) {
      Spinodals.state(json.object(), point.temperature(), point.pressure(), point.molarVolume());
      json.put("stable", point.isStable()).put("locally_stable", point.isLocallyStable());
      json.put("d_star", point.dStar().orElse(Double.NaN));
      point
          .expansion()
          .ifPresentOrElse(
              expansion -> new ExpansionFacts(mixture, expansion, true).write(json),
              () -> json.putNull("expansion"));
      json.end();
    }
    json.end();
    atGivenState().ifPresent(facts -> facts.write(json));
    if (listsSpinodal) {
      Spinodals.write(json.object("spinodal"), spinodal).end();
    }
  }

  @Override
  public void describe(Report report) {
    FluidFacts.summarize(mixture.fluid(), report);
    report.fact("Critical points", points.isEmpty() ? "none" : String.valueOf(points.size()));
    Table table = stateColumns(report.table("Critical points").column("point", NUMBER));
    table.column("stability");
    if (given.isPresent() || points.stream().anyMatch(point -> point.expansion().isPresent())) {
      ExpansionWords.key(report);
    }
    for (int k = 0; k < points.size(); k++) {
      CriticalPoint point = points.get(k);
      table.add(k + 1, point.temperature(), point.pressure(), point.molarVolume());
      table.add(point.isStable() ? "stable" : point.isLocallyStable() ? "metastable" : "unstable");
      String label = "point " + (k + 1);
      point
          .expansion()
          .ifPresent(e -> new ExpansionFacts(mixture, e, true).describe(report, label));
    }
    atGivenState().ifPresent(facts -> facts.describe(report, "the mixture's T and P"));
    if (listsSpinodal) {
      Table limit = stateColumns(report.table("Spinodal").csv().column("branch", NUMBER));
      for (int k = 0; k < spinodal.branches().size(); k++) {
        for (Spinodal.Point point : spinodal.branches().get(k)) {
          limit.add(k + 1, point.temperature(), point.pressure(), point.molarVolume());
        }
      }
    }
  }

  private Optional<ExpansionFacts> atGivenState() {
    return given.map(expansion -> new ExpansionFacts(mixture, expansion, false));
  }

  private static Table stateColumns(Table table) {
    table.column("temperature", TEMPERATURE).column("pressure", PRESSURE);
    return table.column("molar volume", MOLAR_VOLUME);
  }

  @Override
  public void illustrate(Report report) {
    double top = 0;
    for (Component component : mixture.fluid().fluid().components()) {
      top = Math.max(top, (points.isEmpty() ? 5 : 1.5) * component.criticalPressure());
    }
    for (CriticalPoint point : points) {
      top = Math.max(top, 1.5 * point.pressure());
    }
    Chart chart =
        report.chart(
            "Spinodal and critical points",
            Chart.Axis.of("Temperature", TEMPERATURE),
            Chart.Axis.of("Pressure", PRESSURE).around(0, top));
    Spinodals.draw(chart, "spinodal", spinodal, top);
    for (CriticalPoint point : points) {
      String name = point.isStable() ? "stable critical point" : "unstable critical point";
      chart.point(name, point.temperature(), point.pressure());
    }
    if (given.isPresent()) {
      TangentPlaneCharts.draw(
          report, mixture, mixture.temperature().orElseThrow(), mixture.pressure().orElseThrow());
    } else {
      points.stream()
          .filter(point -> point.isStable() && point.expansion().isPresent())
          .findFirst()
          .ifPresent(
              at -> TangentPlaneCharts.draw(report, mixture, at.temperature(), at.pressure()));
    }
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    return spinodal.isComplete() ? Optional.empty() : Optional.of(Spinodals.INCOMPLETE);
  }
}
