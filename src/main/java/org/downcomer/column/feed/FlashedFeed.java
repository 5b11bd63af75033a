package org.downcomer.column.feed;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.Feed;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;

/** A feed's state and J/mol at its own pressure, and the parts in which it enters the column. */
public record FlashedFeed(Feed feed, Condition state, double enthalpy, List<Part> parts) {
  /** In K and Pa, and by mole. */
  public record Condition(double temperature, double pressure, double vaporFraction) {}

  /** Flows in mol/s of all the fluid's components, and their enthalpy in W, into one stage. */
  public static final class Part {
    private final int stage;
    private final double[] flows;
    private final double heat;

    Part(int stage, double[] flows, double heat) {
      this.stage = stage;
      this.flows = flows;
      this.heat = heat;
    }

    /**
     * Counted from 1; 0 for vapor that goes straight to the distillate, and one beyond the last for
     * liquid that joins the bottoms.
     */
    public int stage() {
      return stage;
    }

    public double[] flows() {
      return flows;
    }

    public double heat() {
      return heat;
    }
  }

  /** Flashes every feed. A {@link CalculationException} names the feed that has no such state. */
  public static List<FlashedFeed> all(Column column, boolean nearCriticalStart) {
    List<FlashedFeed> flashed = new ArrayList<>();
    for (Feed feed : column.feeds()) {
      try {
        flashed.add(flash(column, feed, nearCriticalStart));
      } catch (CalculationException e) {
        throw new CalculationException(
            "feed " + (flashed.size() + 1) + " (stage " + feed.stage() + "): " + e.getMessage());
      }
    }
    return flashed;
  }

  /** Weighted by flow, in K. */
  public static double meanTemperature(List<FlashedFeed> feeds) {
    double weighted = 0;
    double total = 0;
    for (FlashedFeed each : feeds) {
      weighted += Vectors.sum(each.feed.flows()) * each.state.temperature();
      total += Vectors.sum(each.feed.flows());
    }
    return weighted / total;
  }

  /** The feed nearest the top. */
  public static FlashedFeed highest(List<FlashedFeed> feeds) {
    FlashedFeed highest = feeds.get(0);
    for (FlashedFeed each : feeds) {
      highest = each.feed.stage() < highest.feed.stage() ? each : highest;
    }
    return highest;
  }

  public static FlashedFeed flash(Column column, Feed feed, boolean nearCriticalStart) {
    return flash(column.fluid(), column.pressure(feed.stage()), feed, nearCriticalStart);
  }

  /** For any stage at a pressure in Pa. */
  public static FlashedFeed flash(
      Fluid whole, double stagePressure, Feed feed, boolean nearCriticalStart) {
    double[] flows = feed.flows();
    int[] present = Vectors.positiveIndices(flows);
    double[] z = Vectors.normalized(Vectors.gather(flows, present));
    Fluid fluid = whole.subset(present);
    Flash flash = Flash.of(fluid).withNearCriticalStart(nearCriticalStart);

    double pressure = feed.pressure().orElse(stagePressure);
    FlashResult own =
        feed.enthalpy().isPresent()
            ? null
            : feed.temperature().isPresent()
                ? flash.tp(feed.temperature().getAsDouble(), pressure, z)
                : flash.firstAtPressure(pressure, feed.vaporFraction().orElseThrow(), z);
    Condition state =
        own == null
            ? new Condition(
                feed.temperature().orElseThrow(), pressure, feed.vaporFraction().orElseThrow())
            : new Condition(own.temperature(), own.pressure(), own.vaporFraction());
    double total = Vectors.sum(flows);
    double enthalpy = own == null ? feed.enthalpy().orElseThrow() : own.enthalpy();
    Part all = new Part(feed.stage(), flows, total * enthalpy);
    if (!feed.isAboveStage() && !feed.isBelowStage()) {
      return new FlashedFeed(feed, state, enthalpy, List.of(all));
    }
    FlashResult letDown =
        pressure == stagePressure && own != null ? own : flash.ph(stagePressure, enthalpy, z);
    double[] liquid = new double[z.length];
    double[] vapor = new double[z.length];
    double vaporHeat = 0;
    int lower = feed.stage() + (feed.isBelowStage() ? 1 : 0);
    for (FlashPhase phase : letDown.phases()) {
      double flow = total * phase.fraction();
      Vectors.addScaled(
          phase.kind() == PhaseKind.VAPOR ? vapor : liquid, flow, phase.composition());
      if (phase.kind() == PhaseKind.VAPOR) {
        double temperature = letDown.temperature();
        vaporHeat +=
            flow
                * fluid
                    .phase(temperature, stagePressure, phase.composition(), Root.VAPOR)
                    .enthalpy();
      }
    }
    return new FlashedFeed(
        feed,
        state,
        enthalpy,
        List.of(
            new Part(lower, Vectors.scatter(liquid, present, flows.length), all.heat - vaporHeat),
            new Part(lower - 1, Vectors.scatter(vapor, present, flows.length), vaporHeat)));
  }
}
