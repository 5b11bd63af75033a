package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The automatic model from the command line: its record, its warnings, and the fit command. */
class AutoModelTest {
  private static final String SPLITTER =
      """
    column:
      stages: 150
      pressure: 18 bar
      feeds: [{stage: 105, flow: 1 mol/s, composition: {propylene: 70, propane: 30}, vapor-fraction: 0}]
      specs:
        - mole-fraction: {product: distillate, component: propylene, value: 99.5 %}
        - mole-fraction: {product: bottoms, component: propylene, value: 5 %}
    """;
  private static final String ROWS =
      "T (C),P (kPa),x1,y1\n55,82.5,0.1,0.247\n55,95.0,0.3,0.478\n55,100.1,0.5,0.612\n55,101.6,0.8,0.795\n";

  @TempDir private Path folder;

  private Cli run(String command, String text, String... options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of(command, Files.writeString(folder.resolve("case.yaml"), text)));
    words.addAll(List.of(options));
    return Cli.run(words.toArray());
  }

  private JsonNode result(String command, String text) throws IOException {
    return run(command, text, "--format", "json").results().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CO2: 10, C3: 50, nC8: 39, water: 1 | 20 bar",
        "ethanol: 30, water: 30, MEG: 40 | 1 bar",
        "acetic acid: 50, water: 50 | 12 bar",
        "CO2: 10, acetone: 90 | 20 bar"
      })
  void thePinnedBlockGivesTheSameState(String composition, String pressure) throws IOException {
    String mixture =
        "mixture: {composition: {%s}, pressure: %s, vapor-fraction: 0.3}%n"
            .formatted(composition, pressure);
    String auto =
        "fluid: {model: auto, components: [%s]}%n".formatted(composition.replaceAll(": \\d+", ""))
            + mixture;
    JsonNode chosen = result("flash", auto);
    String block = run("check", auto, "--fluid").out();
    assertThat(chosen.at("/model/fluid").asText()).isEqualTo(block).doesNotContain("auto");
    JsonNode pinned = result("flash", block + mixture);
    assertThat(pinned.get("temperature_K").asDouble())
        .isCloseTo(chosen.get("temperature_K").asDouble(), within(1e-4));
    assertThat(pinned.get("warnings")).isEmpty();
  }

  @Test
  void theResponseToTheVolatilityMatchesADifference() throws IOException {
    String fluid =
        "fluid: {model: ideal, components: [{name: propylene, vapor-pressure: {antoine: [%s, 2200, 0]}}, {name: propane, vapor-pressure: {antoine: [%s, 2200, 0]}}]}%n";
    JsonNode before = result("run", fluid.formatted(21.4, 21.28) + SPLITTER);
    JsonNode after = result("run", fluid.formatted(21.40001, 21.27999) + SPLITTER);
    assertThat(before.at("/key_pair/light").asText()).isEqualTo("propylene");
    assertThat(before.at("/key_pair/relative_volatility").asDouble())
        .isCloseTo(Math.exp(0.12), within(1e-7));
    double change =
        Math.log(
                after.at("/stages/0/liquid_mol_s").asDouble()
                    / before.at("/stages/0/liquid_mol_s").asDouble())
            / 2e-5;
    assertThat(before.at("/key_pair/percent_per_percent/reflux_ratio").asDouble())
        .isCloseTo(change, withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eos: pr | absent | 1",
        "model: auto | fitted | 0",
        "eos: pr, kij: [[propylene, propane, 0]] | given | 0"
      })
  void aPoorKeyPairDrawsAWarningUnlessTheCaseGivesIt(String model, String parameters, int warnings)
      throws IOException {
    JsonNode result =
        result(
            "run", "fluid: {%s, components: [propylene, propane]}%n".formatted(model) + SPLITTER);
    assertThat(result.at("/key_pair/parameters").asText()).isEqualTo(parameters);
    assertThat(result.get("warnings"))
        .hasSize(warnings)
        .allMatch(
            text ->
                text.asText().contains("propylene / propane")
                    && text.asText().contains("model: auto"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "methane, toluene | methane: 10, toluene: 90 | methane / toluene",
        "hydrogen, benzene | hydrogen: 1, benzene: 99 | hydrogen / benzene",
        "propane, n-butane, water | propane: 50, n-butane: 50 | ''",
        "propane, {name: oil, tc: 600 K, pc: 20 bar, omega: 0.5} | propane: 50, oil: 50 | does not know oil"
      })
  void aFlashWarnsOnlyOfWhatIsInIt(String components, String composition, String warning)
      throws IOException {
    String err =
        run(
                "flash",
                "fluid: {eos: srk, components: [%s]}%nmixture: {composition: {%s}, temperature: 300 K, vapor-fraction: 0}"
                    .formatted(components, composition))
            .err();
    assertThat(err).contains(warning);
    assertThat(err.isEmpty()).isEqualTo(warning.isEmpty());
  }

  @Test
  void autoSaysHowToChangeItsChoice() throws IOException {
    assertThat(run("check", "fluid: {model: auto, components: [C1, C2], kij: none}").err())
        .contains("check --fluid");
  }

  private Cli fit(String rows, Charset charset) throws IOException {
    Files.writeString(folder.resolve("rows.csv"), rows, charset);
    return run(
        "fit",
        "fluid: {model: wilson, components: [acetone, methanol]}\nfit: {data: rows.csv}",
        "--format",
        "json");
  }

  @Test
  void aFitReadsRowsAsSpreadsheetsSaveThem() throws IOException {
    double plain =
        fit(ROWS, StandardCharsets.UTF_8).results().get(0).at("/parameters/0/value").asDouble();
    for (String rows :
        List.of(
            "Run 7, acetone\r\n\r\n"
                + ROWS.replace(',', ';').replace('.', ',').replace("(C)", "/°C"),
            "sep=|\n" + ROWS.replace(',', '|'),
            ROWS.replace(',', '\t') + "\t\t\t\n",
            "x methanol,y2,Temperature,p\nmol%,%,K,Pa\n90,75.3,328.15,\"82,500\"\n70,52.2,328.15,95000\n50,38.8,328.15,100100\n20,20.5,328.15,101600\n")) {
      for (String charset : List.of("UTF-16", "windows-1252")) {
        Cli fit = fit(rows, Charset.forName(charset));
        assertThat(fit.results().get(0).at("/parameters/0/value").asDouble())
            .as(fit.err())
            .isCloseTo(plain, withinPercentage(0.01));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T (C) | T | has no unit",
        "0.3, | 30, | rows.csv:3:1: a fraction lies from 0 to 1",
        "95.0 | high | in column 2 is no number",
        "55,95.0 | #DIV/0!,95.0 | in column 1 is no number",
        "x1 | x water | is not one of fluid",
        "P (kPa) | level | the pressure is missing"
      })
  void aFaultyRowIsNamed(String good, String bad, String message) throws IOException {
    Cli fit = fit(ROWS.replace(good, bad), StandardCharsets.UTF_8);
    assertThat(fit.status()).isEqualTo(2);
    assertThat(fit.err()).contains(message);
  }

  @Test
  void aFitNeverWritesOverItsRows() throws IOException {
    fit(ROWS, StandardCharsets.UTF_8);
    assertThat(
            Cli.run("fit", folder.resolve("case.yaml"), "--output", folder.resolve("rows.csv"))
                .status())
        .isEqualTo(2);
    assertThat(folder.resolve("rows.csv")).hasContent(ROWS);
  }
}
