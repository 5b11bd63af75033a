package org.downcomer.petroleum.internal;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * The Reid vapor pressure of a dry oil: its pressure at 100 F with a vapor of four times the
 * liquid's volume (ASTM D323, without the air). It is a workspace for one thread.
 */
public final class ReidPressure {
  /** What stands for the pressure of a gas, which has no liquid there, in Pa. */
  public static final double GAS = 100e5;

  /** In K. */
  private static final double TEMPERATURE = 559.67 / 1.8;

  /** The moles of vapor for each Pa and m3 of liquid, as an ideal gas. */
  private static final double VAPOR = 4 / (HelmholtzModel.GAS_CONSTANT * TEMPERATURE);

  private static final int MAX_STEPS = 300;
  private static final double SETTLED = 1e-12;
  private static final double LEAST_PRESSURE = 1e-3;
  private static final double LEAST_DENSITY_RATIO = 2;

  private final int[] oil;
  private final int all;
  private final int size;
  private final double[] volumes;
  private final PhaseProperties liquid;
  private final PhaseProperties vapor;
  private final double[] k;
  private final double[] x;
  private final double[] y;
  private double pressure;
  private double beta;

  public ReidPressure(OilBasis basis) {
    oil = Vectors.positiveIndices(basis.volumes);
    all = basis.volumes.length;
    size = oil.length;
    volumes = Vectors.gather(basis.volumes, oil);
    PhaseModel model = PhaseModels.of(basis.fluid.subset(oil));
    liquid = model.newPhase();
    vapor = model.newPhase();
    k = new double[size];
    x = new double[size];
    y = new double[size];
  }

  /** In Pa. */
  public double pressure(double[] amounts) {
    return settles(Vectors.normalized(Vectors.gather(amounts, oil))) ? pressure : GAS;
  }

  /** Its logarithm. */
  public Reading lnPressure(double[] amounts) {
    double[] z = Vectors.normalized(Vectors.gather(amounts, oil));
    return settles(z)
        ? new Reading(Math.log(pressure), Vectors.scatter(slopes(z), oil, all))
        : new Reading(Math.log(GAS), new double[all]);
  }

  /**
   * The vapor of a residue is an ideal gas, at a pressure that is too low for a cubic's roots.
   * Returns the pressure that was taken.
   */
  private double evaluate(Detail detail) {
    double evaluated = Math.max(LEAST_PRESSURE, pressure);
    liquid.evaluate(TEMPERATURE, evaluated, Vectors.normalized(x), Root.LIQUID, detail);
    vapor.evaluate(TEMPERATURE, evaluated, Vectors.normalized(y), Root.VAPOR, detail);
    return evaluated;
  }

  /** By substitution, from the liquid under a pressure that keeps any oil one. */
  private boolean settles(double[] z) {
    double volume = Vectors.dot(z, volumes);
    pressure = 30e5;
    liquid.evaluate(TEMPERATURE, pressure, z, Root.LIQUID, Detail.FUGACITY);
    Arrays.setAll(k, i -> Math.exp(liquid.lnPhi()[i]));
    for (int step = 0; step < MAX_STEPS; step++) {
      beta = Math.min(0.9, VAPOR * volume * pressure);
      Arrays.setAll(x, i -> z[i] / (1 + beta * (k[i] - 1)));
      Arrays.setAll(y, i -> k[i] * x[i]);
      double excess = Vectors.sum(y) / Vectors.sum(x);
      pressure *= excess;
      double evaluated = evaluate(Detail.FUGACITY);
      double change = Math.abs(excess - 1);
      for (int i = 0; i < size; i++) {
        double next = Math.exp(liquid.lnPhi()[i] - vapor.lnPhi()[i]) * evaluated / pressure;
        change += Math.abs(next - k[i]) * x[i];
        k[i] = next;
      }
      if (!(change > SETTLED)) {
        return change <= SETTLED && vapor.lightness() > LEAST_DENSITY_RATIO * liquid.lightness();
      }
    }
    return false;
  }

  /**
   * The flash's equations are in ln K and ln P, and the vapor's share follows both P and the oil's
   * volume.
   */
  private double[] slopes(double[] z) {
    evaluate(Detail.FULL);
    double[][] transposed = Vectors.matrix(size + 1, size + 1);
    double[] byBeta = new double[size + 1];
    for (int i = 0; i < size; i++) {
      double spread = x[i] / (1 + beta * (k[i] - 1));
      respond(i, -beta * k[i] * spread, y[i], transposed[i]);
      transposed[i][i] += 1;
      respond(i, beta * (1 - k[i]) * spread, 0, byBeta);
      transposed[size][i] =
          Math.max(LEAST_PRESSURE, pressure) * (vapor.lnPhiP()[i] - liquid.lnPhiP()[i]);
    }
    Vectors.addScaled(transposed[size], 1, byBeta);
    double[] adjoint = new double[size + 1];
    adjoint[size] = 1;
    DenseLu lu = new DenseLu(size + 1);
    double[] slopes = new double[size];
    if (lu.factor(transposed, size + 1)) {
      lu.solve(adjoint);
      double volume = Vectors.dot(z, volumes);
      for (int i = 0; i < size; i++) {
        double[] change = new double[size + 1];
        respond(i, x[i], 0, change);
        slopes[i] =
            -Vectors.dot(adjoint, change)
                - Vectors.dot(adjoint, byBeta) * z[i] * (volumes[i] / volume - 1);
      }
    }
    return slopes;
  }

  /**
   * Adds what a change of one component's x does to the equations, with K times that in y and more.
   */
  private void respond(int component, double dx, double more, double[] change) {
    double dy = k[component] * dx + more;
    Vectors.addScaled(change, dy, vapor.lnPhiN()[component]);
    Vectors.addScaled(change, -dx, liquid.lnPhiN()[component]);
    change[size] += dy - dx;
  }
}
