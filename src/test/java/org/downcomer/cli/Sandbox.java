package org.downcomer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder with a copy of the examples, in which command lines run as if it were the current one.
 */
final class Sandbox {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern FILE =
      Pattern.compile(".*\\.(yaml|jsonl?|csv|html|xlsx|sep|txt|bash)");

  private final Path folder;

  Sandbox(Path folder) throws IOException {
    this.folder = folder;
    try (Stream<Path> examples = Files.walk(Path.of("columns"))) {
      for (Path example : examples.toList()) {
        Files.copy(example, folder.resolve(example.toString()));
      }
    }
  }

  /** The cases under columns/. */
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("columns"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  /** The first example of each command, without its options for output. */
  static Collection<String> commandLines() throws IOException {
    Map<String, String> lines = new TreeMap<>();
    for (Path example : Sandbox.examples()) {
      String line =
          Files.readAllLines(example)
              .get(0)
              .substring(2)
              .replaceAll(" --(report|format|output) \\S+", "");
      lines.putIfAbsent(line.split(" ")[1], line);
    }
    return lines.values();
  }

  /** What follows the program's name on a line, with files placed in this folder. */
  List<String> arguments(String line) {
    List<String> words = new ArrayList<>();
    Matcher matcher = WORD.matcher(line.replaceFirst("\\s+#.*", ""));
    while (matcher.find()) {
      String word = matcher.group(matcher.group(1) != null ? 1 : matcher.group(2) != null ? 2 : 3);
      words.add(FILE.matcher(word).matches() ? folder.resolve(word).toString() : word);
    }
    return words.subList(1, words.size());
  }

  /** Runs a line that starts with the program's name. A closing "> FILE" saves the output. */
  Cli run(String line) throws IOException {
    List<String> words = arguments(line);
    int end = words.contains(">") ? words.indexOf(">") : words.size();
    Cli run = Cli.run(words.subList(0, end).toArray());
    if (end < words.size()) {
      Files.writeString(Path.of(words.get(end + 1)), run.out());
    }
    String prefix = folder + folder.getFileSystem().getSeparator();
    return new Cli(run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
  }
}
