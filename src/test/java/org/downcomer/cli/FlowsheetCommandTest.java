package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FlowsheetCommandTest {
  private static final String LIGHT_ENDS =
      "fluid: {model: srk, components: [propane, n-butane, n-pentane]}\n";
  private static final String FEED =
      "flow: 100 kmol/h, composition: {propane: 30, n-butane: 30, n-pentane: 40}, vapor-fraction: 0}";
  private static final String BUTANOL = "fluid: {model: unifac, components: [water, 1-butanol]}\n";
  private static final String WET =
      "{stage: 2, flows: {water: 40 kmol/h, 1-butanol: 60 kmol/h}, temperature: 60 C}";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "case", ".yaml"), text);
  }

  private JsonNode run(String text) throws IOException {
    return Cli.run("run", "--format", "json", file(text)).json();
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("columns", name + ".yaml"));
  }

  static Stream<Arguments> shorthands() {
    String main =
        "{stages: 20, pressure: 10 bar, specs: [reflux-ratio: 6, distillate-rate: 29 kmol/h], ";
    String strips = "stages: 6, specs: [boilup-ratio: 1, bottoms-rate: 28 kmol/h]";
    String rectifies = "stages: 6, specs: [reflux-ratio: 1, distillate-rate: 28 kmol/h]";
    return Stream.of(
        Arguments.of(
            LIGHT_ENDS
                + "column: "
                + main
                + "feeds: [{stage: 14, "
                + FEED
                + "], side-draws: [{name: side, stage: 7, phase: liquid, stripper: {"
                + strips
                + "}}]}",
            LIGHT_ENDS
                + "columns: {column: "
                + main
                + "feeds: [{stage: 14, "
                + FEED
                + ", {stage: 6, from: side.distillate}], side-draws: [{name: side, stage: 7, phase: liquid}]}, side: {condenser: none, pressure: 10 bar, feeds: [{stage: 1, from: column.side}], "
                + strips
                + "}}"),
        Arguments.of(
            LIGHT_ENDS
                + "column: "
                + main
                + "feeds: [{stage: 7, "
                + FEED
                + "], side-draws: [{name: side, stage: 14, phase: vapor, rectifier: {return: 15, "
                + rectifies
                + "}}]}",
            LIGHT_ENDS
                + "columns: {column: "
                + main
                + "feeds: [{stage: 7, "
                + FEED
                + ", {stage: 15, from: side.bottoms}], side-draws: [{name: side, stage: 14, phase: vapor}]}, side: {reboiler: none, pressure: 10 bar, feeds: [{stage: bottom, from: column.side}], "
                + rectifies
                + "}}"),
        Arguments.of(
            LIGHT_ENDS
                + "column: "
                + main
                + "feeds: [{stage: 10, "
                + FEED
                + "], side-draws: [{stage: 10, phase: liquid, flow: 29 kmol/h}], wall: {from: 6, to: 15, liquid-split: 0.2, vapor-split: 50 %}}",
            LIGHT_ENDS
                + "columns: {column: "
                + main
                + "feeds: [{stage: 5, from: prefractionator.distillate}, {stage: 16, from: prefractionator.bottoms}], side-draws: [{stage: 10, phase: liquid, flow: 29 kmol/h}, {name: a, stage: 5, phase: liquid, ratio: 0.25}, {name: b, stage: 16, phase: vapor, ratio: 1}]},"
                + " prefractionator: {stages: 10, condenser: none, reboiler: none, pressure: 10 bar, feeds: [{stage: 5, "
                + FEED
                + ", {stage: 1, from: column.a}, {stage: 10, from: column.b}]}}"),
        Arguments.of(
            BUTANOL
                + "column: {stages: 8, pressure: 1 atm, condenser: decanter, decanter: {temperature: 50 C, reflux: {light: 1, heavy: 0.1}}, specs: [boilup-ratio: 2], feeds: ["
                + WET
                + "]}",
            BUTANOL
                + "column: {stages: 8, pressure: 1 atm, condenser: none, specs: [boilup-ratio: 2], feeds: ["
                + WET
                + ", {stage: 1, from: decanter.light}, {stage: 1, from: decanter.heavy, share: 0.1}]}\ndecanters: {decanter: {temperature: 50 C, pressure: 1 atm, feeds: [{from: column.distillate}]}}"));
  }

  @ParameterizedTest(name = "shorthand {index}")
  @MethodSource("shorthands")
  void aShorthandIsTheNetworkThatItStandsFor(String shorthand, String inFull) throws IOException {
    JsonNode expected = run(inFull);
    JsonNode found = run(shorthand);
    assertThat(found.get("status").asText())
        .as(found.path("message").asText())
        .isEqualTo("converged");
    assertThat(found.get("columns").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(() -> expected.get("columns").fieldNames());
    List<JsonNode> stages = expected.get("columns").findValues("liquid_mol_s");
    assertThat(
            found.get("columns").findValues("liquid_mol_s").stream()
                .mapToDouble(JsonNode::asDouble)
                .toArray())
        .containsExactly(stages.stream().mapToDouble(JsonNode::asDouble).toArray(), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{top: 10 bar, drop: 0.38 bar} | 1038000",
        "{top: 10 bar, drop-per-stage: 20 mbar} | 1038000",
        "{condenser: 9 bar, top: 10 bar, drop-per-stage: 2 kPa} | 1036000",
        "{top: 10 bar, drop: 1 psi} | 1006894.76"
      })
  void aPressureDropGivesTheBottomPressure(String pressure, double bottom) throws IOException {
    JsonNode result =
        run(
            LIGHT_ENDS
                + "column: {stages: 20, pressure: "
                + pressure
                + ", specs: [reflux-ratio: 3, distillate-rate: 29 kmol/h], feeds: [{stage: 9, "
                + FEED
                + "]}");
    assertThat(result.at("/stages/19/pressure_Pa").asDouble()).isCloseTo(bottom, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "from: drum.light | from: drums.light | dehydrator.feeds[0].from: there is no unit 'drums'; did you mean 'drum'?",
        "from: drum.light | from: drum.top | 'drum' has no product 'top'",
        "from: drum.light | from: drum | name the unit and its product",
        "from: drum.light | from: drum.heavy | take more than all of it",
        "from: drum.light | from: drum.light, flow: 3 kmol/h | brings that unit's flows",
        "from: drum.light | from: drum.light, pressure: 3 bar | keeps its enthalpy at any pressure",
        "from: drum.light | from: drum.light, placement: above-stage | use on-stage",
        "flow: free | flow: 1 kmol/h | solved together, and take 3 specs",
        "composition: {cyclohexane: 1} | composition: {water: 1} | so it has no way in",
        "reflux-ratio: 1.5 | reboiler-duty: {from: dehydrator} | has no condenser to give heat",
        "model: dortmund | model: wilson | a decanter needs two liquids",
        "- {from: dehydrator.distillate} | [{from: dehydrator.distillate}, {from: dehydrator.bottoms}, {from: recovery.bottoms}] | nothing has a way out"
      })
  void aMistakeIsNamedWithItsPlace(String right, String wrong, String message) throws IOException {
    JsonNode result = run(example("ethanol-dehydration").replace(right, wrong));
    assertThat(result.get("status").asText()).isEqualTo("invalid");
    assertThat(result.get("message").asText()).contains(message);
    assertThat(result.at("/errors/0/line").asInt()).isPositive();
  }

  static Stream<Arguments> unworkable() throws IOException {
    String loop =
        example("extractive-pair")
            .replace("stages: 57", "stages: 44")
            .replace("stage: 25", "stage: 14")
            .replace("stage: 42", "stage: 32");
    String fixed = loop.replace("      - bottoms-rate: 200 kmol/h\n", "");
    return Stream.of(
        Arguments.of(
            fixed.replace("flow: free", "flow: 8 kmol/h"),
            "no-way-out",
            "water has no way out",
            "purge the rest"),
        Arguments.of(
            loop.replaceAll(".*flow: free.*\n", "").replaceAll(".*component: water.*\n", ""),
            "no-way-in",
            "water has no way into",
            "add a makeup"),
        Arguments.of(
            loop.replace("98.5 %", "99.99 %"),
            "spec-out-of-reach",
            "extractive: the mole fraction of acetone",
            "lower the mole fraction"),
        Arguments.of(
            "fluid: {model: dortmund, components: [ethanol, water, cyclohexane]}\ncolumn: {stages: 16, pressure: 1 atm, condenser: decanter, decanter: {temperature: 40 C, reflux: light}, specs: [boilup-ratio: 5], feeds: [{stage: 1, flows: {cyclohexane: 2 kmol/h}, temperature: 40 C}, {stage: 5, flows: {ethanol: 85 kmol/h, water: 15 kmol/h}, vapor-fraction: 0}]}",
            "one-liquid",
            "decanter holds one liquid",
            "raise the feed of cyclohexane"),
        Arguments.of(
            example("ethanol-dehydration").replace("cyclohexane", "benzene"),
            "check-failed",
            "denser than the other",
            "swap the light"),
        Arguments.of(
            LIGHT_ENDS
                + "columns:\n  first: {stages: 16, pressure: 15 bar, specs: [reflux-ratio: 3, distillate-rate: 30 kmol/h], feeds: [{stage: 8, "
                + FEED
                + "]}\n"
                + "  second: {stages: 6, pressure: 6 bar, feeds: [{stage: 3, from: first.bottoms}], specs: [mole-fraction: {product: distillate, component: n-pentane, value: 0.001}, mole-fraction: {product: bottoms, component: n-butane, value: 0.001}]}",
            "spec-out-of-reach",
            "second: ",
            "stages in place of 6"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("unworkable")
  void aFailureIsExplainedAndItsRemediesWork(
      String text, String cause, String message, String remedy) throws IOException {
    JsonNode result = run(text);
    assertThat(result.at("/failure/cause").asText())
        .as(result.path("message").asText())
        .isEqualTo(cause);
    assertThat(result.get("message").asText()).contains(message);
    assertThat(result.at("/failure/remedies").findValuesAsText("message"))
        .anyMatch(words -> words.contains(remedy));
    for (String corrected : result.at("/failure/remedies").findValuesAsText("case")) {
      assertThat(run(corrected).get("status").asText()).isEqualTo("converged");
      assertThat(corrected)
          .contains(
              text.lines().filter(line -> line.contains("#") || line.contains("fluid")).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"90, converged", "99.9, failed"})
  void aDecanterAloneNeedsTwoLiquids(double water, String status) throws IOException {
    JsonNode result =
        run(
            BUTANOL
                + "decanters: {drum: {temperature: 40 C, pressure: 1 bar, feeds: [{flows: {water: "
                + water
                + " kmol/h, 1-butanol: "
                + (100 - water)
                + " kmol/h}, temperature: 70 C}]}}");
    assertThat(result.get("status").asText()).isEqualTo(status);
    assertThat(
            result
                .path("message")
                .asText()
                .contains("drum holds one liquid: its feeds mix at 40 C"))
        .isEqualTo(status.equals("failed"));
  }

  @Test
  void anImpurityThatGathersIsWarnedOf() throws IOException {
    String text =
        example("extractive-pair")
            .replace("methanol, water]", "methanol, water, ethylene glycol]")
            .replace("model: uniquac", "model: dortmund")
            .replace(
                "acetone: 50, methanol: 50", "acetone: 50, methanol: 49.8, ethylene glycol: 0.2")
            .replaceAll(
                "(?s)- mole-fraction: .product: distillate, component: acetone.*99.5 %}",
                "[reflux-ratio: 3, distillate-rate: 50 kmol/h]")
            .replaceAll(
                "(?s)- mole-fraction: .product: distillate, component: methanol.*",
                "[reflux-ratio: 1, bottoms-rate: 100 kmol/h, distillate-rate: 53 kmol/h]");
    assertThat(run(text).get("warnings").toString())
        .contains("ethylene glycol has no good way out");
  }

  @Test
  void aSavedResultStartsTheNextSolve() throws IOException {
    Path example = Path.of("columns/ethanol-dehydration.yaml");
    Path saved = folder.resolve("saved.json");
    assertThat(Cli.run("run", example, "--output", saved).status()).isZero();
    JsonNode again =
        Cli.run("run", example, "--start", saved, "--sensitivities", "--format", "json").json();
    assertThat(again.get("iterations").asInt()).isLessThanOrEqualTo(1);
    assertThat(again.at("/sensitivities/2/units/drum/products/1/flow_mol_s").asDouble())
        .isNotZero();
    assertThat(again.at("/decanters/drum/duty_W").asDouble()).isNegative();
    assertThat(Cli.run("run", "columns/depropanizer.yaml", "--start", saved).err())
        .contains("the result of linked units");
    assertThat(Cli.run("run", example, "--format", "csv").out().lines())
        .hasSize(51)
        .first()
        .asString()
        .startsWith("case,column,stage,");
  }

  @Test
  void aStudyVariesAndReadsAnyUnit() throws IOException {
    Path study =
        file(
            example("ethanol-dehydration")
                + "study:\n  start: warm\n  vary: [{path: decanters.drum.temperature, values: [30 C, 35 C, 40 C]}]\n  outputs: [heating, dehydrator.makeup, drum.duty, drum.heavy.mole-fraction.water, recovery.reflux-ratio, recovery.bottoms.flow]\n");
    List<JsonNode> rows = Cli.run("study", study, "--format", "json").results();
    assertThat(rows).hasSize(3);
    assertThat(rows.get(1).at("/route/0/method").asText()).isEqualTo("warm-start");
    JsonNode last = rows.get(2);
    Map.of(
            "heating",
            "/heating_W",
            "dehydrator.makeup",
            "/columns/dehydrator/feeds/1/flow_mol_s",
            "drum.duty",
            "/decanters/drum/duty_W",
            "drum.heavy.mole-fraction.water",
            "/decanters/drum/products/1/composition/water",
            "recovery.bottoms.flow",
            "/columns/recovery/products/1/flow_mol_s")
        .forEach(
            (output, place) ->
                assertThat(last.get("outputs").get(output).asDouble())
                    .isCloseTo(last.at(place).asDouble(), within(1e-9))
                    .isNotZero());
    assertThat(
            Cli.run("study", file(Files.readString(study).replace("drum.duty", "drm.duty"))).err())
        .contains("did you mean 'drum'?");
  }

  @Test
  void thePageDrawsTheFlowsheetAndThenEachColumn() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(
            Cli.run(
                    "run",
                    file(example("ethanol-dehydration").replace("drum", "d<b>m")),
                    "--report",
                    page)
                .status())
        .isZero();
    assertThat(Files.readString(page))
        .containsSubsequence(
            "Total heating",
            "aria-label=\"The flowsheet\"",
            "d&lt;b&gt;m",
            "<h2>Streams",
            "<h1>Column dehydrator",
            "aria-label=\"The column\"",
            "<h1>Column recovery")
        .doesNotContain("d<b>m");
  }

  @Test
  void aSolventLoopTakesTheLowerOfTwoRefluxes() throws IOException {
    JsonNode result =
        run(
            """
    fluid: {model: unifac, components: [ethanol, water, ethylene glycol]}
    columns:
      extractive:
        stages: 30
        pressure: 1 atm
        feeds:
          - {stage: 4, from: recovery.bottoms, temperature: 70 C}
          - {stage: 4, flow: free, composition: {ethylene glycol: 1}, temperature: 70 C}
          - {stage: 20, flow: 100 kmol/h, composition: {ethanol: 85, water: 15}, vapor-fraction: 0}
        specs:
          - mole-fraction: {product: distillate, component: ethanol, value: 99.8 %}
          - recovery: {product: distillate, component: ethanol, value: 99.9 %}
      recovery:
        stages: 14
        pressure: 0.3 atm
        feeds: [{stage: 7, from: extractive.bottoms}]
        specs:
          - mole-fraction: {product: distillate, component: ethylene glycol, value: 0.1 %}
          - mole-fraction: {product: bottoms, component: water, value: 200 ppm}
          - bottoms-rate: 100 kmol/h
    """);
    // The other solution takes 10 MW.
    assertThat(result.get("heating_W").asDouble()).isBetween(2e6, 3e6);
    assertThat(result.get("warnings").toString())
        .contains("two refluxes")
        .doesNotContain("--all-solutions");
  }
}
