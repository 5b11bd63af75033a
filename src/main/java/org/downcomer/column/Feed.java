package org.downcomer.column;

import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** An immutable stream into a column. Flows are by component, in the fluid's order. */
public final class Feed {
  /** A product of a unit in a {@link Flowsheet}. */
  public record Source(String unit, String product) {
    @Override
    public String toString() {
      return unit + "." + product;
    }
  }

  private enum Placement {
    ON_STAGE,
    ABOVE_STAGE,
    BELOW_STAGE
  }

  /** What fixes the enthalpy. */
  private record Condition(
      OptionalDouble temperature,
      OptionalDouble vaporFraction,
      OptionalDouble enthalpy,
      double duty,
      boolean free) {
    Condition(
        OptionalDouble temperature,
        OptionalDouble vaporFraction,
        OptionalDouble enthalpy,
        double duty) {
      this(temperature, vaporFraction, enthalpy, duty, false);
    }
  }

  /** Where the flow comes from. */
  private record Supply(@Nullable Source source, double share, boolean free) {}

  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final Condition FURNACE = new Condition(NONE, NONE, NONE, 0, true);
  private static final Supply GIVEN = new Supply(null, 1, false);

  /** In mol/s. */
  static final double NO_FLOW = 1e-140;

  private final int stage;
  private final double[] flows;
  private final Condition condition;
  private final OptionalDouble pressure;
  private final Placement placement;
  private final Supply supply;

  private Feed(
      int stage,
      double[] flows,
      Condition condition,
      OptionalDouble pressure,
      Placement placement,
      Supply supply) {
    this.stage = stage;
    this.flows = flows.clone();
    this.condition = condition;
    this.pressure = pressure;
    this.placement = placement;
    this.supply = supply;
    for (double flow : this.flows) {
      Require.nonNegative("each flow of a feed", flow);
    }
    if (supply.source == null) {
      Require.positive("the flow of a feed", Vectors.sum(this.flows));
    }
  }

  /** A feed of flows in mol/s at a temperature in K. */
  public static Feed atTemperature(int stage, double[] flows, double temperature) {
    return new Feed(stage, flows, ofTemperature(temperature), NONE, Placement.ON_STAGE, GIVEN);
  }

  /** A feed of flows in mol/s at a molar vapor fraction: 0 at its bubble point, 1 at its dew. */
  public static Feed atVaporFraction(int stage, double[] flows, double vaporFraction) {
    return new Feed(stage, flows, ofVaporFraction(vaporFraction), NONE, Placement.ON_STAGE, GIVEN);
  }

  private static Condition ofTemperature(double temperature) {
    return new Condition(
        OptionalDouble.of(Require.positive("a temperature", temperature)), NONE, NONE, 0);
  }

  private static Condition ofVaporFraction(double fraction) {
    return new Condition(
        NONE, OptionalDouble.of(Require.fraction("a vapor fraction", fraction)), NONE, 0);
  }

  /**
   * A feed of flows in mol/s that passes a furnace. The solver finds its temperature, and the
   * {@link Flowsheet} takes one more spec.
   */
  public static Feed atFreeTemperature(int stage, double[] flows) {
    return new Feed(stage, flows, FURNACE, NONE, Placement.ON_STAGE, GIVEN);
  }

  /** A product of an earlier solve, as it left. It enters with the enthalpy that it had there. */
  public static Feed of(int stage, ColumnResult.Product product) {
    return of(stage, product, product.flow());
  }

  private static Feed of(int stage, ColumnResult.Product product, double flow) {
    double[] flows = new double[product.composition().toArray().length];
    Vectors.addScaled(flows, flow, product.composition().toArray());
    return known(
            stage,
            flows,
            product.temperature(),
            product.phase() == PhaseKind.VAPOR ? 1 : 0,
            product.enthalpy())
        .withPressure(product.pressure());
  }

  /** A stream whose state needs no flash. */
  private static Feed known(
      int stage, double[] flows, double temperature, double vaporFraction, double enthalpy) {
    Condition all =
        new Condition(
            OptionalDouble.of(temperature),
            OptionalDouble.of(vaporFraction),
            OptionalDouble.of(enthalpy),
            0);
    return new Feed(stage, flows, all, NONE, Placement.ON_STAGE, GIVEN);
  }

  /**
   * All of a product of a unit in the same {@link Flowsheet}, with the enthalpy that it has there.
   */
  public static Feed from(int stage, String unit, String product) {
    return new Feed(
        stage,
        new double[0],
        new Condition(NONE, NONE, NONE, 0),
        NONE,
        Placement.ON_STAGE,
        new Supply(new Source(unit, product), 1, false));
  }

  /** A copy of a feed {@link #from} a unit that takes only this share, above 0 and at most 1. */
  public Feed withShare(double share) {
    Require.fraction("a share", Require.positive("a share", share));
    return linked(condition, share);
  }

  /** A copy of a feed {@link #from} a unit that takes another of its products. */
  public Feed withProduct(String product) {
    return new Feed(
        stage,
        flows,
        condition,
        pressure,
        placement,
        new Supply(new Source(origin().unit(), product), supply.share, false));
  }

  /**
   * A copy of a feed {@link #from} a unit that passes an exchanger, and leaves it at this many K.
   */
  public Feed withTemperature(double temperature) {
    return linked(ofTemperature(temperature), supply.share);
  }

  /** The same for an exchanger that it leaves at a molar vapor fraction. */
  public Feed withVaporFraction(double vaporFraction) {
    return linked(ofVaporFraction(vaporFraction), supply.share);
  }

  /** The same for an exchanger that adds this many W; a cooler's duty is negative. */
  public Feed withDuty(double duty) {
    return linked(new Condition(NONE, NONE, NONE, Require.finite("a duty", duty)), supply.share);
  }

  /** The same for a furnace, as in {@link #atFreeTemperature}. */
  public Feed withFreeTemperature() {
    return linked(FURNACE, supply.share);
  }

  private Feed linked(Condition outlet, double share) {
    return new Feed(stage, flows, outlet, pressure, placement, new Supply(origin(), share, false));
  }

  private Source origin() {
    if (supply.source == null) {
      throw new IllegalStateException("this feed does not come from another unit");
    }
    return supply.source;
  }

  /** A copy of a feed of given flow, with so many times that flow. */
  public Feed times(double factor) {
    double[] scaled = new double[flows.length];
    Vectors.addScaled(scaled, Require.positive("a factor", factor), flows);
    return new Feed(stage, scaled, condition, pressure, placement, supply);
  }

  /**
   * A copy that is a makeup: its flows give only its composition, and the {@link Flowsheet} takes
   * one more spec.
   */
  public Feed withFreeFlow() {
    if (supply.source != null) {
      throw new IllegalStateException("a feed from another unit has that unit's flow");
    }
    if (condition.free) {
      throw new IllegalStateException("a makeup needs its temperature");
    }
    return new Feed(stage, flows, condition, pressure, placement, new Supply(null, 1, true));
  }

  /** This feed from a unit once its source is known, for a stage at a pressure in Pa. */
  Feed taking(ColumnResult.Product product, Fluid fluid, double stagePressure) {

    // A heavy-liquid draw may be empty, and a feed cannot be.
    double flow = Math.max(NO_FLOW, supply.share * product.flow());
    Feed feed = of(stage, product, flow);
    double[] taken = feed.flows;
    if (hasOutlet()) {
      return withFlows(taken);
    }

    if (condition.duty != 0) {
      double enthalpy = product.enthalpy() + condition.duty / flow;
      FlashResult outlet = Flash.of(fluid).ph(stagePressure, enthalpy, taken);
      feed =
          known(stage, taken, outlet.temperature(), outlet.vaporFraction(), enthalpy)
              .withPressure(stagePressure);
    }
    return feed.placedLike(this);
  }

  /** Whether a feed from a unit passes an exchanger whose duty follows from its outlet. */
  boolean hasOutlet() {
    return condition.temperature.isPresent()
        || condition.vaporFraction.isPresent()
        || condition.free;
  }

  /**
   * This feed through a furnace, with the flows and the J/mol that were found for it, for a stage
   * at a pressure in Pa.
   */
  Feed heated(double[] found, double enthalpy, Fluid fluid, double stagePressure) {
    double outletPressure = pressure.orElse(stagePressure);
    FlashResult outlet = Flash.of(fluid).ph(outletPressure, enthalpy, found);
    return known(stage, found, outlet.temperature(), outlet.vaporFraction(), enthalpy)
        .withPressure(outletPressure);
  }

  /** This makeup, or this feed through an exchanger, with the flows that were found for it. */
  Feed withFlows(double[] found) {
    return new Feed(stage, found, condition, pressure, placement, GIVEN);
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
    if (condition.enthalpy.isPresent()) {
      throw new IllegalStateException("a product keeps the pressure at which it left");
    }
    return withPressure(feedPressure);
  }

  private Feed withPressure(double feedPressure) {
    OptionalDouble given = OptionalDouble.of(Require.positive("a pressure", feedPressure));
    return new Feed(stage, flows, condition, given, placement, supply);
  }

  /** A copy that is flashed at the stage's pressure, and whose vapor goes one stage up. */
  public Feed aboveStage() {
    return new Feed(stage, flows, condition, pressure, Placement.ABOVE_STAGE, supply);
  }

  /** A copy that is flashed at the stage's pressure, and whose liquid goes one stage down. */
  public Feed belowStage() {
    return new Feed(stage, flows, condition, pressure, Placement.BELOW_STAGE, supply);
  }

  /** A copy that enters on, above or below its stage as another feed does. */
  public Feed placedLike(Feed other) {
    return new Feed(stage, flows, condition, pressure, other.placement, supply);
  }

  /** A copy that enters another stage. */
  public Feed onStage(int newStage) {
    return new Feed(newStage, flows, condition, pressure, placement, supply);
  }

  /** Counted from 1 at the top. */
  public int stage() {
    return stage;
  }

  /** In mol/s; none for a feed {@link #from} a unit. */
  public double[] flows() {
    return flows.clone();
  }

  /** In K; empty if something else gives the state. */
  public OptionalDouble temperature() {
    return condition.temperature;
  }

  /** Empty if something else gives the state. */
  public OptionalDouble vaporFraction() {
    return condition.vaporFraction;
  }

  /** In Pa; empty if the state holds at the stage's pressure. */
  public OptionalDouble pressure() {
    return pressure;
  }

  /** Whether the feed's liquid goes to the stage below. */
  public boolean isBelowStage() {
    return placement == Placement.BELOW_STAGE;
  }

  /** Whether the feed's vapor goes to the stage above. */
  public boolean isAboveStage() {
    return placement == Placement.ABOVE_STAGE;
  }

  /**
   * In J/mol, for a feed {@link #of} a product alone. That has a temperature and a vapor fraction
   * too.
   */
  public OptionalDouble enthalpy() {
    return condition.enthalpy;
  }

  /** Empty unless the feed comes {@link #from} a unit. */
  public Optional<Source> source() {
    return Optional.ofNullable(supply.source);
  }

  /** How much of its source the feed takes; 1 if it has none. */
  public double share() {
    return supply.share;
  }

  /** What {@link #withDuty} has set, in W; else 0. */
  public double duty() {
    return condition.duty;
  }

  /** Whether the feed is a makeup, whose flow the solver finds. */
  public boolean hasFreeFlow() {
    return supply.free;
  }

  /** Whether the feed passes a furnace, whose outlet the solver finds. */
  public boolean hasFreeTemperature() {
    return condition.free;
  }

  /** Whether its flows are known before anything is solved. */
  public boolean isFixed() {
    return supply.source == null && !supply.free;
  }
}
