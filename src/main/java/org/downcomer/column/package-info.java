/**
 * A column and its result as immutable values. Start at {@link org.downcomer.column.Column}, then
 * {@link org.downcomer.column.ColumnSolver}, which hands the work to the packages below this one.
 */
package org.downcomer.column;
