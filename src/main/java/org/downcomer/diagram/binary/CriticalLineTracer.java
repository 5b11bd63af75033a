package org.downcomer.diagram.binary;

import static org.downcomer.diagram.binary.CriticalCurve.DILUTION;
import static org.downcomer.diagram.binary.CriticalCurve.LEVEL;
import static org.downcomer.diagram.binary.CriticalCurve.LN_T;
import static org.downcomer.diagram.binary.CriticalCurve.RATIO;
import static org.downcomer.diagram.binary.CriticalCurve.UNKNOWNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.downcomer.critical.internal.State;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.downcomer.numerics.CurveTracer.Verdict;

/**
 * Traces critical lines, testing each point for stability (Cismondi and Michelsen 2007, sections 3
 * to 6). A workspace for one thread.
 */
final class CriticalLineTracer {
  private static final int MAX_POINTS = 3000;

  /** A line can turn unstable at a trace of exp(-4000), as that of helium with a wax does. */
  private static final double FURTHEST_START = 1e5;

  /** Beyond this ratio, T and P are so nearly constant that their slopes are round-off. */
  private static final double DILUTE = 9;

  /** The share of a full step below which a step is not shortened to look for an end point. */
  private static final double FINEST = 0.01;

  final CriticalCurve curve;
  final CurveTracer tracer;
  private final Pair pair;
  private final EndPointSolver endPoints;

  /** Points where stability is known to change. A line may pass them only in its finest steps. */
  final List<double[]> landmarks = new ArrayList<>();

  CriticalLineTracer(Pair pair) {
    this.pair = pair;
    curve = new CriticalCurve(pair);
    tracer = new CurveTracer(curve, CriticalCurve.TOLERANCE);
    endPoints = new EndPointSolver(pair, curve);
  }

  /** The stable line from a component's own critical point. */
  CriticalTrace fromPure(int component) {
    CriticalTrace trace = new CriticalTrace();
    trace.points.add(purePoint(component));
    double[] guess = pureUnknowns(component);
    for (double ratio = Ratio.PURE; ratio < FURTHEST_START; ratio *= 2) {
      guess[RATIO] = Ratio.side(component) * ratio;
      CurvePoint start = tracer.solve(guess, RATIO);
      if (start != null && endPoints.phaseBelow(start.x()) == null) {
        followStable(trace, start.heading(RATIO, -guess[RATIO]));
        break;
      }
    }
    return trace;
  }

  /** The stable line down from an estimate of a critical point at the highest pressure. */
  CriticalTrace fromHighPressure(double[] estimate) {
    CriticalTrace trace = new CriticalTrace();
    CurvePoint start = tracer.solve(estimate, LEVEL);
    if (start == null) {
      trace.points.add(curve.point(estimate));
    } else if (endPoints.phaseBelow(start.x()) != null) {
      add(trace, start);
      trace.ending = Ending.STABILITY_CHANGE;
    } else {
      followStable(trace, start.heading(LEVEL, -1));
    }
    return trace;
  }

  /** Continues a line beyond its end point for as long as it is unstable. */
  CriticalTrace beyond(CriticalTrace stable, List<CriticalTrace> all) {
    CriticalTrace trace = new CriticalTrace();
    trace.solved.add(stable.last());
    trace.points.add(stable.points.get(stable.points.size() - 1));
    tracer.trace(
        stable.last(),
        MAX_POINTS,
        (last, next) -> {
          for (CriticalTrace other : all) {
            if (other != stable && other.end != null && passes(last, next, other.last().x())) {
              trace.end = other.end;
              trace.points.add(other.points.get(other.points.size() - 1));
              trace.ending = Ending.CRITICAL_END_POINT;
              return Verdict.STOP;
            }
          }
          if (trace.solved.size() > 1 && endPoints.phaseBelow(next.x()) == null) {
            trace.ending = Ending.STABILITY_CHANGE;
            return Verdict.STOP;
          }
          if (isUmbilic(next.x())) {
            add(trace, next);
            trace.ending = Ending.UMBILIC_POINT;
            return Verdict.STOP;
          }
          return accept(trace, last, next);
        });
    return trace;
  }

  /** Where both eigenvalues vanish, the zero one stops being the least, and the line ends. */
  private boolean isUmbilic(double[] x) {
    PhaseState state = new PhaseState(pair.model());
    state.evaluate(Math.exp(x[LN_T]), x, RATIO);
    return Arrays.stream(state.lnFugacitySlopes)
        .allMatch(slopes -> Math.hypot(slopes[RATIO], slopes[DILUTION]) < 0.01);
  }

  private void followStable(CriticalTrace trace, CurvePoint start) {
    add(trace, start);
    tracer.trace(
        start,
        MAX_POINTS,
        (last, next) -> {
          double[] below = endPoints.phaseBelow(next.x());
          if (below != null) {
            trace.ending = Ending.STABILITY_CHANGE;
            return endBetween(trace, last, next, below) ? Verdict.STOP : Verdict.REJECT;
          }
          trace.ending = Ending.STALLED;
          return mayHideEnd(last, next) ? Verdict.REJECT : accept(trace, last, next);
        });
  }

  /** Adds a point, or ends the line at the limit or the pure component that the step reached. */
  private Verdict accept(CriticalTrace trace, CurvePoint last, CurvePoint next) {
    double top = CriticalCurve.level(pair.highestPressure);
    double floor = Math.log(pair.lowestTemperature);
    boolean cold = next.x(LN_T) < floor;
    if (cold || Math.abs(next.x(LEVEL)) > top) {
      CurvePoint edge =
          cold
              ? tracer.between(last, next, LN_T, floor)
              : tracer.between(last, next, LEVEL, Math.copySign(top, next.x(LEVEL)));
      if (edge == null) {
        return Verdict.REJECT;
      }
      add(trace, edge);
      trace.ending = cold ? Ending.TEMPERATURE_LIMIT : Ending.PRESSURE_LIMIT;
      return Verdict.STOP;
    }
    addTurningPoints(trace, last, next);
    add(trace, next);
    int component = next.x(RATIO) < 0 ? 0 : 1;
    if (Math.abs(next.x(RATIO)) > Ratio.PURE
        && next.x(RATIO) * next.tangent(RATIO) > 0
        && Math.abs(next.x(LN_T) - pureUnknowns(component)[LN_T]) < 1e-4) {
      trace.points.add(purePoint(component));
      trace.ending = Ending.PURE_COMPONENT;
      return Verdict.STOP;
    }
    return Verdict.CONTINUE;
  }

  /** With its extremes of T and P among the points, no isotherm or isobar cuts one step twice. */
  private void addTurningPoints(CriticalTrace trace, CurvePoint last, CurvePoint next) {
    List<CurvePoint> turns = new ArrayList<>();
    for (int unknown : new int[] {LN_T, LEVEL}) {
      if (last.tangent(unknown) * next.tangent(unknown) < 0 && Math.abs(next.x(RATIO)) < DILUTE) {
        CurvePoint turn = tracer.locate(last, next, point -> point.tangent(unknown));
        if (turn != null) {
          turns.add(turn);
        }
      }
    }
    turns.sort(Comparator.comparingDouble(turn -> progress(last, next, turn.x())));
    turns.forEach(turn -> add(trace, turn));
  }

  /** Whether a step between two stable points may have passed an unstable stretch. */
  private boolean mayHideEnd(CurvePoint last, CurvePoint next) {
    int leading = last.leading();
    return (next.x(leading) - last.x(leading)) / last.tangent(leading) > FINEST
        && (mayHideCusps(last, next) || landmarks.stream().anyMatch(x -> passes(last, next, x)));
  }

  /**
   * Near a tricritical point the unstable stretch is shorter than any fixed step. The line slows
   * down in T and P there, which shows as a chord unlike the tangents at its ends.
   */
  private boolean mayHideCusps(CurvePoint last, CurvePoint next) {
    int leading = last.leading();
    double stride = next.x(leading) - last.x(leading);
    if (Math.abs(next.x(RATIO)) > DILUTE) {
      return false;
    }
    // A kelvin counts as much as the pressure that it adds along a vapor-pressure curve.
    double chordT = 6 * (next.x(LN_T) - last.x(LN_T));
    double chordP = next.x(LEVEL) - last.x(LEVEL);
    for (CurvePoint end : List.of(last, next)) {
      double length = stride / end.tangent(leading);
      double miss =
          Math.hypot(6 * length * end.tangent(LN_T) - chordT, length * end.tangent(LEVEL) - chordP);
      if (miss > 0.5 * Math.hypot(chordT, chordP) + CriticalCurve.TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  private boolean endBetween(
      CriticalTrace trace, CurvePoint stable, CurvePoint unstable, double[] below) {
    double[] x = endPoints.solve(unstable.x(), below);
    if (x == null || !passes(stable, unstable, x)) {
      return false;
    }
    int leading = stable.leading();
    CurvePoint end = tracer.solve(Arrays.copyOf(x, UNKNOWNS), leading);
    if (end == null) {
      return false;
    }
    end = end.heading(leading, stable.tangent(leading));
    BinaryPoint point = endPoints.point(x);
    addTurningPoints(trace, stable, end);
    trace.solved.add(end);
    trace.points.add(
        new BinaryPoint(point.temperature(), point.pressure(), point.phases().subList(0, 1)));
    trace.end = new CriticalTrace.End(x, point);
    landmarks.add(x);
    trace.ending = Ending.CRITICAL_END_POINT;
    return true;
  }

  private boolean passes(CurvePoint from, CurvePoint to, double[] x) {
    return Arcs.passes(curve, from, to, x);
  }

  private static double progress(CurvePoint from, CurvePoint to, double[] x) {
    int leading = from.leading();
    return (x[leading] - from.x(leading)) / (to.x(leading) - from.x(leading));
  }

  private void add(CriticalTrace trace, CurvePoint point) {
    trace.solved.add(point);
    trace.points.add(curve.point(point.x()));
  }

  private double[] pureUnknowns(int component) {
    State state = pair.criticalState(component);
    double[] x = new double[UNKNOWNS];
    x[RATIO] = Ratio.side(component) * Double.POSITIVE_INFINITY;
    x[DILUTION] = pair.criticalDilution(component);
    x[LN_T] = Math.log(state.temperature());
    x[LEVEL] = CriticalCurve.level(state.pressure());
    return x;
  }

  private BinaryPoint purePoint(int component) {
    return curve.point(pureUnknowns(component));
  }
}
