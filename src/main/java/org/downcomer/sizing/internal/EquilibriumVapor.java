package org.downcomer.sizing.internal;

import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Reboiler;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.Root;

/** The vapor in equilibrium with a stage's liquid, which over that liquid gives the K-values. */
public final class EquilibriumVapor {
  private EquilibriumVapor() {}

  /** As K x. It is the stage's own vapor unless the stage is inefficient or a total reboiler. */
  public static double[] of(ColumnResult result, int number) {
    Column column = result.column();
    ColumnResult.Stage stage = result.stage(number);
    double[] y = stage.y().toArray();
    double efficiency = column.efficiency(number);
    if (number == column.stages() && column.reboiler().isTotal()) {
      return ofTotalReboiler(column, stage);
    }
    if (efficiency == 1) {
      return y;
    }
    double[] x = (stage.liquids().isEmpty() ? stage.x() : stage.liquids().get(0).x()).toArray();
    Phase liquid = column.fluid().phase(stage.temperature(), stage.pressure(), x, Root.LIQUID);
    Phase vapor = column.fluid().phase(stage.temperature(), stage.pressure(), y, Root.VAPOR);
    for (int i = 0; i < y.length; i++) {
      y[i] = x[i] > 0 ? x[i] * Math.exp(liquid.lnPhi(i) - vapor.lnPhi(i)) : 0;
    }
    return y;
  }

  private static double[] ofTotalReboiler(Column column, ColumnResult.Stage stage) {
    double[] z = stage.x().toArray();
    try {
      List<FlashPhase> phases =
          Flash.of(column.fluid())
              .firstAtPressure(stage.pressure(), column.reboiler() == Reboiler.TOTAL ? 0 : 1, z)
              .phases();
      double[] y = phases.get(0).composition();
      double[] x = column.reboiler() == Reboiler.TOTAL ? z : phases.get(1).composition();
      Arrays.setAll(y, i -> x[i] > 0 ? y[i] / x[i] * z[i] : 0);
      return y;
    } catch (CalculationException onlyOfAFailedColumn) {
      return stage.y().toArray();
    }
  }
}
