package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.downcomer.column.ColumnResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.input.column.DesignCase;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.sizing.Sizing;
import org.downcomer.study.Candidate;
import org.downcomer.study.Design;
import org.downcomer.study.Shortcut;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;

/**
 * A design as the {@code design} command shows it.
 *
 * @param seconds the time of the whole search
 */
public record DesignOutcome(
    DesignCase given, Design design, double seconds, Optional<Sizing> sizing) implements Outcome {
  /** Sizes the designed column, unless its phases are too alike for that. */
  public static DesignOutcome of(DesignCase given, Design design, double seconds) {
    try {
      return new DesignOutcome(
          given,
          design,
          seconds,
          design
              .result()
              .flatMap(result -> given.internals(result.stages().size()).sizing(result)));
    } catch (CalculationException tooAlike) {
      return new DesignOutcome(given, design, seconds, Optional.empty());
    }
  }

  /** The text of a case file for the designed column; empty if there is none. */
  public Optional<String> caseText() {
    return design
        .chosen()
        .map(
            chosen ->
                DesignedCase.of(
                    given.file(),
                    chosen,
                    sizing.isEmpty() ? List.of() : given.internals(chosen.stages()).sections()));
  }

  @Override
  public void write(Json json) {
    FluidFacts.write(given.fluid(), json);
    json.put("columns_tried", design.columnsTried()).put("solve_seconds", seconds);
    writeShortcut(design.shortcut(), json.object("shortcut"));
    json.put("minimum_reflux_ratio", orBlank(design.minimumRefluxRatio()));
    design
        .chosen()
        .ifPresent(
            chosen -> {
              json.object("design");
              sizing.ifPresent(
                  sized ->
                      json.put("diameter_m", sized.diameter()).put("height_m", sized.height()));
              write(chosen, json);
            });
    json.array("curve");
    design.curve().forEach(candidate -> write(candidate, json.object()));
    json.end().array("feed_stages");
    design.feedStages().forEach(candidate -> write(candidate, json.object()));
    json.end();
    if (design.result().isPresent()) {
      column(design.result().get()).write(json.object("column"));
      json.end().put("case", caseText().orElseThrow());
    }
  }

  private static void write(Candidate candidate, Json json) {
    json.put("stages", candidate.stages()).put("feed_stage", candidate.feedStage());
    json.put("reflux_ratio", candidate.refluxRatio());
    json.put("reboiler_duty_W", candidate.reboilerDuty());
    json.put("condenser_duty_W", candidate.condenserDuty()).end();
  }

  private void writeShortcut(Shortcut shortcut, Json json) {
    json.put("relative_volatility", shortcut.relativeVolatility());
    json.put("feed_condition", shortcut.feedCondition());
    json.put("minimum_stages", shortcut.minimumStages());
    json.put("minimum_reflux_ratio", orBlank(shortcut.minimumRefluxRatio()));
    json.put("reflux_ratio", orBlank(shortcut.refluxRatio()));
    json.put("stages", orBlank(shortcut.stages())).put("feed_stage", orBlank(shortcut.feedStage()));
    double[] distillate = given.fluid().lump(shortcut.distillateFlows());
    json.put("distillate_mol_s", given.fluid().names(), distillate).end();
  }

  @Override
  public void describe(Report report) {
    Report last = report.appendix();
    FluidFacts.summarize(given.fluid(), last);
    if (design.chosen().isPresent()) {
      Candidate chosen = design.chosen().get();
      double multiple = chosen.refluxRatio() / design.minimumRefluxRatio().orElseThrow();
      report.fact("Stages", chosen.stages() + ", with condenser and reboiler");
      report.fact("Feed stage", Integer.toString(chosen.feedStage()));
      report.fact(
          "Reflux ratio",
          report.units().write(NUMBER, chosen.refluxRatio())
              + ", which is "
              + Figures.significant(multiple, 3)
              + " times the minimum");
      report.fact("Condenser duty", DUTY, chosen.condenserDuty());
      report.fact("Reboiler duty", DUTY, chosen.reboilerDuty());
    }
    design.minimumRefluxRatio().ifPresent(least -> report.fact("Minimum reflux", NUMBER, least));
    design.result().ifPresent(result -> column(result).trust().describe(last));
    design
        .result()
        .flatMap(result -> column(result).sizingReport())
        .ifPresent(sized -> sized.summarize(report));
    sizing
        .filter(sized -> !hasOwnInternals())
        .ifPresent(
            sized ->
                report.note(
                    "The size is for valve trays 0.6 m apart at 80% of flooding; 'internals' chooses others."
                        + sized.warnings().stream()
                            .map(
                                warning ->
                                    " "
                                        + Character.toUpperCase(warning.charAt(0))
                                        + warning.substring(1)
                                        + ".")
                            .collect(Collectors.joining())));
    String milliseconds = Figures.significant(1000 * seconds, 3);
    last.fact("Search", design.columnsTried() + " columns in " + milliseconds + " ms");
    describeShortcut(design.shortcut(), report);
    fill(report.table("Stages against reboiler duty").csv().onSheet("Designs"), design.curve());
    design.result().ifPresent(result -> describeProducts(result, report));
    design
        .result()
        .flatMap(result -> column(result).sizingReport())
        .ifPresent(sized -> SizingReport.describe(Map.of("", sized), report));
    FluidFacts.pairs(given.fluid(), last);
  }

  private static void describeShortcut(Shortcut shortcut, Report report) {
    Table table =
        report
            .table("Shortcut, in ideal stages")
            .onSheet(Table.SUMMARY)
            .column("figure")
            .column("method")
            .column("value");
    OptionalDouble volatility = OptionalDouble.of(shortcut.relativeVolatility());
    add(table, "relative volatility of the keys", "", volatility);
    add(table, "feed condition q", "", OptionalDouble.of(shortcut.feedCondition()));
    add(table, "minimum stages", "Fenske", OptionalDouble.of(shortcut.minimumStages()));
    add(table, "minimum reflux ratio", "Underwood", shortcut.minimumRefluxRatio());
    add(table, "reflux ratio", "", shortcut.refluxRatio());
    add(table, "stages", "Gilliland", shortcut.stages());
    add(table, "feed stage", "Kirkbride", shortcut.feedStage());
  }

  private static void add(Table table, String figure, String method, OptionalDouble value) {
    table.add(figure).add(method);
    table.add(value.isPresent() ? Figures.significant(value.getAsDouble(), 4) : "none");
  }

  private void describeProducts(ColumnResult result, Report report) {
    Table table =
        report
            .table("Products")
            .onSheet(Table.SUMMARY)
            .column("product")
            .column("flow", MOLAR_FLOW);
    table.column("temperature", TEMPERATURE).columns("", given.fluid().names());
    for (ColumnResult.Product product : result.products()) {
      table.add(product.name()).add(product.flow(), product.temperature());
      table.add(given.fluid().lump(product.composition().toArray()));
    }
  }

  private static void fill(Table table, List<Candidate> candidates) {
    table.columns("", List.of("stages", "feed stage", "reflux ratio"));
    table.column("reboiler duty", DUTY).column("condenser duty", DUTY);
    for (Candidate each : candidates) {
      table.add(each.stages(), each.feedStage(), each.refluxRatio());
      table.add(each.reboilerDuty(), each.condenserDuty());
    }
  }

  @Override
  public void illustrate(Report report) {
    Axis duty = Axis.of("Reboiler duty", DUTY);
    List<Candidate> curve = design.curve();
    List<Candidate> scan = design.feedStages();
    Chart stages = report.chart("Stages against reboiler duty", duty, Axis.whole("Stages"));
    stages.marked(
        "best feed stage", each(curve, Candidate::reboilerDuty), each(curve, Candidate::stages));
    Chart feed = report.chart("Reboiler duty against feed stage", Axis.whole("Feed stage"), duty);
    feed.marked(
        "designed stages", each(scan, Candidate::feedStage), each(scan, Candidate::reboilerDuty));
    if (design.result().isPresent()) {
      Candidate chosen = design.chosen().orElseThrow();
      stages.point("design", chosen.reboilerDuty(), chosen.stages());
      feed.point("design", chosen.feedStage(), chosen.reboilerDuty());
      fill(report.table("Feed stages"), scan);
      column(design.result().get()).illustrate(report);
    }
  }

  private boolean hasOwnInternals() {
    return new NodePath("design.internals").find(given.file().root()) != null;
  }

  private ColumnOutcome column(ColumnResult result) {
    return new ColumnOutcome(given.fluid(), result, seconds, List.of(given.feedName()), sizing);
  }

  private static double[] each(List<Candidate> candidates, ToDoubleFunction<Candidate> figure) {
    return candidates.stream().mapToDouble(figure).toArray();
  }

  private static double orBlank(OptionalDouble value) {
    return value.orElse(Double.NaN);
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    return design.failure(new ColumnUnits(units));
  }

  @Override
  public List<String> warnings() {
    List<String> all = new ArrayList<>(design.warnings());
    sizing.filter(sized -> hasOwnInternals()).ifPresent(sized -> all.addAll(sized.warnings()));
    all.addAll(
        design.result().isPresent()
            ? column(design.result().get()).trust().warnings()
            : given.fluid().doubts().ofMixture(given.task().column(3, 2).feeds().get(0).flows()));
    return all;
  }
}
