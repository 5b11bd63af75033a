package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.downcomer.sizing.internal.JetFlood;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SizingCommandTest {
  private static final String COLUMN =
      """
    fluid: {model: pr, components: [benzene, toluene]}
    column:
      stages: 22
      pressure: 1.2 bar
      feeds: [{name: "=1+1", stage: 11, flow: 200 kmol/h, composition: {benzene: 50, toluene: 50}, vapor-fraction: 0.3}]
      specs: [reflux-ratio: 2, distillate-to-feed: 0.5]
    """;
  @TempDir Path folder;

  private Path file(String more) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "case", ".yaml"), COLUMN + "  " + more + "\n");
  }

  private JsonNode run(String more) throws IOException {
    return Cli.run("run", "--format", "json", file(more)).json();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tray: sieve",
        "tray: valve, flooding-method: kister-haas",
        "tray: venturi-valve",
        "tray: ballast-valve",
        "packing: imtp-40",
        "packing: montz-b1-200",
        "packing: {factor: 24 /ft}, hetp: 2 ft"
      })
  void aSectionRatedAtItsSizeFloodsAsAsked(String kind) throws IOException {
    JsonNode sized = run("internals: {" + kind + ", flooding: 70 %}").at("/sections/0");
    double diameter = sized.get("diameter_m").asDouble();
    assertThat(diameter).isBetween(1.2, 2.2);
    assertThat(sized.get("flooding").asDouble()).isCloseTo(0.7, within(1e-6));
    assertThat(
            run("internals: {" + kind + ", diameter: " + diameter + " m}")
                .at("/sections/0/pressure_drop_Pa")
                .asDouble())
        .isCloseTo(sized.get("pressure_drop_Pa").asDouble(), withinPercentage(1e-4));
    assertThat(
            run("internals: {" + kind + ", diameter: " + diameter / 2 + " m}")
                .get("warnings")
                .toString())
        .contains("flooding on stages 2-21");
  }

  @Test
  void theDiameterIsFairsOnThePrintedLoads() throws IOException {
    JsonNode result = run("internals: {from: 5, to: 5, tray: sieve, spacing: 0.5 m}");
    JsonNode stage = result.at("/stages/4");
    double liquid = stage.get("liquid_density_kg_m3").asDouble();
    double vapor = stage.get("vapor_density_kg_m3").asDouble();
    double parameter =
        stage.get("liquid_kg_s").asDouble()
            / stage.get("vapor_kg_s").asDouble()
            * Math.sqrt(vapor / liquid);
    double velocity =
        JetFlood.fair(parameter, 0.5, stage.get("surface_tension_N_m").asDouble(), 0.1)
            * Math.sqrt(liquid / vapor - 1);
    assertThat(result.at("/sections/0/diameter_m").asDouble())
        .isCloseTo(
            Math.sqrt(stage.get("vapor_m3_s").asDouble() / (0.8 * velocity * 0.88 * Math.PI / 4)),
            within(1e-6));
    assertThat(stage.at("/k/benzene").asDouble())
        .isCloseTo(
            stage.at("/y/benzene").asDouble() / stage.at("/x/benzene").asDouble(), within(1e-12));
  }

  @Test
  void dropsAndEfficienciesGoBackUntilTheyAgree() throws IOException {
    JsonNode result =
        run(
            "internals: [{to: 11, tray: sieve}, {from: 12, tray: valve}]\n  feedback: [pressure-drop, efficiency]");
    assertThat(result.at("/stages/1/pressure_Pa").asDouble()).isEqualTo(1.2e5);
    for (JsonNode section : result.get("sections")) {
      for (JsonNode tray : section.get("stages")) {
        int stage = tray.get("stage").asInt();
        assertThat(
                result.at("/stages/" + stage + "/pressure_Pa").asDouble()
                    - result.at("/stages/" + (stage - 1) + "/pressure_Pa").asDouble())
            .isCloseTo(tray.get("pressure_drop_Pa").asDouble(), within(0.3))
            .isGreaterThan(300);
        assertThat(tray.get("murphree").asDouble())
            .isCloseTo(section.get("oconnell_efficiency").asDouble(), within(1e-5))
            .isBetween(0.5, 0.65);
      }
    }
  }

  @Test
  void aSideStripperIsSizedAndFedBackToo() throws IOException {
    JsonNode result =
        run("side-draws: [{name: side, stage: 6, phase: liquid, flow: 20 kmol/h, stripper: {stages: 4, specs: [boilup-ratio: 1], internals: {packing: pall-metal-25}, feedback: pressure-drop}}]")
            .at("/columns/side");
    assertThat(result.at("/stages/3/pressure_Pa").asDouble() - 1.2e5)
        .isCloseTo(result.at("/sections/0/pressure_drop_Pa").asDouble(), within(0.3));
  }

  @Test
  void aDesignEndsWithASizeThatItsCaseRepeats() {
    Path designed = folder.resolve("designed.yaml");
    JsonNode design =
        Cli.run(
                "design",
                "columns/depropanizer-design.yaml",
                "--format",
                "json",
                "--case",
                designed)
            .json()
            .get("design");
    JsonNode again = Cli.run("run", designed, "--format", "json").json();
    assertThat(design.get("diameter_m").asDouble())
        .isCloseTo(again.get("diameter_m").asDouble(), within(1e-4));
    assertThat(design.get("height_m").asDouble())
        .isEqualTo(again.get("height_m").asDouble())
        .isGreaterThanOrEqualTo(3 + 0.6 * (design.get("stages").asInt() - 2));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("internals: {from: 1, tray: sieve}", "keep within stages 2 to 21"),
        Arguments.of("internals: [{tray: sieve}, {from: 9, tray: valve}]", "overlaps"),
        Arguments.of("internals: {packing: pall-metal-51}", "pall-metal-50"),
        Arguments.of("internals: {tray: sieve, hetp: 1 m}", "belongs to a packing"),
        Arguments.of("internals: {tray: sieve, spacing: 600 m}", "a tray spacing lies from"),
        Arguments.of("feedback: efficiency", "only internals"),
        Arguments.of(
            "murphree: 0.7\n  internals: {tray: sieve, efficiency: 0.7}", "real trays already"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultHasOneErrorWithItsCure(String keys, String cure) throws IOException {
    JsonNode errors = run(keys).path("errors");
    assertThat(errors).hasSize(1);
    assertThat(errors.toString()).contains(cure);
  }

  @Test
  void theReportOpensWithTheProcessAndEndsWithTheSolver() throws IOException {
    assertThat(Cli.run("run", file("internals: {tray: sieve}")).out())
        .containsSubsequence(
            "Specs",
            "reflux ratio",
            "Products",
            "recovery",
            "Condenser duty",
            "Diameter",
            "Streams",
            "Sections",
            "Stages",
            "K-values",
            "Model and solver",
            "Iterations");
  }

  @Test
  void thePageHasTheDiagramsThatAnEngineerKnows() throws IOException {
    Map<String, JsonNode> charts =
        Cli.charts(folder, "run", file("internals: {tray: sieve}")).stream()
            .collect(Collectors.toMap(chart -> chart.get("title").asText(), chart -> chart));
    JsonNode diagram = charts.get("McCabe-Thiele: benzene and toluene");
    JsonNode feedLine = diagram.get("series").get(diagram.get("series").size() - 1);
    assertThat(diagram.get("square").asBoolean()).isTrue();
    assertThat(diagram.get("series").findValuesAsText("name"))
        .contains("equilibrium curve", "operating lines", "q-line");
    assertThat(diagram.get("series").findValuesAsText("label")).contains("1", "22");
    assertThat((feedLine.at("/y/1").asDouble() - 0.5) / (feedLine.at("/x/1").asDouble() - 0.5))
        .isCloseTo(0.7 / (0.7 - 1), within(1e-9));
    assertThat(charts.get("Temperature").at("/uprights/0/x").asInt()).isEqualTo(11);
    assertThat(charts.get("Operating window of stages 2-21").get("series").findValuesAsText("name"))
        .contains("flooding", "weeping", "stages");
  }

  @Test
  void theWorkbookHoldsTheFiguresAndKeepsNamesAsText() throws IOException {
    Path given = file("internals: {tray: sieve}");
    Path book = folder.resolve("result.xlsx");
    JsonNode json = Cli.run("run", given, "--format", "json").json();
    assertThat(Cli.run("run", given, "--output", book).status()).isZero();
    try (FileSystem zip = FileSystems.newFileSystem(book)) {
      assertThat(Files.readString(zip.getPath("xl/workbook.xml")))
          .containsSubsequence("Summary", "Streams", "Sizing", "Stages");
      assertThat(Files.readString(zip.getPath("xl/sharedStrings.xml")))
          .contains("=1+1", "pressure (bar)");
      assertThat(Files.readString(zip.getPath("xl/worksheets/sheet2.xml"))).doesNotContain("<f>");
      assertThat(Files.readString(zip.getPath("xl/worksheets/sheet4.xml")))
          .contains("<v>" + json.at("/stages/7/temperature_K").asDouble() + "</v>");
    }
  }

  @Test
  void theEndingChoosesAPageAndCsvGivesTheStreams() throws IOException {
    Path page = folder.resolve("result.html");
    Cli.run("run", file(""), "--output", page);
    assertThat(Files.readString(page)).startsWith("<!DOCTYPE html>");
    assertThat(Cli.run("run", file(""), "--format", "csv", "--table", "streams").out().lines())
        .hasSize(4)
        .first()
        .asString()
        .contains("density_kg_m3", "w_toluene");
    assertThat(Cli.run("run", file(""), "--output", folder.resolve("old.xls")).err())
        .contains(".xlsx");
    assertThat(
            Cli.run(
                    "study",
                    "columns/studies/feed-stage.yaml",
                    "--output",
                    folder.resolve("rows.xlsx"))
                .err())
        .contains(".csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tray: sieve, diameter: 2.6 m|weeping",
        "tray: sieve, flooding: 98 %|entrainment",
        "tray: valve, spacing: 0.3 m, weir-height: 100 mm|backs up",
        "tray: sieve, downcomer-area: 2 %|under 3 s"
      })
  void theCureOfATraysFaultEndsIt(String section, String fault) throws IOException {
    Matcher cure =
        Pattern.compile(fault + "[^\"]*; '([a-z-]+)(:[^']+)' cures it")
            .matcher(run("internals: {" + section + "}").get("warnings").toString());
    assertThat(cure.find()).isTrue();
    String cured =
        (section + ", ").replaceFirst(cure.group(1) + ":[^,]+, ", "")
            + cure.group(1)
            + cure.group(2);
    assertThat(run("internals: {" + cured + "}").get("warnings").toString())
        .startsWith("[")
        .doesNotContain(fault);
  }

  @Test
  void aPressureDropThatTheColumnLacksIsWarnedOf() throws IOException {
    String trays = "internals: {tray: sieve, efficiency: 50 %}";
    assertThat(run(trays).get("warnings").toString()).contains("feedback: [pressure-drop]");
    assertThat(run(trays + "\n  feedback: [pressure-drop]").get("warnings").toString())
        .doesNotContain("pressure drop");
  }
}
