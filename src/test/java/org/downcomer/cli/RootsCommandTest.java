package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsCommandTest {
  private static final String EXAMPLE = "columns/mixtures/poling-roots.yaml";

  @TempDir Path folder;

  @Test
  void reproducesThePapersEdges() {
    JsonNode result = Cli.run("roots", EXAMPLE, "--format", "json").json();
    assertThat(result.at("/edges/0/temperature_K").asDouble()).isCloseTo(232.2, within(0.1));
    assertThat(result.at("/edges/0/z").asDouble()).isCloseTo(0.445, within(0.002));
    assertThat(result.at("/edges/1/temperature_K").asDouble()).isCloseTo(249.8, within(0.1));
    assertThat(result.at("/edges/1/vanishing").asText()).isEqualTo("liquid");
    JsonNode state = result.at("/states/7");
    assertThat(state.get("temperature_K").asDouble()).isEqualTo(248);
    assertThat(state.get("roots").findValuesAsText("by_compressibility"))
        .containsExactly("spurious", "spurious", "vapor");
    assertThat(state.get("roots").findValuesAsText("by_volume"))
        .containsExactly("liquid", "liquid", "vapor");
    assertThat(state.at("/vapor/adjusted").asBoolean(true)).isFalse();
    assertThat(state.at("/liquid/composition/ethane").asDouble()).isGreaterThan(0.4);
    assertThat(state.at("/liquid/compressibility_per_Pa").asDouble() * 101_325)
        .isBetween(0.0049, 0.005);
    assertThat(result.at("/states/0/vapor/pressure_Pa").asDouble()).isLessThan(29 * 101_325);
  }

  @Test
  void drawsThePapersFigures() throws IOException {
    List<JsonNode> charts = Cli.charts(folder, "roots", EXAMPLE);
    assertThat(charts).hasSize(5);
    assertThat(charts.get(0).findValuesAsText("name")).contains("middle root");
    assertThat(charts.get(3).findValuesAsText("name")).contains("232.25 K", "249.86 K");
    // The paper's dK/dT is negative from 244 K to the edge.
    JsonNode slope = charts.get(2).at("/series/0");
    int negative = 0;
    while (slope.get("y").get(negative).asDouble() >= 0) {
      negative++;
    }
    assertThat(slope.get("x").get(negative).asDouble()).isCloseTo(244, within(0.6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          temperature: {from: -40 C, to: -20 C, points: 3}            | 3  | 233.15 | 253.15
          temperature: {from: 260 K, to: -40 C, step: 18 F}           | 3  | 260    | 240
          temperature: {from: 260 K, to: 230 K, step: -10 K}          | 4  | 260    | 230
          temperature: {from: 230 K, to: 230.3 K, step: 0.1 K}        | 4  | 230    | 230.3
          temperature: {from: 200 K, to: 300 K}                       | 21 | 200    | 300
          pressure: {from: 0 barg, to: 2 barg, step: 1 barg}          | 3  | 101325 | 301325
          pressure: {from: 1 Pa, to: 1 MPa, points: 7, spacing: log}  | 7  | 1      | 1e6
          """)
  void aRangeRunsAsWritten(String range, int count, double first, double last) throws IOException {
    Path file = write("temperature: 240 K, pressure: 30 atm", "roots: {" + range + "}");
    JsonNode states = Cli.run("roots", file, "--format", "json").json().get("states");
    String key = range.startsWith("t") ? "temperature_K" : "pressure_Pa";
    assertThat(states).hasSize(count);
    assertThat(states.get(0).get(key).asDouble()).isCloseTo(first, within(1e-9));
    assertThat(states.get(count - 1).get(key).asDouble()).isCloseTo(last, within(1e-9));
    assertThat(Cli.charts(folder, "roots", file)).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pressure: 3 bar                    |                                                   | mixture.temperature | add the temperature
          temperature: 240 K                 | temperature: {from: 1 C, to: 9 C}                 | mixture.pressure | add the pressure
          pressure: 3 bar, temperature: {from: 1 C, to: 9 C} |                                   | mixture.temperature | goes under roots.temperature
          pressure: 3 bar                    | temperature: 240 K                                | roots.temperature | goes under mixture
          pressure: 3 bar                    | temperature: {from: 200, to: 9 C}                 | roots.temperature.from | unit
          pressure: 3 bar                    | temperature: {from: 1 C}                          | roots.temperature.to | missing
          pressure: 3 bar                    | temperature: {from: 0 C, to: 32 F}                | roots.temperature.to | ends are equal
          pressure: 3 bar                    | temperature: {from: 1 C, to: 9 C, points: 1}      | roots.temperature.points | from 2 to 10000
          pressure: 3 bar                    | temperature: {from: 1 C, to: 9 C, step: 0 C}      | roots.temperature.step | longer step
          pressure: 3 bar                    | temperature: {from: 1 C, to: 9 C, step: 10 C}     | roots.temperature.step | shorter one
          pressure: 3 bar                    | temperature: {from: 1 C, to: 9 C, step: 1 C, points: 3}   | roots.temperature.step | not both
          pressure: 3 bar                    | temperature: {from: 1 C, to: 9 C, step: 1 C, spacing: log} | roots.temperature.step | give points
          pressure: 3 bar                    | temperature: {from: 1 C, to: 9 C}, pressure: {from: 1 bar, to: 2 bar} | roots.pressure | not both
          pressure: 3 bar                    | temprature: {from: 1 C, to: 9 C}                  | roots.temprature | did you mean
          pressure: 3 bar, temperature: 1 C  | component: n-decane                               | roots.component | has none
          """)
  void badInputNamesItsPlaceAndCure(String state, String roots, String key, String cure)
      throws IOException {
    Path file = write(state, roots == null ? "" : "roots: {" + roots + "}");
    Cli run = Cli.run("roots", file, "--format", "json");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json().get("errors")).as(run.err()).hasSize(1);
    assertThat(run.json().at("/errors/0/key").asText()).isEqualTo(key);
    assertThat(run.json().at("/errors/0/message").asText()).contains(cure);
  }

  @Test
  void usesTheSolversLimitsAndTheCasesUnits() throws IOException {
    Path file = write("temperature: -25 C, pressure: 3 MPa", "solver: {vapor-limits: [0.9, 1.1]}");
    assertThat(Cli.run("roots", file).out())
        .contains("/MPa", "-25.0000", "beta P < 1.1", "the pressure is lowered");
    assertThat(Cli.run("roots", file, "--format", "csv").out())
        .startsWith("case,temperature_K,pressure_Pa,root,z,molar_volume_m3_mol,beta_per_Pa,")
        .contains(",adjusted-vapor,");
  }

  /** The absent decane would make a liquid here. */
  @Test
  void saysSoWhereNoAdjustmentHelps() throws IOException {
    Path file = write("temperature: 350 K, pressure: 30 atm", "");
    assertThat(Cli.run("roots", file, "--format", "json").json().at("/states/0/liquid").isNull())
        .isTrue();
    assertThat(Cli.run("roots", file).out()).contains("no adjustment helps");
  }

  private Path write(String state, String more) throws IOException {
    return Files.writeString(
        folder.resolve("case.yaml"),
        "fluid: {components: [methane, ethane, n-decane]}\n"
            + ("mixture: {composition: {methane: 30, ethane: 70}, " + state + "}\n")
            + more);
  }
}
