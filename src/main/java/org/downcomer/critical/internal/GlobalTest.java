package org.downcomer.critical.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.HelmholtzPhase;
import org.downcomer.stability.internal.PhaseSearch;
import org.downcomer.stability.internal.TrialPhase;
import org.jspecify.annotations.Nullable;

/**
 * The tangent-plane test of a phase that is given by its volume, and so need not be the root of
 * least Gibbs energy. A workspace for one thread.
 */
public final class GlobalTest {
  /** A distance above this is within the error of a computed critical point. */
  private static final double THRESHOLD = -1e-10;

  /** A phase below the tangent plane: its mole fractions, and its volume over its covolume. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Rival(double[] fractions, double reducedVolume) {}

  /** The phase last tested, at its pressure. */
  public final HelmholtzPhase phase;

  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final PhaseSearch search;

  public GlobalTest(Fluid fluid) {
    phase = new HelmholtzPhase(fluid.model());
    evaluator = fluid.model().evaluator();
    terms = new HelmholtzTerms(fluid.size());
    search = new PhaseSearch(fluid);
  }

  /** Tests at T in K, a positive P in Pa and the matching v in m3/mol; null if stable. */
  public @Nullable Rival rival(double t, double p, double v, double[] fractions) {
    evaluator.set(t, fractions);
    double between = Math.sqrt(evaluator.volume(p, Root.LIQUID) * evaluator.volume(p, Root.VAPOR));
    phase.evaluate(t, p, fractions, v < between ? Root.LIQUID : Root.VAPOR, Detail.FUGACITY);
    search.touch(phase, fractions);
    // Near a pure critical point the pressure fixes the volume to a few digits only.
    evaluator.evaluate(v, Detail.FUGACITY, terms);
    TrialPhase trial = search.trial;
    double lnZ = Math.log(p * v / (GAS_CONSTANT * t));
    for (int i = 0; i < fractions.length; i++) {
      trial.plane[i] += terms.fn[i] - lnZ - phase.lnPhi()[i];
    }
    return search.findsPhaseBelow(THRESHOLD)
        ? new Rival(trial.fractions.clone(), trial.state.lightness())
        : null;
  }
}
