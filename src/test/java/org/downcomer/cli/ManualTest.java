package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. A yaml block that opens with {@code # NAME.yaml} is saved and checked. In a
 * console block, each {@code $ downcomer} line runs and must print the lines under it, where "..."
 * stands for any text. It must succeed unless a comment says {@code # exits with N}.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");
  private static final Pattern NAMED = Pattern.compile("# ([\\w-]+\\.yaml)\n");
  private static final Pattern EXIT = Pattern.compile("# exits with (\\d)");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesDoWhatThePageSays(Path page, @TempDir Path folder) throws IOException {
    Sandbox sandbox = new Sandbox(folder);
    Matcher block = BLOCK.matcher(Files.readString(page).replace("\r\n", "\n"));
    while (block.find()) {
      Matcher named = NAMED.matcher(block.group(2));
      if (block.group(1).equals("yaml") && named.lookingAt()) {
        Path file = Files.writeString(folder.resolve(named.group(1)), block.group(2));
        Cli check = Cli.run("check", file);
        assertThat(check.status())
            .as(check.err())
            .isEqualTo(named.group(1).startsWith("wrong") ? 2 : 0);
      } else if (block.group(1).equals("console")) {
        for (String step : block.group(2).split("(?m)^\\$ ")) {
          if (step.startsWith("downcomer ")) {
            runStep(sandbox, step.lines().toList());
          }
        }
      }
    }
  }

  private static void runStep(Sandbox sandbox, List<String> lines) throws IOException {
    Cli run = sandbox.run(lines.get(0));
    Matcher exit = EXIT.matcher(lines.get(0));
    String printed = squeezed(run.err() + run.out());
    assertThat(run.status())
        .as("%s%n%s", lines.get(0), run.err())
        .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
    for (String line : lines.subList(1, lines.size())) {
      for (String piece : line.split("\\.\\.\\.")) {
        assertThat(printed).as(lines.get(0)).contains(squeezed(piece));
      }
    }
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll(" +", " ");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Matcher link = LINK.matcher(BLOCK.matcher(Files.readString(page)).replaceAll(""));
    while (link.find()) {
      assertThat(page.resolveSibling(link.group(1))).exists();
    }
  }

  @Test
  void namesEveryCommandAndOption() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    String overview = Files.readString(Path.of("docs/commands.md"));
    for (String name : Commands.NAMES) {
      assertThat(overview).contains("`" + name + "`");
      for (Option option : Commands.named(name).usage().options()) {
        assertThat(manual.indexOf(option.name())).as(name + " " + option.name()).isNotNegative();
      }
    }
  }
}
