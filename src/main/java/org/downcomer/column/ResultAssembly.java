package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Adjustment;
import org.downcomer.column.ColumnResult.Attempt;
import org.downcomer.column.ColumnResult.FeedState;
import org.downcomer.column.ColumnResult.Residual;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.check.ColumnWarnings;
import org.downcomer.column.check.FinalCheck;
import org.downcomer.column.check.Imbalance;
import org.downcomer.column.check.Refusal;
import org.downcomer.column.check.StagePhases;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Turns the solver's unknowns into a result, and lets the final check decide its status. */
final class ResultAssembly {
  private final Solution solution;
  private final ColumnLayout layout;
  private final Column column;
  private final List<Stage> stages = new ArrayList<>();
  private final List<StagePhases> phases = new ArrayList<>();
  private List<ColumnResult.Product> products = List.of();
  private List<ColumnResult.PumparoundState> pumparounds = List.of();

  ResultAssembly(Column column, Solution solution) {
    this.solution = solution;
    layout = solution.layout();
    this.column = column;
  }

  /** To be called once. */
  ColumnResult result(double tolerance) {
    State state = solution.state();
    Diagnosis diagnosis = solution.diagnosis();
    if (state == null) {
      return whole(diagnosis, List.of(), List.of());
    }
    State mixed = state.remixed(layout.network);
    addStages(mixed);
    try {
      Outlets outlets = new Outlets(solution, mixed, stages, phases);
      products = outlets.products();
      pumparounds = outlets.pumparounds();
    } catch (CalculationException e) {
      Diagnosis unflashed =
          new Diagnosis(Failure.Cause.CHECK_FAILED).say(String.valueOf(e.getMessage()));
      return whole(diagnosis == null ? unflashed : diagnosis, List.of(), List.of());
    }
    ColumnResult draft = whole(diagnosis, List.of(), List.of());
    List<Imbalance> errors = FinalCheck.residuals(draft, solution.feeds(), phases);
    if (diagnosis == null) {
      Optional<Refusal> refusal = Refusal.of(draft, phases, errors, tolerance);
      diagnosis = refusal.isPresent() ? explain(refusal.get()) : tooWarm(state);
    }

    List<String> warnings =
        diagnosis == null ? ColumnWarnings.of(draft, phases, tolerance) : List.of();
    return whole(diagnosis, warnings, residuals(errors));
  }

  static List<Residual> residuals(List<Imbalance> errors) {
    List<Residual> residuals = new ArrayList<>();
    for (Imbalance each : errors) {
      residuals.add(
          new Results.ResidualValues(each.equation(), each.stage(), each.subject(), each.error()));
    }
    return List.copyOf(residuals);
  }

  static List<Attempt> route(AttemptLog attempts) {
    List<Attempt> route = new ArrayList<>();
    for (AttemptLog.Entry entry : attempts.entries()) {
      route.add(new Results.AttemptValues(entry.method(), entry.iterations(), entry.succeeded()));
    }
    return List.copyOf(route);
  }

  /** Null unless the condenser is to subcool to a temperature above its bubble point. */
  private @Nullable Diagnosis tooWarm(State state) {
    double stated = column.subcooledTo().orElse(0);
    return stated <= state.temperature[0]
        ? null
        : new Diagnosis(Failure.Cause.CONDENSER_TOO_WARM)
            .at(1)
            .say("the distillate would boil at the condenser's ", Measure.TEMPERATURE, stated)
            .conclude(
                "; subcool it to below its bubble point of ",
                Measure.TEMPERATURE,
                state.temperature[0])
            .say(", or raise the pressure");
  }

  /** Whether the check has found two liquids on any stage. */
  boolean hasSecondLiquid() {
    for (StagePhases stage : phases) {
      if (!stage.pair.isEmpty() || stage.drawn.fraction() > 0) {
        return true;
      }
    }
    return false;
  }

  static Diagnosis explain(Refusal refusal) {
    Diagnosis diagnosis = new Diagnosis(Failure.Cause.CHECK_FAILED).say(refusal.fault());
    if (refusal.error().isPresent()) {
      diagnosis.conclude("", Measure.NUMBER, refusal.error().getAsDouble());
    }
    diagnosis.say(refusal.cure());
    return refusal.stage() == 0 ? diagnosis : diagnosis.at(refusal.stage());
  }

  static Failure failure(Diagnosis diagnosis, Fluid fluid) {
    return new Failure(
        diagnosis.cause(),
        diagnosis.figure(),
        diagnosis.stage(),
        diagnosis.composition().map(x -> new Composition(fluid, x)),
        diagnosis::message,
        diagnosis.unit());
  }

  private void addStages(State state) {
    StagePhases.Evaluator evaluator = new StagePhases.Evaluator(column.fluid(), layout.present);
    for (int j = 0; j < layout.stages; j++) {
      double temperature = layout.network.liquidTemperature(j, state.temperature[j]);
      double subcooling = state.temperature[j] - temperature;
      double pressure = layout.column.pressure(j + 1);
      double[] x = Vectors.normalized(state.liquid[j]);
      double[] y = Vectors.normalized(state.vapor[j]);
      StagePhases stage =
          new StagePhases(evaluator, temperature, subcooling, pressure, x, y, outlet(j + 1));
      List<ColumnResult.Liquid> liquids = new ArrayList<>();
      for (StagePhases.Liquid liquid : stage.pair) {
        liquids.add(
            new Results.LiquidValues(
                liquid.fraction(), new Composition(column.fluid(), liquid.x())));
      }
      phases.add(stage);
      stages.add(
          new Results.StageValues(
              j + 1,
              temperature,
              pressure,
              stage.staying.fraction() * state.liquidFlow(j),
              j == 0 && column.condenser() == Condenser.TOTAL ? 0 : state.vaporFlow(j),
              solution.duties().get(j),
              new Composition(column.fluid(), stage.staying.x()),
              List.copyOf(liquids),
              new Composition(column.fluid(), stage.y),
              stage.criticalDistance));
    }
  }

  private StagePhases.Outlet outlet(int stage) {
    for (SideDraw draw : column.sideDraws()) {
      if (draw.isHeavyLiquid() && draw.stage() == stage) {
        return StagePhases.Outlet.HEAVY_DRAWN;
      }
    }
    return stage == layout.stages && column.reboiler() == Reboiler.TOTAL_VAPOR
        ? StagePhases.Outlet.BOILED_OFF
        : StagePhases.Outlet.WHOLE;
  }

  private ColumnResult whole(
      @Nullable Diagnosis diagnosis, List<String> warnings, List<Residual> residuals) {
    IterationLog log = solution.log();

    List<Adjustment> adjustments = new ArrayList<>();
    for (IterationLog.Adjusted each : log.adjustments()) {
      adjustments.add(
          new Results.AdjustmentValues(each.phase(), each.stage() + 1, each.iteration()));
    }
    return new Results.Whole(
        column,
        solution,
        diagnosis == null ? Optional.empty() : Optional.of(failure(diagnosis, column.fluid())),
        warnings,
        feeds(solution.feeds(), column.fluid()),
        List.copyOf(stages),
        products,
        pumparounds,
        log.iterations(),
        route(solution.attempts()),
        log.residuals(),
        List.copyOf(adjustments),
        residuals);
  }

  static List<FeedState> feeds(List<FlashedFeed> all, Fluid fluid) {
    List<FeedState> feeds = new ArrayList<>();
    for (FlashedFeed flashed : all) {
      FlashedFeed.Condition state = flashed.state();
      double[] flows = flashed.feed().flows();
      feeds.add(
          new Results.FeedValues(
              flashed.feed().stage(),
              state.temperature(),
              state.pressure(),
              state.vaporFraction(),
              flashed.enthalpy(),
              Vectors.sum(flows),
              new Composition(fluid, Vectors.normalized(flows))));
    }
    return List.copyOf(feeds);
  }
}
