/**
 * Critical points and spinodals of one composition. Start at {@link
 * org.downcomer.critical.CriticalPoints}.
 */
package org.downcomer.critical;
