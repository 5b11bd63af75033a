package org.downcomer.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.downcomer.column.ColumnResult.Residual;
import org.downcomer.column.check.FlowsheetCheck;
import org.downcomer.column.check.FlowsheetWarnings;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.rules.SolvingOrder;
import org.downcomer.fluid.CalculationException;
import org.jspecify.annotations.Nullable;

/** Solves a flowsheet block by block, and lets the final check decide its status. */
final class FlowsheetAssembly {
  private static final int MOST_RETRIES = 6;

  private final Flowsheet flowsheet;
  private final SolvingOrder order;
  private final SolverOptions options;
  private final Map<String, ColumnResult> columns = new HashMap<>();
  private final Map<String, FlowsheetResult.DecanterState> decanters = new HashMap<>();
  private final List<ColumnResult.Attempt> route = new ArrayList<>();
  private int iterations;
  private @Nullable Failure failure;
  private @Nullable FlowsheetResult firstFailure;

  /** A unit of the block that failed last. */
  private String failed = "";

  private int retries;

  private FlowsheetAssembly(Flowsheet flowsheet, SolverOptions options) {
    this.flowsheet = flowsheet;
    this.options = options;
    order = new SolvingOrder(flowsheet);
  }

  static FlowsheetResult solve(Flowsheet flowsheet, SolverOptions options) {
    FlowsheetAssembly assembly = new FlowsheetAssembly(flowsheet, options);
    if (assembly.solveFrom(0)) {
      return assembly.checked();
    }
    FlowsheetResult first = Objects.requireNonNull(assembly.firstFailure);
    return new FlowsheetResults.Whole(
        flowsheet,
        first.failure(),
        List.of(),
        first.columns(),
        first.decanters(),
        assembly.iterations,
        List.copyOf(assembly.route),
        List.of());
  }

  /**
   * Solves a block and all after it. If a later one fails, another solution of this one may suit
   * it.
   */
  private boolean solveFrom(int index) {
    if (index == order.blocks.size()) {
      return true;
    }
    List<String> block = order.blocks.get(index);
    solve(block, order.isLoneColumn(block));
    if (failure != null) {
      firstFailure = firstFailure == null ? whole(List.of(), List.of()) : firstFailure;
      failed = block.get(0);
      failure = null;
    } else if (solveFrom(index + 1) || fromOtherSolutions(index)) {
      return true;
    }
    block.forEach(columns::remove);
    block.forEach(decanters::remove);
    return false;
  }

  private boolean fromOtherSolutions(int index) {
    List<String> block = order.blocks.get(index);
    String name = block.get(0);
    if (!options.continuation()
        || retries >= MOST_RETRIES
        || !order.isLoneColumn(block)
        || !order.actsOn(name, failed)) {
      return false;
    }
    ColumnResult first = Flowsheet.named(columns, "column", name);
    if (first.column().specs().stream()
        .noneMatch(
            spec ->
                spec.kind() == Spec.Kind.FRACTION
                    || spec.measure() == Measure.TEMPERATURE
                    || spec.measure() == Measure.DUTY)) {
      return false;
    }
    SearchContext context = ColumnSolver.contextFor(first, left());
    List<ColumnResult> others = ColumnSolver.otherSolutions(first, context);
    iterations += context.log().iterations();
    route.add(
        new Results.AttemptValues(
            ColumnResult.Method.SPEC_CONTINUATION, context.log().iterations(), !others.isEmpty()));
    for (ColumnResult other : others) {
      columns.put(name, other);
      if (retries++ < MOST_RETRIES && solveFrom(index + 1)) {
        return true;
      }
    }
    return false;
  }

  private SolverOptions left() {
    return options.withMaxIterations(Math.max(1, options.maxIterations() - iterations));
  }

  private void solve(List<String> block, boolean lone) {
    SolverOptions left = left();
    try {
      Flowsheet part = whole(List.of(), List.of()).part(block);
      if (lone) {
        solveColumn(block.get(0), part.column(block.get(0)).toBuilder().part(false).build(), left);
      } else {
        solveLoop(new LoopLayout(part, options.nearCriticalStart()), left);
      }
    } catch (CalculationException noSuchFeed) {
      fail(new Diagnosis(Failure.Cause.FEED_STATE).say(String.valueOf(noSuchFeed.getMessage())));
    } catch (InvalidColumnException unfed) {
      fail(
          new Diagnosis(Failure.Cause.NO_WAY_IN)
              .say(String.join(" and ", block) + ": " + unfed.faults().get(0).message()));
    }
    for (String unit : block) {
      if (failure == null && columns.containsKey(unit)) {
        failure = columns.get(unit).failure().map(own -> own.in(unit)).orElse(null);
      }
    }
  }

  private void solveColumn(String name, Column column, SolverOptions left) {
    ColumnResult result =
        ColumnSolver.solve(
            column,
            left.startingFrom(left.start().flatMap(profile -> profile.unit(name)).orElse(null)));
    columns.put(name, result);
    iterations += result.iterations();
    route.addAll(result.route());
  }

  private void solveLoop(LoopLayout layout, SolverOptions left) {
    SearchContext context = SearchContext.of(layout.network, left, List.of());
    LoopAssembly loop = LoopAssembly.solve(layout, context);
    columns.putAll(loop.columns);
    decanters.putAll(loop.decanters);
    iterations += context.log().iterations();
    route.addAll(ResultAssembly.route(context.attempts()));
    if (loop.diagnosis != null) {
      fail(loop.diagnosis);
    }
  }

  private void fail(Diagnosis diagnosis) {
    failure = ResultAssembly.failure(diagnosis, flowsheet.fluid());
  }

  private FlowsheetResult checked() {
    FlowsheetResult draft = whole(List.of(), List.of());
    FlowsheetCheck check = new FlowsheetCheck(draft);
    List<Residual> residuals = ResultAssembly.residuals(check.residuals());
    check.refusal(options.tolerance()).ifPresent(refusal -> fail(ResultAssembly.explain(refusal)));
    return whole(failure == null ? FlowsheetWarnings.of(draft) : List.of(), residuals);
  }

  private FlowsheetResults.Whole whole(List<String> warnings, List<Residual> residuals) {
    return new FlowsheetResults.Whole(
        flowsheet,
        Optional.ofNullable(failure),
        warnings,
        inOrder(columns),
        inOrder(decanters),
        iterations,
        List.copyOf(route),
        residuals);
  }

  private <T> Map<String, T> inOrder(Map<String, T> results) {
    Map<String, T> ordered = new LinkedHashMap<>();
    flowsheet.units().stream()
        .filter(results::containsKey)
        .forEach(unit -> ordered.put(unit, results.get(unit)));
    return Collections.unmodifiableMap(ordered);
  }
}
