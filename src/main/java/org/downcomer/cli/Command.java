package org.downcomer.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the program's commands. List a new one in {@link Commands}. */
interface Command {
  /**
   * What the help says of a command, and what its arguments are.
   *
   * @param operands {@code FILE...} for one or more, {@code FILE} for one; in square brackets if
   *     they may be left out; empty for none
   * @param examples command lines without the program's name
   */
  record Usage(String summary, String operands, List<Option> options, List<String> examples) {
    @Nullable Option option(String name) {
      for (Option option : options) {
        if (option.name().equals(name)) {
          return option;
        }
      }
      return null;
    }

    int fewestOperands() {
      return operands.isEmpty() || operands.startsWith("[") ? 0 : 1;
    }

    int mostOperands() {
      return operands.isEmpty() ? 0 : operands.contains("...") ? Integer.MAX_VALUE : 1;
    }
  }

  Usage usage();

  /**
   * Does the work and gives the exit status. A {@link UsageException} or an {@link
   * org.downcomer.input.yaml.InvalidCaseException} that escapes is printed, and ends with status 2.
   */
  int run(Call call) throws IOException;
}
