package org.downcomer.diagram.binary;

import static org.downcomer.diagram.binary.Coexistence.LN_P;
import static org.downcomer.diagram.binary.Coexistence.LN_T;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.downcomer.numerics.CurveTracer.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A line of {@link Coexistence} as it is traced: a vapor-pressure curve, a three-phase line, or a
 * region of a Txy or Pxy diagram. Its exact ends, where the equations are singular, are kept beside
 * the solved points. Once traced it no longer changes.
 */
final class CoexistenceLine {
  static final double TOLERANCE = 1e-7;

  /** The gap between two phases at which a line leaves a critical point or arrives at one. */
  static final double CRITICAL_GAP = 0.03;

  private static final int MAX_POINTS = 3000;

  /** Ends a line if a step reaches one of its known ends. */
  interface Arrival {
    /** Calls {@link #finish} and returns true if so. */
    boolean check(CoexistenceLine line, CurvePoint last, CurvePoint next);
  }

  final Coexistence curve;
  final List<CurvePoint> solved = new ArrayList<>();
  final double[] start;
  private final Pair pair;

  /** The component of a vapor-pressure curve. */
  private final int component;

  private double @Nullable [] end;
  private Ending ending = Ending.STALLED;

  CoexistenceLine(Pair pair, Coexistence curve, double[] start, int component) {
    this.pair = pair;
    this.curve = curve;
    this.start = start;
    this.component = component;
  }

  /** The vapor-pressure curve of a component, down from its critical point. */
  static CoexistenceLine vaporPressure(Pair pair, int component) {
    Coexistence curve = new Coexistence(pair.model().subset(new int[] {component}), 2);
    double dilution = pair.criticalDilution(component);
    double[] critical = {
      Math.log(pair.criticalState(component).temperature()),
      Math.log(pair.criticalState(component).pressure()),
      dilution,
      dilution
    };
    CoexistenceLine line = new CoexistenceLine(pair, curve, critical, component);
    line.follow(CriticalSplit.open(curve, critical, CRITICAL_GAP), (self, last, next) -> false);
    return line;
  }

  /** Traces from a first point, if there is one, until the line arrives or leaves the diagram. */
  void follow(@Nullable CurvePoint first, Arrival arrival) {
    if (first == null) {
      return;
    }
    solved.add(first);
    if (excess(first) > 0) {
      ending = limitBeyond(first);
      return;
    }
    CurveTracer tracer = new CurveTracer(curve, TOLERANCE);
    TangentPlaneScan scan = new TangentPlaneScan(pair.model());
    tracer.trace(
        first,
        MAX_POINTS,
        (last, next) -> {
          if (arrival.check(this, last, next)) {
            return Verdict.STOP;
          }
          boolean outside = excess(next) > 0;
          CurvePoint reached = outside ? tracer.locate(last, next, this::excess) : next;
          if (reached == null) {
            return Verdict.REJECT;
          }
          if (curve.components == 2 && !isStable(scan, reached.x())) {
            ending = Ending.STABILITY_CHANGE;
            return Verdict.REJECT;
          }
          solved.add(reached);
          ending = outside ? limitBeyond(reached) : Ending.STALLED;
          return outside ? Verdict.STOP : Verdict.CONTINUE;
        });
    double[] last = solved.get(solved.size() - 1).x();
    double gap = Math.min(curve.leastGap(last, 0), curve.leastGap(last, 1));
    if (ending == Ending.STALLED && solved.size() > 1 && gap < CRITICAL_GAP / 2) {
      ending = Ending.UNKNOWN_CRITICAL_POINT;
    }
  }

  void finish(double[] exactEnd, Ending reason) {
    end = exactEnd;
    ending = reason;
  }

  /** The unknowns of a {@link CriticalCurve} where two of three phases merged unforeseen. */
  Optional<double[]> unknownCriticalPoint() {
    if (ending != Ending.UNKNOWN_CRITICAL_POINT) {
      return Optional.empty();
    }
    double[] x = solved.get(solved.size() - 1).x();
    int apart =
        IntStream.range(0, 3)
            .boxed()
            .max(Comparator.comparingDouble(phase -> curve.leastGap(x, phase)))
            .orElseThrow();
    int a = curve.offset((apart + 1) % 3);
    int b = curve.offset((apart + 2) % 3);
    double level = CriticalCurve.level(Math.exp(x[LN_P]));
    return Optional.of(new double[] {(x[a] + x[b]) / 2, (x[a + 1] + x[b + 1]) / 2, x[LN_T], level});
  }

  /** Positive outside the limits of the diagram. */
  private double excess(CurvePoint point) {
    double cold = Math.log(pair.lowestTemperature) - point.x(LN_T);
    double thin = Math.log(Pair.LOWEST_PRESSURE) - point.x(LN_P);
    return Math.max(cold, Math.max(thin, point.x(LN_P) - Math.log(pair.highestPressure)));
  }

  private Ending limitBeyond(CurvePoint point) {
    if (Math.log(pair.lowestTemperature) - point.x(LN_T) == excess(point)) {
      return Ending.TEMPERATURE_LIMIT;
    }
    return point.x(LN_P) < 0 ? Ending.VACUUM : Ending.PRESSURE_LIMIT;
  }

  private boolean isStable(TangentPlaneScan scan, double[] x) {
    double[] plane = curve.state(x, 0).lnFugacity;
    return scan.phaseBelow(Math.exp(x[LN_T]), Math.exp(x[LN_P]), plane, x[curve.offset(0)]) == null;
  }

  /**
   * The states of this line at which ln T or ln P has a value. The line must start at a critical
   * point, and may end at one.
   *
   * @param equations a workspace like {@link #curve}, which other threads may be using
   */
  List<double[]> crossings(Coexistence equations, int unknown, double value) {
    CurveTracer tracer = new CurveTracer(equations, TOLERANCE);
    List<double[]> found = Arcs.crossings(tracer, solved, unknown, value);
    if (!solved.isEmpty()) {
      crossNearCritical(tracer, start, solved.get(0), unknown, value, found);
    }
    if (end != null) {
      crossNearCritical(tracer, end, solved.get(solved.size() - 1), unknown, value, found);
    }
    return found;
  }

  /** Beside a critical point two phases part as the square root of the distance in T or P. */
  private static void crossNearCritical(
      CurveTracer tracer,
      double[] critical,
      CurvePoint beside,
      int unknown,
      double value,
      List<double[]> found) {
    double share = (value - critical[unknown]) / (beside.x(unknown) - critical[unknown]);
    if (!(share > 0 && share < 1)) {
      return;
    }
    // A parabola in that root, which leaves the critical point and is tangent to the line.
    double root = Math.sqrt(share);
    double[] guess = new double[critical.length];
    double stretch = 2 * (beside.x(unknown) - critical[unknown]) / beside.tangent(unknown);
    for (int i = 0; i < guess.length; i++) {
      double chord = beside.x(i) - critical[i];
      double bend = stretch * beside.tangent(i) - chord;
      guess[i] = critical[i] + root * (chord + (root - 1) * bend);
    }
    // Closer in, round-off defeats Newton's method, and the parabola is the better answer.
    CurvePoint point = tracer.solve(guess, unknown);
    found.add(point == null ? guess : point.x());
  }

  /** The line for users, with its phases in the order of their packing at its middle. */
  BinaryLine named(String name) {
    List<double[]> states = new ArrayList<>();
    // Three phases are no singular point, so a region that starts there has solved its start.
    if (solved.isEmpty() || !isSame(start, solved.get(0))) {
      states.add(start);
    }
    solved.stream().map(CurvePoint::x).forEach(states::add);
    if (end != null) {
      states.add(end);
    }
    List<Integer> order = packingOrder(states.get(states.size() / 2));
    return new BinaryLine(name, states.stream().map(x -> point(x, order)).toList(), ending);
  }

  private static boolean isSame(double[] x, CurvePoint point) {
    return IntStream.range(0, x.length).allMatch(i -> Math.abs(x[i] - point.x(i)) < TOLERANCE);
  }

  BinaryPoint point(double[] x) {
    return point(x, packingOrder(x));
  }

  private List<Integer> packingOrder(double[] x) {
    return IntStream.range(0, curve.phases)
        .boxed()
        .sorted(Comparator.comparingDouble(phase -> x[curve.dilution(phase)]))
        .toList();
  }

  private BinaryPoint point(double[] x, List<Integer> order) {
    List<BinaryPhase> phases = new ArrayList<>();
    for (int phase : order) {
      double pure = Ratio.side(component) * Double.POSITIVE_INFINITY;
      double ratio = curve.components == 1 ? pure : x[curve.offset(phase)];
      phases.add(pair.phase(ratio, x[curve.dilution(phase)]));
    }
    return new BinaryPoint(Math.exp(x[LN_T]), Math.exp(x[LN_P]), phases);
  }
}
