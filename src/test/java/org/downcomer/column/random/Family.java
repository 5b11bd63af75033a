package org.downcomer.column.random;

import java.util.List;
import java.util.Locale;

/** The kinds of column that the generator draws. */
public enum Family {
  ABSORBER,
  AIR,
  COMPLEX,
  DEMETHANIZER,
  HYDROGEN_RICH,
  NAPHTHA,
  NEAR_CRITICAL,
  NGL,
  RECTIFIER,
  SOUR,
  SPLITTER,
  STRIPPER,
  VACUUM,
  /** Pumparounds, free draws, mixed condensers, subcooling, sections, mass and group specs. */
  FEATURED,
  /** Far more stages than the split needs, half of them cut exactly between two components. */
  OVERSTAGED,
  /** Two or three side draws, each freed and given a spec on its purity or temperature. */
  FREE_DRAWS,
  /** A tower without a reboiler, on pumparounds and free draws. */
  PUMPAROUNDS,
  /** A cold lean oil over a gas with hydrogen, and a reboiler. */
  REBOILED_ABSORBER,
  /** A heavy oil that holds hydrogen and light ends. */
  HYDROGEN_STABILIZER,
  /** Pairs with a tangent pinch or an azeotrope. This and all that follow are polar. */
  AZEOTROPIC,
  EXTRACTIVE,
  /** Three or four components with distillation boundaries. */
  BOUNDARY,
  SOLVENTS,
  BEER,
  OPEN_STEAM,
  TWO_LIQUIDS,
  /** Stabilizers on a cubic, with a water boot. */
  WET;

  static final List<Family> NONPOLAR = List.of(values()).subList(0, AZEOTROPIC.ordinal());
  static final List<Family> POLAR =
      List.of(values()).subList(AZEOTROPIC.ordinal(), values().length);

  /** The inverse of {@link #toString}. */
  static Family named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
