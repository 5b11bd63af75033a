package org.downcomer.column;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.solver.Diagnosis;

/** Solves columns. It keeps no state, so any number of threads may use it at once. */
public final class ColumnSolver {
  private ColumnSolver() {}

  /** Solves from a cold start with the default options. */
  public static ColumnResult solve(Column column) {
    return solve(column, SolverOptions.defaults());
  }

  /** Solves with the given options. A column that has no solution gives a failed result. */
  public static ColumnResult solve(Column column, SolverOptions options) {
    Diagnosis diagnosis = new Diagnosis(Failure.Cause.NOT_CONVERGED).say("no solver is built yet");
    return new Results.Whole(
        column,
        Optional.of(new Failure(diagnosis)),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        0,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }
}
