package org.downcomer.report.flowsheet;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.report.column.ResultJson;
import org.downcomer.report.document.Json;
import org.downcomer.report.fluid.FluidFacts;

/** The keys of a flowsheet's JSON result. */
final class FlowsheetJson {
  private final FlowsheetOutcome outcome;
  private final FlowsheetResult result;
  private final Json json;
  private final ResultJson common;
  private final List<ColumnResult.FeedState> freshFeeds;

  FlowsheetJson(FlowsheetOutcome outcome, Json json) {
    this.outcome = outcome;
    this.json = json;
    result = outcome.result();
    freshFeeds = outcome.freshFeeds();
    common = new ResultJson(outcome.given().fluid(), json, freshFeeds);
  }

  void write() {
    result.failure().ifPresent(failure -> common.failure(failure, outcome.remedies()));
    json.put("iterations", result.iterations()).put("solve_seconds", outcome.seconds());
    FluidFacts.write(outcome.given().fluid(), json);
    if (result.converged()) {
      json.put("heating_W", result.heating()).put("cooling_W", result.cooling());
    }
    json.object("columns");
    for (String name : result.columns().keySet()) {
      outcome.column(name).writeAsPart(json.object(name), freshFeeds);
      json.end();
    }
    json.end().object("decanters");
    result
        .decanters()
        .forEach(
            (name, decanter) -> {
              json.object(name);
              common.feeds(decanter.feeds(), outcome.given().feedNames(name));
              common.products(decanter.products());
              json.put("duty_W", decanter.duty()).end();
            });
    json.end().array("streams");
    outcome.pipes().forEach(this::writeStream);
    json.end();
    common.route(result.route());
    common.residuals(result.residuals());
    if (!outcome.sensitivities().isEmpty()) {
      json.array("sensitivities");
      outcome.sensitivities().forEach(this::writeSlopes);
      json.end();
    }
  }

  private void writeStream(Pipe pipe) {
    json.object().put("name", pipe.name());
    if (pipe.source() != null) {
      json.put("from", pipe.source().toString());
    }
    if (pipe.target() == null) {
      ColumnResult.Product product = pipe.product(result);
      json.put("temperature_K", product.temperature()).put("pressure_Pa", product.pressure());
      common.endStream(product, pipe.share());
      return;
    }
    ColumnResult.FeedState feed = pipe.arriving(result);
    json.put("to", pipe.target())
        .put("stage", feed.stage())
        .put("duty_W", result.exchangerDuty(pipe.target(), pipe.feed()));
    json.put("temperature_K", feed.temperature()).put("pressure_Pa", feed.pressure());
    common.endStream(feed);
  }

  private void writeSlopes(FlowsheetResult.Slopes slopes) {
    common.beginSlopes(slopes.spec());
    json.put("column", slopes.column()).object("units");
    slopes
        .units()
        .forEach(
            (unit, own) -> {
              json.object(unit);
              common.slopes(own, outcome.stages(unit), result.products(unit));
              json.end();
            });
    json.end().end();
  }
}
