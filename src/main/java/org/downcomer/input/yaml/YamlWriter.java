package org.downcomer.input.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes values on one line, so that they read back the same. */
public final class YamlWriter {
  /** Text that YAML takes as it stands, inside brackets too. */
  private static final Pattern PLAIN =
      Pattern.compile("(?!null$)-?[\\p{L}\\p{N}.][\\p{L}\\p{N} .%°/+_()-]*");

  private YamlWriter() {}

  /** In flow style. */
  public static String inline(Node node) {
    return switch (node.kind()) {
      case SCALAR -> scalar(node.text());
      case LIST -> "[" + inner(node) + "]";
      case MAP -> "{" + inner(node) + "}";
    };
  }

  /** The same without the outer brackets. */
  public static String inner(Node node) {
    List<String> parts = new ArrayList<>();
    for (int k = 0; k < node.children().size(); k++) {
      String key = node.keys().isEmpty() ? "" : scalar(node.keys().get(k).written()) + ": ";
      parts.add(key + inline(node.children().get(k)));
    }
    return String.join(", ", parts);
  }

  /** Quoted text escapes all but ASCII, so that it survives any encoding. */
  public static String scalar(String value) {
    if (PLAIN.matcher(value).matches()) {
      return value;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : value.codePoints().toArray()) {
      if (c < ' ' || c > '~') {
        quoted.append(String.format(c > 0xFFFF ? "\\U%08X" : "\\u%04X", c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
      }
    }
    return quoted.append('"').toString();
  }
}
