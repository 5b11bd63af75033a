package org.downcomer.input.yaml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way to a value, such as {@code column.feeds[0].stage}. A step into a list is an index from 0,
 * a key that one item has ({@code column.specs.reflux-ratio}), or an item's name ({@code
 * fluid.components.methane.omega}).
 */
public final class NodePath {
  private static final int MOST_STEPS = 20;

  private final String text;
  private final List<String> steps = new ArrayList<>();

  /**
   * Reads a path.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public NodePath(String text) {
    this.text = text;
    for (String step : text.replace("]", "").replace('[', '.').split("\\.", -1)) {
      if (step.isBlank() || steps.size() == MOST_STEPS) {
        throw new IllegalArgumentException(
            "'" + text + "' is not a path; write one like column.feeds[0].stage");
      }
      steps.add(Node.plain(step));
    }
  }

  /** The value at this path; null if there is none. */
  public @Nullable Node find(Node root) {
    Node node = root;
    int at = 0;
    while (at < steps.size()) {
      int index = locate(node, steps.get(at));
      if (index < 0) {
        return null;
      }
      at += entersByKey(node, index, steps.get(at)) ? 0 : 1;
      node = node.children().get(index);
    }
    return node;
  }

  /**
   * A tree that shares all with the root but the way to this path. Missing keys are added.
   *
   * @throws IllegalArgumentException if the path leads into a list item or a scalar that is not so
   */
  public Node replace(Node root, Node value) {
    return replace(root, 0, value);
  }

  private Node replace(Node node, int at, Node value) {
    if (at == steps.size()) {
      return value;
    }
    String step = steps.get(at);
    int index = locate(node, step);
    if (index >= 0) {
      Node child = node.children().get(index);
      if (child.kind() == Node.Kind.SCALAR && at + 1 < steps.size() && isNamed(child, step)) {
        child = Node.scalar("", child.line(), child.column()).withEntry("name", child);
      }
      return node.withChild(
          index, replace(child, entersByKey(node, index, step) ? at : at + 1, value));
    }
    if (node.kind() == Node.Kind.MAP || node.isEmpty()) {
      Node blank = Node.scalar("", value.line(), value.column());
      return node.withEntry(step, replace(blank, at + 1, value));
    }
    String place = "'" + String.join(".", steps.subList(0, at)) + "'";
    throw new IllegalArgumentException(
        node.kind() == Node.Kind.SCALAR
            ? place + " is a single value, so it has no '" + step + "'; end the path there"
            : place
                + " has no single item '"
                + step
                + "'; give an index from 0 to "
                + (node.children().size() - 1));
  }

  /** Whether the step names a key inside a list's item, and so is still to be taken. */
  private static boolean entersByKey(Node node, int index, String step) {
    return node.kind() == Node.Kind.LIST && node.children().get(index).indexOf(step) >= 0;
  }

  private static int locate(Node node, String step) {
    if (node.kind() != Node.Kind.LIST) {
      return node.indexOf(step);
    }
    int found = -1;
    int fitting = 0;
    for (int k = 0; k < node.children().size(); k++) {
      Node item = node.children().get(k);
      if (step.equals(Integer.toString(k))) {
        return k;
      } else if (item.indexOf(step) >= 0 || isNamed(item, step)) {
        found = k;
        fitting++;
      }
    }
    return fitting == 1 ? found : -1;
  }

  private static boolean isNamed(Node item, String step) {
    Node name = item.kind() == Node.Kind.MAP ? item.get("name") : item;
    return name != null && Node.plain(name.text()).equals(step) && !isIndex(step);
  }

  private static boolean isIndex(String step) {
    for (int k = 0; k < step.length(); k++) {
      if (!Character.isDigit(step.charAt(k))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    return text;
  }
}
