package org.downcomer.flash.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.downcomer.flash.Sample.SOUR_GAS;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitCurveTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1})
  void theJacobianMatchesDifferences(double beta) {
    SplitCurve curve = new SplitCurve(Feed.of(SOUR_GAS.fluid, SOUR_GAS.z), beta);
    double[] point = {0.5, -0.7, -1.2, Math.log(220), Math.log(4e6), -0.5, 2.2};
    int size = curve.unknowns();
    double[][] jacobian = new double[size][size];
    curve.evaluate(point, new double[size], jacobian);
    for (int j = 0; j < size; j++) {
      double[][] residuals = new double[2][size];
      for (int side = 0; side < 2; side++) {
        double[] moved = point.clone();
        moved[j] += side == 0 ? -1e-6 : 1e-6;
        curve.evaluate(moved, residuals[side], new double[size][size]);
      }
      for (int i = 0; i < size - 1; i++) {
        assertThat(jacobian[i][j])
            .as("row %d, column %d", i, j)
            .isCloseTo((residuals[1][i] - residuals[0][i]) / 2e-6, within(1e-7));
      }
    }
  }
}
