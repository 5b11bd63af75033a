package org.downcomer.input.file;

import java.util.List;
import java.util.function.UnaryOperator;
import org.downcomer.fluid.ModelSelector;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The highest pressure that a case names, for the automatic choice of a model. Faulty values are
 * left to the readers.
 */
final class CaseConditions implements UnaryOperator<ModelSelector> {
  private static final List<String> PRESSURES =
      List.of(
          "column.pressure",
          "design.pressure",
          "mixture.pressure",
          "azeotropes.pressure",
          "binary.txy");

  private final Node root;

  CaseConditions(Node root) {
    this.root = root;
  }

  @Override
  public ModelSelector apply(ModelSelector selector) {
    double pressure = 0;
    for (String path : PRESSURES) {
      pressure = Math.max(pressure, highest(new NodePath(path).find(root), Dimension.PRESSURE));
    }
    Node columns = root.get("columns");
    for (Node column : columns == null ? List.<Node>of() : columns.children()) {
      pressure = Math.max(pressure, highest(column.get("pressure"), Dimension.PRESSURE));
    }
    double boiling = highest(new NodePath("binary.pxy").find(root), Dimension.TEMPERATURE);
    if (new NodePath("mixture.pressure").find(root) == null) {
      boiling =
          Math.max(
              boiling,
              highest(new NodePath("mixture.temperature").find(root), Dimension.TEMPERATURE));
    }
    return (boiling > 0 ? selector.upToBoilingPoint(boiling) : selector).upToPressure(pressure);
  }

  private static double highest(@Nullable Node node, Dimension dimension) {
    if (node == null) {
      return 0;
    }
    double highest = 0;
    for (Node child : node.children()) {
      highest = Math.max(highest, highest(child, dimension));
    }
    try {
      return node.text().isEmpty()
          ? highest
          : Math.max(0, Quantity.parse(node.text(), dimension).si());
    } catch (IllegalArgumentException faulty) {
      return 0;
    }
  }
}
