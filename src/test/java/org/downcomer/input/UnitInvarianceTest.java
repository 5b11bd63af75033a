package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;

/** A column's answer does not depend on the units that its file is written in. */
class UnitInvarianceTest {
  /** SI = scale * figure + zero, from the units' definitions and not from the program's table. */
  private record Way(String symbol, double scale, double zero) {}

  private static final double POUND = 0.45359237;
  private static final double PSI = POUND * 9.80665 / (0.0254 * 0.0254);
  private static final double BTU = 4.1868 * 1000 * POUND / 1.8;

  private static final List<Way> TEMPERATURES =
      List.of(
          new Way("K", 1, 0),
          new Way("°C", 1, 273.15),
          new Way("degF", 1 / 1.8, 273.15 - 32 / 1.8),
          new Way("R", 1 / 1.8, 0));
  private static final List<Way> DIFFERENCES =
      TEMPERATURES.stream().map(way -> new Way(way.symbol, way.scale, 0)).toList();
  private static final List<Way> PRESSURES =
      List.of(
          new Way("Pa", 1, 0),
          new Way("MPa", 1e6, 0),
          new Way("bar", 1e5, 0),
          new Way("atm", 101325, 0),
          new Way("psia", PSI, 0),
          new Way("torr", 101325 / 760.0, 0),
          new Way("barg", 1e5, 101325),
          new Way("kPag", 1e3, 101325),
          new Way("psig", PSI, 101325),
          new Way("kg/cm2g", 98066.5, 101325));
  private static final List<Way> MOLAR_FLOWS =
      List.of(
          new Way("mol/s", 1, 0),
          new Way("mol/min", 1 / 60.0, 0),
          new Way("kmol/h", 1 / 3.6, 0),
          new Way("kmol/d", 1 / 86.4, 0),
          new Way("lbmol/h", POUND / 3.6, 0),
          new Way("Nm3/h", 101325 / (8.314462618 * 273.15) / 3600, 0));
  private static final List<Way> MASS_FLOWS =
      List.of(
          new Way("kg/s", 1, 0),
          new Way("kg/h", 1 / 3600.0, 0),
          new Way("t/d", 1 / 86.4, 0),
          new Way("lb/h", POUND / 3600, 0));
  private static final List<Way> DUTIES =
      List.of(
          new Way("W", 1, 0),
          new Way("MW", 1e6, 0),
          new Way("GJ/h", 1e9 / 3600, 0),
          new Way("Gcal/h", 4.1868e9 / 3600, 0),
          new Way("MMBtu/h", 1e6 * BTU / 3600, 0));
  private static final List<Way> SHARES =
      List.of(new Way("", 1, 0), new Way("%", 1e-2, 0), new Way("ppm", 1e-6, 0));

  /** Draws a column's figures, and writes each in a drawn unit, or all in SI. */
  private record Writer(Random figures, Random units, boolean si) {
    String draw(List<Way> ways, double low, double high) {
      Way way = ways.get(si ? 0 : units.nextInt(ways.size()));
      return (figures.nextDouble(low, high) - way.zero) / way.scale + " " + way.symbol;
    }

    ColumnResult solve() {
      String text =
          """
          fluid: {components: [propane, n-butane, n-pentane]}
          column:
            stages: 16
            subcooling: %s
            pressure: {top: %s, bottom: %s}
            feeds:
              - {stage: 7, flow: %s, composition: {propane: 40, n-butane: 30, n-pentane: 30},
                 temperature: %s, pressure: %s}
              - {stage: 10, flows: {n-butane: %s, n-pentane: %s}, vapor-fraction: %s}
            side-draws: [{stage: 13, phase: liquid, flow: %s}]
            heaters: [{stage: 12, duty: %s}]
            specs:
              - reflux-rate: %s
              - recovery: {product: distillate, component: propane, value: %s}
          """
              .formatted(
                  draw(DIFFERENCES, 1, 10),
                  draw(PRESSURES, 10e5, 12e5),
                  draw(PRESSURES, 12e5, 13e5),
                  draw(MOLAR_FLOWS, 25, 30),
                  draw(TEMPERATURES, 300, 350),
                  draw(PRESSURES, 14e5, 20e5),
                  draw(MASS_FLOWS, 0.1, 0.3),
                  draw(MASS_FLOWS, 0.1, 0.3),
                  draw(SHARES, 0, 1),
                  draw(MOLAR_FLOWS, 1, 3),
                  draw(DUTIES, -5e4, 5e4),
                  draw(MOLAR_FLOWS, 35, 50),
                  draw(SHARES, 0.8, 0.95));
      return ColumnSolver.solve(Cases.column(text));
    }
  }

  @Property(tries = 60, seed = "43")
  void anyUnitsGiveTheAnswerOfSi(@ForAll long figures, @ForAll long units) {
    ColumnResult si = new Writer(new Random(figures), new Random(units), true).solve();
    ColumnResult other = new Writer(new Random(figures), new Random(units), false).solve();
    assertThat(si.converged() && other.converged()).isTrue();
    for (int j = 1; j <= si.stages().size(); j++) {
      ColumnResult.Stage expected = si.stage(j);
      ColumnResult.Stage stage = other.stage(j);
      assertThat(stage.temperature()).isCloseTo(expected.temperature(), within(1e-6));
      assertThat(stage.pressure()).isCloseTo(expected.pressure(), within(1e-5));
      assertThat(stage.liquidFlow()).isCloseTo(expected.liquidFlow(), withinPercentage(1e-5));
      assertThat(stage.duty()).isCloseTo(expected.duty(), within(0.1));
      assertThat(stage.x().toArray()).containsExactly(expected.x().toArray(), within(1e-8));
    }
  }
}
