package org.downcomer.report.column;

import org.downcomer.column.Composition;
import org.downcomer.column.Sensitivity;
import org.downcomer.input.fluid.CaseFluid;

/** Figures of a fluid's components, summed by the names that the case gives them. */
public record ByName(CaseFluid fluid) {
  /** Mole fractions. */
  public double[] lumped(Composition composition) {
    return fluid.lump(composition.toArray());
  }

  /** The stream's molar mass must be known. */
  public double[] massFractions(Composition composition) {
    double[] shares = composition.toArray();
    double molarMass = fluid.molarMass(shares);
    for (int i = 0; i < shares.length; i++) {
      shares[i] *= fluid.fluid().components().get(i).molarMass().orElse(0) / molarMass;
    }
    return fluid.lump(shares);
  }

  /** The derivatives of a product's mole fractions. */
  public double[] fractionSlopes(Sensitivity sensitivity, String product) {
    double[] slopes = new double[fluid.fluid().size()];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = sensitivity.moleFraction(product, fluid.fluid().components().get(i).name());
    }
    return fluid.lump(slopes);
  }
}
