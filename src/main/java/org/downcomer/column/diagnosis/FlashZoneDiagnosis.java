package org.downcomer.column.diagnosis;

import org.downcomer.column.Failure;

/**
 * Explains a stage that cannot have its Murphree efficiency, since most of its vapor comes from a
 * feed.
 */
public final class FlashZoneDiagnosis {
  private FlashZoneDiagnosis() {}

  /** Takes the stage of a column, from 1. */
  public static Diagnosis at(int stage) {
    return new Diagnosis(Failure.Cause.FLASH_ZONE_EFFICIENCY)
        .at(stage)
        .say(
            "most of the vapor of stage "
                + stage
                + " is flashed there, so its Murphree efficiency would pass up more than rises from below; make that stage ideal");
  }
}
