package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final Path POLING_C = Path.of("columns/poling-c.yaml");

  @TempDir Path folder;

  /** Poling's example C with the keys of a study, in YAML's flow style. */
  static Path study(Path folder, String keys) throws IOException {
    String text = Files.readString(POLING_C) + "study: {" + keys + "}\n";
    return Files.writeString(folder.resolve("study.yaml"), text);
  }

  private List<JsonNode> results(String keys) throws IOException {
    Cli run = Cli.run("study", study(folder, keys), "--format", "json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.results();
  }

  private static List<Double> figures(List<JsonNode> results, String place) {
    return results.stream().map(result -> result.at(place).doubleValue()).toList();
  }

  @Test
  void polingCConvergesFromColdAtTwentyPressuresUpToItsCriticalLimit() throws IOException {
    List<JsonNode> results =
        results(
            "vary: [{path: column.pressure, from: 30 atm, to: 68 atm, points: 20}], start: cold");
    assertThat(results).hasSize(20);
    for (int k = 0; k < 20; k++) {
      assertThat(results.get(k).get("status").asText()).isEqualTo("converged");
      assertThat(results.get(k).at("/stages/0/pressure_Pa").asDouble())
          .isEqualTo((30 + 2 * k) * 101325.0);
    }
    JsonNode run = Cli.run("run", POLING_C, "--format", "json").json();
    assertThat(results.get(0).fieldNames()).toIterable().containsAll(run::fieldNames);
    assertThat(results.get(0).get("stages")).isEqualTo(run.get("stages"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from: 20 bar, to: 2.3 MPa, step: 150 kPa            | 2000000 2150000 2300000
          from: 20 barg, to: 17.5 barg, step: 1 barg          | 2101325 2001325 1901325
          from: 9 barg, to: 39.03975 barg, points: 3, spacing: log | 1001325 2002650 4005300
          values: [25 bar, 2 MPa, 22 bar]                     | 2500000 2000000 2200000
          """)
  void aRangeMayMixUnits(String range, String pascals) throws IOException {
    List<JsonNode> results = results("vary: {path: column.pressure, name: p, " + range + "}");
    assertThat(results).hasSize(3);
    for (int k = 0; k < 3; k++) {
      double expected = Double.parseDouble(pascals.split(" ")[k]);
      assertThat(figures(results, "/values/p").get(k)).isCloseTo(expected, within(1e-3));
      assertThat(figures(results, "/feeds/0/pressure_Pa").get(k)).isCloseTo(expected, within(1e-3));
    }
  }

  @Test
  void aSubcoolingIsADifferenceOfTemperatures() throws IOException {
    List<JsonNode> results =
        results(
            "vary: [{path: column.condenser, values: total},"
                + " {path: column.subcooling, name: s, from: 0 C, to: 9 F, points: 2}]");
    assertThat(figures(results, "/values/s")).containsExactly(0.0, 5.0);
  }

  @Test
  void pathsChangeTogetherAndReachEverySection() throws IOException {
    List<JsonNode> results =
        results(
            "vary: [{path: fluid.eos, values: [srk, pr]}, {path: solver.tolerance, values: 1e-4},"
                + " {paths: [column.stages, column.feeds.0.stage], values: [[10, 3], [20, 6]]}]");
    assertThat(results).map(result -> result.get("stages").size()).containsExactly(10, 20, 10, 20);
    assertThat(figures(results, "/feeds/0/stage")).containsExactly(3.0, 6.0, 3.0, 6.0);
    assertThat(figures(results, "/outputs/reboiler-duty")).doesNotHaveDuplicates();
    assertThat(results.get(2).at("/values/fluid.eos").asText()).isEqualTo("pr");
    assertThat(results.get(0).get("warnings").toString()).contains("tolerance");
  }

  @Test
  void theOtherSharesOfACompositionMakeRoom() throws IOException {
    JsonNode feed =
        results("vary: {path: column.feeds.0.composition.methane, values: 45}")
            .get(0)
            .at("/feeds/0/composition");
    assertThat(feed.get("methane").asDouble()).isCloseTo(0.45, within(1e-12));
    assertThat(feed.get("ethane").asDouble()).isCloseTo(0.55 * 9 / 63.8, within(1e-12));
  }

  @Test
  void outputsAreTheFiguresOfTheResult() throws IOException {
    JsonNode result =
        results(
                "vary: {path: column.stages, values: 12}, outputs: [stage.bottom.x.C3, stage.4.vapor,"
                    + " reboiler-duty, bottoms.mass-fraction.ethane, bottoms.mass-flow, boilup-ratio,"
                    + " distillate.recovery.methane, distillate.temperature]")
            .get(0);
    Map.of(
            "stage.bottom.x.C3", "/stages/11/x/propane",
            "stage.4.vapor", "/stages/3/vapor_mol_s",
            "reboiler-duty", "/stages/11/duty_W",
            "bottoms.mass-fraction.ethane", "/products/1/mass_composition/ethane",
            "bottoms.mass-flow", "/products/1/flow_kg_s",
            "distillate.temperature", "/products/0/temperature_K")
        .forEach(
            (name, place) ->
                assertThat(result.get("outputs").get(name).asDouble() / result.at(place).asDouble())
                    .as(name)
                    .isCloseTo(1, within(1e-12)));
    assertThat(result.at("/outputs/distillate.recovery.methane").asDouble())
        .isCloseTo(37.5 * result.at("/stages/0/y/methane").asDouble() / 36.2, within(1e-7));
  }

  @Test
  void everyMethodGetsTheSameSamples() throws IOException {
    Path file =
        study(
            folder,
            "methods: {tight: {tolerance: 1e-11}, brief: {max-iterations: 1, tolerance: 1e-11}},"
                + " samples: 5, seed: 3, expect-failures: yes, vary:"
                + " {path: column.pressure, name: p, random: uniform, from: 20 bar, to: 30 bar}");
    Cli run = Cli.run("study", file, "--format", "json");
    List<Double> pressures = figures(run.results(), "/values/p");
    assertThat(pressures.subList(0, 5))
        .isEqualTo(pressures.subList(5, 10))
        .doesNotHaveDuplicates()
        .allMatch(pressure -> pressure > 20e5 && pressure < 30e5);
    assertThat(run.err().replaceAll(" +", " ")).contains("tight 5 5 100 ", "brief 5 0 0 ");
    assertThat(run.status()).isZero();
  }

  @Test
  void aFailedOrInvalidPointIsARowWithItsCause() throws IOException {
    String vary = "vary: {path: column.specs.distillate-rate, values: [%s, 120 mol/h, 40 mol/h]}";
    Cli run = Cli.run("study", study(folder, vary.formatted("-1 mol/h")), "--format", "csv");
    List<String> rows = run.out().lines().toList();
    assertThat(rows).hasSize(4);
    assertThat(rows.get(1)).contains(",invalid,", "a flow cannot be negative");
    assertThat(rows.get(2)).containsPattern(",failed,\\d+,{7}[a-z-]+,[^,]");
    assertThat(rows.get(3)).contains(",converged,");
    assertThat(run.status()).isEqualTo(2);
    assertThat(Cli.run("study", study(folder, vary.formatted("30 mol/h"))).status()).isEqualTo(3);
  }

  @Test
  void aFolderOfCasesTakesTheStudysSolverSettingsAndIsNeverOverwritten() throws IOException {
    Path other = Files.copy(Path.of("columns/poling-d.yaml"), folder.resolve("a.yaml"));
    Files.copy(POLING_C, folder.resolve("b.yaml"));
    Path file =
        Files.writeString(
            folder.resolve("all.yaml"), "solver: {tolerance: 1e-3}\nstudy: {cases: .}");
    List<JsonNode> results = Cli.run("study", file, "--format", "json").results();
    assertThat(results).map(r -> r.get("name").asText()).containsExactly("Poling D", "Poling C");
    assertThat(results).allMatch(r -> r.get("warnings").toString().contains("tolerance"));
    assertThat(Cli.run("study", file, "--output", other).status()).isEqualTo(2);
    assertThat(other).hasSameTextualContentAs(Path.of("columns/poling-d.yaml"));
  }

  @Test
  void aFileThatIsNoStudyIsALineAmongTheOthers() throws IOException {
    Path file = study(folder, "vary: {path: column.stages, values: [10, 11]}");
    assertThat(Cli.run("study", file, POLING_C, file, "--format", "json").results())
        .map(result -> result.get("status").asText())
        .containsExactly("converged", "converged", "invalid", "converged", "converged");
  }

  @Test
  void theProgressBarGoesToStandardErrorAndClearsItself() throws IOException {
    Path file = study(folder, "vary: {path: column.stages, from: 10, to: 13, step: 1}");
    Cli run = Cli.run("study", file, "--progress", "on");
    assertThat(run.err()).startsWith("\r[######---").contains("25%  1 of 4").endsWith(" \r");
    assertThat(run.out()).isEqualTo(Cli.run("study", file, "--progress", "off").out());
  }

  @Test
  void thePageOfALongStudyHoldsASample() throws IOException {
    // All but the first few feed stages are invalid, and so quick.
    Path file = study(folder, "vary: {path: column.feeds.0.stage, from: 1, to: 30000, step: 1}");
    Path page = folder.resolve("page.html");
    Cli.run("study", file, "--output", folder.resolve("rows.csv"), "--report", page);
    assertThat(page)
        .content()
        .containsPattern("a sample of 3\\d{3} points")
        .contains("30000 points");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vary: {path: column.presure, values: [20 bar]}                     | did you mean 'pressure'
          vary: {path: colum.pressure, values: [20 bar]}                     | did you mean 'column'
          vary: {path: column.feeds.3.stage, values: [2]}                    | study.vary.path: 'column.feeds' has no single item '3'
          vary: {path: column.pressure, from: 20, to: 30, points: 3}         | '20' has no unit
          vary: {path: column.pressure, from: 2 bar, to: 300 K, points: 3}   | study.vary.to: '300 K' is a temperature
          vary: {path: column.stages, from: 5, to: 9, step: 0}               | study.vary.step: this must be above zero
          vary: {path: column.stages, from: 5, to: 9, step: 1e-20}           | a study has from 1 to
          vary: {path: column.stages, from: 0, to: 9, points: 3, spacing: log} | must be positive
          vary: {path: column.stages, values: [9], from: 5}                  | study.vary.from: this has no use here
          vary: {path: column.stages, random: whole, from: 5, to: 9}         | study.samples: this key is missing
          vary: {path: column.stages, values: [9]}, seed: 2                  | study.seed: no value is random
          vary: {path: column.stages, name: status, values: [9]}             | another column is called 'status'
          vary: [{path: column.stages, values: 9}, {path: column.stages, values: 8}] | repeated
          vary: {paths: [column.stages, column.murphree], values: [[9]]}     | expected 2 values
          methods: {a: {adjustmnt: off}}                                     | did you mean 'adjustment'
          methods: {a: {}}, outputs: [distilate.flow]                        | did you mean 'distillate'
          methods: {a: {}}, outputs: [stage.17.duty]                         | there is no stage '17'
          cases: [absent.yaml]                                               | there is no case at
          start: warm                                                        | nothing to study
          """)
  void aMistakeThatWouldSpoilEveryRowStopsTheStudy(String keys, String message) throws IOException {
    Cli run = Cli.run("study", study(folder, keys));
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"--shard,0/3", "--shard,4/3", "--shard,half", "--threads,0", "--resume,--format=csv"})
  void aWrongOptionIsRefused(String option, String value) throws IOException {
    Cli run = Cli.run("study", study(folder, "methods: {a: {}}"), option, value);
    assertThat(run.err()).contains(option);
    assertThat(run.status()).isEqualTo(2);
  }
}
