package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Sensitivity;
import org.downcomer.input.file.CaseReader;
import org.downcomer.report.document.Json;
import org.downcomer.report.fluid.FluidFacts;

/** The keys of a column's JSON result. */
final class ColumnJson {
  private final ColumnOutcome outcome;
  private final ColumnResult result;
  private final List<String> names;
  private final Json json;
  private final ResultJson common;

  /** Takes the feeds that an oil's yields are shares of. */
  ColumnJson(ColumnOutcome outcome, Json json, List<ColumnResult.FeedState> fed) {
    this.outcome = outcome;
    this.json = json;
    result = outcome.result();
    names = outcome.fluid().names();
    common = new ResultJson(outcome.fluid(), json, fed);
  }

  void write() {
    if (result.failure().isPresent()) {
      common.failure(result.failure().get(), outcome.remedies());
    }
    json.put("iterations", result.iterations()).put("solve_seconds", outcome.seconds());
    FluidFacts.write(outcome.fluid(), json);
    outcome.trust().write(json);
    writeUnit();
    writeRoute();
    if (outcome.others().isPresent()) {
      json.array("other_solutions");
      for (ColumnResult other : outcome.others().get()) {
        ColumnOutcome shown =
            new ColumnOutcome(
                outcome.fluid(), other, outcome.seconds(), outcome.feedNames(), Optional.empty());
        shown.write(
            json.object()
                .put("format", CaseReader.FORMAT)
                .put("status", "converged")
                .put("warnings", other.warnings()));
        json.end();
      }
      json.end();
    }
    if (!outcome.sensitivities().isEmpty()) {
      json.array("sensitivities");
      for (Sensitivity sensitivity : outcome.sensitivities()) {
        common.beginSlopes(sensitivity.spec());
        common.slopes(sensitivity, result.stages().size(), result.products());
        json.end();
      }
      json.end();
    }
  }

  void writeUnit() {
    List<String> feedNames = new ArrayList<>();
    while (feedNames.size() < result.feeds().size()) {
      feedNames.add(outcome.feedName(feedNames.size()));
    }
    common.feeds(result.feeds(), feedNames);
    writeStages();
    common.products(result.products());
    writePumparounds();
    outcome.sizingReport().ifPresent(sizing -> sizing.write(json));
  }

  private void writeStages() {
    StageRows rows = new StageRows(outcome.fluid(), result);
    json.array("stages");
    for (ColumnResult.Stage stage : result.stages()) {
      json.object().put("stage", stage.number());
      json.put("temperature_K", stage.temperature()).put("pressure_Pa", stage.pressure());
      json.put("liquid_mol_s", stage.liquidFlow()).put("vapor_mol_s", stage.vaporFlow());
      json.put("duty_W", stage.duty()).put("critical_distance", stage.criticalDistance());
      json.put("x", names, outcome.lumped(stage.x())).put("y", names, outcome.lumped(stage.y()));
      rows.write(stage, json);
      if (!stage.liquids().isEmpty()) {
        json.array("liquids");
        for (ColumnResult.Liquid liquid : stage.liquids()) {
          json.object()
              .put("fraction", liquid.fraction())
              .put("x", names, outcome.lumped(liquid.x()))
              .end();
        }
        json.end();
      }
      json.end();
    }
    json.end();
  }

  private void writePumparounds() {
    json.array("pumparounds");
    for (ColumnResult.PumparoundState loop : result.pumparounds()) {
      json.object().put("from", loop.from()).put("to", loop.to()).put("flow_mol_s", loop.flow());
      json.put("duty_W", loop.duty()).put("return_temperature_K", loop.returnTemperature()).end();
    }
    json.end();
  }

  private void writeRoute() {
    common.route(result.route());
    json.array("adjustments");
    for (ColumnResult.Adjustment adjustment : result.adjustments()) {
      json.object().put("phase", adjustment.phase()).put("stage", adjustment.stage());
      json.put("iteration", adjustment.iteration()).end();
    }
    json.end().array("residual_history");
    for (double residual : result.residualHistory()) {
      json.add(residual);
    }
    json.end();
    common.residuals(result.residuals());
  }
}
