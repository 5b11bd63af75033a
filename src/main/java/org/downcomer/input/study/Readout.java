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
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Spec;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.study.Trial;
import org.downcomer.study.internal.Effort;
import org.downcomer.units.Dimension;

/** A figure that a study reads off each result, such as {@code distillate.mole-fraction.ethane}. */
public final class Readout {
  /** The names of the counts of {@link Effort} but the iterations, in its order. */
  public static final List<String> ADJUSTMENTS =
      List.of("estimate-adjustments", "liquid-adjustments", "vapor-adjustments");

  private static final Map<String, Readout> SIMPLE = new LinkedHashMap<>();
  private static final List<String> OF_PRODUCT =
      List.of("flow", "mass-flow", "temperature", "mole-fraction", "mass-fraction", "recovery");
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
    ofSolve(ADJUSTMENTS.get(0), trial -> Effort.of(resultOf(trial)).estimateAdjustments());
    ofSolve(ADJUSTMENTS.get(1), trial -> Effort.of(resultOf(trial)).liquidAdjustments());
    ofSolve(ADJUSTMENTS.get(2), trial -> Effort.of(resultOf(trial)).vaporAdjustments());
    ofSolve("attempts", trial -> resultOf(trial).route().size());
    ofSolve(
        "residual",
        trial -> resultOf(trial).residualHistory().stream().reduce(Double.NaN, (a, last) -> last));
    ofSolve("seconds", Trial::seconds);
  }

  private final String name;
  private final Dimension dimension;
  private final ToDoubleFunction<Trial<StudyCase.Point>> figure;

  /** Finds what the name speaks of in a case, or throws an IllegalArgumentException. */
  private final Function<ColumnCase, ?> place;

  private Readout(
      String name,
      Dimension dimension,
      Function<ColumnCase, ?> place,
      ToDoubleFunction<Trial<StudyCase.Point>> figure) {
    this.name = name;
    this.dimension = dimension;
    this.place = place;
    this.figure = figure;
  }

  private static void ofSolve(String name, ToDoubleFunction<Trial<StudyCase.Point>> figure) {
    SIMPLE.put(name, new Readout(name, NUMBER, given -> given, figure));
  }

  private static void ofColumn(
      String name, Dimension dimension, ToDoubleFunction<ColumnResult> figure) {
    SIMPLE.put(
        name, ofSolution(name, dimension, given -> given, (r, given) -> figure.applyAsDouble(r)));
  }

  /** A figure of a converged column, at a place that is looked up in each point's case. */
  private static <P> Readout ofSolution(
      String name,
      Dimension dimension,
      Function<ColumnCase, P> place,
      ToDoubleBiFunction<ColumnResult, P> figure) {
    return new Readout(
        name,
        dimension,
        place,
        trial ->
            trial.converged()
                ? figure.applyAsDouble(
                    resultOf(trial), place.apply(trial.given().orElseThrow().given()))
                : Double.NaN);
  }

  private static ColumnResult resultOf(Trial<StudyCase.Point> trial) {
    return trial.result().orElseThrow();
  }

  /**
   * The figure of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Readout named(String name) {
    Readout simple = SIMPLE.get(Node.plain(name));
    String[] parts = name.split("\\.", 3);
    if (simple != null) {
      return simple;
    } else if (parts.length == 1) {
      throw new IllegalArgumentException(
          "this is no output of the column, nor one like distillate.flow or stage.5.temperature; "
              + Field.cure(name, List.copyOf(SIMPLE.keySet())));
    } else if (parts.length == 3 && Node.plain(parts[0]).equals("stage")) {
      return ofStage(name, parts[1], Detail.of(parts[2], OF_STAGE));
    }
    return ofProduct(name, parts[0], Detail.of(name.substring(parts[0].length() + 1), OF_PRODUCT));
  }

  /** The end of a name: a quantity, and for some quantities a component. */
  private record Detail(String quantity, String component) {
    static Detail of(String text, List<String> known) {
      String[] parts = text.split("\\.", 2);
      String quantity = Node.plain(parts[0]);
      boolean ofComponent = quantity.matches("x|y|recovery|.*-fraction");
      if (!known.contains(quantity)) {
        throw new IllegalArgumentException(
            "unknown quantity '" + parts[0] + "'; " + Field.cure(quantity, known));
      } else if (ofComponent != (parts.length == 2)) {
        throw new IllegalArgumentException(
            ofComponent
                ? "add the component, as in " + quantity + ".methane"
                : "end the name at '" + quantity + "'");
      }
      return new Detail(quantity, ofComponent ? parts[1] : "");
    }

    /** The fluid's names of the component, which for a distribution are several. */
    String[] group(ColumnCase given) {
      int position = given.fluid().find(component);
      if (position < 0) {
        throw new IllegalArgumentException(given.fluid().unknown(component));
      }
      return given.fluid().componentsOf(position).toArray(new String[0]);
    }
  }

  private static Readout ofProduct(String name, String written, Detail detail) {
    if (detail.quantity().equals("temperature")) {
      return ofSolution(
          name,
          TEMPERATURE,
          given -> product(written, given.column()),
          (result, product) -> result.product(product).temperature());
    }
    Function<ColumnCase, Spec> spec =
        given -> {
          String product = product(written, given.column());
          return switch (detail.quantity()) {
            case "flow" -> Spec.productRate(product, 1);
            case "mass-flow" -> Spec.productRate(product, 1).byMass();
            case "mole-fraction" -> Spec.fraction(product, 0.5, detail.group(given));
            case "mass-fraction" -> Spec.fraction(product, 0.5, detail.group(given)).byMass();
            default -> Spec.recovery(product, 0.5, detail.group(given));
          };
        };
    Map<String, Dimension> flows = Map.of("flow", MOLAR_FLOW, "mass-flow", MASS_FLOW);
    return ofSolution(
        name, flows.getOrDefault(detail.quantity(), NUMBER), spec, ColumnResult::valueOf);
  }

  private static String product(String written, Column column) {
    List<String> products = new ArrayList<>(List.of(Column.DISTILLATE, Column.BOTTOMS));
    if (column.condenser() == Condenser.MIXED) {
      products.add(Column.VAPOR_DISTILLATE);
    }
    column.sideDraws().forEach(draw -> products.add(draw.name()));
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

  private static Readout ofStage(String name, String written, Detail detail) {
    record Place(int stage, List<String> components) {}
    Function<ColumnCase, Place> place =
        given ->
            new Place(
                stage(Node.plain(written), given.column().stages()),
                detail.component().isEmpty() ? List.of() : List.of(detail.group(given)));
    Dimension dimension =
        switch (detail.quantity()) {
          case "temperature" -> TEMPERATURE;
          case "pressure" -> PRESSURE;
          case "liquid", "vapor" -> MOLAR_FLOW;
          case "duty" -> DUTY;
          default -> NUMBER;
        };
    return ofSolution(
        name,
        dimension,
        place,
        (result, at) -> {
          ColumnResult.Stage stage = result.stage(at.stage());
          return switch (detail.quantity()) {
            case "temperature" -> stage.temperature();
            case "pressure" -> stage.pressure();
            case "liquid" -> stage.liquidFlow();
            case "vapor" -> stage.vaporFlow();
            case "duty" -> stage.duty();
            case "x" -> at.components().stream().mapToDouble(stage.x()::get).sum();
            default -> at.components().stream().mapToDouble(stage.y()::get).sum();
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

  /** The title of its column. */
  public String name() {
    return name;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Why a case has no such figure; empty if it has. */
  Optional<String> absenceFrom(ColumnCase given) {
    try {
      Objects.requireNonNull(place.apply(given));
      return Optional.empty();
    } catch (IllegalArgumentException absent) {
      return Optional.ofNullable(absent.getMessage());
    }
  }

  /** In SI. NaN, which every format shows as a blank, where the point has no such figure. */
  public double of(Trial<StudyCase.Point> trial) {
    try {
      return trial.result().isPresent() ? figure.applyAsDouble(trial) : Double.NaN;
    } catch (IllegalArgumentException absent) {
      return Double.NaN;
    }
  }
}
