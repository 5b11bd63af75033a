package org.downcomer.fluid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;

/** What every {@link PhaseProperties} must obey. */
public final class PhaseIdentities {
  private static final double STEP = 1e-5;

  private PhaseIdentities() {}

  /** Gibbs-Duhem, and each derivative against central differences. */
  public static void check(PhaseProperties phase, double t, double p, double[] x, Root root) {
    int size = x.length;
    double[] byT =
        slopes(phase, s -> phase.evaluate(t * (1 + s), p, x, root, Detail.THERMAL), s -> 1);
    double[] byP =
        slopes(phase, s -> phase.evaluate(t, p * (1 + s), x, root, Detail.THERMAL), s -> 1);
    double[][] byN = new double[size][];
    for (int j = 0; j < size; j++) {
      int added = j;
      byN[j] =
          slopes(
              phase,
              s -> {
                double[] moles = x.clone();
                moles[added] *= 1 + s;
                phase.evaluate(t, p, Vectors.normalized(moles), root, Detail.THERMAL);
              },
              s -> 1 + s * x[added]);
    }
    phase.evaluate(t, p, x, root, Detail.FULL);
    assertThat(t * phase.residualHeatCapacity())
        .isCloseTo(byT[size], within(1 + 1e-5 * Math.abs(byT[size])));
    for (int i = 0; i < size; i++) {
      assertThat(t * phase.lnPhiT()[i]).isCloseTo(byT[i], within(1e-4));
      assertThat(p * phase.lnPhiP()[i]).isCloseTo(byP[i], within(1e-6));
      assertThat(x[i] * phase.partialResidualEnthalpy(i)).isCloseTo(byN[i][size], within(0.01));
      assertThat(Vectors.dot(x, phase.lnPhiN()[i])).as("Gibbs-Duhem").isCloseTo(0, within(1e-9));
      // The partial molar property of the Gibbs energy itself.
      assertThat(x[i] * phase.lnPhi()[i]).isCloseTo(byN[i][size + 1], within(1e-6));
      for (int j = 0; j < size; j++) {
        assertThat(x[j] * phase.lnPhiN()[i][j]).isCloseTo(byN[j][i], within(1e-6));
      }
    }
  }

  /** Of each ln(phi), then of the enthalpy and the Gibbs energy of the given amount. */
  private static double[] slopes(
      PhaseProperties phase, DoubleConsumer evaluate, DoubleUnaryOperator amount) {
    int size = phase.lnPhi().length;
    double[] slopes = new double[size + 2];
    for (double s : new double[] {STEP, -STEP}) {
      evaluate.accept(s);
      Vectors.addScaled(slopes, 0.5 / s, phase.lnPhi());
      slopes[size] += 0.5 / s * amount.applyAsDouble(s) * phase.residualEnthalpy();
      slopes[size + 1] += 0.5 / s * amount.applyAsDouble(s) * phase.residualGibbsOverRt();
    }
    return slopes;
  }
}
