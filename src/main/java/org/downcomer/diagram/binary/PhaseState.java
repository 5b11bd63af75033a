package org.downcomer.diagram.binary;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/**
 * The fugacities and pressure of a phase of n components, with their derivatives. Its n unknowns
 * are ln(y_i / y_0) for each later component, and then the dilution ln(v / b - 1). In the arrays of
 * derivatives, ln T follows those. A workspace for one thread.
 */
final class PhaseState {
  final int size;
  final double[] fractions;
  final double[] lnFugacity;
  final double[][] lnFugacitySlopes;

  /** The slopes of P / (R T), times {@link #freeVolume}, which makes them of order one. */
  final double[] pressureSlopes;

  /** P (v - b) / (R T). */
  double reducedPressure;

  /** v - b and v, in m3/mol. */
  double freeVolume;

  double volume;

  private final HelmholtzModel.Evaluator evaluator;
  private final HelmholtzTerms terms;
  private final double[] covolumes;

  PhaseState(HelmholtzModel model) {
    size = model.size();
    evaluator = model.evaluator();
    terms = new HelmholtzTerms(size);
    fractions = new double[size];
    lnFugacity = new double[size];
    lnFugacitySlopes = Vectors.matrix(size, size + 1);
    pressureSlopes = new double[size + 1];
    covolumes = new double[size];
    for (int i = 0; i < size; i++) {
      covolumes[i] = model.covolume(i);
    }
  }

  /** Evaluates the phase whose unknowns start at {@code offset} in x. */
  void evaluate(double temperature, double[] x, int offset) {
    setComposition(x, offset);
    double covolume = Vectors.dot(covolumes, fractions);
    freeVolume = covolume * Math.exp(x[offset + size - 1]);
    volume = covolume + freeVolume;
    evaluator.set(temperature, fractions);
    evaluator.evaluate(volume, Detail.FULL, terms);
    double lnIdealPressure = Math.log(GAS_CONSTANT * temperature / volume);
    double freeShare = freeVolume / volume;
    double pressureByLnV = -freeShare - freeVolume * terms.fvv * volume;
    double meanFnv = Vectors.dot(terms.fnv, fractions);
    reducedPressure = freeShare - freeVolume * terms.fv;
    pressureSlopes[size - 1] = pressureByLnV * freeShare;
    pressureSlopes[size] = -freeVolume * temperature * terms.ftv;
    for (int j = 1; j < size; j++) {
      double swelling = covolumes[j] / covolume - 1;
      pressureSlopes[j - 1] =
          fractions[j] * (pressureByLnV * swelling - freeVolume * (terms.fnv[j] - meanFnv));
    }
    for (int i = 0; i < size; i++) {
      double[] slopes = lnFugacitySlopes[i];
      double byLnV = volume * terms.fnv[i] - 1;
      double meanFnn = Vectors.dot(terms.fnn[i], fractions);
      lnFugacity[i] += lnIdealPressure + terms.fn[i];
      for (int j = 1; j < size; j++) {
        double swelling = covolumes[j] / covolume - 1;
        slopes[j - 1] =
            (i == j ? 1 : 0) + fractions[j] * (terms.fnn[i][j] - meanFnn - 1 + byLnV * swelling);
      }
      slopes[size - 1] = byLnV * freeShare;
      slopes[size] = 1 + temperature * terms.fnt[i];
    }
  }

  /** In Pa, at the temperature last evaluated. */
  double pressure(double temperature) {
    return reducedPressure * GAS_CONSTANT * temperature / freeVolume;
  }

  /** Leaves ln(y_i) in {@link #lnFugacity}. */
  private void setComposition(double[] x, int offset) {
    double largest = 0;
    for (int i = 1; i < size; i++) {
      largest = Math.max(largest, x[offset + i - 1]);
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      lnFugacity[i] = (i == 0 ? 0 : x[offset + i - 1]) - largest;
      fractions[i] = Math.exp(lnFugacity[i]);
      sum += fractions[i];
    }
    double lnSum = Math.log(sum);
    for (int i = 0; i < size; i++) {
      lnFugacity[i] -= lnSum;
      fractions[i] /= sum;
    }
  }
}
