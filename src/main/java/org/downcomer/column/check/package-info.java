/**
 * The final check of a result, which shares none of the solver's equations. Start at {@code
 * FinalCheck}, whose errors {@code Refusal} judges.
 */
package org.downcomer.column.check;
