package org.downcomer.study;

import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;

/** What one point of a sweep solves. Implement it to carry data of your own to the result. */
public interface Case {
  /** The column to solve. */
  Column column();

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
}
