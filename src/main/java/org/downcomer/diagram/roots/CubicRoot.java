package org.downcomer.diagram.roots;

import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.RootClass;
import org.downcomer.fluid.RootDiagnosis;

/**
 * One root of the cubic, with the verdicts of both tests.
 *
 * @param molarVolume in m3/mol
 * @param compressibility isothermal, in 1/Pa; negative for the middle root
 */
public record CubicRoot(
    Place place,
    double z,
    double molarVolume,
    double compressibility,
    RootClass byCompressibility,
    PhaseKind byVolume) {

  /** Which of a state's roots this is. */
  public enum Place {
    ONLY,
    SMALLEST,
    MIDDLE,
    LARGEST
  }

  /** The root on which a phase was evaluated. */
  static CubicRoot of(Place place, Phase phase, CompressibilityLimits limits) {
    RootDiagnosis diagnosis = phase.diagnose(limits);
    return new CubicRoot(
        place,
        phase.compressibilityFactor(),
        phase.molarVolume(),
        phase.isothermalCompressibility(),
        diagnosis.byCompressibility(),
        diagnosis.byVolume());
  }
}
