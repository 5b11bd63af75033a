package org.downcomer.fluid.activity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.LeastSquares;
import org.downcomer.numerics.Vectors;

/**
 * Fits a pair's a and b to the activity coefficients of modified UNIFAC, over all compositions and
 * the temperatures at which the two boil.
 */
final class PairEstimate {
  private static final double[] FRACTIONS = {0, 0.03, 0.1, 0.25, 0.5, 0.75, 0.9, 0.97, 1};

  /** The fit stays within the temperatures in K for which the group tables were made. */
  private static final double COLDEST = 290;

  private static final double HOTTEST = 420;
  private static final double LEAST_SPAN = 30;

  /**
   * A pair with a greater ln(gamma) at infinite dilution mostly splits, and takes NRTL's alpha for
   * that.
   */
  private static final double IMMISCIBLE = 3;

  private static final double IMMISCIBLE_ALPHA = 0.2;

  /** Weak pulls on the size of s and on its change with temperature, which the data barely fix. */
  private static final double SIZE_PENALTY = 0.005;

  private static final double CHANGE_PENALTY = 0.03;

  private static final int MAX_STEPS = 200;

  private final Function<PairParameters, ExcessGibbsModel> binary;
  private final double[] temperatures;
  private final double[] wanted;
  private final double alpha;

  private PairEstimate(
      LiquidData first, LiquidData second, Function<PairParameters, ExcessGibbsModel> binary) {
    this.binary = binary;
    double low =
        Math.max(
            COLDEST, Math.min(HOTTEST - LEAST_SPAN, Math.min(boiling(first), boiling(second))));
    double high =
        Math.max(low + LEAST_SPAN, Math.min(HOTTEST, Math.max(boiling(first), boiling(second))));
    temperatures = new double[] {low, high};
    LiquidModel groups = LiquidModel.DORTMUND;
    wanted = sample(Unifac.of(groups, List.of(first.groups(groups), second.groups(groups))));
    alpha = Vectors.maxAbs(wanted) > IMMISCIBLE ? IMMISCIBLE_ALPHA : PairParameters.DEFAULT_ALPHA;
  }

  /** Takes the maker of the binary model that is to be fitted. */
  static PairParameters of(
      LiquidData first, LiquidData second, Function<PairParameters, ExcessGibbsModel> binary) {
    PairEstimate fit = new PairEstimate(first, second, binary);
    LeastSquares problem = new LeastSquares(fit::misses);
    double[] best = new double[4];
    // These models have several minima, and a symmetric start can lie on the ridge between them.
    for (double lean : new double[] {0.3, -0.3}) {
      double[] found = problem.minimize(new double[] {lean, -lean, lean, -lean}, 1e-8, MAX_STEPS);
      best = problem.squares(found) < problem.squares(best) ? found : best;
    }
    return fit.parameters(best);
  }

  private static double boiling(LiquidData data) {
    return data.boilingPoint() > 0
        ? data.boilingPoint()
        : 0.65 * data.component().criticalTemperature();
  }

  /** The unknowns are s_ij and s_ji at the lower temperature, then at the higher. */
  private PairParameters parameters(double[] s) {
    return new PairParameters(through(s[0], s[2]), through(s[1], s[3]), alpha, 0);
  }

  private TemperatureSeries through(double atLow, double atHigh) {
    double b = (atLow - atHigh) / (1 / temperatures[0] - 1 / temperatures[1]);
    return TemperatureSeries.of(atLow - b / temperatures[0], b);
  }

  /** Both ln(gamma) at every temperature and composition. */
  private double[] sample(ExcessGibbsModel model) {
    ExcessGibbsModel.Evaluator evaluator = model.evaluator();
    ExcessTerms terms = new ExcessTerms(2);
    double[] values = new double[2 * temperatures.length * FRACTIONS.length];
    int count = 0;
    for (double t : temperatures) {
      for (double x : FRACTIONS) {
        evaluator.evaluate(t, new double[] {x, 1 - x}, Detail.FUGACITY, terms);
        values[count++] = terms.lnGamma[0];
        values[count++] = terms.lnGamma[1];
      }
    }
    return values;
  }

  private double[] misses(double[] s) {
    double[] misses = Arrays.copyOf(sample(binary.apply(parameters(s))), wanted.length + 4);
    Vectors.addScaled(misses, -1, wanted);
    for (int k = 0; k < 2; k++) {
      misses[wanted.length + k] = SIZE_PENALTY * (s[k] + s[k + 2]);
      misses[wanted.length + 2 + k] = CHANGE_PENALTY * (s[k] - s[k + 2]);
    }
    return misses;
  }
}
