/**
 * First profiles. Start at {@code AutomaticEstimate}; the others serve special columns and
 * convergence studies.
 */
package org.downcomer.column.estimate;
