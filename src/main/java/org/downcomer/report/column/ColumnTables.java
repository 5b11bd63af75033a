package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.Spec;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Figures;

/** The tables of a column's report. */
final class ColumnTables {
  private final ColumnOutcome outcome;
  private final ColumnResult result;
  private final List<String> names;
  private final Report report;

  ColumnTables(ColumnOutcome outcome, Report report) {
    this.outcome = outcome;
    this.report = report;
    result = outcome.result();
    names = outcome.fluid().names();
  }

  void describe() {
    if (!result.converged()) {
      addResiduals();
    }
    if (!result.converged() && !result.stages().isEmpty()) {
      addSpecs();
    }
    outcome.oils().describe(report);
    describeUnit();
    for (Sensitivity slopes : outcome.sensitivities()) {
      new SlopeTable(outcome.fluid(), report, slopes.spec(), "")
          .add("", slopes, result.stages().size(), result.products());
    }
  }

  /** Those that a column has within a flowsheet too. */
  void describeUnit() {
    addStreams();
    addPumparounds();
    addStages();
    addTwoLiquids();
  }

  private void addResiduals() {
    Table table = report.table("Largest residuals").column("equation").column("stage", NUMBER);
    table.column("of").column("relative error", NUMBER);
    for (ColumnResult.Residual residual : result.residuals()) {
      table.add(ColumnSummary.words(residual.equation()));
      table.add(residual.stage() == 0 ? "" : Integer.toString(residual.stage()));
      table.add(residual.subject()).add(Figures.scientific(residual.error(), 3));
    }
  }

  private void addSpecs() {
    Table table = report.table("Specs").column("spec").column("wanted").column("reached");
    for (Spec spec : result.column().specs()) {
      table
          .add(spec.toString())
          .add(new ColumnUnits(report.units()).write(spec.measure(), spec.value()));
      table.add(new ColumnUnits(report.units()).write(spec.measure(), result.valueOf(spec)));
    }
  }

  private void addStreams() {
    StreamTables streams =
        new StreamTables(outcome.fluid(), report, List.of(new Table.Heading("stage", NUMBER)));
    for (int k = 0; k < result.feeds().size(); k++) {
      streams.add(
          outcome.feedName(k),
          List.of(Table.Cell.of(result.feeds().get(k).stage())),
          result.feeds().get(k));
    }
    for (ColumnResult.Product product : result.products()) {
      streams.add(product.name(), List.of(Table.Cell.of(product.stage())), product, 1);
    }
    streams.addCompositions(result.column().specs());
  }

  private void addPumparounds() {
    Table table = report.table("Pumparounds").column("from", NUMBER).column("to", NUMBER);
    table.column("flow", MOLAR_FLOW).column("duty", DUTY).column("return temperature", TEMPERATURE);
    for (ColumnResult.PumparoundState loop : result.pumparounds()) {
      table.add(loop.from(), loop.to(), loop.flow(), loop.duty(), loop.returnTemperature());
    }
  }

  private void addStages() {
    Table shown = StageRows.plain(report.table("Stages"));
    Table csv = StageRows.withCompositions(report.table("Stages").csvOnly(), outcome.fluid());
    for (ColumnResult.Stage stage : result.stages()) {
      StageRows.add(shown, stage);
      StageRows.addWithCompositions(csv, stage, outcome.fluid());
    }
    Table liquid = report.table("Liquid mole fractions").column("stage", NUMBER).columns("", names);
    Table vapor = report.table("Vapor mole fractions").column("stage", NUMBER).columns("", names);
    for (ColumnResult.Stage stage : result.stages()) {
      liquid.add(stage.number()).add(outcome.lumped(stage.x()));
      vapor.add(stage.number()).add(outcome.lumped(stage.y()));
    }
  }

  private void addTwoLiquids() {
    Table table =
        report
            .table("Two liquids")
            .column("stage", NUMBER)
            .column("liquid")
            .column("share", NUMBER)
            .columns("", names);
    for (ColumnResult.Stage stage : result.stages()) {
      for (int k = 0; k < stage.liquids().size(); k++) {
        ColumnResult.Liquid liquid = stage.liquids().get(k);
        table
            .add(stage.number())
            .add(k == 0 ? "light" : "heavy")
            .add(liquid.fraction())
            .add(outcome.lumped(liquid.x()));
      }
    }
  }
}
