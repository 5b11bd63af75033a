package org.downcomer.fluid.activity;

import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * The part of g that comes of unequal sizes, after Staverman and Guggenheim with z = 10. With V_i
 * and F_i a component's volume and area over the mixture's mean, and V' the same of r to a power:
 *
 * <p>ln(gamma_i) = 1 - V'_i + ln V'_i - 5 q_i (1 - V_i / F_i + ln(V_i / F_i))
 */
final class Combinatorial {
  private static final double HALF_COORDINATION = 5;

  private final double[] r;
  private final double[] q;
  private final double power;
  private final double[] powered;

  /** ln(gamma_i) less all that depends on the composition. */
  private final double[] constants;

  /** The power is 1, or 3/4 in modified UNIFAC. */
  Combinatorial(double[] r, double[] q, double power) {
    this.r = r;
    this.q = q;
    this.power = power;
    powered = new double[r.length];
    constants = new double[r.length];
    for (int i = 0; i < r.length; i++) {
      powered[i] = Math.pow(r[i], power);
      constants[i] =
          1 + Math.log(powered[i]) - HALF_COORDINATION * q[i] * (1 + Math.log(r[i] / q[i]));
    }
  }

  Combinatorial subset(int[] components) {
    return new Combinatorial(Vectors.gather(r, components), Vectors.gather(q, components), power);
  }

  void addTo(double[] x, Detail detail, ExcessTerms terms) {
    double area = Vectors.dot(x, q);
    double perVolume = 1 / Vectors.dot(x, r);
    double perPowered = 1 / Vectors.dot(x, powered);
    double lnPerPowered = Math.log(perPowered);
    double lnShape = Math.log(area * perVolume);
    for (int i = 0; i < x.length; i++) {
      terms.lnGamma[i] +=
          constants[i]
              + lnPerPowered
              - powered[i] * perPowered
              + HALF_COORDINATION * (r[i] * area * perVolume - q[i] * lnShape);
    }
    double perArea = 1 / area;
    for (int i = 0; detail == Detail.FULL && i < x.length; i++) {
      double size = 1 - powered[i] * perPowered;
      double shape = HALF_COORDINATION * area * (q[i] * perArea - r[i] * perVolume);
      for (int j = 0; j < x.length; j++) {
        terms.lnGammaN[i][j] +=
            size * (1 - powered[j] * perPowered) - shape * (q[j] * perArea - r[j] * perVolume);
      }
    }
  }
}
