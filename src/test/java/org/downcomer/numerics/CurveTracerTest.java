package org.downcomer.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.numerics.CurveTracer.End;
import org.downcomer.numerics.CurveTracer.Verdict;
import org.junit.jupiter.api.Test;

class CurveTracerTest {
  /** The unit circle, undefined below a floor. */
  private record Circle(double floor) implements Curve {
    @Override
    public int unknowns() {
      return 2;
    }

    @Override
    public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
      residuals[0] = x[0] * x[0] + x[1] * x[1] - 1;
      jacobian[0][0] = 2 * x[0];
      jacobian[0][1] = 2 * x[1];
      return x[1] >= floor;
    }

    @Override
    public double stepLimit(double[] x, int unknown) {
      return 0.2;
    }
  }

  private final CurveTracer tracer = new CurveTracer(new Circle(-2), 1e-7);
  private final CurvePoint east = tracer.solve(new double[] {1.2, 0}, 1);

  @Test
  void goesRoundTurningPointsAndLocatesThem() {
    List<CurvePoint> extrema = new ArrayList<>();
    End end =
        tracer.trace(
            east,
            100,
            (last, next) -> {
              assertThat(Math.hypot(next.x(0), next.x(1))).isCloseTo(1, within(1e-13));
              if (last.tangent(1) * next.tangent(1) < 0) {
                extrema.add(tracer.locate(last, next, point -> point.tangent(1)));
              }
              return extrema.size() == 2 ? Verdict.STOP : Verdict.CONTINUE;
            });
    assertThat(end).isEqualTo(End.STOPPED);
    assertThat(extrema.get(0).x()).containsExactly(new double[] {0, 1}, within(1e-8));
    assertThat(extrema.get(1).x()).containsExactly(new double[] {0, -1}, within(1e-8));
  }

  @Test
  void saysWhyItEnded() {
    assertThat(tracer.trace(east, 500, (last, next) -> Verdict.CONTINUE)).isEqualTo(End.TOO_LONG);
    CurveTracer cut = new CurveTracer(new Circle(-0.5), 1e-7);
    assertThat(cut.trace(east, 500, (last, next) -> Verdict.CONTINUE)).isEqualTo(End.STALLED);
    assertThat(tracer.solve(new double[] {0.3, 1.5}, 1)).isNull();
  }

  @Test
  void landsWhereTheGuideSteers() {
    List<CurvePoint> points = new ArrayList<>();
    tracer.trace(
        east.heading(1, -1),
        100,
        new CurveTracer.Guide() {
          @Override
          public void steer(CurvePoint from, CurveTracer.Step step) {
            step.value = Math.max(step.value, -0.6);
          }

          @Override
          public Verdict visit(CurvePoint last, CurvePoint next) {
            points.add(next);
            return next.x(1) == -0.6 ? Verdict.STOP : Verdict.CONTINUE;
          }
        });
    assertThat(points.get(points.size() - 1).x(0)).isCloseTo(0.8, within(1e-13));
  }

  @Test
  void luPivotsAndReportsSingularity() {
    DenseLu lu = new DenseLu(4);
    assertThat(lu.factor(new double[][] {{0, 2, 1}, {1, 1, 1}, {4, -1, 0}}, 3)).isTrue();
    assertThat(lu.determinant()).isCloseTo(3, within(1e-14));
    double[] values = {7, 6, 2};
    lu.solve(values);
    assertThat(values).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(lu.factor(new double[][] {{1, 2}, {2, 4}}, 2)).isFalse();
  }
}
