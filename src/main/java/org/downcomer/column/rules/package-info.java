/**
 * What follows from the values of a column, a flowsheet or a result alone, without any
 * thermodynamics: their faults, the order of their units, and what a spec comes to. Start at {@code
 * ColumnRules}.
 */
@NullMarked
package org.downcomer.column.rules;

import org.jspecify.annotations.NullMarked;
