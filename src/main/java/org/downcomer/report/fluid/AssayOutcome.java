package org.downcomer.report.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.fluid.Oils;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.Assay;
import org.downcomer.petroleum.Correlation;
import org.downcomer.petroleum.Cuts;
import org.downcomer.petroleum.Gravity;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;

/** The cuts of a case's assays, and its other petroleum fractions, as {@code assay} shows them. */
public final class AssayOutcome implements Outcome {
  private static final int CHART_POINTS = 201;
  private final Oils oils;
  private final List<Component> components;

  /** Shares of the assays' blend. Without an assay, the fractions count alike. */
  private final double[] volumes;

  private final double[] masses;
  private final double gravity;

  /** Throws an {@code IllegalArgumentException} if the fluid has no petroleum. */
  public AssayOutcome(CaseFluid fluid) {
    oils = fluid.oils();
    components = new ArrayList<>(oils.components());
    fluid.fluid().components().stream()
        .filter(
            component ->
                component.boilingPoint().isPresent() && !oils.components().contains(component))
        .forEach(components::add);
    if (components.isEmpty()) {
      throw new IllegalArgumentException(
          "this fluid has no assay and no petroleum fraction; add a component such as {name: C10+, boiling-point: 520 K, specific-gravity: 0.86}");
    }
    Cuts cuts = oils.cuts();
    volumes =
        cuts == null
            ? components.stream().mapToDouble(component -> 1.0 / components.size()).toArray()
            : Arrays.copyOf(cuts.volumeFractions(), components.size());
    double[] weighed = weighed(volumes);
    gravity = Vectors.sum(weighed);
    masses = Vectors.normalized(weighed);
  }

  private double[] weighed(double[] byVolume) {
    return IntStream.range(0, byVolume.length)
        .mapToDouble(i -> byVolume[i] * Gravity.of(components.get(i)))
        .toArray();
  }

  private static double boilingPoint(Component component) {
    return LiquidData.of(component).normalBoilingPoint();
  }

  private double molarMass() {
    return 1
        / IntStream.range(0, masses.length)
            .mapToDouble(i -> masses[i] / components.get(i).molarMass().orElseThrow())
            .sum();
  }

  @Override
  public void write(Json json) {
    json.put("characterization", oils.correlation())
        .put("specific_gravity", gravity)
        .put("api", Gravity.api(gravity))
        .put("molar_mass_kg_mol", molarMass())
        .array("cuts");
    for (int i = 0; i < volumes.length; i++) {
      Component cut = components.get(i);
      json.object()
          .put("name", cut.name())
          .put("boiling_point_K", boilingPoint(cut))
          .put("specific_gravity", Gravity.of(cut))
          .put("molar_mass_kg_mol", cut.molarMass().orElseThrow());
      json.put("tc_K", cut.criticalTemperature())
          .put("pc_Pa", cut.criticalPressure())
          .put("omega", cut.acentricFactor())
          .put("mass_fraction", masses[i])
          .put("volume_fraction", volumes[i])
          .end();
    }
    json.end().array("assays");
    Cuts cuts = oils.cuts();
    for (int a = 0; cuts != null && a < oils.names().size(); a++) {
      json.object()
          .put("name", oils.names().get(a))
          .put("specific_gravity", cuts.specificGravity(a))
          .put("volume_fractions", cuts.volumeFractions(a))
          .end();
    }
    json.end();
  }

  @Override
  public void describe(Report report) {
    Cuts cuts = oils.cuts();
    List<String> blended = oils.names().size() > 1 ? oils.names() : List.of();
    report.fact("Constants", oils.correlation() == Correlation.TWU ? "Twu" : "Kesler and Lee");
    if (cuts != null) {
      report.fact(
          "Cuts",
          cuts.components().size()
              - cuts.lightEnds()
              + (cuts.lightEnds() > 0 ? ", and " + cuts.lightEnds() + " light ends" : ""));
      report
          .fact(
              "Specific gravity",
              Figures.fixed(gravity, 4) + " (" + Figures.fixed(Gravity.api(gravity), 1) + " API)")
          .fact("Molar mass", Dimension.MOLAR_MASS, molarMass());
    }
    for (int a = 0; a < oils.assays().size(); a++) {
      List<Assay.Point> points = oils.assays().get(a).points();
      double first = points.get(0).share();
      double last = points.get(points.size() - 1).share();
      if (first > 0 || last < 1) {
        report.note(
            "The curve of "
                + oils.names().get(a)
                + " is measured from "
                + Figures.significant(100 * first, 3)
                + "% to "
                + Figures.significant(100 * last, 3)
                + "% distilled, and extrapolated beyond.");
      }
    }
    Table table =
        report
            .table("Cuts")
            .column("cut")
            .column("boiling point", Dimension.TEMPERATURE)
            .column("specific gravity", Dimension.NUMBER)
            .column("molar mass", Dimension.MOLAR_MASS)
            .column("Tc", Dimension.TEMPERATURE)
            .column("Pc", Dimension.PRESSURE)
            .column("omega", Dimension.NUMBER);
    table
        .columns("", cuts == null ? List.of() : List.of("by mass", "by volume"))
        .columns("by volume in ", blended);
    for (int i = 0; i < volumes.length; i++) {
      Component cut = components.get(i);
      table
          .add(cut.name())
          .add(
              boilingPoint(cut),
              Gravity.of(cut),
              cut.molarMass().orElseThrow(),
              cut.criticalTemperature(),
              cut.criticalPressure(),
              cut.acentricFactor());
      if (cuts != null) {
        table.add(masses[i], volumes[i]);
      }
      for (int a = 0; cuts != null && a < blended.size(); a++) {
        table.add(Arrays.copyOf(cuts.volumeFractions(a), volumes.length)[i]);
      }
    }
  }

  @Override
  public void illustrate(Report report) {
    Cuts cuts = oils.cuts();
    for (int a = 0; cuts != null && a < oils.assays().size(); a++) {
      Assay assay = oils.assays().get(a);
      Chart chart =
          report.chart(
              oils.names().get(a),
              Chart.Axis.of(
                      "Share distilled, by " + (assay.isByMass() ? "mass" : "volume"),
                      Dimension.NUMBER)
                  .between(0, 1),
              Chart.Axis.of("Temperature", Dimension.TEMPERATURE));
      drawSteps(
          chart,
          assay.isByMass()
              ? Vectors.normalized(weighed(cuts.volumeFractions(a)))
              : cuts.volumeFractions(a));
      double[] shares =
          IntStream.range(0, CHART_POINTS).mapToDouble(k -> k / (CHART_POINTS - 1.0)).toArray();
      chart.dashed(
          "TBP curve", shares, DoubleStream.of(shares).map(assay::trueBoilingPoint).toArray());
      chart.points(
          assay.curve().name().split("_", 2)[0] + " as given",
          assay.points().stream().mapToDouble(Assay.Point::share).toArray(),
          assay.points().stream().mapToDouble(Assay.Point::value).toArray());
    }
    report
        .chart(
            "Gravity",
            Chart.Axis.of("Boiling point", Dimension.TEMPERATURE),
            Chart.Axis.of("Specific gravity", Dimension.NUMBER))
        .points(
            "cuts",
            components.stream().mapToDouble(AssayOutcome::boilingPoint).toArray(),
            components.stream().mapToDouble(Gravity::of).toArray());
  }

  private void drawSteps(Chart chart, double[] shares) {
    List<Integer> order =
        IntStream.of(Vectors.positiveIndices(shares))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> boilingPoint(components.get(i))))
            .toList();
    double[] x = new double[2 * order.size()];
    double[] y = new double[x.length];
    for (int k = 0; k < order.size(); k++) {
      x[2 * k] = k == 0 ? 0 : x[2 * k - 1];
      x[2 * k + 1] = x[2 * k] + shares[order.get(k)];
      Arrays.fill(y, 2 * k, 2 * k + 2, boilingPoint(components.get(order.get(k))));
    }
    chart.line("cuts", x, y);
  }
}
