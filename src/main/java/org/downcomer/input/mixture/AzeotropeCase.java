package org.downcomer.input.mixture;

import java.util.List;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.units.Dimension;

/** The fluid, and the pressures in Pa at which its azeotropes are wanted. */
public record AzeotropeCase(CaseFluid fluid, List<Double> pressures) {
  public static final List<String> KEYS = List.of("pressure");

  public static final double ATMOSPHERE = 101_325;

  private static final int MOST_PRESSURES = 50;

  /**
   * The pressures are the caller's; else those under {@code azeotropes}; else that of the case's
   * mixture, column or design; else 1 atm. The caller finishes the reading.
   */
  public static AzeotropeCase read(CaseReader in, List<Double> asked) {
    CaseFluid fluid = in.fluid();
    int count = fluid.names().size();
    if (in.section("fluid").sound()
        && (count < 2
            || count > Azeotropes.MAX_COMPONENTS
            || fluid.continuous().hasDistribution())) {
      in.section("fluid")
          .get("components")
          .error(
              "azeotropes are sought among 2 to "
                  + Azeotropes.MAX_COMPONENTS
                  + " components, none of them a distribution; keep those that matter");
    }
    Field section = in.section("azeotropes");
    Field given =
        section.node().isEmpty() ? section.get("pressure") : section.keys(KEYS).get("pressure");
    for (String other : List.of("mixture", "column", "design")) {
      Field pressure = in.section(other).get("pressure");
      given = given.present() ? given : pressure.isMap() ? pressure.get("top") : pressure;
    }
    if (given.items().size() > MOST_PRESSURES) {
      given.error("give at most " + MOST_PRESSURES + " pressures");
    }
    List<Double> own = given.items().stream().map(item -> item.value(Dimension.PRESSURE)).toList();
    return new AzeotropeCase(
        fluid, !asked.isEmpty() ? asked : own.isEmpty() ? List.of(ATMOSPHERE) : own);
  }
}
