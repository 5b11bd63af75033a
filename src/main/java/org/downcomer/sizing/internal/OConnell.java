package org.downcomer.sizing.internal;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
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
                                load -> {
                                  double[] y = EquilibriumVapor.of(result, load.stage());
                                  Composition x = result.stage(load.stage()).x();
                                  return Math.abs(
                                          Math.log(y[keys.lightKey()] / x.get(keys.lightKey()))
                                              - Math.log(
                                                  y[keys.heavyKey()] / x.get(keys.heavyKey())))
                                      + Math.log(load.liquid().viscosity());
                                })
                            .average()
                            .orElseThrow())))
        .filter(found -> Double.isFinite(found.product));
  }

  /** It is held from 0.1 to 1. */
  public double efficiency() {
    return Math.max(0.1, Math.min(1, 0.51 - 0.325 * Math.log10(1e3 * product)));
  }

  public boolean isInRange() {
    return product >= 1e-4 && product <= 1e-2;
  }
}
