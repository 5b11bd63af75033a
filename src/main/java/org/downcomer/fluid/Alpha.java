package org.downcomer.fluid;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.activity.VaporPressure;
import org.downcomer.fluid.cubic.Attraction;
import org.downcomer.fluid.cubic.FittedAttraction;
import org.jspecify.annotations.Nullable;

/** How attraction falls with temperature: the slope m in sqrt(alpha) = 1 + m (1 - sqrt(Tr)). */
public enum Alpha {
  /** Soave (1972). */
  SOAVE,
  /** Graboski and Daubert (1978), with their exponential form (1979) for hydrogen. */
  GRABOSKI_DAUBERT,
  /** Peng and Robinson (1976). */
  PENG_ROBINSON,
  /** Peng and Robinson (1978), which differs from 1976 above an acentric factor of 0.491. */
  PENG_ROBINSON_78,
  /**
   * Fitted to each component's vapor pressure below its critical temperature. Above it, and for a
   * component without a measured one, it is Soave's on SRK and that of 1978 on Peng-Robinson.
   */
  VAPOR_PRESSURE;

  /** The component's own correlation if that holds, else this function. */
  Attraction attraction(Component component, Eos eos, @Nullable VaporPressure measured) {
    Attraction own = component.attraction();
    if (own != null && own.holdsFor(eos)) {
      return own;
    }
    double tc = component.criticalTemperature();
    double critical = GAS_CONSTANT * tc * Math.sqrt(eos.omegaA() / component.criticalPressure());
    if (this == GRABOSKI_DAUBERT && component.isHydrogen()) {
      return new Attraction.Exponential(1.096 * critical, -0.15114 / tc);
    }
    Alpha general = this != VAPOR_PRESSURE ? this : eos == Eos.SRK ? SOAVE : PENG_ROBINSON_78;
    double m = general.slope(component.acentricFactor());
    Attraction plain = new Attraction.SoaveForm(critical * (1 + m), -critical * m / Math.sqrt(tc));
    return measured == null ? plain : FittedAttraction.of(plain, component, eos, measured);
  }

  double slope(double omega) {
    if (this == SOAVE) {
      return 0.48 + omega * (1.574 - 0.176 * omega);
    }
    if (this == GRABOSKI_DAUBERT) {
      return 0.48508 + omega * (1.55171 - 0.15613 * omega);
    }
    if (this == PENG_ROBINSON_78 && omega > 0.491) {
      return 0.379642 + omega * (1.48503 + omega * (-0.164423 + 0.016666 * omega));
    }
    return 0.37464 + omega * (1.54226 - 0.26992 * omega);
  }
}
