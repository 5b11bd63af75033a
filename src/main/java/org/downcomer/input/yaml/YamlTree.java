package org.downcomer.input.yaml;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Builds the tree of a file from the parser's tokens. It constructs no class that a tag names. */
public final class YamlTree {
  private static final int DEEPEST = 20;
  private static final int MOST_ALIASES = 1000;
  private static final int MOST_VALUES = 1_000_000;
  private static final String KEY_IS_A_WORD = "a key must be a word, not a list or map";

  /** An anchored value, with the values and levels that each alias of it adds. */
  private record Anchored(Node node, int values, int levels) {}

  private final SourceText source;
  private final PlacedYamlParser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private int values;
  private int deepest;

  private YamlTree(SourceText source, PlacedYamlParser parser) {
    this.source = source;
    this.parser = parser;
  }

  public static Node parse(SourceText source) {
    try (PlacedYamlParser parser = PlacedYamlParser.of(YamlText.prepare(source))) {
      return new YamlTree(source, parser).document();
    } catch (IOException
        | YAMLException
        | IllegalArgumentException
        | IndexOutOfBoundsException malformed) {
      if (malformed.getCause() instanceof MarkedYAMLException marked) {
        throw new InvalidCaseException(source, List.of(YamlFaults.explain(marked)));
      }
      throw new InvalidCaseException(source.name(), "this is not YAML: " + malformed.getMessage());
    }
  }

  private Node document() throws IOException {
    Node root = Node.scalar("");
    while (parser.nextToken() != null) {
      Event first = parser.event();
      Node next = value(1);
      if (!next.isEmpty() && !root.isEmpty()) {
        throw refusal(first, "a second document starts here; keep one case in a file");
      }
      root = next.isEmpty() ? root : next;
    }
    if (root.isEmpty()) {
      throw new InvalidCaseException(
          source.name(), "the file is empty; 'downcomer init' writes a case to start from");
    }
    return root;
  }

  /** Moves to the next key or item, and returns false at the end of the map or list. */
  private boolean advance() throws IOException {
    try {
      JsonToken token = parser.nextToken();
      return token != null && !token.isStructEnd();
    } catch (JsonParseException refused) {
      if (refused.getCause() == null && parser.event() instanceof CollectionStartEvent key) {
        throw refusal(key, KEY_IS_A_WORD);
      }
      throw refused;
    }
  }

  /** The value or key that starts at the current token. */
  private Node value(int depth) throws IOException {
    Event event = parser.event();
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAnchor());
      if (anchored == null) {
        throw refusal(event, "no anchor &" + alias.getAnchor() + " is complete before this alias");
      } else if (++aliases > MOST_ALIASES) {
        throw refusal(event, "the file has more than the limit of " + MOST_ALIASES + " aliases");
      }
      count(event, anchored.values(), depth + anchored.levels());
      return anchored.node();
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(event, 1, depth);
    Node node = event instanceof ScalarEvent scalar ? scalar(scalar) : collection(event, depth);
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - depth));
    }
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private void count(Event event, int added, int depth) {
    values += added;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST) {
      throw refusal(event, "values nest deeper than the limit of " + DEEPEST + " levels");
    } else if (values > MOST_VALUES) {
      throw refusal(
          event,
          "with its aliases, the file has more than the limit of " + MOST_VALUES + " values");
    }
  }

  private static Node scalar(ScalarEvent event) {
    String text =
        (event.isPlain() ? event.getValue().replace(YamlText.HELD_COMMA, ',') : event.getValue())
            .strip();
    boolean none = event.isPlain() && (text.equals("~") || text.equals("null"));
    Mark mark = event.getStartMark();
    return Node.scalar(none ? "" : text, mark.getLine() + 1, mark.getColumn() + 1);
  }

  private Node collection(Event start, int depth) throws IOException {
    boolean map = parser.currentToken() == JsonToken.START_OBJECT;
    List<Node> children = new ArrayList<>();
    List<Node.Key> keys = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    while (advance()) {
      Event first = parser.event();
      Node item = value(depth + 1);
      if (!map) {
        children.add(item);
        continue;
      } else if (item.kind() != Node.Kind.SCALAR) {
        throw refusal(first, KEY_IS_A_WORD);
      }
      parser.nextToken();
      Node entry = value(depth + 1);
      if (item.text().equals("<<") && first instanceof ScalarEvent key && key.isPlain()) {
        if (!merged.isEmpty()) {
          throw refusal(first, "'<<' is repeated; keep one, with a list of the maps to merge");
        }
        merged.addAll(entry.kind() == Node.Kind.LIST ? entry.children() : List.of(entry));
      } else {
        keys.add(Node.Key.of(item.text(), item.line(), item.column()));
        children.add(entry);
      }
    }
    for (Node base : merged) {
      merge(start, base, keys, children);
    }
    Mark mark = start.getStartMark();
    Node.Kind kind = map ? Node.Kind.MAP : Node.Kind.LIST;
    return new Node(
        kind,
        "",
        List.copyOf(children),
        List.copyOf(keys),
        mark.getLine() + 1,
        mark.getColumn() + 1);
  }

  /** Adds those entries of a map after {@code <<} that the keys lack. */
  private void merge(Event start, Node base, List<Node.Key> keys, List<Node> children) {
    if (base.kind() != Node.Kind.MAP) {
      throw refusal(start, "'<<' takes a map, or an alias of one");
    }
    count(start, keys.size(), 0);
    Set<String> taken = new HashSet<>();
    for (Node.Key key : keys) {
      taken.add(key.plain());
    }
    for (int k = 0; k < base.keys().size(); k++) {
      if (!taken.contains(base.keys().get(k).plain())) {
        keys.add(base.keys().get(k));
        children.add(base.children().get(k));
      }
    }
  }

  private InvalidCaseException refusal(Event event, String message) {
    Mark mark = event.getStartMark();
    Problem problem = new Problem(mark.getLine() + 1, mark.getColumn() + 1, "", message);
    return new InvalidCaseException(source, List.of(problem));
  }
}
