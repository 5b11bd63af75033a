package org.downcomer.study;

import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.SolverOptions;

/** What one point of a sweep solves. Implement it to carry data of your own to the result. */
public interface Case {
  /** The column to solve. It is not asked for if there is a {@link #flowsheet}. */
  Column column();

  /** The linked units to solve in its place, if there are any. */
  default Optional<Flowsheet> flowsheet() {
    return Optional.empty();
  }

  /** How to solve it. */
  SolverOptions options();

  /** A column with the default options. */
  static Case of(Column column) {
    return of(column, SolverOptions.defaults());
  }

  /** A column with the given options. */
  static Case of(Column column, SolverOptions options) {
    return new PlainCase(column, options);
  }

  /** A flowsheet with the given options. */
  static Case of(Flowsheet flowsheet, SolverOptions options) {
    return new LinkedCase(flowsheet, options);
  }
}
