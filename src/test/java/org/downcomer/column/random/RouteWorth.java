package org.downcomer.column.random;

import java.util.List;
import java.util.stream.LongStream;
import org.downcomer.column.Column;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.continuation.Route;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.solver.Solution;
import org.downcomer.column.solver.Strategy;

/**
 * Shows what each route earns: solves generated columns with that route left out, and counts the
 * columns lost and the Newton steps added. Arguments: first seed, count, and optionally "polar".
 */
public final class RouteWorth {
  private RouteWorth() {}

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    boolean polar = arguments.length > 2 && arguments[2].equals("polar");
    List<Route> all = List.of(Route.values());
    List<Column> hard =
        LongStream.range(first, first + Long.parseLong(arguments[1]))
            .parallel()
            .mapToObj(
                seed -> (polar ? RandomColumns.polar(seed) : RandomColumns.sample(seed)).column())
            .filter(column -> solve(column, all).attempts().entries().size() > 1)
            .toList();
    List<Solution> whole = hard.parallelStream().map(column -> solve(column, all)).toList();
    System.out.println(hard.size() + " columns were not solved directly.\n");
    System.out.println("| Route left out | Columns lost | Columns gained | Steps added |");
    System.out.println("|---|---|---|---|");
    for (Route route : all) {
      if (route == Route.WARM_START || route == Route.DIRECT) {
        continue;
      }
      List<Route> others = all.stream().filter(other -> other != route).toList();
      List<Solution> without = hard.parallelStream().map(column -> solve(column, others)).toList();
      int lost = 0;
      int gained = 0;
      int steps = 0;
      for (int k = 0; k < hard.size(); k++) {
        boolean before = whole.get(k).diagnosis() == null;
        boolean after = without.get(k).diagnosis() == null;
        lost += before && !after ? 1 : 0;
        gained += after && !before ? 1 : 0;
        steps +=
            before && after
                ? without.get(k).log().iterations() - whole.get(k).log().iterations()
                : 0;
      }
      System.out.println("| " + route + " | " + lost + " | " + gained + " | " + steps + " |");
    }
  }

  private static Solution solve(Column column, List<Route> routes) {
    return Strategy.solve(new ColumnLayout(column), SolverOptions.defaults(), routes, null);
  }
}
