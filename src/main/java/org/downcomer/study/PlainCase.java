package org.downcomer.study;

import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;

/** A case that carries nothing else. */
record PlainCase(Column column, SolverOptions options) implements Case {}
