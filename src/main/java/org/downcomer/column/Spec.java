package org.downcomer.column;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.downcomer.numerics.Require;
import org.jspecify.annotations.Nullable;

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
    SHARED_DUTY,
    TBP_POINT,
    D86_POINT,
    GAP,
    REID_VAPOR_PRESSURE,
    OVERFLASH
  }

  /** Where in the column the quantity is measured. */
  private record Place(
      String product,
      List<String> components,
      List<String> over,
      int stage,
      Feed.@Nullable Source other,
      double distilled) {
    Place(String product, List<String> components, List<String> over, int stage) {
      this(product, components, over, stage, null, 0);
    }

    static Place of(String product, Feed.@Nullable Source other, double distilled) {
      return new Place(product, List.of(), List.of(), 0, other, distilled);
    }
  }

  /** In Pa. Above this an oil is a liquefied gas, which Reid's test does not take. */
  private static final double MOST_REID = 20e5;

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
    if (kind == Kind.GAP) {
      Require.finite(name, value);
    } else {
      Require.positive(name, kind == Kind.CONDENSER_DUTY ? Math.abs(value) : value);
    }
    if (kind == Kind.REID_VAPOR_PRESSURE && value > MOST_REID) {
      throw new IllegalArgumentException(
          name + " is at most 20 bar; for a liquefied gas, specify a fraction");
    }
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
    return new Spec(Kind.SHARED_DUTY, 1, Basis.MOLE, Place.of("", new Feed.Source(column, ""), 0));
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

  /**
   * The true boiling point in K of a product without its water, at a share distilled by standard
   * volume, from 0 to 1.
   */
  public static Spec tbpPoint(String product, double distilled, double temperature) {
    return new Spec(
        Kind.TBP_POINT,
        temperature,
        Basis.MOLE,
        Place.of(product, null, Require.fraction("a share distilled", distilled)));
  }

  /** The same for its ASTM D86 temperature. */
  public static Spec d86Point(String product, double distilled, double temperature) {
    return new Spec(
        Kind.D86_POINT,
        temperature,
        Basis.MOLE,
        Place.of(product, null, Require.fraction("a share distilled", distilled)));
  }

  /**
   * A product's D86 temperature at 5%, less that of a lighter product at 95%, in K. An overlap is
   * negative.
   *
   * @param lighter its unit is empty text for a product of the same column
   */
  public static Spec gap(String product, Feed.Source lighter, double difference) {
    return new Spec(Kind.GAP, difference, Basis.MOLE, Place.of(product, lighter, 0));
  }

  /** Of a product without its water, in Pa. */
  public static Spec reidVaporPressure(String product, double pressure) {
    return new Spec(Kind.REID_VAPOR_PRESSURE, pressure, Basis.MOLE, Place.of(product, null, 0));
  }

  /**
   * The liquid that runs down to a feed stage, over what is fed there: both by standard volume, and
   * without water.
   */
  public static Spec overflash(int feedStage, double share) {
    return new Spec(
        Kind.OVERFLASH, share, Basis.VOLUME, new Place("", List.of(), List.of(), feedStage));
  }

  /** The same value read by mass: a flow in kg/s, or a share or ratio of masses. */
  public Spec byMass() {
    return by(Basis.MASS);
  }

  /** The same value read on another basis. */
  public Spec by(Basis other) {
    if (other != Basis.MOLE
        && (measure() == Measure.DUTY || measure() == Measure.TEMPERATURE || isOilTest())) {
      throw new IllegalStateException(
          "the " + this + " has no " + other.name().toLowerCase(Locale.ROOT) + " basis");
    }
    return new Spec(kind, value, other, place);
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

  /** By mole, by mass or by standard volume. */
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

  /** The stage of a temperature or an overflash; 0 for other kinds. */
  public int stage() {
    return place.stage;
  }

  /** The column whose condenser heats this reboiler; empty text for other kinds. */
  public String heatSource() {
    return kind == Kind.SHARED_DUTY && place.other != null ? place.other.unit() : "";
  }

  /** The lighter product of a gap; empty for other kinds. */
  public Optional<Feed.Source> lighter() {
    return Optional.ofNullable(kind == Kind.GAP ? place.other : null);
  }

  /**
   * The other column that this spec needs, for its heat or its product; empty text if there is
   * none.
   */
  public String otherUnit() {
    return place.other == null ? "" : place.other.unit();
  }

  /** The share distilled of a TBP or D86 point; 0 for other kinds. */
  public double distilled() {
    return place.distilled;
  }

  /** Whether it is on a laboratory test of an oil: a boiling point, a gap or a vapor pressure. */
  public boolean isOilTest() {
    return kind == Kind.TBP_POINT
        || kind == Kind.D86_POINT
        || kind == Kind.GAP
        || kind == Kind.REID_VAPOR_PRESSURE;
  }

  /** What the value measures. */
  public Measure measure() {
    return switch (kind) {
      case REFLUX_RATE, PRODUCT_RATE ->
          switch (basis) {
            case MOLE -> Measure.MOLAR_FLOW;
            case MASS -> Measure.MASS_FLOW;
            case VOLUME -> Measure.STANDARD_FLOW;
          };
      case CONDENSER_DUTY, REBOILER_DUTY -> Measure.DUTY;
      case TEMPERATURE, TBP_POINT, D86_POINT -> Measure.TEMPERATURE;
      case GAP -> Measure.TEMPERATURE_DIFFERENCE;
      case REID_VAPOR_PRESSURE -> Measure.VAPOR_PRESSURE;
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
    String counted = basis.name().toLowerCase(Locale.ROOT);
    String by = basis == Basis.MOLE ? "" : counted + " ";
    String subject = " of " + String.join(" + ", place.components);
    String where = " in " + place.product;
    return switch (kind) {
      case PRODUCT_RATE -> place.product + " " + by + "rate";
      case DISTILLATE_TO_FEED -> by + "distillate-to-feed ratio";
      case FRACTION -> counted + " fraction" + subject + where;
      case RECOVERY -> by + "recovery" + subject + where;
      case COMPONENT_RATIO ->
          by + "ratio" + subject + " to " + String.join(" + ", place.over) + where;
      case TEMPERATURE -> "temperature of stage " + place.stage;
      case DRAW_RATIO -> "draw ratio of " + place.product;
      case SHARED_DUTY -> "reboiler duty over the condenser's of " + heatSource();
      case TBP_POINT, D86_POINT ->
          (kind == Kind.TBP_POINT ? "TBP " : "D86 ")
              + new BigDecimal(100 * place.distilled, new MathContext(6))
                  .stripTrailingZeros()
                  .toPlainString()
              + "% point of "
              + place.product;
      case GAP ->
          "gap between "
              + (otherUnit().isEmpty() ? lighter().orElseThrow().product() : place.other)
              + " and "
              + place.product;
      case REID_VAPOR_PRESSURE -> "Reid vapor pressure of " + place.product;
      case OVERFLASH -> basis == Basis.VOLUME ? "overflash" : "overflash by " + counted;
      default -> by + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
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
