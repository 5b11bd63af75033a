package org.downcomer.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.fit.Measurement;
import org.downcomer.fit.Measurement.Kind;
import org.downcomer.fit.PairFit;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.fit.FitCase;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidBlock;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** A pair's fitted parameters, and how well they meet the measurements. */
public final class FitOutcome implements Outcome {
  /** A larger mean deviation of pressures is no fit to rely on. */
  private static final double POOR = 0.1;

  private final FitCase given;
  private final Fluid fitted;
  private final List<PairFit.Coefficient> coefficients;
  private final List<Optional<Measurement>> calculated;

  public FitOutcome(FitCase given, PairFit fit) {
    this.given = given;
    fitted = fit.fluid();
    coefficients = fit.coefficients();
    calculated = given.data().stream().map(row -> row.on(fitted)).toList();
  }

  private List<Kind> kinds() {
    return given.data().stream().map(Measurement::kind).distinct().sorted().toList();
  }

  private List<Measurement> rows(Kind kind) {
    return given.data().stream().filter(row -> row.kind() == kind).toList();
  }

  private double deviation(Kind kind, Fluid fluid) {
    return rows(kind).stream().mapToDouble(row -> row.deviation(fluid)).average().orElseThrow();
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    return calculated.stream().anyMatch(Optional::isPresent)
        ? Optional.empty()
        : Optional.of(
            "no parameters were found that give any of these states; check the units and the order of the components");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    long absent = calculated.stream().filter(Optional::isEmpty).count();
    if (absent > 0) {
      warnings.add("the fitted model has no such state for " + absent + " of the rows");
    }
    if (kinds().contains(Kind.BUBBLE_POINT) && deviation(Kind.BUBBLE_POINT, fitted) > POOR) {
      warnings.add(
          "the fit is poor; check the units and which component the fractions are of, or try another model");
    }
    if (coefficients.stream().anyMatch(each -> each.margin().isEmpty())) {
      warnings.add("these rows do not fix the parameters; add mixtures, or fit fewer terms");
    }
    if (!kinds().contains(Kind.TWO_LIQUIDS) && fitted.activityModel().isPresent()) {
      given.data().stream()
          .filter(
              row ->
                  new Measurement(
                          Kind.TWO_LIQUIDS,
                          row.temperature(),
                          row.pressure(),
                          OptionalDouble.empty(),
                          OptionalDouble.empty())
                      .on(fitted)
                      .isPresent())
          .findFirst()
          .ifPresent(
              row ->
                  warnings.add(
                      "the fitted liquid splits in two at "
                          + Figures.significant(row.temperature(), 4)
                          + " K; if the real one does not, add 'miscible-at'"));
    }
    return warnings;
  }

  @Override
  public void write(Json json) {
    json.array("parameters");
    for (PairFit.Coefficient each : coefficients) {
      json.object()
          .put("name", each.name())
          .put("value", each.value())
          .put("margin_95", each.margin().orElse(Double.NaN))
          .end();
    }
    json.end().array("deviations");
    for (Kind kind : kinds()) {
      json.object()
          .put("kind", kind)
          .put("rows", rows(kind).size())
          .put("before", deviation(kind, given.fluid().fluid()))
          .put("after", deviation(kind, fitted))
          .end();
    }
    json.end().put("fluid", FluidBlock.of(fitted, given.fluid().section())).array("rows");
    for (int k = 0; k < calculated.size(); k++) {
      write(
          given.data().get(k),
          json.object().put("kind", given.data().get(k).kind()).object("measured"));
      calculated.get(k).ifPresent(row -> write(row, json.object("model")));
      json.end();
    }
    json.end();
  }

  private static void write(Measurement row, Json json) {
    json.put("temperature_K", row.temperature()).put("pressure_Pa", row.pressure());
    json.put("x1", new double[] {row.first().orElse(Double.NaN), row.second().orElse(Double.NaN)})
        .end();
  }

  @Override
  public void describe(Report report) {
    report.fact("Pair", String.join(" and ", given.fluid().names()));
    report.fact("Model", FluidFacts.model(fitted));
    for (Kind kind : kinds()) {
      report.fact(
          title(kind),
          rows(kind).size()
              + " rows; the "
              + (kind == Kind.TWO_LIQUIDS ? "solubility" : "pressure")
              + " is off by "
              + percent(deviation(kind, fitted))
              + " on average, and was by "
              + percent(deviation(kind, given.fluid().fluid())));
    }
    report.listing("The block to paste", FluidBlock.of(fitted, given.fluid().section()));
    Table table =
        report
            .table("Parameters, with T in K")
            .column("parameter")
            .column("value")
            .column("95% interval");
    for (PairFit.Coefficient each : coefficients) {
      table
          .add(each.name())
          .add(Figures.significant(each.value(), 6))
          .add(
              each.margin().isPresent()
                  ? "+/- " + Figures.significant(each.margin().getAsDouble(), 2)
                  : "not fixed");
    }
    for (Kind kind : kinds()) {
      describeRows(kind, report.table(title(kind)));
    }
    describeRows(null, report.table("Rows").csvOnly());
  }

  /** Of one kind, or of all. */
  private void describeRows(@Nullable Kind kind, Table table) {
    String[] names =
        kind == Kind.TWO_LIQUIDS
            ? new String[] {"x1 in 2-rich", "x1 in 1-rich"}
            : kind == null
                ? new String[] {"first phase", "second phase"}
                : new String[] {"x1", "y1"};
    if (kind == null) {
      table.column("kind");
    }
    table
        .column("T", Dimension.TEMPERATURE)
        .column("P", Dimension.PRESSURE)
        .columns("", List.of(names));
    table
        .column("model T", Dimension.TEMPERATURE)
        .column("model P", Dimension.PRESSURE)
        .columns("model ", List.of(names));
    for (int k = 0; k < calculated.size(); k++) {
      Measurement row = given.data().get(k);
      if (kind == null) {
        table.add(Node.plain(row.kind().name()));
      }
      if (kind == null || row.kind() == kind) {
        table
            .add(figures(row))
            .add(
                calculated
                    .get(k)
                    .map(FitOutcome::figures)
                    .orElse(new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN}));
      }
    }
  }

  private static double[] figures(Measurement row) {
    return new double[] {
      row.temperature(),
      row.pressure(),
      row.first().orElse(Double.NaN),
      row.second().orElse(Double.NaN)
    };
  }

  private static String title(Kind kind) {
    return switch (kind) {
      case BUBBLE_POINT -> "Bubble points";
      case TWO_LIQUIDS -> "Two liquids";
      case CRITICAL_POINT -> "Critical points";
    };
  }

  private static String percent(double share) {
    return Figures.significant(100 * share, 2) + "%";
  }

  @Override
  public void illustrate(Report report) {
    FitCharts charts = new FitCharts(fitted, report);
    charts.bubblePoints(rows(Kind.BUBBLE_POINT));
    charts.twoLiquids(rows(Kind.TWO_LIQUIDS));
    charts.criticalPoints(rows(Kind.CRITICAL_POINT));
  }
}
