package org.downcomer.column.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.SolverOptions;
import org.downcomer.numerics.Vectors;

/**
 * Solves generated columns cold and prints the rate by family. Arguments: first seed, count, and
 * optionally a family, "all" for the nonpolar ones or "polar", then "on" or "off" or both for the
 * near-critical start.
 */
public final class ConvergenceRate {
  /** One cold solve. */
  record Trial(
      long seed,
      Family family,
      boolean converged,
      boolean wrong,
      boolean direct,
      int steps,
      double seconds,
      List<String> discards) {
    static Trial of(long seed) {
      return of(RandomColumns.familyOf(seed), seed);
    }

    static Trial of(Family family, long seed) {
      return of(RandomColumns.sample(family, seed), seed, true);
    }

    static Trial of(RandomColumns.Sample sample, long seed, boolean nearCriticalStart) {
      SolverOptions options = SolverOptions.defaults().withNearCriticalStart(nearCriticalStart);
      long start = System.nanoTime();
      ColumnResult result = ColumnSolver.solve(sample.column(), options);
      double seconds = 1e-9 * (System.nanoTime() - start);
      return new Trial(
          seed,
          sample.family(),
          result.converged(),
          result.converged() && !ResultAudit.holds(result),
          result.converged() && result.route().size() == 1,
          result.iterations(),
          seconds,
          sample.discarded().stream()
              .map(each -> each.failure().orElseThrow().cause().name())
              .toList());
    }
  }

  private ConvergenceRate() {}

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    String family = arguments.length > 2 ? arguments[2] : "all";
    List<String> starts =
        arguments.length > 3 ? List.of(arguments).subList(3, arguments.length) : List.of("on");
    if (!List.of("on", "off").containsAll(starts)) {
      throw new IllegalArgumentException("the near-critical start is on or off, not " + starts);
    }
    List<List<Trial>> bySeed =
        LongStream.range(first, first + Long.parseLong(arguments[1]))
            .parallel()
            .mapToObj(seed -> trials(family, seed, starts))
            .toList();
    for (int k = 0; k < starts.size(); k++) {
      int start = k;
      System.out.println("Near-critical start " + starts.get(k));
      print(bySeed.stream().map(trials -> trials.get(start)).toList());
    }
  }

  /** One column, solved with each setting of the near-critical start. */
  private static List<Trial> trials(String family, long seed, List<String> starts) {
    RandomColumns.Sample sample =
        switch (family) {
          case "all" -> RandomColumns.sample(seed);
          case "polar" -> RandomColumns.polar(seed);
          default -> RandomColumns.sample(Family.named(family), seed);
        };
    return starts.stream().map(start -> Trial.of(sample, seed, start.equals("on"))).toList();
  }

  private static void print(List<Trial> trials) {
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
    double[] seconds = trials.stream().mapToDouble(Trial::seconds).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "Milliseconds for a solve: median %.1f, mean %.1f%n",
        1e3 * seconds[seconds.length / 2],
        1e3 * Vectors.sum(seconds) / seconds.length);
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
