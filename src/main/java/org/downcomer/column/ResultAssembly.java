package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Adjustment;
import org.downcomer.column.ColumnResult.Attempt;
import org.downcomer.column.ColumnResult.FeedState;
import org.downcomer.column.ColumnResult.Residual;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.solver.Diagnosis;
import org.downcomer.column.solver.FlashedFeed;
import org.downcomer.column.solver.Journal;
import org.downcomer.column.solver.Layout;
import org.downcomer.column.solver.Solution;
import org.downcomer.column.solver.State;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Turns the solver's unknowns into a result, and lets the final check decide its status. */
final class ResultAssembly {
  private final Solution solution;
  private final Layout layout;
  private final Column column;
  private final List<Stage> stages = new ArrayList<>();
  private final List<StagePhases> phases = new ArrayList<>();
  private List<ColumnResult.Product> products = List.of();
  private List<ColumnResult.PumparoundState> pumparounds = List.of();

  private ResultAssembly(Column column, Solution solution) {
    this.solution = solution;
    layout = solution.layout();
    this.column = column;
  }

  static ColumnResult of(Column column, Solution solution, double tolerance) {
    ResultAssembly assembly = new ResultAssembly(column, solution);
    State state = solution.state();
    Diagnosis diagnosis = solution.diagnosis();
    if (state == null) {
      return assembly.whole(diagnosis, List.of(), List.of());
    }
    assembly.addStages(state);
    try {
      Outlets outlets = new Outlets(solution, state, assembly.stages, assembly.phases);
      assembly.products = outlets.products();
      assembly.pumparounds = outlets.pumparounds();
    } catch (CalculationException e) {
      Diagnosis unflashed =
          new Diagnosis(Failure.Cause.CHECK_FAILED).say(String.valueOf(e.getMessage()));
      return assembly.whole(diagnosis == null ? unflashed : diagnosis, List.of(), List.of());
    }
    ColumnResult draft = assembly.whole(diagnosis, List.of(), List.of());
    List<Residual> residuals = FinalCheck.residuals(draft, solution.feeds(), assembly.phases);
    if (diagnosis == null) {
      diagnosis = Verdict.refusal(draft, residuals, tolerance);
    }
    List<String> warnings =
        diagnosis == null ? Verdict.warnings(draft, solution.layout(), tolerance) : List.of();
    return assembly.whole(diagnosis, warnings, residuals);
  }

  private void addStages(State state) {
    StagePhases.Evaluator evaluator = new StagePhases.Evaluator(layout);
    for (int j = 0; j < layout.stages; j++) {
      double subcooling = j == 0 ? column.subcooling() : 0;
      double temperature = state.temperature[j] - subcooling;
      double pressure = layout.column.pressure(j + 1);
      double[] x = Vectors.normalized(state.liquid[j]);
      double[] y = Vectors.normalized(state.vapor[j]);
      StagePhases stage = new StagePhases(evaluator, temperature, subcooling, pressure, x, y);
      phases.add(stage);
      stages.add(
          new Results.StageValues(
              j + 1,
              temperature,
              pressure,
              state.liquidFlow(j),
              j == 0 && column.condenser() == Condenser.TOTAL ? 0 : state.vaporFlow(j),
              solution.duties().get(j),
              new Composition(column.fluid(), stage.x),
              new Composition(column.fluid(), stage.y),
              stage.criticalDistance));
    }
  }

  private ColumnResult whole(
      @Nullable Diagnosis diagnosis, List<String> warnings, List<Residual> residuals) {
    Journal journal = solution.journal();
    List<Attempt> route = new ArrayList<>();
    for (Journal.Leg leg : journal.route) {
      route.add(new Results.AttemptValues(leg.method(), leg.iterations(), leg.succeeded()));
    }
    List<Adjustment> adjustments = new ArrayList<>();
    for (Journal.Adjusted each : journal.adjustments) {
      adjustments.add(
          new Results.AdjustmentValues(each.phase(), each.stage() + 1, each.iteration()));
    }
    return new Results.Whole(
        column,
        solution,
        diagnosis == null ? Optional.empty() : Optional.of(new Failure(diagnosis)),
        warnings,
        feeds(),
        List.copyOf(stages),
        products,
        pumparounds,
        journal.iterations(),
        List.copyOf(route),
        List.copyOf(journal.residuals),
        List.copyOf(adjustments),
        residuals);
  }

  private List<FeedState> feeds() {
    List<FeedState> feeds = new ArrayList<>();
    for (FlashedFeed flashed : solution.feeds()) {
      FlashResult state = flashed.state();
      double[] flows = flashed.feed().flows();
      feeds.add(
          new Results.FeedValues(
              flashed.feed().stage(),
              state.temperature(),
              state.pressure(),
              state.vaporFraction(),
              flashed.enthalpy(),
              Vectors.sum(flows),
              new Composition(column.fluid(), Vectors.normalized(flows))));
    }
    return List.copyOf(feeds);
  }
}
