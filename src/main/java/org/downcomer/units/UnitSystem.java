package org.downcomer.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The unit in which each dimension is shown. */
public final class UnitSystem {
  private static final int DIGITS = 6;

  public static final UnitSystem SI =
      of(
              "K", "Pa", "mol/s", "kg/s", "m3/s", "W", "kg/mol", "J/mol", "J/mol/K", "m3/mol",
              "kg/m3", "/Pa", "m", "/m")
          .with(
              new Unit("m3/s", Dimension.VOLUME_FLOW, 1, 0),
              new Unit("Pa s", Dimension.VISCOSITY, 1, 0),
              new Unit("N/m", Dimension.SURFACE_TENSION, 1, 0));

  public static final UnitSystem METRIC =
      of(
              "C", "bar", "kmol/h", "kg/h", "m3/h", "kW", "g/mol", "J/mol", "J/mol/K", "cm3/mol",
              "kg/m3", "/bar", "m", "/m")
          .with(
              new Unit("m3/h", Dimension.VOLUME_FLOW, 1 / 3600.0, 0),
              new Unit("cP", Dimension.VISCOSITY, 1e-3, 0),
              new Unit("mN/m", Dimension.SURFACE_TENSION, 1e-3, 0));

  public static final UnitSystem FIELD =
      of(
              "F",
              "psia",
              "lbmol/h",
              "lb/h",
              "bbl/d",
              "MMBtu/h",
              "lb/lbmol",
              "Btu/lbmol",
              "Btu/lbmol/R",
              "ft3/lbmol",
              "lb/ft3",
              "/psi",
              "ft",
              "/ft")
          .with(
              new Unit("ft3/h", Dimension.VOLUME_FLOW, Math.pow(0.3048, 3) / 3600, 0),
              new Unit("cP", Dimension.VISCOSITY, 1e-3, 0),
              new Unit("dyn/cm", Dimension.SURFACE_TENSION, 1e-3, 0));

  private final Map<Dimension, Unit> units;

  private UnitSystem(Map<Dimension, Unit> units) {
    this.units = units;
  }

  /** Adds units that are only ever shown. */
  private UnitSystem with(Unit... shown) {
    for (Unit unit : shown) {
      enter(units, unit);
    }
    enter(units, new Unit("s", Dimension.TIME, 1, 0));
    return this;
  }

  private static UnitSystem of(String... symbols) {
    Map<Dimension, Unit> units = new HashMap<>();
    for (String symbol : symbols) {
      enter(units, UnitTable.get(symbol));
    }
    return new UnitSystem(units);
  }

  /**
   * The first of the written units for each dimension. The rest are field units for a case whose
   * first pressure is in psi, and otherwise metric ones with K.
   */
  public static UnitSystem like(List<Unit> written) {
    Map<Dimension, Unit> units = new HashMap<>(METRIC.units);
    enter(units, SI.unit(Dimension.TEMPERATURE));
    for (Unit unit : written) {
      if (unit.dimension() == Dimension.PRESSURE) {
        if (unit.symbol().startsWith("psi")) {
          units.putAll(FIELD.units);
        }
        break;
      }
    }
    for (int k = written.size() - 1; k >= 0; k--) {
      if (written.get(k).dimension().compareTo(Dimension.TEMPERATURE) >= 0) {
        enter(units, written.get(k));
      }
    }
    // A weir's height is written in smaller units than a column's.
    enter(
        units,
        UnitTable.get(
            List.of("in", "ft").contains(units.getOrDefault(Dimension.LENGTH, Unit.ONE).symbol())
                ? "ft"
                : "m"));
    return new UnitSystem(units);
  }

  private static void enter(Map<Dimension, Unit> units, Unit unit) {
    units.put(unit.difference().dimension(), unit.difference());
    units.put(unit.dimension(), unit);
  }

  public Unit unit(Dimension dimension) {
    return units.getOrDefault(dimension, Unit.ONE);
  }

  /** An SI value with its unit, to six digits; for a purity, six digits of the impurity. */
  public String write(Dimension dimension, double value) {
    boolean purity = dimension == Dimension.NUMBER && value > 0.9 && value < 1;
    int nines = purity ? Math.min(9, -Figures.exponent(1 - value) - 1) : 0;
    return unit(dimension).write(value, DIGITS + nines);
  }
}
