package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.downcomer.numerics.CurveTracer.Step;
import org.downcomer.numerics.CurveTracer.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Traces a line of constant phase fraction (Michelsen 1980), stepping over each critical point.
 * Beyond one the phases have changed roles: a dew line has become the bubble line. It does not test
 * stability. A workspace for one thread.
 */
public final class LineTracer {
  /** In Pa. A line that rises beyond it counts as open. */
  public static final double HIGHEST_PRESSURE = 2e8;

  private static final int MAX_POINTS = 1000;

  /** The separation of the phases from which a critical point is jumped. */
  private static final double JUMP = 0.05;

  /**
   * Along a line of nearly critical states round-off keeps Newton's corrections above the usual
   * tolerance.
   */
  private static final double[] COARSE_TOLERANCES = {1e-5, 1e-4, 1e-3};

  /** Why a line ended. */
  public enum End {
    LOW_PRESSURE,
    HIGH_PRESSURE,
    LOW_TEMPERATURE,
    /** It came back to its start. */
    LOOP,
    /** No step succeeded, or there were too many. */
    STALLED
  }

  /** A traced line. */
  public record Line(List<Arc> arcs, End end) {}

  public final SplitCurve curve;
  final CurveTracer tracer;
  final WilsonStart start;

  /** A tracer whose phase y has the given fraction. */
  public LineTracer(Feed feed, double fraction) {
    curve = new SplitCurve(feed, fraction);
    tracer = new CurveTracer(curve, SplitCurve.TOLERANCE);
    start = new WilsonStart(curve, tracer);
  }

  /** In Pa: 1 bar, or less for a feed whose critical pressure is not far above that. */
  public static double lowPressure(Feed feed) {
    return Math.min(1e5, 0.1 * feed.meanCriticalPressure());
  }

  /** The line that rises from a low pressure in Pa with y as the vapor; null if none is found. */
  public @Nullable Line fromPressure(double pressure) {
    CurvePoint first = start.solve(curve.lnP, Math.log(pressure));
    return first == null ? null : follow(first, pressure);
  }

  /** The line that rises from a split at low pressure; null if that is not on this curve. */
  public @Nullable Line fromSplit(Equilibrium split) {
    CurvePoint first = solveNear(split, curve.lnP);
    return first == null ? null : follow(first, split.pressure());
  }

  /**
   * The line that crosses the critical point of a dew line's arc and leaves it with y as the vapor,
   * until it falls below a pressure in Pa; null if it cannot be started.
   */
  @Nullable Line fromCritical(Arc dewArc, double lowestPressure) {
    double[] dew = dewArc.from.x(curve.gap) < 0 ? dewArc.start() : dewArc.end();
    double[] critical = dewArc.criticalPoint();
    int order = curve.orderParameter(dew);
    double[] guess = dew.clone();
    // Michelsen's eqs. 68 and 69: the way from the critical point is linear in the fraction.
    for (int unknown : new int[] {curve.lnT, curve.lnP}) {
      guess[unknown] += 2 * (1 - curve.beta) * (critical[unknown] - dew[unknown]);
    }
    double dewDrift = dew[curve.free] + dew[curve.gap] - critical[curve.free];
    guess[curve.free] += (1 - curve.beta) * (dew[curve.gap] - 2 * dewDrift);
    CurvePoint first = tracer.solve(guess, order);
    if (first == null) {
      return null;
    }
    first = Arc.sharpened(curve, tracer, first).heading(order, -dew[order]);
    return follow(first, lowestPressure);
  }

  /**
   * The lines that leave the dew line's critical points, until they fall below a pressure in Pa.
   * With much hydrogen a line never reaches low pressure, but it still leaves the critical point.
   */
  List<Line> fromCriticalPoints(double lowestPressure) {
    List<Line> lines = new ArrayList<>();
    boolean traceable = curve.beta < 1 && lowestPressure > 0;
    Line dew = traceable ? new LineTracer(curve.feed, 1).fromPressure(lowestPressure) : null;
    for (Arc arc : dew == null ? List.<Arc>of() : dew.arcs()) {
      Line outward = arc.isCritical() ? fromCritical(arc, lowestPressure) : null;
      if (outward != null) {
        lines.add(outward);
      }
    }
    return lines;
  }

  /** The point next to the first and last phase of a split, with ln T or ln P held. */
  @Nullable CurvePoint solveNear(Equilibrium split, int fixed) {
    Equilibrium.Part y = split.parts().get(0);
    Equilibrium.Part x = split.parts().get(split.parts().size() - 1);
    double[] guess = new double[curve.unknowns()];
    for (int i = 0; i < curve.feed.size; i++) {
      guess[i] = Math.log(y.composition()[i] / x.composition()[i]);
    }
    guess[curve.lnT] = Math.log(split.temperature());
    guess[curve.lnP] = Math.log(split.pressure());
    guess[curve.free] = Math.log(x.lightness() - 1);
    guess[curve.gap] = Math.log(y.lightness() - 1) - guess[curve.free];
    CurvePoint point = tracer.solve(guess, fixed);
    return point != null && point.x(curve.gap) > 0.5 * guess[curve.gap] ? point : null;
  }

  /** The line from a point, the way that it heads, until it falls below a pressure in Pa. */
  Line follow(CurvePoint first, double lowestPressure) {
    Line line = follow(tracer, first, lowestPressure);
    for (int k = 0;
        k < COARSE_TOLERANCES.length && line.end() == End.STALLED && endsNearlyCritical(line);
        k++) {
      Line coarse = follow(new CurveTracer(curve, COARSE_TOLERANCES[k]), first, lowestPressure);
      line = coarse.end() == End.STALLED ? line : coarse;
    }

    return line;
  }

  private boolean endsNearlyCritical(Line line) {
    double[] last = line.arcs().isEmpty() ? null : line.arcs().get(line.arcs().size() - 1).end();
    return last != null && curve.separation(last, curve.orderParameter(last)) < JUMP;
  }

  private Line follow(CurveTracer stepper, CurvePoint first, double lowestPressure) {
    Walk walk = new Walk(stepper, first, Math.log(lowestPressure));
    stepper.trace(first, MAX_POINTS, walk);
    return new Line(walk.arcs, walk.end);
  }

  private final class Walk implements CurveTracer.Guide {
    final List<Arc> arcs = new ArrayList<>();
    End end = End.STALLED;
    private final CurveTracer tracer;
    private final CurvePoint first;
    private final double lowestLnP;
    private final double lowestLnT;

    Walk(CurveTracer tracer, CurvePoint first, double lowestLnP) {
      this.tracer = tracer;
      this.first = first;
      this.lowestLnP = lowestLnP;
      double coldest = Math.log(0.2 * curve.feed.leastCriticalTemperature());
      lowestLnT = Math.min(coldest, first.x(curve.lnT) - 0.1);
    }

    @Override
    public void steer(CurvePoint from, Step step) {
      double[] here = from.x();
      int order = curve.orderParameter(here);
      double separation = curve.separation(here, order);
      double length = (step.value - here[step.unknown]) / from.tangent(step.unknown);
      double remaining = 1 + length * from.tangent(order) / here[order];
      boolean near = separation < 1.5 * JUMP;
      double pace = -from.tangent(order) / here[order];
      if (near && remaining < 0.5) {
        remaining = step.failures % 2 == 0 ? -1 : 0.5;
      } else if (!near && separation < 1 && remaining < Math.max(0.3, JUMP / separation)) {
        remaining = Math.max(0.2, JUMP / separation);
      } else if (separation > 0.25 || Math.abs(pace) < 0.3) {
        return;
      }
      // With T or P specified instead, the trivial solution would lie close by.
      step.unknown = order;
      step.value = remaining * here[order];
    }

    @Override
    public Verdict visit(CurvePoint last, CurvePoint rough) {
      CurvePoint next = Arc.after(last, curve, tracer, rough);
      Arc arc = new Arc(curve, tracer, arcs.isEmpty() ? last : arcs.get(arcs.size() - 1).to, next);
      double[] point = next.x();
      double separation = curve.separation(point, curve.orderParameter(point));
      if (separation < 1e-4 || (arc.isCritical() && separation > 2 * JUMP)) {
        return Verdict.REJECT;
      }
      if (next.x(curve.lnP) < lowestLnP) {
        return finish(arc, curve.lnP, lowestLnP, End.LOW_PRESSURE);
      }
      if (next.x(curve.lnP) > Math.log(HIGHEST_PRESSURE)) {
        return finish(arc, curve.lnP, Math.log(HIGHEST_PRESSURE), End.HIGH_PRESSURE);
      }
      if (next.x(curve.lnT) < lowestLnT) {
        return finish(arc, curve.lnT, lowestLnT, End.LOW_TEMPERATURE);
      }
      arcs.addAll(arc.isCritical() ? arc.narrowed() : List.of(arc));
      if (arcs.size() > 3 && passesStart(arc)) {
        end = End.LOOP;
        return Verdict.STOP;
      }
      return Verdict.CONTINUE;
    }

    private boolean passesStart(Arc arc) {
      double[] origin = first.x();
      double share = arc.share(origin);
      if (!(share >= 0 && share <= 1)
          || Math.abs(arc.to.x(curve.lnT) - origin[curve.lnT]) > 0.1
          || Math.abs(arc.to.x(curve.lnP) - origin[curve.lnP]) > 1) {
        return false;
      }
      double[] point = arc.at(share);
      for (int i = 0; i < point.length; i++) {
        if (Math.abs(point[i] - origin[i]) > 1e-5) {
          return false;
        }
      }
      return true;
    }

    private Verdict finish(Arc arc, int unknown, double bound, End reason) {
      CurvePoint landing = tracer.between(arc.from, arc.to, unknown, bound);
      if (landing != null && arc.from.x(unknown) != bound) {
        arcs.add(new Arc(curve, tracer, arc.from, landing));
      }
      end = reason;
      return Verdict.STOP;
    }
  }
}
