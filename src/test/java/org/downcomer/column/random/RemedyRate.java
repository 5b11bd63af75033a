package org.downcomer.column.random;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Product;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Failure;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.report.column.Advice;

/**
 * Tries every remedy of generated columns that fail. Arguments: the first seed, and how many
 * failures to collect.
 */
public final class RemedyRate {
  /** One failed column: how many remedies it got, and how many of them do not hold. */
  record Trial(long seed, Failure.Cause cause, int remedies, long broken, double seconds) {
    /** Empty if the column converges after all. */
    static Optional<Trial> of(long seed) {
      CaseReader in = reader(SpoiledCases.draw(seed));
      long start = System.nanoTime();
      ColumnCase given = ColumnCase.read(in);
      ColumnResult result = ColumnSolver.solve(given.column());
      return result
          .failure()
          .map(
              failure -> {
                List<Advice> advice = Advice.of(in, given, result, in.units());
                double seconds = 1e-9 * (System.nanoTime() - start);
                return new Trial(
                    seed,
                    failure.cause(),
                    advice.size(),
                    advice.stream().filter(each -> !holds(each.text())).count(),
                    seconds);
              });
    }
  }

  private RemedyRate() {}

  private static CaseReader reader(String text) {
    return new CaseReader(CaseFile.parse("case.yaml", text));
  }

  /**
   * From cold and as printed, by the second audit, with no flow over 100 times the feed or under
   * 0.1% of it.
   */
  private static boolean holds(String text) {
    ColumnResult result = ColumnSolver.solve(ColumnCase.read(reader(text)).column());
    double feed = result.feeds().get(0).flow();
    return result.converged()
        && ResultAudit.holds(result)
        && Stream.of(
                result.products().stream().map(Product::flow),
                result.stages().stream().map(Stage::liquidFlow),
                result.stages().stream().skip(1).map(Stage::vaporFlow))
            .flatMap(flows -> flows)
            .allMatch(flow -> flow > 1e-3 * feed && flow < 100 * feed);
  }

  public static void main(String[] arguments) {
    long first = Long.parseLong(arguments[0]);
    int count = Integer.parseInt(arguments[1]);
    List<Trial> trials =
        LongStream.range(first, first + 10L * count)
            .mapToObj(Trial::of)
            .flatMap(Optional::stream)
            .limit(count)
            .toList();
    double[] seconds = trials.stream().mapToDouble(Trial::seconds).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%d failures in %d draws got %d remedies, of which %d do not hold%n",
        trials.size(),
        trials.get(trials.size() - 1).seed - first + 1,
        trials.stream().mapToInt(Trial::remedies).sum(),
        trials.stream().mapToLong(Trial::broken).sum());
    System.out.println(
        "Seeds with no remedy: "
            + trials.stream().filter(trial -> trial.remedies == 0).map(Trial::seed).toList());
    System.out.println(
        "Causes: "
            + trials.stream()
                .collect(Collectors.groupingBy(Trial::cause, TreeMap::new, Collectors.counting())));
    System.out.printf(
        Locale.ROOT,
        "Seconds for a failure and its remedies: median %.2f, nine in ten %.2f, most %.2f%n",
        seconds[seconds.length / 2],
        seconds[9 * seconds.length / 10],
        seconds[seconds.length - 1]);
  }
}
