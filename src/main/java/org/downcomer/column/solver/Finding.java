package org.downcomer.column.solver;

import org.jspecify.annotations.Nullable;

/**
 * What the search for a failure's cause comes to.
 *
 * @param state the nearest column that works
 * @param diagnosis null if that search came upon the solution itself
 */
record Finding(State state, @Nullable Diagnosis diagnosis) {}
