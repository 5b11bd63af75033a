package org.downcomer.column.random;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.downcomer.column.Column;
import org.downcomer.column.Problems;
import org.downcomer.column.SolverOptions.Estimate;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.PolingEstimate;
import org.downcomer.column.newton.Stepping;
import org.downcomer.column.problem.ColumnProblem;

/**
 * Shows which step suits which estimate: makes one direct attempt on generated columns with each
 * pair of them. Arguments: first seed, count.
 */
public final class StepWorth {
  private StepWorth() {}

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    List<Column> columns =
        LongStream.range(first, first + Long.parseLong(arguments[1]))
            .parallel()
            .mapToObj(seed -> RandomColumns.sample(seed).column())
            .toList();
    System.out.println("| Estimate | Step | Solved | By this step alone | Median steps |");
    System.out.println("|---|---|---|---|---|");
    for (Estimate estimate : Estimate.values()) {
      int[] usual = steps(columns, estimate, Stepping.THROUGH_BALANCES);
      int[] plain = steps(columns, estimate, Stepping.PLAIN);
      printRow(estimate + " | " + Stepping.THROUGH_BALANCES, usual, plain);
      printRow(estimate + " | " + Stepping.PLAIN, plain, usual);
    }
  }

  private static int[] steps(List<Column> columns, Estimate estimate, Stepping stepping) {
    return columns.stream().mapToInt(column -> steps(column, estimate, stepping)).toArray();
  }

  /** Negative if the attempt fails. */
  private static int steps(Column column, Estimate estimate, Stepping stepping) {
    ColumnProblem problem = Problems.of(column);
    boolean papers = estimate == Estimate.POLING;
    State state = papers ? PolingEstimate.of(problem) : Problems.estimate(problem);
    RootAdjustment adjustment = papers ? RootAdjustment.EVERYWHERE : RootAdjustment.WHERE_ALIKE;
    return problem.solve(state, adjustment, stepping) ? problem.log.iterations() : -1;
  }

  private static void printRow(String name, int[] steps, int[] rival) {
    int[] solved = Arrays.stream(steps).filter(count -> count >= 0).sorted().toArray();
    long alone =
        IntStream.range(0, steps.length).filter(k -> steps[k] >= 0 && rival[k] < 0).count();
    String median = solved.length == 0 ? "" : String.valueOf(solved[solved.length / 2]);
    System.out.println("| " + name + " | " + solved.length + " | " + alone + " | " + median + " |");
  }
}
