package org.downcomer.column.solver;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;
import org.jspecify.annotations.Nullable;

/** The workspaces of one solve, allocated once and shared by all its attempts. */
final class Workbench {
  private static final int DIRECT_STEPS = 25;

  final Layout layout;
  final SolverOptions options;
  final Journal journal;
  final List<FlashedFeed> feeds;

  /** The column's own conditions. The equations work on a copy, which continuation moves. */
  final Conditions actual;

  /** The column's own specs. */
  final Goal goal;

  final Equations equations;
  final Linearization linearization;
  final ComponentBalances balances;
  final Stepper stepper;
  final Newton newton;

  private @Nullable Continuation continuation;

  Workbench(Layout layout, List<FlashedFeed> feeds, SolverOptions options, Journal journal) {
    this.layout = layout;
    this.feeds = feeds;
    this.options = options;
    this.journal = journal;
    actual = new Conditions(layout, layout.column, feeds);
    goal = Goal.of(layout.specs, layout);
    equations = new Equations(layout, new Conditions(actual), options.limits());
    linearization = new Linearization(equations);
    balances = new ComponentBalances(layout);
    stepper = new Stepper(layout, balances);
    newton = new Newton(equations, linearization, stepper, journal);
  }

  /** Throws a {@code CalculationException} if a feed has no state. */
  static Workbench of(Column column, SolverOptions options, Journal journal) {
    List<FlashedFeed> feeds = FlashedFeed.all(column, options.nearCriticalStart());
    return new Workbench(new Layout(column), feeds, options, journal);
  }

  /** Newton's method on a state, at the present conditions. */
  boolean solve(State state, Goal wanted, Adjusting first) {
    return newton.solve(state, wanted, options.tolerance(), DIRECT_STEPS, adjusting(first));
  }

  /** Most columns never need one. */
  Continuation continuation() {
    if (continuation == null) {
      continuation = new Continuation(this);
    }
    return continuation;
  }

  /** The wanted level, unless the user has switched adjustment off. */
  Adjusting adjusting(Adjusting wanted) {
    return options.adjustment() ? wanted : Adjusting.OFF;
  }

  /** Calibrates a stage of an estimate, and returns whether its phases were distinct. */
  boolean calibrate(SimpleModel model, int j, State state) {
    StageThermo thermo = equations.thermo;
    boolean distinct =
        model.calibrate(
            j,
            state,
            thermo,
            adjusting(Adjusting.WHERE_ALIKE),
            Adjusting.WHERE_ALIKE.densityRatioLimit);
    journal.adjusted(j, thermo.liquidAdjusted, thermo.vaporAdjusted);
    return distinct && !thermo.liquidAdjusted && !thermo.vaporAdjusted;
  }

  /** The outcome, with the duties of the state at the column's own conditions. */
  Solution solution(State state, @Nullable Diagnosis diagnosis) {
    equations.conditions.copyFrom(actual);
    equations.evaluate(state, goal, Adjusting.OFF);
    if (diagnosis != null && !(state.isSound() && Double.isFinite(equations.largestResidual()))) {
      return new Solution(layout, feeds, journal, null, List.of(), diagnosis);
    }
    return evaluatedSolution(state, diagnosis);
  }

  /** The same for the state that the equations last evaluated. */
  Solution evaluatedSolution(State state, @Nullable Diagnosis diagnosis) {
    List<Double> duties = new ArrayList<>();
    for (int j = 0; j < layout.stages; j++) {
      boolean free = layout.hasFreeDuty(j);
      duties.add(free ? equations.energy.deficit(j) : layout.column.heaterDuty(j + 1));
    }
    return new Solution(layout, feeds, journal, state, duties, diagnosis);
  }
}
