package org.downcomer.sizing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.CalculationException;

/**
 * A column's sections, and what of their hydraulics goes back into the column until the two agree.
 *
 * @param pressureFedBack whether the stages below a section's top get their pressures from its
 *     drops
 * @param efficiencyFedBack whether each stage of trays is a real tray, with O'Connell's efficiency
 *     for its Murphree efficiency
 */
public record Internals(
    List<Section> sections, boolean pressureFedBack, boolean efficiencyFedBack) {
  /** Of a column that is not sized. */
  public static final Internals NONE = new Internals(List.of(), false, false);

  private static final int MOST_ROUNDS = 40;

  /** The relative change of every pressure and efficiency at which they agree. */
  private static final double AGREED = 1e-6;

  /**
   * A stage with this many times the vapor of the next is a flash zone, where Murphree's efficiency
   * has no meaning.
   */
  private static final double FLASHED = 2;

  /** Copies the list. */
  public Internals {
    sections = List.copyOf(sections);
  }

  /** Whether the hydraulics change the column at all. */
  public boolean isFedBack() {
    return pressureFedBack || efficiencyFedBack;
  }

  /**
   * Solves a column, and again for as long as its hydraulics change it. The result's own column has
   * the last pressures and efficiencies.
   *
   * @throws CalculationException if they never agree
   */
  public ColumnResult solve(Column column, SolverOptions options) {
    ColumnResult result = ColumnSolver.solve(column, options);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Column.Builder> next =
          result.converged() ? changed(result.column(), result) : Optional.empty();
      if (next.isEmpty()) {
        return result;
      }
      result =
          ColumnSolver.solve(next.get().build(), options.withStart(result.profile().orElseThrow()));
    }
    throw disagreement();
  }

  /** The same for linked units, with the internals of some of its columns by name. */
  public static FlowsheetResult solve(
      Flowsheet flowsheet, Map<String, Internals> internals, SolverOptions options) {
    FlowsheetResult result = ColumnSolver.solve(flowsheet, options);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Flowsheet.Builder next = result.flowsheet().toBuilder();
      boolean agreed = true;
      for (String name : result.converged() ? internals.keySet() : Set.<String>of()) {
        Optional<Column.Builder> changed =
            internals
                .getOrDefault(name, NONE)
                .changed(result.flowsheet().column(name), result.column(name));
        changed.ifPresent(column -> next.column(name, column));
        agreed &= changed.isEmpty();
      }
      if (agreed) {
        return result;
      }
      for (String name : internals.keySet()) {
        SideColumns.following(result.flowsheet(), next.build(), name)
            .forEach(
                (side, column) -> {
                  if (!internals.getOrDefault(side, NONE).pressureFedBack) {
                    next.column(side, column);
                  }
                });
      }
      result = ColumnSolver.solve(next.build(), options.withStart(result.profile()));
    }
    throw disagreement();
  }

  private static CalculationException disagreement() {
    return new CalculationException(
        "the hydraulics and the column did not agree in "
            + MOST_ROUNDS
            + " rounds; give the sections larger diameters, or drop the feedback");
  }

  /** Empty if the column agrees with its hydraulics. */
  private Optional<Column.Builder> changed(Column column, ColumnResult result) {
    if (!isFedBack()) {
      return Optional.empty();
    }
    Column.Builder next = column.toBuilder();
    double[] drops = new double[column.stages() + 1];
    double change = 0;
    Arrays.setAll(
        drops,
        stage ->
            stage > 0 && stage < column.stages()
                ? column.pressure(stage + 1) - column.pressure(stage)
                : 0);
    for (SizedSection sized : Sizing.of(result, sections).sections()) {
      for (int stage = sized.section().from(); stage <= sized.section().to(); stage++) {
        drops[stage] = pressureFedBack ? sized.pressureDrop(stage) : drops[stage];
        if (efficiencyFedBack
            && sized.oconnellEfficiency().isPresent()
            && stage < column.stages()) {
          boolean flashZone =
              result.stage(stage).vaporFlow() > FLASHED * result.stage(stage + 1).vaporFlow();
          double efficiency = flashZone ? 1 : sized.oconnellEfficiency().getAsDouble();
          next.murphree(stage, stage, efficiency);
          change = Math.max(change, Math.abs(efficiency / column.efficiency(stage) - 1));
        }
      }
    }
    double pressure = column.pressure(1);
    for (int stage = 1; stage <= column.stages(); stage++) {
      pressure += drops[stage - 1];
      next.stagePressure(stage, pressure);
      change = Math.max(change, Math.abs(pressure / column.pressure(stage) - 1));
    }
    return change > AGREED ? Optional.of(next) : Optional.empty();
  }

  /** Empty without a section, or for a column that failed. */
  public Optional<Sizing> sizing(ColumnResult result) {
    if (sections.isEmpty() || !result.converged()) {
      return Optional.empty();
    }
    Sizing sizing = Sizing.of(result, sections);
    return Optional.of(
        sizing.warning(
            sizing.sections().stream()
                .filter(sized -> efficiencyFedBack && sized.section().packing().isEmpty())
                .flatMap(sized -> SectionWarnings.ofOConnell(sized).stream())
                .toList()));
  }
}
