package org.downcomer.stability;

import java.util.Optional;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.Series;
import org.downcomer.stability.internal.SoftMode;

/**
 * The tangent-plane distance around a mixture z as the series F = b s^2 + c s^3 + d* s^4, along the
 * path Y_i = z_i + sqrt(z_i) (s u_i + s^2 w*_i). A critical point has b = c = 0, and is locally
 * stable if d* is positive. Equation numbers are those of Michelsen, Fluid Phase Equilibria 16
 * (1984) 57.
 *
 * <p>An expansion is immutable. Its vectors follow the fluid's order, with zeros for absent
 * components. The sign of u is such that the covolume grows along it. A pure component has no
 * direction to split in, so its b is always 1/2.
 */
public final class Expansion {
  /** The relative step of the central differences for d, d* and w*. */
  private static final double STEP = 1e-5;

  private final Fluid present;
  private final int[] positions;
  private final int size;
  private final double[] z;
  private final double temperature;
  private final double pressure;
  private final Series series;
  private final Series.Slopes thermal;
  private final Series.Slopes baric;

  private Expansion(Fluid fluid, double temperature, double pressure, double[] all) {
    size = all.length;
    positions = Vectors.positiveIndices(all);
    present = fluid.subset(positions);
    z = Vectors.gather(all, positions);
    this.temperature = temperature;
    this.pressure = pressure;
    series = seriesAt(temperature, pressure);
    thermal = series.byTemperature();
    baric = series.byPressure();
  }

  /**
   * Expands around a mixture on its root of least Gibbs energy.
   *
   * @param temperature in K
   * @param pressure in Pa
   * @param composition amounts in any scale; zeros are allowed
   */
  public static Expansion at(
      Fluid fluid, double temperature, double pressure, double[] composition) {
    return new Expansion(
        fluid, temperature, pressure, Require.composition(composition, fluid.size()));
  }

  private Series seriesAt(double t, double p) {
    PhaseProperties phase = Stability.evaluate(present, t, p, z);
    SoftMode mode = new SoftMode(PhaseModels.of(present));
    mode.set(phase, z);
    return new Series(PhaseModels.of(present), mode, phase, z);
  }

  private double[] spread(double[] values) {
    return Vectors.scatter(values, positions, size);
  }

  /** Half the least eigenvalue of B (eq. 8). The mixture is intrinsically unstable below zero. */
  public double b() {
    return series.b;
  }

  /** The cubic coefficient (eq. 7). */
  public double c() {
    return series.c;
  }

  /** The quartic coefficient along the straight line of u (eq. 7). */
  public double d() {
    return series.d;
  }

  /**
   * The least quartic coefficient of any path (eq. 42). It is negative infinity if B has a second
   * eigenvalue that is not positive.
   */
  public double dStar() {
    return series.dStar;
  }

  /** The unit eigenvector of B's least eigenvalue (eq. 9). */
  public double[] u() {
    return spread(series.u);
  }

  /** The bend of the path that gives d* (eq. 36). */
  public double[] wStar() {
    return spread(series.w);
  }

  /** The derivatives at constant pressure, per K. */
  public Derivatives byTemperature() {
    return new Derivatives(thermal, STEP * temperature, 0);
  }

  /** The derivatives at constant temperature, per Pa. */
  public Derivatives byPressure() {
    return new Derivatives(baric, 0, STEP * pressure);
  }

  /** c^2 - 4 b d* (eq. 55). With b and d* positive, a positive value predicts a split. */
  public double stabilityIndicator() {
    return series.indicator();
  }

  /**
   * How the lines of constant phase fraction leave this point, which should be a critical one.
   *
   * @throws CalculationException if b and c do not vary independently with T and P
   */
  public BoundarySlopes boundarySlopes() {
    double determinant = thermal.b * baric.c - baric.b * thermal.c;
    double linear = 2 * series.dStar / determinant;
    if (!Double.isFinite(linear)) {
      throw new CalculationException("the phase boundary has no slope at this point");
    }
    double quadratic = -0.5 / determinant;
    double e = series.e();
    return new BoundarySlopes(
        linear * baric.b,
        -linear * thermal.b,
        quadratic * (baric.c * series.d - baric.b * e),
        quadratic * (thermal.b * e - thermal.c * series.d));
  }

  /** The first-order phase split (eqs. 66 and 72); empty where the series predicts one phase. */
  public Optional<ExplicitSplit> split() {
    if (!series.splits()) {
      return Optional.empty();
    }
    double[] lnK = new double[z.length];
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] = series.lnK(i);
    }
    return Optional.of(new ExplicitSplit(series.beta(), series.delta(), spread(lnK)));
  }

  /**
   * The derivatives of an expansion by temperature or by pressure. Those of b, c and u follow eqs.
   * 22 to 29. The others are central differences of two more expansions, and throw a {@link
   * CalculationException} where d* is infinite.
   */
  public final class Derivatives {
    private final Series.Slopes slopes;
    private final double temperatureStep;
    private final double pressureStep;

    private Derivatives(Series.Slopes slopes, double temperatureStep, double pressureStep) {
      this.slopes = slopes;
      this.temperatureStep = temperatureStep;
      this.pressureStep = pressureStep;
    }

    /** Of b. */
    public double b() {
      return slopes.b;
    }

    /** Of c. */
    public double c() {
      return slopes.c;
    }

    /** Of u. */
    public double[] u() {
      return spread(slopes.u);
    }

    /** Of d. */
    public double d() {
      return quotient(neighbor(1).d, neighbor(-1).d);
    }

    /** Of d*. */
    public double dStar() {
      return quotient(neighbor(1).dStar, neighbor(-1).dStar);
    }

    /** Of w*. */
    public double[] wStar() {
      double[] above = neighbor(1).w;
      double[] below = neighbor(-1).w;
      double[] result = new double[above.length];
      for (int i = 0; i < result.length; i++) {
        result[i] = quotient(above[i], below[i]);
      }
      return spread(result);
    }

    private Series neighbor(int side) {
      Series other = seriesAt(temperature + side * temperatureStep, pressure + side * pressureStep);
      if (Double.isInfinite(other.dStar)) {
        throw new CalculationException("d* has no derivative where it is infinite");
      }
      return other;
    }

    private double quotient(double above, double below) {
      return (above - below) / (2 * (temperatureStep + pressureStep));
    }
  }
}
