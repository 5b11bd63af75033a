package org.downcomer.diagram.azeotrope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.flash.internal.BubblePoint;
import org.downcomer.numerics.Vectors;

/**
 * Integrates dx/dxi = x - y, the liquid left in a boiling still (Doherty and Perkins 1978). The
 * unknowns are ln x, so that a curve can hug an edge.
 */
final class ResidueCurves {
  /** A curve ends this near the node that it runs into. */
  private static final double ARRIVAL = 0.003;

  /** The distance between the points that are kept. */
  private static final double SPACING = 0.012;

  /** Stands for a mole fraction of zero. */
  private static final double ABSENT = 1e-200;

  private static final double LONGEST_TIME = 1e4;
  private static final double TOLERANCE = 1e-5;
  private static final int MAX_EVALUATIONS = 6000;
  private static final int MOST_PIECES = 200;

  private final BubblePoint point;
  private final List<SingularPoint> singular;

  ResidueCurves(BubblePoint point, List<SingularPoint> singular) {
    this.point = point;
    this.singular = singular;
  }

  /** The whole curve, from its lowest boiling point to its highest. */
  List<double[]> through(double[] x) {
    List<double[]> curve = from(x, false);
    Collections.reverse(curve);
    List<double[]> rising = from(x, true);
    curve.addAll(rising.subList(1, rising.size()));
    return curve;
  }

  /** The curve from a composition toward higher boiling points, or toward lower ones. */
  List<double[]> from(double[] start, boolean rising) {
    Walk walk = new Walk(start, rising);
    DormandPrince54Integrator integrator =
        new DormandPrince54Integrator(1e-12, LONGEST_TIME, TOLERANCE, 0);
    integrator.addStepHandler(walk);
    integrator.addEventHandler(walk, LONGEST_TIME, 1e-3, 100);
    integrator.setMaxEvaluations(MAX_EVALUATIONS);
    double[] logs = Arrays.stream(start).map(x -> Math.log(Math.max(ABSENT, x))).toArray();
    try {
      if (walk.g(0, logs) > 0) {
        integrator.integrate(walk, 0, logs, LONGEST_TIME, logs);
      }
    } catch (MathIllegalStateException | MathIllegalArgumentException stiff) {
      // The part that was followed is still true.
      return walk.points;
    }
    double[] node = walk.nearestNode(fractions(logs));
    if (MathArrays.distance(node, fractions(logs)) < 2 * ARRIVAL) {
      walk.points.add(node);
    }
    return walk.points;
  }

  private static double[] fractions(double[] logs) {
    double largest = Arrays.stream(logs).max().orElseThrow();
    return Vectors.normalized(Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray());
  }

  private final class Walk implements FirstOrderDifferentialEquations, StepHandler, EventHandler {
    final List<double[]> points = new ArrayList<>();
    private final boolean rising;

    Walk(double[] start, boolean rising) {
      this.rising = rising;
      points.add(start);
    }

    @Override
    public int getDimension() {
      return point.x.length;
    }

    @Override
    public void computeDerivatives(double time, double[] logs, double[] slopes) {
      if (!point.solve(fractions(logs))) {
        throw BubblePoint.missing();
      }
      double largest = 1;
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] = (rising ? -1 : 1) * Math.expm1(point.lnK[i]);
        largest += Math.abs(slopes[i]);
      }
      // Only the path matters, and a trace with a huge K would otherwise set the pace.
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] /= Math.sqrt(largest);
      }
    }

    @Override
    public void init(double time, double[] logs, double end) {}

    @Override
    public void handleStep(StepInterpolator step, boolean last) {
      double from = step.getPreviousTime();
      double span = step.getCurrentTime() - from;
      for (int k = 1; k <= MOST_PIECES; k++) {
        step.setInterpolatedTime(from + span * k / MOST_PIECES);
        double[] x = fractions(step.getInterpolatedState());
        if (MathArrays.distance(x, points.get(points.size() - 1)) > SPACING) {
          points.add(x);
        }
      }
    }

    @Override
    public double g(double time, double[] logs) {
      return MathArrays.distance(nearestNode(fractions(logs)), fractions(logs)) - ARRIVAL;
    }

    /** Of the kind at which this walk can end; far away if the search found none. */
    double[] nearestNode(double[] x) {
      SingularPoint.Kind end =
          rising ? SingularPoint.Kind.STABLE_NODE : SingularPoint.Kind.UNSTABLE_NODE;
      return singular.stream()
          .filter(each -> each.kind() == end)
          .map(SingularPoint::composition)
          .min(Comparator.comparingDouble(node -> MathArrays.distance(node, x)))
          .orElse(new double[x.length]);
    }

    @Override
    public Action eventOccurred(double time, double[] logs, boolean increasing) {
      return Action.STOP;
    }

    @Override
    public void resetState(double time, double[] logs) {}
  }
}
