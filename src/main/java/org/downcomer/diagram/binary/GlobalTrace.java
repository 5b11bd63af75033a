package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.diagram.binary.CriticalTrace.End;
import org.downcomer.diagram.binary.EndPoint.Kind;

/**
 * Finds the lines of a global diagram and names them (Cismondi and Michelsen 2007, Fig. 2). Once
 * constructed it no longer changes.
 */
final class GlobalTrace {
  final Pair pair;

  /** The line from C2, then the line from C1 unless that is the same, then any line B. */
  final List<CriticalTrace> criticalLines = new ArrayList<>();

  final List<CoexistenceLine> threePhaseLines;

  /** By component; none for a distribution, which has an envelope in place of one curve. */
  final Map<Integer, CoexistenceLine> vaporPressures = new TreeMap<>();

  private final int fromPure;
  private final Map<End, Kind> kinds;

  /**
   * Where types III and IV meet, line C dips into instability for less than a step. The three-phase
   * line then ends at a point that no critical line foresaw, and a second pass looks there.
   */
  static GlobalTrace of(Pair pair) {
    GlobalTrace first = new GlobalTrace(pair, List.of());
    List<double[]> missed =
        first.threePhaseLines.stream()
            .flatMap(line -> line.unknownCriticalPoint().stream())
            .toList();
    return missed.isEmpty() ? first : new GlobalTrace(pair, missed);
  }

  private GlobalTrace(Pair pair, List<double[]> landmarks) {
    this.pair = pair;
    CriticalLineTracer tracer = new CriticalLineTracer(pair);
    tracer.landmarks.addAll(landmarks);
    criticalLines.add(tracer.fromPure(pair.heavy));
    if (criticalLines.get(0).ending != Ending.PURE_COMPONENT) {
      criticalLines.add(tracer.fromPure(pair.light));
    }
    fromPure = criticalLines.size();
    double[] estimate = HighPressureSearch.estimate(pair);
    if (estimate != null && criticalLines.stream().noneMatch(GlobalTrace::leavesAtTheTop)) {
      criticalLines.add(tracer.fromHighPressure(estimate));
    }
    List<End> ends = new ArrayList<>();
    for (CriticalTrace line : criticalLines) {
      if (line.end != null && !pair.fluid.hasDistribution()) {
        ends.add(line.end);
      }
    }
    ThreePhaseLines traced = new ThreePhaseLines(pair, ends);
    threePhaseLines = traced.lines;
    kinds = traced.kinds;
    for (int component = 0; component < 2; component++) {
      if (pair.fluid.distribution(component).isEmpty()) {
        vaporPressures.put(component, CoexistenceLine.vaporPressure(pair, component));
      }
    }
  }

  private static boolean leavesAtTheTop(CriticalTrace line) {
    return line.ending == Ending.PRESSURE_LIMIT;
  }

  /** The paper's letter. The roles of C1 and C2 can swap, as for water with a heavy alkane. */
  String name(int index) {
    CriticalTrace line = criticalLines.get(index);
    if (index >= fromPure) {
      return "B";
    }
    return switch (line.ending) {
      case PURE_COMPONENT -> "A";
      case PRESSURE_LIMIT -> "C";
      case CRITICAL_END_POINT -> kind(index) == Kind.LCEP ? "E" : "D";
      default -> index == 0 ? "from C2" : "from C1";
    };
  }

  /** Where no three-phase line tells, the line from C2 ends at the lower of two end points. */
  Kind kind(int index) {
    boolean lower = index == 0 && fromPure == 2 && !leavesAtTheTop(criticalLines.get(1));
    return kinds.getOrDefault(criticalLines.get(index).end, lower ? Kind.LCEP : Kind.UCEP);
  }

  /** Empty if the lines fit none of the five patterns. */
  Optional<BinaryType> type() {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < criticalLines.size(); index++) {
      CriticalTrace line = criticalLines.get(index);
      boolean descends = line.end != null || line.ending == Ending.TEMPERATURE_LIMIT;
      names.add(index < fromPure || descends ? name(index) : "?");
    }
    names.sort(null);
    return Optional.ofNullable(
        switch (String.join("", names)) {
          case "A" -> BinaryType.I;
          case "AB" -> BinaryType.II;
          case "CD" -> BinaryType.III;
          case "BDE" -> BinaryType.IV;
          case "DE" -> BinaryType.V;
          default -> null;
        });
  }
}
