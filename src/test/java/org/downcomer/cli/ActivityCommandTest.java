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
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on activity models. */
class ActivityCommandTest {
  private static final String TERNARY = "columns/mixtures/acetone-chloroform-methanol.yaml";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("case.yaml"), text);
  }

  @Test
  void azeotropesAreListedWithTheirKinds() {
    JsonNode found = Cli.run("azeotropes", TERNARY, "--format", "json").json().get("azeotropes");
    assertThat(found.findValuesAsText("kind"))
        .containsExactly("unstable-node", "unstable-node", "saddle", "stable-node");
    assertThat(found.at("/2/temperature_K").asDouble()).isCloseTo(330.6, within(0.5));
  }

  @Test
  void aHeterogeneousAzeotropeLiesBetweenItsLiquids() {
    JsonNode point =
        Cli.run(
                "azeotropes",
                "columns/binaries/water-butanol.yaml",
                "--pressure",
                "0.5 bar",
                "--format",
                "json")
            .json()
            .at("/azeotropes/0");
    assertThat(point.get("pressure_Pa").asDouble()).isEqualTo(5e4);
    assertThat(point.at("/composition/water").asDouble())
        .isBetween(
            point.at("/liquids/0/x/water").asDouble(), point.at("/liquids/1/x/water").asDouble());
  }

  @Test
  void pagesDrawTheMapTheProfileAndTheGap() throws IOException {
    assertThat(Cli.charts(folder, "azeotropes", TERNARY).toString())
        .contains("residue curve", "boundar");
    assertThat(Cli.charts(folder, "run", "columns/extractive.yaml").toString())
        .contains("residue curve", "liquid profile");
    assertThat(Cli.charts(folder, "binary", "columns/binaries/water-butanol.yaml").toString())
        .contains("bubble", "dew", "liquid gap", "azeotrope", "xy at 1 atm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"critical", "envelope", "roots"})
  void aCommandThatNeedsAnEquationOfStateSaysSo(String command) throws IOException {
    Cli run =
        Cli.run(
            command,
            file(
                """
                fluid: {model: nrtl, components: [ethanol, water]}
                mixture: {composition: {ethanol: 50, water: 50}, temperature: 350 K, pressure: 1 bar}
                """));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("equation of state");
  }

  @Test
  void aResultListsEachPairAndWarnsOfAnEstimate() throws IOException {
    JsonNode result =
        Cli.run(
                "flash",
                file(
                    """
                    fluid: {model: nrtl, components: [ethanol, water, MEG]}
                    mixture: {composition: {ethanol: 40, water: 40, MEG: 20}, vapor-fraction: 0, pressure: 1 bar}
                    """),
                "--format",
                "json")
            .json();
    assertThat(result.at("/model/pairs").findValuesAsText("origin"))
        .containsExactly("databank", "estimated", "estimated");
    assertThat(result.get("warnings").toString()).contains("ethanol / MEG", "estimated");
  }
}
