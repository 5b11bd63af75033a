/**
 * A column posed as a network with specs. Start at {@code ColumnLayout} for the translation, and at
 * {@code ColumnProblem} for what the later packages work with.
 */
package org.downcomer.column.problem;
