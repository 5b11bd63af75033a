package org.downcomer.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Failure;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Measure;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.column.check.FlowsheetWarnings;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.numerics.Vectors;

/**
 * Finds the ways out of a flowsheet that cannot work. A column that no recycle joins gets those of
 * a single column. A loop gets another makeup, a purge, a colder decanter, more energy or stages,
 * or relaxed specs.
 */
public final class FlowsheetRemedies {
  /** A remedy that needs more Newton steps from cold is too delicate to advise. */
  private static final int MOST_STEPS = 400;

  /** A feed is a makeup if it is this pure, and at most this share of all feeds. */
  private static final double PURE = 0.9;

  private static final double SMALL = 0.3;

  /** How far a relaxed spec stays from its limit, in ln of its odds. */
  private static final double[] MARGINS = {0.2, 0.6, 0.03, 1.5, 0};

  /**
   * The same for a tower on oil tests, whose limit is mostly where a product or a tray runs dry.
   */
  private static final double[] OIL_MARGINS = {1, 3, 0.3, 6};

  /** The same for a flow or duty in ln, and for a temperature in K, for each unit of that. */
  private static final double FLOW_MARGIN = 0.3;

  private static final double[] PURGES = {0.03, 0.1, 0.01, 0.003};
  private static final double TEMPERATURE_MARGIN = 5;
  private static final double MISSED = 5e-3;
  private static final double ROOM_TEMPERATURE = 298.15;

  private final FlowsheetResult failed;
  private final Flowsheet flowsheet;
  private final SolverOptions options;
  private final Remedies.Rounding rounding;
  private final FlowsheetProposal unchanged;

  /** The units that were being solved. */
  private final List<String> block;

  private final double freshFeed;
  private final List<FlowsheetRemedy> found = new ArrayList<>();

  private FlowsheetRemedies(
      FlowsheetResult failed, Failure failure, SolverOptions options, Remedies.Rounding rounding) {
    this.failed = failed;
    this.options = options;
    this.rounding = rounding;
    flowsheet = failed.flowsheet();
    unchanged = new FlowsheetProposal(flowsheet, List.of());
    block =
        flowsheet.blocks().stream()
            .filter(
                units ->
                    failure
                        .unit()
                        .map(units::contains)
                        .orElseGet(() -> !units.stream().allMatch(this::isSolved)))
            .findFirst()
            .orElse(flowsheet.units());
    freshFeed =
        flowsheet.units().stream()
            .flatMap(unit -> flowsheet.feeds(unit).stream())
            .filter(Feed::isFixed)
            .mapToDouble(feed -> Vectors.sum(feed.flows()))
            .sum();
  }

  private boolean isSolved(String unit) {
    return failed.decanters().containsKey(unit)
        || (failed.columns().containsKey(unit) && failed.column(unit).converged());
  }

  /**
   * As {@link #of(FlowsheetResult, SolverOptions, Remedies.Rounding)}, with the default options and
   * figures rounded in SI.
   */
  public static List<FlowsheetRemedy> of(FlowsheetResult failed) {
    return of(failed, SolverOptions.defaults(), Remedies::roundInSi);
  }

  /**
   * Those that keep the products come first. There are none for a converged flowsheet, and may be
   * none for a failed one.
   *
   * @param options with which each is solved; they hold no start
   */
  public static List<FlowsheetRemedy> of(
      FlowsheetResult failed, SolverOptions options, Remedies.Rounding rounding) {
    Remedies.requireCold(options);
    return failed
        .failure()
        .map(failure -> new FlowsheetRemedies(failed, failure, options, rounding).find(failure))
        .orElse(List.of());
  }

  private List<FlowsheetRemedy> find(Failure failure) {
    String unit = failure.unit().orElse(block.get(0));
    if (block.size() == 1
        && failed.columns().containsKey(unit)
        && flowsheet.feeds(unit).stream()
            .noneMatch(
                feed -> feed.hasFreeFlow() || feed.hasFreeTemperature() || isRecycle(feed))) {
      Remedies.of(failed.column(unit), options, rounding)
          .forEach(remedy -> offerFirst(Stream.of(() -> unchanged.withRemedy(unit, remedy))));
    } else {
      switch (failure.cause()) {
        case NO_WAY_IN -> addMakeup();
        case FLASH_ZONE_EFFICIENCY ->
            offerFirst(
                Stream.of(
                    () ->
                        unchanged.withColumn(
                            unit, own -> own.withIdealStage(failure.stage().orElseThrow()))));
        case NO_WAY_OUT -> {
          changeMakeups(0.1, 0.01, 0.001);
          purge();
        }
        case ONE_LIQUID -> {
          changeMakeups(3, 10, 30);
          coolDecanters();
        }
        case CHECK_FAILED -> {
          coolDecanters();
          swapLiquids();
        }
        default -> {
          swapLiquids();
          circulateMore();
          spendMore(failure.unit().map(List::of).orElse(block));
          block.stream().filter(flowsheet.columns()::containsKey).forEach(this::wetTrays);
        }
      }
      if (failure.cause() != Failure.Cause.NO_WAY_OUT
          || failure.figure().isPresent()
          || found.isEmpty()) {
        relax(unchanged, failed);
      }
    }
    return found.stream().limit(Remedies.MOST_REMEDIES).toList();
  }

  private boolean isRecycle(Feed feed) {
    return feed.source().filter(source -> block.contains(source.unit())).isPresent();
  }

  /** Keeps the first that solves, and returns whether one did. */
  private boolean offerFirst(Stream<Supplier<FlowsheetProposal>> proposals) {
    for (Supplier<FlowsheetProposal> maker : proposals.toList()) {
      FlowsheetProposal proposal;
      try {
        proposal = maker.get();
      } catch (IllegalArgumentException senseless) {
        continue;
      }
      FlowsheetResult result =
          proposal.changes().isEmpty()
              ? failed
              : ColumnSolver.solve(
                  proposal.flowsheet(),
                  options.withMaxIterations(Math.min(MOST_STEPS, options.maxIterations())));
      if (result.converged() && FlowsheetWarnings.ofFlows(result).isEmpty()) {
        found.add(new FlowsheetRemedy(flowsheet, result, proposal::words));
        return true;
      }
    }
    return false;
  }

  private void changeMakeups(double... factors) {
    for (String unit : block) {
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        int index = k;
        double[] flows = flowsheet.feeds(unit).get(k).flows();
        double flow = Vectors.sum(flows);
        if (flowsheet.feeds(unit).get(k).isFixed()
            && Vectors.maxAbs(flows) > PURE * flow
            && flow < SMALL * freshFeed) {
          offerFirst(
              DoubleStream.of(factors)
                  .mapToObj(
                      factor ->
                          () ->
                              unchanged.withFlow(
                                  unit, index, rounding.round(Measure.MOLAR_FLOW, factor * flow))));
        }
      }
    }
  }

  /** Of each component that no feed brings, beside the recycle that enters highest. */
  private void addMakeup() {
    String unit = block.get(0);
    int stage =
        flowsheet.feeds(unit).stream()
            .filter(this::isRecycle)
            .mapToInt(Feed::stage)
            .min()
            .orElse(1);
    for (int i = 0; i < flowsheet.fluid().size(); i++) {
      int component = i;
      if (flowsheet.units().stream()
          .flatMap(each -> flowsheet.feeds(each).stream())
          .noneMatch(feed -> feed.source().isEmpty() && feed.flows()[component] > 0)) {
        offerFirst(
            DoubleStream.of(1e-2, 1e-4, 1e-3, 1e-5, 0.05)
                .mapToObj(
                    share ->
                        () -> {
                          double[] flows = new double[flowsheet.fluid().size()];
                          flows[component] = rounding.round(Measure.MOLAR_FLOW, share * freshFeed);
                          return unchanged.withMakeup(
                              unit, Feed.atTemperature(stage, flows, ROOM_TEMPERATURE));
                        }));
      }
    }
  }

  /**
   * A purge takes a product that goes back to an earlier unit. If none keeps the specs, they are
   * relaxed after it.
   */
  private void purge() {
    for (String unit : block) {
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        int index = k;
        Feed feed = flowsheet.feeds(unit).get(k);
        if (feed.source()
            .filter(source -> block.indexOf(source.unit()) >= block.indexOf(unit))
            .isPresent()) {
          if (!offerFirst(
                  DoubleStream.of(PURGES)
                      .mapToObj(
                          purged ->
                              () -> unchanged.withShare(unit, index, (1 - purged) * feed.share())))
              && found.isEmpty()) {
            FlowsheetProposal purged =
                unchanged.withShare(unit, index, (1 - PURGES[0]) * feed.share());
            relax(purged, ColumnSolver.solve(purged.flowsheet(), options));
          }
        }
      }
    }
  }

  /** A model may order two liquids of like density otherwise than the user does. */
  private void swapLiquids() {
    block.stream()
        .filter(flowsheet.decanters()::containsKey)
        .forEach(name -> offerFirst(Stream.of(() -> unchanged.withLiquidsSwapped(name))));
  }

  private void coolDecanters() {
    flowsheet
        .decanters()
        .forEach(
            (name, drum) ->
                offerFirst(
                    DoubleStream.of(15, 35, 60)
                        .filter(
                            drop ->
                                block.contains(name)
                                    && drum.temperature() - drop > ROOM_TEMPERATURE - 20)
                        .mapToObj(
                            drop ->
                                () ->
                                    unchanged.withTemperature(
                                        name,
                                        rounding.round(
                                            Measure.TEMPERATURE, drum.temperature() - drop)))));
  }

  /** Raises the given rate of a product that goes back to an earlier unit, as a solvent does. */
  private void circulateMore() {
    for (String unit : block) {
      for (Feed feed : flowsheet.feeds(unit)) {
        feed.source()
            .filter(
                source ->
                    block.indexOf(source.unit()) > block.indexOf(unit)
                        && flowsheet.columns().containsKey(source.unit()))
            .ifPresent(
                source -> {
                  List<Spec> specs = flowsheet.column(source.unit()).specs();
                  IntStream.range(0, specs.size())
                      .filter(
                          k ->
                              specs.get(k).kind() == Spec.Kind.PRODUCT_RATE
                                  && specs.get(k).product().equals(source.product()))
                      .forEach(k -> offerRaised(source.unit(), k, 2, 4));
                });
      }
    }
  }

  private void spendMore(List<String> units) {
    for (String name : units.stream().filter(flowsheet.columns()::containsKey).toList()) {
      Column column = flowsheet.column(name);
      for (int k = 0; k < column.specs().size(); k++) {
        Spec spec = column.specs().get(k);
        if (SpecValues.isOnFlows(spec) && spec.heatSource().isEmpty()) {
          offerRaised(name, k, 1.5, 3);
        }
      }
      if (column.specs().stream().anyMatch(spec -> !spec.components().isEmpty())) {
        offerFirst(
            DoubleStream.of(1.5, 2.5)
                .mapToObj(
                    factor ->
                        () ->
                            unchanged.withColumn(
                                name,
                                own -> own.withStages((int) Math.ceil(factor * column.stages())))));
      }
    }
  }

  /** A column's spec times the first of some factors that works. */
  private void offerRaised(String name, int index, double... factors) {
    Spec spec = flowsheet.column(name).specs().get(index);
    offerFirst(
        DoubleStream.of(factors)
            .mapToObj(
                factor ->
                    () ->
                        unchanged.withColumn(
                            name,
                            own ->
                                own.withSpec(
                                    index,
                                    Remedies.rounded(spec, factor * spec.value(), rounding)))));
  }

  /**
   * A tower without a reboiler has more liquid above its pumparounds if they cool less, and more
   * everywhere at a larger overflash.
   */
  private void wetTrays(String name) {
    Column column = flowsheet.column(name);
    if (column.reboiler() != Reboiler.NONE
        || failed.failure().orElseThrow().cause() != Failure.Cause.DRY_STAGE) {
      return;
    }
    offerFirst(
        DoubleStream.of(0.6, 0.25)
            .filter(
                factor -> column.pumparounds().stream().anyMatch(loop -> loop.duty().isPresent()))
            .mapToObj(
                factor ->
                    () ->
                        unchanged.withColumn(
                            name, own -> own.withPumparoundDuties(factor, rounding))));
    for (int k = 0; k < column.specs().size(); k++) {
      if (column.specs().get(k).kind() == Spec.Kind.OVERFLASH) {
        offerRaised(name, k, 2, 4);
      }
    }
  }

  private void relax(FlowsheetProposal base, FlowsheetResult nearest) {
    offerFirst(
        DoubleStream.of(
                block.stream()
                        .filter(flowsheet.columns()::containsKey)
                        .flatMap(name -> flowsheet.column(name).specs().stream())
                        .anyMatch(Spec::isOilTest)
                    ? OIL_MARGINS
                    : MARGINS)
            .mapToObj(margin -> () -> relaxed(base, nearest, margin)));
  }

  /**
   * Every spec that the nearest solved state misses, moved to its value there and a margin beyond.
   */
  private FlowsheetProposal relaxed(
      FlowsheetProposal base, FlowsheetResult nearest, double margin) {
    FlowsheetProposal proposal = base;
    for (String name : block.stream().filter(nearest.columns()::containsKey).toList()) {
      List<Spec> specs = PlacedColumn.specsOf(flowsheet.column(name));
      for (int k = 0;
          k < specs.size() - flowsheet.column(name).pumparounds().size()
              && !nearest.products(name).isEmpty();
          k++) {
        int index = k;
        Spec spec = specs.get(k);
        double reached = nearest.valueOf(name, spec);
        double miss =
            spec.isShare()
                ? odds(reached) / odds(spec.value()) - 1
                : spec.kind() == Spec.Kind.GAP
                    ? (reached - spec.value()) / 500
                    : reached / spec.value() - 1;
        if (Math.abs(miss) > (spec.isOilTest() ? 0.01 : 1) * MISSED
            && spec.heatSource().isEmpty()) {
          Spec looser =
              Remedies.rounded(spec, beyond(spec, reached, Math.copySign(margin, miss)), rounding);
          if (spec.isShare() && spec.value() > 0.5 && looser.value() < 0.5 * spec.value()) {
            // That would be another product, and no looser form of this one.
            return unchanged;
          }
          proposal = proposal.withColumn(name, own -> own.withSpec(index, looser));
        }
      }
    }
    return proposal;
  }

  private static double beyond(Spec spec, double value, double margin) {
    if (spec.isShare()) {
      double odds = odds(value) * Math.exp(margin);
      return odds / (1 + odds);
    }
    return spec.measure() == Measure.TEMPERATURE || spec.kind() == Spec.Kind.GAP
        ? value + TEMPERATURE_MARGIN * margin
        : value * Math.exp(FLOW_MARGIN * margin);
  }

  private static double odds(double share) {
    return share / (1 - share);
  }
}
