package org.downcomer.column.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;

/** Solves generated columns cold and prints the rate by family. Arguments: first seed, count. */
public final class ConvergenceRate {
  /** One cold solve. */
  record Trial(
      long seed,
      Family family,
      boolean converged,
      boolean wrong,
      boolean direct,
      int steps,
      List<String> discards) {
    static Trial of(long seed) {
      return of(RandomColumns.familyOf(seed), seed);
    }

    static Trial of(Family family, long seed) {
      RandomColumns.Sample sample = RandomColumns.sample(family, seed);
      ColumnResult result = ColumnSolver.solve(sample.column());
      return new Trial(
          seed,
          sample.family(),
          result.converged(),
          result.converged() && !ResultAudit.holds(result),
          result.converged() && result.route().size() == 1,
          result.iterations(),
          sample.discarded().stream()
              .map(each -> each.failure().orElseThrow().cause().name())
              .toList());
    }
  }

  private ConvergenceRate() {}

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    List<Trial> trials =
        LongStream.range(first, first + Long.parseLong(arguments[1]))
            .parallel()
            .mapToObj(Trial::of)
            .toList();
    System.out.println(
        "| Family | Columns | Converged | Wrong | Direct | Median steps | Most steps |");
    System.out.println("|---|---|---|---|---|---|---|");
    for (Family family : Family.values()) {
      printRow(family.toString(), trials.stream().filter(trial -> trial.family == family).toList());
    }
    printRow("all", trials);
    Map<String, Integer> discards = new TreeMap<>();
    List<Long> unsolved = new ArrayList<>();
    for (Trial trial : trials) {
      trial.discards.forEach(cause -> discards.merge(cause, 1, Integer::sum));
      if (!trial.converged || trial.wrong) {
        unsolved.add(trial.seed);
      }
    }
    System.out.println("Seeds not solved or wrong: " + unsolved);
    System.out.println("Draws thrown away, by diagnosis: " + discards);
  }

  private static void printRow(String name, List<Trial> trials) {
    int[] steps =
        trials.stream().filter(Trial::converged).mapToInt(Trial::steps).sorted().toArray();
    if (steps.length > 0) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.2f%% | %d | %.0f%% | %d | %d |%n",
          name,
          trials.size(),
          100.0 * steps.length / trials.size(),
          trials.stream().filter(Trial::wrong).count(),
          100.0 * trials.stream().filter(Trial::direct).count() / trials.size(),
          steps[steps.length / 2],
          steps[steps.length - 1]);
    }
  }
}
