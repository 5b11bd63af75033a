package org.downcomer.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.LeastSquares;

/** The parameters of two components that best meet some measurements. */
public final class PairFit {
  /**
   * What is fitted.
   *
   * @param terms of a + b/T + d T, from 1 to 3; empty to let the range of temperature decide
   * @param asymmetric whether a kij has a second value, in the second component
   * @param alpha NRTL's, if it is to be held
   * @param miscibleAt temperatures in K at which the liquids must mix in all proportions
   */
  public record Settings(
      OptionalInt terms, boolean asymmetric, OptionalDouble alpha, List<Double> miscibleAt) {}

  /**
   * A fitted figure, in K where it has a unit.
   *
   * @param margin half its 95% confidence interval; empty if the data do not fix it
   */
  public record Coefficient(String name, double value, OptionalDouble margin) {}

  /** The ranges of temperature in K from which a second term is fitted, and a third. */
  private static final double TWO_TERMS = 15;

  private static final double THREE_TERMS = 100;
  private static final int ROUGH_STEPS = 8;
  private static final int MAX_STEPS = 60;
  private static final double TOLERANCE = 1e-5;

  private final PairForm form;
  private final Misfit misfit;
  private final LeastSquares problem;
  private double[] best;

  private PairFit(PairForm form, Misfit misfit) {
    this.form = form;
    this.misfit = misfit;
    problem = new LeastSquares(this::residuals);
    best = form.starts().get(0);
  }

  /**
   * Fits a fluid of two components on SRK, Peng-Robinson, NRTL, UNIQUAC or Wilson.
   *
   * @throws IllegalArgumentException if there are too few measurements
   */
  public static PairFit of(Fluid start, List<Measurement> data, Settings settings) {
    DoubleSummaryStatistics range =
        data.stream().mapToDouble(Measurement::temperature).summaryStatistics();
    Misfit misfit = new Misfit(data, settings.miscibleAt());
    double span = range.getMax() - range.getMin();
    boolean twoSeries = settings.asymmetric() || start.activityModel().isPresent();
    int usual = span < TWO_TERMS ? 1 : span < THREE_TERMS || !twoSeries ? 2 : 3;
    PairForm form =
        new PairForm(
            start,
            settings,
            settings.terms().orElse(Math.max(1, Math.min(usual, data.size() / 3))),
            range.getAverage(),
            data.stream().anyMatch(row -> row.kind() == Measurement.Kind.TWO_LIQUIDS));
    if (misfit.figures() <= form.size()) {
      throw new IllegalArgumentException(
          form.size()
              + " parameters need more than "
              + misfit.figures()
              + " measured figures; add rows, or fit fewer terms");
    }
    PairFit fit = new PairFit(form, misfit);
    for (double[] guess : form.starts()) {
      fit.descend(guess, ROUGH_STEPS);
    }
    fit.descend(fit.best, MAX_STEPS);
    return fit;
  }

  private void descend(double[] from, int steps) {
    double[] found = problem.minimize(from, TOLERANCE, steps);
    best = problem.squares(found) < problem.squares(best) ? found : best;
  }

  private double[] residuals(double[] unknowns) {

    return MathArrays.concatenate(misfit.of(form.fluid(unknowns)), form.pulls(unknowns));
  }

  /** The fluid with the fitted parameters. */
  public Fluid fluid() {
    return form.fluid(best);
  }

  /** With margins from the linearized problem and Student's t. */
  public List<Coefficient> coefficients() {
    int freedom = misfit.figures() - form.size();
    RealMatrix jacobian = problem.jacobian(best);
    DecompositionSolver normal =
        new QRDecomposition(jacobian.transpose().multiply(jacobian), 1e-12).getSolver();
    double scale =
        new TDistribution(null, freedom).inverseCumulativeProbability(0.975)
            * Math.sqrt(problem.squares(best) / freedom);
    List<Coefficient> all = new ArrayList<>();
    form.coefficients(best)
        .forEach(
            (name, value) -> {
              RealVector slopes = new ArrayRealVector(best.length);
              for (int k = 0; k < best.length; k++) {
                double[] moved = best.clone();
                moved[k] += 1e-3;
                slopes.setEntry(
                    k, 1e3 * (form.coefficients(moved).getOrDefault(name, value) - value));
              }
              all.add(
                  new Coefficient(
                      name,
                      value,
                      normal.isNonSingular()
                          ? OptionalDouble.of(
                              scale * Math.sqrt(Math.abs(slopes.dotProduct(normal.solve(slopes)))))
                          : OptionalDouble.empty()));
            });
    return all;
  }
}
