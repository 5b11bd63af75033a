package org.downcomer.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.downcomer.cli.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The whole study command on 1,000 cold points of Poling's example C, from its file to CSV. */
@State(Scope.Benchmark)
public class StudyBenchmark {
  private Path study;

  @Setup
  public void writeStudy() throws IOException {
    study =
        Files.writeString(
            Files.createTempFile("study", ".yaml"),
            Files.readString(Path.of("columns/poling-c.yaml"))
                + """
                study:
                  vary:
                    - {path: column.specs.reflux-rate, from: 30 mol/h, to: 60 mol/h, points: 25}
                    - {path: column.pressure, from: 20 atm, to: 40 atm, points: 40}
                """);
  }

  @TearDown
  public void deleteStudy() throws IOException {
    Files.delete(study);
  }

  @Benchmark
  public void oneThread() {
    run(1);
  }

  @Benchmark
  public void twoThreads() {
    run(2);
  }

  private void run(int threads) {
    String[] args = {"study", study.toString(), "--format", "csv", "--threads", "" + threads};
    if (Main.run(args, Writer.nullWriter(), Writer.nullWriter()) != 0) {
      throw new IllegalStateException("a point of the study was not solved");
    }
  }
}
