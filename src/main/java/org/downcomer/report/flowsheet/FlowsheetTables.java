package org.downcomer.report.flowsheet;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Reboiler;
import org.downcomer.column.Spec;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.column.ColumnSummary;
import org.downcomer.report.column.ColumnUnits;
import org.downcomer.report.column.ProductTables;
import org.downcomer.report.column.SizingReport;
import org.downcomer.report.column.SlopeTable;
import org.downcomer.report.column.StageRows;
import org.downcomer.report.column.StreamTables;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;

/** The facts and tables of a flowsheet as a whole. */
final class FlowsheetTables {
  private final FlowsheetOutcome outcome;
  private final FlowsheetResult result;
  private final CaseFluid fluid;
  private final Report report;
  private final List<Pipe> pipes;

  FlowsheetTables(FlowsheetOutcome outcome, Report report) {
    this.outcome = outcome;
    this.report = report;
    result = outcome.result();
    fluid = outcome.given().fluid();
    pipes = outcome.pipes();
  }

  void describe() {
    Report last = report.appendix();
    FluidFacts.summarize(fluid, last);
    if (result.converged()) {
      report
          .fact("Total heating", DUTY, result.heating())
          .fact("Total cooling", DUTY, result.cooling());
      result.flowsheet().columns().forEach(this::addFurnaces);
    } else {
      ColumnSummary.describeFailure(result.failure().orElseThrow(), outcome.remedies(), report);
    }
    ColumnSummary.describeEffort(result.iterations(), outcome.seconds(), result.route(), last);
    if (result.converged()) {
      ColumnSummary.describeClosure(
          result.residuals(),
          ColumnResult.Equation.FLOWSHEET_COMPONENT_BALANCE,
          ColumnResult.Equation.FLOWSHEET_ENERGY_BALANCE,
          last);
    } else if (!pipes.isEmpty()) {
      report.note(
          "What follows is as far as the solve got, or the nearest state that was solved. It is not a solution.");
    }
    addSpecs();
    if (result.converged()) {
      ProductTables products = new ProductTables(fluid, outcome.freshFeeds(), report);
      pipes.stream()
          .filter(pipe -> pipe.target() == null)
          .forEach(pipe -> products.add(pipe.name(), pipe.product(result), pipe.share()));
      products.addRecoveries();
      outcome.oils().describe(report);
    }
    addDuties();
    addStreams();
    Map<String, SizingReport> sized = new LinkedHashMap<>();
    result
        .columns()
        .keySet()
        .forEach(
            name ->
                outcome.column(name).sizingReport().ifPresent(sizing -> sized.put(name, sizing)));
    SizingReport.describe(sized, report);
    for (FlowsheetResult.Slopes slopes : outcome.sensitivities()) {
      SlopeTable table = new SlopeTable(fluid, report, slopes.spec(), " of " + slopes.column());
      slopes
          .units()
          .forEach(
              (unit, own) ->
                  table.add(unit + ": ", own, outcome.stages(unit), result.products(unit)));
    }
    addStages();
    FluidFacts.pairs(fluid, last);
  }

  private void addFurnaces(String name, Column column) {
    for (int k = 0; k < column.feeds().size(); k++) {
      Feed feed = column.feeds().get(k);
      if (feed.hasFreeTemperature()) {
        report.fact(
            "Furnace of " + name, TEMPERATURE, result.column(name).feeds().get(k).temperature());
        if (feed.source().isEmpty()) {
          report.note(
              "The total heating leaves out the furnace of " + name + ", whose inlet is unknown.");
        }
      }
    }
  }

  private void addSpecs() {

    Table table =
        report
            .table("Specs")
            .leading(result.converged())
            .column("column")
            .column("spec")
            .column("wanted")
            .column("reached");
    result
        .columns()
        .forEach(
            (name, column) -> {
              for (Spec spec :
                  column.products().isEmpty()
                      ? List.<Spec>of()
                      : result.flowsheet().column(name).specs()) {
                table
                    .add(name)
                    .add(spec.toString())
                    .add(ColumnUnits.dimension(spec.measure()), spec.value(), report.units())
                    .add(
                        ColumnUnits.dimension(spec.measure()),
                        result.valueOf(name, spec),
                        report.units());
              }
            });
  }

  private void addStreams() {
    StreamTables streams = new StreamTables(fluid, report, List.of(new Table.Heading("to", null)));
    for (Pipe pipe : pipes) {
      if (pipe.target() == null) {
        streams.add(
            pipe.name(), List.of(Table.Cell.of("product")), pipe.product(result), pipe.share());
      } else {
        String stage =
            result.decanters().containsKey(pipe.target())
                ? ""
                : ", stage " + pipe.arriving(result).stage();
        streams.add(
            pipe.name(), List.of(Table.Cell.of(pipe.target() + stage)), pipe.arriving(result));
      }
    }
    streams.addCompositions(
        result.flowsheet().columns().values().stream()
            .flatMap(column -> column.specs().stream())
            .toList());
  }

  private void addDuties() {
    Table table =
        report
            .table("Duties")
            .leading(result.converged())
            .column("unit")
            .column("exchanger")
            .column("duty", DUTY);
    result
        .columns()
        .forEach(
            (name, column) -> {
              for (ColumnResult.Stage stage : column.stages()) {
                if (stage.duty() != 0) {
                  table.add(name).add(exchanger(name, stage.number())).add(stage.duty());
                }
              }
              column
                  .pumparounds()
                  .forEach(
                      loop ->
                          table
                              .add(name)
                              .add("pumparound from stage " + loop.from())
                              .add(loop.duty()));
            });
    result
        .decanters()
        .forEach(
            (name, decanter) ->
                table
                    .add(name)
                    .add(decanter.duty() > 0 ? "heater" : "cooler")
                    .add(decanter.duty()));
    for (Pipe pipe : pipes) {
      if (pipe.target() != null && result.exchangerDuty(pipe.target(), pipe.feed()) != 0) {
        table
            .add(pipe.target())
            .add("on " + pipe.name())
            .add(result.exchangerDuty(pipe.target(), pipe.feed()));
      }
    }
  }

  private String exchanger(String name, int stage) {
    Column column = result.flowsheet().column(name);
    if (stage == 1 && column.condenser() != Condenser.NONE) {
      return "condenser";
    } else if (stage < column.stages() || column.reboiler() == Reboiler.NONE) {
      return "on stage " + stage;
    }
    return "reboiler"
        + column.specs().stream()
            .map(Spec::heatSource)
            .filter(source -> !source.isEmpty())
            .map(source -> ", heated by " + source)
            .findFirst()
            .orElse("");
  }

  /** The CSV holds the stages of every column. */
  private void addStages() {
    Table csv = StageRows.whole(report.table("Stages").column("column"), fluid);
    result
        .columns()
        .forEach(
            (name, column) -> {
              StageRows rows = new StageRows(fluid, column);
              column.stages().forEach(stage -> rows.addWhole(csv.add(name), stage));
            });
  }
}
