package org.downcomer.sizing.internal;

import java.util.List;
import org.downcomer.fluid.HelmholtzModel;

/**
 * The saturated liquid volume of Hankinson and Thomson (AIChE J. 25, 1979, 653).
 *
 * @param volume the characteristic one, in m3/mol
 */
public record Costald(double criticalTemperature, double volume, double omega) {
  /** With the characteristic volume of a hydrocarbon. */
  public static Costald estimated(double tc, double pc, double omega) {
    return new Costald(
        tc,
        HelmholtzModel.GAS_CONSTANT
            * tc
            / pc
            * (0.2851686 - 0.0637911 * omega + 0.01379173 * omega * omega),
        omega);
  }

  /** Takes mole fractions. */
  public static Costald mixed(List<Costald> parts, double[] x) {
    double plain = 0;
    double area = 0;
    double length = 0;
    double attraction = 0;
    double omega = 0;
    for (int i = 0; i < x.length; i++) {
      Costald part = parts.get(i);
      double root = Math.cbrt(part.volume);
      plain += x[i] * part.volume;
      area += x[i] * root * root;
      length += x[i] * root;
      attraction += x[i] * Math.sqrt(part.volume * part.criticalTemperature);
      omega += x[i] * part.omega;
    }
    double volume = (plain + 3 * area * length) / 4;
    return new Costald(attraction * attraction / volume, volume, omega);
  }

  /** In m3/mol, at a reduced temperature below 1. */
  public double at(double reduced) {
    double t = Math.cbrt(1 - reduced);
    return volume
        * (1 + t * (-1.52816 + t * (1.43907 + t * (-0.81446 + t * 0.190454))))
        * (1
            - omega
                * (-0.296123 + reduced * (0.386914 + reduced * (-0.0427258 - reduced * 0.0480645)))
                / (reduced - 1.00001));
  }
}
