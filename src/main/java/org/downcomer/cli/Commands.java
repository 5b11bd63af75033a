package org.downcomer.cli;

import java.util.List;

/** The list of commands. Only the one that is asked for is loaded. */
final class Commands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          // One to a line.
          "run",
          "flash",
          "envelope",
          "critical",
          "binary",
          "azeotropes",
          "roots",
          "assay",
          "study",
          "design",
          "fit",
          "import",
          "init",
          "check",
          "components",
          "schema",
          "completion");

  private Commands() {}

  static Command named(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "flash" -> new FlashCommand();
      case "envelope" -> new EnvelopeCommand();
      case "critical" -> new CriticalCommand();
      case "binary" -> new BinaryCommand();
      case "azeotropes" -> new AzeotropesCommand();
      case "roots" -> new RootsCommand();
      case "assay" -> new AssayCommand();
      case "study" -> new StudyCommand();
      case "design" -> new DesignCommand();
      case "fit" -> new FitCommand();
      case "import" -> new ImportCommand();
      case "init" -> new InitCommand();
      case "check" -> new CheckCommand();
      case "components" -> new ComponentsCommand();
      case "schema" -> PrintCommand.schema();
      case "completion" -> PrintCommand.completion();
      default -> throw new IllegalArgumentException("there is no command '" + name + "'");
    };
  }
}
