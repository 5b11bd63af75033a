package org.downcomer.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.downcomer.column.Examples;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs every JMH benchmark and prints the times in E, the time of one Math.exp. The system property
 * "only" picks the benchmarks whose names hold a text; "smoke=true" calls each just once, to show
 * that it runs.
 */
public final class Suite {
  private static final boolean SMOKE = Boolean.getBoolean("smoke");
  private static final String UNIT = "ColumnBenchmark.exp";

  private static final String STUDY = "StudyBenchmark";

  private Suite() {}

  public static void main(String[] arguments) throws RunnerException, IOException {
    String only = System.getProperty("only", "Benchmark");
    ChainedOptionsBuilder single = options().include(only).include(UNIT).exclude(STUDY);
    List<RunResult> results = new ArrayList<>(new Runner(single.build()).run());
    if (STUDY.contains(only)) {
      // The JIT compiler takes the second core for the first ten seconds or so.
      ChainedOptionsBuilder study = options().include(STUDY);
      if (!SMOKE) {
        study.warmupIterations(20).measurementIterations(10);
      }
      results.addAll(new Runner(study.build()).run());
    }
    double unit =
        results.stream()
            .filter(result -> nameOf(result).equals(UNIT))
            .findFirst()
            .orElseThrow()
            .getPrimaryResult()
            .getScore();
    System.out.printf(Locale.ROOT, "%nE = %.2f ns%n%n", unit);
    System.out.println("| Benchmark | Time (us) | Error | Time (E) | Allocated (bytes) |");
    System.out.println("|---|---|---|---|---|");
    results.forEach(result -> print(result, "", unit));
    if ("SolverBenchmark.iteration".contains(only)) {
      ChainedOptionsBuilder scalar =
          options().include("SolverBenchmark.iteration").param("size", "20x100");
      print(
          new Runner(scalar.jvmArgsAppend("-XX:-UseSuperWord").build()).runSingle(),
          " not vectorized",
          unit);
      System.out.println();
      Duration time = SMOKE ? Duration.ZERO : Duration.ofSeconds(8);
      Shares.print("Poling C", Examples.poling('C'), time);
      Shares.print("40 stages, 30 components", SolverBenchmark.hydrocarbons(40, 30), time);
    }
  }

  private static ChainedOptionsBuilder options() {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .timeUnit(TimeUnit.NANOSECONDS)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true);
    if (SMOKE) {
      return options
          .mode(Mode.SingleShotTime)
          .forks(0)
          .warmupIterations(0)
          .measurementIterations(1)
          .verbosity(VerboseMode.SILENT);
    }
    return options
        .mode(Mode.AverageTime)
        .forks(Integer.getInteger("forks", 2))
        .jvmArgs("-Dcolumns=" + System.getProperty("columns"))
        .warmupIterations(6)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(4)
        .measurementTime(TimeValue.seconds(1));
  }

  private static void print(RunResult result, String remark, double unit) {
    double nanoseconds = result.getPrimaryResult().getScore();
    double error = result.getPrimaryResult().getScoreError() / nanoseconds;
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.1f | %s | %,.0f | %,.0f |%n",
        nameOf(result) + remark,
        nanoseconds / 1e3,
        Double.isNaN(error) ? "-" : Math.round(100 * error) + "%",
        nanoseconds / unit,
        result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
  }

  private static String nameOf(RunResult result) {
    BenchmarkParams params = result.getParams();
    List<String> parts =
        new ArrayList<>(List.of(params.getBenchmark().replaceAll("^([a-z]+\\.)+", "")));
    params.getParamsKeys().forEach(key -> parts.add(key + "=" + params.getParam(key)));
    return String.join(" ", parts);
  }
}
