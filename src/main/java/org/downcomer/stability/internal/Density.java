package org.downcomer.stability.internal;

import org.downcomer.fluid.internal.PhaseEvaluator;

/** Tells dense phases from light ones by volume over covolume. */
public final class Density {
  /** Between the critical values of SRK (3.85) and PR (3.95). */
  public static final double CRITICAL_REDUCED_VOLUME = 3.9;

  private Density() {}

  /** Whether the phase is denser than a pure fluid at its critical point. */
  public static boolean isDense(PhaseEvaluator phase) {
    return phase.reducedVolume() < CRITICAL_REDUCED_VOLUME;
  }
}
