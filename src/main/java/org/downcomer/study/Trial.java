package org.downcomer.study;

import java.util.Optional;
import java.util.function.Function;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Profile;
import org.downcomer.column.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * What came of one point of a sweep: a result, converged or failed, or else an error.
 *
 * @param <C> the kind of case that the sweep makes
 */
public final class Trial<C extends Case> {
  private final long index;
  private final double[] values;
  private final @Nullable C made;
  private final @Nullable ColumnResult result;
  private final @Nullable FlowsheetResult linked;
  private final @Nullable RuntimeException error;
  private final double seconds;

  /** Makes the point's case and solves it, from the neighbor's profile if there is one. */
  Trial(long index, double[] values, Function<double[], C> maker, @Nullable Trial<C> neighbor) {
    this.index = index;
    this.values = values;
    C given = null;
    ColumnResult solved = null;
    FlowsheetResult together = null;
    RuntimeException thrown = null;
    double taken = 0;
    try {
      given = maker.apply(values.clone());
      long began = System.nanoTime();
      SolverOptions options = given.options();
      if (neighbor != null) {
        options = options.withStart(neighbor.profile());
      }
      if (given.flowsheet().isPresent()) {
        together = ColumnSolver.solve(given.flowsheet().get(), options);
      } else {
        solved = ColumnSolver.solve(given.column(), options);
      }
      taken = (System.nanoTime() - began) / 1e9;
    } catch (RuntimeException refusal) {
      thrown = refusal;
    }
    made = given;
    result = solved;
    linked = together;
    error = thrown;
    seconds = taken;
  }

  /** The point's place among all points, from 0, whatever the shard. */
  public long index() {
    return index;
  }

  /** The point's values. */
  public double[] values() {
    return values.clone();
  }

  /** The case that was made of the values; empty if making it threw. */
  public Optional<C> given() {
    return Optional.ofNullable(made);
  }

  private Profile profile() {
    return linked != null
        ? linked.profile()
        : result().flatMap(ColumnResult::profile).orElseThrow();
  }

  /**
   * That of a case with a {@link Case#flowsheet}; empty for any other, and if there is an {@link
   * #error}.
   */
  public Optional<FlowsheetResult> flowsheetResult() {
    return Optional.ofNullable(linked);
  }

  /** Empty if there is an {@link #error}, or a {@link #flowsheetResult}. */
  public Optional<ColumnResult> result() {
    return Optional.ofNullable(result);
  }

  /** What was thrown for this point, such as the refusal of an invalid column. */
  public Optional<RuntimeException> error() {
    return Optional.ofNullable(error);
  }

  /** Whether there is a result, and it converged. */
  public boolean converged() {
    return (result != null && result.converged()) || (linked != null && linked.converged());
  }

  /** The time that the solve took, in s. Nothing else differs between two runs of a sweep. */
  public double seconds() {
    return seconds;
  }
}
