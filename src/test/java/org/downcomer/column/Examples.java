package org.downcomer.column;

import java.util.Arrays;
import java.util.List;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;

/** Columns that several tests and benchmarks share. */
public final class Examples {
  public static final double ATM = 101_325;

  private Examples() {}

  /** Example A, B, C or D of Table I in Poling, Grens and Prausnitz (1981). */
  public static Column poling(char example) {
    return switch (example) {
      case 'A' -> debutanizer("iC4", "nC4", "iC5", "nC5");
      case 'B' -> debutanizer("C3", "nC4", "nC5", "nC6");
      case 'C' -> demethanizer(0.3, 37.5, 33, 0, 36.2, 37.4, 9, 15.7, 1.7);
      default -> demethanizer(0.62, 47.5, 41.8, 17.7, 29.8, 30.8, 7.4, 12.9, 1.4);
    };
  }

  public static Column poling(char example, double atmospheres) {
    return poling(example).toBuilder().pressure(atmospheres * ATM).build();
  }

  private static Column debutanizer(String... components) {
    return Column.builder(papersFluid(components), 27)
        .pressure(5 * ATM)
        .feed(Feed.atVaporFraction(18, perHour(6, 17, 32, 45), 0))
        .specs(List.of(Spec.distillateRate(23.2 / 3600), Spec.refluxRate(98.9 / 3600)))
        .build();
  }

  private static Column demethanizer(double vapor, double top, double reflux, double... flows) {
    return Column.builder(papersFluid("H2", "C1", "ethylene", "C2", "propylene", "C3"), 16)
        .condenser(Condenser.PARTIAL)
        .pressure(30 * ATM)
        .feed(Feed.atVaporFraction(5, perHour(flows), vapor))
        .specs(List.of(Spec.distillateRate(top / 3600), Spec.refluxRate(reflux / 3600)))
        .build();
  }

  private static Fluid papersFluid(String... components) {
    return Fluid.builder(Eos.SRK).alpha(Alpha.GRABOSKI_DAUBERT).add(components).build();
  }

  private static double[] perHour(double... flows) {
    return Arrays.stream(flows).map(flow -> flow / 3600).toArray();
  }

  /** 100 mol/s of saturated liquid: 40 of propane, 35 of n-butane and 25 of n-pentane. */
  public static Column.Builder depropanizer(int stages, Spec... specs) {
    return Column.builder(Fluid.of(Eos.SRK, "C3", "nC4", "nC5"), stages)
        .pressure(15e5)
        .feed(Feed.atVaporFraction(stages / 2, new double[] {40, 35, 25}, 0))
        .specs(List.of(specs));
  }

  /** Every feature that can go with a mixed condenser, in one column. */
  public static Column everything() {
    return Column.builder(Fluid.of(Eos.PR, "CO2", "C2", "C3", "nC4", "nC5", "nC8"), 14)
        .condenser(Condenser.MIXED)
        .pressure(14e5, 14.3e5, 15e5)
        .feed(Feed.atTemperature(7, new double[] {1, 5, 30, 30, 30, 0}, 350).atPressure(20e5))
        .feed(Feed.atVaporFraction(10, new double[] {0, 1, 4, 8, 7, 0}, 0.5).aboveStage())
        .feed(Feed.atVaporFraction(1, new double[] {0.1, 0.3, 0.2, 0, 0, 0}, 0.5).aboveStage())
        .sideDraw(SideDraw.of("heavy", 12, PhaseKind.VAPOR, 0.3, Basis.MASS))
        .sideDraw(SideDraw.free("light", 4, PhaseKind.LIQUID))
        .pumparound(Pumparound.withDuty(6, 3, 20, Basis.MOLE, -60e3))
        .pumparound(Pumparound.withReturnTemperature(13, 14, 1, Basis.MASS, 340))
        .heater(11, 100e3)
        .murphree(2, 6, 0.85)
        .murphree(7, 13, 0.65)
        .spec(Spec.reboilerDuty(2.2e6))
        .spec(Spec.fraction(Column.BOTTOMS, 0.02, "C2", "C3").byMass())
        .spec(Spec.distillateVaporFraction(0.2))
        .spec(Spec.recovery("light", 0.08, "C3"))
        .build();
  }
}
