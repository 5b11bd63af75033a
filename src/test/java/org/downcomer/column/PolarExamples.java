package org.downcomer.column;

import java.util.List;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.activity.LiquidModel;

/** Polar columns for tests. */
public final class PolarExamples {
  static final double ATM = 101_325;

  private PolarExamples() {}

  /** A column at 1 atm with one boiling feed in the middle, and no specs yet. */
  public static Column.Builder simple(Fluid fluid, int stages, double... flows) {
    return Column.builder(fluid, stages)
        .pressure(ATM)
        .feed(Feed.atVaporFraction(stages / 2, flows, 0));
  }

  /** It has two liquids on its upper stages. */
  public static Column.Builder wetBenzene(int stages) {
    return simple(Fluid.of(LiquidModel.UNIFAC, "ethanol", "benzene", "water"), stages, 20, 15, 65)
        .spec(Spec.refluxRatio(2))
        .spec(Spec.distillateRate(30));
  }

  /** On a cubic, with the given mol/s of water in about 100 of feed, and no specs yet. */
  public static Column.Builder wetStabilizer(int stages, double water) {
    Fluid.Builder fluid = Fluid.builder(Eos.PR).add("C3", "nC4", "nC6", "water");
    List.of("C3", "nC4", "nC6").forEach(name -> fluid.kij(name, "water", 0.5));
    return Column.builder(fluid.build(), stages)
        .pressure(12e5)
        .feed(Feed.atTemperature(stages / 2, new double[] {30, 30, 40, water}, 350))
        .sideDraw(SideDraw.heavyLiquid("boot", 1));
  }

  /** Heavy liquids off a subcooled condenser, and off a cooled tray that has a side draw too. */
  public static Column twoBoots() {
    return wetStabilizer(8, 6)
        .subcooling(6)
        .sideDraw(SideDraw.heavyLiquid("tray-water", 3))
        .sideDraw(SideDraw.of("side", 3, PhaseKind.LIQUID, 5, Basis.MOLE))
        .heater(3, -2e5)
        .spec(Spec.condenserDuty(1.2e6))
        .spec(Spec.recovery(Column.DISTILLATE, 0.4, "C3", "water"))
        .build();
  }
}
