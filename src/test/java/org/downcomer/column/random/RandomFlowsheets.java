package org.downcomer.column.random;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Composition;
import org.downcomer.column.Failure;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Component;

/**
 * Seeded flowsheets that surely have a solution. A drawn one is solved on its flow specs, and up to
 * three of those are then replaced by other quantities at the values that they came to.
 */
public final class RandomFlowsheets {
  private static final int MOST_DRAWS = 20;
  private static final double LEAST_SHARE = 1e-6;

  /**
   * A new spec must move by this much in ln for the one that it replaces, or it would not fix the
   * flowsheet.
   */
  private static final double LEAST_RESPONSE = 0.02;

  private static final double NUDGE = 1e-4;

  /** A flowsheet, and the failures of the draws before it. */
  public record Sample(Flowsheet flowsheet, List<Failure> discarded) {}

  private RandomFlowsheets() {}

  public static Sample sample(LinkedFamily family, long seed) {
    Dice dice = new Dice(seed);
    List<Failure> discarded = new ArrayList<>();
    while (discarded.size() < MOST_DRAWS) {
      FlowsheetResult solved = ColumnSolver.solve(new LinkedRecipes(dice).of(family));
      if (solved.converged()) {
        for (int swaps = dice.whole(0, 3); swaps > 0; swaps--) {
          solved = restated(solved, dice);
        }
        return new Sample(solved.flowsheet(), discarded);
      }
      discarded.add(solved.failure().orElseThrow());
    }
    throw new IllegalStateException("no flowsheet of " + family + " was solved: " + discarded);
  }

  private static FlowsheetResult restated(FlowsheetResult solved, Dice dice) {
    Flowsheet flowsheet = solved.flowsheet();
    SolverOptions warm =
        SolverOptions.defaults()
            .withContinuation(false)
            .withTolerance(1e-10)
            .withStart(solved.profile());
    String name =
        dice.pick(
            flowsheet.columns().keySet().stream()
                .filter(each -> !flowsheet.column(each).specs().isEmpty())
                .toList());
    int index = dice.whole(0, flowsheet.column(name).specs().size() - 1);
    Spec old = flowsheet.column(name).specs().get(index);
    if (!old.heatSource().isEmpty() || !old.components().isEmpty() || old.stage() > 0) {
      return solved;
    }
    FlowsheetResult nudged =
        ColumnSolver.solve(
            with(flowsheet, name, index, old.withValue((1 + NUDGE) * old.value())), warm);
    for (int attempt = 0; attempt < 10 && nudged.converged(); attempt++) {
      Spec kind = candidate(solved.column(name), dice);
      double value = solved.valueOf(name, kind);
      double scale =
          kind.isShare() ? Math.min(value, 1 - value) : kind.stage() > 0 ? value / 20 : value;
      if (scale > LEAST_SHARE
          && Math.abs(nudged.valueOf(name, kind) - value) > LEAST_RESPONSE * NUDGE * scale) {
        FlowsheetResult again =
            ColumnSolver.solve(with(flowsheet, name, index, kind.withValue(value)), warm);
        return again.converged() ? again : solved;
      }
    }
    return solved;
  }

  private static Spec candidate(ColumnResult result, Dice dice) {
    Column column = result.column();
    int kind = dice.whole(0, 9);
    if (kind < 2) {
      return Spec.temperature(dice.whole(1, column.stages()), 1);
    } else if (kind < 4 && column.reboiler() != Reboiler.NONE) {
      return kind == 2 ? Spec.reboilerDuty(1) : Spec.boilupRatio(1);
    }
    String product = dice.pick(List.of(Column.DISTILLATE, Column.BOTTOMS));
    Composition x = result.product(product).composition();
    List<Component> byFraction =
        column.fluid().components().stream()
            .sorted(Comparator.comparingDouble(component -> -x.get(component.name())))
            .toList();
    String component =
        byFraction
            .get(dice.chance(0.25) ? 0 : dice.whole(1, Math.min(2, byFraction.size() - 1)))
            .name();
    return kind == 9
        ? Spec.recovery(product, 0.5, component)
        : Spec.fraction(product, 0.5, component);
  }

  static Flowsheet with(Flowsheet flowsheet, String name, int index, Spec spec) {
    List<Spec> specs = new ArrayList<>(flowsheet.column(name).specs());
    specs.set(index, spec);
    return flowsheet.toBuilder()
        .column(name, flowsheet.column(name).toBuilder().specs(specs))
        .build();
  }
}
