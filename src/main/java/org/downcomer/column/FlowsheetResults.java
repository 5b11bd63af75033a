package org.downcomer.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.Distillation;

/** The records behind {@link FlowsheetResult}, hidden so that a later release can add to them. */
final class FlowsheetResults {
  private FlowsheetResults() {}

  record Whole(
      Flowsheet flowsheet,
      Optional<Failure> failure,
      List<String> warnings,
      Map<String, ColumnResult> columns,
      Map<String, FlowsheetResult.DecanterState> decanters,
      int iterations,
      List<ColumnResult.Attempt> route,
      List<ColumnResult.Residual> residuals)
      implements FlowsheetResult {
    @Override
    public double exchangerDuty(String unit, int feed) {
      Feed given = flowsheet.feeds(unit).get(feed);
      if (given.source().isEmpty() || !given.hasOutlet()) {
        return given.duty();
      }
      ColumnResult.FeedState outlet = feeds(unit).get(feed);
      return outlet.flow()
          * (outlet.enthalpy()
              - product(given.source().get().unit(), given.source().get().product()).enthalpy());
    }

    /**
     * Some units as a flowsheet of their own, fed with the matter and heat of those that are
     * solved.
     */
    Flowsheet part(List<String> block) {
      Map<String, Column> ownColumns = new LinkedHashMap<>();
      Map<String, Decanter> ownDecanters = new LinkedHashMap<>();
      for (String unit : block) {
        List<Feed> feeds =
            flowsheet.feeds(unit).stream()
                .map(
                    feed ->
                        feed.source()
                            .filter(source -> !block.contains(source.unit()))
                            .map(source -> taken(unit, feed, source))
                            .orElse(feed))
                .toList();
        if (flowsheet.decanters().containsKey(unit)) {
          Decanter given = flowsheet.decanter(unit);
          ownDecanters.put(unit, Decanter.of(given.temperature(), given.pressure(), feeds));
        } else {
          List<Spec> specs =
              flowsheet.column(unit).specs().stream()
                  .map(
                      spec ->
                          spec.otherUnit().isEmpty() || block.contains(spec.otherUnit())
                              ? spec
                              : spec.lighter()
                                  .map(lighter -> pointOf(spec, lighter))
                                  .orElseGet(() -> heatOf(spec.heatSource())))
                  .toList();
          ownColumns.put(
              unit, flowsheet.column(unit).toBuilder().feeds(feeds).specs(specs).build());
        }
      }
      if (block.stream()
          .flatMap(
              unit ->
                  ownColumns.containsKey(unit)
                      ? ownColumns.get(unit).feeds().stream()
                      : Flowsheet.named(ownDecanters, "decanter", unit).feeds().stream())
          .noneMatch(feed -> feed.isFixed() && Vectors.sum(feed.flows()) > 2 * Feed.NO_FLOW)) {
        throw new CalculationException(
            "nothing flows to "
                + String.join(" and ", block)
                + "; check that its source has a second liquid to give");
      }
      return new Flowsheet(flowsheet.fluid(), ownColumns, ownDecanters);
    }

    private Feed taken(String unit, Feed feed, Feed.Source source) {
      try {
        return feed.taking(
            product(source.unit(), source.product()),
            flowsheet.fluid(),
            flowsheet.pressure(unit, feed.stage()));
      } catch (CalculationException e) {
        throw new CalculationException(
            unit + ": the feed from " + source + " cannot carry its duty (" + e.getMessage() + ")");
      }
    }

    /** A gap to a product that is known is a point of the other. */
    private Spec pointOf(Spec gap, Feed.Source lighter) {
      return Spec.d86Point(
          gap.product(),
          Distillation.GAP_SHARE,
          Math.max(
              1,
              gap.value() + SpecValues.gapEnd(column(lighter.unit()), lighter.product(), false)));
    }

    private Spec heatOf(String source) {
      double duty = -column(source).stage(1).duty();
      if (!(duty > 0)) {
        throw new CalculationException(
            "the condenser of " + source + " has no heat to give; raise its reflux");
      }
      return Spec.reboilerDuty(duty);
    }

    @Override
    public double heating() {
      return utility(1);
    }

    @Override
    public double cooling() {
      return utility(-1);
    }

    /** The sum of the duties of one sign. */
    private double utility(int sign) {
      List<Double> duties = new ArrayList<>();
      double shared = 0;
      for (Map.Entry<String, ColumnResult> entry : columns.entrySet()) {
        ColumnResult column = entry.getValue();
        column.stages().forEach(stage -> duties.add(stage.duty()));
        column.pumparounds().forEach(loop -> duties.add(loop.duty()));
        for (Spec spec : flowsheet.column(entry.getKey()).specs()) {
          shared +=
              spec.kind() == Spec.Kind.SHARED_DUTY
                  ? Math.abs(column.stage(column.stages().size()).duty())
                  : 0;
        }
      }
      decanters.values().forEach(decanter -> duties.add(decanter.duty()));
      for (String unit : flowsheet.units()) {
        for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
          duties.add(exchangerDuty(unit, k));
        }
      }
      return duties.stream().mapToDouble(duty -> sign * duty > 0 ? duty : 0).sum() - sign * shared;
    }

    @Override
    public Profile profile() {
      Map<String, Profile> units = new HashMap<>();
      columns.forEach(
          (name, column) -> column.profile().ifPresent(profile -> units.put(name, profile)));
      List<String> names = flowsheet.fluid().components().stream().map(Component::name).toList();
      decanters.forEach(
          (name, decanter) -> {
            ColumnResult.Product light = decanter.products().get(0);
            ColumnResult.Product heavy = decanter.products().get(1);
            Profile.Builder profile =
                Profile.builder(names)
                    .stage(
                        light.temperature(),
                        heavy.flow(),
                        light.flow(),
                        heavy.composition().toArray(),
                        light.composition().toArray());
            decanter.feeds().forEach(feed -> profile.feed(feed.flow()));
            units.put(name, profile.build());
          });
      return Profile.of(units);
    }

    @Override
    public List<Slopes> sensitivities() {
      if (!converged()) {
        throw new IllegalStateException("only a converged flowsheet has sensitivities");
      }
      return LoopAssembly.sensitivities(this);
    }
  }

  record DecanterValues(
      List<ColumnResult.FeedState> feeds, List<ColumnResult.Product> products, double duty)
      implements FlowsheetResult.DecanterState {}

  record SlopeValues(String column, Spec spec, Map<String, Sensitivity> units)
      implements FlowsheetResult.Slopes {}
}
