package org.downcomer.diagram;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.Boundary;

/** A traced line in temperature and pressure: an envelope's boundary, or a line inside it. */
public final class EnvelopeLine {
  /** Why a line ends. */
  public enum End {
    /** It came back to the lowest pressure. */
    CLOSED,
    /** It reached the critical point, where all lines of constant vapor fraction meet. */
    CRITICAL_POINT,
    /** It rose to 2000 bar. */
    OPEN,
    /** A third phase appears, so the line is not stable beyond its last point. */
    THREE_PHASE,
    /** It cooled to a fifth of the lowest critical temperature of a component. */
    LOW_TEMPERATURE,
    /** The continuation could not go on. */
    STALLED
  }

  private final List<EnvelopePoint> points;
  private final End end;

  EnvelopeLine(List<Boundary.Node> nodes, End end) {
    List<EnvelopePoint> list = new ArrayList<>();
    for (Boundary.Node node : nodes) {
      list.add(new EnvelopePoint(node));
    }
    points = List.copyOf(list);
    this.end = end;
  }

  /** The points in order, with critical points and the extrema of T and P among them. */
  public List<EnvelopePoint> points() {
    return points;
  }

  /** Why the last point is the last. */
  public End end() {
    return end;
  }
}
