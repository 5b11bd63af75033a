package org.downcomer.input.study;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Spec;
import org.downcomer.input.field.Field;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
import org.downcomer.petroleum.Inspection;
import org.downcomer.units.Dimension;

/**
 * A figure of a converged column, as a study names it.
 *
 * @param finder looks up what the name speaks of in a column, or throws an IllegalArgumentException
 */
record ColumnFigure(
    Dimension dimension, BiFunction<CaseFluid, Column, ToDoubleFunction<ColumnResult>> finder) {
  private static final Map<String, ColumnFigure> OF_COLUMN = new LinkedHashMap<>();
  static final List<String> OF_PRODUCT =
      List.of(
          "flow",
          "mass-flow",
          "temperature",
          "mole-fraction",
          "mass-fraction",
          "recovery",
          "volume-flow",
          "tbp",
          "d86",
          "rvp",
          "specific-gravity");
  private static final List<String> OF_STAGE =
      List.of("temperature", "pressure", "liquid", "vapor", "duty", "x", "y");

  static {
    ofColumn("condenser-duty", DUTY, result -> result.stage(1).duty());
    ofColumn("reboiler-duty", DUTY, result -> result.valueOf(Spec.reboilerDuty(1)));
    ofColumn("reflux-ratio", NUMBER, result -> result.valueOf(Spec.refluxRatio(1)));
    ofColumn("reflux-rate", MOLAR_FLOW, result -> result.valueOf(Spec.refluxRate(1)));
    ofColumn("boilup-ratio", NUMBER, result -> result.valueOf(Spec.boilupRatio(1)));
    ofColumn("distillate-to-feed", NUMBER, result -> result.valueOf(Spec.distillateToFeed(0.5)));
    ofColumn(
        "critical-distance",
        NUMBER,
        result ->
            result.stages().stream().mapToDouble(s -> s.criticalDistance()).min().orElseThrow());
  }

  private static void ofColumn(
      String name, Dimension dimension, ToDoubleFunction<ColumnResult> figure) {
    OF_COLUMN.put(name, new ColumnFigure(dimension, (fluid, column) -> figure));
  }

  /** Takes the other outputs that a misspelt name may mean. */
  static ColumnFigure named(String name, List<String> others) {
    ColumnFigure simple = OF_COLUMN.get(Node.plain(name));
    String[] parts = name.split("\\.", 3);
    if (simple != null) {
      return simple;
    } else if (parts.length == 1) {
      List<String> known = new ArrayList<>(OF_COLUMN.keySet());
      known.addAll(others);
      throw new IllegalArgumentException(
          "this is no output of the column, nor one like distillate.flow or stage.5.temperature; "
              + Field.cure(name, known));
    } else if (parts.length == 3 && Node.plain(parts[0]).equals("stage")) {
      return ofStage(parts[1], Detail.of(parts[2], OF_STAGE));
    }
    return ofProduct(parts[0], Detail.of(name.substring(parts[0].length() + 1), OF_PRODUCT));
  }

  /** The end of a name: a quantity, and for some quantities a component. */
  record Detail(String quantity, String component) {
    static Detail of(String text, List<String> known) {
      String[] parts = text.split("\\.", 2);
      String quantity = Node.plain(parts[0]);
      boolean ofComponent = quantity.matches("x|y|recovery|.*-fraction|tbp|d86");
      if (!known.contains(quantity)) {
        throw new IllegalArgumentException(
            "unknown quantity '" + parts[0] + "'; " + Field.cure(quantity, known));
      } else if (ofComponent != (parts.length == 2)) {
        throw new IllegalArgumentException(
            quantity.matches("tbp|d86")
                ? "add the percentage distilled, as in " + quantity + ".95"
                : ofComponent
                    ? "add the component, as in " + quantity + ".methane"
                    : "end the name at '" + quantity + "'");
      }
      return new Detail(quantity, ofComponent ? parts[1] : "");
    }

    /** The share distilled that stands in the component's place. */
    double distilled() {
      if (!component.matches("100|\\d{1,2}(\\.\\d+)?")) {
        throw new IllegalArgumentException(
            "give a percentage from 0 to 100, as in " + quantity + ".95");
      }
      return Double.parseDouble(component) / 100;
    }

    /** The fluid's names of the component, which for a distribution are several. */
    String[] group(CaseFluid fluid) {
      int position = fluid.find(component);
      if (position < 0) {
        throw new IllegalArgumentException(fluid.unknown(component));
      }
      return fluid.componentsOf(position).toArray(new String[0]);
    }
  }

  private static ColumnFigure ofProduct(String written, Detail detail) {
    Map<String, Dimension> dimensions =
        Map.of(
            "flow",
            MOLAR_FLOW,
            "mass-flow",
            MASS_FLOW,
            "temperature",
            TEMPERATURE,
            "volume-flow",
            Dimension.STANDARD_FLOW,
            "tbp",
            TEMPERATURE,
            "d86",
            TEMPERATURE,
            "rvp",
            Dimension.PRESSURE_DIFFERENCE);
    return new ColumnFigure(
        dimensions.getOrDefault(detail.quantity(), NUMBER),
        (fluid, column) -> {
          String product = product(written, column.products());
          if (detail.quantity().equals("temperature")) {
            return result -> result.product(product).temperature();
          } else if (detail.quantity().equals("specific-gravity")) {
            return result ->
                Inspection.of(fluid.fluid(), result.product(product).composition().toArray())
                    .specificGravity()
                    .orElse(Double.NaN);
          }
          Spec spec =
              switch (detail.quantity()) {
                case "flow" -> Spec.productRate(product, 1);
                case "mass-flow" -> Spec.productRate(product, 1).byMass();
                case "volume-flow" -> Spec.productRate(product, 1).by(Basis.VOLUME);
                case "tbp" -> Spec.tbpPoint(product, detail.distilled(), 1);
                case "d86" -> Spec.d86Point(product, detail.distilled(), 1);
                case "rvp" -> Spec.reidVaporPressure(product, 1);
                case "mole-fraction" -> Spec.fraction(product, 0.5, detail.group(fluid));
                case "mass-fraction" -> Spec.fraction(product, 0.5, detail.group(fluid)).byMass();
                default -> Spec.recovery(product, 0.5, detail.group(fluid));
              };
          return result -> result.valueOf(spec);
        });
  }

  static String product(String written, List<String> products) {
    return products.stream()
        .filter(
            name ->
                products.contains(written)
                    ? name.equals(written)
                    : Node.plain(name).equals(Node.plain(written)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no product '" + written + "'; " + Field.cure(written, products)));
  }

  private static ColumnFigure ofStage(String written, Detail detail) {
    Dimension dimension =
        switch (detail.quantity()) {
          case "temperature" -> TEMPERATURE;
          case "pressure" -> PRESSURE;
          case "liquid", "vapor" -> MOLAR_FLOW;
          case "duty" -> DUTY;
          default -> NUMBER;
        };
    return new ColumnFigure(
        dimension,
        (fluid, column) -> {
          int number = stage(Node.plain(written), column.stages());
          List<String> components =
              detail.component().isEmpty() ? List.of() : List.of(detail.group(fluid));
          return result -> {
            ColumnResult.Stage stage = result.stage(number);
            return switch (detail.quantity()) {
              case "temperature" -> stage.temperature();
              case "pressure" -> stage.pressure();
              case "liquid" -> stage.liquidFlow();
              case "vapor" -> stage.vaporFlow();
              case "duty" -> stage.duty();
              case "x" -> components.stream().mapToDouble(stage.x()::get).sum();
              default -> components.stream().mapToDouble(stage.y()::get).sum();
            };
          };
        });
  }

  private static int stage(String written, int stages) {
    if (written.equals("top") || written.equals("bottom")) {
      return written.equals("top") ? 1 : stages;
    } else if (written.matches("[1-9]\\d{0,5}") && Integer.parseInt(written) <= stages) {
      return Integer.parseInt(written);
    }
    throw new IllegalArgumentException(
        "there is no stage '" + written + "'; give top, bottom, or 1 to " + stages);
  }
}
