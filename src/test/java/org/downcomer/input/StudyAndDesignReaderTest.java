package org.downcomer.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.downcomer.cli.Cli;
import org.downcomer.input.column.DesignCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.study.StudyReader;
import org.downcomer.input.study.VaryReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyAndDesignReaderTest {
  private static final List<Node> JUNK =
      CaseFile.parse(
              "junk",
              "[~, x, 0, -1, 1e30, 1e-300, 2.5, 5 K, -3 bar, '.', 'a..b', 'column.', 'stage.1.', [], {},"
                  + " [[]], [1, [2]], {a: 1}, {path: 1}, [{}], fluid, solver.x.y, propane]")
          .root()
          .children();

  @Test
  void theSchemaHasTheReadersKeys() {
    JsonNode schema = Cli.parse(Cli.run("schema").out());
    Map.of(
            "study", StudyReader.KEYS,
            "variable", VaryReader.KEYS,
            "design", DesignCase.KEYS,
            "design/properties/feed", DesignCase.FEED_KEYS)
        .forEach(
            (place, keys) ->
                assertThat(schema.at("/$defs/" + place + "/properties").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrderElementsOf(keys));
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "design"})
  void junkInAnyPlaceIsReadOrRefusedByName(String section) {
    CaseFile file = CaseFile.read("src/test/resources/format-1/study/" + section + ".yaml");
    List<String> paths = new ArrayList<>();
    collect(file.root().get(section), section, paths);
    assertThat(paths).hasSizeGreaterThan(25);
    for (String path : paths) {
      for (Node junk : JUNK) {
        CaseReader in = new CaseReader(file.with(new NodePath(path), junk));
        assertThatCode(() -> read(section, in)).as("%s: %s", path, junk).doesNotThrowAnyException();
      }
    }
  }

  private static void read(String section, CaseReader in) {
    try {
      if (section.equals("study")) {
        StudyCase study = StudyCase.read(in);
        double[] last = study.points().get(study.points().size() - 1);
        study.variables().forEach(variable -> variable.si(last));
      } else {
        DesignCase.read(in);
      }
    } catch (InvalidCaseException refused) {
      assertThat(refused.problems()).isNotEmpty();
    }
  }

  private static void collect(Node node, String path, List<String> paths) {
    paths.add(path);
    for (int k = 0; k < node.children().size(); k++) {
      String step = node.keys().isEmpty() ? "" + k : node.keys().get(k).plain();
      collect(node.children().get(k), path + "." + step, paths);
    }
  }
}
