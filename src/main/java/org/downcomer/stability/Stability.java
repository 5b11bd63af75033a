package org.downcomer.stability;

import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.PhaseSearch;

/**
 * The outcome of Gibbs's tangent-plane test, which tells whether a mixture stays one phase. Trial
 * phases start as vapors, as liquids, from each pure component, and along the direction in which
 * the mixture is closest to critical.
 */
public final class Stability {
  private final double distance;
  private final double[] trialComposition;

  private Stability(double distance, double[] trialComposition) {
    this.distance = distance;
    this.trialComposition = trialComposition;
  }

  /**
   * Tests a mixture on its root of least Gibbs energy.
   *
   * @param temperature in K
   * @param pressure in Pa
   * @param composition amounts in any scale; zeros are allowed
   */
  public static Stability test(
      Fluid fluid, double temperature, double pressure, double[] composition) {
    double[] all = Require.composition(composition, fluid.size());
    int[] positions = Vectors.positiveIndices(all);
    Fluid present = fluid.subset(positions);
    double[] z = Vectors.gather(all, positions);
    PhaseSearch search = new PhaseSearch(present);
    search.touch(evaluate(present, temperature, pressure, z), z);
    double distance = search.leastDistance();
    return new Stability(
        distance, Vectors.scatter(search.bestComposition(), positions, all.length));
  }

  static PhaseProperties evaluate(Fluid fluid, double temperature, double pressure, double[] z) {
    Require.positive("the temperature", temperature);
    Require.positive("the pressure", pressure);
    PhaseProperties phase = PhaseModels.of(fluid).newPhase();
    phase.evaluate(temperature, pressure, z, Root.STABLE, Detail.FUGACITY);
    if (!Double.isFinite(phase.residualGibbsOverRt())) {
      throw new CalculationException(
          "the model has no finite properties at " + temperature + " K and " + pressure + " Pa");
    }
    return phase;
  }

  /** Whether no trial phase lies below the tangent plane by more than round-off. */
  public boolean isStable() {
    return distance == 0;
  }

  /** The least tangent-plane distance over R T, per mole of trial phase; zero if stable. */
  public double distance() {
    return distance;
  }

  /** The mole fractions at that distance; the mixture's own if it is stable. */
  public double[] trialComposition() {
    return trialComposition.clone();
  }
}
