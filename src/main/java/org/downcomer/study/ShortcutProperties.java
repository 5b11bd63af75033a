package org.downcomer.study;

import java.util.Arrays;
import org.downcomer.column.Feed;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.Wilson;
import org.downcomer.numerics.Vectors;

/** The volatilities and the feed condition that the shortcut methods take as constant. */
final class ShortcutProperties {
  private final Separation task;
  private final Fluid fluid;
  private final Flash flash;
  private final double[] feed;

  ShortcutProperties(Separation task) {
    this.task = task;
    fluid = task.smallest.fluid();
    flash = Flash.of(fluid);
    feed = task.feed().flows();
  }

  /** Wilson's volatilities relative to the heavy key, where that would boil. */
  double[] roughVolatilities() {
    Wilson wilson = new Wilson(fluid);
    double critical = fluid.components().get(task.heavyKey).criticalTemperature();
    double lnPressure = Math.log(task.topPressure());
    double excess = Math.max(0, wilson.lnK(task.heavyKey, critical, lnPressure));
    double boiling = 1 / (1 / critical + excess / wilson.slope(task.heavyKey));
    double[] lnK = new double[feed.length];
    Arrays.setAll(lnK, i -> wilson.lnK(i, boiling, lnPressure));
    return relative(lnK);
  }

  /** Relative to the heavy key, at the dew point of a distillate. */
  double[] topVolatilities(double[] flows) {
    return volatilities(saturated("the distillate", task.topPressure(), 1, flows));
  }

  /** Relative to the heavy key, at the bubble point of a bottoms. */
  double[] bottomVolatilities(double[] flows) {
    return volatilities(saturated("the bottoms", task.bottomPressure(), 0, flows));
  }

  /** From fugacity coefficients, which unlike y / x also serve a component that is absent. */
  private double[] volatilities(FlashResult state) {
    Phase vapor = phase(state, 0, Root.VAPOR);
    Phase liquid = phase(state, state.phases().size() - 1, Root.LIQUID);
    double[] lnK = new double[feed.length];
    Arrays.setAll(lnK, i -> liquid.lnPhi(i) - vapor.lnPhi(i));
    return relative(lnK);
  }

  private Phase phase(FlashResult state, int position, Root root) {
    double[] composition = state.phases().get(position).composition();
    return fluid.phase(state.temperature(), state.pressure(), composition, root);
  }

  private double[] relative(double[] lnK) {
    return Arrays.stream(lnK).map(value -> Math.exp(value - lnK[task.heavyKey])).toArray();
  }

  /**
   * The moles of liquid that a mole of feed adds below it: its liquid share in the column, or for a
   * single phase the heat to its dew point over its heat of vaporization.
   */
  double feedCondition() {
    Feed given = task.feed();
    double pressure = (task.topPressure() + task.bottomPressure()) / 2;
    double own = given.pressure().orElse(pressure);
    FlashResult state =
        given.temperature().isPresent()
            ? flash.tp(given.temperature().getAsDouble(), own, feed)
            : saturated("the feed", own, given.vaporFraction().orElseThrow(), feed);
    double enthalpy = state.enthalpy();
    FlashResult inside = own == pressure ? state : flash.ph(pressure, enthalpy, feed);
    if (inside.phases().size() > 1) {
      return 1 - inside.vaporFraction();
    }
    try {
      double dew = flash.firstAtPressure(pressure, 1, feed).enthalpy();
      return (dew - enthalpy) / (dew - flash.firstAtPressure(pressure, 0, feed).enthalpy());
    } catch (CalculationException noBubblePoint) {
      // As with much hydrogen. Without a heat of vaporization, the feed counts as saturated.
      return 1 - inside.vaporFraction();
    }
  }

  private FlashResult saturated(
      String stream, double pressure, double vaporFraction, double[] flows) {
    try {
      return flash.firstAtPressure(pressure, vaporFraction, Vectors.normalized(flows));
    } catch (CalculationException none) {
      throw new CalculationException(
          stream + " cannot be saturated at this pressure: " + none.getMessage());
    }
  }
}
