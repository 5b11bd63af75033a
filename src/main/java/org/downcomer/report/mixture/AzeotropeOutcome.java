package org.downcomer.report.mixture;

import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.diagram.azeotrope.SingularPoint;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.UnitSystem;

/** The azeotropes of a fluid, at each pressure that was asked for. */
public record AzeotropeOutcome(CaseFluid fluid, List<Azeotropes> searches) implements Outcome {
  @Override
  public void write(Json json) {
    FluidFacts.write(fluid, json);
    json.array("azeotropes");
    searches.forEach(
        search -> search.azeotropes().forEach(point -> write(point, search.pressure(), json)));
    json.end().array("pure_components");
    searches.forEach(
        search ->
            search.singularPoints().stream()
                .filter(point -> point.order() == 1)
                .forEach(point -> write(point, search.pressure(), json)));
    json.end();
  }

  private void write(SingularPoint point, double pressure, Json json) {
    json.object()
        .put("temperature_K", point.temperature())
        .put("pressure_Pa", pressure)
        .put("composition", fluid.names(), point.composition());
    json.put("kind", point.kind()).put("heterogeneous", point.isHeterogeneous()).array("liquids");
    point.liquids().forEach(liquid -> json.object().put("x", fluid.names(), liquid).end());
    json.end().end();
  }

  @Override
  public void describe(Report report) {
    FluidFacts.summarize(fluid, report);
    report.note(
        "Within a distillation region, the unstable node tends to the top of a column and the"
            + " stable node to the bottom. A saddle is not a product of a simple column.");
    Table all =
        report
            .table("Azeotropes")
            .csvOnly()
            .column("pressure", PRESSURE)
            .column("temperature", TEMPERATURE)
            .column("kind")
            .column("liquid")
            .columns("x_", fluid.names());
    for (Azeotropes search : searches) {
      String at = " at " + report.units().write(PRESSURE, search.pressure());
      report.fact(
          "Azeotropes" + at,
          search.azeotropes().isEmpty() ? "none" : Integer.toString(search.azeotropes().size()));
      Table points =
          report
              .table("Boiling points" + at)
              .column("point")
              .column("temperature", TEMPERATURE)
              .column("kind")
              .columns("", fluid.names());
      boolean weighed =
          fluid.fluid().components().stream().allMatch(each -> each.molarMass().isPresent());
      Table masses =
          report
              .table("Azeotropes by mass" + at)
              .column("temperature", TEMPERATURE)
              .columns("", fluid.names());
      Table pairs =
          report
              .table("Liquids of the heterogeneous azeotropes" + at)
              .column("liquid")
              .column("temperature", TEMPERATURE)
              .columns("", fluid.names());
      for (SingularPoint point : search.singularPoints()) {
        String liquid = point.isHeterogeneous() ? "heterogeneous" : "homogeneous";
        points
            .add(point.order() == 1 ? "pure" : liquid)
            .add(point.temperature())
            .add(TernaryMap.words(point.kind()))
            .add(point.composition());
        if (point.order() > 1 && weighed) {
          masses.add(point.temperature()).add(massFractions(search.fluid(), point.composition()));
        }
        if (point.order() > 1) {
          all.add(search.pressure(), point.temperature())
              .add(TernaryMap.words(point.kind()))
              .add(liquid)
              .add(point.composition());
        }
        for (int k = 0; k < point.liquids().size(); k++) {
          pairs
              .add(k == 0 ? "light" : "heavy")
              .add(point.temperature())
              .add(point.liquids().get(k));
        }
      }
    }
    FluidFacts.pairs(fluid, report);
  }

  private static double[] massFractions(Fluid fluid, double[] x) {
    return Vectors.normalized(
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] * fluid.components().get(i).molarMass().orElseThrow())
            .toArray());
  }

  @Override
  public void illustrate(Report report) {
    for (Azeotropes search : searches) {
      if (search.fluid().size() == 3) {
        TernaryMap.draw("Residue curves", search, report);
      }
    }
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    return searches.stream()
        .filter(search -> !search.isConsistent())
        .findFirst()
        .map(
            search ->
                "the points found at "
                    + units.write(PRESSURE, search.pressure())
                    + " break the topological rule on nodes and saddles, so an azeotrope is missing or"
                    + " two have just merged; try a slightly different pressure");
  }

  @Override
  public List<String> warnings() {
    Optional<ActivityModel> model = fluid.fluid().activityModel();
    return model.isEmpty()
        ? List.of()
        : searches.stream()
            .flatMap(
                search ->
                    search.singularPoints().stream()
                        .flatMap(
                            point ->
                                model
                                    .get()
                                    .warningsAt(
                                        point.temperature(),
                                        search.pressure(),
                                        point.composition(),
                                        point.composition())
                                    .stream()))
            .distinct()
            .toList();
  }
}
