package org.downcomer.column.diagnosis;

import org.downcomer.column.equations.State;
import org.jspecify.annotations.Nullable;

/**
 * The nearest column that works, and why the wanted one does not.
 *
 * @param diagnosis null if the search for a cause came upon the solution itself
 */
public record NearestColumn(State state, @Nullable Diagnosis diagnosis) {}
