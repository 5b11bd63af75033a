package org.downcomer.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.OutputFile;
import org.downcomer.cli.io.UsageException;
import org.downcomer.report.format.Resources;

/** Writes a commented case to start from. */
final class InitCommand implements Command {
  private static final String DEFAULT_FILE = "case.yaml";

  @Override
  public Usage usage() {
    return new Usage(
        "Write a commented starter case, to case.yaml unless a file is named.",
        "[FILE]",
        List.of(),
        List.of("init", "init splitter.yaml"));
  }

  @Override
  public int run(Call call) throws IOException {
    String file = call.operands().isEmpty() ? DEFAULT_FILE : call.operands().get(0);
    if (new File(file).isFile()) {
      throw new UsageException("'" + file + "' exists already; name another file");
    }
    try (Output starter = OutputFile.open(file)) {
      starter.write(Resources.text("org/downcomer/cli/starter.yaml"));
      starter.commit();
    }
    call.err().print("Wrote " + file + ". Solve it with: downcomer run " + file + "\n");
    return 0;
  }
}
