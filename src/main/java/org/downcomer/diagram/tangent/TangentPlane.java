package org.downcomer.diagram.tangent;

import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.Expansion;

/**
 * The tangent-plane distance f (Michelsen 1984, eq. 53) of the compositions y = z + sqrt(z) (s1 u +
 * s2 u2). A workspace for one thread.
 *
 * <p>In a ternary u2 is the second eigenvector (appendix B), and the plane holds every composition.
 * With more components u2 is the direction of w*, so the plane is the section that holds the
 * expansion's path. A binary has no u2.
 */
public final class TangentPlane {
  /** Below this length, w* gives no direction. */
  private static final double LEAST_BEND = 1e-9;

  private final Expansion expansion;
  private final PhaseProperties phase;
  private final double temperature;
  private final double pressure;
  private final double[] z;
  private final double[] tangent;

  /** The changes of the mole fractions per unit of s1 and of s2. */
  private final double[] first;

  private final double[] second;
  private final double bend;

  /** At a temperature in K and a pressure in Pa, for two or more mole fractions above zero. */
  public TangentPlane(Fluid fluid, double temperature, double pressure, double[] fractions) {
    this.temperature = temperature;
    this.pressure = pressure;
    z = fractions.clone();
    expansion = Expansion.at(fluid, temperature, pressure, z);
    phase = PhaseModels.of(fluid).newPhase();
    phase.evaluate(temperature, pressure, z, Root.STABLE, Detail.FUGACITY);
    tangent = new double[z.length];
    double[] v = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      tangent[i] = Math.log(z[i]) + phase.lnPhi()[i];
      v[i] = Math.sqrt(z[i]);
    }
    first = expansion.u();
    double[] w = expansion.wStar();
    Vectors.addScaled(w, -Vectors.dot(w, v), v);
    second = z.length == 3 ? cross(first, v) : w.clone();
    double length = Math.sqrt(Vectors.dot(second, second));
    double scale = z.length > 2 && length > LEAST_BEND ? 1 / length : 0;
    double along = scale * Vectors.dot(second, w);
    bend = Math.abs(along);
    for (int i = 0; i < z.length; i++) {
      first[i] *= v[i];
      second[i] *= v[i] * Math.copySign(scale, along);
    }
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** Whether u changes the composition. In a mixture stiffer than an ideal one it is sqrt(z). */
  public boolean hasSoftDirection() {
    return Math.abs(Vectors.sum(first)) < 1e-6;
  }

  public boolean hasSecondAxis() {
    return Vectors.maxAbs(second) > 0;
  }

  /** s2 on the path X = s u + s^2 w*, less the part of w* that changes the amount (eq. B6). */
  public double path(double s) {
    return bend * s * s;
  }

  /** b s^2 + c s^3 + d* s^4. */
  public double series(double s) {
    return s * s * (expansion.b() + s * (expansion.c() + s * expansion.dStar()));
  }

  /** The mole fractions at a point. Some are negative where no mixture lies. */
  public double[] composition(double s1, double s2) {
    double[] y = z.clone();
    Vectors.addScaled(y, s1, first);
    Vectors.addScaled(y, s2, second);
    return y;
  }

  /** f over R T, on the root of least Gibbs energy; NaN where no mixture lies. */
  public double distance(double s1, double s2) {
    double[] y = composition(s1, s2);
    if (Vectors.positiveIndices(y).length < y.length) {
      return Double.NaN;
    }
    phase.evaluate(temperature, pressure, y, Root.STABLE, Detail.FUGACITY);
    double sum = 0;
    for (int i = 0; i < y.length; i++) {
      sum += y[i] * (Math.log(y[i]) + phase.lnPhi()[i] - tangent[i]);
    }
    return sum;
  }

  /** The lowest and highest s2 of the mixtures at an s1; in the wrong order if there are none. */
  double[] across(double s1) {
    double[] y = composition(s1, 0);
    double low = hasSecondAxis() ? Double.NEGATIVE_INFINITY : 0;
    double high = -low;
    for (int i = 0; i < y.length; i++) {
      if (second[i] > 0) {
        low = Math.max(low, -y[i] / second[i]);
      } else if (second[i] < 0) {
        high = Math.min(high, -y[i] / second[i]);
      } else if (y[i] <= 0) {
        return new double[] {1, -1};
      }
    }
    return new double[] {low, high};
  }

  /** No mixture lies further from z than this. */
  double furthest() {
    double least = 1;
    for (double fraction : z) {
      least = Math.min(least, fraction);
    }
    return 1 / Math.sqrt(least);
  }
}
