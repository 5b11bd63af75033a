package org.downcomer.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Examples;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole cold solves, with feed flash, estimate and final check, and the unit E. */
@State(Scope.Thread)
public class ColumnBenchmark {
  private static final int ARGUMENTS = 1000;

  private final double[] arguments =
      IntStream.range(0, ARGUMENTS).mapToDouble(k -> -5 + 10.0 * k / (ARGUMENTS - 1)).toArray();
  private final Column polingC = Examples.poling('C');

  /** The case file, or every one in the folder, that the system property "columns" names. */
  @State(Scope.Thread)
  public static class Folder {
    private List<RunCase> cases;

    @Setup
    public void read() throws IOException {
      try (Stream<Path> files = Files.walk(Path.of(System.getProperty("columns")), 1)) {
        cases =
            files
                .filter(file -> file.toString().endsWith(".yaml"))
                .sorted()
                .map(file -> RunCase.read(new CaseReader(CaseFile.read(file))))
                .toList();
      }
    }
  }

  @Benchmark
  @OperationsPerInvocation(ARGUMENTS)
  public double exp() {
    double sum = 0;
    for (double argument : arguments) {
      sum += Math.exp(argument);
    }
    return sum;
  }

  @Benchmark
  public ColumnResult polingC() {
    return solved(polingC);
  }

  @Benchmark
  public int folder(Folder folder) {
    return folder.cases.stream()
        .mapToInt(
            given ->
                given instanceof FlowsheetCase linked
                    ? solved(linked.flowsheet()).iterations()
                    : solved(((ColumnCase) given).column()).iterations())
        .sum();
  }

  private static FlowsheetResult solved(Flowsheet flowsheet) {
    FlowsheetResult result = ColumnSolver.solve(flowsheet);
    result
        .failure()
        .ifPresent(
            failure -> {
              throw new IllegalStateException(failure.message());
            });
    return result;
  }

  private static ColumnResult solved(Column column) {
    ColumnResult result = ColumnSolver.solve(column);
    if (!result.converged()) {
      throw new IllegalStateException(result.failure().orElseThrow().message());
    }
    return result;
  }
}
