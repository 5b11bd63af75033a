package org.downcomer.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** One run of the command line within the test's own process. */
public record Cli(int status, String out, String err) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Runs the program. An argument may be a path. */
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new), out, err);
    return new Cli(status, out.toString(), err.toString());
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
