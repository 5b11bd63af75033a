package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.Saturation.Given;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/** A Txy or Pxy diagram: every stable equilibrium of a binary at one pressure or temperature. */
public final class BinarySection {
  private final double value;
  private final List<BinaryLine> regions;
  private final List<BinaryPoint> threePhasePoints;
  private final List<BinaryPoint> criticalPoints;
  private final List<BinaryPoint> azeotropes;

  BinarySection(
      double value,
      List<BinaryLine> regions,
      List<BinaryPoint> threePhasePoints,
      List<BinaryPoint> criticalPoints,
      List<BinaryPoint> azeotropes) {
    this.value = value;
    this.regions = List.copyOf(regions);
    this.threePhasePoints = List.copyOf(threePhasePoints);
    this.criticalPoints = List.copyOf(criticalPoints);
    this.azeotropes = List.copyOf(azeotropes);
  }

  /**
   * The Txy diagram of a pair on an activity model, at a pressure in Pa. {@link BinaryDiagram} has
   * those of an equation of state.
   *
   * @throws org.downcomer.fluid.CalculationException if some mixture has no bubble point
   */
  public static BinarySection txy(Fluid fluid, double pressure) {
    return boiling(fluid, Given.PRESSURE, Require.positive("the pressure", pressure));
  }

  /** The same for the Pxy diagram at a temperature in K. */
  public static BinarySection pxy(Fluid fluid, double temperature) {
    return boiling(fluid, Given.TEMPERATURE, Require.positive("the temperature", temperature));
  }

  private static BinarySection boiling(Fluid fluid, Given given, double value) {
    if (fluid.size() != 2 || fluid.activityModel().isEmpty()) {
      throw new IllegalArgumentException("this diagram needs two components on an activity model");
    }
    return BoilingSection.trace(fluid, given, value);
  }

  /**
   * The temperature in K of a Pxy diagram, or the pressure in Pa of a Txy diagram. It is the one
   * asked for, unless that passes through a pure critical point or an end point and had to be moved
   * aside, by at most 0.01%.
   */
  public double value() {
    return value;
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

  /**
   * The tie lines whose two phases have the same composition. On an activity model, also each
   * three-phase point whose vapor lies between its liquids.
   */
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
