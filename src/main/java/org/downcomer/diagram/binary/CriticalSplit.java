package org.downcomer.diagram.binary;

import java.util.Arrays;
import org.downcomer.numerics.Curve;
import org.downcomer.numerics.CurvePoint;
import org.downcomer.numerics.CurveTracer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first point of a line that starts where its phases 0 and 1 are one critical phase.
 * Specifying their difference, as an extra unknown, bars the trivial solution (Cismondi and
 * Michelsen 2007, section 7).
 */
final class CriticalSplit implements Curve {
  /** The gaps to try, as multiples of the wanted one: a narrow split drowns in round-off. */
  private static final double[] WIDTHS = {1, 2, 0.4, 4, 0.1};

  private final Coexistence line;
  private final int plus;
  private final int minus;

  private CriticalSplit(Coexistence line, int unknownOfPhase) {
    this.line = line;
    plus = line.offset(0) + unknownOfPhase;
    minus = line.offset(1) + unknownOfPhase;
  }

  /** The point at about the given gap between the two phases, heading away; null on failure. */
  static @Nullable CurvePoint open(Coexistence line, double[] critical, double gap) {
    double[] direction = {1};
    int leading = 0;
    if (line.components == 2) {
      // The critical direction changes no fugacity.
      double[][] slopes = line.state(critical, 0).lnFugacitySlopes;
      double ratio = slopes[0][1] - slopes[1][1];
      double dilution = slopes[1][0] - slopes[0][0];
      double weighted = ratio * Math.sqrt(Ratio.spread(critical[line.offset(0)]));
      double length = Math.hypot(weighted, dilution);
      direction = new double[] {ratio / length, dilution / length};
      leading = Math.abs(weighted) > Math.abs(dilution) ? 0 : 1;
    }
    CriticalSplit split = new CriticalSplit(line, leading);
    int size = line.unknowns();
    for (double width : WIDTHS) {
      double[] guess = Arrays.copyOf(critical, size + 1);
      for (int j = 0; j < direction.length; j++) {
        guess[line.offset(0) + j] += width * gap * direction[j] / 2;
        guess[line.offset(1) + j] -= width * gap * direction[j] / 2;
      }
      guess[size] = guess[split.plus] - guess[split.minus];
      CurvePoint apart = new CurveTracer(split, CoexistenceLine.TOLERANCE).solve(guess, size);
      if (apart != null) {
        CurveTracer tracer = new CurveTracer(line, CoexistenceLine.TOLERANCE);
        CurvePoint point = tracer.solve(Arrays.copyOf(apart.x(), size), split.plus);
        if (point != null) {
          return point.heading(split.plus, guess[size]);
        }
      }
    }
    return null;
  }

  @Override
  public int unknowns() {
    return line.unknowns() + 1;
  }

  @Override
  public double stepLimit(double[] x, int unknown) {
    return line.stepLimit(x, unknown < line.unknowns() ? unknown : plus);
  }

  @Override
  public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
    int last = line.unknowns();
    boolean defined = line.evaluate(x, residuals, jacobian);
    residuals[last - 1] = x[plus] - x[minus] - x[last];
    jacobian[last - 1][plus] = 1;
    jacobian[last - 1][minus] = -1;
    jacobian[last - 1][last] = -1;
    return defined;
  }
}
