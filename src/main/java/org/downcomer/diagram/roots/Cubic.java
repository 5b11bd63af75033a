package org.downcomer.diagram.roots;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;

/** Poling's f(z) = z^3 + c2 z^2 + c1 z + c0 (eq. 1) for either equation, at one state. */
public final class Cubic {
  private final double covolume;
  private final double poles;
  private final double poleProduct;
  private final double c2;
  private final double c1;
  private final double c0;

  Cubic(Fluid fluid, double temperature, double pressure, double[] fractions) {
    Eos eos = fluid.eos().orElseThrow(() -> new IllegalArgumentException("the model is no cubic"));
    HelmholtzModel model = fluid.model();
    double b = 0;
    for (int i = 0; i < fractions.length; i++) {
      b += fractions[i] * model.covolume(i);
    }
    // a / (b R T) follows from the model's pressure at v = 2 b, whatever its mixing rule.
    HelmholtzModel.Evaluator evaluator = model.evaluator();
    HelmholtzTerms terms = new HelmholtzTerms(model.size());
    evaluator.set(temperature, fractions);
    evaluator.evaluate(2 * b, Detail.FUGACITY, terms);
    double attraction = (b * terms.fv + 0.5) * (2 + eos.delta1()) * (2 + eos.delta2());
    covolume = b * pressure / (GAS_CONSTANT * temperature);
    poles = (eos.delta1() + eos.delta2()) * covolume;
    poleProduct = eos.delta1() * eos.delta2() * covolume * covolume;
    c2 = poles - covolume - 1;
    c1 = attraction * covolume + poleProduct - poles * (1 + covolume);
    c0 = -attraction * covolume * covolume - poleProduct * (1 + covolume);
  }

  public double value(double z) {
    return ((z + c2) * z + c1) * z + c0;
  }

  /** The largest |f| at a turning point, or |f| at the inflection if there is none. */
  public double swing() {
    double offset = Math.sqrt(Math.max(0, c2 * c2 - 3 * c1));
    return Math.max(Math.abs(value((offset - c2) / 3)), Math.abs(value((-offset - c2) / 3)));
  }

  /** From the product of the roots, which unlike their sum keeps its precision in a vacuum. */
  double middleRoot(double smallest, double largest) {
    return Math.max(smallest, Math.min(largest, -c0 / (smallest * largest)));
  }

  /** The compressibility times the pressure at a root: eq. 2, for either equation. */
  double reducedCompressibility(double z) {
    double slope = (3 * z + 2 * c2) * z + c1;
    return (z - covolume) * ((z + poles) * z + poleProduct) / (z * slope);
  }
}
