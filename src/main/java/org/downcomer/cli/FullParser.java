package org.downcomer.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.downcomer.cli.io.UsageException;
import org.downcomer.input.field.Field;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line in picocli's terms: help, version, completion and usage errors. */
final class FullParser {
  private static final String PROGRAM = "downcomer";
  private static final int HELP_WIDTH = 100;

  private FullParser() {}

  static int run(String[] args, Writer out, PrintWriter err) throws IOException {
    CommandLine program = program();
    if (args.length == 0) {
      err.print(program.getUsageMessage(Ansi.OFF));
      return Main.INVALID;
    }
    ParseResult parsed = parse(program, args[0].equals("help") ? asHelpOption(args) : args);
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      out.write(Version.text() + "\n");
      return 0;
    } else if (parsed.isUsageHelpRequested()
        || chosen.isUsageHelpRequested()
        || !parsed.hasSubcommand()) {
      out.write(chosen.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
      return 0;
    }
    Command command = Commands.named(chosen.commandSpec().name());
    Map<String, String> values = new HashMap<>();
    for (Option option : command.usage().options()) {
      if (chosen.hasMatchedOption(option.name())
          && !(option.isFlag()
              && chosen.matchedOption(option.name()).originalStringValues().stream()
                  .anyMatch("false"::equalsIgnoreCase))) {
        values.put(option.name(), value(option, chosen.matchedOption(option.name())));
      }
    }
    List<String> operands =
        chosen.hasMatchedPositional(0)
            ? chosen.matchedPositional(0).originalStringValues()
            : List.of();
    return command.run(new Call(values, operands, out, err));
  }

  /** The completion script for bash and zsh. */
  static String completion() {
    return AutoComplete.bash(PROGRAM, program());
  }

  private static String[] asHelpOption(String[] args) {
    return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
  }

  private static ParseResult parse(CommandLine program, String[] args) {
    try {
      return program.parseArgs(args);
    } catch (ParameterException wrong) {
      CommandSpec spec = wrong.getCommandLine().getCommandSpec();
      String message = String.valueOf(wrong.getMessage());
      if (wrong instanceof UnmatchedArgumentException unmatched) {
        message = unmatched(unmatched.getUnmatched().get(0), spec);
      }
      throw new UsageException(message + " (see '" + spec.qualifiedName() + " --help')");
    }
  }

  private static String unmatched(String word, CommandSpec spec) {
    if (word.startsWith("-")) {
      List<String> known = spec.options().stream().map(OptionSpec::longestName).toList();
      return "unknown option '" + word + "'; " + Field.cure(word, known);
    } else if (spec.parent() != null) {
      return "'" + word + "' is one argument too many";
    } else if (word.endsWith(".yaml") || word.endsWith(".yml")) {
      return "name a command first, as in '" + PROGRAM + " run " + word + "'";
    }
    return "unknown command '" + word + "'; " + Field.cure(word, Commands.NAMES);
  }

  private static String value(Option option, OptionSpec matched) {
    String value = option.isFlag() ? "" : matched.originalStringValues().get(0);
    if (option.choices().isEmpty()) {
      return value;
    }
    String choice = value.toLowerCase(Locale.ROOT);
    if (!option.choices().contains(choice)) {
      throw new UsageException(
          option.name()
              + ": unknown value '"
              + value
              + "'; "
              + Field.cure(choice, option.choices()));
    }
    return choice;
  }

  private static CommandLine program() {
    CommandSpec spec =
        described(
            PROGRAM,
            "Solves distillation columns and phase equilibria from YAML case files.",
            List.of("init case.yaml", "run case.yaml --report case.html", "run --help"));
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    spec.usageMessage().synopsisSubcommandLabel("COMMAND").exitCodeListHeading("%nExit status:%n");
    spec.usageMessage()
        .exitCodeList(
            CommandLine.Model.UsageMessageSpec.keyValuesMap(
                "0:Every case was solved.",
                "1:Output could not be written, or the program failed.",
                "2:A case or the command line is invalid.",
                "3:A case was not solved."));
    for (String name : Commands.NAMES) {
      spec.addSubcommand(name, subcommand(name, Commands.named(name).usage()));
    }
    return new CommandLine(spec)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(HELP_WIDTH)
        .setUsageHelpLongOptionsMaxWidth(32);
  }

  private static CommandSpec subcommand(String name, Command.Usage usage) {
    CommandSpec spec = described(name, usage.summary(), usage.examples());
    for (Option option : usage.options()) {
      OptionSpec.Builder builder =
          OptionSpec.builder(option.name()).description(literal(option.description()));
      if (!option.isFlag()) {
        builder.paramLabel(option.label()).type(typeOf(option.label()));
      }
      if (!option.choices().isEmpty()) {
        builder.completionCandidates(option.choices());
      }
      spec.addOption(builder.build());
    }
    if (usage.mostOperands() > 0) {
      String label = usage.operands().replaceAll("[\\[\\].]", "");
      boolean many = usage.mostOperands() > 1;
      PositionalParamSpec.Builder operands =
          PositionalParamSpec.builder()
              .paramLabel(label)
              .index(many ? "0..*" : "0")
              .arity(usage.fewestOperands() + (many ? "..*" : "..1"))
              .required(usage.fewestOperands() > 0)
              .type(many ? List.class : typeOf(label))
              .auxiliaryTypes(typeOf(label));
      spec.addPositional(operands.build());
    }
    return spec;
  }

  /** Completion offers file names for a File. */
  private static Class<?> typeOf(String label) {
    return label.startsWith("FILE") ? File.class : String.class;
  }

  private static CommandSpec described(String name, String summary, List<String> examples) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Print this help.").build());
    List<String> lines = new ArrayList<>();
    for (String example : examples) {
      lines.add("  " + PROGRAM + " " + literal(example));
    }
    spec.parser().separator("=");
    spec.usageMessage()
        .description(literal(summary))
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer(lines.toArray(new String[0]));
    return spec;
  }

  /** Picocli takes help texts for format strings. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
