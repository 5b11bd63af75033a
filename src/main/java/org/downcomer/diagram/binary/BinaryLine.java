package org.downcomer.diagram.binary;

import java.util.List;
import java.util.Locale;

/** A line of a binary diagram, and the reason why it ends where it does. */
public final class BinaryLine {
  /** Why a line ends. More reasons may be added. */
  public enum Ending {
    /** At the critical or saturation point of one component. */
    PURE_COMPONENT(true, "at a pure component"),
    /** At a critical end point. */
    CRITICAL_END_POINT(true, "at a critical end point"),
    /** Where the two phases of a Txy or Pxy region become one. */
    CRITICAL_POINT(true, "at a critical point"),
    /** Where a third phase joins a Txy or Pxy region. */
    THREE_PHASE_POINT(true, "at a three-phase point"),
    /** At the lowest temperature of the diagram. */
    TEMPERATURE_LIMIT(true, "at the temperature limit"),
    /** At the highest pressure of the diagram, or at its negative. */
    PRESSURE_LIMIT(true, "at the pressure limit"),
    /** At 1e-30 Pa, before it reaches the lowest temperature. */
    VACUUM(true, "at a vanishing pressure"),
    /** An unstable critical line ends where the phase resists no change at all. */
    UMBILIC_POINT(true, "at an umbilic point"),
    /** Two of its phases merge, on a critical line that types I to V lack. */
    UNKNOWN_CRITICAL_POINT(false, "where two phases merge on a critical line that was not found"),
    /** Its stability changes at a point that could not be solved, or that types I to V lack. */
    STABILITY_CHANGE(false, "where its stability changes at no known end point"),
    /** Newton's method found no further point. */
    STALLED(false, "where no further point could be solved");

    private final boolean complete;
    private final String description;

    Ending(boolean complete, String description) {
      this.complete = complete;
      this.description = description;
    }

    /** A phrase that follows "the line ends". */
    public String description() {
      return description;
    }
  }

  private final String name;
  private final List<BinaryPoint> points;
  private final Ending ending;

  BinaryLine(String name, List<BinaryPoint> points, Ending ending) {
    this.name = name;
    this.points = List.copyOf(points);
    this.ending = ending;
  }

  /** The letter of a critical line, the component of a vapor-pressure curve, or a short label. */
  public String name() {
    return name;
  }

  /** At least one point, in order from the start to the {@link #ending}. */
  public List<BinaryPoint> points() {
    return points;
  }

  /** Why the line stops at its last point. */
  public Ending ending() {
    return ending;
  }

  /** Whether the line was followed to a true end or to a limit of the diagram. */
  public boolean isComplete() {
    return ending.complete;
  }

  /** A sentence on where and why the line ends. */
  String describeEnd(String kind) {
    BinaryPoint last = points.get(points.size() - 1);
    return String.format(
        Locale.ROOT,
        "%s %s ends %s (%.6g K, %.6g Pa)",
        kind,
        name,
        ending.description,
        last.temperature(),
        last.pressure());
  }
}
