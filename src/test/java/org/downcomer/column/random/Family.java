package org.downcomer.column.random;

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
  OVERSTAGED;

  /** The inverse of {@link #toString}. */
  static Family named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
