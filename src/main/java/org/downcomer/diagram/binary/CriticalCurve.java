package org.downcomer.diagram.binary;

import java.util.List;
import org.downcomer.critical.internal.Criteria;
import org.downcomer.critical.internal.Mixture;
import org.downcomer.numerics.Curve;

/**
 * The equations of a critical line (Cismondi and Michelsen 2007, eqs. 7 and 14). The unknowns are
 * the composition ratio, the dilution, ln T, and a pressure level that is logarithmic at high
 * pressure and passes through zero. A workspace for one thread.
 */
final class CriticalCurve implements Curve {
  static final int RATIO = 0;
  static final int DILUTION = 1;
  static final int LN_T = 2;
  static final int LEVEL = 3;
  static final int UNKNOWNS = 4;

  /** The cubic condition is itself a difference, good to about ten digits. */
  static final double TOLERANCE = 1e-6;

  private static final double DIFFERENCE = 2e-5;

  /** In Pa: where the level turns from linear to logarithmic. */
  private static final double PRESSURE_SCALE = 1e6;

  final Mixture mixture;
  private final Pair pair;
  private final double[] ahead = new double[3];
  private final double[] behind = new double[3];

  CriticalCurve(Pair pair) {
    this.pair = pair;
    mixture = new Mixture(pair.fluid);
  }

  static double level(double pressure) {
    double scaled = Math.abs(pressure) / PRESSURE_SCALE;
    return Math.copySign(Math.log(scaled + Math.hypot(scaled, 1)), pressure);
  }

  static double pressure(double level) {
    return PRESSURE_SCALE * Math.sinh(level);
  }

  static double pressureSlope(double level) {
    return PRESSURE_SCALE * Math.cosh(level);
  }

  BinaryPoint point(double[] x) {
    return new BinaryPoint(
        Math.exp(x[LN_T]), pressure(x[LEVEL]), List.of(pair.phase(x[RATIO], x[DILUTION])));
  }

  @Override
  public int unknowns() {
    return UNKNOWNS;
  }

  @Override
  public double stepLimit(double[] x, int unknown) {
    return switch (unknown) {
      case RATIO -> Ratio.stepLimit(x[RATIO]);
      case LN_T -> 0.02;
      default -> 0.12;
    };
  }

  @Override
  public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
    double[] direction = new double[0];
    conditions(x, direction, residuals);
    direction = mixture.criteria.direction().clone();
    double[] shifted = x.clone();
    for (int j = 0; j < LEVEL; j++) {
      shifted[j] = x[j] + DIFFERENCE;
      conditions(shifted, direction, ahead);
      shifted[j] = x[j] - DIFFERENCE;
      conditions(shifted, direction, behind);
      shifted[j] = x[j];
      for (int i = 0; i < 3; i++) {
        jacobian[i][j] = (ahead[i] - behind[i]) / (2 * DIFFERENCE);
      }
    }
    residuals[2] -= Math.sinh(x[LEVEL]);
    jacobian[0][LEVEL] = 0;
    jacobian[1][LEVEL] = 0;
    jacobian[2][LEVEL] = -Math.cosh(x[LEVEL]);
    return true;
  }

  /** Writes b, c and the scaled pressure. An empty direction leaves the sign of c as it comes. */
  private void conditions(double[] x, double[] direction, double[] out) {
    Criteria criteria = mixture.criteria;
    mixture.set(Ratio.fractions(x[RATIO]));
    double temperature = Math.exp(x[LN_T]);
    double volume = mixture.volume(x[DILUTION]);
    out[0] = criteria.spinodal(temperature, volume);
    out[1] = direction.length == 0 ? criteria.cubic() : criteria.cubicAlong(direction);
    out[2] = mixture.pressure(temperature, volume) / PRESSURE_SCALE;
  }
}
