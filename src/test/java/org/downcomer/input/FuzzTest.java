package org.downcomer.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.downcomer.column.Column;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged examples are either refused with a message or read into finite values. */
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("fuzz.trials", 6000);
  private static final Pattern WORD = Pattern.compile("[\\w.%/-]+");
  private static final List<String> ODDITIES =
      List.of(
          "",
          "0",
          "-1",
          "1e-320",
          "1e30",
          "1e400",
          ".nan",
          "~",
          "[]",
          "{}",
          "[[1]]",
          "{a: b}",
          "NO",
          "&a",
          "*a",
          "<<",
          "!!int",
          "?",
          ":",
          ",",
          "- ",
          "|",
          "'",
          "\"",
          "\"\\U7",
          "\t",
          "\n",
          "#",
          "---",
          "%",
          "😀",
          "2147483648",
          "0 K",
          "1e-30 kg/h",
          "free",
          "bottom",
          "' '");

  @Test
  @Timeout(300)
  void damagedCasesNeverCrashTheReader() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (String name :
        "absorber condensate-stripper demethanizer depropanizer stabilizer".split(" ")) {
      seeds.add(Files.readString(Path.of("columns", name + ".yaml")).replaceAll("#.*", ""));
    }
    Random random = new Random(20);
    int accepted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = seeds.get(trial % seeds.size());
      for (int k = random.nextInt(3); k >= 0; k--) {
        text = damage(text, random);
      }
      accepted += isAccepted(text) ? 1 : 0;
    }
    assertThat(accepted).isBetween(TRIALS / 100, TRIALS / 2);
  }

  private static boolean isAccepted(String text) {
    try {
      Column column = Cases.column(text);
      column.feeds().forEach(feed -> assertThat(Arrays.stream(feed.flows()).sum()).isFinite());
      column.specs().forEach(spec -> assertThat(spec.value()).isFinite());
      assertThat(column.pressure(column.stages())).isFinite().isPositive();
      return true;
    } catch (InvalidCaseException refused) {
      assertThat(refused.withExcerpts())
          .as(text)
          .startsWith("case.yaml")
          .doesNotContain("NaN", "Exception");
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(text, crash);
    }
  }

  private static String damage(String text, Random random) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    MatchResult word = words.get(random.nextInt(words.size()));
    String before = text.substring(0, word.start());
    String oddity = ODDITIES.get(random.nextInt(ODDITIES.size()));
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(6)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
      case 2 -> lines.set(line, lines.get(line).replaceFirst(":.*", ": ") + oddity);
      case 3 -> {
        return before + oddity + text.substring(word.end());
      }
      case 4 -> {
        return before
            + words.get(random.nextInt(words.size())).group()
            + text.substring(word.end());
      }
      default -> {
        byte[] bytes = text.getBytes(UTF_8);
        bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt(256);
        return SourceText.decode("case.yaml", bytes).text();
      }
    }
    return String.join("\n", lines);
  }
}
