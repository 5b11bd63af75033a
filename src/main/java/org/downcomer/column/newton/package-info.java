/** Steps, limits and damping on the equations of a network. Start at {@code Newton}. */
package org.downcomer.column.newton;
