package org.downcomer.column.equations;

import org.downcomer.numerics.Vectors;

/**
 * A feed of given composition and state whose flow is an unknown. One without any fractions is a
 * furnace: it brings heat alone.
 *
 * @param stage counted from 0
 * @param enthalpy in J/mol
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Makeup(int stage, double[] fractions, double enthalpy) {
  public boolean isFurnace() {
    return Vectors.sum(fractions) == 0;
  }
}
