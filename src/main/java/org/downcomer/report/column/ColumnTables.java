package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.Map;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.Spec;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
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
    if (!result.stages().isEmpty()) {
      addSpecs();
    }
    if (result.converged()) {
      ProductTables products = new ProductTables(outcome.fluid(), result.feeds(), report);
      for (ColumnResult.Product product : result.products()) {
        products.add(product.name(), product, 1);
      }
      products.addRecoveries();
      outcome.oils().describe(report);
    } else {
      addResiduals();
    }
    addStreams();
    outcome.sizingReport().ifPresent(sizing -> SizingReport.describe(Map.of("", sizing), report));
    StageRows rows = describeStages();
    Table whole = StageRows.whole(report.table("Stages"), outcome.fluid());
    for (ColumnResult.Stage stage : result.stages()) {
      rows.addWhole(whole, stage);
    }
    for (Sensitivity slopes : outcome.sensitivities()) {
      new SlopeTable(outcome.fluid(), report, slopes.spec(), "")
          .add("", slopes, result.stages().size(), result.products());
    }
  }

  /** Those that a column has within a flowsheet too. */
  StageRows describeStages() {
    addPumparounds();
    StageRows rows = new StageRows(outcome.fluid(), result);
    rows.describe(report);
    addTwoLiquids();
    return rows;
  }

  private void addResiduals() {
    Table table =
        report.appendix().table("Largest residuals").column("equation").column("stage", NUMBER);
    table.column("of").column("relative error", NUMBER);
    for (ColumnResult.Residual residual : result.residuals()) {
      table.add(ColumnSummary.words(residual.equation()));
      table.add(residual.stage() == 0 ? "" : Integer.toString(residual.stage()));
      table.add(residual.subject()).add(Figures.scientific(residual.error(), 3));
    }
  }

  private void addSpecs() {
    Table table =
        report
            .table("Specs")
            .leading(result.converged())
            .column("spec")
            .column("wanted")
            .column("reached");
    for (Spec spec : result.column().specs()) {
      Dimension dimension = ColumnUnits.dimension(spec.measure());
      table
          .add(spec.toString())
          .add(dimension, spec.value(), report.units())
          .add(dimension, result.valueOf(spec), report.units());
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
    Table table =
        report
            .table("Pumparounds")
            .onSheet(Table.SUMMARY)
            .column("from", NUMBER)
            .column("to", NUMBER);
    table.column("flow", MOLAR_FLOW).column("duty", DUTY).column("return temperature", TEMPERATURE);
    for (ColumnResult.PumparoundState loop : result.pumparounds()) {
      table.add(loop.from(), loop.to(), loop.flow(), loop.duty(), loop.returnTemperature());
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
