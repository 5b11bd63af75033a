package org.downcomer.input.study;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.column.RunCase;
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

  static {
    ofSolve(ADJUSTMENTS.get(0), result -> Effort.of(result).estimateAdjustments());
    ofSolve(ADJUSTMENTS.get(1), result -> Effort.of(result).liquidAdjustments());
    ofSolve(ADJUSTMENTS.get(2), result -> Effort.of(result).vaporAdjustments());
    ofTrial(
        "attempts",
        NUMBER,
        trial ->
            trial
                .result()
                .map(ColumnResult::route)
                .orElseGet(() -> trial.flowsheetResult().orElseThrow().route())
                .size());
    ofSolve(
        "residual",
        result -> result.residualHistory().stream().reduce(Double.NaN, (a, last) -> last));
    ofTrial("seconds", NUMBER, Trial::seconds);
    ofTrial("heating", DUTY, trial -> whole(trial, FlowsheetResult::heating));
    ofTrial("cooling", DUTY, trial -> whole(trial, FlowsheetResult::cooling));
  }

  private final String name;
  private final Dimension dimension;
  private final ToDoubleFunction<Trial<StudyCase.Point>> figure;

  /** Finds what the name speaks of in a case, or throws an IllegalArgumentException. */
  private final Function<RunCase, ?> place;

  private Readout(
      String name,
      Dimension dimension,
      Function<RunCase, ?> place,
      ToDoubleFunction<Trial<StudyCase.Point>> figure) {
    this.name = name;
    this.dimension = dimension;
    this.place = place;
    this.figure = figure;
  }

  private static void ofTrial(
      String name, Dimension dimension, ToDoubleFunction<Trial<StudyCase.Point>> figure) {
    SIMPLE.put(name, new Readout(name, dimension, given -> given, figure));
  }

  private static void ofSolve(String name, ToDoubleFunction<ColumnResult> figure) {
    ofTrial(name, NUMBER, trial -> trial.result().map(figure::applyAsDouble).orElse(Double.NaN));
  }

  private static double whole(
      Trial<StudyCase.Point> trial, ToDoubleFunction<FlowsheetResult> figure) {
    return trial
        .flowsheetResult()
        .filter(FlowsheetResult::converged)
        .map(figure::applyAsDouble)
        .orElse(Double.NaN);
  }

  /**
   * The figure of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Readout named(String name, boolean linked) {
    Readout simple = SIMPLE.get(Node.plain(name));
    if (simple != null && (linked || simple.dimension != DUTY)) {
      return simple;
    }
    return linked
        ? ofUnit(name)
        : ofLoneColumn(
            name,
            ColumnFigure.named(
                name,
                SIMPLE.values().stream()
                    .filter(each -> each.dimension != DUTY)
                    .map(Readout::name)
                    .toList()));
  }

  private static Readout ofLoneColumn(String name, ColumnFigure figure) {
    Function<RunCase, ToDoubleFunction<ColumnResult>> place =
        given -> figure.finder().apply(given.fluid(), ((ColumnCase) given).column());
    return new Readout(
        name.contains(".") ? name : Node.plain(name),
        figure.dimension(),
        place,
        trial ->
            trial.converged()
                ? place
                    .apply(trial.given().orElseThrow().given())
                    .applyAsDouble(trial.result().orElseThrow())
                : Double.NaN);
  }

  /** In a flowsheet a name begins with its unit. */
  private static Readout ofUnit(String name) {
    String[] parts = name.split("\\.", 2);
    if (parts.length == 1) {
      throw new IllegalArgumentException(
          "with linked units an output begins with its unit, as main.distillate.flow does; or "
              + Field.cure(name, List.copyOf(SIMPLE.keySet())));
    }
    boolean own = List.of("makeup", "duty").contains(Node.plain(parts[1]));
    ColumnFigure figure = !own ? ColumnFigure.named(parts[1], List.of("makeup")) : null;
    Function<RunCase, ToDoubleFunction<FlowsheetResult>> place =
        given -> {
          Flowsheet flowsheet = given instanceof FlowsheetCase linked ? linked.flowsheet() : null;
          List<String> units = flowsheet == null ? List.of() : flowsheet.units();
          if (flowsheet == null || !units.contains(parts[0])) {
            throw new IllegalArgumentException(
                "there is no unit '" + parts[0] + "'; " + Field.cure(parts[0], units));
          }
          if (figure == null || flowsheet.decanters().containsKey(parts[0])) {
            return UnitFigures.find(parts[1], given.fluid(), flowsheet, parts[0]);
          }
          ToDoubleFunction<ColumnResult> ofColumn =
              figure.finder().apply(given.fluid(), flowsheet.column(parts[0]));
          return result -> ofColumn.applyAsDouble(result.column(parts[0]));
        };
    return new Readout(
        name,
        figure == null
            ? Node.plain(parts[1]).equals("duty") ? DUTY : MOLAR_FLOW
            : figure.dimension(),
        place,
        trial -> whole(trial, place.apply(trial.given().orElseThrow().given())));
  }

  /** The title of its column. */
  public String name() {
    return name;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Why a case has no such figure; empty if it has. */
  Optional<String> absenceFrom(RunCase given) {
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
      return trial.error().isEmpty() ? figure.applyAsDouble(trial) : Double.NaN;
    } catch (IllegalArgumentException absent) {
      return Double.NaN;
    }
  }
}
