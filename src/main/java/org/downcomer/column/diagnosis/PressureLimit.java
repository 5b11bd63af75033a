package org.downcomer.column.diagnosis;

import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.continuation.Continuation;
import org.downcomer.column.continuation.EasierColumns;
import org.downcomer.column.continuation.RouteSearch;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.NearCriticalStart;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.fluid.CalculationException;

/** The highest pressure at which a column still solves, with its feeds and specs as given. */
public final class PressureLimit {
  /** The search starts at this share of the feed's critical pressure, or of any component's. */
  private static final double START = 0.7;

  private static final double LAST_START = 0.4;

  /** A column below this share of every component's critical pressure is not limited by it. */
  private static final double LOW_REDUCED_PRESSURE = 0.6;

  /** Phases this alike at the highest pressure show that the critical region is the limit. */
  private static final double NEAR_CRITICAL = 1.6;

  private static final int STEPS_FOR_A_START = 150;
  private static final int MAX_TRIALS = 30;
  private static final double LARGEST_RISE = 1.3;
  private static final double PRECISION = 5e-4;

  /** At the highest pressure that solved. */
  private final State state;

  private List<FlashedFeed> feeds;

  private final Column column;
  private final ColumnProblem problem;
  private final Continuation continuation;
  private Conditions conditions;

  /** The highest pressure that solved, over the wanted one. */
  private double factor;

  private boolean limitedByFeed;

  private PressureLimit(Column column, RouteSearch solved, double factor) {
    this.column = column;
    this.factor = factor;
    problem = solved.problem();
    state = solved.state();
    continuation = new Continuation(problem);
    feeds = problem.feeds;
    conditions = problem.conditions;
  }

  /** Whether the feeds that have no state take their pressure from the column. */
  public static boolean mayExplainFeed(Column column, SolverOptions options) {
    for (Feed feed : column.feeds()) {
      if (feed.pressure().isPresent()) {
        try {
          FlashedFeed.flash(column, feed, options.nearCriticalStart());
        } catch (CalculationException atItsOwnPressure) {
          return false;
        }
      }
    }
    return true;
  }

  /** Empty if no lower pressure solves, or if what stops the column is not its critical region. */
  public static Optional<PressureLimit> find(ColumnLayout layout, SearchContext context) {
    double pressure = layout.column.pressure(layout.stages);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < layout.components; i++) {
      if (!layout.isPermanentGas(i) || layout.permanentGas() == 0) {
        least = Math.min(least, layout.fluid.components().get(i).criticalPressure());
      }
    }
    // An activity model has no critical region.
    if (pressure < LOW_REDUCED_PRESSURE * least || layout.fluid.activityModel().isPresent()) {
      return Optional.empty();
    }
    Optional<CriticalPoint> critical = NearCriticalStart.criticalPoint(layout.fluid, layout.feed);
    double ceiling = critical.isPresent() ? Math.min(1, critical.get().pressure() / pressure) : 1;
    double safe = Math.min(ceiling, least / pressure);
    for (double factor : new double[] {START * ceiling, START * safe, LAST_START * safe}) {
      Column lower = EasierColumns.atPressure(layout.column, factor).build();
      Optional<RouteSearch> solved = RouteSearch.solveVariant(lower, context, STEPS_FOR_A_START);
      if (solved.isPresent()) {
        PressureLimit limit = new PressureLimit(layout.column, solved.get(), factor);
        limit.climb();
        return limit.isCritical() ? Optional.of(limit) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private void climb() {
    double failed = Double.POSITIVE_INFINITY;
    for (int k = 0; k < MAX_TRIALS && !problem.log.isSpent(); k++) {
      double trial = Math.min(1, Math.min(LARGEST_RISE * factor, 0.5 * (factor + failed)));
      if (!reach(trial)) {
        failed = trial;
      }
      if (factor == 1 || failed - factor < PRECISION * factor) {
        return;
      }
    }
  }

  private boolean reach(double trial) {
    Column higher = EasierColumns.atPressure(column, trial).build();
    List<FlashedFeed> flashed;
    try {
      flashed = FlashedFeed.all(higher, problem.options.nearCriticalStart());
    } catch (CalculationException aboveTheFeedsEnvelope) {
      limitedByFeed = true;
      return false;
    }
    Conditions next = problem.layout.conditions(higher, flashed);
    State moved = state.copy();
    if (!continuation.walk(moved, conditions, next, problem.specs)) {
      limitedByFeed = false;
      return false;
    }
    state.copyFrom(moved);
    conditions = next;
    feeds = flashed;
    factor = trial;
    return true;
  }

  private boolean isCritical() {
    return factor == 1 || limitedByFeed || leastDensityRatio() < NEAR_CRITICAL;
  }

  private double leastDensityRatio() {
    return problem.evaluate(state, conditions).leastDensityRatio();
  }

  /** Whether the climb came all the way, so that the state solves the column after all. */
  public boolean isReached() {
    return factor == 1;
  }

  /** The solution at the highest pressure that solved. */
  public State state() {
    return state;
  }

  /** The column at that pressure. */
  public ColumnProblem problem() {
    ColumnLayout reached = new ColumnLayout(EasierColumns.atPressure(column, factor).build());
    return new ColumnProblem(reached, feeds, problem.options, problem.log);
  }

  public Diagnosis diagnosis() {
    Diagnosis diagnosis =
        new Diagnosis(Cause.ABOVE_CRITICAL)
            .say("the pressure of ", Measure.PRESSURE, column.pressure(1))
            .say(" is above the mixture's critical region")
            .conclude(
                "; the highest that solved is ", Measure.PRESSURE, factor * column.pressure(1));
    if (limitedByFeed) {
      return diagnosis.say(", beyond which a feed no longer has two phases");
    }
    int j = problem.evaluate(state, conditions).mostCriticalStage();
    return diagnosis
        .at(j + 1)
        .say(", where the liquid and vapor of stage " + (j + 1) + " are nearly one");
  }
}
