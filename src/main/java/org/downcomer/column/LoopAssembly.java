package org.downcomer.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.downcomer.column.check.Ambiguity;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.SpecEquation;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.column.problem.SpecDerivatives;
import org.downcomer.column.rules.ColumnRules;
import org.downcomer.column.rules.FlowsheetRules;
import org.downcomer.column.solver.LoopSolution;
import org.downcomer.column.solver.LoopStrategy;
import org.downcomer.column.solver.Solution;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Solves linked units together, and cuts the solution into a result for each. A column is then put
 * to the final check on its own, with the links as its feeds.
 */
final class LoopAssembly {
  final Map<String, ColumnResult> columns = new LinkedHashMap<>();
  final Map<String, FlowsheetResult.DecanterState> decanters = new LinkedHashMap<>();
  @Nullable Diagnosis diagnosis;

  private final LoopSolution solution;
  private final LoopProblem problem;
  private final LoopLayout layout;
  private final Fluid fluid;
  private boolean secondLiquid;

  private LoopAssembly(LoopSolution solution) {
    this.solution = solution;
    problem = solution.problem();
    layout = problem.layout;
    fluid = layout.flowsheet.fluid();
    diagnosis = solution.diagnosis();
    State state = solution.state();
    try {
      for (String unit : state == null ? List.<String>of() : layout.flowsheet.units()) {
        add(unit, Objects.requireNonNull(state));
      }
    } catch (CalculationException e) {
      columns.clear();
      decanters.clear();
      diagnosis =
          diagnosis == null
              ? new Diagnosis(Failure.Cause.CHECK_FAILED).say(String.valueOf(e.getMessage()))
              : diagnosis;
    }
  }

  static LoopAssembly solve(LoopLayout layout, SearchContext context) {
    State start =
        context.options().start().map(profile -> ProfileFit.state(profile, layout)).orElse(null);
    LoopAssembly first =
        new LoopAssembly(
            LoopStrategy.solve(layout, context, LiquidSearch.firstFor(layout.network), start));
    State reached = first.solution.state();
    boolean refused = first.diagnosis == null && !first.isSolved();
    if (reached != null && refused && first.secondLiquid) {
      return new LoopAssembly(
          LoopStrategy.solve(layout, context, LiquidSearch.THOROUGH, reached.copy()));
    }
    return first.isSolved() && start == null && context.options().continuation()
        ? first.atLeastReflux()
        : first;
  }

  private boolean isSolved() {
    return diagnosis == null && columns.values().stream().allMatch(ColumnResult::converged);
  }

  /** An extractive column may meet its purities at a lower reflux too. */
  private LoopAssembly atLeastReflux() {
    return columns.entrySet().stream()
        .filter(column -> Ambiguity.isExtractiveOnPurities(column.getValue()))
        .flatMap(column -> LoopStrategy.atLowerReflux(solution, column.getKey()).stream())
        .map(LoopAssembly::new)
        .filter(LoopAssembly::isSolved)
        .findFirst()
        .orElse(this);
  }

  private void add(String unit, State state) {
    List<FlashedFeed> feeds = new ArrayList<>();
    for (LoopLayout.Inlet inlet : layout.inlets) {
      if (inlet.unit().equals(unit)) {
        feeds.add(
            inlet.flashed() != null && inlet.feed().isFixed() && inlet.furnace() < 0
                ? inlet.flashed()
                : FlashedFeed.flash(
                    fluid,
                    problem.conditions.pressure[inlet.stage()],
                    arriving(inlet, state),
                    problem.options.nearCriticalStart()));
      }
    }
    if (layout.columns.containsKey(unit)) {
      addColumn(unit, feeds, state);
      return;
    }
    int j = layout.first(unit);
    List<ColumnResult.Product> products =
        List.of(
            decanted(Decanter.LIGHT, j, state.vapor[j], state),
            decanted(Decanter.HEAVY, j, state.liquid[j], state));
    decanters.put(
        unit,
        new FlowsheetResults.DecanterValues(
            ResultAssembly.feeds(feeds, fluid), products, problem.equations.energy.deficit(j)));
  }

  private double[] spread(double[] values) {
    return Vectors.scatter(values, layout.present, fluid.size());
  }

  /** A link or a makeup as the solver has it. The final check compares a link with its source. */
  private Feed arriving(LoopLayout.Inlet inlet, State state) {
    Feed given = inlet.feed();
    if (inlet.furnace() >= 0) {
      return heated(inlet, state);
    }
    if (given.source().isEmpty()) {
      double[] flows = new double[fluid.size()];
      Vectors.addScaled(flows, state.makeup[inlet.position()], Vectors.normalized(given.flows()));
      return given.withFlows(flows);
    }
    Stream source = layout.stream(given.source().get());
    int j = source.stage();
    double[] flows = problem.equations.links.flows(inlet.position());
    double flow = Vectors.sum(flows);
    double heat = problem.equations.links.heat(inlet.position()) - given.duty();
    boolean liquid =
        (source.liquid() && !layout.network.isVaporizer(j)) || layout.network.isDecanter(j);
    ColumnResult.Product product =
        new Results.ProductValues(
            source.name(),
            1,
            liquid ? PhaseKind.LIQUID : PhaseKind.VAPOR,
            flow / given.share(),
            layout.network.liquidTemperature(j, state.temperature[j]),
            problem.conditions.pressure[j],
            new Composition(fluid, spread(Vectors.normalized(flow > 0 ? flows : state.liquid[j]))),
            flow > 0 ? heat / flow : 0);
    return given.taking(product, fluid, problem.conditions.pressure[inlet.stage()]);
  }

  private Feed heated(LoopLayout.Inlet inlet, State state) {
    FlashedFeed nominal = inlet.flashed();
    double[] flows =
        nominal == null
            ? spread(problem.equations.links.flows(inlet.position()))
            : inlet.feed().flows();
    double heat =
        nominal == null
            ? problem.equations.links.heat(inlet.position())
            : Vectors.sum(flows) * nominal.enthalpy();
    return inlet
        .feed()
        .heated(
            flows,
            (heat + layout.furnaceHeat(inlet, state.makeup[inlet.furnace()])) / Vectors.sum(flows),
            fluid,
            problem.conditions.pressure[inlet.stage()]);
  }

  private ColumnResult.Product decanted(String name, int j, double[] flows, State state) {
    double t = state.temperature[j];
    double p = problem.conditions.pressure[j];
    double enthalpy = layout.network.fluid.phase(t, p, flows, Root.LIQUID).enthalpy();
    return new Results.ProductValues(
        name,
        1,
        PhaseKind.LIQUID,
        Vectors.sum(flows),
        t,
        p,
        new Composition(fluid, spread(Vectors.normalized(flows))),
        enthalpy);
  }

  private void addColumn(String name, List<FlashedFeed> feeds, State state) {
    PlacedColumn placed = layout.column(name);
    Column alone =
        placed.column.toBuilder()
            .part(false)
            .feeds(feeds.stream().map(FlashedFeed::feed).toList())
            .specs(specsAlone(name, state))
            .build();
    ColumnLayout own = new ColumnLayout(alone);
    int[] positions =
        IntStream.of(own.present).map(i -> Arrays.binarySearch(layout.present, i)).toArray();
    State mixed = state.remixed(layout.network);
    State slice = new State(own.network);
    for (int j = 0; j < placed.stages; j++) {
      slice.temperature[j] = mixed.temperature[placed.first + j];
      slice.liquid[j] = Vectors.gather(mixed.liquid[placed.first + j], positions);
      slice.vapor[j] = Vectors.gather(mixed.vapor[placed.first + j], positions);
    }
    for (int d = 0; d < slice.drawRatio.length; d++) {
      slice.drawRatio[d] = mixed.drawRatio[placed.draws.get(d).draw()];
    }
    ResultAssembly assembly =
        new ResultAssembly(
            alone,
            new Solution(
                own,
                feeds,
                problem.log,
                solution.attempts(),
                slice,
                placed.duties(problem.equations),
                solution.diagnosis()));
    columns.put(name, assembly.result(problem.options.tolerance()));
    secondLiquid |= assembly.hasSecondLiquid();
  }

  /**
   * A column's own specs if they would fix it alone, and otherwise its flow ratios as they came
   * out.
   */
  private List<Spec> specsAlone(String name, State state) {
    Column column = layout.flowsheet.column(name);
    if (column.specs().size() == ColumnRules.freedoms(column).size()
        && column.specs().stream().allMatch(spec -> spec.otherUnit().isEmpty())) {
      return column.specs();
    }
    List<Spec> ratios = new ArrayList<>();
    if (column.condenser() != Condenser.NONE) {
      ratios.add(Spec.refluxRatio(1));
    }
    if (column.condenser() == Condenser.MIXED) {
      ratios.add(Spec.distillateVaporFraction(0.5));
    }
    if (column.reboiler() != Reboiler.NONE) {
      ratios.add(Spec.boilupRatio(1));
    }
    column.sideDraws().stream()
        .filter(SideDraw::isFree)
        .forEach(draw -> ratios.add(Spec.drawRatio(draw.name(), 1)));
    ratios.replaceAll(
        spec -> {
          SpecEquation equation = layout.equation(name, spec);
          return spec.withValue(
              equation.valueOf(
                  equation.measure(state, problem.conditions, problem.equations.energy)));
        });
    return ratios;
  }

  /** Poses the whole flowsheet as one network, so that a change goes through every link. */
  static List<FlowsheetResult.Slopes> sensitivities(FlowsheetResult result) {
    Flowsheet flowsheet = result.flowsheet();
    for (Column column : flowsheet.columns().values()) {
      if (column.feeds().stream()
          .anyMatch(feed -> FlowsheetRules.needsLoneColumn(feed, column.stages()))) {
        throw new CalculationException(
            "linked columns have sensitivities only with their links, and the feeds at their ends, on-stage");
      }
    }
    LoopLayout whole = new LoopLayout(flowsheet, true);
    SolverOptions options = SolverOptions.defaults();
    boolean splits =
        !whole.network.heavyDraws.isEmpty()
            || result.columns().values().stream()
                .flatMap(column -> column.stages().stream())
                .anyMatch(stage -> !stage.liquids().isEmpty());
    LoopProblem posed =
        new LoopProblem(
            whole,
            options,
            new IterationLog(options.maxIterations(), whole.network),
            splits ? LiquidSearch.THOROUGH : LiquidSearch.NONE);
    State state = Objects.requireNonNull(ProfileFit.state(result.profile(), whole));
    if (!posed.solveFromProfile(state)) {
      throw new CalculationException(
          "the specs do not fix the flowsheet here, so it has no slopes");
    }
    List<SpecDerivatives> bySpec = SpecDerivatives.of(posed.equations, state, posed.specs);
    List<FlowsheetResult.Slopes> all = new ArrayList<>();
    for (int k = 0; k < bySpec.size(); k++) {
      LoopLayout.Aim aim = whole.aims.get(k);
      if (aim.index() < flowsheet.column(aim.unit()).specs().size()
          && aim.spec().heatSource().isEmpty()) {
        all.add(
            new FlowsheetResults.SlopeValues(
                aim.unit(), aim.spec(), byUnit(result, whole, aim.spec(), bySpec.get(k))));
      }
    }
    return List.copyOf(all);
  }

  private static Map<String, Sensitivity> byUnit(
      FlowsheetResult result, LoopLayout whole, Spec spec, SpecDerivatives slopes) {
    Map<String, Sensitivity> units = new LinkedHashMap<>();
    result
        .columns()
        .forEach(
            (name, column) ->
                units.put(name, Sensitivity.of(spec, column, whole.column(name), slopes)));
    result
        .decanters()
        .forEach(
            (name, decanter) ->
                units.put(
                    name,
                    Sensitivity.of(
                        spec,
                        new Sensitivity.Place(
                            whole.flowsheet.fluid(), whole.present, whole.first(name), 1),
                        decanter.products(),
                        decanter.products().stream()
                            .map(product -> whole.stream(new Feed.Source(name, product.name())))
                            .toList(),
                        slopes)));
    return Collections.unmodifiableMap(units);
  }
}
