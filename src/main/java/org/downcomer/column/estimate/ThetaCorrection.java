package org.downcomer.column.estimate;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.downcomer.column.Column;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.EnergyBalances;
import org.downcomer.column.equations.SpecEquation;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.SpecEquations;
import org.downcomer.numerics.Vectors;

/**
 * Holland's theta correction: multiplies every component's ratio of bottom to top flow by one
 * factor, so that the products of an estimate meet a spec. For two specs it also raises the ratios
 * to a power, which tells how much sharper the split has to be.
 */
final class ThetaCorrection {
  /** ln theta is sought this far beyond the values at which the outer components divide evenly. */
  private static final double REACH = 6;

  /** A component below this share of the feed does not widen that search. */
  private static final double MINOR = 1e-4;

  private static final int MAX_POINTS = 400;
  private static final double POWER_STEP = 0.35;
  private static final int POWER_STEPS = 4;

  private final ColumnLayout layout;
  private final Conditions conditions;
  private final EnergyBalances energy;
  private final SimpleModel model;
  private final State state;
  private final State corrected;
  private final BrentSolver solver = new BrentSolver(1e-3);

  /** The last stage whose products count as top products. */
  private final int divide;

  private final double[] tops;
  private final double[] bottoms;
  private final double[] odds;
  private final double[] topScales;
  private final double[] bottomScales;
  private double power = 1;
  private double top;

  ThetaCorrection(ColumnProblem problem, Conditions conditions, SimpleModel model, State state) {
    this.conditions = conditions;
    energy = problem.equations.energy;
    this.model = model;
    this.state = state;
    layout = problem.layout;
    corrected = new State(layout.network);
    divide = Math.max(0, layout.mainFeedStage() - 1);
    tops = new double[layout.components];
    bottoms = new double[layout.components];
    odds = new double[layout.components];
    topScales = new double[layout.components];
    bottomScales = new double[layout.components];
  }

  /** Reads the products of the state, whose component balances must hold. */
  void read() {
    Arrays.fill(tops, 0);
    Arrays.fill(bottoms, 0);
    for (Stream product : layout.products) {
      Vectors.addScaled(
          isTop(product) ? tops : bottoms, state.share(product), state.source(product));
    }
    for (int i = 0; i < odds.length; i++) {
      odds[i] = Math.log(bottoms[i] / tops[i]);
    }
    corrected.copyDraws(state);
  }

  /** The factors by which the last correction multiplies a stage's components. */
  double[] scalesOf(int stage) {
    return stage <= divide ? topScales : bottomScales;
  }

  /** The corrected top product, in mol/s. */
  double top() {
    return top;
  }

  private boolean isTop(Stream product) {
    return product.stage() <= divide && !product.name().equals(Column.BOTTOMS);
  }

  private void apply(double candidate) {
    for (int i = 0; i < odds.length; i++) {
      double ratio = Math.exp(Math.max(-300, Math.min(300, power * odds[i] + candidate)));
      double flow = (tops[i] + bottoms[i]) / (1 + ratio);
      topScales[i] = flow / tops[i];
      bottomScales[i] = flow * ratio / bottoms[i];
    }
    for (Stream product : layout.products) {
      double[] scales = isTop(product) ? topScales : bottomScales;
      double[] source = state.source(product);
      double[] target = corrected.source(product);
      for (int i = 0; i < scales.length; i++) {
        target[i] = scales[i] * source[i];
      }
    }
    top = 0;
    for (Stream distillate : layout.distillates) {
      top += corrected.flow(distillate);
    }
  }

  /** How far the products are from a condition once a value of ln theta is applied. */
  private abstract class Miss implements UnivariateFunction {
    abstract double current();

    @Override
    public double value(double candidate) {
      apply(candidate);
      return current();
    }
  }

  private Miss missOf(Spec spec) {
    if (spec.kind() == Spec.Kind.TEMPERATURE) {
      return missOfBubblePoint(spec);
    }
    SpecEquation equation = SpecEquations.of(spec, layout);
    double target = equation.measureOf(spec.value());
    return new Miss() {
      @Override
      double current() {
        return equation.measure(corrected, conditions, energy) - target;
      }
    };
  }

  private Miss missOfBubblePoint(Spec spec) {
    int j = spec.stage() - 1;
    model.setTemperature(j, spec.value() + (j == 0 ? layout.column.subcooling() : 0));
    double[] k = model.k[j].clone();
    model.setTemperature(j, state.temperature[j]);
    return new Miss() {
      @Override
      double current() {
        double liquid = 0;
        double vapor = 0;
        for (int i = 0; i < k.length; i++) {
          liquid += scalesOf(j)[i] * state.liquid[j][i];
          vapor += scalesOf(j)[i] * state.liquid[j][i] * k[i];
        }
        return Math.log(vapor / liquid);
      }
    };
  }

  /** Corrects to a top product in mol/s. */
  void meetTop(double wanted) {
    meetMonotonic(
        new Miss() {
          @Override
          double current() {
            return Math.log(top / wanted);
          }
        });
  }

  /** Corrects to one spec, or as near as it can. Returns the miss that is left. */
  double meet(Spec spec, boolean otherRoot) {
    Miss miss = missOf(spec);
    if (spec.kind() != Spec.Kind.FRACTION) {
      return meetMonotonic(miss);
    }
    // A fraction has two roots. A purity mostly means the larger product, an impurity the smaller.
    boolean larger = (spec.value() > 0.5) != otherRoot;
    return scan(miss, isTop(layout.stream(spec.product())) == larger);
  }

  private double meetMonotonic(Miss miss) {
    double low = edge(-1);
    double high = edge(1);
    double atLow = miss.value(low);
    double atHigh = miss.value(high);
    if (atLow * atHigh < 0) {
      apply(solver.solve(MAX_POINTS, miss, low, high, Math.max(low + 1, Math.min(high - 1, 0))));
      return 0;
    }
    return miss.value(Math.max(low, Math.min(high, Math.abs(atLow) < Math.abs(atHigh) ? -2 : 2)));
  }

  private double scan(Miss miss, boolean rising) {
    int direction = rising ? 1 : -1;
    double end = edge(direction);
    double at = edge(-direction);
    double here = miss.value(at);
    double best = 0;
    double leastScore = Double.POSITIVE_INFINITY;
    double total = Vectors.sum(tops) + Vectors.sum(bottoms);
    for (int point = 0; point < MAX_POINTS && direction * (end - at) > 0; point++) {
      double gap = Double.POSITIVE_INFINITY;
      for (double each : odds) {
        gap = Math.min(gap, Math.abs(at + power * each));
      }
      double next = at + direction * Math.max(1, 0.5 * gap);
      double there = miss.value(next);
      if (here * there < 0) {
        apply(solver.solve(MAX_POINTS, miss, Math.min(at, next), Math.max(at, next)));
        return 0;
      }
      // Among near misses, prefer the one that leaves both products a fair flow.
      double score = Math.abs(there) + 0.05 * Math.abs(Math.log(top / (total - top)));
      if (score < leastScore) {
        leastScore = score;
        best = next;
      }
      at = next;
      here = there;
    }
    return miss.value(best);
  }

  /** The end of the search for ln theta, in a direction of 1 or -1. */
  private double edge(int direction) {
    double total = Vectors.sum(tops) + Vectors.sum(bottoms);
    double furthest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < odds.length; i++) {
      if (tops[i] + bottoms[i] > MINOR * total) {
        furthest = Math.max(furthest, -direction * power * odds[i]);
      }
    }
    return direction * (furthest + REACH);
  }

  /** Finds the top product at which two specs hold, and returns the power that this takes. */
  double meet(Spec first, Spec second, boolean otherRoot) {
    Miss miss = missOf(second);
    double best = 0;
    double leastScore = Double.POSITIVE_INFINITY;
    double previous = 0;
    for (int point = -POWER_STEPS; point <= POWER_STEPS; point++) {
      double lnPower = POWER_STEP * point;
      power = Math.exp(lnPower);
      double left = meet(first, otherRoot);
      double error = miss.current();
      double score = 3 * Math.abs(left) + Math.abs(error);
      if (left == 0 && previous * error < 0) {
        lnPower -= POWER_STEP * error / (error - previous);
        score = -1;
      }
      score += 0.1 * Math.abs(lnPower);
      previous = left == 0 ? error : 0;
      if (score < leastScore) {
        leastScore = score;
        best = lnPower;
      }
    }
    power = Math.exp(best);
    meet(first, otherRoot);
    power = 1;
    meetTop(top);
    return Math.exp(best);
  }
}
