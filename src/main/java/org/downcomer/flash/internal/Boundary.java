package org.downcomer.flash.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.downcomer.flash.internal.LineTracer.Line;
import org.downcomer.numerics.Bisection;
import org.jspecify.annotations.Nullable;

/**
 * The stable part of a line of constant phase fraction, from low pressure on, with its critical
 * points and extrema among its nodes.
 */
public final class Boundary {
  private static final int BISECTIONS = 24;

  /** The change of ln T + ln P / 20 after which stability is tested again. */
  private static final double TEST_SPACING = 0.008;

  /** The distance between the line and its chords, as a share of a chart's size. */
  private static final double GREATEST_SAG = 0.003;

  /** Why the line ends. */
  public enum End {
    CLOSED,
    OPEN,
    THREE_PHASE,
    LOW_TEMPERATURE,
    STALLED
  }

  /** A point in K and Pa, with the fraction of the lighter phase. */
  public record Node(double temperature, double pressure, double vaporFraction, boolean critical) {}

  private final List<Node> nodes = new ArrayList<>();
  private final List<Node> hottest = new ArrayList<>();
  private final List<Node> highest = new ArrayList<>();
  private final SplitCurve curve;
  private final SplitJudge judge;
  private End end = End.STALLED;
  private @Nullable Arc firstCritical;

  private Boundary(SplitCurve curve) {
    this.curve = curve;
    judge = new SplitJudge(curve.feed);
  }

  /** Traces from a pressure in Pa at which the vapor has the given fraction. */
  public static Boundary trace(Feed feed, double vaporFraction, double lowestPressure) {
    LineTracer lines = new LineTracer(feed, vaporFraction);
    Boundary boundary = new Boundary(lines.curve);
    Line line = lines.fromPressure(lowestPressure);
    if (line == null || line.arcs().isEmpty() || !boundary.isStable(line.arcs().get(0).start())) {
      // Wilson's K values may lead to the wrong liquid, as in a wet gas.
      List<Equilibrium> starts =
          new Saturation(feed, Saturation.Given.PRESSURE, lowestPressure, vaporFraction)
              .solve(false);
      if (!starts.isEmpty() && starts.get(0).parts().size() > 2) {
        boundary.end = End.THREE_PHASE;
        return boundary;
      }
      line = starts.isEmpty() ? null : lines.fromSplit(starts.get(0));
    }
    if (line != null && !line.arcs().isEmpty()) {
      boundary.walk(line);
    }
    return boundary;
  }

  /**
   * The line of a vapor fraction that leaves the first critical point of this boundary, which must
   * be a dew line. It is empty if there is none.
   */
  public Boundary outward(double vaporFraction, double lowestPressure) {
    LineTracer lines = new LineTracer(curve.feed, vaporFraction);
    Boundary boundary = new Boundary(lines.curve);
    Line line = firstCritical == null ? null : lines.fromCritical(firstCritical, lowestPressure);
    List<Arc> arcs = line == null ? List.of() : line.arcs();
    for (int k = 0; line != null && k + 1 < arcs.size(); k++) {
      if (arcs.get(k).isCritical()) {
        boundary.nodes.add(criticalNode(arcs.get(k), vaporFraction));
        boundary.walk(new Line(arcs.subList(k + 1, arcs.size()), line.end()));
        break;
      }
    }
    return boundary;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public End end() {
    return end;
  }

  /** The highest maximum of pressure; empty if there is none or the line goes higher. */
  public Optional<Node> cricondenbar() {
    return summit(highest, Comparator.comparingDouble(Node::pressure));
  }

  /** The highest maximum of temperature; empty if there is none or the line goes higher. */
  public Optional<Node> cricondentherm() {
    return summit(hottest, Comparator.comparingDouble(Node::temperature));
  }

  private Optional<Node> summit(List<Node> turns, Comparator<Node> height) {
    return turns.stream()
        .max(height)
        .filter(top -> height.compare(top, nodes.get(nodes.size() - 1)) >= 0);
  }

  private void walk(Line line) {
    nodes.add(node(line.arcs().get(0).start()));
    int stableArcs = countStableArcs(line.arcs());
    double pressureScale = 0;
    for (Arc arc : line.arcs().subList(0, Math.max(1, stableArcs))) {
      pressureScale = Math.max(pressureScale, Math.exp(arc.to.x(curve.lnP)));
    }
    for (int k = 0; k < line.arcs().size(); k++) {
      Arc arc = line.arcs().get(k);
      double reach = k < stableArcs ? 1 : lastStableShare(arc);
      addLandmarks(arc, reach, pieces(arc, pressureScale));
      nodes.add(node(reach == 1 ? arc.end() : arc.at(reach)));
      if (reach < 1) {
        end = End.THREE_PHASE;
        return;
      }
    }
    end =
        switch (line.end()) {
          case LOW_PRESSURE, LOOP -> End.CLOSED;
          case HIGH_PRESSURE -> End.OPEN;
          case LOW_TEMPERATURE -> End.LOW_TEMPERATURE;
          case STALLED -> End.STALLED;
        };
  }

  /**
   * How many arcs come before a third phase. A test costs more than a step, so it passes over short
   * steps unless the line turns, as it does twice in the swallowtail of a three-phase region.
   */
  private int countStableArcs(List<Arc> arcs) {
    int proved = 0;
    double way = 0;
    for (int k = 0; k < arcs.size(); k++) {
      Arc arc = arcs.get(k);
      way += Math.abs(arc.to.x(curve.lnT) - arc.from.x(curve.lnT));
      way += Math.abs(arc.to.x(curve.lnP) - arc.from.x(curve.lnP)) / 20;
      if (way > TEST_SPACING || arc.turns(curve.lnT) || k == arcs.size() - 1) {
        if (!isStable(arc.end())) {
          while (proved < k && isStable(arcs.get(proved).end())) {
            proved++;
          }
          break;
        }
        proved = k + 1;
        way = 0;
      }
    }
    return proved;
  }

  private boolean isStable(double[] point) {
    return judge.accepts(curve, point) && judge.isStable();
  }

  private double lastStableShare(Arc arc) {
    return Bisection.lastPassing(share -> isStable(arc.at(share)), 0, 1, BISECTIONS);
  }

  private record Landmark(double share, Node node) {}

  /** Into how many chords an arc must be cut to look smooth on linear axes. */
  private int pieces(Arc arc, double pressureScale) {
    Node from = node(arc.start());
    Node middle = node(arc.cubic(0.5));
    Node to = node(arc.end());
    double temperatureScale = 0.6 * middle.temperature;
    double run = (to.temperature - from.temperature) / temperatureScale;
    double rise = (to.pressure - from.pressure) / pressureScale;
    double area =
        run * (middle.pressure - from.pressure) / pressureScale
            - rise * (middle.temperature - from.temperature) / temperatureScale;
    double sag = Math.abs(area) / Math.sqrt(run * run + rise * rise);
    return (int) Math.min(4, Math.ceil(Math.sqrt(sag / GREATEST_SAG)));
  }

  private void addLandmarks(Arc arc, double reach, int pieces) {
    List<Landmark> landmarks = new ArrayList<>();
    for (int k = 1; k < pieces * reach; k++) {
      double share = (double) k / pieces;
      landmarks.add(new Landmark(share, node(arc.at(share))));
    }
    if (arc.isCritical() && arc.share(arc.criticalPoint()) < reach) {
      firstCritical = firstCritical == null ? arc : firstCritical;
      Node critical = criticalNode(arc, SplitJudge.vaporFraction(curve, arc.start()));
      landmarks.add(new Landmark(arc.share(arc.criticalPoint()), critical));
    }
    for (int unknown : new int[] {curve.lnT, curve.lnP}) {
      double[] point = arc.turns(unknown) ? arc.turningPoint(unknown) : null;
      if (point != null && arc.share(point) < reach) {
        Node node = node(point);
        landmarks.add(new Landmark(arc.share(point), node));
        if (arc.from.tangent(unknown) > 0) {
          (unknown == curve.lnT ? hottest : highest).add(node);
        }
      }
    }
    landmarks.sort(Comparator.comparingDouble(Landmark::share));
    for (Landmark landmark : landmarks) {
      nodes.add(landmark.node);
    }
  }

  private Node criticalNode(Arc arc, double vaporFraction) {
    Node at = node(arc.criticalPoint());
    return new Node(at.temperature, at.pressure, vaporFraction, true);
  }

  private Node node(double[] point) {
    return new Node(
        Math.exp(point[curve.lnT]),
        Math.exp(point[curve.lnP]),
        SplitJudge.vaporFraction(curve, point),
        false);
  }
}
