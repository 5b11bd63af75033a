package org.downcomer.sizing.internal;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.KeyPair;
import org.downcomer.numerics.Vectors;
import org.downcomer.sizing.StageLoad;

/**
 * The overall efficiency of trays by O'Connell (Trans. AIChE 42, 1946, 741), in Eduljee's fit.
 *
 * @param product the keys' relative volatility times the liquid's viscosity in Pa s
 */
public record OConnell(double product) {
  /** From the geometric means over some stages; empty for a column that has no keys. */
  public static Optional<OConnell> of(ColumnResult result, List<StageLoad> loads) {
    return result
        .keyPair()
        .map(
            keys ->
                new OConnell(
                    Math.exp(
                        loads.stream()
                            .mapToDouble(
                                load ->
                                    lnVolatility(result, load.stage(), keys)
                                        + Math.log(load.liquid().viscosity()))
                            .average()
                            .orElseThrow())))
        .filter(found -> Double.isFinite(found.product));
  }

  /**
   * The keys of a column with side products lie too far apart, so there each stage takes the two
   * components whose K lie either side of one.
   */
  private static double lnVolatility(ColumnResult result, int stage, KeyPair keys) {
    double[] y = EquilibriumVapor.of(result, stage);
    double[] x = result.stage(stage).x().toArray();
    double ofKeys =
        Math.abs(
            Math.log(y[keys.lightKey()] / x[keys.lightKey()])
                - Math.log(y[keys.heavyKey()] / x[keys.heavyKey()]));
    double above = Double.POSITIVE_INFINITY;
    double below = Double.NEGATIVE_INFINITY;
    for (int i : Vectors.positiveIndices(x)) {
      double lnK = Math.log(y[i] / x[i]);
      above = lnK > 0 ? Math.min(above, lnK) : above;
      below = lnK <= 0 ? Math.max(below, lnK) : below;
    }
    boolean sideProducts =
        result.column().sideDraws().stream().anyMatch(draw -> !draw.isHeavyLiquid());
    return sideProducts ? Math.min(ofKeys, above - below) : ofKeys;
  }

  /** It is held from 0.1 to 1. */
  public double efficiency() {
    return Math.max(0.1, Math.min(1, 0.51 - 0.325 * Math.log10(1e3 * product)));
  }

  public boolean isInRange() {
    return product >= 1e-4 && product <= 1e-2;
  }
}
