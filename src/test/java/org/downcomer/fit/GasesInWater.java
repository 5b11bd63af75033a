package org.downcomer.fit;

import java.util.List;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.fluid.activity.VaporPressure;
import org.downcomer.numerics.DenseAlgebra;

/**
 * The kij of gases with water. In the gas it is that of Søreide and Whitson (1992), or 0.5 where
 * they have none. In the water it is made to meet Henry's constant by the IAPWS guideline G7-04,
 * ln(H / Psat) = A / Tr + B (1 - Tr)^0.355 / Tr + C Tr^-0.41 exp(1 - Tr).
 */
final class GasesInWater {
  record Gas(String name, double kij, double a, double b, double c) {
    double lnHenry(double t) {
      double tr = t / 647.096;
      return WATER.lnPressure(t)
          + (a + b * Math.pow(1 - tr, 0.355)) / tr
          + c * Math.pow(tr, -0.41) * Math.exp(1 - tr);
    }
  }

  static final double[] TEMPERATURES = {285, 360, 460};
  static final List<Gas> ALL =
      List.of(
          new Gas("methane", 0.485, -10.44708, 4.66491, 12.12986),
          new Gas("ethane", 0.492, -19.67563, 4.51222, 20.62567),
          new Gas("hydrogen sulfide", 0.14, -4.51499, 5.23538, 4.42126),
          new Gas("nitrogen", 0.4778, -9.67578, 4.72162, 11.70585),
          new Gas("carbon dioxide", 0.1896, -8.55445, 4.01195, 9.52345),
          new Gas("hydrogen", 0.5, -4.73284, 6.08954, 6.06066),
          new Gas("oxygen", 0.5, -9.44833, 4.43822, 11.42005),
          new Gas("carbon monoxide", 0.5, -10.52862, 5.13259, 12.01421),
          new Gas("argon", 0.5, -8.40954, 4.29587, 10.52779),
          new Gas("helium", 0.5, -3.52839, 7.12983, 4.47770));

  private static final VaporPressure WATER =
      LiquidData.of(Databank.component("water")).vaporPressure();

  private GasesInWater() {}

  static Kij kij(Gas gas) {
    Fluid plain =
        Fluid.builder(Eos.PR).alpha(Alpha.VAPOR_PRESSURE).add(gas.name(), "water").build();
    double[][] terms = new double[3][];
    double[] wanted = new double[3];
    for (int k = 0; k < 3; k++) {
      double t = TEMPERATURES[k];
      // At infinite dilution ln H is linear in kij.
      double atZero = lnHenry(plain.withKij(gas.name(), "water", 0), t);
      wanted[k] =
          (gas.lnHenry(t) - atZero) / (lnHenry(plain.withKij(gas.name(), "water", 1), t) - atZero);
      terms[k] = new double[] {1, 1 / t, t};
    }
    double[] series = DenseAlgebra.solve(terms, wanted);
    return new Kij(
        TemperatureSeries.of(gas.kij(), 0),
        new TemperatureSeries(series[0], series[1], 0, series[2], 0));
  }

  /** Of the first component in the second, which is water. */
  static double lnHenry(Fluid fluid, double t) {
    double lnSaturation = WATER.lnPressure(t);
    return lnSaturation
        + fluid.phase(t, Math.exp(lnSaturation), new double[] {0, 1}, Root.LIQUID).lnPhi(0);
  }
}
