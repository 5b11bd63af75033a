package org.downcomer.column.random;

import java.util.Locale;

/** The kinds of linked units that the generator makes. */
public enum LinkedFamily {
  SIDE_COLUMN,
  PETLYUK,
  TRAIN,
  HEAT_LINKED,
  SOLVENT_LOOP,
  PRESSURE_SWING,
  DECANTER,
  ENTRAINER,
  CRUDE;

  static LinkedFamily of(long seed) {
    return values()[(int) Math.floorMod(seed, (long) values().length)];
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
