package org.downcomer.units;

import static org.downcomer.units.Dimension.COMPRESSIBILITY;
import static org.downcomer.units.Dimension.DENSITY;
import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MASS_SHARE;
import static org.downcomer.units.Dimension.MOLAR_ENERGY;
import static org.downcomer.units.Dimension.MOLAR_ENTROPY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.MOLAR_MASS;
import static org.downcomer.units.Dimension.MOLAR_VOLUME;
import static org.downcomer.units.Dimension.MOLE_SHARE;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.PRESSURE_DIFFERENCE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.downcomer.numerics.Spelling;
import org.jspecify.annotations.Nullable;

/** Every unit that a case may use, found however it is spelt. */
public final class UnitTable {
  private static final double ATMOSPHERE = 101_325;
  private static final double POUND = 0.45359237;
  private static final double POUND_MOLE = 1000 * POUND;
  private static final double PSI = 6894.757293168;
  private static final double CUBIC_FOOT = 0.028316846592;
  private static final double GALLON = 0.003785411784;

  // The International Table's calorie and Btu.
  private static final double CALORIE = 4.1868;
  private static final double BTU = 1055.05585262;

  /** The moles times K in a cubic metre of ideal gas at 1 atm. */
  private static final double GAS_PER_VOLUME = ATMOSPHERE / 8.314462618;

  private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

  /** Other spellings of a whole unit, or of the part before or after its slash. */
  private static final Map<String, String> SYNONYMS = new LinkedHashMap<>();

  static {
    add("%", NUMBER, 0.01, "percent", "pct");
    add("ppm", NUMBER, 1e-6);
    add("ppb", NUMBER, 1e-9);
    add("mol%", MOLE_SHARE, 0.01, "mole%", "%mol");
    add("ppmv", MOLE_SHARE, 1e-6, "ppmmol");
    add("wt%", MASS_SHARE, 0.01, "mass%", "%wt");
    add("ppmw", MASS_SHARE, 1e-6, "ppmwt", "wppm");

    add("vol%", Dimension.VOLUME_SHARE, 0.01, "lv%", "%vol", "%lv");
    add("K", TEMPERATURE, 1, "kelvin");
    add(new Unit("C", TEMPERATURE, 1, 273.15), "celsius", "℃", "oc");
    add(new Unit("F", TEMPERATURE, 5.0 / 9, 459.67), "fahrenheit", "℉");
    add("R", TEMPERATURE, 5.0 / 9, "rankine");

    addPressure("Pa", "Pa", 1);
    addPressure("kPa", "kPa", 1e3);
    addPressure("MPa", "MPa", 1e6);
    addPressure("bar", "bar", 1e5);
    addPressure("mbar", "mbar", 100);
    addPressure("atm", "atm", ATMOSPHERE);
    addPressure("psia", "psi", PSI);
    addPressure("kg/cm2a", "kg/cm2", 98_066.5);
    add("psi", PRESSURE_DIFFERENCE, PSI);
    add("mmH2O", PRESSURE_DIFFERENCE, 9.80665);
    add("inH2O", PRESSURE_DIFFERENCE, 25.4 * 9.80665);
    add("mmHg", PRESSURE, 133.322387415);
    add("torr", PRESSURE, ATMOSPHERE / 760);

    addRates("mol", MOLAR_FLOW, 1, "mole", "moles", "gmol");
    addRates("kmol", MOLAR_FLOW, 1e3, "kmole", "kgmol", "kgmole");
    addRates("lbmol", MOLAR_FLOW, POUND_MOLE, "lbmole");
    addRates("Nm3", MOLAR_FLOW, GAS_PER_VOLUME / 273.15);
    addRates("Sm3", MOLAR_FLOW, GAS_PER_VOLUME / 288.15);
    add("MSm3/d", MOLAR_FLOW, 1e6 * GAS_PER_VOLUME / 288.15 / 86_400);
    add("scfh", MOLAR_FLOW, CUBIC_FOOT * GAS_PER_VOLUME / (519.67 / 1.8) / 3600, "scf/h");
    add("MMscfd", MOLAR_FLOW, 1e6 * CUBIC_FOOT * GAS_PER_VOLUME / (519.67 / 1.8) / 86_400);
    addRates("g", MASS_FLOW, 1e-3);
    addRates("kg", MASS_FLOW, 1);
    addRates("t", MASS_FLOW, 1e3, "tonne", "tonnes");
    addRates("lb", MASS_FLOW, POUND, "lbs", "lbm");
    addRates("klb", MASS_FLOW, 1e3 * POUND);

    addRates("m3", Dimension.STANDARD_FLOW, 1);
    addRates("L", Dimension.STANDARD_FLOW, 1e-3, "liter", "litre");
    addRates("bbl", Dimension.STANDARD_FLOW, 42 * GALLON, "barrel", "barrels", "bbls");
    spell("bbl/d", "bpd", "bpsd", "b/d");
    add("gpm", Dimension.STANDARD_FLOW, GALLON / 60, "usgpm");
    add("W", DUTY, 1);
    add("kW", DUTY, 1e3);
    add("MW", DUTY, 1e6);
    addEnergy("J", 1);
    addEnergy("kJ", 1e3);
    addEnergy("cal", CALORIE);
    addEnergy("kcal", 1e3 * CALORIE);
    addEnergy("Btu", BTU);
    addRates("MJ", DUTY, 1e6);
    addRates("GJ", DUTY, 1e9);
    addRates("Mcal", DUTY, 1e6 * CALORIE);
    addRates("Gcal", DUTY, 1e9 * CALORIE, "mmkcal");
    addRates("kBtu", DUTY, 1e3 * BTU);
    addRates("MMBtu", DUTY, 1e6 * BTU);

    add("g/mol", MOLAR_MASS, 1e-3);
    add("kg/kmol", MOLAR_MASS, 1e-3);
    add("lb/lbmol", MOLAR_MASS, 1e-3);
    add("kg/mol", MOLAR_MASS, 1);
    add("J/mol/K", MOLAR_ENTROPY, 1, "j/molk");
    add("kJ/kmol/K", MOLAR_ENTROPY, 1, "kj/kmolk");
    add("Btu/lbmol/R", MOLAR_ENTROPY, 1.8 * BTU / POUND_MOLE, "btu/lbmolr");
    add("m3/mol", MOLAR_VOLUME, 1);
    add("cm3/mol", MOLAR_VOLUME, 1e-6);
    add("ft3/lbmol", MOLAR_VOLUME, CUBIC_FOOT / POUND_MOLE);
    add("kg/m3", DENSITY, 1);
    add("lb/ft3", DENSITY, POUND / CUBIC_FOOT);
    add("g/cm3", DENSITY, 1e3, "g/ml", "g/cc", "kg/l");
    add("m", Dimension.LENGTH, 1, "meter", "metre");
    add("cm", Dimension.LENGTH, 0.01);
    add("mm", Dimension.LENGTH, 1e-3);
    add("ft", Dimension.LENGTH, 0.3048, "feet");
    add("in", Dimension.LENGTH, 0.0254, "inch", "inches");
    add("/m", Dimension.INVERSE_LENGTH, 1, "1/m", "m2/m3");
    add("/ft", Dimension.INVERSE_LENGTH, 1 / 0.3048, "1/ft", "ft2/ft3");
    add("/Pa", COMPRESSIBILITY, 1, "1/pa");
    add("/kPa", COMPRESSIBILITY, 1e-3, "1/kpa");
    add("/MPa", COMPRESSIBILITY, 1e-6, "1/mpa");
    add("/bar", COMPRESSIBILITY, 1e-5, "1/bar");
    add("/atm", COMPRESSIBILITY, 1 / ATMOSPHERE, "1/atm", "atm1");
    add("/psi", COMPRESSIBILITY, 1 / PSI, "1/psi");

    spell("s", "sec", "second");
    spell("min", "minute");
    spell("h", "hr", "hour");
    spell("d", "day");
  }

  private UnitTable() {}

  /** A unit that is known to be in the table. */
  public static Unit get(String symbol) {
    Unit unit = find(symbol);
    if (unit == null) {
      throw new IllegalArgumentException("there is no unit '" + symbol + "'");
    }
    return unit;
  }

  static @Nullable Unit find(String written) {
    return UNITS.get(key(written));
  }

  static List<String> symbols(Dimension dimension) {
    List<String> symbols = new ArrayList<>();
    for (Unit unit : UNITS.values()) {
      if (unit.dimension() == dimension) {
        symbols.add(unit.symbol());
      }
    }
    return symbols;
  }

  /** The one spelling under which a unit is filed. */
  static String key(String written) {
    String lower = (" " + Spelling.narrow(written).toLowerCase(Locale.ROOT)).replace(" per ", "/");
    lower = lower.replace("degrees", "").replace("degree", "").replace("deg", "");
    StringBuilder kept = new StringBuilder();
    for (char c : lower.replace('²', '2').replace('³', '3').toCharArray()) {
      if (" °º˚()-_^.·*".indexOf(c) < 0) {
        kept.append(c);
      }
    }
    String key = SYNONYMS.getOrDefault(kept.toString(), kept.toString());
    int slash = key.indexOf('/');
    if (slash < 0) {
      return key;
    }
    String above = key.substring(0, slash);
    String below = key.substring(slash + 1);
    return SYNONYMS.getOrDefault(above, above) + "/" + SYNONYMS.getOrDefault(below, below);
  }

  private static void add(String symbol, Dimension dimension, double scale, String... others) {
    add(new Unit(symbol, dimension, scale, 0), others);
  }

  private static void add(Unit unit, String... others) {
    UNITS.put(unit.symbol().toLowerCase(Locale.ROOT), unit);
    spell(unit.symbol(), others);
  }

  private static void spell(String symbol, String... others) {
    for (String other : others) {
      SYNONYMS.put(other, symbol.toLowerCase(Locale.ROOT));
    }
  }

  /** Adds an absolute pressure and its gauge form, which is above the standard atmosphere. */
  private static void addPressure(String symbol, String stem, double scale) {
    String lower = stem.toLowerCase(Locale.ROOT);
    add(symbol, PRESSURE, scale, lower + "a", lower + "abs");
    add(new Unit(stem + "g", PRESSURE, scale, ATMOSPHERE / scale), lower + "gauge");
  }

  private static void addRates(String amount, Dimension dimension, double scale, String... others) {
    spell(amount, others);
    add(amount + "/h", dimension, scale / 3600);
    add(amount + "/s", dimension, scale);
    add(amount + "/min", dimension, scale / 60);
    add(amount + "/d", dimension, scale / 86_400);
  }

  private static void addEnergy(String energy, double scale) {
    addRates(energy, DUTY, scale);
    add(energy + "/mol", MOLAR_ENERGY, scale);
    add(energy + "/kmol", MOLAR_ENERGY, scale / 1e3);
    add(energy + "/lbmol", MOLAR_ENERGY, scale / POUND_MOLE);
  }
}
