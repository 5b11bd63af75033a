package org.downcomer.column.diagnosis;

import org.downcomer.column.Failure.Cause;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.MeshEquations;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.NetworkProblem;

/**
 * What a column has run into where a walk ends.
 *
 * @param stage counted from 1; 0 if no stage is at fault
 */
public record OperatingLimit(Kind kind, int stage, String words) {
  /** The limits of a column. */
  public enum Kind {
    CRITICAL,
    TOTAL_REFLUX,
    NO_PRODUCT,
    DRY_STAGE,
    /** The quantity passes through an extreme, or the walk stalls. */
    FOLD
  }

  private static final double CRITICAL_DENSITY_RATIO = 1.25;

  /** A flow this many times the feed is endless, and its inverse is none. */
  private static final double FLOW_RANGE = 1e3;

  public static OperatingLimit of(NetworkProblem problem, State state, Conditions conditions) {
    StageNetwork network = problem.network;
    MeshEquations equations = problem.evaluate(state, conditions);
    double feed = network.totalFeed;
    Stream driest = Stream.liquidOf(0);
    double largest = 0;
    for (int j = 0; j < network.stages; j++) {
      if (!network.hasBelow(j)) {
        continue;
      }
      for (Stream stream : new Stream[] {Stream.liquidOf(j), Stream.vaporOf(j + 1)}) {
        driest = state.flow(stream) < state.flow(driest) ? stream : driest;
        largest = Math.max(largest, state.flow(stream));
      }
    }
    Stream least = problem.products().get(0);
    for (Stream product : problem.products()) {
      least = state.flow(product) < state.flow(least) ? product : least;
    }
    boolean dry = state.flow(driest) < feed / FLOW_RANGE;
    boolean empty = state.flow(least) < feed / FLOW_RANGE;
    // Products vanish along with the flows that feed them; a dry stage lies far below those.
    if (dry
        && (!empty
            || problem.network.degreesOfFreedom == 0
            || state.flow(driest) < 0.01 * state.flow(least))) {

      String flow = driest.liquid() ? "no liquid runs down from it" : "no vapor rises from it";
      return at(Kind.DRY_STAGE, problem, driest.stage(), "", " dries up: " + flow);
    }
    if (empty && problem.network.degreesOfFreedom == 0) {
      return at(
          Kind.DRY_STAGE,
          problem,
          least.stage(),
          "",
          " dries up: no " + least.name() + " leaves it");
    }
    if (equations.leastDensityRatio() < CRITICAL_DENSITY_RATIO) {
      int stage = equations.mostCriticalStage();
      return at(
          Kind.CRITICAL,
          problem,
          stage,
          network.isDecanter(stage) ? "the two liquids of " : "the liquid and vapor of ",
          " become one phase");
    }
    if (largest > feed * FLOW_RANGE) {
      return new OperatingLimit(Kind.TOTAL_REFLUX, 0, "the column reaches total reflux");
    }
    return empty
        ? new OperatingLimit(Kind.NO_PRODUCT, 0, "no " + problem.nameOf(least) + " is left")
        : new OperatingLimit(Kind.FOLD, 0, "that quantity passes through an extreme");
  }

  private static OperatingLimit at(
      Kind kind, NetworkProblem problem, int stage, String before, String after) {
    return new OperatingLimit(
        kind, stage - problem.network.firstOf(stage) + 1, before + problem.nameOf(stage) + after);
  }

  /** Begins a diagnosis with this limit. */
  Diagnosis describe(Cause cause) {
    return place(new Diagnosis(cause)).say(words);
  }

  /** Names this limit's stage, if it has one, as the stage at fault. */
  public Diagnosis place(Diagnosis diagnosis) {
    return stage > 0 ? diagnosis.at(stage) : diagnosis;
  }
}
