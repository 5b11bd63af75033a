package org.downcomer.sizing.internal;

import org.downcomer.fluid.Component;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.internal.DataFile;
import org.downcomer.fluid.internal.Water;
import org.downcomer.petroleum.Gravity;

/**
 * One component's liquid, from the databank where that has it. It needs a molar mass. Temperatures
 * are in K.
 */
public final class PureLiquid {
  /**
   * The correlations are held above this reduced temperature, which is how a dissolved gas counts.
   */
  public static final double HOTTEST = 0.95;

  private static final DataFile TRANSPORT = new DataFile("transport.txt");
  // Columns of transport.txt, after the CAS number and the name.
  private static final int VISCOSITY_RANGE = 5;
  private static final int TENSION = 7;
  private static final int FIGURES = 9;

  /** In Pa s. A residue below its pour point would be a solid. */
  private static final double STIFFEST = 1e3;

  private static final double MATCHED_AT = 0.7;

  public final Costald costald;
  private final Component component;
  private final LiquidData data;
  private final double molarMass;
  private final double tc;
  private final boolean water;

  /** Zero where the databank has none. */
  private final double[] row = new double[FIGURES];

  public PureLiquid(LiquidData data) {
    this.data = data;
    component = data.component();
    molarMass = component.molarMass().orElseThrow();
    tc = component.criticalTemperature();
    water = Water.is(component);
    String[] found = component.cas().isPresent() ? TRANSPORT.row(component.cas().get()) : null;
    for (int k = 0; found != null && k < FIGURES; k++) {
      row[k] = found[k + 2].isEmpty() ? 0 : Double.parseDouble(found[k + 2]);
    }
    Costald plain = Costald.estimated(tc, component.criticalPressure(), component.acentricFactor());
    costald =
        new Costald(tc, plain.volume() * volume(MATCHED_AT) / plain.at(MATCHED_AT), plain.omega());
  }

  /**
   * Saturated, in m3/mol, at a reduced temperature. Water's is that of Wagner and Pruss (J. Phys.
   * Chem. Ref. Data 22, 1993, 783).
   */
  public double volume(double reduced) {
    if (!water) {
      return data.liquidVolume(reduced * tc);
    }
    double t = Math.cbrt(1 - Math.max(0.38, Math.min(HOTTEST, reduced)));
    return molarMass
        / (322
            * (1
                + 1.99274064 * t
                + 1.09965342 * t * t
                - 0.510839303 * Math.pow(t, 5)
                - 1.75493479 * Math.pow(t, 16)
                - 45.5170352 * Math.pow(t, 43)
                - 6.74694450e5 * Math.pow(t, 110)));
  }

  /** In Pa s. */
  public double viscosity(double temperature) {
    double t = Math.min(temperature, HOTTEST * tc);
    if (row[VISCOSITY_RANGE + 1] > 0) {
      t = Math.max(row[VISCOSITY_RANGE], Math.min(temperature, row[VISCOSITY_RANGE + 1]));
      return Math.exp(row[0] + row[1] / t + row[2] * Math.log(t) + row[3] * Math.pow(t, row[4]));
    }
    double ofOil =
        component.specificGravity().isPresent()
            ? Viscosities.ofFraction(
                    t, data.normalBoilingPoint(), component.specificGravity().getAsDouble())
                * molarMass
                / volume(t / tc)
            : 0;
    return ofOil > 0
        ? Math.min(STIFFEST, ofOil)
        : Viscosities.ofHotLiquid(
            t,
            molarMass,
            tc,
            component.criticalPressure(),
            Math.max(0, component.acentricFactor()));
  }

  /** In N/m. */
  public double surfaceTension(double t) {
    if (water) {
      return SurfaceTensions.ofWater(t / tc);
    } else if (row[TENSION] > 0) {
      return row[TENSION] * Math.pow(Math.max(0, 1 - t / tc), row[TENSION + 1]);
    }
    return component.specificGravity().isPresent()
        ? SurfaceTensions.ofFraction(
            t,
            tc,
            Gravity.watson(data.normalBoilingPoint(), component.specificGravity().getAsDouble()))
        : SurfaceTensions.estimated(
            t, Math.min(HOTTEST * tc, data.normalBoilingPoint()), tc, component.criticalPressure());
  }
}
