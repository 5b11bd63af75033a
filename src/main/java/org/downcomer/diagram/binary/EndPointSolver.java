package org.downcomer.diagram.binary;

import static org.downcomer.diagram.binary.CriticalCurve.DILUTION;
import static org.downcomer.diagram.binary.CriticalCurve.LEVEL;
import static org.downcomer.diagram.binary.CriticalCurve.LN_T;
import static org.downcomer.diagram.binary.CriticalCurve.RATIO;
import static org.downcomer.diagram.binary.CriticalCurve.UNKNOWNS;
import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Arrays;
import java.util.List;
import org.downcomer.critical.internal.GlobalTest;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.numerics.Curve;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.jspecify.annotations.Nullable;

/**
 * Tests critical points for stability, and solves for the critical end point where that is lost
 * (Cismondi and Michelsen 2007, eqs. 15 to 20). The unknowns are those of the {@link
 * CriticalCurve}, those of the other {@link PhaseState}, and that phase's tangent-plane distance,
 * which is held at zero. With a distribution, the other phase is free in every node.
 */
final class EndPointSolver implements Curve {
  /** Where the unknowns of the other phase start. */
  static final int OTHER = UNKNOWNS;

  /** Two phases that differ less than this in every unknown are one. */
  private static final double TRIVIAL = 1e-3;

  private final Pair pair;
  private final CriticalCurve curve;
  private final HelmholtzModel model;
  private final int size;
  private final PhaseState critical;
  private final PhaseState other;
  private final TangentPlaneScan scan;
  private final GlobalTest nodeTest;

  /** For each discrete component: the declared one that it belongs to, and the log of its share. */
  private final int[] owners;

  private final double[] lnShares;

  EndPointSolver(Pair pair, CriticalCurve curve) {
    this.pair = pair;
    this.curve = curve;
    model = pair.fluid.discrete().model();
    size = model.size();
    critical = new PhaseState(model);
    other = new PhaseState(model);
    scan = new TangentPlaneScan(pair.model());
    nodeTest = new GlobalTest(pair.fluid.discrete());
    owners = new int[size];
    for (int member : pair.fluid.members(1)) {
      owners[member] = 1;
    }
    lnShares = Arrays.stream(pair.fluid.expand(new double[] {1, 1})).map(Math::log).toArray();
  }

  /** The unknowns of a phase that makes a critical point unstable; null if the point is stable. */
  double @Nullable [] phaseBelow(double[] x) {
    return phaseBelow(x, CriticalCurve.pressure(x[LEVEL]));
  }

  private double @Nullable [] phaseBelow(double[] x, double pressure) {
    double temperature = Math.exp(x[LN_T]);
    critical.evaluate(temperature, criticalUnknowns(x), 0);
    if (pressure < Pair.LOWEST_PRESSURE) {
      return idealGas(temperature);
    }
    if (!pair.fluid.hasDistribution()) {
      return scan.phaseBelow(temperature, pressure, critical.lnFugacity, x[RATIO]);
    }
    GlobalTest.Rival rival =
        nodeTest.rival(temperature, pressure, critical.volume, critical.fractions);
    if (rival == null) {
      return null;
    }
    double[] logs = Arrays.stream(rival.fractions()).map(Math::log).toArray();
    return unknownsOf(logs, Math.log(rival.reducedVolume() - 1));
  }

  /**
   * The end point near a critical point and the phase below it; null if Newton's method fails, or
   * finds a point that is trivial or has yet another phase below it.
   */
  double @Nullable [] solve(double[] start, double[] phaseBelow) {
    double[] guess = Arrays.copyOf(start, unknowns());
    System.arraycopy(phaseBelow, 0, guess, OTHER, size);
    CurvePoint solved = new CurveTracer(this, CriticalCurve.TOLERANCE).solve(guess, OTHER + size);
    if (solved == null) {
      return null;
    }
    double[] x = solved.x();
    double[] own = criticalUnknowns(x);
    double difference = 0;
    for (int j = 0; j < size; j++) {
      difference = Math.max(difference, Math.abs(own[j] - x[OTHER + j]));
    }
    double pressure = point(x).pressure();
    boolean stable = pressure < Pair.LOWEST_PRESSURE || phaseBelow(x, pressure) == null;
    return difference > TRIVIAL && pressure > 0 && stable ? x : null;
  }

  /** The critical phase and the other one. The thinner of them gives the more precise pressure. */
  BinaryPoint point(double[] x) {
    double temperature = Math.exp(x[LN_T]);
    other.evaluate(temperature, x, OTHER);
    boolean otherIsThinner = x[OTHER + size - 1] > x[DILUTION];
    return new BinaryPoint(
        temperature,
        otherIsThinner ? other.pressure(temperature) : CriticalCurve.pressure(x[LEVEL]),
        List.of(
            pair.phase(x[RATIO], x[DILUTION]),
            new BinaryPhase(pair.fluid.lump(other.fractions), other.volume)));
  }

  @Override
  public int unknowns() {
    return OTHER + size + 1;
  }

  @Override
  public double stepLimit(double[] x, int unknown) {
    if (unknown < OTHER) {
      return curve.stepLimit(x, unknown);
    }
    return 0.25 + 0.2 * Math.abs(x[unknown]);
  }

  @Override
  public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
    for (double[] row : jacobian) {
      Arrays.fill(row, 0);
    }
    boolean defined = curve.evaluate(x, residuals, jacobian);
    double temperature = Math.exp(x[LN_T]);
    critical.evaluate(temperature, criticalUnknowns(x), 0);
    other.evaluate(temperature, x, OTHER);
    for (int i = 0; i < size; i++) {
      double[] row = jacobian[3 + i];
      double[] slopes = critical.lnFugacitySlopes[i];
      residuals[3 + i] = other.lnFugacity[i] - critical.lnFugacity[i] - x[OTHER + size];
      System.arraycopy(other.lnFugacitySlopes[i], 0, row, OTHER, size);
      for (int j = 1; j < size; j++) {
        row[RATIO] -= owners[j] * slopes[j - 1];
      }
      row[DILUTION] = -slopes[size - 1];
      row[LN_T] = other.lnFugacitySlopes[i][size] - slopes[size];
      row[OTHER + size] = -1;
    }
    // Scaled by the critical phase's free volume, since the other's may be astronomic.
    double[] row = jacobian[3 + size];
    double scale = critical.freeVolume / other.freeVolume;
    double perPascal = critical.freeVolume / (GAS_CONSTANT * temperature);
    double wanted = perPascal * CriticalCurve.pressure(x[LEVEL]);
    residuals[3 + size] = scale * other.reducedPressure - wanted;
    for (int j = 0; j < size; j++) {
      row[OTHER + j] = scale * other.pressureSlopes[j];
    }
    row[LN_T] = scale * other.pressureSlopes[size] + wanted;
    row[LEVEL] = -perPascal * CriticalCurve.pressureSlope(x[LEVEL]);
    return defined;
  }

  private double[] criticalUnknowns(double[] x) {
    double[] logs = new double[size];
    for (int i = 0; i < size; i++) {
      logs[i] = lnShares[i] + owners[i] * x[RATIO];
    }
    return unknownsOf(logs, x[DILUTION]);
  }

  private double[] unknownsOf(double[] lnAmounts, double dilution) {
    double[] unknowns = new double[size];
    for (int i = 1; i < size; i++) {
      unknowns[i - 1] = lnAmounts[i] - lnAmounts[0];
    }
    unknowns[size - 1] = dilution;
    return unknowns;
  }

  /** The vapor with the critical phase's fugacities, into which a liquid under tension boils. */
  private double[] idealGas(double temperature) {
    double covolumePressure = 0;
    for (int i = 0; i < size; i++) {
      covolumePressure += Math.exp(critical.lnFugacity[i]) * model.covolume(i);
    }
    return unknownsOf(critical.lnFugacity, Math.log(GAS_CONSTANT * temperature / covolumePressure));
  }
}
