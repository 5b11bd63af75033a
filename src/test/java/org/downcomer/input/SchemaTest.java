package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.downcomer.cli.Cli;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.Alpha;
import org.downcomer.input.column.ColumnReader;
import org.downcomer.input.column.FeedReader;
import org.downcomer.input.column.FlowsheetReader;
import org.downcomer.input.column.InternalsReader;
import org.downcomer.input.column.Shorthands;
import org.downcomer.input.column.SolverReader;
import org.downcomer.input.column.SpecReader;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.ActivityReader;
import org.downcomer.input.fluid.AssayReader;
import org.downcomer.input.fluid.ComponentReader;
import org.downcomer.input.fluid.FluidReader;
import org.downcomer.input.fluid.PairReader;
import org.downcomer.input.mixture.AzeotropeCase;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.input.mixture.Range;
import org.downcomer.input.mixture.RootsCase;
import org.downcomer.input.yaml.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the JSON Schema against the reader and the examples. */
class SchemaTest {
  private static final JsonNode TREE = Cli.parse(Cli.run("schema").out());
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(TREE);

  static List<Path> examples() throws IOException {
    List<Path> examples = new ArrayList<>();
    for (String place : List.of("columns", "src/main/resources", "src/test/resources/format-1")) {
      try (Stream<Path> files = Files.walk(Path.of(place))) {
        files.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(examples::add);
      }
    }
    return examples;
  }

  @Test
  void hasTheKeysThatTheReaderHas() {
    Map.of(
            "", CaseReader.SECTIONS,
            "/$defs/fluid", FluidReader.KEYS,
            "/$defs/component", ComponentReader.KEYS,
            "/$defs/column", ColumnReader.KEYS,
            "/$defs/feed", FeedReader.KEYS,
            "/$defs/spec", SpecReader.KINDS,
            "/$defs/solver", SolverReader.KEYS,
            "/$defs/roots", RootsCase.KEYS,
            "/$defs/range", Range.KEYS,
            "/$defs/mixture", Mixture.KEYS)
        .forEach(
            (place, keys) ->
                assertThat(TREE.at(place + "/properties").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrderElementsOf(keys));
  }

  @Test
  void hasTheKeysOfActivityModelsLinkedUnitsAndOils() {
    Map.of(
            "pair",
            PairReader.KEYS,
            "henry",
            ActivityReader.HENRY_KEYS,
            "azeotropes",
            AzeotropeCase.KEYS,
            "side-draw",
            ColumnReader.DRAW_KEYS,
            "side-column",
            Shorthands.SIDE_KEYS,
            "reflux-decanter",
            Shorthands.DECANTER_KEYS,
            "wall",
            Shorthands.WALL_KEYS,
            "decanter",
            FlowsheetReader.DECANTER_KEYS,
            "assay",
            AssayReader.KEYS,
            "cuts",
            AssayReader.CUT_KEYS)
        .forEach(
            (name, keys) ->
                assertThat(TREE.at("/$defs/" + name + "/properties").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrderElementsOf(keys));
  }

  @Test
  void hasTheChoicesThatTheReaderHas() {
    Map.<String, Enum<?>[]>of(
            "fluid/properties/alpha", Alpha.values(),
            "solver/properties/estimate", SolverOptions.Estimate.values())
        .forEach(
            (place, constants) ->
                assertThat(TREE.at("/$defs/" + place + "/enum"))
                    .map(JsonNode::asText)
                    .isEqualTo(Stream.of(constants).map(c -> Node.plain(c.name())).toList()));
    assertThat(TREE.at("/$defs/column/properties/condenser/enum"))
        .map(JsonNode::asText)
        .isEqualTo(ColumnReader.CONDENSERS);
    assertThat(TREE.at("/$defs/column/properties/reboiler/enum"))
        .map(JsonNode::asText)
        .containsAll(Stream.of(Reboiler.values()).map(c -> Node.plain(c.name())).toList());
    assertThat(TREE.at("/$defs/section/properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(InternalsReader.KEYS);
  }

  /**
   * In each map of an example, both refuse an unknown key, and the schema requires no extra one.
   */
  @ParameterizedTest
  @MethodSource("examples")
  void agreesWithTheReaderOn(Path example, @TempDir Path folder) throws IOException {
    JsonNode root = new YAMLMapper().readTree(example.toFile());
    assertThat(SCHEMA.validate(root)).isEmpty();
    List<ObjectNode> maps = new ArrayList<>();
    collectMaps(root, maps);
    for (ObjectNode map : maps) {
      map.put("unheard-of", "x");
      assertThat(isRead(root, folder)).as("the reader on %s", map).isFalse();
      assertThat(SCHEMA.validate(root)).as("the schema on %s", map).isNotEmpty();
      map.remove("unheard-of");
      for (String key : map.propertyStream().map(Map.Entry::getKey).toList()) {
        JsonNode value = map.remove(key);
        // A study may supply a value that its case lacks.
        if (!root.has("study") && !SCHEMA.validate(root).isEmpty()) {
          assertThat(isRead(root, folder)).as("the reader without '%s'", key).isFalse();
        }
        map.set(key, value);
      }
    }
  }

  private static boolean isRead(JsonNode root, Path folder) throws IOException {
    return Cli.run("check", Files.writeString(folder.resolve("case.yaml"), root.toString()))
            .status()
        == 0;
  }

  private static void collectMaps(JsonNode node, List<ObjectNode> maps) {
    if (node instanceof ObjectNode map) {
      maps.add(map);
    }
    node.forEach(child -> collectMaps(child, maps));
  }
}
