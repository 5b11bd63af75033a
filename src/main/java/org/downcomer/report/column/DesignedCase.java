package org.downcomer.report.column;

import static org.downcomer.input.yaml.YamlWriter.inline;
import static org.downcomer.input.yaml.YamlWriter.inner;
import static org.downcomer.input.yaml.YamlWriter.scalar;

import java.util.List;
import java.util.Objects;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.Node;
import org.downcomer.sizing.Section;
import org.downcomer.study.Candidate;

/** Writes the case file of a designed column, with every value as the design's file has it. */
final class DesignedCase {

  private final StringBuilder text = new StringBuilder();

  private DesignedCase() {}

  /** Takes the section that the design sized, if any. */
  static String of(CaseFile file, Candidate chosen, List<Section> sections) {
    DesignedCase yaml = new DesignedCase();
    Node design = Objects.requireNonNull(file.root().get("design"));
    yaml.text.append("# Written by 'downcomer design'.\nformat: " + CaseReader.FORMAT + "\n");
    yaml.text.append("name: ").append(scalar(file.name())).append('\n');
    yaml.section("fluid", file.root());
    yaml.text.append("column:\n  stages: ").append(chosen.stages()).append('\n');
    for (String key : List.of("condenser", "subcooling", "pressure", "murphree")) {
      Node value = design.get(key);
      if (value != null) {
        yaml.entry("  ", key, value);
      }
    }
    yaml.text.append("  feeds:\n    - stage: ").append(chosen.feedStage()).append('\n');
    yaml.entries("      ", Objects.requireNonNull(design.get("feed")));
    yaml.entry("  ", "specs", Objects.requireNonNull(design.get("specs")));
    for (Section section : sections) {
      Node given = design.get("internals");
      Node item = given != null && given.kind() == Node.Kind.LIST ? given.children().get(0) : given;
      boolean implied =
          section.isByOConnell()
              && section.packing().isEmpty()
              && (item == null || item.get("efficiency") == null);
      yaml.text
          .append("  internals:\n    - {")
          .append(item == null ? "tray: valve" : inner(item))
          .append(implied ? ", efficiency: oconnell}\n" : "}\n");
    }
    yaml.section("solver", file.root());
    return yaml.text.toString();
  }

  private void section(String key, Node root) {
    Node section = root.get(key);
    if (section != null && !section.keys().isEmpty()) {
      text.append(key).append(":\n");
      entries("  ", section);
    }
  }

  private void entries(String indent, Node map) {
    for (int k = 0; k < map.keys().size(); k++) {
      entry(indent, map.keys().get(k).written(), map.children().get(k));
    }
  }

  /** A list that holds lists or maps gets a line for each item; all else fits on one. */
  private void entry(String indent, String key, Node value) {
    text.append(indent).append(scalar(key)).append(':');
    if (value.kind() == Node.Kind.LIST
        && value.children().stream().anyMatch(item -> item.kind() != Node.Kind.SCALAR)) {
      for (Node item : value.children()) {
        String line = item.keys().size() == 1 ? inner(item) : inline(item);
        text.append('\n').append(indent).append("  - ").append(line);
      }
    } else {
      text.append(' ').append(inline(value));
    }
    text.append('\n');
  }
}
