package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.newton.IterationLog;

/** What all the searches of one solve share: those on the column, and those on variants of it. */
public record SearchContext(
    SolverOptions options, List<Route> routes, IterationLog log, AttemptLog attempts) {
  /** A fresh one, with the work allowance of a network. */
  public static SearchContext of(StageNetwork network, SolverOptions options, List<Route> routes) {
    IterationLog log = new IterationLog(options.maxIterations(), network);
    return new SearchContext(options, routes, log, new AttemptLog(log));
  }

  SearchContext without(Route route) {
    List<Route> others = new ArrayList<>(routes);
    others.remove(route);
    return new SearchContext(options, others, log, attempts);
  }
}
