package org.downcomer.diagram.binary;

import static org.downcomer.diagram.binary.Coexistence.LN_P;
import static org.downcomer.diagram.binary.Coexistence.LN_T;
import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.jspecify.annotations.Nullable;

/**
 * Traces a Txy or Pxy diagram. Every two-phase region ends where the section cuts a line of the
 * global diagram, so those cuts are found first, and a region is traced from each that no earlier
 * region has reached. A workspace for one section.
 */
final class SectionTracer {
  /** Where the composition ratios of the two phases stand among the unknowns. */
  private static final int FIRST = 2;

  private static final int SECOND = 4;

  /** The share of a step over which the way out of a three-phase point is judged. */
  private static final double PROBE = 1e-4;

  /** The relative distance from a singular point at which a section can be traced. */
  private static final double BESIDE = 1e-4;

  /** An end of a region: its two phases, and at a three-phase point the phase left out. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Corner(Ending kind, double[] x, double[] third) {}

  private final GlobalTrace global;
  private final Pair pair;
  private final int held;
  private final double value;
  private final Coexistence curve;
  private final CurveTracer tracer;
  private final Deque<Corner> open = new ArrayDeque<>();

  /**
   * The section that holds {@link Coexistence#LN_T} at a temperature, or {@link Coexistence#LN_P}
   * at a pressure. Through a pure critical point or an end point, corners coincide and the
   * equations are singular, so a section that fails there is traced just beside it.
   */
  static BinarySection trace(GlobalTrace global, int held, double value) {
    BinarySection section = new SectionTracer(global, held, value).trace();
    if (section.problems().isEmpty()) {
      return section;
    }
    for (CriticalTrace line : global.criticalLines) {
      for (BinaryPoint end : List.of(line.points.get(0), line.points.get(line.points.size() - 1))) {
        double singular = held == LN_T ? end.temperature() : end.pressure();
        double offset = value / singular - 1;
        if (Math.abs(offset) < BESIDE) {
          double beside = singular * (offset > 1e-9 ? 1 + BESIDE : 1 - BESIDE);
          return new SectionTracer(global, held, beside).trace();
        }
      }
    }
    return section;
  }

  private SectionTracer(GlobalTrace global, int held, double value) {
    if (global.pair.fluid.hasDistribution()) {
      throw new IllegalArgumentException(
          "Txy and Pxy diagrams need two discrete components: a distribution changes its shape"
              + " between the phases, so trace the envelope of one composition instead");
    }
    this.global = global;
    this.held = held;
    this.value = value;
    pair = global.pair;
    curve = new Coexistence(pair.model(), 2, held, Math.log(value));
    tracer = new CurveTracer(curve, CoexistenceLine.TOLERANCE);
  }

  private BinarySection trace() {
    // Three-phase corners go first: only there is it known in advance which way is stable.
    List<BinaryPoint> threePhasePoints = cutThreePhaseLines();
    cutVaporPressureCurves();
    List<BinaryPoint> criticalPoints = cutCriticalLines();
    List<BinaryLine> regions = new ArrayList<>();
    List<BinaryPoint> azeotropes = new ArrayList<>();
    while (!open.isEmpty()) {
      Corner corner = open.removeFirst();
      CoexistenceLine region = new CoexistenceLine(pair, curve, corner.x, 0);
      region.follow(firstPoint(corner), this::arrives);
      insertAzeotropes(region, azeotropes);
      regions.add(region.named("region " + (regions.size() + 1)));
    }
    return new BinarySection(value, regions, threePhasePoints, criticalPoints, azeotropes);
  }

  private List<BinaryPoint> cutThreePhaseLines() {
    List<BinaryPoint> points = new ArrayList<>();
    for (CoexistenceLine line : global.threePhaseLines) {
      for (double[] x : line.crossings(new Coexistence(pair.model(), 3), held, Math.log(value))) {
        points.add(line.point(x));
        for (int phase = 0; phase < 3; phase++) {
          int a = line.curve.offset(phase);
          int b = line.curve.offset((phase + 1) % 3);
          int c = line.curve.offset((phase + 2) % 3);
          double[] two = {x[LN_T], x[LN_P], x[a], x[a + 1], x[b], x[b + 1]};
          open.add(new Corner(Ending.THREE_PHASE_POINT, two, new double[] {x[c], x[c + 1]}));
        }
      }
    }
    return points;
  }

  private void cutVaporPressureCurves() {
    global.vaporPressures.forEach(
        (component, line) -> {
          Coexistence alone = new Coexistence(pair.model().subset(new int[] {component}), 2);
          double pure = Ratio.side(component) * Double.POSITIVE_INFINITY;
          for (double[] x : line.crossings(alone, held, Math.log(value))) {
            double[] two = {x[LN_T], x[LN_P], pure, x[2], pure, x[3]};
            open.add(new Corner(Ending.PURE_COMPONENT, two, new double[0]));
          }
        });
  }

  private List<BinaryPoint> cutCriticalLines() {
    CriticalLineTracer lines = new CriticalLineTracer(pair);
    int unknown = held == LN_T ? CriticalCurve.LN_T : CriticalCurve.LEVEL;
    double level = held == LN_T ? Math.log(value) : CriticalCurve.level(value);
    List<BinaryPoint> points = new ArrayList<>();
    for (CriticalTrace line : global.criticalLines) {
      for (double[] x : Arcs.crossings(lines.tracer, line.solved, unknown, level)) {
        BinaryPoint point = lines.curve.point(x);
        double ratio = x[CriticalCurve.RATIO];
        double dilution = x[CriticalCurve.DILUTION];
        double lnP = Math.log(held == LN_P ? value : point.pressure());
        double[] two = {x[CriticalCurve.LN_T], lnP, ratio, dilution, ratio, dilution};
        points.add(point);
        open.add(new Corner(Ending.CRITICAL_POINT, two, new double[0]));
      }
    }
    return points;
  }

  private @Nullable CurvePoint firstPoint(Corner corner) {
    return switch (corner.kind) {
      case THREE_PHASE_POINT -> leaveThreePhases(corner);
      case PURE_COMPONENT -> leavePure(corner.x);
      default -> CriticalSplit.open(curve, corner.x, CoexistenceLine.CRITICAL_GAP);
    };
  }

  /** Heads the way in which the third phase rises above the tangent plane. */
  private @Nullable CurvePoint leaveThreePhases(Corner corner) {
    // A nearly pure pair is fixed by its trace, and any other by T or P.
    int fixed = Math.abs(corner.x[FIRST]) > Math.abs(corner.x[SECOND]) ? SECOND : FIRST;
    CurvePoint point = tracer.solve(corner.x, fixed);
    if (point == null) {
      point = tracer.solve(corner.x, 1 - held);
    }
    if (point == null) {
      return null;
    }
    int leading = point.leading();
    double probe = PROBE * point.tangent(leading);
    double rise =
        distance(point.extrapolate(leading, point.x(leading) + probe), corner.third)
            - distance(point.extrapolate(leading, point.x(leading) - probe), corner.third);
    return point.heading(leading, rise * probe);
  }

  /** The tangent-plane distance of a phase at its own volume, which is stationary in that. */
  private double distance(double[] x, double[] third) {
    double temperature = Math.exp(x[LN_T]);
    PhaseState state = new PhaseState(pair.model());
    state.evaluate(temperature, third, 0);
    double[] plane = curve.state(x, 0).lnFugacity;
    double excess = Math.exp(x[LN_P]) - state.pressure(temperature);
    return state.fractions[0] * (state.lnFugacity[0] - plane[0])
        + state.fractions[1] * (state.lnFugacity[1] - plane[1])
        + excess * state.volume / (GAS_CONSTANT * temperature);
  }

  /** Adds a trace to a saturated component, shared between the phases as at infinite dilution. */
  private @Nullable CurvePoint leavePure(double[] saturated) {
    double side = Math.signum(saturated[FIRST]);
    int trace = side > 0 ? 0 : 1;
    double[] x = saturated.clone();
    x[FIRST] = side * 4 * Ratio.PURE;
    x[SECOND] = x[FIRST];
    double lnK = curve.state(x, 0).lnFugacity[trace];
    lnK -= curve.state(x, 1).lnFugacity[trace];
    x[FIRST] = side * (Ratio.PURE + Math.max(0, lnK));
    x[SECOND] = x[FIRST] - side * lnK;
    CurvePoint point = tracer.solve(x, FIRST);
    return point == null ? null : point.heading(FIRST, -side);
  }

  private boolean arrives(CoexistenceLine region, CurvePoint last, CurvePoint next) {
    for (Corner corner : open) {
      double[] x = corner.x;
      double[] swapped = {x[0], x[1], x[SECOND], x[SECOND + 1], x[FIRST], x[FIRST + 1]};
      for (double[] end : List.of(x, swapped)) {
        if (reaches(corner.kind, last, next, end)) {
          if (corner.kind != Ending.THREE_PHASE_POINT) {
            region.solved.add(next);
          }
          region.finish(end, corner.kind);
          open.remove(corner);
          return true;
        }
      }
    }
    return false;
  }

  private boolean reaches(Ending kind, CurvePoint last, CurvePoint next, double[] end) {
    double[] x = next.x();
    if (kind == Ending.THREE_PHASE_POINT) {
      return Arcs.passes(curve, last, next, end);
    }
    if (kind == Ending.PURE_COMPONENT) {
      double side = Math.signum(end[FIRST]);
      return Math.min(side * x[FIRST], side * x[SECOND]) > Ratio.PURE
          && side * next.tangent(FIRST) > 0
          && (x[FIRST + 1] - x[SECOND + 1]) * (end[FIRST + 1] - end[SECOND + 1]) > 0;
    }
    double gap = curve.leastGap(x, 0);
    return gap < CoexistenceLine.CRITICAL_GAP
        && gap < curve.leastGap(last.x(), 0)
        && curve.gap(x, FIRST, end, FIRST) < gap
        && Math.abs(x[1 - held] - end[1 - held]) < gap;
  }

  private void insertAzeotropes(CoexistenceLine region, List<BinaryPoint> azeotropes) {
    for (int k = region.solved.size() - 1; k > 0; k--) {
      CurvePoint from = region.solved.get(k - 1);
      CurvePoint to = region.solved.get(k);
      if (lnVolatility(from) * lnVolatility(to) < 0) {
        CurvePoint azeotrope = tracer.locate(from, to, SectionTracer::lnVolatility);
        if (azeotrope != null) {
          region.solved.add(k, azeotrope);
          azeotropes.add(region.point(azeotrope.x()));
        }
      }
    }
  }

  private static double lnVolatility(CurvePoint point) {
    return point.x(FIRST) - point.x(SECOND);
  }
}
