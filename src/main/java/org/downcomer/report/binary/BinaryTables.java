package org.downcomer.report.binary;

import static org.downcomer.units.Dimension.MOLAR_VOLUME;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.critical.Spinodal;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinaryLine;
import org.downcomer.diagram.binary.BinaryPhase;
import org.downcomer.diagram.binary.BinaryPoint;
import org.downcomer.diagram.binary.BinaryType;
import org.downcomer.diagram.binary.EndPoint;
import org.downcomer.diagram.binary.KijScan;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Kij;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.Figures;

/** The summary and tables of the binary command. Its CSV has one row for each phase of a point. */
record BinaryTables(BinaryOutcome outcome, Report report) {
  /** A line with the word for its kind. */
  private record Labelled(String kind, BinaryLine line) {}

  void describe() {
    report.fact("Pair", String.join(" and ", outcome.fluid().names()));
    if (outcome.diagram().isPresent()) {
      String kij = Figures.significant(outcome.fluid().continuous().lumped().kij(0, 1), 6);
      Fluid pair = outcome.fluid().continuous().lumped();
      if (outcome.fluid().reasonOfChoice().isEmpty()
          && pair.kijOf(0, 1).filter(Kij::isConstant).isPresent()) {
        report.fact("Model", FluidFacts.model(outcome.fluid().fluid()) + ", kij " + kij);
      } else {
        FluidFacts.summarize(outcome.fluid(), report);
      }
      report.fact("Type", typeName(outcome.diagram().get().type()));
    } else {
      FluidFacts.summarize(outcome.fluid(), report);
    }
    String order = outcome.cuts().isEmpty() ? "" : " Phase 1 is the denser.";
    report.note("x is the mole fraction of " + outcome.fluid().names().get(0) + "." + order);
    Table ends = stateColumns(report.table("Critical end points").column("kind").column("line"));
    ends.column("x critical", NUMBER).column("x other", NUMBER);
    for (EndPoint end : outcome.endPoints()) {
      ends.add(end.kind().name()).add(end.line()).add(end.temperature(), end.pressure());
      ends.add(end.criticalPhase().fraction(0), end.otherPhase().fraction(0));
    }
    List<Labelled> lines = new ArrayList<>();
    label(lines, "critical", outcome.lines(BinaryDiagram::criticalLines));
    label(lines, "three-phase", outcome.lines(BinaryDiagram::threePhaseLines));
    label(lines, "vapor pressure", outcome.lines(BinaryDiagram::vaporPressureCurves));
    label(lines, "unstable critical", outcome.unstableLines());
    summarize(lines);
    for (BinaryOutcome.Cut cut : outcome.cuts()) {
      describe(cut);
      label(lines, cut.title(report.units()), cut.section().regions());
    }
    outcome.isopleths().forEach(this::describe);
    Table scan = report.table("Type by kij").column("from", NUMBER).column("to", NUMBER);
    scan.column("type");
    for (KijScan.Range range : outcome.scan()) {
      scan.add(range.from(), range.to()).add(typeName(range.type()));
    }
    FluidFacts.pairs(outcome.fluid(), report);
    listPhases(lines);
  }

  private static void label(List<Labelled> all, String kind, List<BinaryLine> lines) {
    lines.forEach(line -> all.add(new Labelled(kind, line)));
  }

  private static String typeName(Optional<BinaryType> type) {
    return type.map(BinaryType::name).orElse("none");
  }

  private static Table stateColumns(Table table) {
    return table.column("temperature", TEMPERATURE).column("pressure", PRESSURE);
  }

  private void summarize(List<Labelled> lines) {
    Table table = report.table("Lines").column("kind").column("name");
    table.column("first T", TEMPERATURE).column("last T", TEMPERATURE);
    table.column("highest P", PRESSURE).column("ends");
    for (Labelled entry : lines) {
      List<BinaryPoint> points = entry.line.points();
      table.add(entry.kind).add(entry.line.name());
      table.add(points.get(0).temperature(), points.get(points.size() - 1).temperature());
      table.add(points.stream().mapToDouble(BinaryPoint::pressure).max().orElseThrow());
      table.add(entry.line.ending().description());
    }
  }

  private void describe(BinaryOutcome.Cut cut) {
    String title = cut.title(report.units());
    if (cut.section().regions().isEmpty()) {
      report.note(title + ": every mixture is one phase.");
    }
    Table special = tieColumns(report.table(title + ": special points").column("kind"), 3);
    cut.section().threePhasePoints().forEach(point -> tie(special.add("three-phase"), point, 3));
    cut.section().criticalPoints().forEach(point -> tie(special.add("critical"), point, 3));
    cut.section().azeotropes().forEach(point -> tie(special.add("azeotrope"), point, 3));
    for (BinaryLine region : cut.section().regions()) {
      Table ties = report.table(title + ": " + region.name());
      if (outcome.diagram().isEmpty() && outcome.isBoiling(region)) {
        stateColumns(ties).columns("", List.of("x bubble", "y dew"));
      } else {
        tieColumns(ties, 2);
      }
      BinaryPoint shown = null;
      for (BinaryPoint point : region.points()) {
        if (shown == null || !looksTheSame(shown, point)) {
          tie(ties, point, 2);
          shown = point;
        }
      }
    }
  }

  /** Next to a pure component, the traced points differ by less than a table shows. */
  private static boolean looksTheSame(BinaryPoint a, BinaryPoint b) {
    double largest = Math.abs(a.temperature() / b.temperature() - 1);
    largest = Math.max(largest, Math.abs(a.pressure() / b.pressure() - 1));
    for (int k = 0; k < Math.min(a.phases().size(), b.phases().size()); k++) {
      double change = a.phases().get(k).fraction(0) - b.phases().get(k).fraction(0);
      largest = Math.max(largest, Math.abs(change));
    }
    return largest < 1e-6;
  }

  private static Table tieColumns(Table table, int phases) {
    return stateColumns(table).columns("x phase ", List.of("1", "2", "3").subList(0, phases));
  }

  private static void tie(Table table, BinaryPoint point, int phases) {
    table.add(point.temperature(), point.pressure());
    for (int k = 0; k < phases; k++) {
      table.add(k < point.phases().size() ? point.phases().get(k).fraction(0) : Double.NaN);
    }
  }

  private void describe(BinaryOutcome.Isopleth isopleth) {
    Table table = stateColumns(report.table("The " + isopleth.title() + ", above zero pressure"));
    table.column("molar volume", MOLAR_VOLUME);
    isopleth.spinodal().branches().stream()
        .flatMap(List::stream)
        .filter(point -> point.pressure() > 0)
        .forEach(point -> table.add(point.temperature(), point.pressure(), point.molarVolume()));
  }

  private void listPhases(List<Labelled> lines) {
    Table table = report.table("Points").csvOnly().column("kind").column("line");
    stateColumns(table.column("point", NUMBER).column("phase", NUMBER));
    table.columns("x_", outcome.fluid().names()).column("molar volume", MOLAR_VOLUME);
    for (Labelled entry : lines) {
      for (int k = 0; k < entry.line.points().size(); k++) {
        BinaryPoint point = entry.line.points().get(k);
        for (int index = 0; index < point.phases().size(); index++) {
          BinaryPhase phase = point.phases().get(index);
          table.add(entry.kind).add(entry.line.name()).add(k + 1, index + 1);
          table.add(point.temperature(), point.pressure());
          table.add(phase.composition()).add(phase.molarVolume());
        }
      }
    }
    for (BinaryOutcome.Isopleth isopleth : outcome.isopleths()) {
      List<List<Spinodal.Point>> branches = isopleth.spinodal().branches();
      for (int branch = 0; branch < branches.size(); branch++) {
        for (int k = 0; k < branches.get(branch).size(); k++) {
          Spinodal.Point point = branches.get(branch).get(k);
          table.add(isopleth.title()).add("branch " + (branch + 1)).add(k + 1, 1);
          table.add(point.temperature(), point.pressure());
          table.add(isopleth.first(), 1 - isopleth.first(), point.molarVolume());
        }
      }
    }
  }
}
