package org.downcomer.report.column;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.Failure;
import org.downcomer.column.Sensitivity;
import org.downcomer.input.file.CaseReader;
import org.downcomer.report.document.Json;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.UnitSystem;

/** The keys of a column's JSON result. */
final class ColumnJson {
  private final ColumnOutcome outcome;
  private final ColumnResult result;
  private final List<String> names;
  private final Json json;

  ColumnJson(ColumnOutcome outcome, Json json) {
    this.outcome = outcome;
    this.json = json;
    result = outcome.result();
    names = outcome.fluid().names();
  }

  void write() {
    if (result.failure().isPresent()) {
      writeFailure(result.failure().get());
    }
    json.put("iterations", result.iterations()).put("solve_seconds", outcome.seconds());
    FluidFacts.write(outcome.fluid(), json);
    outcome.trust().write(json);
    writeFeeds();
    writeStages();
    writeProducts();
    writeRoute();
    if (outcome.others().isPresent()) {
      json.array("other_solutions");
      for (ColumnResult other : outcome.others().get()) {
        ColumnOutcome shown =
            new ColumnOutcome(outcome.fluid(), other, outcome.seconds(), outcome.feedNames());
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
        writeSensitivity(sensitivity);
      }
      json.end();
    }
  }

  private void writeFailure(Failure failure) {
    json.object("failure").put("cause", failure.cause());
    if (failure.figure().isPresent()) {
      json.put("figure", failure.figure().getAsDouble());
    }
    if (failure.composition().isPresent()) {
      json.put("composition", names, outcome.lumped(failure.composition().get()));
    }
    if (failure.stage().isPresent()) {
      json.put("stage", failure.stage().getAsInt());
    }
    json.array("remedies");
    for (Advice remedy : outcome.remedies()) {
      json.object().put("message", remedy.message()).put("case", remedy.text()).end();
    }
    json.end();
    json.end();
  }

  private void writeFeeds() {
    json.array("feeds");
    for (int k = 0; k < result.feeds().size(); k++) {
      ColumnResult.FeedState feed = result.feeds().get(k);
      json.object().put("name", outcome.feedName(k)).put("stage", feed.stage());
      json.put("temperature_K", feed.temperature()).put("pressure_Pa", feed.pressure());
      json.put("vapor_fraction", feed.vaporFraction()).put("enthalpy_J_mol", feed.enthalpy());
      writeStream(feed.flow(), feed.composition());
    }
    json.end();
  }

  private void writeStages() {
    json.array("stages");
    for (ColumnResult.Stage stage : result.stages()) {
      json.object().put("stage", stage.number());
      json.put("temperature_K", stage.temperature()).put("pressure_Pa", stage.pressure());
      json.put("liquid_mol_s", stage.liquidFlow()).put("vapor_mol_s", stage.vaporFlow());
      json.put("duty_W", stage.duty()).put("critical_distance", stage.criticalDistance());
      json.put("x", names, outcome.lumped(stage.x())).put("y", names, outcome.lumped(stage.y()));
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

  private void writeProducts() {
    json.array("products");
    for (ColumnResult.Product product : result.products()) {
      json.object().put("name", product.name()).put("stage", product.stage());
      json.put("phase", product.phase());
      json.put("temperature_K", product.temperature()).put("pressure_Pa", product.pressure());
      writeStream(product.flow(), product.composition());
    }
    json.end().array("pumparounds");
    for (ColumnResult.PumparoundState loop : result.pumparounds()) {
      json.object().put("from", loop.from()).put("to", loop.to()).put("flow_mol_s", loop.flow());
      json.put("duty_W", loop.duty()).put("return_temperature_K", loop.returnTemperature()).end();
    }
    json.end();
  }

  /** Ends the open object with a stream's flows and compositions. */
  private void writeStream(double flow, Composition composition) {
    json.put("flow_mol_s", flow).put("composition", names, outcome.lumped(composition));
    double molarMass = outcome.fluid().molarMass(composition.toArray());
    if (molarMass > 0) {
      json.put("flow_kg_s", flow * molarMass);
      json.put("mass_composition", names, outcome.massFractions(composition));
    }
    json.end();
  }

  private void writeRoute() {
    json.array("route");
    for (ColumnResult.Attempt attempt : result.route()) {
      json.object().put("method", attempt.method()).put("iterations", attempt.iterations());
      json.put("succeeded", attempt.succeeded()).end();
    }
    json.end().array("adjustments");
    for (ColumnResult.Adjustment adjustment : result.adjustments()) {
      json.object().put("phase", adjustment.phase()).put("stage", adjustment.stage());
      json.put("iteration", adjustment.iteration()).end();
    }
    json.end().array("residual_history");
    for (double residual : result.residualHistory()) {
      json.add(residual);
    }
    json.end().array("residuals");
    for (ColumnResult.Residual residual : result.residuals()) {
      json.object().put("equation", residual.equation()).put("stage", residual.stage());
      json.put("subject", residual.subject()).put("error", residual.error()).end();
    }
    json.end();
  }

  private void writeSensitivity(Sensitivity slopes) {
    json.object().put("spec", slopes.spec().toString()).put("value", slopes.spec().value());
    json.put("unit", new ColumnUnits(UnitSystem.SI).unit(slopes.spec().measure()).symbol());
    json.array("stages");
    for (int stage = 1; stage <= result.stages().size(); stage++) {
      json.object().put("stage", stage).put("temperature_K", slopes.temperature(stage));
      json.put("liquid_mol_s", slopes.liquidFlow(stage));
      json.put("vapor_mol_s", slopes.vaporFlow(stage)).put("duty_W", slopes.duty(stage)).end();
    }
    json.end().array("products");
    for (ColumnResult.Product product : result.products()) {
      json.object().put("name", product.name());
      json.put("flow_mol_s", slopes.productFlow(product.name()));
      json.put("composition", names, outcome.fractionSlopes(slopes, product.name())).end();
    }
    json.end().end();
  }
}
