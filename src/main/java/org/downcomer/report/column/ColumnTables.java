package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.Spec;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Unit;

/** The tables of a column's report. */
final class ColumnTables {
  private final ColumnOutcome outcome;
  private final ColumnResult result;
  private final List<String> names;
  private final Report report;
  private final List<String> streamNames = new ArrayList<>();
  private final List<Composition> streams = new ArrayList<>();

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
    addStreams();
    addCompositions();
    addPumparounds();
    addStages();
    addTwoLiquids();
    addSensitivities();
    FluidFacts.pairs(outcome.fluid(), report);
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
    Table table = report.table("Streams").column("stream").column("stage", NUMBER);
    table.column("vapor fraction", NUMBER).column("temperature", TEMPERATURE);
    table.column("pressure", PRESSURE).column("flow", MOLAR_FLOW).column("mass flow", MASS_FLOW);
    for (ColumnResult.FeedState feed : result.feeds()) {
      String name = outcome.feedName(streams.size());
      table.add(name).add(feed.stage(), feed.vaporFraction(), feed.temperature(), feed.pressure());
      addFlows(table, name, feed.flow(), feed.composition());
    }
    for (ColumnResult.Product product : result.products()) {
      table.add(product.name()).add(product.stage(), product.phase() == PhaseKind.VAPOR ? 1 : 0);
      table.add(product.temperature(), product.pressure());
      addFlows(table, product.name(), product.flow(), product.composition());
    }
  }

  private void addFlows(Table table, String name, double flow, Composition composition) {
    double molarMass = outcome.fluid().molarMass(composition.toArray());
    if (molarMass > 0) {
      table.add(flow, flow * molarMass);
    } else {
      table.add(flow).add("");
    }
    streamNames.add(name);
    streams.add(composition);
  }

  /** Mole fractions, and mass fractions too where a spec is by mass. */
  private void addCompositions() {
    boolean byMass = false;
    for (Spec spec : result.column().specs()) {
      byMass |= spec.basis() == Basis.MASS;
    }
    List<double[]> moles = new ArrayList<>();
    List<double[]> masses = new ArrayList<>();
    for (Composition stream : streams) {
      moles.add(outcome.lumped(stream));
      if (byMass) {
        masses.add(outcome.massFractions(stream));
      }
    }
    addByComponent("Mole fractions", moles);
    addByComponent("Mass fractions", masses);
  }

  private void addByComponent(String title, List<double[]> fractions) {
    Table table = report.table(title).column("component").columns("", streamNames);
    for (int i = 0; !fractions.isEmpty() && i < names.size(); i++) {
      table.add(names.get(i));
      for (double[] stream : fractions) {
        table.add(stream[i]);
      }
    }
  }

  private void addPumparounds() {
    Table table = report.table("Pumparounds").column("from", NUMBER).column("to", NUMBER);
    table.column("flow", MOLAR_FLOW).column("duty", DUTY).column("return temperature", TEMPERATURE);
    for (ColumnResult.PumparoundState loop : result.pumparounds()) {
      table.add(loop.from(), loop.to(), loop.flow(), loop.duty(), loop.returnTemperature());
    }
  }

  private void addStages() {
    Table shown = stageColumns(report.table("Stages"));
    Table csv = stageColumns(report.table("Stages").csvOnly());
    csv.columns("x_", names).columns("y_", names);
    for (ColumnResult.Stage stage : result.stages()) {
      double[] figures = {
        stage.number(),
        stage.temperature(),
        stage.pressure(),
        stage.liquidFlow(),
        stage.vaporFlow(),
        stage.duty(),
        stage.criticalDistance()
      };
      shown.add(figures);
      csv.add(figures).add(outcome.lumped(stage.x())).add(outcome.lumped(stage.y()));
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

  private static Table stageColumns(Table table) {
    table.column("stage", NUMBER).column("temperature", TEMPERATURE).column("pressure", PRESSURE);
    table.column("liquid", MOLAR_FLOW).column("vapor", MOLAR_FLOW).column("duty", DUTY);
    return table.column("critical distance", NUMBER);
  }

  /** For each spec, how the duties and products change for one shown unit of its value. */
  private void addSensitivities() {
    for (Sensitivity slopes : outcome.sensitivities()) {
      Unit per = new ColumnUnits(report.units()).unit(slopes.spec().measure());
      String step = per.symbol().isEmpty() ? "unit" : per.symbol();
      Table table = report.table("Sensitivities: change per " + step + " of the " + slopes.spec());
      table.column("result").column("change", NUMBER).column("unit");
      for (ColumnResult.Stage stage : result.stages()) {
        double slope = slopes.duty(stage.number());
        if (slope != 0) {
          addSlope(table, "duty of stage " + stage.number(), DUTY, slope * per.scale());
        }
      }
      for (ColumnResult.Product product : result.products()) {
        String name = product.name();
        addSlope(table, name + " flow", MOLAR_FLOW, slopes.productFlow(name) * per.scale());
        double warming = slopes.temperature(product.stage()) * per.scale();
        addSlope(table, name + " temperature", TEMPERATURE, warming);
        double[] fractions = outcome.fractionSlopes(slopes, name);
        for (int i = 0; i < fractions.length; i++) {
          String label = "mole fraction of " + names.get(i) + " in " + name;
          addSlope(table, label, NUMBER, fractions[i] * per.scale());
        }
      }
    }
  }

  private void addSlope(Table table, String label, Dimension dimension, double slope) {
    Unit unit = report.units().unit(dimension).difference();
    table.add(label).add(Figures.significant(unit.fromSi(slope), 5)).add(unit.symbol());
  }
}
