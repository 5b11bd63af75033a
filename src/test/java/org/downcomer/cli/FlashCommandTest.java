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

/** The flash and envelope commands. */
class FlashCommandTest {
  @TempDir Path folder;

  private Path file(String conditions) throws IOException {
    return Files.writeString(
        folder.resolve("gas.yaml"),
        """
        fluid: {components: [methane, ethane, propane], kij: none}
        mixture: {composition: {methane: 0.85, ethane: 0.15}, %s}
        """
            .formatted(conditions));
  }

  private JsonNode flash(String conditions) throws IOException {
    return Cli.run("flash", "--format", "json", file(conditions)).json();
  }

  @Test
  void everyKindFindsTheSameState() throws IOException {
    JsonNode state = flash("temperature: 200 K, pressure: 30 bar");
    assertThat(state.at("/phases/0/kind").asText()).isEqualTo("vapor");
    assertThat(state.at("/phases/1/composition/propane").asDouble(-1)).isZero();
    String fraction = "vapor-fraction: " + state.get("vapor_fraction");
    for (String conditions :
        new String[] {
          "pressure: 30 bar, enthalpy: " + state.get("enthalpy_J_mol") + " J/mol",
          "pressure: 30 bar, entropy: " + state.get("entropy_J_mol_K") + " J/mol/K",
          "temperature: 200 K, enthalpy: " + state.get("enthalpy_J_mol") + " J/mol",
          fraction + ", enthalpy: " + state.get("enthalpy_J_mol") + " J/mol",
          "pressure: 30 bar, " + fraction,
          "temperature: 200 K, " + fraction
        }) {
      JsonNode other = flash(conditions);
      assertThat(other.get("temperature_K").asDouble()).isCloseTo(200, within(1e-6));
      assertThat(other.get("pressure_Pa").asDouble()).isCloseTo(30e5, within(0.1));
    }
  }

  @Test
  void bothDewPointsAreInEveryFormat() throws IOException {
    Path file = file("temperature: 222 K, vapor-fraction: 1");
    assertThat(Cli.run("flash", "--format", "json", file).json().get("other_solutions")).hasSize(1);
    assertThat(Cli.run("flash", file).out()).contains("44.8186 bar", "62.9062 bar");
    assertThat(Cli.run("flash", "--format", "csv", file).out().lines()).hasSize(5);
  }

  @Test
  void noDewPointFailsWithTheCricondenbar() throws IOException {
    Cli run = Cli.run("flash", "--format", "json", file("pressure: 70 bar, vapor-fraction: 1"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("cricondenbar_Pa").asDouble()).isCloseTo(6296022, within(20.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pressure: 1 bar",
        "temperature: 200 K, entropy: 0 J/mol/K",
        "temperature: 200 K, pressure: 1 bar, vapor-fraction: 0"
      })
  void wrongConditionsAreInvalid(String conditions) throws IOException {
    Cli run = Cli.run("flash", file(conditions));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a flash needs two of");
  }

  @Test
  void anEnvelopeHasItsLinesAndItsChart() throws IOException {
    Path page = folder.resolve("envelope.html");
    JsonNode result =
        Cli.run(
                "envelope",
                "--format",
                "json",
                "--vapor-fractions",
                "0.5, 90%",
                "--min-pressure",
                "5 bar",
                "--report",
                page,
                file("temperature: 200 K"))
            .json();
    assertThat(result.get("end").asText()).isEqualTo("closed");
    assertThat(result.at("/points/0/pressure_Pa").asDouble()).isCloseTo(5e5, within(1e-6));
    assertThat(result.at("/critical_points/0/temperature_K").asDouble())
        .isCloseTo(218.9984, within(1e-3));
    assertThat(result.at("/lines/1/vapor_fraction").asDouble()).isEqualTo(0.9);
    assertThat(result.at("/lines/1/end").asText()).isEqualTo("critical-point");
    assertThat(page).content().contains("dew line", "bubble line", "vapor fraction 0.9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "half", "0.5,"})
  void wrongVaporFractionsAreRefused(String list) throws IOException {
    Cli run = Cli.run("envelope", "--vapor-fractions", list, file("temperature: 200 K"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--vapor-fractions");
  }
}
