package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.input.chemsep.Translation;
import org.downcomer.input.file.CaseFile;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;

/** A column's outcome, beside the results that ChemSep stored in its file. */
public record BesideChemSep(ColumnOutcome ours, List<Translation.StoredStage> stored)
    implements Outcome {
  // What counts as agreement: in K, and as a share of the largest duty.
  private static final double KELVIN = 0.1;
  private static final double DUTY_SHARE = 0.005;

  /** The outcome alone, unless it converged and the file has results for all of its stages. */
  public static Outcome of(ColumnOutcome ours, CaseFile file) {
    List<Translation.StoredStage> stored =
        file.translation().isPresent() ? file.translation().get().stored() : List.of();
    return ours.result().converged() && stored.size() == ours.result().stages().size()
        ? new BesideChemSep(ours, stored)
        : ours;
  }

  private double largestDifference() {
    return IntStream.range(0, stored.size())
        .mapToDouble(
            j -> Math.abs(ours.result().stage(j + 1).temperature() - stored.get(j).temperature()))
        .max()
        .orElseThrow();
  }

  @Override
  public void write(Json json) {
    ours.write(json);
    json.object("chemsep")
        .put(
            "temperature_K",
            stored.stream().mapToDouble(Translation.StoredStage::temperature).toArray())
        .put("duty_W", stored.stream().mapToDouble(Translation.StoredStage::duty).toArray())
        .put("largest_difference_K", largestDifference())
        .end();
  }

  @Override
  public void describe(Report report) {
    ours.describe(report);
    report.fact(
        "From ChemSep",
        "at most "
            + report.units().unit(Dimension.TEMPERATURE_DIFFERENCE).write(largestDifference(), 2)
            + " on any stage");
    Table table =
        report
            .table("Beside ChemSep's results")
            .onSheet("ChemSep")
            .column("stage", Dimension.NUMBER)
            .column("temperature", Dimension.TEMPERATURE)
            .column("ChemSep's", Dimension.TEMPERATURE)
            .column("duty", Dimension.DUTY)
            .column("ChemSep's duty", Dimension.DUTY);
    for (ColumnResult.Stage stage : ours.result().stages()) {
      Translation.StoredStage theirs = stored.get(stage.number() - 1);
      table.add(
          stage.number(), stage.temperature(), theirs.temperature(), stage.duty(), theirs.duty());
    }
  }

  @Override
  public void illustrate(Report report) {
    double[] numbers = IntStream.rangeClosed(1, stored.size()).asDoubleStream().toArray();
    report
        .chart(
            "Beside ChemSep's results",
            Chart.Axis.whole("stage").between(1, stored.size()),
            Chart.Axis.of("temperature", Dimension.TEMPERATURE))
        .line(
            "Downcomer",
            numbers,
            ours.result().stages().stream().mapToDouble(ColumnResult.Stage::temperature).toArray())
        .points(
            "ChemSep",
            numbers,
            stored.stream().mapToDouble(Translation.StoredStage::temperature).toArray());
    ours.illustrate(report);
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(ours.warnings());
    double largest =
        stored.stream().mapToDouble(stage -> Math.abs(stage.duty())).max().orElseThrow();
    if (largestDifference() > KELVIN
        || (largest > 0
            && IntStream.range(0, stored.size())
                .anyMatch(
                    j ->
                        Math.abs(ours.result().stage(j + 1).duty() - stored.get(j).duty())
                            > DUTY_SHARE * largest))) {
      all.add(
          "this differs from the results in the file, by up to "
              + Figures.significant(largestDifference(), 2)
              + " K; they may be older than its input, or another solution of the same specs");
    }
    return all;
  }
}
