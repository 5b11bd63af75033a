package org.downcomer.column;

import java.util.OptionalDouble;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/** An immutable stream into a column. Flows are by component, in the fluid's order. */
public final class Feed {
  private final int stage;
  private final double[] flows;
  private final OptionalDouble temperature;
  private final OptionalDouble vaporFraction;
  private final OptionalDouble pressure;
  private final boolean aboveStage;

  private Feed(
      int stage,
      double[] flows,
      OptionalDouble temperature,
      OptionalDouble vaporFraction,
      OptionalDouble pressure,
      boolean aboveStage) {
    this.stage = stage;
    this.flows = flows.clone();
    this.temperature = temperature;
    this.vaporFraction = vaporFraction;
    this.pressure = pressure;
    this.aboveStage = aboveStage;
    for (double flow : this.flows) {
      Require.nonNegative("each flow of a feed", flow);
    }
    Require.positive("the flow of a feed", Vectors.sum(this.flows));
  }

  /** A feed of flows in mol/s at a temperature in K. */
  public static Feed atTemperature(int stage, double[] flows, double temperature) {
    OptionalDouble given = OptionalDouble.of(Require.positive("a temperature", temperature));
    return new Feed(stage, flows, given, OptionalDouble.empty(), OptionalDouble.empty(), false);
  }

  /** A feed of flows in mol/s at a molar vapor fraction: 0 at its bubble point, 1 at its dew. */
  public static Feed atVaporFraction(int stage, double[] flows, double vaporFraction) {
    OptionalDouble given = OptionalDouble.of(Require.fraction("a vapor fraction", vaporFraction));
    return new Feed(stage, flows, OptionalDouble.empty(), given, OptionalDouble.empty(), false);
  }

  /**
   * Converts component flows from kg/s to mol/s.
   *
   * @throws IllegalArgumentException if a component that flows has no molar mass
   */
  public static double[] molarFlows(Fluid fluid, double[] massFlows) {
    Require.composition(massFlows, fluid.size());
    double[] flows = new double[massFlows.length];
    for (int i : Vectors.positiveIndices(massFlows)) {
      OptionalDouble molarMass = fluid.components().get(i).molarMass();
      if (molarMass.isEmpty()) {
        throw new IllegalArgumentException(
            "a flow by mass needs a molar mass for '" + fluid.components().get(i) + "'");
      }
      flows[i] = massFlows[i] / molarMass.getAsDouble();
    }
    return flows;
  }

  /** A copy whose state holds at this pressure in Pa. It enters with the enthalpy it has there. */
  public Feed atPressure(double feedPressure) {
    OptionalDouble given = OptionalDouble.of(Require.positive("a pressure", feedPressure));
    return new Feed(stage, flows, temperature, vaporFraction, given, aboveStage);
  }

  /** A copy that is flashed at the stage's pressure, and whose vapor goes one stage up. */
  public Feed aboveStage() {
    return new Feed(stage, flows, temperature, vaporFraction, pressure, true);
  }

  /** A copy that enters another stage. */
  public Feed onStage(int newStage) {
    return new Feed(newStage, flows, temperature, vaporFraction, pressure, aboveStage);
  }

  /** Counted from 1 at the top. */
  public int stage() {
    return stage;
  }

  /** In mol/s. */
  public double[] flows() {
    return flows.clone();
  }

  /** In K; empty if the vapor fraction is given. */
  public OptionalDouble temperature() {
    return temperature;
  }

  /** Empty if the temperature is given. */
  public OptionalDouble vaporFraction() {
    return vaporFraction;
  }

  /** In Pa; empty if the state holds at the stage's pressure. */
  public OptionalDouble pressure() {
    return pressure;
  }

  /** Whether the feed's vapor goes to the stage above. */
  public boolean isAboveStage() {
    return aboveStage;
  }
}
