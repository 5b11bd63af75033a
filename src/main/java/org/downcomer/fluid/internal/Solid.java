package org.downcomer.fluid.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.Component;
import org.jspecify.annotations.Nullable;

/**
 * A component's pure solid.
 *
 * @param meltingPoint in K
 * @param heatOfFusion in J/mol
 */
public record Solid(double meltingPoint, double heatOfFusion) {
  private static final DataFile TABLE = new DataFile("solids.txt");

  /** In J/(mol K), where no heat is known. Most are larger, so this errs toward no solid. */
  private static final double LOW_ENTROPY = 20;

  /** Null if the databank has no melting point. */
  public static @Nullable Solid of(Component component) {
    String[] row = TABLE.row(component.cas().orElse("none"));
    if (row == null) {
      return null;
    }
    double t = Double.parseDouble(row[1]);
    return new Solid(t, row[2].isEmpty() ? LOW_ENTROPY * t : 1000 * Double.parseDouble(row[2]));
  }

  /** ln of its fugacity over the subcooled liquid's, by the equation of Schröder and van Laar. */
  public double lnActivity(double temperature) {
    return heatOfFusion / GAS_CONSTANT * (1 / meltingPoint - 1 / temperature);
  }
}
