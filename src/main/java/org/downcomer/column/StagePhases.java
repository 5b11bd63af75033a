package org.downcomer.column;

import org.downcomer.column.solver.Layout;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;

/** The unadjusted properties of a result's stage, computed afresh from its T, P, x and y. */
final class StagePhases {
  /** Over all the fluid's components, like the result's compositions. */
  final double[] x;

  final double[] y;
  final double[] k;

  /** In J/mol. */
  final double liquidEnthalpy;

  final double vaporEnthalpy;
  final double criticalDistance;

  /** Evaluates stages one after another. */
  static final class Evaluator {
    private final Layout layout;
    private final PhaseProperties phase;
    private final IdealGas idealGas;

    Evaluator(Layout layout) {
      this.layout = layout;
      phase = PhaseModels.of(layout.fluid).newPhase();
      idealGas = new IdealGas(layout.fluid);
    }

    /** The enthalpy in J/mol of a phase of the fed components. */
    double enthalpy(double temperature, double pressure, double[] fractions, Root root) {
      phase.evaluate(temperature, pressure, fractions, root, Detail.THERMAL);
      return idealGas.enthalpy(temperature, fractions) + phase.residualEnthalpy();
    }
  }

  /** Takes fractions of the fed components. Equilibrium holds {@code subcooling} K above t. */
  StagePhases(
      Evaluator evaluator, double t, double subcooling, double p, double[] liquid, double[] vapor) {
    int[] present = evaluator.layout.present;
    int size = evaluator.layout.column.fluid().size();
    PhaseProperties phase = evaluator.phase;
    x = Vectors.scatter(liquid, present, size);
    y = Vectors.scatter(vapor, present, size);
    vaporEnthalpy = evaluator.enthalpy(t + subcooling, p, vapor, Root.VAPOR);
    double vaporVolume = phase.lightness();
    k = Vectors.scatter(phase.lnPhi(), present, size);
    double saturated = evaluator.enthalpy(t + subcooling, p, liquid, Root.LIQUID);
    for (int i = 0; i < present.length; i++) {
      k[present[i]] = Math.exp(phase.lnPhi()[i] - k[present[i]]);
    }
    criticalDistance = Math.log(vaporVolume / phase.lightness());
    liquidEnthalpy = subcooling == 0 ? saturated : evaluator.enthalpy(t, p, liquid, Root.LIQUID);
  }
}
