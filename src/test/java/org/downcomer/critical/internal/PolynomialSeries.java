package org.downcomer.critical.internal;

import java.util.List;
import org.downcomer.diagram.binary.HardSphereModel;
import org.downcomer.fluid.BetaDistribution;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Databank;

/** Attracting hard spheres whose b and sqrt(a) are polynomials of any degree in the molar mass. */
public final class PolynomialSeries {
  private static final BetaDistribution OIL = BetaDistribution.of(0.08, 9e-4, 0.025, 0.23);

  private PolynomialSeries() {}

  /** Methane, and a wide and skewed distribution on so many nodes. */
  public static ContinuousFluid withMethane(int degree, int nodes) {
    List<Component> declared = List.of(Databank.component("methane"), OIL.meanComponent("oil"));
    return ContinuousFluid.of(declared, parts -> model(parts, degree)).with("oil", OIL, nodes);
  }

  /** The model has b in proportion to Tc / Pc, and sqrt(a) to Tc / sqrt(Pc). */
  private static HardSphereModel model(List<Component> parts, int degree) {
    double[] tc = new double[parts.size()];
    double[] pc = new double[parts.size()];
    for (int i = 0; i < tc.length; i++) {
      double mass = parts.get(i).molarMass().orElseThrow() / 0.23;
      double size = 1.1e-5 + 4.2e-4 * mass + 4e-4 * Math.pow(mass, degree);
      double attraction = 0.044 + 0.6 * mass + 0.3 * Math.pow(mass, degree);
      tc[i] = attraction * attraction / size;
      pc[i] = tc[i] / size;
    }
    return new HardSphereModel(tc, pc, 0);
  }
}
