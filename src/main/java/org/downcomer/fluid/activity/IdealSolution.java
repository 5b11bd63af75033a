package org.downcomer.fluid.activity;

import org.downcomer.fluid.HelmholtzTerms.Detail;

/** g = 0. */
record IdealSolution(int size) implements ExcessGibbsModel, ExcessGibbsModel.Evaluator {
  @Override
  public IdealSolution subset(int[] components) {
    return new IdealSolution(components.length);
  }

  @Override
  public Evaluator evaluator() {
    return this;
  }

  @Override
  public void evaluate(double temperature, double[] fractions, Detail detail, ExcessTerms terms) {
    terms.clear(detail);
  }
}
