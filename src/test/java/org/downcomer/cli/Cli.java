package org.downcomer.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The exit status and output of one run of a command line. */
public record Cli(int status, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Runs the program within the test's own process. An argument may be a path. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), out, err);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs any program as a process of its own, in a folder, for two minutes at most. */
  public static Cli process(Path folder, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError(command[0] + " did not end");
    }
    return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** What each chart is drawn from, on the page that a command writes for a file. */
  static List<JsonNode> charts(Path folder, String command, Object file) throws IOException {
    Path page = folder.resolve("page.html");
    Cli run = run(command, file, "--report", page);
    if (run.status() != 0) {
      throw new AssertionError(run.out() + run.err());
    }
    return Pattern.compile("<script type=\"application/json\">(.*)</script>")
        .matcher(Files.readString(page))
        .results()
        .map(match -> parse(match.group(1)))
        .toList();
  }

  /** Each line of standard output, parsed. */
  public List<JsonNode> results() {
    return out.lines().map(Cli::parse).toList();
  }

  /** The one JSON result. */
  public JsonNode json() {
    List<JsonNode> results = results();
    if (results.size() != 1) {
      throw new AssertionError(results.size() + " results, with errors: " + err);
    }
    return results.get(0);
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }
}
