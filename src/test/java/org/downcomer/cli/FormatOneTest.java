package org.downcomer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frozen cases and results of format 1 must stay readable, and keep their meaning. */
class FormatOneTest {
  private static final Path FROZEN = Path.of("src/test/resources/format-1");

  @ParameterizedTest
  @ValueSource(strings = {"fractionator", "splitter"})
  void aFrozenCaseStillGivesItsResultAndStartsFromIt(String name) throws IOException {
    Path file = FROZEN.resolve(name + ".yaml");
    Path result = FROZEN.resolve(name + ".json");
    JsonNode saved = Cli.parse(Files.readString(result));
    JsonNode cold = Cli.run("run", "--format", "json", file).json();
    assertThat(cold.fieldNames()).toIterable().containsAll(saved::fieldNames);
    for (String key : List.of("status", "feeds", "stages", "products", "pumparounds")) {
      assertHolds(cold, "/" + key, saved.get(key));
    }
    JsonNode warm = Cli.run("run", "--format", "json", "--start", result, file).json();
    assertThat(warm.get("route")).hasSize(1);
    assertThat(warm.at("/route/0/method").asText()).isEqualTo("warm-start");
    assertHolds(warm, "/products", saved.get("products"));
  }

  /** The result has all that was saved at a place, and may have more. */
  private static void assertHolds(JsonNode result, String place, JsonNode saved) {
    JsonNode now = result.at(place);
    assertThat(now.getNodeType()).as(place).isEqualTo(saved.getNodeType());
    if (saved.isNumber()) {
      double tolerance = 1e-6 * Math.abs(saved.asDouble()) + 1e-9;
      assertThat(now.asDouble()).as(place).isCloseTo(saved.asDouble(), within(tolerance));
    } else if (saved.isValueNode()) {
      assertThat(now.asText()).as(place).isEqualTo(saved.asText());
    }
    saved
        .properties()
        .forEach(entry -> assertHolds(result, place + "/" + entry.getKey(), entry.getValue()));
    for (int k = 0; saved.isArray() && k < saved.size(); k++) {
      assertHolds(result, place + "/" + k, saved.get(k));
    }
  }
}
