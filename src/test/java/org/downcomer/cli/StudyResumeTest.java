package org.downcomer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyResumeTest {
  private static final Path FROZEN = Path.of("src/test/resources/format-1/study");

  /** With rows of every status, and a name that a cut can split within a character. */
  private static final String MIXED =
      "start: warm, methods: {'süß, \"a\"': {}, brief: {max-iterations: 1}},"
          + " vary: {path: column.feeds.0.stage, name: Stüfe, from: 13, to: 17, step: 1}";

  @TempDir Path folder;

  private static String timeless(Path rows) throws IOException {
    return Files.readString(rows).replaceAll("\"solve_seconds\":[^,]*", "");
  }

  @Test
  @Timeout(120)
  void aKilledProcessResumesToTheRowsOfAnUninterruptedRun() throws Exception {
    Path study =
        StudyCommandTest.study(
            folder,
            "start: warm, vary: {path: column.pressure, from: 20 bar, to: 40 bar, points: 2000}");
    Path rows = folder.resolve("rows.csv");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xint",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "study",
                study.toString(),
                "--output",
                rows.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (process.isAlive() && rows.toFile().length() < 2000) {
        Thread.sleep(10);
      }
      assertThat(Cli.run("study", study, "--output", rows, "--resume").err())
          .contains("another study is writing");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(Files.readAllLines(rows)).hasSizeBetween(2, 1999);
    assertThat(Cli.run("study", study, "--output", rows, "--resume").status()).isZero();
    assertThat(rows).hasContent(Cli.run("study", study, "--format", "csv").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows.csv", "rows.jsonl"})
  void aFileCutAnywhereResumesToTheSameRowsSummaryAndPage(String name) throws IOException {
    Path study = StudyCommandTest.study(folder, MIXED);
    Path rows = folder.resolve(name);
    Path page = folder.resolve("page.html");
    Object[] call = {"study", study, "--output", rows, "--report", page, "--resume"};
    Cli whole = Cli.run(call);
    assertThat(whole.err()).contains("converged", "failed", "invalid");
    String expected = timeless(rows);
    String expectedPage = Files.readString(page);
    byte[] bytes = Files.readAllBytes(rows);
    int firstEnd = Files.readAllLines(rows).get(0).getBytes(UTF_8).length + 1;
    int all = bytes.length;
    for (int cut :
        new int[] {0, 5, 16, firstEnd - 1, firstEnd, all / 3, all * 4 / 5, all - 1, all}) {
      // A crash of the machine may leave zeros.
      Files.write(rows, Arrays.copyOf(Arrays.copyOf(bytes, cut), cut + 40 * (cut % 2)));
      Cli resumed = Cli.run(call);
      assertThat(timeless(rows)).as("cut at %d: %s", cut, resumed.err()).isEqualTo(expected);
      assertThat(resumed.err()).endsWith(whole.err());
      assertThat(resumed.status()).isEqualTo(whole.status());
      assertThat(Files.readString(page).equals(expectedPage)).as("the page").isTrue();
    }
  }

  @Test
  void shardsInOrderAreTheWholeStudyAtAnyThreadCount() throws IOException {
    Path study = StudyCommandTest.study(folder, MIXED);
    StringBuilder joined = new StringBuilder();
    for (int shard = 1; shard <= 12; shard++) {
      String rows = Cli.run("study", study, "--format", "csv", "--shard", shard + "/12").out();
      joined.append(shard == 1 ? rows : rows.substring(rows.indexOf('\n') + 1));
    }
    assertThat(joined)
        .hasToString(Cli.run("study", study, "--format", "csv", "--threads", 1).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rows.csv", "rows.jsonl"})
  void rowsOfAnythingElseAreRefusedAndKept(String name) throws IOException {
    Path study = StudyCommandTest.study(folder, MIXED);
    String text = Files.readString(study);
    Path rows = folder.resolve(name);
    Cli.run("study", study, "--output", rows, "--shard", "1/2");
    assertRefused(rows, "add --resume", study);
    assertRefused(rows, "another --shard", study, "--resume", "--shard", "2/2");
    assertRefused(rows, "another --shard", study, "--resume", "--shard", "1/3");
    Files.writeString(study, text.replace("30 atm", "31 atm"));
    assertRefused(rows, "a case file has changed", study, "--resume");
    Files.writeString(study, text.replace("stages: 16", "stages: many"));
    assertRefused(rows, "column.stages", study);

    Files.writeString(study, "# A comment changes nothing.\n" + text);
    assertThat(Cli.run("study", study, "--output", rows, "--resume").err())
        .contains("5 of 10 rows");
    List<String> lines = Files.readAllLines(rows);
    lines.set(3, lines.get(3).substring(9));
    assertRefused(Files.write(rows, lines), "is no row", study, "--resume");
    assertRefused(Files.writeString(rows, "notes"), "cannot resume", study, "--resume");
  }

  @Test
  void aChangeInAListedCaseOrInTheUnitsIsNoticed() throws IOException {
    Path listed = Files.copy(Path.of("columns/poling-c.yaml"), folder.resolve("c.yaml"));
    Path study = Files.writeString(folder.resolve("study.yaml"), "study: {cases: [c.yaml]}");
    Path rows = folder.resolve("rows.csv");
    Cli.run("study", study, "--output", rows);
    assertRefused(rows, "in these units", study, "--resume", "--units", "field");
    Files.writeString(listed, Files.readString(listed).replace("30 atm", "31 atm"));
    assertRefused(rows, "a case file has changed", study, "--resume");
  }

  private static void assertRefused(Path rows, String message, Object... args) throws IOException {
    byte[] before = Files.readAllBytes(rows);
    Cli run =
        Cli.run(Stream.concat(Stream.of("study", "--output", rows), Stream.of(args)).toArray());
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
    assertThat(rows).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"study-rows.csv", "study-rows.jsonl"})
  void aFrozenStudyStillResumes(String name) throws IOException {
    Path rows = Files.copy(FROZEN.resolve(name), folder.resolve(name));
    String saved = Files.readString(rows);
    Cli run = Cli.run("study", FROZEN.resolve("study.yaml"), "--output", rows, "--resume");
    assertThat(run.err()).contains("3 of 48 rows are done", "48 points: 48 converged");
    assertThat(rows).content().startsWith(saved.substring(0, saved.lastIndexOf('\n')));
  }

  @Test
  void aFrozenStudyStillHasItsPointsAndFigures() throws IOException {
    List<JsonNode> now =
        Cli.run("study", FROZEN.resolve("study.yaml"), "--format", "json").results();
    for (String line : Files.readAllLines(FROZEN.resolve("study-rows.jsonl")).subList(0, 3)) {
      JsonNode saved = Cli.parse(line);
      JsonNode result = now.get(saved.get("point").asInt() - 1);
      assertThat(result.get("values")).isEqualTo(saved.get("values"));
      for (String output : List.of("reboiler-duty", "bottoms.recovery.propane", "stage.top.y.C3")) {
        assertThat(result.get("outputs").get(output).asDouble())
            .isCloseTo(saved.get("outputs").get(output).asDouble(), withinPercentage(1e-3));
      }
    }
  }

  @Test
  void aFrozenDesignStillGivesItsColumn() {
    JsonNode design = Cli.run("design", FROZEN.resolve("design.yaml"), "--format", "json").json();
    JsonNode run = Cli.run("run", FROZEN.resolve("designed.yaml"), "--format", "json").json();
    assertThat(design.at("/design/stages").asInt()).isEqualTo(run.get("stages").size());
    assertThat(design.at("/design/feed_stage")).isEqualTo(run.at("/feeds/0/stage"));
  }
}
