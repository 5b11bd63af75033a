package org.downcomer.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds the tree of a file from the parser's events. It constructs no class that a tag names. */
final class YamlTree {
  private static final int DEEPEST = 20;
  private static final int MOST_ALIASES = 1000;
  private static final int MOST_VALUES = 1_000_000;

  /** An anchored value, with the values and levels that each alias of it adds. */
  private record Anchored(Node node, int values, int levels) {}

  private final SourceText source;
  private final Parser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private int values;
  private int deepest;

  private YamlTree(SourceText source) {
    this.source = source;
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    parser = new ParserImpl(new StreamReader(YamlText.prepare(source)), options);
  }

  static Node parse(SourceText source) {
    try {
      return new YamlTree(source).document();
    } catch (MarkedYAMLException malformed) {
      throw new InvalidCaseException(source, List.of(YamlFaults.explain(malformed)));
    } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
      throw new InvalidCaseException(source.name(), "this is not YAML: " + malformed.getMessage());
    }
  }

  private Node document() {
    parser.getEvent();
    Node root = Node.scalar("");
    while (!parser.getEvent().is(Event.ID.StreamEnd)) {
      Event first = parser.peekEvent();
      Node next = value(1);
      if (!next.isEmpty() && !root.isEmpty()) {
        throw refusal(first, "a second document starts here; keep one case in a file");
      }
      root = next.isEmpty() ? root : next;
      parser.getEvent();
    }
    if (root.isEmpty()) {
      throw new InvalidCaseException(
          source.name(), "the file is empty; 'downcomer init' writes a case to start from");
    }
    return root;
  }

  private Node value(int depth) {
    Event event = parser.getEvent();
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
    String text = event.getValue().replace(YamlText.HELD_COMMA, ',').strip();
    boolean none = event.isPlain() && (text.equals("~") || text.equals("null"));
    Mark mark = event.getStartMark();
    return Node.scalar(none ? "" : text, mark.getLine() + 1, mark.getColumn() + 1);
  }

  private Node collection(Event start, int depth) {
    boolean map = start.is(Event.ID.MappingStart);
    List<Node> children = new ArrayList<>();
    List<Node.Key> keys = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    while (!parser.checkEvent(map ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
      Event first = parser.peekEvent();
      Node item = value(depth + 1);
      if (!map) {
        children.add(item);
      } else if (item.kind() != Node.Kind.SCALAR) {
        throw refusal(first, "a key must be a word, not a list or map");
      } else if (item.text().equals("<<")) {
        Node base = value(depth + 1);
        merged.addAll(base.kind() == Node.Kind.LIST ? base.children() : List.of(base));
      } else {
        keys.add(Node.Key.of(item.text(), item.line(), item.column()));
        children.add(value(depth + 1));
      }
    }
    parser.getEvent();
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
