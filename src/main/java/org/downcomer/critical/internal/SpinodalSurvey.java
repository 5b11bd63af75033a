package org.downcomer.critical.internal;

import static org.downcomer.critical.internal.SpinodalWalk.DILUTION;
import static org.downcomer.critical.internal.SpinodalWalk.LN_T;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer.End;

/**
 * Finds every branch of one composition's spinodal in a region of temperature and volume, and every
 * critical point on them. A grid of the sign of local stability supplies the starting points.
 */
public final class SpinodalSurvey {
  /** The region's edges in dilution: b / v runs from 0.0025 to 0.999. */
  private static final double DENSEST = -7;

  private static final double THINNEST = 6;

  /** The region's upper edge, over the highest critical temperature of a component. */
  private static final double HOTTEST = 2.5;

  private static final int CELLS = 40;
  private static final int BISECTIONS = 12;
  private static final double[] STEP_LIMITS = {0.05, 0.12};

  /** In step limits. An arc lies closer than this to its chord. */
  private static final double ON_A_BRANCH = 0.12;

  private static final double SAME_ROOT = 1e-6;

  private final Mixture mixture;
  private final SpinodalWalk walk;
  private final double[] low;
  private final double[] high;
  private final List<List<CurvePoint>> branches = new ArrayList<>();
  private final List<CurvePoint> looseEnds = new ArrayList<>();

  /** Surveys the composition that the mixture is set to. */
  public SpinodalSurvey(Mixture mixture) {
    this.mixture = mixture;
    walk = new SpinodalWalk(mixture, STEP_LIMITS);
    low = new double[] {Math.log(Mixture.coldest(mixture.meanCriticalTemperature())), DENSEST};
    high = new double[] {Math.log(HOTTEST * mixture.highestCriticalTemperature()), THINNEST};
    boolean[][] stable = new boolean[CELLS + 1][CELLS + 1];
    for (int row = CELLS; row >= 0; row--) {
      for (int column = CELLS; column >= 0; column--) {
        stable[row][column] = isStable(node(row, column));
        if (row < CELLS && stable[row][column] != stable[row + 1][column]) {
          seed(node(row, column), node(row + 1, column), LN_T);
        }
        if (column < CELLS && stable[row][column] != stable[row][column + 1]) {
          seed(node(row, column), node(row, column + 1), DILUTION);
        }
      }
    }
  }

  /** Each branch as a run of states. Parts may lie at negative pressure. */
  public List<List<State>> branches() {
    return branches.stream()
        .map(branch -> branch.stream().map(point -> State.of(mixture, point)).toList())
        .toList();
  }

  /** The critical points at positive pressure, from the largest volume to the smallest. */
  public List<State> criticalPoints() {
    List<CurvePoint> roots = new ArrayList<>(walk.roots);
    roots.sort(Comparator.comparingDouble(root -> -root.x(DILUTION)));
    List<State> states = new ArrayList<>();
    double lastDilution = Double.POSITIVE_INFINITY;
    for (CurvePoint root : roots) {
      State state = State.of(mixture, root);
      if (state.pressure() > 0 && isInside(root) && lastDilution - root.x(DILUTION) > SAME_ROOT) {
        states.add(state);
      }
      lastDilution = root.x(DILUTION);
    }
    return states;
  }

  /**
   * Whether every branch was followed to its end. Two walks that stop at the same place have met at
   * a corner, where another eigenvalue becomes the least.
   */
  public boolean isComplete() {
    for (CurvePoint end : looseEnds) {
      if (looseEnds.stream().filter(other -> distance(end, other, other) < 1).count() < 2) {
        return false;
      }
    }
    return !walk.lostRoot;
  }

  private double[] node(int row, int column) {
    return new double[] {
      low[LN_T] + (high[LN_T] - low[LN_T]) * row / CELLS,
      low[DILUTION] + (high[DILUTION] - low[DILUTION]) * column / CELLS
    };
  }

  private boolean isStable(double[] x) {
    return mixture.criteria.isLocallyStable(Math.exp(x[LN_T]), mixture.volume(x[DILUTION]));
  }

  /** Follows the branch that crosses an edge of the grid, unless it is known. */
  private void seed(double[] from, double[] to, int along) {
    boolean stableAtFrom = isStable(from);
    double[] middle = from.clone();
    // The point stays at the last value tried, which is as near to the branch as any.
    DoublePredicate likeFrom =
        value -> {
          middle[along] = value;
          return isStable(middle) == stableAtFrom;
        };
    Bisection.lastPassing(likeFrom, from[along], to[along], BISECTIONS);
    CurvePoint start = walk.tracer.solve(middle, 1 - along);
    if (start == null || branches.stream().anyMatch(branch -> liesOn(branch, start))) {
      return;
    }
    List<CurvePoint> branch = new ArrayList<>(List.of(start));
    boolean closed = extend(branch, start);
    if (!closed) {
      Collections.reverse(branch);
      extend(branch, start.heading(1 - along, -1));
    }
    branches.add(branch);
  }

  /** Appends the points from a start on, and tells whether they came back to it. */
  private boolean extend(List<CurvePoint> branch, CurvePoint start) {
    boolean[] away = {false};
    boolean[] closed = {false};
    End end =
        walk.walk(
            start,
            point -> {
              double gap = distance(start, branch.get(branch.size() - 1), point);
              closed[0] = away[0] && gap < ON_A_BRANCH;
              away[0] |= gap > 0.5;
              branch.add(point);
              return closed[0] || !isInside(point);
            });
    if (end != End.STOPPED) {
      looseEnds.add(branch.get(branch.size() - 1));
    }
    return closed[0];
  }

  private boolean isInside(CurvePoint point) {
    for (int i = 0; i < 2; i++) {
      if (point.x(i) < low[i] || point.x(i) > high[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean liesOn(List<CurvePoint> branch, CurvePoint point) {
    for (int k = 1; k < branch.size(); k++) {
      if (distance(point, branch.get(k - 1), branch.get(k)) < ON_A_BRANCH) {
        return true;
      }
    }
    return false;
  }

  /** From a point to a chord, in step limits. */
  private static double distance(CurvePoint point, CurvePoint from, CurvePoint to) {
    double chordT = (to.x(LN_T) - from.x(LN_T)) / STEP_LIMITS[LN_T];
    double chordV = (to.x(DILUTION) - from.x(DILUTION)) / STEP_LIMITS[DILUTION];
    double offT = (point.x(LN_T) - from.x(LN_T)) / STEP_LIMITS[LN_T];
    double offV = (point.x(DILUTION) - from.x(DILUTION)) / STEP_LIMITS[DILUTION];
    double square = chordT * chordT + chordV * chordV;
    double along = square > 0 ? (offT * chordT + offV * chordV) / square : 0;
    along = Math.max(0, Math.min(1, along));
    offT -= along * chordT;
    offV -= along * chordV;
    return Math.sqrt(offT * offT + offV * offV);
  }
}
