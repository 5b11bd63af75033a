package org.downcomer.stability.internal;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;

/**
 * Michelsen's series F = b s^2 + c s^3 + d* s^4 of the tangent-plane distance around a phase.
 *
 * <p>The paper differences the gradient of F along u. This differences its analytic Hessian, at
 * five points, which gives the same coefficients with an error of fourth order in the step.
 */
public final class Series {
  /** The largest relative change of a mole fraction or of the volume in one difference step. */
  private static final double STEP = 4e-3;

  /** Five-point weights for the first, second and third derivative. */
  private static final double[][] WEIGHTS = {
    {1 / 12.0, -8 / 12.0, 0, 8 / 12.0, -1 / 12.0},
    {-1 / 12.0, 16 / 12.0, -30 / 12.0, 16 / 12.0, -1 / 12.0},
    {-0.5, 1, 0, -1, 0.5}
  };

  /** The derivatives of b, c and u by temperature or by pressure. */
  public static final class Slopes {
    public final double b;
    public final double c;
    public final double[] u;

    private Slopes(double b, double c, double[] u) {
      this.b = b;
      this.c = c;
      this.u = u;
    }
  }

  public final double b;
  public final double c;
  public final double d;

  /** Negative infinity if B has a second eigenvalue that is not positive; w is then zero. */
  public final double dStar;

  public final double[] u;
  public final double[] w;

  private final SoftMode mode;
  private final int size;
  private final double[] roots;
  private final double step;
  private final double[] r;

  /** At each of the five points: the Hessian times u, and v_i times the slopes of ln(phi_i). */
  private final double[][] curvature;

  private final double[][] thermal;
  private final double[][] baric;

  /**
   * Expands around the phase that {@code mode} was set to. The mode must not be reused meanwhile.
   */
  public Series(PhaseModel model, SoftMode mode, PhaseProperties phase, double[] z) {
    this.mode = mode;
    size = z.length;
    b = 0.5 * mode.solve();
    u = mode.u.clone();
    roots = mode.roots;
    step = STEP / Math.max(1, sensitivity(phase));
    curvature = Vectors.matrix(5, size);
    thermal = Vectors.matrix(5, size);
    baric = Vectors.matrix(5, size);
    sample(model, phase, z);
    r = derivative(curvature, 1);
    for (int i = 0; i < size; i++) {
      r[i] *= 0.5;
    }
    c = Vectors.dot(u, r) / 3;
    d = Vectors.dot(u, derivative(curvature, 2)) / 24;
    w = new double[size];
    for (int i = 0; i < size; i++) {
      w[i] = 3 * c * u[i] - r[i];
    }
    // Eqs. 36 and 42.
    if (solveAcrossU(0, w)) {
      dStar = d + 0.5 * Vectors.dot(w, r);
    } else {
      Arrays.fill(w, 0);
      dStar = Double.NEGATIVE_INFINITY;
    }
  }

  /** The fastest relative change along u, of a mole fraction or of the volume. */
  private double sensitivity(PhaseProperties phase) {
    double largest = 0;
    double swelling = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, Math.abs(u[i]) / Math.max(roots[i], 1e-6));
      swelling += roots[i] * u[i] * phase.swelling(i);
    }
    return Math.max(largest, Math.abs(swelling));
  }

  private void sample(PhaseModel model, PhaseProperties phase, double[] z) {
    PhaseProperties state = model.newPhase();
    Root root = phase.isDense() ? Root.LIQUID : Root.VAPOR;
    double[] direction = new double[size];
    double[] y = new double[size];
    for (int i = 0; i < size; i++) {
      direction[i] = roots[i] * u[i];
    }
    for (int point = 0; point < 5; point++) {
      double s = (point - 2) * step;
      double total = 1 + s * Vectors.sum(direction);
      for (int i = 0; i < size; i++) {
        y[i] = Math.max(z[i] + s * direction[i], 0.5 * z[i]) / total;
      }
      state.evaluate(phase.temperature(), phase.pressure(), y, root, Detail.FULL);
      for (int i = 0; i < size; i++) {
        double ideal = y[i] > 0 ? u[i] * (z[i] / y[i]) : 0;
        curvature[point][i] =
            (ideal + roots[i] * Vectors.dot(state.lnPhiN()[i], direction)) / total;
        thermal[point][i] = roots[i] * state.lnPhiT()[i];
        baric[point][i] = roots[i] * state.lnPhiP()[i];
      }
    }
  }

  private double[] derivative(double[][] samples, int order) {
    double[] result = new double[size];
    double scale = order == 1 ? step : order == 2 ? step * step : step * step * step;
    for (int point = 0; point < 5; point++) {
      double weight = WEIGHTS[order - 1][point] / scale;
      for (int i = 0; i < size; i++) {
        result[i] += weight * (samples[point][i] - samples[2][i]);
      }
    }
    return result;
  }

  /** Solves (B - shift I) x = values among the vectors orthogonal to u, if it is definite there. */
  private boolean solveAcrossU(double shift, double[] values) {
    double[][] lifted = new double[size][];
    double lift = 1 + shift - 2 * b;
    for (int i = 0; i < size; i++) {
      lifted[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lifted[i][j] = mode.matrix[i][j] + lift * u[i] * u[j];
      }
    }
    if (!mode.cholesky.factor(lifted, size, -shift)) {
      return false;
    }
    mode.cholesky.solve(values);
    return true;
  }

  /** Per K. */
  public Slopes byTemperature() {
    return slopes(thermal);
  }

  /** Per Pa. */
  public Slopes byPressure() {
    return slopes(baric);
  }

  /** Eqs. 22 to 29. Where the least eigenvalue is double, u has no derivative and is held. */
  private Slopes slopes(double[][] samples) {
    double[] turn = derivative(samples, 1);
    double eigenvalueSlope = Vectors.dot(u, turn);
    for (int i = 0; i < size; i++) {
      turn[i] = eigenvalueSlope * u[i] - turn[i];
    }
    if (!solveAcrossU(2 * b, turn)) {
      Arrays.fill(turn, 0);
    }
    double cubic = Vectors.dot(u, derivative(samples, 2)) / 6 + Vectors.dot(r, turn);
    return new Slopes(0.5 * eigenvalueSlope, cubic, turn);
  }

  /**
   * Eq. 71, with 1/12 before its sum: that is what eq. 59 gives at fifth order, and what reproduces
   * Table 3.
   */
  public double e() {
    return Vectors.dot(u, derivative(curvature, 3)) / 120
        + Vectors.dot(w, derivative(curvature, 2)) / 12;
  }

  /** Eq. 55: positive where the series dips below the tangent plane. */
  public double indicator() {
    return c * c - 4 * b * dStar;
  }

  /** Whether the series predicts two phases. */
  public boolean splits() {
    return dStar > 0 && indicator() > 0;
  }

  /** The distance between the two phases, from eqs. 66 and 67. Unlike eq. 72 it allows c = 0. */
  public double delta() {
    double lean = c / (2 * dStar);
    return Math.sqrt(lean * lean + indicator() / (2 * d * dStar));
  }

  /** The fraction of the phase that lies in the direction of u (eq. 66). */
  public double beta() {
    return 0.5 + c / (4 * dStar * delta());
  }

  /** ln K of the phase in the direction of u over the other (eq. 50). */
  public double lnK(int component) {
    return roots[component] > 0 ? delta() * u[component] / roots[component] : 0;
  }
}
