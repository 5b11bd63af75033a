package org.downcomer.cli;

import java.util.List;

/**
 * A command's option, such as {@code --format}.
 *
 * @param label what the help calls its value; empty for a flag
 * @param choices the values that it takes; none if it takes any
 */
record Option(String name, String label, List<String> choices, String description) {
  static final Option FORMAT =
      choice("--format", "What to print. The default is text.", "text", "json", "csv");

  static final Option UNITS =
      choice(
          "--units",
          "The units of text, CSV and charts. The default is the case's own; for CSV, si.",
          "case",
          "si",
          "metric",
          "field");

  static final Option OUTPUT =
      value(
          "--output",
          "FILE",
          "Write to this file, not to standard output. An ending of .json, .csv, .xlsx or .html sets the format.");

  static final Option REPORT =
      value("--report", "FILE", "Also write an HTML page with charts, which works offline.");

  static Option flag(String name, String description) {
    return new Option(name, "", List.of(), description);
  }

  /** An option with a value. The label FILE gets file names from shell completion. */
  static Option value(String name, String label, String description) {
    return new Option(name, label, List.of(), description);
  }

  static Option choice(String name, String description, String... choices) {
    return new Option(name, String.join("|", choices), List.of(choices), description);
  }

  boolean isFlag() {
    return label.isEmpty();
  }
}
