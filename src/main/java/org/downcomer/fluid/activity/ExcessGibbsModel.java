package org.downcomer.fluid.activity;

import org.downcomer.fluid.HelmholtzTerms.Detail;

/**
 * A liquid mixture, defined by its reduced excess Gibbs energy g(T, x) = GE / (n R T). Activity
 * coefficients and the excess enthalpy are its derivatives. Implementations are immutable.
 */
public interface ExcessGibbsModel {
  /** The number of components. */
  int size();

  /** The model of the given components alone, in that order. */
  ExcessGibbsModel subset(int[] components);

  /** A new evaluator for use by one thread. */
  Evaluator evaluator();

  /** Evaluates g. It may keep whatever depends only on the last temperature. */
  interface Evaluator {
    /**
     * Fills {@code terms} at T in K and mole fractions that sum to one, some of which may be zero.
     */
    void evaluate(double temperature, double[] fractions, Detail detail, ExcessTerms terms);
  }
}
