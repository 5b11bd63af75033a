package org.downcomer.input.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MASS_SHARE;
import static org.downcomer.units.Dimension.MOLE_SHARE;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Spec;
import org.downcomer.input.field.Field;
import org.downcomer.input.fluid.Amounts;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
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
          "temperature");

  private final CaseFluid fluid;
  private final List<String> products;
  private final int stages;

  SpecReader(CaseFluid fluid, List<String> products, int stages) {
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
      case "mole-fraction", "mass-fraction" -> purity(field, kind.equals("mass-fraction"));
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
    boolean byMass = basis.present() && basis.choice(Basis.values()) == Basis.MASS;
    return (byMass ? spec.byMass() : spec).withValue(checked(value, value.number(), spec));
  }

  private static Spec rate(Field field, Spec spec) {
    Quantity flow = Amounts.flow(field);
    return (Amounts.basis(flow) == Basis.MASS ? spec.byMass() : spec).withValue(flow.si());
  }

  private Spec purity(Field field, boolean byMass) {
    field.keys("product", "component", "components", "value");
    Spec spec = Spec.fraction(product(field), 0.5, group(field).toArray(new String[0]));
    Field value = field.get("value");
    double share = value.quantity(NUMBER, byMass ? MASS_SHARE : MOLE_SHARE).si();
    return (byMass ? spec.byMass() : spec).withValue(checked(value, share, spec));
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
    String name = field.text();
    if (products.contains(name)) {
      return name;
    }
    for (String product : products) {
      if (Node.plain(product).equals(Node.plain(name))) {
        return product;
      }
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
