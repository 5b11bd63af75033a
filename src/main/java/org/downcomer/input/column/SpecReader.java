package org.downcomer.input.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MASS_SHARE;
import static org.downcomer.units.Dimension.MOLE_SHARE;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.Map;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.input.field.Field;
import org.downcomer.input.fluid.Amounts;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;

/** Reads one entry of {@code column.specs}. */
public final class SpecReader {
  public static final List<String> KINDS =
      List.of(
          "reflux-ratio",
          "reflux-rate",
          "boilup-ratio",
          "distillate-rate",
          "bottoms-rate",
          "product-rate",
          "distillate-to-feed",
          "distillate-vapor-fraction",
          "condenser-duty",
          "reboiler-duty",
          "mole-fraction",
          "mass-fraction",
          "recovery",
          "component-ratio",
          "temperature",
          "volume-fraction",
          "tbp",
          "d86",
          "gap",
          "rvp",
          "overflash");

  /**
   * What the shorthands make of a product's name.
   *
   * @param usual the product of a spec that names none; empty text if it has to
   * @param main the column whose products a side column's gap names; empty text for any other
   *     column
   * @param finished by the name of a draw, what its side column makes of it
   */
  record Surroundings(String usual, String main, Map<String, Feed.Source> finished) {
    static final Surroundings NONE = new Surroundings("", "", Map.of());
  }

  private final CaseFluid fluid;
  private final List<String> products;
  private final int stages;
  private final Surroundings around;
  private final int feedStage;

  /** Takes the stage of the feed that an overflash runs down to, unless it names another. */
  SpecReader(
      CaseFluid fluid, List<String> products, int stages, Surroundings around, int feedStage) {
    this.around = around;
    this.feedStage = feedStage;
    this.fluid = fluid;
    this.products = products;
    this.stages = stages;
  }

  /** The spec; after an error, a stand-in that keeps the count of specs right. */
  Spec read(Field field) {
    String kind = Node.plain(field.key());
    try {
      if (KINDS.contains(kind)) {
        Spec spec = read(kind, field);
        return field.sound() ? spec : Spec.refluxRatio(1);
      }
    } catch (IllegalArgumentException refused) {
      (field.isMap() ? field.get("value") : field).error(refused);
    }
    return Spec.refluxRatio(1);
  }

  private Spec read(String kind, Field field) {
    return switch (kind) {
      case "reflux-ratio" -> ratio(field, Spec.refluxRatio(1));
      case "boilup-ratio" -> ratio(field, Spec.boilupRatio(1));
      case "distillate-to-feed" -> ratio(field, Spec.distillateToFeed(0.5));
      case "distillate-vapor-fraction" -> ratio(field, Spec.distillateVaporFraction(0.5));
      case "reflux-rate" -> rate(field, Spec.refluxRate(1));
      case "distillate-rate" -> rate(field, Spec.productRate(Column.DISTILLATE, 1));
      case "bottoms-rate" -> rate(field, Spec.productRate(Column.BOTTOMS, 1));
      case "product-rate" -> {
        field.keys("product", "value");
        yield rate(field.get("value"), Spec.productRate(product(field), 1));
      }
      case "condenser-duty" -> Spec.condenserDuty(field.value(DUTY));
      case "reboiler-duty" ->
          field.isMap()
              ? Spec.reboilerDutyFrom(field.keys("from").get("from").text())
              : Spec.reboilerDuty(field.positive(DUTY));
      case "mole-fraction" -> purity(field, Basis.MOLE, MOLE_SHARE);
      case "mass-fraction" -> purity(field, Basis.MASS, MASS_SHARE);
      case "volume-fraction" -> purity(field, Basis.VOLUME, Dimension.VOLUME_SHARE);
      case "tbp", "d86", "gap", "rvp" -> oilTest(kind, field);
      case "overflash" -> overflash(field);
      case "recovery" -> {
        field.keys("product", "component", "components", "value", "basis");
        yield ratio(field, Spec.recovery(product(field), 0.5, group(field).toArray(new String[0])));
      }
      case "component-ratio" -> {
        field.keys("product", "component", "components", "over", "value", "basis");
        List<String> over = fluid.group(field.get("over"));
        yield ratio(field, Spec.componentRatio(product(field), 1, group(field), over));
      }
      default -> {
        field.keys("stage", "value");
        yield Spec.temperature(
            stage(field.get("stage"), stages), field.get("value").value(TEMPERATURE));
      }
    };
  }

  /** The spec at a number that stands alone, or under {@code value} beside a {@code basis}. */
  private static Spec ratio(Field field, Spec spec) {
    if (spec.product().isEmpty() && field.isMap()) {
      field.keys("value", "basis");
    }
    Field value = field.isMap() || !spec.product().isEmpty() ? field.get("value") : field;
    Field basis = field.get("basis");
    return spec.by(basis.present() ? basis.choice(Basis.values()) : Basis.MOLE)
        .withValue(checked(value, value.number(), spec));
  }

  private Spec overflash(Field field) {
    Field value = field.isMap() ? field.keys("value", "stage", "basis").get("value") : field;
    return Spec.overflash(
            field.get("stage").present() ? stage(field.get("stage"), stages) : feedStage,
            value.fraction())
        .by(
            field.get("basis").present()
                ? field.get("basis").choice(Basis.values())
                : Basis.VOLUME);
  }

  private Spec oilTest(String kind, Field field) {
    field.keys(
        kind.equals("gap")
            ? List.of("product", "lighter", "value")
            : kind.equals("rvp") ? List.of("product", "value") : List.of("product", "at", "value"));
    String product = product(field);
    Field value = field.get("value");
    if (around.main.isEmpty() && around.finished.containsKey(product)) {
      field
          .get("product")
          .error(
              "this would test '"
                  + product
                  + "' before its side column; move the spec under that column's 'specs'");
    }
    return switch (kind) {
      case "gap" ->
          Spec.gap(
              product,
              lighter(field.get("lighter")),
              value.value(Dimension.TEMPERATURE_DIFFERENCE));
      case "rvp" -> Spec.reidVaporPressure(product, vaporPressure(value));
      case "tbp" -> Spec.tbpPoint(product, field.get("at").fraction(), value.value(TEMPERATURE));
      default -> Spec.d86Point(product, field.get("at").fraction(), value.value(TEMPERATURE));
    };
  }

  /** Laboratories write it in psi, which is absolute here. */
  private static double vaporPressure(Field value) {
    if (value.node().text().matches("(?i).*(g|gauge)\\)?")
        && !value.node().text().matches("(?i).*hg")) {
      value.error("a vapor pressure is absolute; write it in psi, kPa or bar");
    }
    return value.positive(Dimension.PRESSURE_DIFFERENCE);
  }

  private Feed.Source lighter(Field field) {
    String[] parts = field.text().split("\\.", 2);
    return parts.length == 2 && !products.contains(field.text())
        ? new Feed.Source(parts[0].strip(), parts[1].strip())
        : around.finished.getOrDefault(field.text(), new Feed.Source(around.main, field.text()));
  }

  private static Spec rate(Field field, Spec spec) {
    Quantity flow = Amounts.flow(field);
    return spec.by(Amounts.basis(flow)).withValue(flow.si());
  }

  private Spec purity(Field field, Basis basis, Dimension marked) {
    field.keys("product", "component", "components", "value");
    Spec spec = Spec.fraction(product(field), 0.5, group(field).toArray(new String[0]));
    Field value = field.get("value");
    double share = value.quantity(NUMBER, marked).si();
    return spec.by(basis).withValue(checked(value, share, spec));
  }

  private static double checked(Field field, double value, Spec spec) {
    if (spec.isShare() && value > 1 && value < 100) {
      field.error("a share lies between 0 and 1; for percent, write " + field.text() + " %");
    }
    return value;
  }

  private List<String> group(Field spec) {
    return fluid.group(spec.oneOf("component", "components"));
  }

  private String product(Field spec) {
    Field field = spec.get("product");
    if (!field.present() && !around.usual.isEmpty()) {
      return around.usual;
    }
    String name = field.text();
    if (products.contains(name)) {
      return name;
    }
    for (String product : products) {
      if (Node.plain(product).equals(Node.plain(name))) {
        return product;
      }
    }
    if (List.of("overhead", "overheads", "top", "tops").contains(Node.plain(name))) {
      return Column.DISTILLATE;
    } else if (Node.plain(name).equals("bottom")) {
      return Column.BOTTOMS;
    }
    field.error("there is no product '" + name + "'; " + Field.cure(name, products));
    return Column.DISTILLATE;
  }

  /** A stage's number, or {@code top} or {@code bottom} for the first and the last. */
  static int stage(Field field, int stages) {
    return switch (Node.plain(field.node().text())) {
      case "top" -> 1;
      case "bottom" -> stages;
      default -> field.integer(1, stages);
    };
  }
}
