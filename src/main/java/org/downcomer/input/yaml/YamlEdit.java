package org.downcomer.input.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Changes values of a file in its text, so that comments and layout stay. Where an alias or the
 * like is in the way, the file is written anew.
 */
public final class YamlEdit {
  private record Splice(int start, int end, String text) {}

  private final String text;
  private final List<Splice> splices = new ArrayList<>();
  private Node root;
  private boolean inPlace = true;

  public YamlEdit(SourceText source, Node root) {
    text = source.text();
    this.root = root;
  }

  /** Sets the scalar at a path, whose last key may be new to its map. */
  public void set(String path, String value) {
    NodePath place = new NodePath(path);
    Node old = place.find(root);
    if (old != null && old.text().equals(value)) {
      return;
    }
    if (old != null) {
      splices.add(new Splice(offset(old.line(), old.column()), end(old), value));
    } else {
      Node map =
          Objects.requireNonNull(new NodePath(path.substring(0, path.lastIndexOf('.'))).find(root));
      Node.Key first = map.keys().get(0);
      int at = offset(first.line(), first.column());
      String joint =
          text.charAt(offset(map.line(), map.column())) == '{'
              ? ", "
              : "\n" + " ".repeat(first.column() - 1);
      splices.add(
          new Splice(at, at, path.substring(path.lastIndexOf('.') + 1) + ": " + value + joint));
    }
    root = place.replace(root, Node.scalar(value));
  }

  /** Puts another key and a scalar in place of one entry of the map at a path. */
  public void replaceEntry(String mapPath, int index, String key, String value) {
    NodePath place = new NodePath(mapPath);
    Node map = Objects.requireNonNull(place.find(root));
    Node.Key old = map.keys().get(index);
    splices.add(
        new Splice(
            offset(old.line(), old.column()), end(map.children().get(index)), key + ": " + value));
    List<Node.Key> keys = new ArrayList<>(map.keys());
    keys.set(index, Node.Key.of(key, old.line(), old.column()));
    root =
        place.replace(
            root,
            new Node(
                Node.Kind.MAP,
                "",
                map.withChild(index, Node.scalar(value)).children(),
                keys,
                map.line(),
                map.column()));
  }

  /** Puts an item, written in flow style, before the others of the list at a path. */
  public void prepend(String listPath, String item) {
    NodePath place = new NodePath(listPath);
    Node list = Objects.requireNonNull(place.find(root));
    Node first = list.children().get(0);
    int at = offset(first.line(), first.column());
    boolean inline = text.charAt(offset(list.line(), list.column())) == '[';
    splices.add(
        new Splice(
            at,
            at,
            item + (inline ? ", " : "\n" + text.substring(text.lastIndexOf('\n', at) + 1, at))));
    List<Node> items = new ArrayList<>(list.children());
    items.add(0, YamlTree.parse(new SourceText("", item)));
    root =
        place.replace(
            root,
            new Node(
                Node.Kind.LIST, "", List.copyOf(items), List.of(), list.line(), list.column()));
  }

  private int offset(int line, int column) {
    int start = 0;
    for (int k = 1; k < line; k++) {
      start = text.indexOf('\n', start) + 1;
    }
    inPlace &= line > 0;
    return line > 0 ? text.offsetByCodePoints(start, column - 1) : 0;
  }

  private int end(Node node) {
    int start = offset(node.line(), node.column());
    char first = text.charAt(start);
    if (node.kind() == Node.Kind.SCALAR) {
      return Math.min(
          text.length(), start + node.text().length() + (first == '"' || first == '\'' ? 2 : 0));
    }
    int last =
        node.children().isEmpty() ? start : end(node.children().get(node.children().size() - 1));
    return first == '{' || first == '[' ? text.indexOf(first == '{' ? '}' : ']', last) + 1 : last;
  }

  /** The whole file with every change. */
  public String text() {
    StringBuilder edited = new StringBuilder(text);
    splices.sort(Comparator.comparingInt(splice -> -splice.start()));
    int free = text.length();
    for (Splice splice : splices) {
      inPlace &= splice.start() <= splice.end() && splice.end() <= free;
      if (inPlace) {
        edited.replace(splice.start(), splice.end(), splice.text());
      }
      free = splice.start();
    }
    if (inPlace && readsAsMeant(edited.toString())) {
      return edited.toString();
    }
    StringBuilder anew = new StringBuilder();
    for (int k = 0; k < root.keys().size(); k++) {
      anew.append(YamlWriter.scalar(root.keys().get(k).written()))
          .append(": ")
          .append(YamlWriter.inline(root.children().get(k)))
          .append('\n');
    }
    return anew.toString();
  }

  private boolean readsAsMeant(String edited) {
    try {
      return isSame(YamlTree.parse(new SourceText("", edited)), root);
    } catch (InvalidCaseException broken) {
      return false;
    }
  }

  private static boolean isSame(Node one, Node other) {
    boolean same =
        one.text().equals(other.text()) && one.children().size() == other.children().size();
    for (int k = 0; same && k < one.children().size(); k++) {
      Node twin =
          one.keys().isEmpty() ? other.children().get(k) : other.get(one.keys().get(k).plain());
      same = twin != null && isSame(one.children().get(k), twin);
    }
    return same;
  }

  /**
   * Puts an item, written in flow style, after the others at a path, where a lone value is a list
   * of one.
   */
  public void append(String path, String item) {
    NodePath place = new NodePath(path);
    Node old = Objects.requireNonNull(place.find(root));
    String list =
        "["
            + (old.kind() == Node.Kind.LIST ? YamlWriter.inner(old) : YamlWriter.inline(old))
            + ", "
            + item
            + "]";
    splices.add(new Splice(offset(old.line(), old.column()), end(old), list));
    root = place.replace(root, YamlTree.parse(new SourceText("", list)));
  }
}
