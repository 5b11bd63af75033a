package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Curve;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;

/** Questions about the arcs between the neighboring points of a traced curve. */
final class Arcs {
  /** In step limits: how far from an arc's cubic a point on the arc may seem to lie. */
  private static final double ON_THE_ARC = 0.05;

  /** In step limits: how far beyond an end of an arc round-off may put a point. */
  private static final double OVERHANG = 1e-3;

  private Arcs() {}

  /** Whether a solution of the curve's equations lies on an arc. */
  static boolean passes(Curve curve, CurvePoint from, CurvePoint to, double[] x) {
    int leading = from.leading();
    double length = (to.x(leading) - from.x(leading)) / from.tangent(leading);
    double reach = (x[leading] - from.x(leading)) / from.tangent(leading);
    if (!(reach > -OVERHANG && reach < length + OVERHANG)) {
      return false;
    }
    double[] expected =
        reach > 0 && reach < length
            ? from.interpolate(to, leading, x[leading])
            : from.extrapolate(leading, x[leading]);
    for (int i = 0; i < expected.length; i++) {
      if (!(Math.abs(expected[i] - x[i]) < ON_THE_ARC * curve.stepLimit(expected, i))) {
        return false;
      }
    }
    return true;
  }

  /** The solutions at which an unknown has a value, one for each arc that spans it. */
  static List<double[]> crossings(
      CurveTracer tracer, List<CurvePoint> points, int unknown, double value) {
    List<double[]> found = new ArrayList<>();
    for (int k = 1; k < points.size(); k++) {
      CurvePoint from = points.get(k - 1);
      CurvePoint to = points.get(k);
      if (from.x(unknown) < value != to.x(unknown) < value) {
        CurvePoint point = tracer.locate(from, to, at -> at.x(unknown) - value);
        if (point == null) {
          throw new CalculationException(
              "a line of the global diagram could not be solved where this section cuts it");
        }
        double[] x = point.x();
        x[unknown] = value;
        found.add(x);
      }
    }
    return found;
  }
}
