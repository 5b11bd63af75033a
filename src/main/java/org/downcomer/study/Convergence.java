package org.downcomer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.SolverOptions;
import org.downcomer.study.internal.Effort;
import org.downcomer.study.internal.Tally;

/**
 * How one choice of solver settings did on a set of columns. It keeps every residual history; for
 * more columns than memory holds, run a {@link Sweep} and count in its sink.
 */
public final class Convergence {
  private record Solve(boolean converged, Effort effort, List<Double> history) {}

  private final SolverOptions options;
  private final Tally tally = new Tally();
  private final List<Solve> solves = new ArrayList<>();

  private Convergence(List<Column> columns, SolverOptions options) {
    this.options = options;
    Sweep.over(Points.indices(columns.size()), k -> Case.of(columns.get((int) k[0]), options))
        .run(Convergence::digest, solves::add);
    for (Solve solve : solves) {
      tally.add(solve.converged(), solve.effort());
    }
  }

  private static Solve digest(Trial<Case> trial) {
    ColumnResult result = trial.result().orElseThrow(() -> trial.error().orElseThrow());
    return new Solve(result.converged(), Effort.of(result), result.residualHistory());
  }

  /** Solves every column with each of the settings, on all cores. Gives them in the same order. */
  public static List<Convergence> compare(List<Column> columns, List<SolverOptions> settings) {
    List<Column> own = List.copyOf(columns);
    return settings.stream().map(options -> new Convergence(own, options)).toList();
  }

  /** The settings that these figures belong to. */
  public SolverOptions options() {
    return options;
  }

  /** The share of the columns that converged. */
  public double successRate() {
    return (double) tally.converged / tally.solves;
  }

  /** Over the columns that converged; empty if none did. */
  public OptionalDouble meanIterations() {
    return tally.meanIterations();
  }

  /** The most Newton steps of a column that converged; 0 if none did. */
  public int mostIterations() {
    return tally.mostIterations;
  }

  /** The liquid roots that were adjusted, over all columns. */
  public long liquidAdjustments() {
    return tally.liquidAdjustments;
  }

  /** The vapor roots that were adjusted, over all columns. */
  public long vaporAdjustments() {
    return tally.vaporAdjustments;
  }

  /** Those of the liquid and vapor adjustments that came before the first Newton step. */
  public long estimateAdjustments() {
    return tally.estimateAdjustments;
  }

  /** Whether the column at a position from 0 converged. */
  public boolean converged(int column) {
    return solves.get(column).converged();
  }

  /** The Newton steps of the column at a position from 0. */
  public int iterations(int column) {
    return solves.get(column).effort().iterations();
  }

  /** The {@link ColumnResult#residualHistory} of the column at a position from 0. */
  public List<Double> residualHistory(int column) {
    return solves.get(column).history();
  }
}
