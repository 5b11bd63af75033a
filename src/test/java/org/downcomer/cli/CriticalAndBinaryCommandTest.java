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

class CriticalAndBinaryCommandTest {
  private static final String PAIR = "fluid: {components: [methane, ethane], kij: none}\n";
  private static final String MIXTURE = "mixture: {composition: {methane: 85, ethane: 15}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cismondi-3, II", "cismondi-4, II", "cismondi-5, V", "cismondi-6a, IV", "cismondi-6b, IV",
    "cismondi-6c, III", "cai-2, I", "cai-3, V", "cai-4-line-1, I", "cai-4-line-2, V",
    "cai-5-line-1, I", "cai-5-line-2, V"
  })
  void eachExampleHasItsType(String name, String type) {
    JsonNode result = Cli.run("binary", "--format", "json", example(name)).json();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    assertThat(result.get("type").asText()).isEqualTo(type);
  }

  @Test
  void aDistributionIsReportedUnderItsOwnName() {
    JsonNode binary = Cli.run("binary", "--format", "json", example("cai-4-line-2")).json();
    assertThat(binary.at("/end_points/0/phases/1/composition").fieldNames())
        .toIterable()
        .containsExactly("methane", "alkanes");
    assertThat(binary.at("/spinodals/0/branches/0").size()).isGreaterThan(20);
    JsonNode critical = Cli.run("critical", "--format", "json", example("cai-4-line-2")).json();
    assertThat(critical.at("/critical_points/0/temperature_K").asDouble())
        .isCloseTo(319.423, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "michelsen-ternary, 4, f in eigenvector coordinates",
    "near-critical-gas, 3, f in the plane of u and w*"
  })
  void thePageMapsTheTangentPlaneDistance(String name, int count, String title) throws IOException {
    List<JsonNode> charts = Cli.charts(folder, "critical", "columns/mixtures/" + name + ".yaml");
    assertThat(charts).hasSize(count);
    assertThat(charts.get(count - 1).get("title").asText()).isEqualTo(title);
    assertThat(charts.get(count - 1).findValuesAsText("name")).contains("minimum", "f = 0");
  }

  @Test
  void aBinaryWithNoStateHasAProfileAtItsCriticalPoint() throws IOException {
    List<JsonNode> charts = Cli.charts(folder, "critical", write(PAIR + MIXTURE + "}"));
    assertThat(charts).hasSize(2);
    assertThat(charts.get(1).findValuesAsText("name"))
        .containsExactly("mixture", "along u", "series");
  }

  /** The critical point is at 219 K and 62.3 bar, between a bubble line and a dew line. */
  @ParameterizedTest
  @CsvSource({
    "218.9 K, 62 bar, splits at the least disturbance, predicts two phases",
    "217 K, 61.5 bar, a lighter phase forms, flash decides",
    "222 K, 65.5 bar, a heavier phase forms, predicts one phase",
    "300 K, 10 bar, withstands small disturbances, no guide"
  })
  void theTextReadsTheExpansion(String t, String p, String reading, String verdict)
      throws IOException {
    Path file = write(PAIR + MIXTURE + ", temperature: " + t + ", pressure: " + p + "}");
    assertThat(Cli.run("critical", file).out()).contains("Reading an expansion", reading, verdict);
  }

  @Test
  void bothMethodsPrintThePointAndTheExpansion() throws IOException {
    Path file = write(PAIR + MIXTURE + ", temperature: 218.9 K, pressure: 62 bar}");
    for (String method : new String[] {"search", "newton"}) {
      JsonNode result = Cli.run("critical", "--format", "json", "--method", method, file).json();
      JsonNode point = result.at("/critical_points/0");
      assertThat(point.get("temperature_K").asDouble()).isCloseTo(218.9984, within(1e-4));
      assertThat(point.get("stable").asBoolean()).isTrue();
      assertThat(point.at("/expansion/alpha_T_K").isNumber()).isTrue();
      assertThat(result.at("/expansion/split/beta").asDouble()).isStrictlyBetween(0.0, 1.0);
    }
    assertThat(Cli.run("critical", file).out()).contains("218.998", "d*", "split beta");
    assertThat(Cli.run("critical", "--spinodal", "--format", "csv", file).out())
        .startsWith("case,branch,temperature_K,pressure_Pa,molar_volume_m3_mol\n");
  }

  @Test
  void newtonNeedsAGuess() throws IOException {
    Cli run = Cli.run("critical", "--method", "newton", write(PAIR + MIXTURE + "}"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("a temperature and a pressure");
  }

  @Test
  void sectionsReachTheCsvAndThePage() throws IOException {
    Path page = folder.resolve("pair.html");
    Path file = write(PAIR + "binary: {pxy: 200 K}");
    Cli run = Cli.run("binary", file, "--txy", "30 bar", "--format", "csv", "--report", page);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("case,kind,line,point,phase,temperature_K,pressure_Pa,x_methane,x_ethane,")
        .contains("Pxy at 200 K,region 1", "Txy at ");
    assertThat(Files.readString(page)).contains("PT projection", "Tx projection", "Txy at 30 bar");
  }

  @Test
  void aDiagramWithoutATypeFailsAndStillGivesItsLines() throws IOException {
    Cli run =
        Cli.run("binary", "--format", "json", write(PAIR + "binary: {highest-pressure: 60 bar}"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("type").isNull()).isTrue();
    assertThat(run.json().get("message").asText()).contains("pressure limit");
    assertThat(run.json().get("critical_lines")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [methane]                  | {}                                | two components, not 1
          [methane, ethane, propane] | {}                                | two components, not 3
          [methane, ethane]          | {pxy: 10 K}                       | lowest temperature
          [methane, ethane]          | {txy: 5}                          | unit
          [methane, ethane]          | {kij-scan: {from: 0.2, to: 0.1}}  | low to high
          [methane, ethane]          | {spinodal: 2}                     | spinodal
          [methane, ethane]          | {lowest-temperature: 250 K}       | pure critical points
          [C1, {name: a, distribution: {kind: beta, mean: 60, variance: 100, range: [25, 230]}}] \
            | {txy: 5 bar} | no Txy
          [C1, {name: a, distribution: {kind: beta, mean: 60, variance: 9000, range: [25, 230]}}] \
            | {} | 5950
          """)
  void badInputIsNamed(String components, String section, String message) throws IOException {
    Cli run =
        Cli.run("binary", write("fluid: {components: " + components + "}\nbinary: " + section));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  private static Path example(String name) {
    return Path.of("columns", "binaries", name + ".yaml");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("case.yaml"), text);
  }

  @Test
  void aSectionsTableRepeatsNoRow() throws IOException {
    String text = Cli.run("binary", write(PAIR + "binary: {pxy: 180 K}")).out();
    assertThat(text.lines().filter(line -> line.strip().startsWith("180.000")))
        .hasSizeGreaterThan(20)
        .doesNotHaveDuplicates();
  }
}
