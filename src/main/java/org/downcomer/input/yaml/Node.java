package org.downcomer.input.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.downcomer.numerics.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * An immutable YAML value and its place in the file. Scalars stay text, so that NO is a name and
 * 010 is ten. Lines and columns count from 1; a value that no file holds has line 0.
 *
 * @param text a scalar's text; empty for a value that was left out
 * @param children a list's items or a map's values
 * @param keys a map's keys, in the order of its values
 */
public record Node(
    Kind kind, String text, List<Node> children, List<Key> keys, int line, int column) {
  /** The shape of a value. */
  public enum Kind {
    SCALAR,
    LIST,
    MAP
  }

  /** A map's key as written and in its {@link #plain} form. */
  public record Key(String written, String plain, int line, int column) {
    public static Key of(String written, int line, int column) {
      return new Key(written, Node.plain(written), line, column);
    }
  }

  /** A scalar that no file holds. */
  public static Node scalar(String text) {
    return scalar(text, 0, 0);
  }

  /** A scalar at a place in a file. */
  public static Node scalar(String text, int line, int column) {
    return new Node(Kind.SCALAR, text, List.of(), List.of(), line, column);
  }

  /** A key or word in its one spelling: lower case, with hyphens, and "vapor". */
  public static String plain(String word) {
    String lower = Spelling.narrow(word).strip().toLowerCase(Locale.ROOT);
    return lower.replace('_', '-').replace(' ', '-').replace("vapour", "vapor");
  }

  /** A map's value under a key in its plain form. */
  public @Nullable Node get(String plainKey) {
    int index = indexOf(plainKey);
    return index < 0 ? null : children.get(index);
  }

  public int indexOf(String plainKey) {
    for (int k = 0; k < keys.size(); k++) {
      if (keys.get(k).plain().equals(plainKey)) {
        return k;
      }
    }
    return -1;
  }

  public boolean isEmpty() {
    return kind == Kind.SCALAR && text.isEmpty();
  }

  public Node withChild(int index, Node child) {
    List<Node> changed = new ArrayList<>(children);
    changed.set(index, child);
    return new Node(kind, text, List.copyOf(changed), keys, line, column);
  }

  Node withEntry(String key, Node child) {
    List<Node> values = new ArrayList<>(children);
    List<Key> names = new ArrayList<>(keys);
    values.add(child);
    names.add(Key.of(key, child.line, child.column));
    return new Node(Kind.MAP, "", List.copyOf(values), List.copyOf(names), line, column);
  }

  /** The value on one line, in YAML's flow style but without quotes. */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    for (int k = 0; k < children.size(); k++) {
      parts.add((kind == Kind.MAP ? keys.get(k).written() + ": " : "") + children.get(k));
    }
    String inner = String.join(", ", parts);
    return kind == Kind.SCALAR ? text : kind == Kind.MAP ? "{" + inner + "}" : "[" + inner + "]";
  }
}
