package org.downcomer.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.sizing.internal.Costald;
import org.downcomer.sizing.internal.PureLiquid;
import org.downcomer.sizing.internal.SurfaceTensions;
import org.downcomer.sizing.internal.Viscosities;

/**
 * The density, viscosity and surface tension of a fluid's phases, in SI. They have no part in its
 * phase equilibrium. It is immutable.
 */
public final class BulkProperties {
  /** In kg/m3, Pa s and N/m. */
  public record Liquid(double density, double viscosity, double surfaceTension) {}

  /** In kg/m3 and Pa s. */
  public record Vapor(double density, double viscosity) {}

  /**
   * The equation of state still describes a liquid if its volume is within this factor of the
   * correlation's.
   */
  private static final double LIQUID_LIKE = 1.7;

  /** In m3/mol at equal moles. That of the lower alcohols, which is typical of solvents. */
  private static final double AQUEOUS_CONTRACTION = 1e-6;

  private static final double COOLER = 0.05;
  private static final double COLDEST = 0.25;
  private final Fluid fluid;
  private final Map<Integer, PureLiquid> liquids = new ConcurrentHashMap<>();

  private BulkProperties(Fluid fluid) {
    this.fluid = fluid;
  }

  /** For the components of a fluid. */
  public static BulkProperties of(Fluid fluid) {
    return new BulkProperties(fluid);
  }

  /**
   * Whether every component that has an amount has a molar mass, as all of these properties need.
   */
  public boolean covers(double[] amounts) {
    for (int i : Vectors.positiveIndices(amounts)) {
      if (fluid.components().get(i).molarMass().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private int[] present(double[] amounts) {
    if (!covers(Require.composition(amounts, fluid.size()))) {
      throw new IllegalArgumentException(
          "physical properties need molar masses; give each new component a molar-mass");
    }
    return Vectors.positiveIndices(amounts);
  }

  private double[] molarMasses(int[] present) {
    double[] masses = new double[present.length];
    for (int k = 0; k < masses.length; k++) {
      masses[k] = fluid.components().get(present[k]).molarMass().orElseThrow();
    }
    return masses;
  }

  private PureLiquid pure(int component) {
    PureLiquid known = liquids.get(component);
    if (known == null) {
      known =
          new PureLiquid(
              fluid.activityModel().isPresent()
                  ? fluid.activityModel().get().liquids().get(component)
                  : LiquidData.of(fluid.components().get(component)));
      liquids.put(component, known);
    }
    return known;
  }

  /**
   * Of one liquid, from amounts in any scale.
   *
   * @throws IllegalArgumentException unless it {@link #covers} them
   */
  public Liquid liquid(double temperature, double pressure, double[] amounts) {
    int[] present = present(amounts);
    double[] x = Vectors.normalized(Vectors.gather(amounts, present));
    double[] viscosities = new double[x.length];
    double[] tensions = new double[x.length];
    double[] volumes = new double[x.length];
    double polarShare = 0;
    for (int k = 0; k < x.length; k++) {
      PureLiquid pure = pure(present[k]);
      double reduced = temperature / pure.costald.criticalTemperature();
      viscosities[k] = pure.viscosity(temperature);
      tensions[k] = pure.surfaceTension(temperature);
      volumes[k] = pure.volume(reduced);
      polarShare += fluid.components().get(present[k]).isPolar() ? x[k] : 0;
    }
    // A trace of water must not change the rule at a stroke.
    double weight = Math.min(1, 10 * polarShare);
    return new Liquid(
        Vectors.dot(x, molarMasses(present))
            / volume(temperature, pressure, amounts, present, weight),
        Viscosities.ofLiquids(x, viscosities),
        (1 - weight) * SurfaceTensions.byMoles(x, tensions)
            + weight * SurfaceTensions.byVolumes(x, tensions, volumes));
  }

  /** Of water with polar solvents, in m3/mol. */
  private double contraction(int[] present, double[] x) {
    double water = 0;
    double solvents = 0;
    for (int k = 0; k < x.length; k++) {
      Component component = fluid.components().get(present[k]);
      water += Water.is(component) ? x[k] : 0;
      solvents += component.isPolar() && !Water.is(component) ? x[k] : 0;
    }
    return 4 * AQUEOUS_CONTRACTION * water * solvents;
  }

  /**
   * The saturated volume, times what the fluid's own model makes of the pressure and of the last
   * steps to the critical point.
   */
  private double volume(double t, double p, double[] amounts, int[] present, double polarWeight) {
    double[] x = Vectors.normalized(Vectors.gather(amounts, present));
    List<Costald> parts = new ArrayList<>();
    double pc = 0;
    for (int k = 0; k < x.length; k++) {
      parts.add(pure(present[k]).costald);
      pc += x[k] * fluid.components().get(present[k]).criticalPressure();
    }
    Costald mixture = Costald.mixed(parts, x);
    double own = fluid.phase(t, p, amounts, Root.LIQUID).molarVolume();
    for (double reduced = Math.min(PureLiquid.HOTTEST, t / mixture.criticalTemperature());
        ;
        reduced -= COOLER) {
      double measured = 0;
      double plain = 0;
      double added = -contraction(present, x);
      for (int k = 0; k < x.length; k++) {
        measured += x[k] * pure(present[k]).volume(reduced);
        plain += x[k] * parts.get(k).at(reduced);
        added +=
            x[k]
                * pure(present[k])
                    .volume(
                        Math.min(
                            PureLiquid.HOTTEST,
                            reduced
                                * mixture.criticalTemperature()
                                / parts.get(k).criticalTemperature()));
      }
      // COSTALD's mixing would make water with a solvent denser than either, so polar volumes add.
      double saturated =
          (1 - polarWeight) * mixture.at(reduced) * measured / plain + polarWeight * added;
      // Wilson's vapor pressure.
      double boiling =
          Math.max(1, pc * Math.exp(5.373 * (1 + mixture.omega()) * (1 - 1 / reduced)));
      double modelled =
          fluid
              .phase(reduced * mixture.criticalTemperature(), boiling, amounts, Root.LIQUID)
              .molarVolume();
      if (modelled < LIQUID_LIKE * saturated || !(reduced > COLDEST + COOLER)) {
        return own * saturated / modelled;
      }
    }
  }

  /**
   * Its density is that of the fluid's model, and its viscosity that at low pressure.
   *
   * @throws IllegalArgumentException unless it {@link #covers} the amounts
   */
  public Vapor vapor(double temperature, double pressure, double[] amounts) {
    int[] present = present(amounts);
    double[] y = Vectors.normalized(Vectors.gather(amounts, present));
    double[] masses = molarMasses(present);
    double[] viscosities = new double[y.length];
    for (int k = 0; k < y.length; k++) {
      Component gas = fluid.components().get(present[k]);
      viscosities[k] =
          Viscosities.ofGas(
              temperature, masses[k], gas.criticalTemperature(), gas.criticalPressure());
    }
    return new Vapor(
        Vectors.dot(y, masses)
            / fluid.phase(temperature, pressure, amounts, Root.VAPOR).molarVolume(),
        Viscosities.ofGases(y, viscosities, masses));
  }
}
