/** The column, solver and design sections, and saved results. Start at {@code ColumnCase}. */
package org.downcomer.input.column;
