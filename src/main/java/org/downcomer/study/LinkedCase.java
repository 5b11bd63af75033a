package org.downcomer.study;

import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.SolverOptions;

/** A case of linked units that carries nothing else. */
record LinkedCase(Flowsheet units, SolverOptions options) implements Case {
  @Override
  public Column column() {
    throw new IllegalStateException("this case is a flowsheet, and no single column");
  }

  @Override
  public Optional<Flowsheet> flowsheet() {
    return Optional.of(units);
  }
}
