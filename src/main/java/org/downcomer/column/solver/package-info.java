/** The order of a whole solve: screen, search, explain. Start at {@code Strategy}. */
package org.downcomer.column.solver;
