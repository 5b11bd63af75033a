package org.downcomer.sizing.internal;

import org.downcomer.sizing.Rating;
import org.downcomer.sizing.StageLoad;

/** The trays or the packing of a section, at a diameter. */
public sealed interface Device permits TrayDeck, PackedBed {
  /** In m/s2. */
  double GRAVITY = 9.80665;

  /** In m. */
  double diameter();

  default double area() {
    return Math.PI / 4 * diameter() * diameter();
  }

  /** The vapor's share of that which floods it, with the liquid in proportion. */
  double flooding(StageLoad load);

  Rating rate(StageLoad load);
}
