/** The results of run and design. Start at {@code ColumnOutcome}. */
package org.downcomer.report.column;
