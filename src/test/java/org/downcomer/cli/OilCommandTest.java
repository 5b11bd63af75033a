package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OilCommandTest {
  private static final String POINTS = "points: [[10 %, 80 C], [50 %, 298 C], [90 %, 590 C]]";
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "case", ".yaml"), text);
  }

  private JsonNode assay(String components) throws IOException {
    return Cli.run("assay", "--format", "json", file("fluid: {components: [" + components + "]}"))
        .json();
  }

  private static String crude(String keys) {
    return "{name: crude, assay: {curve: tbp, specific-gravity: 0.846, " + keys + "}}";
  }

  private static String example() throws IOException {
    return Files.readString(Path.of("columns/crude-tower.yaml"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "boiling-point: 443.15 K, specific-gravity: 0.7862934",
        "molar-mass: 135.4596 g/mol, api: 48.45827",
        "boiling-point: 170 C, density: 0.785954 g/cm3"
      })
  void aFractionIsGivenInAnyOfItsForms(String keys) throws IOException {
    JsonNode cut = assay("{name: C10+, " + keys + "}").at("/cuts/0");
    assertThat(cut.get("tc_K").asDouble()).isCloseTo(631.932, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distilled (%),T (C)\n10,80\n50,298\n90,590\n",
        "distilled (%),T (C)\n%,-\n10,80\n50,298\n90,590\nResidue,1.2\n",
        "Crude 7\nTBP;Cum. wt;Cum. vol\n°F;%;%\n176,0;8;10\n568,4;46;50\n1094,0;88;90\n",
        "\ufefffraction\tT_K\r\n0.9\t863.15\r\n0.5\t571.15\r\n0.1\t353.15\r\n"
      })
  void aCurveComesFromAFileAsSpreadsheetsSaveIt(String table) throws IOException {
    Files.writeString(folder.resolve("curve.csv"), table);
    assertThat(assay(crude("file: curve.csv")).path("molar_mass_kg_mol").asDouble())
        .isCloseTo(assay(crude(POINTS)).get("molar_mass_kg_mol").asDouble(), within(1e-9));
  }

  @Test
  void thePagePlotsTheCutsAgainstTheCurve() throws IOException {
    JsonNode chart =
        Cli.charts(folder, "assay", file("fluid: {components: [" + crude(POINTS) + "]}")).get(0);
    assertThat(chart.get("series").findValuesAsText("name"))
        .containsExactly("cuts", "TBP curve", "TBP as given");
    assertThat(chart.at("/series/2/y/1").asDouble()).isCloseTo(298, within(1e-9));
  }

  @Test
  void aLightEndIsTheComponentThatTheCaseLists() throws IOException {
    JsonNode result =
        Cli.run(
                "flash",
                "--format",
                "json",
                file(
                    "fluid: {components: [nC4, CO2, "
                        + crude(POINTS + ", light-ends: {n-butane: 2 %}")
                        + "], kij: [[CO2, crude, 0.1]]}\nmixture: {volume-composition: {crude: 1}, temperature: 20 C, pressure: 10 bar}"))
            .json();
    JsonNode composition = result.at("/phases/0/composition");
    assertThat(composition.has("n-butane")).isFalse();
    assertThat(composition.get("nC4").asDouble()).isBetween(0.03, 0.06);
    assertThat(result.get("warnings")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 80})
  void theCrudeUnitConvergesColdOnFewCutsAndMany(int cuts) throws IOException {
    JsonNode result =
        Cli.run(
                "run",
                "--format",
                "json",
                file(example().replace("fluid:\n", "fluid:\n  cuts: " + cuts + "\n")))
            .json();
    assertThat(result.get("status").asText()).isEqualTo("converged");
    double yields = 0;
    for (JsonNode stream : result.get("streams")) {
      yields += stream.has("to") ? 0 : stream.at("/oil/yield").asDouble();
    }
    assertThat(yields).isCloseTo(1, within(1e-4));
    assertThat(result.at("/columns/kerosene/products/1/oil/d86_K/7").asDouble())
        .isCloseTo(518.15, within(1e-5));
    assertThat(result.at("/streams/0/oil/standard_volume_m3_s").asDouble())
        .isCloseTo(1e5 * 0.158987294928 / 86_400, within(1e-9));
  }

  @Test
  void waterThatCondensesOnATrayIsWarnedOf() throws IOException {
    Cli run =
        Cli.run(
            "run",
            "--format",
            "json",
            file(
                example()
                    .replace("fluid:\n", "fluid:\n  cuts: 20\n")
                    .replace("flow: 5 t/h", "flow: 30 t/h")
                    .replace("95 %, value: 165 C", "95 %, value: 100 C")));
    assertThat(run.json().get("warnings").toString())
        .as(run.json().path("message").asText())
        .contains("water condenses there");
  }

  @Test
  void aGapThatIsOutOfReachGetsARemedyThatHolds() throws IOException {
    Path fixed = folder.resolve("fixed.yaml");
    Path given =
        file(
            example()
                .replace("fluid:\n", "fluid:\n  cuts: 20\n")
                .replace(
                    "d86: {at: 95 %, value: 245 C}", "gap: {lighter: distillate, value: 90 C}"));
    assertThat(Cli.run("run", given, "--remedy", fixed).status()).isEqualTo(3);
    assertThat(Cli.run("run", fixed).status()).isZero();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("api: 34", "specific-gravity: 34", "give degrees API under 'api'"),
        Arguments.of("[10 %, 95 C]", "[10, 95 C]", "percentage with its sign"),
        Arguments.of("[10 %, 95 C]", "[10 wt%, 95 C]", "this assay is by volume"),
        Arguments.of("[10 %, 95 C]", "[10 %, 195 C]", "the temperature falls from 10"),
        Arguments.of("propane:", "propan:", "light-ends.propan"),
        Arguments.of("{crude: 100000", "{crud: 100000", "did you mean 'crude'"),
        Arguments.of("flow: 5 t/h", "flow: 5 m3/h", "give steam by mass"),
        Arguments.of(
            "{product: distillate, at", "{product: kerosene, at", "before its side column"),
        Arguments.of("      - overflash: 4 %\n", "", "one for the free temperature"),
        Arguments.of(
            "overflash: 4 %", "overflash: {value: 4 %, stage: 26}", "name that feed's stage"),
        Arguments.of(
            "d86: {at: 95 %, value: 325 C}",
            "gap: {lighter: kerosine, value: 5 K}", "did you mean 'kerosene'"),
        Arguments.of("d86: {at: 95 %, value: 325 C}", "rvp: {value: 5 psig}", "is absolute"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultHasOneErrorWithItsCure(String right, String wrong, String cure) throws IOException {
    JsonNode errors =
        Cli.run("check", "--format", "json", file(example().replace(right, wrong)))
            .json()
            .path("errors");
    assertThat(errors).hasSize(1);
    assertThat(errors.toString()).contains(cure);
  }

  @Test
  void aCrudeTowersTraysHaveAnOrdinaryEfficiency() throws IOException {
    Path sized =
        file(
            example()
                .replace(
                    "    stages: 26\n",
                    "    stages: 26\n    internals: {tray: valve, efficiency: oconnell}\n"));
    assertThat(
            Cli.run("run", sized, "--format", "json")
                .json()
                .at("/columns/atmospheric/sections/0/oconnell_efficiency")
                .asDouble())
        .isBetween(0.45, 0.75);
    assertThat(Cli.run("run", sized).out())
        .contains("Furnace of atmospheric", "leaves out the furnace of atmospheric");
  }

  @Test
  void aGapGivesWayBeforeACutPoint() throws IOException {
    JsonNode result =
        Cli.run(
                "run",
                "--format",
                "json",
                file(
                    """
    fluid:
      components: [{name: oil, assay: {curve: d86, api: 40, points: [[0 %, 158 C], [50 %, 246 C], [100 %, 361 C]]}}]
    column:
      stages: 16
      pressure: 1.3 bar
      feeds: [{stage: 8, flows: {oil: 60 m3/h}, temperature: 250 C}]
      specs:
        - d86: {product: distillate, at: 95 %, value: 240 C}
        - gap: {product: bottoms, lighter: distillate, value: 40 C}
    """))
            .json();
    assertThat(result.get("message").asText()).startsWith("the gap");
    assertThat(result.at("/failure/remedies/0/message").asText()).startsWith("lower the gap");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inefficientTraysConvergeOnceTheFlashZoneIsIdeal(boolean linked) throws IOException {
    String tower =
        linked
            ? example()
                .replaceFirst("(?s)  vacuum:.*", "")
                .replace("    stages: 26\n", "    stages: 26\n    murphree: 0.7\n")
            : """
    fluid:
      cuts: 15
      components: [water, {name: crude, assay: {curve: tbp, api: 34, %s}}]
    column:
      stages: 26
      reboiler: none
      murphree: 0.7
      pressure: 2 bar
      subcooled-to: 40 C
      steam: 0.3 t/h
      feeds: [{stage: 23, flows: {crude: 10000 bbl/d}, temperature: 340 C}]
      side-draws: [{stage: 1, phase: heavy-liquid}]
      specs: [reflux-ratio: 1]
    """
                .formatted(POINTS);
    JsonNode failure = Cli.run("run", "--format", "json", file(tower)).json().get("failure");
    assertThat(failure.get("cause").asText()).isEqualTo("flash-zone-efficiency");
    assertThat(failure.get("stage").asInt()).isEqualTo(23);
    assertThat(Cli.run("run", file(failure.at("/remedies/0/case").asText())).status()).isZero();
  }

  @Test
  void sideStrippersFollowThePressuresThatAreFedBack() throws IOException {
    JsonNode columns =
        Cli.run(
                "run",
                "--format",
                "json",
                file(
                    example()
                        .replaceFirst("(?s)  vacuum:.*", "")
                        .replace(
                            "    stages: 26\n",
                            "    stages: 26\n    internals: {tray: valve}\n    feedback: [pressure-drop, efficiency]\n")))
            .json()
            .get("columns");
    assertThat(columns.at("/diesel/stages/0/pressure_Pa").asDouble())
        .isNotCloseTo(2.15e5, within(500.0))
        .isCloseTo(columns.at("/atmospheric/stages/13/pressure_Pa").asDouble(), within(1e-3));
    assertThat(columns.at("/atmospheric/sections/0/stages").findValues("murphree"))
        .extracting(JsonNode::asDouble)
        .filteredOn(efficiency -> efficiency == 1)
        .hasSize(2);
  }
}
