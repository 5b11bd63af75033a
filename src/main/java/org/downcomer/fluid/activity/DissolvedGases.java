package org.downcomer.fluid.activity;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * Gases that follow Henry's law, in solvents that follow another model on a gas-free basis.
 *
 * <p>A gas's standard state is its constant H in the solvent that dissolves it least. Each other
 * solvent s adds x_gas x_s ln(H_s / H) to g. At infinite dilution that gives Krichevsky's rule, ln
 * H_mix = sum(x_s ln H_s), and unlike the rule alone it obeys Gibbs and Duhem.
 */
final class DissolvedGases implements ExcessGibbsModel {
  /** Keeps the gas-free composition defined in a trial liquid of pure gas. */
  private static final double LEAST_SOLVENT = 1e-200;

  private final ExcessGibbsModel solventModel;
  private final int[] solvents;

  /** By gas and solvent, both among all components: ln(H_s / H). Zero for all other pairs. */
  private final TemperatureSeries[][] affinity;

  DissolvedGases(ExcessGibbsModel solventModel, int[] solvents, TemperatureSeries[][] affinity) {
    this.solventModel = solventModel;
    this.solvents = solvents;
    this.affinity = affinity;
  }

  @Override
  public int size() {
    return affinity.length;
  }

  @Override
  public ExcessGibbsModel subset(int[] components) {
    int[] kept = new int[components.length];
    int[] former = new int[components.length];
    int count = 0;
    TemperatureSeries[][] keptAffinity =
        new TemperatureSeries[components.length][components.length];
    for (int i = 0; i < components.length; i++) {
      for (int s = 0; s < solvents.length; s++) {
        if (solvents[s] == components[i]) {
          kept[count] = i;
          former[count++] = s;
        }
      }
      for (int j = 0; j < components.length; j++) {
        keptAffinity[i][j] = affinity[components[i]][components[j]];
      }
    }
    return count == 0
        ? new IdealSolution(components.length)
        : new DissolvedGases(
            solventModel.subset(Arrays.copyOf(former, count)),
            Arrays.copyOf(kept, count),
            keptAffinity);
  }

  @Override
  public Evaluator evaluator() {
    return new Sums();
  }

  private final class Sums implements Evaluator {
    private final Evaluator inner = solventModel.evaluator();
    private final ExcessTerms innerTerms = new ExcessTerms(solvents.length);
    private final double[] gasFree = new double[solvents.length];

    @Override
    public void evaluate(double t, double[] x, Detail detail, ExcessTerms terms) {
      terms.clear(detail);
      addAffinities(t, x, detail, terms);
      double share = 0;
      for (int solvent : solvents) {
        share += x[solvent] + LEAST_SOLVENT;
      }
      for (int s = 0; s < solvents.length; s++) {
        gasFree[s] = (x[solvents[s]] + LEAST_SOLVENT) / share;
      }
      inner.evaluate(t, gasFree, detail, innerTerms);
      terms.gtt += share * innerTerms.gtt;
      for (int s = 0; s < solvents.length; s++) {
        terms.lnGamma[solvents[s]] += innerTerms.lnGamma[s];
        terms.lnGammaT[solvents[s]] += innerTerms.lnGammaT[s];
        for (int k = 0; detail == Detail.FULL && k < solvents.length; k++) {
          terms.lnGammaN[solvents[s]][solvents[k]] += innerTerms.lnGammaN[s][k] / share;
        }
      }
    }

    /** Margules's two-suffix terms, written into empty buffers. */
    private void addAffinities(double t, double[] x, Detail detail, ExcessTerms terms) {
      for (int i = 0; i < x.length; i++) {
        for (int s : solvents) {
          double value = affinity[i][s].at(t);
          double slope = affinity[i][s].slope(t);
          terms.lnGamma[i] += value * x[s];
          terms.lnGamma[s] += value * x[i];
          terms.lnGammaT[i] += slope * x[s];
          terms.lnGammaT[s] += slope * x[i];
          terms.gtt += affinity[i][s].curvature(t) * x[i] * x[s];
          if (detail == Detail.FULL) {
            terms.lnGammaN[i][s] += value;
            terms.lnGammaN[s][i] += value;
          }
        }
      }
      double g = 0.5 * Vectors.dot(x, terms.lnGamma);
      double gt = 0.5 * Vectors.dot(x, terms.lnGammaT);
      for (int i = 0; i < x.length; i++) {
        terms.lnGamma[i] -= g;
        terms.lnGammaT[i] -= gt;
      }
      for (int i = 0; detail == Detail.FULL && i < x.length; i++) {
        for (int j = 0; j < x.length; j++) {
          terms.lnGammaN[i][j] -= terms.lnGamma[i] + terms.lnGamma[j];
        }
      }
    }
  }
}
