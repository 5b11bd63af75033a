package org.downcomer.sizing;

import java.util.Optional;

/**
 * How one stage runs.
 *
 * @param flooding the vapor's share of that which floods it, with the liquid in proportion
 * @param pressureDrop in Pa, of one tray, or of a stage's height of packing
 * @param tray empty for a packing
 */
public record Rating(StageLoad load, double flooding, double pressureDrop, Optional<Tray> tray) {
  /**
   * What only a tray has.
   *
   * @param backup the clear liquid in the downcomer, in m
   * @param backupShare that over its limit, which is half of the spacing and the weir together
   * @param residenceTime in the downcomer, in s
   * @param weirLoad in m3/s for each m of weir
   * @param weeping the share of its vapor below which it weeps
   * @param entrainment the share of the gross liquid that the vapor carries up
   */
  public record Tray(
      double backup,
      double backupShare,
      double residenceTime,
      double weirLoad,
      double weeping,
      double entrainment) {}
}
