package org.downcomer.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.OutputFile;
import org.downcomer.cli.io.UsageException;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.downcomer.units.UnitSystem;

/** One call of a command: its arguments and its two streams. */
final class Call {
  /** What {@code --format} chooses. */
  enum Format {
    TEXT,
    JSON,
    CSV,
    HTML,
    WORKBOOK
  }

  private final Map<String, String> options;
  private final List<String> operands;
  private final Writer out;
  private final PrintWriter err;

  /** The files that no output may replace. */
  private final List<String> taken;

  Call(Map<String, String> options, List<String> operands, Writer out, PrintWriter err) {
    this.options = options;
    this.operands = operands;
    this.out = out;
    this.err = err;
    taken = new ArrayList<>(operands);
  }

  /** The files, or whatever else follows the options. */
  List<String> operands() {
    return operands;
  }

  boolean has(Option option) {
    return options.containsKey(option.name());
  }

  /** The option's value; that of a choice is in lower case. */
  Optional<String> value(Option option) {
    return Optional.ofNullable(options.get(option.name()));
  }

  /** The SI value of an option such as {@code --pressure "30 bar"}, which must be present. */
  double quantity(Option option, Dimension dimension) {
    try {
      return Quantity.parse(value(option).orElseThrow(), dimension).si();
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(option.name() + ": " + wrong.getMessage());
    }
  }

  /** The value of an option that is a whole number, or the default if it is absent. */
  int integer(Option option, int least, int most, int absent) {
    double value = has(option) ? quantity(option, Dimension.NUMBER) : absent;
    if (has(option) && (value != Math.rint(value) || value < least || value > most)) {
      throw new UsageException(
          option.name() + ": expected a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** As {@code --format} says, or else as the ending of {@code --output} does. */
  Format format() {
    String output = value(Option.OUTPUT).orElse("").toLowerCase(Locale.ROOT);
    return switch (value(Option.FORMAT).orElse(output.substring(output.lastIndexOf('.') + 1))) {
      case "json", "jsonl" -> Format.JSON;
      case "csv" -> Format.CSV;
      case "html", "htm" -> Format.HTML;
      case "xlsx" -> Format.WORKBOOK;
      case "xls", "xlsm", "ods", "pdf", "docx" ->
          throw new UsageException(
              "--output writes .xlsx, .html, .csv, .json or text; choose one of those endings");
      default -> Format.TEXT;
    };
  }

  /** The same for a command that writes neither a page nor a workbook there. */
  Format plainFormat() {
    if (format() == Format.HTML || format() == Format.WORKBOOK) {
      throw new UsageException(
          "this command's --output is text, .json or .csv, which a spreadsheet opens; --report writes a page");
    }
    return format();
  }

  /** The units of messages, text and pages, given the case's own. */
  UnitSystem units(UnitSystem own) {
    return switch (value(Option.UNITS).orElse("case")) {
      case "si" -> UnitSystem.SI;
      case "metric" -> UnitSystem.METRIC;
      case "field" -> UnitSystem.FIELD;
      default -> own;
    };
  }

  /** The units of CSV, given the case's own. */
  UnitSystem csvUnits(UnitSystem own) {
    return has(Option.UNITS) ? units(own) : UnitSystem.SI;
  }

  /** Marks a file as an input, which no output may then replace. */
  void reads(String file) {
    taken.add(file);
  }

  /**
   * The same for a file that a case names, once the outputs are open.
   *
   * @throws UsageException if it is one of them
   */
  void readsLate(String file) throws IOException {
    for (Option option : List.of(Option.OUTPUT, Option.REPORT)) {
      if (has(option)) {
        OutputFile.requireDistinct(value(option).orElseThrow(), List.of(file));
      }
    }
  }

  /**
   * Claims a file for output.
   *
   * @throws UsageException if it is an input, or another output
   */
  void claim(String file) throws IOException {
    OutputFile.requireDistinct(file, taken);
    taken.add(file);
  }

  /** Claims and opens a file that appears whole or not at all. */
  Output create(String file) throws IOException {
    claim(file);
    return OutputFile.open(file);
  }

  /** The file of {@code --output}, or else standard output. */
  Output output() throws IOException {
    return has(Option.OUTPUT) ? create(value(Option.OUTPUT).orElseThrow()) : new Output(out);
  }

  /** The file of {@code --report}, or else an output that keeps nothing. */
  Output page() throws IOException {
    return has(Option.REPORT)
        ? create(value(Option.REPORT).orElseThrow())
        : new Output(Writer.nullWriter());
  }

  /** Standard error, for progress and messages. */
  PrintWriter err() {
    return err;
  }

  /** Prints a case's warnings on standard error. */
  void warn(String file, List<String> warnings) {
    for (String warning : warnings) {
      err.print(SourceText.printable(file + ": warning: " + warning) + "\n");
    }
    err.flush();
  }
}
