package org.downcomer.column.check;

import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;

/** The unadjusted properties of a result's stage, computed afresh from its T, P, x and y. */
public final class StagePhases {
  /** Over all the fluid's components, like the result's compositions. */
  public final double[] x;

  public final double[] y;
  final double[] k;

  /** In J/mol. */
  public final double liquidEnthalpy;

  public final double vaporEnthalpy;
  public final double criticalDistance;

  /** Evaluates stages one after another. */
  public static final class Evaluator {
    private final int[] present;
    private final int size;
    private final PhaseProperties phase;
    private final IdealGas idealGas;

    /** For the components at the given positions of a fluid. */
    public Evaluator(Fluid fluid, int[] present) {
      this.present = present;
      size = fluid.size();
      Fluid fed = fluid.subset(present);
      phase = PhaseModels.of(fed).newPhase();
      idealGas = new IdealGas(fed);
    }

    /** The enthalpy in J/mol of a phase of the fed components. */
    double enthalpy(double temperature, double pressure, double[] fractions, Root root) {
      phase.evaluate(temperature, pressure, fractions, root, Detail.THERMAL);
      return idealGas.enthalpy(temperature, fractions) + phase.residualEnthalpy();
    }
  }

  /** Takes fractions of the fed components. Equilibrium holds {@code subcooling} K above t. */
  public StagePhases(
      Evaluator evaluator, double t, double subcooling, double p, double[] liquid, double[] vapor) {
    int[] present = evaluator.present;
    int size = evaluator.size;
    PhaseProperties phase = evaluator.phase;
    x = Vectors.scatter(liquid, present, size);
    y = Vectors.scatter(vapor, present, size);
    vaporEnthalpy = evaluator.enthalpy(t + subcooling, p, vapor, Root.VAPOR);
    double vaporLightness = phase.lightness();
    k = Vectors.scatter(phase.lnPhi(), present, size);
    double saturated = evaluator.enthalpy(t + subcooling, p, liquid, Root.LIQUID);
    for (int i = 0; i < present.length; i++) {
      k[present[i]] = Math.exp(phase.lnPhi()[i] - k[present[i]]);
    }
    criticalDistance = Math.log(vaporLightness / phase.lightness());
    liquidEnthalpy = subcooling == 0 ? saturated : evaluator.enthalpy(t, p, liquid, Root.LIQUID);
  }
}
