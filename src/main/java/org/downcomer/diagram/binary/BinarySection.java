package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;

/** A Txy or Pxy diagram: every stable equilibrium of a binary at one pressure or temperature. */
public final class BinarySection {
  private final List<BinaryLine> regions;
  private final List<BinaryPoint> threePhasePoints;
  private final List<BinaryPoint> criticalPoints;
  private final List<BinaryPoint> azeotropes;

  BinarySection(
      List<BinaryLine> regions,
      List<BinaryPoint> threePhasePoints,
      List<BinaryPoint> criticalPoints,
      List<BinaryPoint> azeotropes) {
    this.regions = List.copyOf(regions);
    this.threePhasePoints = List.copyOf(threePhasePoints);
    this.criticalPoints = List.copyOf(criticalPoints);
    this.azeotropes = List.copyOf(azeotropes);
  }

  /** Each two-phase region as a run of tie lines. None means one phase at every composition. */
  public List<BinaryLine> regions() {
    return regions;
  }

  /** Where three regions meet. */
  public List<BinaryPoint> threePhasePoints() {
    return threePhasePoints;
  }

  /** Where a region closes. */
  public List<BinaryPoint> criticalPoints() {
    return criticalPoints;
  }

  /** The tie lines whose two phases have the same composition. */
  public List<BinaryPoint> azeotropes() {
    return azeotropes;
  }

  /**
   * One sentence for each incomplete region. Empty if all is well. Regions start from the lines of
   * the global diagram, so one may be missing if that has {@linkplain BinaryDiagram#problems
   * problems} of its own.
   */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    BinaryDiagram.describeIncomplete("the two-phase", regions, problems);
    return List.copyOf(problems);
  }
}
