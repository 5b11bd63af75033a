package org.downcomer.diagram.binary;

import static org.downcomer.diagram.binary.CriticalCurve.DILUTION;
import static org.downcomer.diagram.binary.CriticalCurve.RATIO;
import static org.downcomer.diagram.binary.EndPointSolver.OTHER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.diagram.binary.CriticalTrace.End;
import org.downcomer.diagram.binary.EndPoint.Kind;
import org.downcomer.numerics.CurvePoint;

/** Traces the three-phase line of each critical end point (Cismondi and Michelsen 2007, 7). */
final class ThreePhaseLines {
  final List<CoexistenceLine> lines = new ArrayList<>();

  /** The kind of each end point that a line leaves or reaches. */
  final Map<End, Kind> kinds = new HashMap<>();

  private final Coexistence curve;
  private final List<End> ends;

  ThreePhaseLines(Pair pair, List<End> ends) {
    this.ends = ends;
    curve = new Coexistence(pair.model(), 3);
    for (End end : ends) {
      if (!kinds.containsKey(end)) {
        double[] start = unknowns(end, 2);
        CoexistenceLine line = new CoexistenceLine(pair, curve, start, 0);
        CurvePoint first = CriticalSplit.open(curve, start, criticalGap(end));
        if (first != null) {
          kinds.put(end, first.tangent(Coexistence.LN_T) < 0 ? Kind.UCEP : Kind.LCEP);
        }
        line.follow(first, this::arrives);
        lines.add(line);
      }
    }
  }

  private boolean arrives(CoexistenceLine line, CurvePoint last, CurvePoint next) {
    double[] x = next.x();
    for (End end : ends) {
      for (int third = 0; third < 3 && !kinds.containsKey(end); third++) {
        double[] exact = unknowns(end, third);
        double distance = Math.abs(x[Coexistence.LN_T] - exact[Coexistence.LN_T]);
        for (int phase = 0; phase < 3; phase++) {
          int offset = curve.offset(phase);
          distance = Math.max(distance, curve.gap(x, offset, exact, offset));
        }
        if (distance < criticalGap(end)) {
          kinds.put(end, next.tangent(Coexistence.LN_T) > 0 ? Kind.UCEP : Kind.LCEP);
          line.solved.add(next);
          line.finish(exact, Ending.CRITICAL_END_POINT);
          return true;
        }
      }
    }
    return false;
  }

  /** Near a tricritical point the third phase is itself close, and the split must be closer. */
  private double criticalGap(End end) {
    return Math.min(CoexistenceLine.CRITICAL_GAP, 0.2 * curve.gap(end.x(), RATIO, end.x(), OTHER));
  }

  /** An end point as three phases, of which the given one is not critical. */
  private double[] unknowns(End end, int third) {
    double[] x = new double[curve.unknowns()];
    x[Coexistence.LN_T] = end.x()[CriticalCurve.LN_T];
    x[Coexistence.LN_P] = Math.log(end.point().pressure());
    for (int phase = 0; phase < 3; phase++) {
      x[curve.offset(phase)] = end.x()[phase == third ? OTHER : RATIO];
      x[curve.dilution(phase)] = end.x()[phase == third ? OTHER + 1 : DILUTION];
    }
    return x;
  }
}
