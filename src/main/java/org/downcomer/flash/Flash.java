package org.downcomer.flash;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.internal.EnthalpyScan;
import org.downcomer.flash.internal.Equilibrium;
import org.downcomer.flash.internal.Feed;
import org.downcomer.flash.internal.GammaPhiSaturation;
import org.downcomer.flash.internal.IsobaricFlash;
import org.downcomer.flash.internal.IsothermalFlash;
import org.downcomer.flash.internal.Saturation;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * Phase equilibrium of a fluid, with no initial guess. A flash is immutable and safe to share
 * between threads.
 *
 * <p>Temperatures are in K and pressures in Pa. A composition lists amounts in the fluid's order
 * and in any scale; zeros are allowed. Bad arguments throw an {@link IllegalArgumentException}, and
 * a state that cannot be found a {@link CalculationException}.
 */
public final class Flash {
  private final Fluid fluid;
  private final boolean nearCriticalStart;

  private Flash(Fluid fluid, boolean nearCriticalStart) {
    this.fluid = fluid;
    this.nearCriticalStart = nearCriticalStart;
  }

  /** The flash of a fluid. */
  public static Flash of(Fluid fluid) {
    return new Flash(fluid, true);
  }

  /** Allows or forbids Michelsen's explicit split as a start. It is allowed by default. */
  public Flash withNearCriticalStart(boolean allowed) {
    return new Flash(fluid, allowed);
  }

  /** The stable phases at a temperature and pressure. */
  public FlashResult tp(double temperature, double pressure, double[] composition) {
    Require.positive("the temperature", temperature);
    Require.positive("the pressure", pressure);
    Feed feed = Feed.of(fluid, composition);
    return result(feed, new IsothermalFlash(feed, nearCriticalStart).solve(temperature, pressure));
  }

  /** The stable phases at a pressure and an enthalpy in J/mol. */
  public FlashResult ph(double pressure, double enthalpy, double[] composition) {
    Require.finite("the enthalpy", enthalpy);
    return isobaric(pressure, IsobaricFlash.Property.ENTHALPY, enthalpy, composition);
  }

  /** The stable phases at a pressure and an entropy in J/(mol K). */
  public FlashResult ps(double pressure, double entropy, double[] composition) {
    Require.finite("the entropy", entropy);
    return isobaric(pressure, IsobaricFlash.Property.ENTROPY, entropy, composition);
  }

  /**
   * Every state with a vapor fraction at a pressure: 0 is the bubble point and 1 the dew point. The
   * ordinary state, which heating would vaporise further, comes before a retrograde one.
   *
   * @throws NoSaturationException if there is none
   */
  public List<FlashResult> atPressure(double pressure, double vaporFraction, double[] composition) {
    return saturated(Saturation.Given.PRESSURE, pressure, vaporFraction, composition, true);
  }

  /**
   * The first state of {@link #atPressure}. At high pressure this is much faster, because it does
   * not search for a second one.
   *
   * @throws NoSaturationException if there is none
   */
  public FlashResult firstAtPressure(double pressure, double vaporFraction, double[] composition) {
    return saturated(Saturation.Given.PRESSURE, pressure, vaporFraction, composition, false).get(0);
  }

  /**
   * Every state with a vapor fraction at a temperature. The ordinary state, which compression would
   * condense further, comes before a retrograde one.
   *
   * @throws NoSaturationException if there is none
   */
  public List<FlashResult> atTemperature(
      double temperature, double vaporFraction, double[] composition) {
    return saturated(Saturation.Given.TEMPERATURE, temperature, vaporFraction, composition, true);
  }

  /**
   * The states at a temperature and an enthalpy in J/mol, by rising pressure from 1 Pa to 2000 bar.
   * There are often two, since compression first lowers the enthalpy and then raises it.
   *
   * @throws CalculationException if there is none
   */
  public List<FlashResult> th(double temperature, double enthalpy, double[] composition) {
    Require.positive("the temperature", temperature);
    Require.finite("the enthalpy", enthalpy);
    Feed feed = Feed.of(fluid, composition);
    return results(
        feed, new EnthalpyScan(feed, enthalpy).onIsotherm(temperature, nearCriticalStart));
  }

  /**
   * The states of a vapor and one liquid with a vapor fraction at an enthalpy in J/mol, by rising
   * pressure from 1 Pa to 2000 bar.
   *
   * @throws CalculationException if there is none
   */
  public List<FlashResult> atEnthalpy(double enthalpy, double vaporFraction, double[] composition) {
    Require.finite("the enthalpy", enthalpy);
    Require.fraction("the vapor fraction", vaporFraction);
    Feed feed = Feed.of(fluid, composition);
    return results(feed, new EnthalpyScan(feed, enthalpy).onLine(vaporFraction));
  }

  private FlashResult isobaric(
      double pressure, IsobaricFlash.Property property, double value, double[] composition) {
    Require.positive("the pressure", pressure);
    Feed feed = Feed.of(fluid, composition);
    return result(
        feed, new IsobaricFlash(feed, nearCriticalStart, pressure, property).solve(value));
  }

  private List<FlashResult> saturated(
      Saturation.Given given, double value, double fraction, double[] composition, boolean all) {
    Require.positive(
        given == Saturation.Given.PRESSURE ? "the pressure" : "the temperature", value);
    Require.fraction("the vapor fraction", fraction);
    Feed feed = Feed.of(fluid, composition);
    if (fluid.activityModel().isPresent()) {
      List<Equilibrium> states = new GammaPhiSaturation(feed, given, value).solve(fraction);
      if (states.isEmpty()) {
        throw new NoSaturationException(
            Saturation.absence(given, value, fraction) + "; part of it may stay a gas", 0, 0);
      }
      return results(feed, states);
    }
    Saturation saturation = new Saturation(feed, given, value, fraction);
    List<FlashResult> results = results(feed, saturation.solve(all));
    if (results.isEmpty()) {
      Saturation.Absence absence = saturation.explainAbsence();
      throw new NoSaturationException(
          absence.message(), absence.cricondenbar(), absence.cricondentherm());
    }
    return results;
  }

  private List<FlashResult> results(Feed feed, List<Equilibrium> solutions) {
    List<FlashResult> results = new ArrayList<>();
    for (Equilibrium solution : solutions) {
      results.add(result(feed, solution));
    }
    return List.copyOf(results);
  }

  private FlashResult result(Feed feed, Equilibrium equilibrium) {
    return new FlashResult(feed.fluid, equilibrium, feed.positions, fluid.size());
  }
}
