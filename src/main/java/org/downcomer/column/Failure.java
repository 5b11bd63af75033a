package org.downcomer.column;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/** Why a column was not solved, and the nearest thing that works. */
public final class Failure {
  /** The kind of failure. Later releases may add causes. */
  public enum Cause {
    /** A feed has no state as given. */
    FEED_STATE,
    /** The fixed products need more than is fed. The figure is the whole feed. */
    PRODUCTS_EXCEED_FEED,
    /** Two specs fix the same thing at the same value. The figure is the second one's value. */
    REPEATED_SPECS,
    /** Specs cannot hold together. The figure is the nearest value that the others allow. */
    CONTRADICTORY_SPECS,
    /** A purity is beyond these stages at total reflux. The figure is the best reachable. */
    TOO_FEW_STAGES,
    /** A purity needs more reflux. The figure is the reflux ratio that reaches it. */
    REFLUX_TOO_LOW,
    /** A stage runs out of liquid or vapor. The figure is the nearest value that keeps it wet. */
    DRY_STAGE,
    /** A total condenser cannot condense the distillate. The figure is its light gas fraction. */
    CANNOT_CONDENSE,
    /** Liquid and vapor become one phase. The figure is the highest top pressure that solved. */
    ABOVE_CRITICAL,
    /** A spec lies beyond what the column can do. If it is one, the figure is its nearest value. */
    SPEC_OUT_OF_REACH,
    /** The iteration ended on a state that the final check refused. */
    CHECK_FAILED,
    /** The iteration found no solution and no reason why there is none. */
    NOT_CONVERGED,
    /** A purity lies beyond an azeotrope. The figure is the best reachable. */
    AZEOTROPE,
    /**
     * A purity lies across the distillation boundary of an azeotrope. The figure is the best
     * reachable.
     */
    DISTILLATION_BOUNDARY,
    /** A component gathers in a loop until it spoils a purity. Any figure is the best reachable. */
    NO_WAY_OUT,
    /** A loop fails, and no feed brings one of its components. */
    NO_WAY_IN,
    /** A decanter's contents do not form two liquids. */
    ONE_LIQUID,
    /** A condenser is to subcool to a temperature above its bubble point, which is the figure. */
    CONDENSER_TOO_WARM,
    /**
     * A stage's Murphree efficiency would pass up more of the vapor from below than there is, as in
     * a flash zone.
     */
    FLASH_ZONE_EFFICIENCY
  }

  /** Writes a figure with its unit. */
  @FunctionalInterface
  public interface Units {
    /** K, bar, mol/s, kg/s and kW. */
    Units METRIC = Failure::metric;

    /** The text for a value in the SI unit of its measure. */
    String write(Measure measure, double value);
  }

  private final Cause cause;
  private final OptionalDouble figure;
  private final OptionalInt stage;
  private final Optional<Composition> composition;
  private final Function<Units, String> words;
  private final Optional<String> unit;

  Failure(
      Cause cause,
      OptionalDouble figure,
      OptionalInt stage,
      Optional<Composition> composition,
      Function<Units, String> words,
      Optional<String> unit) {
    this.unit = unit;
    this.composition = composition;
    this.cause = cause;
    this.figure = figure;
    this.stage = stage;
    this.words = words;
  }

  /** The same failure, as that of a flowsheet in one of its units. */
  Failure in(String name) {
    return new Failure(
        cause,
        figure,
        stage,
        composition,
        units -> name + ": " + words.apply(units),
        Optional.of(name));
  }

  /** The unit of a flowsheet that is at fault, if there is one. */
  public Optional<String> unit() {
    return unit;
  }

  /** The kind of failure. */
  public Cause cause() {
    return cause;
  }

  /** The figure that {@link Cause} describes, in SI units. */
  public OptionalDouble figure() {
    return figure;
  }

  /** The stage at fault, if there is one. */
  public OptionalInt stage() {
    return stage;
  }

  /** The mole fractions of the azeotrope at fault, if there is one. */
  public Optional<Composition> composition() {
    return composition;
  }

  /** The diagnosis in words, with figures in K, bar, mol/s, kg/s and kW. */
  public String message() {
    return message(Failure::metric);
  }

  /** The diagnosis in words, with figures in the caller's units. */
  public String message(Units units) {
    return words.apply(units);
  }

  @Override
  public String toString() {
    return message();
  }

  private static String metric(Measure measure, double value) {
    return switch (measure) {
      case NUMBER -> rounded(value);
      case STANDARD_FLOW -> rounded(3600 * value) + " m3/h";
      case TEMPERATURE, TEMPERATURE_DIFFERENCE -> rounded(value) + " K";
      case PRESSURE, VAPOR_PRESSURE -> rounded(value / 1e5) + " bar";
      case MOLAR_FLOW -> rounded(value) + " mol/s";
      case MASS_FLOW -> rounded(value) + " kg/s";
      case DUTY -> rounded(value / 1e3) + " kW";
    };
  }

  /** Five figures; of a purity, five figures of the impurity. */
  private static String rounded(double value) {
    int nines = value > 0.9 && value < 1 ? (int) -Math.log10(1 - value) : 0;
    BigDecimal figure = new BigDecimal(value, new MathContext(5 + nines)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 ? figure.toString() : figure.toPlainString();
  }
}
