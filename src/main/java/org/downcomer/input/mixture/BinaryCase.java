package org.downcomer.input.mixture;

import java.util.List;
import java.util.Optional;
import org.downcomer.diagram.binary.BinaryLimits;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.units.Dimension;

/**
 * The fluid and the optional {@code binary} section, in SI units.
 *
 * @param isotherms the temperatures of Pxy diagrams
 * @param isobars the pressures of Txy diagrams
 * @param spinodals mole fractions of the first component
 */
public record BinaryCase(
    CaseFluid fluid,
    BinaryLimits limits,
    List<Double> isotherms,
    List<Double> isobars,
    List<Double> spinodals,
    boolean unstable,
    Optional<Scan> scan) {
  private static final List<String> KEYS =
      List.of(
          "pxy",
          "txy",
          "spinodal",
          "unstable",
          "kij-scan",
          "lowest-temperature",
          "highest-pressure");

  private static final int SCAN_POINTS = 21;
  private static final int MOST_SCAN_POINTS = 10_000;

  /** A scan over kij. */
  public record Scan(double from, double to, int points) {}

  /**
   * Reads {@code fluid} and {@code binary}. The caller finishes the reading. A case that names no
   * model gets the global diagram on an equation of state, unless all that it asks for is a Txy or
   * Pxy diagram.
   *
   * @param hasCuts whether the caller has such diagrams of its own to ask for
   */
  public static BinaryCase read(CaseReader in, boolean hasCuts) {
    Field section = in.section("binary");
    for (String key : KEYS.subList(2, KEYS.size())) {
      if (section.get(key).present()) {
        in.requireEquationOfState("binary." + key);
      }
    }
    if (in.fluid().reasonOfChoice().isPresent()
        && !hasCuts
        && !section.get("pxy").present()
        && !section.get("txy").present()) {
      in.requireEquationOfState("a global diagram");
    }
    CaseFluid fluid = in.fluid();
    int count = fluid.names().size();
    if (count != 2 && in.section("fluid").sound()) {
      in.section("fluid")
          .get("components")
          .error("a binary diagram needs two components, not " + count + "; keep the key pair");
    }
    if (section.present()) {
      section.keys(KEYS);
    }
    for (Field cut : List.of(section.get("pxy"), section.get("txy"))) {
      if (cut.present() && fluid.continuous().hasDistribution()) {
        cut.keyError("a distribution has no Txy or Pxy diagram; use 'envelope' on a mixture");
      }
    }
    return new BinaryCase(
        fluid,
        limits(section),
        values(section.get("pxy"), Dimension.TEMPERATURE),
        values(section.get("txy"), Dimension.PRESSURE),
        section.get("spinodal").items().stream().map(Field::fraction).toList(),
        section.get("unstable").present() && section.get("unstable").flag(),
        Optional.of(section.get("kij-scan")).filter(Field::present).map(BinaryCase::scan));
  }

  private static List<Double> values(Field list, Dimension dimension) {
    return list.items().stream().map(item -> item.positive(dimension)).toList();
  }

  private static BinaryLimits limits(Field section) {
    BinaryLimits limits = BinaryLimits.DEFAULT;
    Field temperature = section.get("lowest-temperature");
    if (temperature.present()) {
      limits = limits.withLowestTemperature(temperature.positive(Dimension.TEMPERATURE));
    }
    Field pressure = section.get("highest-pressure");
    return pressure.present()
        ? limits.withHighestPressure(pressure.positive(Dimension.PRESSURE))
        : limits;
  }

  private static Scan scan(Field field) {
    field.keys("from", "to", "points");
    double from = field.get("from").number();
    double to = field.get("to").number();
    if (field.sound() && !(-1 <= from && from < to && to <= 1)) {
      field.error("a scan of kij runs from low to high, within -1 to 1");
    }
    Field points = field.get("points");
    return new Scan(from, to, points.present() ? points.integer(2, MOST_SCAN_POINTS) : SCAN_POINTS);
  }
}
