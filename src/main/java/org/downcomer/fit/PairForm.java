package org.downcomer.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.jspecify.annotations.Nullable;

/**
 * The unknowns of a fit, and the fluid that they make. There are one or two series a + b/T + d T,
 * and perhaps NRTL's alpha. A series' unknowns are its value in the middle of the data, its change
 * there and its bend, which unlike a, b and d hardly depend on each other.
 */
final class PairForm {
  /** How hard a series' value, change and bend, and alpha, are drawn to their usual sizes. */
  private static final double[] KIJ_PULL = {0, 0.5, 0.1};

  private static final double[] ASYMMETRIC_PULL = {0, 0.2, 0.6};
  private static final double[] ENERGY_PULL = {0.003, 0.006, 0.02};
  private static final double ALPHA_PULL = 0.25;

  /** Two liquids take a smaller alpha, and keep to it: with a large one NRTL opens a second gap. */
  private static final double SPLIT_ALPHA = 0.2;

  private static final double SPLIT_ALPHA_PULL = 0.8;

  /**
   * Bubble pressures say little of a solvent's trace, so there a kij that the case gives is kept
   * near.
   */
  private static final double[] GIVEN_PULL = {2, 1, 2};

  private static final List<String> TERM_NAMES = List.of("a", "b", "d");

  private final Fluid start;
  private final @Nullable ActivityModel activity;
  private final int series;
  private final int terms;
  private final OptionalDouble alpha;
  private final boolean freeAlpha;
  private final double middle;
  private final boolean splits;

  PairForm(Fluid start, PairFit.Settings settings, int terms, double middle, boolean splits) {
    this.splits = splits;
    this.start = start;
    this.terms = terms;
    this.middle = middle;
    activity = start.activityModel().orElse(null);
    series = activity != null || settings.asymmetric() ? 2 : 1;
    alpha = settings.alpha();
    freeAlpha =
        activity != null
            && alpha.isEmpty()
            && activity.liquidModel().orElseThrow() == LiquidModel.NRTL;
  }

  int size() {
    return series * terms + (freeAlpha ? 1 : 0);
  }

  /** These models have several minima, so a fit tries each. */
  List<double[]> starts() {
    double[][] values =
        activity != null
            ? new double[][] {{0.3, -0.3}, {-0.3, 0.3}, {1, 1}, {4, 1}, {1, 4}, {-1, -1}}
            : series == 2
                ? new double[][] {{0, 0}, {0.4, -0.1}, {0.2, 0.1}, {-0.2, -0.2}}
                : new double[][] {{start.kij(0, 1)}, {0}};
    double sign =
        activity == null || activity.liquidModel().orElseThrow() == LiquidModel.NRTL ? 1 : -1;
    List<double[]> starts = new ArrayList<>();
    for (double[] value : values) {
      double[] unknowns = new double[size()];
      for (int s = 0; s < series; s++) {
        unknowns[s * terms] = sign * value[s];
      }
      starts.add(unknowns);
    }
    return starts;
  }

  /** One residual for each unknown, which holds still what the data leave open. */
  double[] pulls(double[] unknowns) {
    double[] strengths = activity != null ? ENERGY_PULL : series == 2 ? ASYMMETRIC_PULL : KIJ_PULL;
    double[] pulls = new double[size()];
    for (int k = 0; k < pulls.length; k++) {
      pulls[k] =
          unknowns[k]
              * (k < series * terms
                  ? strengths[k % terms]
                  : splits ? SPLIT_ALPHA_PULL : ALPHA_PULL);
    }
    for (int k = 0;
        activity == null && series == 2 && start.origin(0, 1) == Origin.GIVEN && k < terms;
        k++) {
      pulls[k] =
          GIVEN_PULL[k]
              * (unknowns[k] - (k == 0 ? start.kijOf(0, 1).orElseThrow().value().at(middle) : 0));
    }
    return pulls;
  }

  /** With one term a kij is a constant, and an activity model's series is b/T. */
  private TemperatureSeries series(double[] unknowns, int index) {
    double value =
        activity == null
            ? Math.max(-1, Math.min(1, unknowns[index * terms]))
            : unknowns[index * terms];
    double change = terms > 1 ? unknowns[index * terms + 1] : 0;
    double bend = terms > 2 ? unknowns[index * terms + 2] : 0;
    double inverse = activity == null ? change : value + change;
    return new TemperatureSeries(
        value - inverse - 2 * bend, (inverse + bend) * middle, 0, bend / middle, 0);
  }

  /** The coefficients as a case file has them, by name. Each is linear in the unknowns. */
  Map<String, Double> coefficients(double[] unknowns) {
    Map<String, Double> all = new LinkedHashMap<>();
    for (int s = 0; s < series; s++) {
      TemperatureSeries found = series(unknowns, s);
      double[] values = {found.a(), found.b(), found.d()};
      String whose =
          activity != null
              ? (s == 0 ? "ij" : "ji")
              : s == 0 ? "kij" : "kij in " + start.components().get(1);
      for (int k = 0; k < terms; k++) {
        int term = terms == 1 && activity != null ? 1 : k;
        all.put(
            terms == 1 && activity == null ? whose : TERM_NAMES.get(term) + " of " + whose,
            values[term]);
      }
    }
    if (freeAlpha) {
      all.put("alpha", alpha(unknowns));
    }
    return all;
  }

  private double alpha(double[] unknowns) {
    return alpha.orElse(splits ? SPLIT_ALPHA : PairParameters.DEFAULT_ALPHA)
        + (freeAlpha ? unknowns[size() - 1] : 0);
  }

  Fluid fluid(double[] unknowns) {
    String first = start.components().get(0).name();
    String second = start.components().get(1).name();
    if (activity == null) {
      return start.withKij(
          first, second, new Kij(series(unknowns, 0), series(unknowns, series - 1)));
    }
    ActivityModel.Builder builder = ActivityModel.builder(activity.liquidModel().orElseThrow());
    activity.liquids().forEach(builder::add);
    activity.vapor().ifPresent(builder::vapor);
    builder.dimerization(activity.dimerizes()).excessEnthalpy(activity.hasExcessEnthalpy());
    builder.pair(
        first,
        second,
        new PairParameters(series(unknowns, 0), series(unknowns, 1), alpha(unknowns), 0));
    return start.holdsOneLiquid()
        ? Fluid.of(builder.build()).withOneLiquid()
        : Fluid.of(builder.build());
  }
}
