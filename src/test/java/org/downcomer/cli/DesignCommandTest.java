package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCommandTest {
  private static final Path EXAMPLE = Path.of("columns/depropanizer-design.yaml");

  @TempDir Path folder;

  private Path changed(String old, String replacement) throws IOException {
    String text = Files.readString(EXAMPLE);
    assertThat(text).contains(old);
    return Files.writeString(folder.resolve("task.yaml"), text.replace(old, replacement));
  }

  private static double reboilerDuty(JsonNode run) {
    return run.get("stages").get(run.get("stages").size() - 1).get("duty_W").asDouble();
  }

  @Test
  void theDesignedDepropanizerMeetsItsSpecsAndNoOtherFeedStageNeedsLessDuty() throws IOException {
    Path file = folder.resolve("designed.yaml");
    JsonNode design = Cli.run("design", EXAMPLE, "--case", file, "--format", "json").json();
    JsonNode run = Cli.run("run", file, "--format", "json").json();
    JsonNode top = run.at("/products/0");
    double propane = top.get("flow_mol_s").asDouble() * top.at("/composition/propane").asDouble();
    assertThat(run.get("status").asText()).isEqualTo("converged");
    assertThat(propane / (0.42 * 450 / 3.6)).isCloseTo(0.99, within(1e-7));
    assertThat(top.at("/composition/isobutane").asDouble()).isCloseTo(0.01, within(1e-8));
    assertThat(reboilerDuty(run)).isEqualTo(design.at("/design/reboiler_duty_W").asDouble());

    int best = design.at("/design/feed_stage").asInt();
    String text = Files.readString(file);
    int solved = 0;
    for (int stage = 1; stage <= run.get("stages").size(); stage++) {
      Files.writeString(file, text.replace("- stage: " + best, "- stage: " + stage));
      Cli other = Cli.run("run", file, "--format", "json");
      if (stage != best && other.status() == 0) {
        solved++;
        assertThat(reboilerDuty(other.json()))
            .as("stage " + stage)
            .isGreaterThan(reboilerDuty(run));
      }
    }
    assertThat(solved).isGreaterThanOrEqualTo(20);
  }

  @Test
  void theWrittenCaseKeepsEverySettingAndAwkwardNames() throws IOException {
    Path task =
        Files.writeString(
            folder.resolve("task.yaml"),
            """
            name: 'T-101: "C3" #2, Süd \\ 塔'
            fluid:
              components: [propane, {name: "cut, heavy", tc: 430 K, pc: 38 bar, omega: 0.2,
                           molar-mass: 58 g/mol, cp: {coefficients: [5, 0.02], range: [200 K, 600 K]}}]
              kij: [[propane, "cut, heavy", -0.01]]
            solver: {tolerance: 1e-10}
            design:
              pressure: 150 psig
              subcooling: 9 °F
              murphree: 75 %
              feed: {name: "null", flows: {propane: 1 t/h, "cut, heavy": 2 t/h}, temperature: 60 C,
                     pressure: 20 bar, placement: above-stage}
              light-key: C3
              heavy-key: cut, heavy
              specs:
                mass-fraction: {product: bottoms, component: propane, value: 1 wt%}
                component-ratio: {product: distillate, component: "cut, heavy", over: propane, value: 0.02}
              reflux-ratio: 3
            """);
    Path file = folder.resolve("designed.yaml");
    JsonNode design = Cli.run("design", task, "--case", file, "--format", "json").json();
    JsonNode run = Cli.run("run", file, "--format", "json").json();
    assertThat(design.get("case").asText()).isEqualTo(Files.readString(file));
    assertThat(run.get("name")).isEqualTo(design.get("name"));
    assertThat(run.get("feeds")).isEqualTo(design.at("/column/feeds"));
    assertThat(run.get("stages")).isNotEmpty().isEqualTo(design.at("/column/stages"));
  }

  @Test
  void aFailedDesignShowsItsShortcutAndWritesNoCase() throws IOException {
    Path file = folder.resolve("designed.yaml");
    Cli run = Cli.run("design", changed("reflux-multiple: 1.3", "reflux-ratio: 1"), "--case", file);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("below the minimum", "Fenske");
    assertThat(file).doesNotExist();
  }

  @Test
  void theCaseNeverReplacesTheTask() throws IOException {
    Path task = changed("1.3", "1.4");
    assertThat(Cli.run("design", task, "--case", task).status()).isEqualTo(2);
    assertThat(task).content().contains("light-key");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reflux-multiple: 1.3 | reflux-multiple: 1   | design.reflux-multiple: the reflux multiple must be above 1
          heavy-key: isobutane | heavy-key: propane   | design.heavy-key: this is the light key too
          heavy-key: isobutane | heavy-key: isobutan  | did you mean 'isobutane'
          propane: 42, isobutane: 14 | propane: 56    | design.heavy-key: the feed holds none
          - recovery:          | '# recovery:'        | design.specs: give two
          - recovery:          | - reflux-ratio:      | unknown key
          product: distillate  | product: head        | there is no product 'head'
          reflux-multiple: 1.3 | condenser: none      | use one of: total, partial
          reflux-multiple: 1.3 | murphree: 0          | design.murphree
          vapor-fraction: 0    | stage: 5             | design.feed.stage: unknown key
          """)
  void aMistakeIsShownAtItsPlace(String old, String replacement, String message)
      throws IOException {
    Cli run = Cli.run("design", changed(old, replacement));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
