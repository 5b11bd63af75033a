package org.downcomer.study;

import java.util.List;
import java.util.Locale;
import org.downcomer.column.Column;
import org.downcomer.column.Spec;
import org.downcomer.column.rules.PerMole;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;

/**
 * The products at total reflux, where each component's ln(d / b) is linear in the logarithm of its
 * volatility (Fenske). The keys' two values fix the line.
 *
 * @param light ln(d / b) of the light key
 * @param heavy that of the heavy key
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record KeySplit(Separation task, double[] volatilities, double light, double heavy) {
  private static final int MAX_STEPS = 100;
  private static final double TOLERANCE = 1e-10;
  private static final double DIFFERENCE = 1e-6;
  private static final double LONGEST_STEP = 2;

  /** No component is split more sharply than exp of this, so no flow underflows. */
  private static final double SHARPEST = 200;

  /** Where the search starts: a fair split of the keys first, then lopsided and sharp ones. */
  private static final double[][] STARTS = {{3, -3}, {1, -1}, {0, -6}, {6, 0}, {8, -8}};

  /**
   * The split that meets the task's specs with the light key enriched at the top.
   *
   * @param volatilities relative to the heavy key
   * @throws CalculationException if there is none
   */
  static KeySplit meetingSpecs(Separation task, double[] volatilities) {
    boolean reversed = false;
    for (double[] start : STARTS) {
      KeySplit split = new KeySplit(task, volatilities, start[0], start[1]);
      for (int step = 0; step < MAX_STEPS && split.miss() > TOLERANCE; step++) {
        split = split.newtonStep();
      }
      if (split.miss() <= TOLERANCE && split.light > split.heavy + DIFFERENCE) {
        return split;
      }
      reversed |= split.miss() <= TOLERANCE;
    }
    requireRoomForPurities(task, volatilities);
    String light = task.name(task.lightKey);
    throw new CalculationException(
        reversed
            ? "these specs send no more of the "
                + light
                + " to the top than of the "
                + task.name(task.heavyKey)
                + "; check their products and values"
            : "no split of the feed between "
                + light
                + " and "
                + task.name(task.heavyKey)
                + " meets both specs; check that they are independent, that they concern the keys,"
                + " and that the other components leave room for each purity");
  }

  /** A product cannot be poorer than the feed in what goes to it, nor richer in what leaves it. */
  private static void requireRoomForPurities(Separation task, double[] volatilities) {
    KeySplit any = new KeySplit(task, volatilities, 1, -1);
    double[] feed = task.feed().flows();
    for (Spec spec : task.smallest.specs()) {
      if (spec.kind() == Spec.Kind.FRACTION) {
        double fed = any.share(feed, spec);
        double enrichment =
            any.share(any.flows(spec.product().equals(Column.DISTILLATE)), spec) - fed;
        if (enrichment * (spec.value() - fed) <= 0) {
          throw new CalculationException(
              String.format(
                  Locale.ROOT,
                  "the feed already does better than the %s of %.6g, with %.6g; ask for a value beyond the feed's, or give a recovery",
                  spec,
                  spec.value(),
                  fed));
        }
      }
    }
  }

  private double share(double[] flows, Spec spec) {
    double named = sum(flows, spec, spec.components(), true);
    return named / (named + sum(flows, spec, spec.components(), false));
  }

  private KeySplit newtonStep() {
    KeySplit lighter = moved(DIFFERENCE, 0);
    KeySplit heavier = moved(0, DIFFERENCE);
    double first = residual(0);
    double second = residual(1);
    double a = lighter.residual(0) - first;
    double b = heavier.residual(0) - first;
    double c = lighter.residual(1) - second;
    double d = heavier.residual(1) - second;
    double scale = DIFFERENCE / (a * d - b * c);
    double byLight = scale * (b * second - d * first);
    double byHeavy = scale * (c * first - a * second);
    double share = Math.min(1, LONGEST_STEP / Math.hypot(byLight, byHeavy));
    return moved(share * byLight, share * byHeavy);
  }

  private KeySplit moved(double byLight, double byHeavy) {
    return new KeySplit(task, volatilities, light + byLight, heavy + byHeavy);
  }

  /** NaN after a singular step, which ends the search from that start. */
  private double miss() {
    return Math.hypot(residual(0), residual(1));
  }

  /** In the logarithm of the odds of a share, which keeps high purities well scaled. */
  private double residual(int which) {
    Spec spec = task.smallest.specs().get(which);
    boolean top = spec.product().equals(Column.DISTILLATE);
    double[] product = flows(top);
    double rest =
        switch (spec.kind()) {
          case RECOVERY -> sum(flows(!top), spec, spec.components(), true);
          case FRACTION -> sum(product, spec, spec.components(), false);
          default -> sum(product, spec, spec.over(), true);
        };
    double odds = spec.isShare() ? spec.value() / (1 - spec.value()) : spec.value();
    return Math.log(sum(product, spec, spec.components(), true) / rest / odds);
  }

  /** The sum on the spec's basis over the named components, or over all the others. */
  private double sum(double[] flows, Spec spec, List<String> names, boolean named) {
    Fluid fluid = task.smallest.fluid();
    boolean[] listed = new boolean[flows.length];
    names.forEach(name -> listed[fluid.indexOf(name)] = true);
    double sum = 0;
    for (int i = 0; i < flows.length; i++) {
      if (listed[i] == named && flows[i] > 0) {
        sum += flows[i] * PerMole.of(fluid.components().get(i), spec.basis());
      }
    }
    return sum;
  }

  /** Fenske's number of equilibrium stages. */
  double stages() {
    return (light - heavy) / Math.log(volatilities[task.lightKey]);
  }

  /** The component flows in mol/s of the distillate, or else of the bottoms. */
  double[] flows(boolean top) {
    double[] flows = task.feed().flows();
    double stages = stages();
    for (int i = 0; i < flows.length; i++) {
      double lnRatio = heavy + stages * Math.log(volatilities[i]);
      lnRatio = Math.max(-SHARPEST, Math.min(SHARPEST, lnRatio));
      flows[i] /= 1 + Math.exp(top ? -lnRatio : lnRatio);
    }
    return flows;
  }
}
