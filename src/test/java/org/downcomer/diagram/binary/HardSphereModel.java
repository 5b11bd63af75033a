package org.downcomer.diagram.binary;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.VolumeSearch;

/**
 * Carnahan-Starling hard spheres with van der Waals attraction, which is of fifth degree in the
 * volume: F = n h(B / V) - sum(n_i n_j a_ij) / (R T V), where B is the volume of the spheres.
 */
public record HardSphereModel(double[] tc, double[] pc, double kij) implements HelmholtzModel {
  /** The values that put a pure fluid's critical point at its Tc and Pc. */
  private static final double OMEGA_A = 0.496388;

  private static final double OMEGA_B = 0.187295 / 4;

  @Override
  public int size() {
    return tc.length;
  }

  @Override
  public double covolume(int component) {
    return OMEGA_B * GAS_CONSTANT * tc[component] / pc[component];
  }

  @Override
  public HelmholtzModel subset(int[] kept) {
    return new HardSphereModel(
        Arrays.stream(kept).mapToDouble(i -> tc[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> pc[i]).toArray(),
        kij);
  }

  @Override
  public Evaluator evaluator() {
    int size = size();
    double[] b = new double[size];
    double[][] a = new double[size][size];
    for (int i = 0; i < size; i++) {
      b[i] = covolume(i);
      for (int j = 0; j < size; j++) {
        a[i][j] = OMEGA_A * GAS_CONSTANT * tc[i] * tc[j] / Math.sqrt(pc[i] * pc[j]);
        a[i][j] *= i == j ? 1 : 1 - kij;
      }
    }
    return new Evaluator() {
      private final double[] n = new double[size];
      private final double[] pull = new double[size];
      private double t;
      private double total;
      private double spheres;
      private double energy;

      @Override
      public void set(double temperature, double[] moles) {
        t = temperature;
        total = 0;
        spheres = 0;
        energy = 0;
        for (int i = 0; i < size; i++) {
          n[i] = moles[i];
          pull[i] = 0;
          for (int j = 0; j < size; j++) {
            pull[i] += 2 * a[i][j] * moles[j] / t;
          }
          total += n[i];
          spheres += n[i] * b[i];
          energy += n[i] * pull[i] / 2;
        }
      }

      @Override
      public void evaluate(double v, HelmholtzTerms.Detail detail, HelmholtzTerms terms) {
        double rho = 1 / v;
        double eta = spheres * rho;
        double crowd = 1 / (1 - eta);
        double h = eta * (4 - 3 * eta) * crowd * crowd;
        double h1 = (4 - 2 * eta) * crowd * crowd * crowd;
        double h2 = (10 - 4 * eta) * crowd * crowd * crowd * crowd;
        terms.f = total * h - energy * rho;
        terms.fv = (energy * rho - total * h1 * eta) * rho;
        terms.fvv = (total * eta * (h2 * eta + 2 * h1) - 2 * energy * rho) * rho * rho;
        terms.ft = energy * rho / t;
        terms.ftt = -2 * terms.ft / t;
        terms.ftv = -terms.ft * rho;
        for (int i = 0; i < size; i++) {
          terms.fn[i] = h + (total * h1 * b[i] - pull[i]) * rho;
          terms.fnt[i] = pull[i] * rho / t;
          terms.fnv[i] = (-h1 * eta + (pull[i] - total * b[i] * (h2 * eta + h1)) * rho) * rho;
          for (int j = 0; j < size; j++) {
            terms.fnn[i][j] =
                (h1 * (b[i] + b[j]) + total * h2 * b[i] * b[j] * rho - 2 * a[i][j] / t) * rho;
          }
        }
      }

      @Override
      public double volume(double pressure, Root root) {
        return VolumeSearch.volume(HardSphereModel.this, t, pressure, n, root);
      }
    };
  }
}
