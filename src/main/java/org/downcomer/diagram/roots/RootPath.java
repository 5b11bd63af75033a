package org.downcomer.diagram.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Bisection;

/** A mixture along an isobar or an isotherm, with the edges of its three-root range. Immutable. */
public final class RootPath {
  private static final int INTERVALS = 200;

  /** Leaves an edge about 1e-11 of an interval inside the range, where its root is still simple. */
  private static final int HALVINGS = 36;

  /** The samples that close in on an edge, each at half the distance of the last. */
  private static final int APPROACH = 16;

  /** A state at which the root of one phase merges with the middle root and vanishes. */
  public record Edge(PhaseKind vanishing, RootState state) {}

  private final RootState base;
  private final boolean isobar;
  private final double low;
  private final double high;

  /** Where a phase gains or loses its root, by a merger or by a change of its volume's class. */
  private final List<Edge> changes = new ArrayList<>();

  /**
   * The path through a state between two values in either order.
   *
   * @param isobar whether the values are temperatures in K, and not pressures in Pa
   */
  public RootPath(RootState base, boolean isobar, double from, double to) {
    this.base = base;
    this.isobar = isobar;
    low = Math.min(from, to);
    high = Math.max(from, to);
    // Each phase's own change is sought, so a range narrower than an interval is found too.
    RootState last = at(low);
    for (int k = 1; k <= INTERVALS; k++) {
      RootState next = at(node(k));
      for (PhaseKind kind : PhaseKind.values()) {
        if (last.has(kind) != next.has(kind)) {
          double with = value(last.has(kind) ? last : next);
          double without = value(last.has(kind) ? next : last);
          double edge = Bisection.lastPassing(x -> at(x).has(kind), with, without, HALVINGS);
          changes.add(new Edge(kind, at(edge)));
        }
      }
      last = next;
    }
    changes.sort(Comparator.comparingDouble(edge -> value(edge.state())));
  }

  /** An isobar that shows a state together with the three-root range at its pressure, if any. */
  public static RootPath around(RootState state) {
    double t = state.temperature();
    double coldest = t;
    double hottest = t;
    for (Edge edge : new RootPath(state, true, t / 4, 4 * t).edges()) {
      coldest = Math.min(coldest, edge.state().temperature());
      hottest = Math.max(hottest, edge.state().temperature());
    }
    double margin = hottest > coldest ? Math.max(0.6 * (hottest - coldest), 0.02 * t) : 0.2 * t;
    return new RootPath(state, true, Math.max(coldest - margin, 0.7 * coldest), hottest + margin);
  }

  /** Even in the logarithm, since a range of pressure may span decades. */
  private double node(int k) {
    return k == INTERVALS ? high : low * Math.pow(high / low, (double) k / INTERVALS);
  }

  public boolean isIsobar() {
    return isobar;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  /** The state at a temperature in K on an isobar, or at a pressure in Pa on an isotherm. */
  public RootState at(double value) {
    return isobar ? base.at(value, base.pressure()) : base.at(base.temperature(), value);
  }

  /** The inverse of {@link #at}. */
  public double value(RootState state) {
    return isobar ? state.temperature() : state.pressure();
  }

  /** From low to high. */
  public List<Edge> edges() {
    return changes.stream().filter(edge -> edge.state().hasThreeRoots()).toList();
  }

  /** States for smooth curves, from low to high. They crowd where a root ends. */
  public List<RootState> samples() {
    TreeSet<Double> values = new TreeSet<>();
    for (int k = 0; k <= INTERVALS; k++) {
      values.add(node(k));
    }
    for (Edge change : changes) {
      double edge = value(change.state());
      values.add(edge);
      for (int k = 0; k < APPROACH; k++) {
        double distance = Math.scalb(edge * Math.log(high / low) / INTERVALS, 1 - k);
        values.add(edge - distance);
        values.add(edge + distance);
      }
    }
    return values.subSet(low, true, high, true).stream().map(this::at).toList();
  }
}
