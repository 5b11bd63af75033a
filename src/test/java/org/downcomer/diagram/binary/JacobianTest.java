package org.downcomer.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.diagram.binary.Binaries.srk;

import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Curve;
import org.downcomer.numerics.CurvePoint;
import org.junit.jupiter.api.Test;

/** Rows are scaled by factors that are not differentiated, so the check is made at solutions. */
class JacobianTest {
  private static final double STEP = 1e-5;

  @Test
  void ofCoexistingPhases() {
    GlobalTrace trace = trace(ContinuousFluid.of(srk("methane", "n-hexane", 0)));
    for (CoexistenceLine line :
        new CoexistenceLine[] {trace.threePhaseLines.get(0), trace.vaporPressures.get(1)}) {
      CurvePoint point = line.solved.get(10);
      assertMatchesDifferences(line.curve, point.x());
    }
  }

  @Test
  void ofAnEndPointWithADistribution() {
    BetaDistribution alkanes = BetaDistribution.of(0.08, 1e-4, 0.025, 0.23);
    Fluid lumped = Fluid.builder(Eos.SRK).add(alkanes.meanComponent("a")).add("methane").build();
    GlobalTrace trace = trace(ContinuousFluid.of(lumped).with("a", alkanes, 3));
    Curve curve = new EndPointSolver(trace.pair, new CriticalCurve(trace.pair));
    assertMatchesDifferences(curve, trace.criticalLines.get(0).end.x());
  }

  private static GlobalTrace trace(ContinuousFluid fluid) {
    return GlobalTrace.of(new Pair(fluid, BinaryLimits.DEFAULT));
  }

  private static void assertMatchesDifferences(Curve curve, double[] x) {
    int size = curve.unknowns();
    double[][] jacobian = new double[size][size];
    curve.evaluate(x, new double[size], jacobian);
    for (int j = 0; j < size; j++) {
      double[][] residuals = new double[2][size];
      for (int side = 0; side < 2; side++) {
        double[] shifted = x.clone();
        shifted[j] += (2 * side - 1) * STEP;
        curve.evaluate(shifted, residuals[side], new double[size][size]);
      }
      for (int i = 0; i < size - 1; i++) {
        double difference = (residuals[1][i] - residuals[0][i]) / (2 * STEP);
        assertThat(jacobian[i][j])
            .as("row %d, column %d", i, j)
            .isCloseTo(difference, within(1e-5 * (1 + Math.abs(difference))));
      }
    }
  }
}
