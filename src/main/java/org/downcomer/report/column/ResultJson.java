package org.downcomer.report.column;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.Failure;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.Spec;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Json;
import org.downcomer.sizing.BulkProperties;
import org.downcomer.units.UnitSystem;

/** The parts of a JSON result that a column and a flowsheet have in common. */
public final class ResultJson {
  private final CaseFluid fluid;
  private final ByName byName;
  private final List<String> names;
  private final Json json;

  private final OilProducts oils;
  private final BulkProperties properties;

  /** Takes the feeds that an oil's yields are shares of. */
  public ResultJson(CaseFluid fluid, Json json, List<ColumnResult.FeedState> fed) {
    oils = new OilProducts(fluid.fluid(), fed);
    properties = BulkProperties.of(fluid.fluid());
    this.fluid = fluid;
    this.json = json;
    byName = new ByName(fluid);
    names = fluid.names();
  }

  public void failure(Failure failure, List<Advice> remedies) {
    json.object("failure").put("cause", failure.cause());
    if (failure.figure().isPresent()) {
      json.put("figure", failure.figure().getAsDouble());
    }
    if (failure.composition().isPresent()) {
      json.put("composition", names, byName.lumped(failure.composition().get()));
    }
    if (failure.unit().isPresent()) {
      json.put("unit", failure.unit().get());
    }
    if (failure.stage().isPresent()) {
      json.put("stage", failure.stage().getAsInt());
    }
    json.array("remedies");
    for (Advice remedy : remedies) {
      json.object().put("message", remedy.message()).put("case", remedy.text()).end();
    }
    json.end().end();
  }

  public void feeds(List<ColumnResult.FeedState> feeds, List<String> feedNames) {
    json.array("feeds");
    for (int k = 0; k < feeds.size(); k++) {
      ColumnResult.FeedState feed = feeds.get(k);
      json.object().put("name", feedNames.get(k)).put("stage", feed.stage());
      json.put("temperature_K", feed.temperature()).put("pressure_Pa", feed.pressure());
      json.put("vapor_fraction", feed.vaporFraction()).put("enthalpy_J_mol", feed.enthalpy());
      endStream(feed);
    }
    json.end();
  }

  public void products(List<ColumnResult.Product> products) {
    json.array("products");
    for (ColumnResult.Product product : products) {
      json.object()
          .put("name", product.name())
          .put("stage", product.stage())
          .put("phase", product.phase());
      json.put("temperature_K", product.temperature()).put("pressure_Pa", product.pressure());
      json.put("enthalpy_J_mol", product.enthalpy());
      endStream(product, 1);
    }
    json.end();
  }

  /** Ends the open object with a feed's flows, properties and compositions. */
  public void endStream(ColumnResult.FeedState feed) {
    StreamProperties.of(fluid.fluid(), properties, feed).write(json, feed.flow());
    endStream(feed.flow(), feed.composition());
  }

  /** The same for a share of a product. */
  public void endStream(ColumnResult.Product product, double share) {
    StreamProperties.of(fluid.fluid(), properties, product).write(json, share * product.flow());
    endStream(share * product.flow(), product.composition());
  }

  private void endStream(double flow, Composition composition) {
    json.put("flow_mol_s", flow).put("composition", names, byName.lumped(composition));
    double molarMass = fluid.molarMass(composition.toArray());
    if (molarMass > 0) {
      json.put("flow_kg_s", flow * molarMass);
      json.put("mass_composition", names, byName.massFractions(composition));
    }
    oils.write(flow, composition, json);
    json.end();
  }

  public void route(List<ColumnResult.Attempt> route) {
    json.array("route");
    for (ColumnResult.Attempt attempt : route) {
      json.object().put("method", attempt.method()).put("iterations", attempt.iterations());
      json.put("succeeded", attempt.succeeded()).end();
    }
    json.end();
  }

  public void residuals(List<ColumnResult.Residual> residuals) {
    json.array("residuals");
    for (ColumnResult.Residual residual : residuals) {
      json.object().put("equation", residual.equation()).put("stage", residual.stage());
      json.put("subject", residual.subject()).put("error", residual.error()).end();
    }
    json.end();
  }

  /** Opens the object of a spec's derivatives. */
  public void beginSlopes(Spec spec) {
    json.object().put("spec", spec.toString()).put("value", spec.value());
    json.put("unit", new ColumnUnits(UnitSystem.SI).unit(spec.measure()).symbol());
  }

  /** Those of one column or decanter. */
  public void slopes(Sensitivity slopes, int stages, List<ColumnResult.Product> products) {
    json.array("stages");
    for (int stage = 1; stage <= stages; stage++) {
      json.object().put("stage", stage).put("temperature_K", slopes.temperature(stage));
      json.put("liquid_mol_s", slopes.liquidFlow(stage));
      json.put("vapor_mol_s", slopes.vaporFlow(stage)).put("duty_W", slopes.duty(stage)).end();
    }
    json.end().array("products");
    for (ColumnResult.Product product : products) {
      json.object()
          .put("name", product.name())
          .put("flow_mol_s", slopes.productFlow(product.name()));
      json.put("composition", names, byName.fractionSlopes(slopes, product.name())).end();
    }
    json.end();
  }
}
