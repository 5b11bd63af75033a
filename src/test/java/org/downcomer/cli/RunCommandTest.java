package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private static final Path POLING_C = Path.of("columns/poling-c.yaml");

  @TempDir Path folder;

  /** A copy of Poling C with one text replaced. */
  private Path changed(String from, String to) throws IOException {
    String text = Files.readString(POLING_C);
    assertThat(text).contains(from);
    return Files.writeString(Files.createTempFile(folder, "case", ".yaml"), text.replace(from, to));
  }

  private static JsonNode solved(Object file) {
    return Cli.run("run", "--format", "json", file).json();
  }

  private static List<Map<String, String>> rows(Cli run) throws IOException {
    MappingIterator<Map<String, String>> rows =
        new CsvMapper()
            .readerForMapOf(String.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(run.out());
    return rows.readAll();
  }

  @Test
  void givesOneLineForEachFileAndTheWorstStatus() throws IOException {
    Path failing = changed("37.5 mol/h", "137.5 mol/h");
    Path invalid = changed("30 atm", "30");
    Cli run = Cli.run("run", "--format", "json", invalid, POLING_C, failing);
    assertThat(run.results())
        .extracting(result -> result.get("status").asText(), result -> result.has("message"))
        .hasToString("[(\"invalid\", true), (\"converged\", false), (\"failed\", true)]");
    assertThat(run.results())
        .allMatch(result -> result.get("warnings").isArray() && result.get("format").asInt() == 1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("^").doesNotContain("Exception");
    assertThat(Cli.run("run", failing, POLING_C).status()).isEqualTo(3);
    assertThat(Cli.run("run", POLING_C).status()).isZero();
  }

  @Test
  void aFailureSpeaksInTheCasesUnitsAndGivesItsFigureInSi() throws IOException {
    Path failing = changed("37.5 mol/h", "137.5 mol/h");
    JsonNode result = solved(failing);
    assertThat(result.get("message").asText()).contains("100 mol/h");
    assertThat(result.at("/failure/cause").asText()).isEqualTo("products-exceed-feed");
    assertThat(result.at("/failure/figure").asDouble()).isCloseTo(100 / 3600.0, within(1e-12));
  }

  @Test
  void aLastProfileIsMarkedAsSuchAndKeptOutOfCsv() throws IOException {
    Path stopped = changed("column:", "solver: {max-iterations: 1}\ncolumn:");
    assertThat(Cli.run("run", stopped).out())
        .contains("failed", "It is not a solution", "Largest residuals", "Stages");
    assertThat(solved(stopped).get("stages")).hasSize(16);
    Cli csv = Cli.run("run", "--format", "csv", stopped);
    assertThat(csv.out()).isEmpty();
    assertThat(csv.err()).contains(": failed: ");
  }

  @Test
  void textUsesTheCasesUnitsUnlessToldOtherwise() {
    String text = Cli.run("run", POLING_C).out();
    assertThat(text)
        .contains(
            "Condenser duty", "Route", "Root adjustments", "Balance closure", "Critical distance");
    assertThat(text)
        .containsPattern("K +atm +mol/h")
        .containsPattern("distillate .* 30.0000 +37.50");
    assertThat(Cli.run("run", POLING_C, "--units", "field").out())
        .containsPattern("F +psia +lbmol/h")
        .contains("440.878");
    assertThat(Cli.run("run", POLING_C, "--units", "metric").out()).contains("30.3975");
  }

  @Test
  void csvHoldsTheSameNumbersAsJson() throws IOException {
    JsonNode stages = solved(POLING_C).get("stages");
    List<Map<String, String>> rows = rows(Cli.run("run", "--format", "csv", POLING_C, POLING_C));
    assertThat(rows).hasSize(32);
    for (int j = 0; j < 16; j++) {
      for (String key :
          List.of(
              "stage", "temperature_K", "pressure_Pa", "liquid_mol_s", "vapor_mol_s", "duty_W")) {
        assertThat(Double.parseDouble(rows.get(j).get(key)))
            .isEqualTo(stages.get(j).get(key).asDouble());
      }
      assertThat(Double.parseDouble(rows.get(j).get("y_ethane")))
          .isEqualTo(stages.get(j).at("/y/ethane").asDouble());
    }
  }

  @Test
  void namesStayTextInASpreadsheet() throws IOException {
    Path file = changed("name: Poling C", "name: '=SUM(1,\"2\");@x'");
    assertThat(rows(Cli.run("run", "--format", "csv", file)).get(0))
        .containsEntry("case", "'=SUM(1,\"2\");'@x");
  }

  @Test
  void theLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    String plain = outputs();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(outputs()).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private static String outputs() {
    StringBuilder all = new StringBuilder();
    for (String format : List.of("text", "csv", "json")) {
      all.append(Cli.run("run", "--format", format, "columns/depropanizer.yaml").out());
    }
    return all.toString().replaceAll("in \\S+ ms|\"solve_seconds\":[^,]+", "");
  }

  @Test
  void startsFromASavedResult() throws IOException {
    Path saved = folder.resolve("saved.json");
    Cli.run("run", POLING_C, "--output", saved);
    Path nearby = changed("30 atm", "31 atm");
    JsonNode warm = Cli.run("run", nearby, "--start", saved, "--format", "json").json();
    assertThat(warm.get("route")).hasSize(1);
    assertThat(warm.at("/route/0/method").asText()).isEqualTo("warm-start");
    assertThat(warm.at("/stages/7/temperature_K").asDouble())
        .isCloseTo(solved(nearby).at("/stages/7/temperature_K").asDouble(), within(1e-4));

    assertThat(Cli.run("run", "columns/poling-a.yaml", "--start", saved).err())
        .contains("none of the components");
    assertThat(Cli.run("run", nearby, "--start", saved, "--output", saved).err())
        .contains("would replace an input");
    assertThat(Cli.run("run", nearby, "--start", POLING_C).err()).contains("not a JSON result");
    Files.writeString(saved, Files.readString(saved).replace("\"format\":1", "\"format\":2"));
    assertThat(Cli.run("run", nearby, "--start", saved).err()).contains("install a newer release");
  }

  @Test
  void sensitivitiesMatchTwoRuns() throws IOException {
    Cli run = Cli.run("run", POLING_C, "--sensitivities", "--format", "json");
    JsonNode slopes = run.json().at("/sensitivities/1");
    JsonNode above = solved(changed("33.0 mol/h", "33.1 mol/h"));
    JsonNode below = solved(changed("33.0 mol/h", "32.9 mol/h"));
    for (String figure :
        List.of(
            "/stages/15/duty_W", "/stages/0/temperature_K", "/products/0/composition/ethylene")) {
      double difference =
          (above.at(figure).asDouble() - below.at(figure).asDouble()) / (0.2 / 3600);
      assertThat(slopes.at(figure).asDouble()).isCloseTo(difference, withinPercentage(0.1));
    }
    String text = Cli.run("run", POLING_C, "--sensitivities").out();
    String shown =
        text.replaceFirst(
            "(?s).*per mol/h of the reflux rate.*duty of stage 16 +(\\S+) +kW.*", "$1");
    assertThat(Double.parseDouble(shown))
        .isCloseTo(slopes.at("/stages/15/duty_W").asDouble() / 3600 / 1000, withinPercentage(0.01));
  }

  @Test
  void meetsSpecsByMassAndLumpsADistribution() {
    JsonNode depropanizer = solved("columns/depropanizer.yaml");
    assertThat(depropanizer.at("/feeds/0/flow_kg_s").asDouble()).isCloseTo(25 / 3.6, within(1e-9));
    assertThat(depropanizer.at("/products/1/mass_composition/propane").asDouble())
        .isCloseTo(0.005, within(1e-9));
    JsonNode bottoms = solved("columns/condensate-stripper.yaml").at("/products/1/composition");
    assertThat(bottoms.fieldNames())
        .toIterable()
        .containsExactly("methane", "ethane", "propane", "heavy end");
    assertThat(bottoms.get("heavy end").asDouble()).isCloseTo(0.97, within(1e-7));
  }
}
