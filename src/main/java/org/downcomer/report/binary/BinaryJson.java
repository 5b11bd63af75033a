package org.downcomer.report.binary;

import java.util.List;
import java.util.Optional;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinaryLine;
import org.downcomer.diagram.binary.BinaryPhase;
import org.downcomer.diagram.binary.BinaryPoint;
import org.downcomer.diagram.binary.BinaryType;
import org.downcomer.diagram.binary.EndPoint;
import org.downcomer.diagram.binary.KijScan;
import org.downcomer.report.document.Json;
import org.downcomer.report.mixture.Spinodals;

/** Writes the keys of the binary command. Every line and every point has the same shape. */
record BinaryJson(Json json, List<String> names) {
  void write(BinaryOutcome outcome) {
    type(outcome.diagram().flatMap(BinaryDiagram::type));
    json.array("end_points");
    for (EndPoint end : outcome.endPoints()) {
      json.object().put("kind", end.kind().name()).put("line", end.line());
      state(end.temperature(), end.pressure(), List.of(end.criticalPhase(), end.otherPhase()));
      json.end();
    }
    json.end();
    lines("critical_lines", outcome.lines(BinaryDiagram::criticalLines));
    lines("three_phase_lines", outcome.lines(BinaryDiagram::threePhaseLines));
    lines("vapor_pressure_curves", outcome.lines(BinaryDiagram::vaporPressureCurves));
    lines("unstable_critical_lines", outcome.unstableLines());
    cuts("pxy", "temperature_K", outcome.cuts().stream().filter(c -> c.isothermal()).toList());
    cuts("txy", "pressure_Pa", outcome.cuts().stream().filter(c -> !c.isothermal()).toList());
    json.array("spinodals");
    for (BinaryOutcome.Isopleth isopleth : outcome.isopleths()) {
      double[] z = {isopleth.first(), 1 - isopleth.first()};
      Spinodals.write(json.object().put("composition", names, z), isopleth.spinodal()).end();
    }
    json.end().array("kij_scan");
    for (KijScan.Range range : outcome.scan()) {
      json.object().put("from", range.from()).put("to", range.to());
      type(range.type());
      json.end();
    }
    json.end();
  }

  private void type(Optional<BinaryType> type) {
    type.ifPresentOrElse(known -> json.put("type", known.name()), () -> json.putNull("type"));
  }

  private void cuts(String key, String heldKey, List<BinaryOutcome.Cut> cuts) {
    json.array(key);
    for (BinaryOutcome.Cut cut : cuts) {
      json.object().put(heldKey, cut.section().value());
      lines("regions", cut.section().regions());
      points("three_phase_points", cut.section().threePhasePoints());
      points("critical_points", cut.section().criticalPoints());
      points("azeotropes", cut.section().azeotropes());
      json.end();
    }
    json.end();
  }

  private void lines(String key, List<BinaryLine> lines) {
    json.array(key);
    for (BinaryLine line : lines) {
      json.object().put("name", line.name());
      json.put("complete", line.isComplete()).put("ending", line.ending());
      points("points", line.points());
      json.end();
    }
    json.end();
  }

  private void points(String key, List<BinaryPoint> points) {
    json.array(key);
    for (BinaryPoint point : points) {
      json.object();
      state(point.temperature(), point.pressure(), point.phases());
      json.end();
    }
    json.end();
  }

  private void state(double temperature, double pressure, List<BinaryPhase> phases) {
    json.put("temperature_K", temperature).put("pressure_Pa", pressure).array("phases");
    for (BinaryPhase phase : phases) {
      json.object().put("composition", names, phase.composition());
      json.put("molar_volume_m3_mol", phase.molarVolume()).end();
    }
    json.end();
  }
}
