package org.downcomer.remedy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Failure;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.column.check.Plausibility;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;

/**
 * Finds the ways out of a column that cannot work: more energy or stages for the same products, or
 * the same column with a spec relaxed.
 */
public final class Remedies {
  /** Makes figures short in the units that they will be written in. */
  @FunctionalInterface
  public interface Rounding {
    /** A value near the given one, both in the SI unit of the measure. */
    double round(Measure measure, double value);
  }

  static final int MOST_REMEDIES = 4;

  /** A remedy that needs more Newton steps from cold is too delicate to advise. */
  static final int MOST_STEPS = 700;

  static final int STEPS_TO_TRY = 70;
  private static final int STEPS_TO_LOOSEN = 40;
  private static final double ENERGY_STEP = 1.3;
  private static final double MOST_ENERGY = 100;

  /** Over the feed. */
  private static final double ORDINARY_VAPOR = 8;

  /** Below the bubble point, in K. */
  private static final double SUBCOOLING = 2;

  /** One coolant serves over so many K. */
  private static final double SAME_COOLANT = 15;

  private static final int SEARCH_STEPS = 100_000;
  private static final double[] STAGE_FACTORS = {1.5, 2.2, 3.3, 5, 7.5, 11, 17, 25};
  private static final int MOST_STAGES = 300;

  /** More stages are worth having while a step saves more than this share of the duty. */
  private static final double WORTHWHILE = 0.25;

  private final Proposal unchanged;
  private final Column column;
  private final SolverOptions options;
  private final Rounding rounding;
  final List<Remedy> found = new ArrayList<>();

  /**
   * Those that give up the separation that was asked for, which are offered only for want of
   * others.
   */
  final List<Remedy> drastic = new ArrayList<>();

  private Remedies(Column column, SolverOptions options, Rounding rounding) {
    this.column = column;
    this.options = options;
    this.rounding = rounding;
    unchanged = Proposal.of(column);
  }

  /**
   * As {@link #of(ColumnResult, SolverOptions, Rounding)}, with the default options and figures
   * rounded in SI.
   */
  public static List<Remedy> of(ColumnResult failed) {
    return of(failed, SolverOptions.defaults(), Remedies::roundInSi);
  }

  static double roundInSi(Measure measure, double value) {
    return new BigDecimal(value, new MathContext(measure == Measure.TEMPERATURE ? 4 : 3))
        .doubleValue();
  }

  /**
   * Those that keep the products come first. There are none for a converged column, and may be none
   * for a failed one.
   *
   * @param options with which each is solved; they hold no start
   */
  public static List<Remedy> of(ColumnResult failed, SolverOptions options, Rounding rounding) {
    requireCold(options);
    Remedies search = new Remedies(failed.column(), options, rounding);
    failed.failure().ifPresent(search::run);
    return List.copyOf(search.found.subList(0, Math.min(MOST_REMEDIES, search.found.size())));
  }

  static void requireCold(SolverOptions options) {
    if (options.start().isPresent()) {
      throw new IllegalArgumentException(
          "a remedy is solved from cold, so its options take no start");
    }
  }

  private void run(Failure failure) {
    switch (failure.cause()) {
      case ABOVE_CRITICAL -> lowerPressure(failure.figure().orElse(column.pressure(1)));
      case CANNOT_CONDENSE -> offer(unchanged.withPartialCondenser());
      case CONDENSER_TOO_WARM -> coolOrVent(failure.figure().orElseThrow());
      case FLASH_ZONE_EFFICIENCY -> offer(unchanged.withIdealStage(failure.stage().orElseThrow()));
      case FEED_STATE -> lowerFeedPressure();
      case CHECK_FAILED -> circulateMore();
      default -> {
        /* The specs are at fault. */
      }
    }
    if (found.isEmpty()) {
      turnDownHeater();
      changeSpecs(failure.cause());
    }
    if (found.isEmpty()) {
      found.addAll(drastic);
    }
    if (found.isEmpty()) {
      lowerPressure(column.pressure(1));
    }
  }

  Optional<Remedy> solved(Proposal proposal, int steps) {
    ColumnResult result =
        ColumnSolver.solve(
            proposal.column, options.withMaxIterations(Math.min(steps, options.maxIterations())));
    return result.converged() && Plausibility.ofFlows(result).isEmpty()
        ? Optional.of(new Remedy(proposal, result))
        : Optional.empty();
  }

  boolean offer(Proposal proposal) {
    return solved(proposal, MOST_STEPS).map(found::add).isPresent();
  }

  /** Venting comes first where the condenser would need another coolant. */
  private void coolOrVent(double bubblePoint) {
    offer(unchanged.withSubcooledTo(rounding.round(Measure.TEMPERATURE, bubblePoint - SUBCOOLING)));
    boolean far = column.subcooledTo().orElseThrow() - bubblePoint > SAME_COOLANT;
    solved(unchanged.withPartialCondenser(), MOST_STEPS)
        .ifPresent(venting -> found.add(far ? 0 : found.size(), venting));
  }

  private void lowerPressure(double limit) {
    for (double share : new double[] {0.85, 0.65, 0.4}) {
      if (offer(unchanged.withPressure(rounding.round(Measure.PRESSURE, share * limit)))) {
        return;
      }
    }
  }

  private void lowerFeedPressure() {
    for (int k = 0; k < column.feeds().size() && found.isEmpty(); k++) {
      Feed feed = column.feeds().get(k);
      double stage = column.pressure(feed.stage());
      if (feed.pressure().orElse(0) > stage && feed.enthalpy().isEmpty()) {
        offer(unchanged.withFeedPressure(k, stage));
      }
    }
  }

  private void circulateMore() {
    List<Spec> specs = new ColumnLayout(column).specs;
    for (int k = specs.size() - column.pumparounds().size(); k < specs.size(); k++) {
      for (double factor = 3; factor < 1000 && found.isEmpty(); factor *= 3) {
        offer(unchanged.withSpec(k, rounded(specs.get(k), factor * specs.get(k).value())));
      }
    }
  }

  private void turnDownHeater() {
    int stage =
        IntStream.rangeClosed(1, column.stages())
            .boxed()
            .max(Comparator.comparingDouble(each -> Math.abs(column.heaterDuty(each))))
            .orElseThrow();
    for (double share = 0.6;
        column.heaterDuty(stage) != 0 && share > 0.01 && found.isEmpty();
        share *= 0.6) {
      // The first share that solves may lie at the limit, and the next is clear of it.
      if (solved(unchanged.withHeater(stage, share * column.heaterDuty(stage)), STEPS_TO_TRY)
          .isPresent()) {
        offer(
            unchanged.withHeater(
                stage, rounding.round(Measure.DUTY, 0.8 * share * column.heaterDuty(stage))));
      }
    }
  }

  private void changeSpecs(Failure.Cause cause) {
    Optional<SpecExplorer> explorer = explore(unchanged);
    if (explorer.isEmpty()) {
      return;
    }
    List<Spec> specs = explorer.get().problem.layout.specs;
    boolean repeated = cause == Failure.Cause.REPEATED_SPECS;
    for (int k = 0; k < specs.size() && !repeated && found.size() < MOST_REMEDIES; k++) {
      if (!SpecValues.isOnSeparation(specs.get(k))
          && !explorer.get().move(k)
          && cause == Failure.Cause.REFLUX_TOO_LOW
          && SpecValues.isOnFlows(specs.get(k))) {
        spendMore(k);
      }
    }
    if (specs.stream().anyMatch(spec -> !spec.components().isEmpty())
        && List.of(
                Failure.Cause.TOO_FEW_STAGES,
                Failure.Cause.REFLUX_TOO_LOW,
                Failure.Cause.SPEC_OUT_OF_REACH,
                Failure.Cause.NOT_CONVERGED)
            .contains(cause)) {
      addStages(cause);
    }
    int keeping = found.size();
    // A gap gives way before a cut point, which sets the yields.
    for (int k :
        IntStream.range(0, specs.size())
            .boxed()
            .sorted(Comparator.comparing(each -> specs.get(each).kind() != Spec.Kind.GAP))
            .toList()) {
      if (!repeated && found.size() < MOST_REMEDIES && SpecValues.isOnSeparation(specs.get(k))) {
        explorer.get().move(k);
      }
    }
    if (!repeated
        && found.size() == keeping
        && specs.stream().filter(Spec::isShare).filter(SpecValues::isOnSeparation).count() > 1) {
      loosenPurities();
    }
    if (found.isEmpty() && drastic.isEmpty()) {
      explorer.get().replace();
    }
  }

  /**
   * Raises a spec on energy in steps. The first that solves may lie at the limit, and the next is
   * clear of it.
   */
  private void spendMore(int k) {
    Spec spec = column.specs().get(k);
    for (double factor = ENERGY_STEP; factor < MOST_ENERGY; factor *= ENERGY_STEP) {
      if (solved(unchanged.withSpec(k, spec.withValue(factor * spec.value())), STEPS_TO_TRY)
              .isPresent()
          && offer(unchanged.withSpec(k, rounded(spec, ENERGY_STEP * factor * spec.value())))) {
        return;
      }
    }
  }

  /** Shortens the logarithm of every purity's odds alike, until the vapor flow is ordinary. */
  private void loosenPurities() {
    double feed = Vectors.sum(new ColumnLayout(column).feed);
    for (double share = 0.85; share > 0.05; share *= 0.85) {
      Proposal looser = unchanged;
      for (int k = 0; k < column.specs().size(); k++) {
        Spec spec = column.specs().get(k);
        double odds = Math.pow(spec.value() / (1 - spec.value()), share);
        looser =
            spec.isShare() && SpecValues.isOnSeparation(spec)
                ? looser.withSpec(k, rounded(spec, odds / (1 + odds)))
                : looser;
      }
      if (solved(looser, STEPS_TO_LOOSEN)
          .filter(remedy -> mostVapor(remedy) < ORDINARY_VAPOR * feed)
          .map(found::add)
          .isPresent()) {
        return;
      }
    }
  }

  /** Stages alone; or, where nothing else keeps the purity, stages and energy. */
  private void addStages(Failure.Cause cause) {
    Remedy best = null;
    int limit =
        cause == Failure.Cause.REFLUX_TOO_LOW && !found.isEmpty() ? 2 : STAGE_FACTORS.length;
    for (int k = 0; k < limit && STAGE_FACTORS[k] * column.stages() <= MOST_STAGES; k++) {
      Proposal longer = unchanged.withStages((int) Math.ceil(STAGE_FACTORS[k] * column.stages()));
      Optional<Remedy> next = solved(longer, STEPS_TO_TRY);
      if (best != null
          && (next.isEmpty() || mostVapor(next.get()) > (1 - WORTHWHILE) * mostVapor(best))) {
        break;
      }
      best = next.orElse(null);
      if (best == null
          && found.isEmpty()
          && column.specs().stream().anyMatch(SpecValues::isOnFlows)
          && explore(longer)
              .filter(explorer -> explorer.move(explorer.branches.energySpec()))
              .isPresent()) {
        return;
      }
    }
    if (best != null) {
      found.add(best);
    }
  }

  private static double mostVapor(Remedy remedy) {
    return remedy.result().stages().stream()
        .mapToDouble(ColumnResult.Stage::vaporFlow)
        .max()
        .orElseThrow();
  }

  static boolean isUsable(Spec spec, double value) {
    return value * spec.value() > 0 && !(spec.isShare() && value > 1 - 1e-12);
  }

  /** Of a share near one, what is rounded is the rest. */
  Spec rounded(Spec spec, double value) {
    return rounded(spec, value, rounding);
  }

  static Spec rounded(Spec spec, double value, Rounding rounding) {
    return spec.withValue(
        spec.isShare() && value > 0.5
            ? 1 - rounding.round(spec.measure(), 1 - value)
            : rounding.round(spec.measure(), value));
  }

  /** Empty if a feed has no state. */
  private Optional<SpecExplorer> explore(Proposal base) {
    SearchContext context =
        SearchContext.of(
            new ColumnLayout(base.column).network,
            SolverOptions.defaults().withMaxIterations(SEARCH_STEPS),
            List.of());
    try {
      return Optional.of(
          new SpecExplorer(
              this,
              base,
              ColumnProblem.of(base.column, context.options(), context.log()),
              context));
    } catch (CalculationException noSuchFeed) {
      return Optional.empty();
    }
  }
}
