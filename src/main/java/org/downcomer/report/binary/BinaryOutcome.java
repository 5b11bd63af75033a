package org.downcomer.report.binary;

import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.downcomer.critical.Spinodal;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinaryLine;
import org.downcomer.diagram.binary.BinarySection;
import org.downcomer.diagram.binary.EndPoint;
import org.downcomer.diagram.binary.KijScan;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.report.mixture.Spinodals;
import org.downcomer.units.Figures;
import org.downcomer.units.UnitSystem;

/**
 * The global diagram of a pair, which an activity model lacks, with whatever else its case asked
 * for.
 */
public record BinaryOutcome(
    CaseFluid fluid,
    Optional<BinaryDiagram> diagram,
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
    FluidFacts.write(fluid, json);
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
    List<String> problems = new ArrayList<>(diagram.map(BinaryDiagram::problems).orElse(List.of()));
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
    warnings.addAll(rangeWarnings());
    for (Cut cut : cuts) {
      if (cut.asked != cut.section.value()) {
        warnings.add(
            cut.title(UnitSystem.SI)
                + " stands in for the diagram asked for, which cuts the very end of a critical line");
      }
    }
    return warnings;
  }

  private List<String> rangeWarnings() {
    Optional<ActivityModel> model = fluid.fluid().activityModel();
    return model.isEmpty()
        ? List.of()
        : cuts.stream()
            .flatMap(cut -> cut.section.regions().stream())
            .flatMap(region -> region.points().stream())
            .flatMap(
                point ->
                    model
                        .get()
                        .warningsAt(
                            point.temperature(),
                            point.pressure(),
                            point.phases().get(0).composition(),
                            point.phases().get(1).composition())
                        .stream())
            .distinct()
            .toList();
  }

  /** Whether a region's tie lines are known to join a liquid and a vapor. */
  boolean isBoiling(BinaryLine region) {
    if (diagram.isEmpty()) {
      return !region.name().equals("two liquids");
    }
    double first = region.points().get(0).phases().get(0).fraction(0);
    return region.ending() == BinaryLine.Ending.PURE_COMPONENT || first == 0 || first == 1;
  }

  /** A kind of line of the global diagram. */
  List<BinaryLine> lines(Function<BinaryDiagram, List<BinaryLine>> kind) {
    return diagram.map(kind).orElse(List.of());
  }

  List<EndPoint> endPoints() {
    return diagram.map(BinaryDiagram::endPoints).orElse(List.of());
  }
}
