package org.downcomer.report.mixture;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.FlashPhase;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.sizing.BulkProperties;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;

/** The states that a flash found: one, or several that meet the same conditions. */
public record FlashOutcome(Mixture mixture, List<FlashResult> solutions) implements Outcome {
  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (solutions.size() > 1) {
      warnings.add(solutions.size() + " states meet these conditions; all are given");
    }
    FlashResult first = solutions.get(0);
    FlashPhase last = first.phases().get(first.phases().size() - 1);
    mixture
        .fluid()
        .fluid()
        .activityModel()
        .ifPresent(
            model ->
                warnings.addAll(
                    model.warningsAt(
                        first.temperature(),
                        first.pressure(),
                        last.composition(),
                        first.phases().get(0).composition())));
    if (first.phases().size() > 1 && first.phases().get(0).kind() == PhaseKind.VAPOR) {
      warnings.addAll(
          mixture
              .fluid()
              .doubts()
              .ofPhases(
                  first.temperature(),
                  first.pressure(),
                  last.composition(),
                  first.phases().get(0).composition()));
    }
    return warnings;
  }

  @Override
  public void write(Json json) {
    FluidFacts.write(mixture.fluid(), json);
    write(json, solutions.get(0));
    json.array("other_solutions");
    for (FlashResult other : solutions.subList(1, solutions.size())) {
      write(json.object(), other);
      json.end();
    }
    json.end();
  }

  private void write(Json json, FlashResult result) {
    CaseFluid fluid = mixture.fluid();
    json.put("temperature_K", result.temperature()).put("pressure_Pa", result.pressure());
    json.put("vapor_fraction", result.vaporFraction());
    if (hasHeatCapacities()) {
      json.put("enthalpy_J_mol", result.enthalpy()).put("entropy_J_mol_K", result.entropy());
    }
    json.put("start", result.start()).put("iterations", result.iterations()).array("phases");
    for (FlashPhase phase : result.phases()) {
      json.object().put("kind", phase.kind()).put("fraction", phase.fraction());
      json.put("composition", fluid.names(), fluid.lump(phase.composition()));
      if (fluid.molarMass(phase.composition()) > 0) {
        json.put("density_kg_m3", density(result, phase));
      }
      json.put("molar_volume_m3_mol", phase.molarVolume()).end();
    }
    json.end();
  }

  private boolean hasHeatCapacities() {
    double[] z = mixture.composition();
    for (int i = 0; i < z.length; i++) {
      if (z[i] > 0 && mixture.fluid().fluid().components().get(i).heatCapacity().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void describe(Report report) {
    FlashResult first = solutions.get(0);
    FluidFacts.summarize(mixture.fluid(), report);
    report.fact("Temperature", Dimension.TEMPERATURE, first.temperature());
    report.fact("Pressure", Dimension.PRESSURE, first.pressure());
    report.fact("Vapor fraction", Dimension.NUMBER, first.vaporFraction());
    if (hasHeatCapacities()) {
      report.fact("Enthalpy", Dimension.MOLAR_ENERGY, first.enthalpy());
      report.fact("Entropy", Dimension.MOLAR_ENTROPY, first.entropy());
    }
    report.fact("Start", Node.plain(first.start().name()));
    report.fact("Iterations", Integer.toString(first.iterations()));
    for (int k = 0; k < solutions.size(); k++) {
      FlashResult result = solutions.get(k);
      String suffix = solutions.size() == 1 ? "" : " at " + conditions(report.units(), result);
      if (k > 0) {
        report.fact("Solution " + (k + 1), conditions(report.units(), result));
      }
      phaseTable(report.table("Phases" + suffix), result);
      compositionTable(report.table("Mole fractions" + suffix), result);
    }
    FluidFacts.pairs(mixture.fluid(), report);
    csvTable(report.table("Phases").csvOnly());
  }

  private static String conditions(UnitSystem units, FlashResult result) {
    return units.write(Dimension.TEMPERATURE, result.temperature())
        + " and "
        + units.write(Dimension.PRESSURE, result.pressure());
  }

  /** Such as vapor, liquid 1 and liquid 2. */
  private static List<String> phaseNames(FlashResult result) {
    long liquids = result.phases().stream().filter(p -> p.kind() == PhaseKind.LIQUID).count();
    List<String> names = new ArrayList<>();
    int count = 0;
    for (FlashPhase phase : result.phases()) {
      boolean vapor = phase.kind() == PhaseKind.VAPOR;
      names.add(vapor ? "vapor" : liquids == 1 ? "liquid" : "liquid " + ++count);
    }
    return names;
  }

  private void phaseTable(Table table, FlashResult result) {
    boolean weighed = mixture.fluid().molarMass(mixture.composition()) > 0;
    table.column("phase").column("fraction", Dimension.NUMBER);
    table.column("model's molar volume", Dimension.MOLAR_VOLUME);
    if (weighed) {
      table.column("molar mass", Dimension.MOLAR_MASS).column("density", Dimension.DENSITY);
    }
    List<String> names = phaseNames(result);
    for (int k = 0; k < names.size(); k++) {
      FlashPhase phase = result.phases().get(k);
      table.add(names.get(k)).add(phase.fraction(), phase.molarVolume());
      if (weighed) {
        double molarMass = mixture.fluid().molarMass(phase.composition());
        table.add(molarMass, density(result, phase));
      }
    }
  }

  /** A liquid's is by correlation, and so not quite its molar mass over the model's volume. */
  private double density(FlashResult result, FlashPhase phase) {
    return phase.kind() == PhaseKind.VAPOR
        ? mixture.fluid().molarMass(phase.composition()) / phase.molarVolume()
        : BulkProperties.of(mixture.fluid().fluid())
            .liquid(result.temperature(), result.pressure(), phase.composition())
            .density();
  }

  private void compositionTable(Table table, FlashResult result) {
    CaseFluid fluid = mixture.fluid();
    table.column("component").column("feed", Dimension.NUMBER).columns("", phaseNames(result));
    List<double[]> columns = new ArrayList<>();
    columns.add(fluid.lump(mixture.composition()));
    for (FlashPhase phase : result.phases()) {
      columns.add(fluid.lump(phase.composition()));
    }
    for (int i = 0; i < fluid.names().size(); i++) {
      table.add(fluid.names().get(i));
      for (double[] column : columns) {
        table.add(column[i]);
      }
    }
  }

  private void csvTable(Table table) {
    CaseFluid fluid = mixture.fluid();
    table.column("solution").column("temperature", Dimension.TEMPERATURE);
    table.column("pressure", Dimension.PRESSURE).column("phase");
    table.column("fraction", Dimension.NUMBER).column("molar volume", Dimension.MOLAR_VOLUME);
    table.columns("x ", fluid.names());
    for (int k = 0; k < solutions.size(); k++) {
      FlashResult result = solutions.get(k);
      for (FlashPhase phase : result.phases()) {
        table.add(Integer.toString(k + 1)).add(result.temperature(), result.pressure());
        table.add(Node.plain(phase.kind().name())).add(phase.fraction(), phase.molarVolume());
        table.add(fluid.lump(phase.composition()));
      }
    }
  }
}
