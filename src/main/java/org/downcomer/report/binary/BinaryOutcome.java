package org.downcomer.report.binary;

import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.critical.Spinodal;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinaryLine;
import org.downcomer.diagram.binary.BinarySection;
import org.downcomer.diagram.binary.KijScan;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.mixture.Spinodals;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;

/** The global diagram of a pair, with whatever else its case asked for. */
public record BinaryOutcome(
    CaseFluid fluid,
    BinaryDiagram diagram,
    List<BinaryLine> unstableLines,
    List<Cut> cuts,
    List<Isopleth> isopleths,
    List<KijScan.Range> scan)
    implements Outcome {
  /** A Pxy diagram at a temperature in K, or a Txy diagram at a pressure in Pa, as asked. */
  public record Cut(boolean isothermal, double asked, BinarySection section) {
    String title(UnitSystem units) {
      return isothermal
          ? "Pxy at " + units.write(TEMPERATURE, section.value())
          : "Txy at " + units.write(PRESSURE, section.value());
    }
  }

  /** The spinodal at one mole fraction of the first component. */
  public record Isopleth(double first, Spinodal spinodal) {
    String title() {
      return "spinodal at " + Figures.significant(first, 6);
    }
  }

  @Override
  public void write(Json json) {
    new BinaryJson(json, fluid.names()).write(this);
  }

  @Override
  public void describe(Report report) {
    new BinaryTables(this, report).describe();
  }

  @Override
  public void illustrate(Report report) {
    new BinaryCharts(this, report).draw();
  }

  @Override
  public Optional<String> failure(UnitSystem units) {
    List<String> problems = new ArrayList<>(diagram.problems());
    for (Cut cut : cuts) {
      cut.section.problems().forEach(problem -> problems.add(cut.title(units) + ": " + problem));
    }
    for (Isopleth isopleth : isopleths) {
      if (!isopleth.spinodal.isComplete()) {
        problems.add(isopleth.title() + ": " + Spinodals.INCOMPLETE);
      }
    }
    return problems.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", problems));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (BinaryLine line : unstableLines) {
      if (!line.isComplete()) {
        warnings.add("the unstable line " + line.name() + " ends " + line.ending().description());
      }
    }
    for (Cut cut : cuts) {
      if (cut.asked != cut.section.value()) {
        warnings.add(
            cut.title(UnitSystem.SI)
                + " stands in for the diagram asked for, which cuts the very end of a critical line");
      }
    }
    return warnings;
  }
}
