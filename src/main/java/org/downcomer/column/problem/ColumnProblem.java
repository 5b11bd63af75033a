package org.downcomer.column.problem;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.equations.ComponentBalances;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.LiquidSearch;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.Specifications;
import org.downcomer.column.equations.StageThermo;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.newton.Linearization;
import org.downcomer.column.newton.Newton;
import org.downcomer.column.newton.StepControl;
import org.downcomer.column.newton.Stepping;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.CalculationException;

/**
 * A column with its feeds flashed, posed as equations, and the workspaces that solve them. They are
 * allocated once, and serve easier conditions and other specs as well as the column's own.
 */
public final class ColumnProblem {
  private static final int DIRECT_STEPS = 25;

  public final ColumnLayout layout;
  public final SolverOptions options;
  public final IterationLog log;
  public final List<FlashedFeed> feeds;

  /** The column's own. */
  public final Conditions conditions;

  /** The column's own. */
  public final Specifications specs;

  public final StageThermo thermo;
  public final MeshEquations equations;
  public final ComponentBalances balances;
  public final Linearization linearization;
  public final StepControl stepControl;
  public final Newton newton;

  public ColumnProblem(
      ColumnLayout layout, List<FlashedFeed> feeds, SolverOptions options, IterationLog log) {
    this(layout, feeds, options, log, LiquidSearch.firstFor(layout.network));
  }

  public ColumnProblem(
      ColumnLayout layout,
      List<FlashedFeed> feeds,
      SolverOptions options,
      IterationLog log,
      LiquidSearch search) {
    this.layout = layout;
    this.feeds = feeds;
    this.options = options;
    this.log = log;
    conditions = layout.conditions(layout.column, feeds);
    specs = SpecEquations.all(layout.specs, layout);
    thermo = new StageThermo(layout.network, options.limits(), search);
    equations = new MeshEquations(layout.network, thermo);
    balances = new ComponentBalances(layout.network);
    linearization = new Linearization(equations);
    stepControl = new StepControl(layout.network, balances);
    newton = new Newton(equations, linearization, stepControl, log);
  }

  /** Throws a {@code CalculationException} if a feed has no state. */
  public static ColumnProblem of(Column column, SolverOptions options, IterationLog log) {
    List<FlashedFeed> feeds = FlashedFeed.all(column, options.nearCriticalStart());
    return new ColumnProblem(new ColumnLayout(column), feeds, options, log);
  }

  public State newState() {
    return new State(layout.network);
  }

  /** Newton's method on the column as it is given. */
  public boolean solve(State state, RootAdjustment first) {
    return solve(state, conditions, specs, first);
  }

  /** The same with a choice of step. */
  public boolean solve(State state, RootAdjustment first, Stepping stepping) {
    return newton.solve(
        state, conditions, specs, options.tolerance(), DIRECT_STEPS, allowed(first), stepping);
  }

  /** Newton's method on a variant of it. */
  public boolean solve(
      State state, Conditions imposed, Specifications wanted, RootAdjustment first) {
    return newton.solve(state, imposed, wanted, options.tolerance(), DIRECT_STEPS, allowed(first));
  }

  /** The wanted level, unless the user has switched adjustment off. */
  public RootAdjustment allowed(RootAdjustment wanted) {
    return options.adjustment() ? wanted : RootAdjustment.OFF;
  }

  /** The unadjusted equations at a state, on the column's own specs. */
  public MeshEquations evaluate(State state, Conditions imposed) {
    equations.evaluate(state, imposed, specs, RootAdjustment.OFF);
    return equations;
  }

  /** What the equation of one of the column's specs measures at a state. */
  public double measure(int spec, State state) {
    evaluate(state, conditions);
    return specs.equation(spec).measure(state, conditions, equations.energy);
  }

  /** The specs that hold every free flow ratio where it is. */
  public Specifications holdingFlowRatios(State state) {
    return Specifications.holdingFlowRatios(state, layout.network);
  }

  /** The heat in W that each stage takes from outside, at the state last evaluated. */
  public List<Double> duties() {
    List<Double> duties = new ArrayList<>();
    for (int j = 0; j < layout.stages; j++) {
      boolean free = layout.network.hasFreeDuty(j);
      duties.add(free ? equations.energy.deficit(j) : layout.column.heaterDuty(j + 1));
    }
    return duties;
  }

  /**
   * Whether a stream that the equations take for a liquid at a given temperature would boil there.
   */
  public boolean hasBoilingReturn(State state) {
    try {
      for (Link link : layout.network.links) {
        if (link.liquidTemperature().isPresent()
            && Flash.of(layout.fluid)
                    .tp(
                        link.liquidTemperature().getAsDouble(),
                        conditions.pressure[link.target()],
                        state.source(link.source()))
                    .vaporFraction()
                > 0) {
          return true;
        }
      }
      return false;
    } catch (CalculationException noSplitFound) {
      // The final check meets the same fault, and reports it.
      return false;
    }
  }
}
