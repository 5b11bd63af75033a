package org.downcomer.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnSolver;

/** Where a solve spends its time, by the flight recorder's stack samples. */
final class Shares {
  private Shares() {}

  /** Warms up for the given time, samples for as long again, and prints the shares. */
  static void print(String name, Column column, Duration time) throws IOException {
    repeat(column, time);
    Path file = Files.createTempFile("shares", ".jfr");
    Map<String, Integer> samples = new TreeMap<>();
    try (Recording recording = new Recording()) {
      recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(1));
      recording.start();
      repeat(column, time);
      recording.stop();
      recording.dump(file);
      for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
        samples.merge(partOf(event), 1, Integer::sum);
      }
    } finally {
      Files.delete(file);
    }
    int total = samples.values().stream().mapToInt(count -> count).sum();
    System.out.print(name + ", " + total + " samples:");
    samples.forEach(
        (part, count) ->
            System.out.printf(Locale.ROOT, " %s %.0f%%;", part, 100.0 * count / total));
    System.out.println();
  }

  private static void repeat(Column column, Duration time) {
    long end = System.nanoTime() + time.toNanos();
    do {
      ColumnSolver.solve(column);
    } while (System.nanoTime() < end);
  }

  private static String partOf(RecordedEvent event) {
    for (RecordedFrame frame : event.getStackTrace().getFrames()) {
      String type = frame.getMethod().getType().getName();
      if (type.startsWith("org.downcomer.fluid.")) {
        return "properties";
      }
      if (type.matches(".*\\.(staged\\..*|DenseLu|Cholesky|ComponentBalances)")) {
        return "linear algebra";
      }
    }
    return "the rest";
  }
}
