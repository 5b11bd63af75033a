package org.downcomer.column.continuation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.AutomaticEstimate;
import org.downcomer.column.estimate.PolingEstimate;
import org.downcomer.column.estimate.WarmStart;
import org.downcomer.column.newton.Stepping;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.fluid.CalculationException;
import org.downcomer.petroleum.internal.OilBasis;
import org.jspecify.annotations.Nullable;

/** Looks for a column's solution by trying each {@link Route} in turn. */
public final class RouteSearch {
  /** A pressure walk starts at this share of the column's or its products' critical pressure. */
  private static final double LOW_PRESSURE = 0.6;

  private static final double LOW_EFFICIENCY = 0.3;
  private static final double SMALL_TOP = 0.6;
  private static final double SPREAD_REFLUX = 1;
  private static final double[] SPREAD_BOILUPS = {1, 4, 0.3, 0.1};
  private static final double FLOW_SEARCH_ALLOWANCE = 2;

  private static final double[] GRID_REFLUX_RATIOS = {2, 8, 0.7};
  private static final double[] GRID_TOP_SHARES = {0.5, 0.2, 0.8, 0.05, 0.95, 0.01};

  /** The most Newton steps for the short column from which a long one is doubled. */
  private static final int SHORT_COLUMN_STEPS = 150;

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final SearchContext context;

  private State state;
  private OptionalInt starved = OptionalInt.empty();
  private @Nullable AutomaticEstimate estimate;
  private @Nullable Homotopy homotopy;

  public RouteSearch(ColumnProblem problem, SearchContext context) {
    this.problem = problem;
    this.context = context;
    layout = problem.layout;
    state = problem.newState();
  }

  /** Solves a variant of a column in at most the given steps. */
  public static Optional<RouteSearch> solveVariant(
      Column column, SearchContext context, int steps) {
    int limit = context.log().narrow(steps);
    try {
      RouteSearch search =
          new RouteSearch(ColumnProblem.of(column, context.options(), context.log()), context);
      return search.run(null) ? Optional.of(search) : Optional.empty();
    } catch (CalculationException noSuchFeed) {
      return Optional.empty();
    } finally {
      context.log().restore(limit);
    }
  }

  /** Returns whether a route arrived. The equations were then last evaluated at the solution. */
  public boolean run(@Nullable State start) {
    State boiling = null;
    for (Route route : context.routes()) {
      if (!context.log().isSpent() && starved.isEmpty() && follow(route, start)) {
        if (!problem.hasBoilingReturn(state)) {
          return true;
        }
        // The specs may have another solution, whose pumparound is a heavier liquid.
        boiling = boiling == null ? state.copy() : boiling;
      }
    }
    if (boiling != null) {
      state = boiling;
      problem.evaluate(state, problem.conditions);
    }
    return boiling != null;
  }

  /** See {@link LoopSearch#starved}. */
  public OptionalInt starved() {
    return starved;
  }

  public ColumnProblem problem() {
    return problem;
  }

  /** The solution, or else where the direct attempt ended. */
  public State state() {
    return state;
  }

  /** The columns that were solved on the way at the real conditions, on other specs. */
  public List<State> anchors() {
    return homotopy == null ? List.of() : homotopy.anchors();
  }

  private boolean follow(Route route, @Nullable State start) {
    return switch (route) {
      case WARM_START -> start != null && fromProfile(start);
      case OIL_TOWER ->
          !layout.hasReboiler() && OilBasis.isOil(layout.fluid) && refunded(this::asOilTower);
      case CRITICAL_APPROACH ->
          isNextToCriticalPoint()
              && refunded(() -> adopt(homotopy().byCriticalApproach(estimate())));
      case DIRECT -> fromEstimate();
      case MORE_WATER -> fromWetterColumn();
      case SMALLER_DISTILLATE ->
          layout.network.isPolar() && layout.hasReboiler() && onEstimatedFlows(1, 1, SMALL_TOP);
      case STAGE_DOUBLING ->
          adopt(new StageDoubling(problem, context.attempts(), this::solveShort).solve());
      case OWN_SPECS_AT_LOW_PRESSURE ->
          estimate().isNearCritical() && adopt(homotopy().onOwnSpecs(lowPressure(), false));
      case FLOW_SPECS_AT_LOW_PRESSURE ->
          estimate().isNearCritical() && onEstimatedFlows(lowPressure(), 1, 1);
      case FLOW_SPECS -> onEstimatedFlows(1, 1, 1);
      case OTHER_ROOT -> hasFractionSpec() && adopt(homotopy().onOwnSpecs(lowPressure(), true));
      case LOW_EFFICIENCY -> onEstimatedFlows(1, LOW_EFFICIENCY, 1);

      case SPREAD_FEED -> refunded(this::fromSpreadFeed);
      case FLOW_SEARCH ->
          (layout.hasFreeDraw()
                  || (estimate().isNearCritical() && hasFractionSpec() && !anchors().isEmpty()))
              && refunded(this::searchFlows);
      case FLOW_GRID -> overFlowGrid();
    };
  }

  private boolean fromProfile(State start) {
    state = start;
    WarmStart.completeDraws(state, layout, problem.conditions);

    return context.attempts().record(Method.WARM_START, problem.solveFromProfile(state));
  }

  private boolean asOilTower() {
    Flowsheet alone =
        Flowsheet.builder(layout.column.fluid()).column("tower", layout.column.toBuilder()).build();
    LoopProblem tower =
        new LoopProblem(
            new LoopLayout(alone, problem.options.nearCriticalStart()),
            problem.options,
            context.log(),
            LiquidSearch.firstFor(layout.network));
    LoopSearch search = new LoopSearch(tower, context.attempts());
    if (!search.runAsOilTower()) {
      starved = search.starved();
      return false;
    }
    state = problem.newState();
    state.copyFrom(search.state());
    return problem.solveFromProfile(state);
  }

  private boolean isNextToCriticalPoint() {
    return problem.options.nearCriticalStart()
        && problem.options.estimate() == SolverOptions.Estimate.AUTOMATIC
        && estimate().criticalShare() < 1 / Homotopy.APPROACH_SHARE;
  }

  /** If such a route fails, the later ones still get their whole allowance. */
  private boolean refunded(BooleanSupplier route) {
    double work = context.log().workLeft();
    boolean arrived = route.getAsBoolean();
    context.log().refundTo(work);
    return arrived;
  }

  private boolean fromEstimate() {
    RootAdjustment adjustment = RootAdjustment.EVERYWHERE;
    Stepping stepping = Stepping.THROUGH_BALANCES;
    if (problem.options.estimate() == SolverOptions.Estimate.POLING) {
      state = PolingEstimate.of(problem);
      stepping = Stepping.PLAIN;
    } else {
      // True near-critical roots fail the limits, so adjustment would undo the refinement.
      boolean refined =
          problem.options.nearCriticalStart() && estimate().refineNearCriticalStages();
      adjustment = refined ? RootAdjustment.OFF : RootAdjustment.WHERE_ALIKE;
      state.copyFrom(estimate().state);
    }
    return context.attempts().record(Method.DIRECT, problem.solve(state, adjustment, stepping));
  }

  private Optional<State> solveShort(Column shorter) {
    return solveVariant(shorter, context.without(Route.STAGE_DOUBLING), SHORT_COLUMN_STEPS)
        .map(RouteSearch::state);
  }

  private boolean onEstimatedFlows(
      double pressureFactor, double efficiencyFactor, double topFactor) {
    List<Spec> flows =
        EasierColumns.flowSpecs(
            layout, estimate().refluxRatio(), topFactor * estimate().topShare());
    return adopt(homotopy().onFlowSpecs(pressureFactor, efficiencyFactor, flows));
  }

  private boolean overFlowGrid() {
    for (int r = 0; r < (layout.hasCondenser() ? GRID_REFLUX_RATIOS.length : 1); r++) {
      for (int s = -1; s < (layout.hasReboiler() ? GRID_TOP_SHARES.length : 0); s++) {
        double share = s < 0 ? estimate().topShare() : GRID_TOP_SHARES[s];
        List<Spec> flows = EasierColumns.flowSpecs(layout, GRID_REFLUX_RATIOS[r], share);
        if (adopt(homotopy().onFlowSpecs(lowPressure(), 1, flows))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean fromWetterColumn() {
    Optional<Column> wetter = EasierColumns.wetter(layout);
    return wetter.isPresent()
        && adopt(
            homotopy()
                .onOtherFeeds(
                    wetter.get(),
                    EasierColumns.flowSpecs(
                        layout, estimate().refluxRatio(), estimate().topShare())));
  }

  private boolean fromSpreadFeed() {
    Optional<Homotopy.Variant> spread = SpreadFeed.of(problem);
    context.attempts().record(Method.FLOW_SPECS, spread.isPresent());
    if (spread.isEmpty() || adopt(homotopy().fromSpread(spread.get(), layout.specs))) {
      return spread.isPresent();
    }
    double reflux =
        layout.specs.stream()
            .filter(spec -> spec.kind() == Spec.Kind.REFLUX_RATIO)
            .mapToDouble(Spec::value)
            .findFirst()
            .orElse(SPREAD_REFLUX);
    for (int k = 0;
        k < (layout.hasReboiler() ? SPREAD_BOILUPS.length : layout.hasCondenser() ? 1 : 0);
        k++) {
      if (adopt(
          homotopy()
              .fromSpread(
                  spread.get(), EasierColumns.ratioSpecs(layout, reflux, SPREAD_BOILUPS[k])))) {
        return true;
      }
    }
    return false;
  }

  /** It has an allowance of its own, since each free draw widens the search. */
  private boolean searchFlows() {
    context.log().renew(FLOW_SEARCH_ALLOWANCE);
    return adopt(homotopy().byFlowSearch());
  }

  /** Over the column's own pressure; 1 unless the column is near-critical. */
  private double lowPressure() {
    return estimate().isNearCritical() ? LOW_PRESSURE * Math.min(1, estimate().criticalShare()) : 1;
  }

  private boolean hasFractionSpec() {
    for (Spec spec : layout.specs) {
      if (spec.kind() == Spec.Kind.FRACTION) {
        return true;
      }
    }
    return false;
  }

  private boolean adopt(Optional<State> solution) {
    state = solution.orElse(state);
    return solution.isPresent();
  }

  private AutomaticEstimate estimate() {
    if (estimate == null) {
      estimate = new AutomaticEstimate(problem, problem.conditions, layout.specs, false);
      estimate.sweep(problem.feeds, AutomaticEstimate.MAX_SWEEPS);
    }
    return estimate;
  }

  /** Most columns never need one. */
  private Homotopy homotopy() {
    if (homotopy == null) {
      homotopy = new Homotopy(problem, context.attempts());
    }
    return homotopy;
  }
}
