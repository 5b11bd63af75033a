package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.numerics.CurvePoint;
import org.jspecify.annotations.Nullable;

/** A critical line as it is traced. Once its tracer returns it, it no longer changes. */
final class CriticalTrace {
  /** The solved points, with tangents. */
  final List<CurvePoint> solved = new ArrayList<>();

  /** The same for users, with exact pure components and end points at the ends. */
  final List<BinaryPoint> points = new ArrayList<>();

  Ending ending = Ending.STALLED;

  /** The critical end point at which the line stops, if it does. */
  @Nullable End end;

  /** A critical end point, with its unknowns as in {@link EndPointSolver}. */
  @SuppressWarnings("ArrayRecordComponent")
  record End(double[] x, BinaryPoint point) {}

  CurvePoint last() {
    return solved.get(solved.size() - 1);
  }

  BinaryLine named(String name) {
    return new BinaryLine(name, points, ending);
  }
}
