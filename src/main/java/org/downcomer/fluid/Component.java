package org.downcomer.fluid;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.fluid.cubic.Attraction;
import org.downcomer.numerics.Require;
import org.jspecify.annotations.Nullable;

/** An immutable chemical species or pseudo-component, with its constants in SI units. */
public final class Component {
  private static final String HYDROGEN_CAS = "1333-74-0";

  /** What makes a component a known substance, whatever name and constants a user gives it. */
  record Identity(String databankName, String cas, String formula, boolean polar) {}

  private final String name;
  private final double criticalTemperature;
  private final double criticalPressure;
  private final double acentricFactor;

  private final Details details;
  private final @Nullable Fraction fraction;

  /** The parts that a component may lack. */
  private record Details(
      OptionalDouble molarMass,
      @Nullable HeatCapacity heatCapacity,
      @Nullable Identity identity,
      @Nullable Attraction attraction) {}

  /** A petroleum fraction's boiling point in K and specific gravity. */
  private record Fraction(double boilingPoint, double specificGravity) {}

  private Component(
      String name,
      double tc,
      double pc,
      double omega,
      Details details,
      @Nullable Fraction fraction) {
    this.fraction = fraction;
    if (name.isBlank()) {
      throw new IllegalArgumentException("a component needs a name");
    }
    this.name = name;
    criticalTemperature = Require.positive("the critical temperature of " + name, tc);
    criticalPressure = Require.positive("the critical pressure of " + name, pc);
    acentricFactor = Require.finite("the acentric factor of " + name, omega);
    this.details = details;
  }

  /** A new component from its critical temperature in K, pressure in Pa and acentric factor. */
  public static Component of(
      String name, double criticalTemperature, double criticalPressure, double acentricFactor) {
    Details none = new Details(OptionalDouble.empty(), null, null, null);
    return new Component(name, criticalTemperature, criticalPressure, acentricFactor, none, null);
  }

  /** The same substance under another name. */
  public Component named(String newName) {
    return new Component(
        newName, criticalTemperature, criticalPressure, acentricFactor, details, fraction);
  }

  /** The same substance with another critical temperature in K, pressure in Pa and omega. */
  public Component withConstants(double temperature, double pressure, double omega) {
    Details kept = new Details(details.molarMass, details.heatCapacity, details.identity, null);
    return new Component(name, temperature, pressure, omega, kept, fraction);
  }

  /** A copy with a molar mass in kg/mol. */
  public Component withMolarMass(double molarMass) {
    OptionalDouble mass = OptionalDouble.of(Require.positive("the molar mass", molarMass));
    return with(new Details(mass, details.heatCapacity, details.identity, details.attraction));
  }

  /** A copy with an ideal-gas heat capacity. */
  public Component withHeatCapacity(HeatCapacity heatCapacity) {
    return with(new Details(details.molarMass, heatCapacity, details.identity, details.attraction));
  }

  /**
   * A copy that is a petroleum fraction, with a normal boiling point in K and a specific gravity at
   * 60 F. Its constants stay.
   */
  public Component asFraction(double boilingPoint, double specificGravity) {
    return new Component(
        name,
        criticalTemperature,
        criticalPressure,
        acentricFactor,
        details,
        new Fraction(
            Require.positive("a boiling point", boilingPoint),
            Require.positive("a specific gravity", specificGravity)));
  }

  /** Of a petroleum fraction, in K; empty for any other component. */
  public OptionalDouble boilingPoint() {
    return fraction == null ? OptionalDouble.empty() : OptionalDouble.of(fraction.boilingPoint);
  }

  /** Of a petroleum fraction, at 60 F over water at 60 F; empty for any other component. */
  public OptionalDouble specificGravity() {
    return fraction == null ? OptionalDouble.empty() : OptionalDouble.of(fraction.specificGravity);
  }

  Component withIdentity(Identity identity) {
    return with(new Details(details.molarMass, details.heatCapacity, identity, details.attraction));
  }

  /** A copy whose sqrt(a) follows a correlation in place of the fluid's alpha function. */
  Component withAttraction(Attraction attraction) {
    return with(new Details(details.molarMass, details.heatCapacity, details.identity, attraction));
  }

  private Component with(Details changed) {
    return new Component(
        name, criticalTemperature, criticalPressure, acentricFactor, changed, fraction);
  }

  /** The name by which results and specs refer to the component. */
  public String name() {
    return name;
  }

  /** In K. */
  public double criticalTemperature() {
    return criticalTemperature;
  }

  /** In Pa. */
  public double criticalPressure() {
    return criticalPressure;
  }

  /** Pitzer's omega. */
  public double acentricFactor() {
    return acentricFactor;
  }

  /** In kg/mol. Only calculations by mass need it. */
  public OptionalDouble molarMass() {
    return details.molarMass;
  }

  /** Only enthalpies, entropies and heat capacities need it. */
  public Optional<HeatCapacity> heatCapacity() {
    return Optional.ofNullable(details.heatCapacity);
  }

  /** The CAS number of a databank component. */
  public Optional<String> cas() {
    return details.identity == null ? Optional.empty() : Optional.of(details.identity.cas());
  }

  /** The formula of a databank component, in Hill order. */
  public Optional<String> formula() {
    return details.identity == null ? Optional.empty() : Optional.of(details.identity.formula());
  }

  /** Whether this is a databank component so polar that a cubic equation describes it poorly. */
  public boolean isPolar() {
    return details.identity != null && details.identity.polar();
  }

  /** Whether this is a databank component whose tc, pc and omega are still the databank's. */
  public boolean hasDatabankConstants() {
    if (details.identity == null) {
      return false;
    }
    Component listed = Databank.component(details.identity.databankName());
    return criticalTemperature == listed.criticalTemperature
        && criticalPressure == listed.criticalPressure
        && acentricFactor == listed.acentricFactor;
  }

  boolean isHydrogen() {
    return details.identity != null && details.identity.cas().equals(HYDROGEN_CAS);
  }

  @Nullable Identity identity() {
    return details.identity;
  }

  @Nullable Attraction attraction() {
    return details.attraction;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Component that
        && name.equals(that.name)
        && criticalTemperature == that.criticalTemperature
        && criticalPressure == that.criticalPressure
        && acentricFactor == that.acentricFactor
        && details.equals(that.details)
        && Objects.equals(fraction, that.fraction);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
