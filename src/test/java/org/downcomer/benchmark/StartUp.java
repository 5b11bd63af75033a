package org.downcomer.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times whole processes that solve Poling C against a JVM that does nothing, and takes their peak
 * memory. After {@code mvn package}, on Linux: {@code java -cp target/test-classes
 * org.downcomer.benchmark.StartUp [ROUNDS]}.
 */
public final class StartUp {
  private static final String CASE = "columns/poling-c.yaml";
  private static final int WATCHED_RUNS = 8;
  private static final String HOME = System.getProperty("java.home");
  private static final String JAVA = Path.of(HOME, "bin", "java").toString();

  private record Subject(String name, List<String> command) {}

  /** The bare JVM's program. */
  public static final class Nothing {
    private Nothing() {}

    public static void main(String[] args) {}
  }

  private StartUp() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 40;
    String launcher = unpackLauncher();
    String jar = "target/downcomer.jar";
    List<Subject> subjects =
        List.of(
            new Subject(
                "bare JVM", List.of(JAVA, "-cp", "target/test-classes", Nothing.class.getName())),
            new Subject("java -jar", List.of(JAVA, "-jar", jar, "run", CASE)),
            new Subject(
                "java -jar, JSON", List.of(JAVA, "-jar", jar, "run", "--format", "json", CASE)),
            new Subject("launcher", List.of(launcher, "run", CASE)),
            new Subject("launcher, JSON", List.of(launcher, "run", "--format", "json", CASE)));
    double[][] times = new double[subjects.size()][rounds];
    // The subjects take turns, so that a busy spell falls on all alike. Round -1 fills the caches.
    for (int round = -1; round < rounds; round++) {
      for (int s = 0; s < subjects.size(); s++) {
        long began = System.nanoTime();
        finish(start(subjects.get(s).command()));
        times[s][Math.max(0, round)] = (System.nanoTime() - began) / 1e6;
      }
    }
    System.out.printf(
        "%-18s %10s %10s %8s %8s%n", "", "least ms", "median ms", "x bare", "peak MB");
    for (int s = 0; s < subjects.size(); s++) {
      Arrays.sort(times[s]);
      // A look at the memory can miss a process's last moments, so several runs are watched.
      double peak = 0;
      for (int run = 0; run < WATCHED_RUNS; run++) {
        peak = Math.max(peak, peakMegabytes(subjects.get(s).command()));
      }
      double median = times[s][rounds / 2];
      System.out.printf(
          Locale.ROOT,
          "%-18s %10.1f %10.1f %8.2f %8.1f%n",
          subjects.get(s).name(),
          times[s][0],
          median,
          median / times[0][rounds / 2],
          peak);
    }
  }

  private static String unpackLauncher() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target", "start-up"));
    try (Stream<Path> built = Files.list(Path.of("target"))) {
      Path archive =
          built.filter(file -> file.toString().endsWith("-bin.tar.gz")).findFirst().orElseThrow();
      finish(
          start(
              List.of(
                  "tar",
                  "xzf",
                  archive.toString(),
                  "--strip-components=1",
                  "-C",
                  folder.toString())));
    }
    return folder.resolve("bin/downcomer").toString();
  }

  /** The last high-water mark of resident memory that Linux shows before the process ends. */
  private static double peakMegabytes(List<String> command)
      throws IOException, InterruptedException {
    Process process = start(command);
    double peak = 0;
    while (process.isAlive()) {
      for (String line : status(process)) {
        if (line.startsWith("VmHWM:")) {
          peak = Double.parseDouble(line.replaceAll("\\D", "")) * 1024 / 1e6;
        }
      }
    }
    finish(process);
    return peak;
  }

  private static List<String> status(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"));
    } catch (IOException ended) {
      return List.of();
    }
  }

  private static Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", HOME);
    return builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT).start();
  }

  private static void finish(Process process) throws InterruptedException {
    if (process.waitFor() != 0) {
      throw new IllegalStateException("a process ended with status " + process.exitValue());
    }
  }
}
