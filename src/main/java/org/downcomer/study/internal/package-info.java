/** Counts of the work in a solve, and their sums over a study. Start at {@code Effort}. */
package org.downcomer.study.internal;
