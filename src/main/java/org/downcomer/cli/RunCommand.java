package org.downcomer.cli;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.SolverOptions;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.SavedResult;
import org.downcomer.input.file.CaseReader;
import org.downcomer.report.column.ColumnOutcome;
import org.downcomer.report.column.ModelTrust;
import org.downcomer.report.document.Outcome;
import org.jspecify.annotations.Nullable;

/** Solves columns. */
final class RunCommand extends CaseCommand {
  private static final Option START =
      Option.value("--start", "FILE", "Start from a result that 'run --format json' wrote.");
  private static final Option SENSITIVITIES =
      Option.flag("--sensitivities", "Also give the derivatives of the result by each spec.");

  private @Nullable SavedResult start;

  @Override
  public Usage usage() {
    return usage(
        "Solve a column.",
        List.of(START, SENSITIVITIES),
        "run case.yaml",
        "run case.yaml --units field --report case.html",
        "run case.yaml --output result.json",
        "run case.yaml --start result.json --sensitivities");
  }

  @Override
  void prepare(Call call) {
    if (call.has(START)) {
      String file = call.value(START).orElseThrow();
      call.reads(file);
      start = SavedResult.read(file);
    }
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    ColumnCase given = ColumnCase.read(in);
    long began = System.nanoTime();
    SolverOptions options = given.options();
    if (start != null) {
      options = options.withStart(start.profile(given.fluid()));
    }
    ColumnResult result = ColumnSolver.solve(given.column(), options);
    List<Sensitivity> sensitivities =
        call.has(SENSITIVITIES) && result.converged() ? result.sensitivities() : List.of();
    ModelTrust trust = new ModelTrust(given.fluid(), result).complete();
    double seconds = (System.nanoTime() - began) / 1e9;
    return new ColumnOutcome(
        given.fluid(), result, seconds, sensitivities, given.feedNames(), trust);
  }
}
