package org.downcomer.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.downcomer.cli.io.Output;
import org.downcomer.report.format.Resources;

/** A command that prints a fixed text for another program. */
record PrintCommand(String summary, String example, Supplier<String> text) implements Command {
  static Command schema() {
    return new PrintCommand(
        "Print the JSON Schema of case files, for an editor.",
        "schema --output case.schema.json",
        () -> Resources.text("org/downcomer/cli/case.schema.json"));
  }

  static Command completion() {
    return new PrintCommand(
        "Print the completion script for bash and zsh.",
        "completion --output downcomer.bash",
        FullParser::completion);
  }

  @Override
  public Usage usage() {
    Option output = Option.value("--output", "FILE", "Write to this file, not to standard output.");
    return new Usage(summary, "", List.of(output), List.of(example));
  }

  @Override
  public int run(Call call) throws IOException {
    try (Output output = call.output()) {
      output.write(text.get());
      output.commit();
    }
    return 0;
  }
}
