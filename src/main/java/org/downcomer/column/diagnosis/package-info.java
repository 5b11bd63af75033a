/**
 * Why a column cannot work, and the nearest one that does. Start at {@code SpecRules} for what
 * needs no solving, then {@code SpecDiagnosis}.
 */
package org.downcomer.column.diagnosis;
