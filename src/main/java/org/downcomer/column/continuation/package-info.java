/**
 * Walking an easier column to the real one. Start at {@code Route}, the list that {@code
 * RouteSearch} tries.
 */
package org.downcomer.column.continuation;
