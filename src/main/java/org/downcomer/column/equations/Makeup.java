package org.downcomer.column.equations;

/**
 * A feed of given composition and state whose flow is an unknown.
 *
 * @param stage counted from 0
 * @param enthalpy in J/mol
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Makeup(int stage, double[] fractions, double enthalpy) {}
