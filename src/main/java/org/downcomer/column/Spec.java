package org.downcomer.column;

import java.util.List;
import java.util.Locale;
import org.downcomer.numerics.Require;

/**
 * An immutable condition that the solved column must meet. A product is {@link Column#DISTILLATE},
 * {@link Column#BOTTOMS}, {@link Column#VAPOR_DISTILLATE} or a side draw's name. Where a spec takes
 * several components, it applies to their sum.
 */
public final class Spec {
  /** The quantity that a spec fixes. Later releases may add kinds. */
  public enum Kind {
    REFLUX_RATIO,
    REFLUX_RATE,
    BOILUP_RATIO,
    PRODUCT_RATE,
    DISTILLATE_TO_FEED,
    DISTILLATE_VAPOR_FRACTION,
    CONDENSER_DUTY,
    REBOILER_DUTY,
    FRACTION,
    RECOVERY,
    COMPONENT_RATIO,
    TEMPERATURE,
    DRAW_RATIO,
    SHARED_DUTY
  }

  /** Where in the column the quantity is measured. */
  private record Place(
      String product, List<String> components, List<String> over, int stage, String unit) {
    Place(String product, List<String> components, List<String> over, int stage) {
      this(product, components, over, stage, "");
    }
  }

  private static final Place NOWHERE = new Place("", List.of(), List.of(), 0);

  private final Kind kind;
  private final double value;
  private final Basis basis;
  private final Place place;

  private Spec(Kind kind, double value, Basis basis, Place place) {
    this.kind = kind;
    this.basis = basis;
    this.place = place;
    this.value = kind == Kind.CONDENSER_DUTY ? -Math.abs(value) : value;
    String name = "the " + this;
    if (value == 0 && !meaningOfZero(kind).isEmpty()) {
      throw new IllegalArgumentException(
          name + " must be positive; for " + meaningOfZero(kind) + " and leave this spec out");
    }
    Require.positive(name, kind == Kind.CONDENSER_DUTY ? Math.abs(value) : value);
    if (kind == Kind.SHARED_DUTY && value != 1) {
      throw new IllegalArgumentException("a reboiler takes all of a condenser's heat, or none");
    }
    if (isShare() && value >= 1) {
      throw new IllegalArgumentException(
          name + " must lie between 0 and 1, both excluded, not " + value);
    }
  }

  /** The liquid from stage 1 to stage 2, over the distillate: both of a mixed condenser's. */
  public static Spec refluxRatio(double ratio) {
    return new Spec(Kind.REFLUX_RATIO, ratio, Basis.MOLE, NOWHERE);
  }

  /** The liquid from stage 1 to stage 2, in mol/s. */
  public static Spec refluxRate(double flow) {
    return new Spec(Kind.REFLUX_RATE, flow, Basis.MOLE, NOWHERE);
  }

  /** The vapor that leaves the last stage, over the bottoms. */
  public static Spec boilupRatio(double ratio) {
    return new Spec(Kind.BOILUP_RATIO, ratio, Basis.MOLE, NOWHERE);
  }

  /** In mol/s. */
  public static Spec distillateRate(double flow) {
    return productRate(Column.DISTILLATE, flow);
  }

  /** In mol/s. */
  public static Spec bottomsRate(double flow) {
    return productRate(Column.BOTTOMS, flow);
  }

  /** The flow of any product, in mol/s. */
  public static Spec productRate(String product, double flow) {
    return new Spec(
        Kind.PRODUCT_RATE, flow, Basis.MOLE, new Place(product, List.of(), List.of(), 0));
  }

  /** The distillate over all feeds together. */
  public static Spec distillateToFeed(double share) {
    return new Spec(Kind.DISTILLATE_TO_FEED, share, Basis.MOLE, NOWHERE);
  }

  /** A mixed condenser's vapor distillate, over both distillates together. */
  public static Spec distillateVaporFraction(double share) {
    return new Spec(Kind.DISTILLATE_VAPOR_FRACTION, share, Basis.MOLE, NOWHERE);
  }

  /** The heat that the condenser removes, in W with either sign. Its value is negative. */
  public static Spec condenserDuty(double duty) {
    return new Spec(Kind.CONDENSER_DUTY, duty, Basis.MOLE, NOWHERE);
  }

  /** The heat that the reboiler adds, in W. */
  public static Spec reboilerDuty(double duty) {
    return new Spec(Kind.REBOILER_DUTY, duty, Basis.MOLE, NOWHERE);
  }

  /**
   * In a {@link Flowsheet}: the reboiler takes all the heat of the named column's condenser. The
   * value is the ratio of the two, and always 1.
   */
  public static Spec reboilerDutyFrom(String column) {
    return new Spec(
        Kind.SHARED_DUTY, 1, Basis.MOLE, new Place("", List.of(), List.of(), 0, column));
  }

  /** A side draw's flow over that of the same phase that goes on to the next stage. */
  public static Spec drawRatio(String draw, double ratio) {
    return new Spec(Kind.DRAW_RATIO, ratio, Basis.MOLE, new Place(draw, List.of(), List.of(), 0));
  }

  /** The share of a product that the components make up. */
  public static Spec fraction(String product, double share, String... components) {
    return new Spec(
        Kind.FRACTION, share, Basis.MOLE, new Place(product, List.of(components), List.of(), 0));
  }

  /** The share of the components' whole feed that leaves in a product. */
  public static Spec recovery(String product, double share, String... components) {
    return new Spec(
        Kind.RECOVERY, share, Basis.MOLE, new Place(product, List.of(components), List.of(), 0));
  }

  /** The flow of some components in a product, over that of others in the same product. */
  public static Spec componentRatio(
      String product, double ratio, List<String> components, List<String> over) {
    Place place = new Place(product, List.copyOf(components), List.copyOf(over), 0);
    return new Spec(Kind.COMPONENT_RATIO, ratio, Basis.MOLE, place);
  }

  /** The temperature in K of a stage, counted from 1 at the top. */
  public static Spec temperature(int stage, double temperature) {
    return new Spec(
        Kind.TEMPERATURE, temperature, Basis.MOLE, new Place("", List.of(), List.of(), stage));
  }

  /** The same value read by mass: a flow in kg/s, or a share or ratio of masses. */
  public Spec byMass() {
    if (measure() == Measure.DUTY || measure() == Measure.TEMPERATURE) {
      throw new IllegalStateException("the " + this + " has no mass basis");
    }
    return new Spec(kind, value, Basis.MASS, place);
  }

  /** The same quantity at another value. */
  public Spec withValue(double newValue) {
    return new Spec(kind, newValue, basis, place);
  }

  /** The quantity that is fixed. */
  public Kind kind() {
    return kind;
  }

  /** In the SI unit of {@link #measure}. */
  public double value() {
    return value;
  }

  /** By mole or by mass. */
  public Basis basis() {
    return basis;
  }

  /** The product's name; empty text for a kind that names none. */
  public String product() {
    return place.product;
  }

  /** The components' names; none for a kind that names none. */
  public List<String> components() {
    return place.components;
  }

  /** The components under the line of a component ratio. */
  public List<String> over() {
    return place.over;
  }

  /** The stage of a temperature spec; 0 for other kinds. */
  public int stage() {
    return place.stage;
  }

  /** The column whose condenser heats this reboiler; empty text for other kinds. */
  public String heatSource() {
    return place.unit;
  }

  /** What the value measures. */
  public Measure measure() {
    return switch (kind) {
      case REFLUX_RATE, PRODUCT_RATE ->
          basis == Basis.MOLE ? Measure.MOLAR_FLOW : Measure.MASS_FLOW;
      case CONDENSER_DUTY, REBOILER_DUTY -> Measure.DUTY;
      case TEMPERATURE -> Measure.TEMPERATURE;
      default -> Measure.NUMBER;
    };
  }

  /** Whether the value is a part of a whole, and so lies between 0 and 1. */
  public boolean isShare() {
    return kind == Kind.FRACTION
        || kind == Kind.RECOVERY
        || kind == Kind.DISTILLATE_TO_FEED
        || kind == Kind.DISTILLATE_VAPOR_FRACTION;
  }

  /** The quantity in words, without its value, such as "recovery of ethane in bottoms". */
  @Override
  public String toString() {
    String mass = basis == Basis.MASS ? "mass " : "";
    String subject = " of " + String.join(" + ", place.components);
    String where = " in " + place.product;
    return switch (kind) {
      case PRODUCT_RATE -> place.product + " " + mass + "rate";
      case DISTILLATE_TO_FEED -> mass + "distillate-to-feed ratio";
      case FRACTION -> (basis == Basis.MASS ? "mass" : "mole") + " fraction" + subject + where;
      case RECOVERY -> mass + "recovery" + subject + where;
      case COMPONENT_RATIO ->
          mass + "ratio" + subject + " to " + String.join(" + ", place.over) + where;
      case TEMPERATURE -> "temperature of stage " + place.stage;
      case DRAW_RATIO -> "draw ratio of " + place.product;
      case SHARED_DUTY -> "reboiler duty over the condenser's of " + place.unit;
      default -> mass + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private static String meaningOfZero(Kind kind) {
    return switch (kind) {
      case REFLUX_RATIO, REFLUX_RATE, CONDENSER_DUTY ->
          "a column without reflux write 'condenser: none', with a liquid feed on stage 1,";
      case BOILUP_RATIO, REBOILER_DUTY ->
          "a column without boilup write 'reboiler: none', with a vapor feed on the last stage,";
      case DISTILLATE_VAPOR_FRACTION -> "a liquid distillate write 'condenser: total'";
      default -> "";
    };
  }
}
