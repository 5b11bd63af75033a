package org.downcomer.critical;

import java.util.List;
import java.util.Optional;
import org.downcomer.critical.internal.Mixture;
import org.downcomer.critical.internal.VaporLiquidSearch;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * Finds the critical points of a composition. Compositions are amounts in any scale, and may hold
 * zeros. Every method is safe to call from several threads.
 */
public final class CriticalPoints {
  private CriticalPoints() {}

  /**
   * Every critical point at positive pressure, stable or not, from the thinnest to the densest.
   * There may be none. It needs no guess; {@link Spinodal} gives the region that is searched.
   *
   * @throws CalculationException if the search could not be completed
   */
  public static List<CriticalPoint> all(Fluid fluid, double[] composition) {
    return all(ContinuousFluid.of(fluid), composition);
  }

  /**
   * As {@link #all(Fluid, double[])} for amounts of the declared components. One distribution is
   * treated by its moments, after Cai and Prausnitz (2002); several are treated by their nodes.
   */
  public static List<CriticalPoint> all(ContinuousFluid fluid, double[] composition) {
    Spinodal spinodal = Spinodal.of(fluid, composition);
    if (!spinodal.isComplete()) {
      throw new CalculationException(
          "a branch of the spinodal could not be followed, so a critical point may be missing");
    }
    return spinodal.criticalPoints();
  }

  /**
   * The first critical point on the spinodal from its vapor side, if that lies at positive pressure
   * and fills less than 92% of its volume with covolume. It needs no guess, and costs a small
   * fraction of {@link #all}.
   */
  public static Optional<CriticalPoint> vaporLiquid(Fluid fluid, double[] composition) {
    double[] z = Require.composition(composition, fluid.size());
    Mixture mixture = new Mixture(ContinuousFluid.of(fluid));
    mixture.set(z);
    return VaporLiquidSearch.find(mixture).map(state -> new CriticalPoint(fluid, z, state));
  }

  /**
   * The critical point near a guess in K and Pa, by the Newton iteration of Michelsen (1984, eqs.
   * 17 and 18). The guess must be close, and the point neither pure nor azeotropic.
   *
   * @throws CalculationException if the iteration does not converge
   */
  public static CriticalPoint near(
      Fluid fluid, double[] composition, double temperature, double pressure) {
    double[] z = Require.composition(composition, fluid.size());
    Require.positive("the temperature", temperature);
    Require.positive("the pressure", pressure);
    return new CriticalPoint(fluid, z, MichelsenIteration.solve(fluid, z, temperature, pressure));
  }
}
