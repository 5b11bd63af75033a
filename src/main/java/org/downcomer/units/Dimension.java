package org.downcomer.units;

import java.util.Locale;

/** What a figure measures. The comments give the SI unit in which the program holds it. */
public enum Dimension {
  /** A ratio, share or count. */
  NUMBER("0.5"),
  /** A share that is marked as one by mole. */
  MOLE_SHARE("5 mol%"),
  /** A share that is marked as one by mass. */
  MASS_SHARE("5 wt%"),
  /** A share that is marked as one by liquid volume. */
  VOLUME_SHARE("5 vol%"),
  /** K. */
  TEMPERATURE("300 K, 25 C or 80 F"),
  /** K. */
  TEMPERATURE_DIFFERENCE("5 K or 10 F"),
  /** Pa, absolute. */
  PRESSURE("10 bar, 9 barg, 1000 kPa or 145 psia"),
  /** Pa. */
  PRESSURE_DIFFERENCE("7 mbar, 0.7 kPa or 0.1 psi"),
  /** mol/s. */
  MOLAR_FLOW("100 kmol/h or 220 lbmol/h"),
  /** kg/s. */
  MASS_FLOW("5000 kg/h or 5 t/h"),
  /** m3/s of liquid at 60 F. */
  STANDARD_FLOW("100 m3/h or 15000 bbl/d"),
  /** W. */
  DUTY("500 kW or 1.7 MMBtu/h"),
  /** kg/mol. */
  MOLAR_MASS("210 g/mol"),
  /** J/mol. */
  MOLAR_ENERGY("-5 kJ/mol"),
  /** J/(mol K). */
  MOLAR_ENTROPY("30 J/mol/K"),
  /** m3/mol. */
  MOLAR_VOLUME("100 cm3/mol"),
  /** kg/m3. */
  DENSITY("500 kg/m3"),
  /** m. */
  LENGTH("0.6 m or 24 in"),
  /** 1/m. */
  INVERSE_LENGTH("89 /m or 27 /ft"),
  /** m3/s, as it flows. */
  VOLUME_FLOW("100 m3/h"),
  /** Pa s. */
  VISCOSITY("0.3 cP"),
  /** N/m. */
  SURFACE_TENSION("20 mN/m"),
  /** s. */
  TIME("3 s"),
  /** 1/Pa. */
  COMPRESSIBILITY("0.005 /atm");

  private final String example;

  Dimension(String example) {
    this.example = example;
  }

  /** Values as a user would write them. */
  public String example() {
    return example;
  }

  /** The name in plain words. */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
