package org.downcomer.column.random;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Failure;
import org.downcomer.column.FlowsheetResult;

/**
 * Solves generated flowsheets cold and prints the rate by family. Arguments: first seed, count, and
 * optionally a family.
 */
public final class FlowsheetRate {
  /** One cold solve. */
  record Trial(
      long seed,
      LinkedFamily family,
      boolean converged,
      boolean wrong,
      int steps,
      List<Failure> discarded) {
    static Trial of(LinkedFamily family, long seed) {
      RandomFlowsheets.Sample sample = RandomFlowsheets.sample(family, seed);
      FlowsheetResult result = ColumnSolver.solve(sample.flowsheet());
      return new Trial(
          seed,
          family,
          result.converged(),
          result.converged() && !ResultAudit.holds(result),
          result.iterations(),
          sample.discarded());
    }
  }

  private FlowsheetRate() {}

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    List<Trial> trials =
        LongStream.range(first, first + Long.parseLong(arguments[1]))
            .parallel()
            .mapToObj(
                seed ->
                    Trial.of(
                        arguments.length > 2
                            ? LinkedFamily.valueOf(
                                arguments[2].toUpperCase(Locale.ROOT).replace('-', '_'))
                            : LinkedFamily.of(seed),
                        seed))
            .toList();
    System.out.println(
        "| Family | Flowsheets | Converged | Wrong | Median steps | Most steps | Draws thrown away |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (LinkedFamily family : LinkedFamily.values()) {
      printRow(family.toString(), trials.stream().filter(trial -> trial.family == family).toList());
    }
    printRow("all", trials);
    System.out.println(
        "Seeds not solved or wrong: "
            + trials.stream()
                .filter(trial -> !trial.converged || trial.wrong)
                .map(trial -> trial.family + " " + trial.seed)
                .toList());
    System.out.println(
        "Draws thrown away, by diagnosis: "
            + trials.stream()
                .flatMap(trial -> trial.discarded.stream())
                .collect(
                    Collectors.groupingBy(Failure::cause, TreeMap::new, Collectors.counting())));
  }

  private static void printRow(String name, List<Trial> trials) {
    int[] steps =
        trials.stream().filter(Trial::converged).mapToInt(Trial::steps).sorted().toArray();
    if (steps.length > 0) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.1f%% | %d | %d | %d | %d |%n",
          name,
          trials.size(),
          100.0 * steps.length / trials.size(),
          trials.stream().filter(Trial::wrong).count(),
          steps[steps.length / 2],
          steps[steps.length - 1],
          trials.stream().mapToInt(trial -> trial.discarded.size()).sum());
    }
  }
}
