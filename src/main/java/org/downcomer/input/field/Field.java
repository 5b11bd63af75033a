package org.downcomer.input.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.Problem;
import org.downcomer.numerics.Spelling;
import org.downcomer.numerics.Vectors;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A place in a case that is being read. Reading a value that is absent or wrong notes a problem and
 * gives a harmless stand-in; test {@link #present} first for an optional value.
 */
public final class Field {
  private static final Node ABSENT = Node.scalar("");
  private static final int LONGEST_NAME = 200;

  private final Remarks remarks;
  private final @Nullable Field parent;
  private final Node.@Nullable Key key;
  private final String step;
  private final @Nullable Node node;
  private final @Nullable Field[] children;

  /** Whether this value has had its one error. */
  private boolean refused;

  /** Whether this value or one within it has an error. */
  private boolean faulty;

  /** The absent keys that an unknown key probably stands for. */
  private List<String> misspelt = List.of();

  /** The root of a file. */
  public Field(Remarks remarks, Node root) {
    this(remarks, null, null, "", root);
  }

  private Field(
      Remarks remarks,
      @Nullable Field parent,
      Node.@Nullable Key key,
      String step,
      @Nullable Node node) {
    this.remarks = remarks;
    this.parent = parent;
    this.key = key;
    this.step = step;
    this.node = node;
    children = new Field[node == null ? 0 : node.children().size()];
  }

  public boolean present() {
    return node != null;
  }

  public boolean isMap() {
    return node().kind() == Node.Kind.MAP;
  }

  public boolean isList() {
    return node().kind() == Node.Kind.LIST;
  }

  /** Whether no error has been found at this value or within it. */
  public boolean sound() {
    return !faulty;
  }

  /** The raw value; an empty scalar if it is absent. */
  public Node node() {
    return node == null ? ABSENT : node;
  }

  /** The key of a map's entry, as written. */
  public String key() {
    return step;
  }

  /** The value under a key in its plain form, which may be absent. */
  public Field get(String plainKey) {
    int index = node().indexOf(plainKey);
    return index < 0 ? new Field(remarks, this, null, plainKey, null) : child(index);
  }

  private Field child(int index) {
    Field child = children[index];
    if (child == null) {
      Node.Key name = isMap() ? node().keys().get(index) : null;
      String label = name == null ? "[" + index + "]" : name.written();
      child = new Field(remarks, this, name, label, node().children().get(index));
      children[index] = child;
    }
    return child;
  }

  /** Requires a map with none but these keys, and none twice. Gives this field. */
  public Field keys(String... allowed) {
    return keys(List.of(allowed));
  }

  /** The same for a list of keys. */
  public Field keys(List<String> known) {
    if (!isMap()) {
      expected("keys from: " + String.join(", ", known));
    }

    for (int k = 0; isMap() && k < children.length; k++) {
      String plain = node().keys().get(k).plain();
      if (!known.contains(plain)) {
        refuseKey(child(k), known);
      } else if (node().indexOf(plain) < k) {
        child(k).repeats(child(node().indexOf(plain)));
      }
    }
    return this;
  }

  private void refuseKey(Field entry, List<String> known) {
    String plain = Node.plain(entry.key());
    Optional<ForeignWords.Answer> foreign = ForeignWords.answer(plain, known);
    Optional<String> near =
        foreign.isPresent() ? Optional.of(foreign.get().key()) : nearestAbsent(plain, known);
    if (near.isPresent()) {
      misspelt = misspelt.isEmpty() ? new ArrayList<>() : misspelt;
      misspelt.add(near.get());
    }
    entry.keyError(
        plain.contains(":")
            ? "put a space after the colon"
            : "unknown key; "
                + (foreign.isPresent()
                    ? foreign.get().advice()
                    : near.isPresent()
                        ? "did you mean '" + near.get() + "'?"
                        : "use one of: " + String.join(", ", known)));
  }

  /** A key that the map has already is not the one that was meant, unless the slip is plain. */
  private Optional<String> nearestAbsent(String plain, List<String> known) {
    return Spelling.nearest(
        plain,
        known.stream()
            .filter(
                key ->
                    node().indexOf(key) < 0
                        || (key.length() > 5 && Spelling.editDistance(plain, key) == 1))
            .toList());
  }

  /** Notes that this entry gives again what an earlier one gave. */
  public void repeats(Field first) {
    int line = first.key == null ? first.node().line() : first.key.line();
    keyError("this is repeated from line " + line + "; keep one of the two");
  }

  /** "Did you mean" the nearest of the words, or else the list of them. */
  public static String cure(String word, List<String> known) {
    Optional<String> near = Spelling.nearest(word, known);
    return near.isPresent()
        ? "did you mean '" + near.get() + "'?"
        : "use one of: " + String.join(", ", known);
  }

  /** The entries of a map whose keys the user chooses. */
  public List<Field> entries() {
    List<Field> entries = new ArrayList<>();
    if (!isMap()) {
      expected("a map such as {name: value}");
    }
    Map<String, Field> seen = new HashMap<>();
    for (int k = 0; isMap() && k < children.length; k++) {
      Field first = seen.putIfAbsent(child(k).key(), child(k));
      if (first == null) {
        entries.add(child(k));
      } else {
        child(k).repeats(first);
      }
    }
    return entries;
  }

  /** The items of a list. A lone value is a list of one, and an absent or empty one of none. */
  public List<Field> items() {
    if (!isList()) {
      return node().isEmpty() ? List.of() : List.of(this);
    }
    List<Field> items = new ArrayList<>(children.length);
    for (int k = 0; k < children.length; k++) {
      items.add(child(k));
    }
    return items;
  }

  /** The items of a list that must have some, described by an example. */
  public List<Field> someItems(String example) {
    List<Field> items = items();
    if (items.isEmpty()) {
      expected("a list such as " + example);
    }
    return items;
  }

  /** Exactly so many items; absent stand-ins if there are not. */
  public List<Field> tuple(int size, String example) {
    if (isList() && children.length == size) {
      return items();
    }
    expected(size + " values such as " + example);
    List<Field> standIns = new ArrayList<>();
    while (standIns.size() < size) {
      standIns.add(new Field(remarks, this, null, "", null));
    }
    return standIns;
  }

  /** A name or other short text that is not empty. */
  public String text() {
    String text = scalar("a name");
    if (text.length() > LONGEST_NAME) {
      error("a name has at most " + LONGEST_NAME + " characters");
      return text.substring(0, LONGEST_NAME);
    }
    return text;
  }

  public void textOrEmpty() {
    if (!node().isEmpty()) {
      scalar("text");
    }
  }

  private String scalar(String wanted) {
    if (node().text().isEmpty()) {
      expected(wanted);
    }
    return node().text();
  }

  /** One of the words, in its plain form; the first stands in. */
  public String word(String... words) {
    List<String> known = Arrays.asList(words);
    String plain = Node.plain(node().text());
    if (known.contains(plain)) {
      return plain;
    } else if (plain.isEmpty()) {
      expected("one of: " + String.join(", ", known));
    } else {
      error("unknown value '" + node().text() + "'; " + cure(plain, known));
    }
    return words[0];
  }

  /** The constant whose name is written here, as graboski-daubert is GRABOSKI_DAUBERT. */
  public <E extends Enum<E>> E choice(E[] constants) {
    String[] words = new String[constants.length];
    for (int k = 0; k < words.length; k++) {
      words[k] = Node.plain(constants[k].name());
    }
    return constants[Arrays.asList(words).indexOf(word(words))];
  }

  /** A switch: on, true or yes; off, false or no. */
  public boolean flag() {
    return List.of("on", "true", "yes").contains(word("on", "off", "true", "false", "yes", "no"));
  }

  /** A whole number from the least to the most; the least stands in. */
  public int integer(int least, int most) {
    if (node().text().isEmpty()) {
      expected("a whole number from " + least + " to " + most);
    }
    double value = number();
    if (sound() && (value != Math.rint(value) || value < least || value > most)) {
      String range = most == Integer.MAX_VALUE && value < least ? " up" : " to " + most;
      error("expected a whole number from " + least + range + ", not " + node().text());
    }
    return sound() ? (int) value : least;
  }

  /** A finite number, which may be written in percent or ppm. */
  public double number() {
    return value(Dimension.NUMBER);
  }

  /** A number from 0 to 1. */
  public double fraction() {
    double value = number();
    if (value < 0 || value > 1) {
      error("expected a share from 0 to 1, or a percentage with its sign such as 80 %");
    }
    return sound() ? value : 0.5;
  }

  /** An SI value above zero. */
  public double positive(Dimension dimension) {
    double value = value(dimension);
    if (value <= 0) {
      error("this must be above zero");
    }
    return sound() ? value : 0.5;
  }

  /** A value in SI. Temperatures and pressures are above absolute zero. */
  public double value(Dimension dimension) {
    return quantity(dimension).si();
  }

  /** The same if it is present. */
  public OptionalDouble optional(Dimension dimension) {
    return present() ? OptionalDouble.of(value(dimension)) : OptionalDouble.empty();
  }

  /** A value of one of the dimensions, or of any if none is given. One half stands in. */
  public Quantity quantity(Dimension... wanted) {
    Dimension first = wanted.length == 0 ? Dimension.NUMBER : wanted[0];
    if (node().text().isEmpty()) {
      expected("a " + first.words() + " such as " + first.example());
    } else {
      try {
        Quantity quantity = PhysicalRange.require(Quantity.parse(node().text(), wanted));
        remarks.saw(quantity.unit());
        if (node().text().contains("mPa") || node().text().endsWith("mW")) {
          warn(
              "'"
                  + node().text()
                  + "' is taken as "
                  + quantity
                  + "; for a thousandth, write it in "
                  + (node().text().endsWith("mW") ? "W" : "Pa"));
        }
        return quantity;
      } catch (IllegalArgumentException wrong) {
        error(wrong);
      }
    }
    return new Quantity(0.5, UnitSystem.SI.unit(first));
  }

  /** The one key of these that the map has; if it has none or several, an error and the first. */
  public Field oneOf(String... plainKeys) {
    Field found = null;
    for (String candidate : plainKeys) {
      Field entry = get(candidate);
      if (entry.present() && found != null) {
        entry.keyError("give '" + found.key() + "' or '" + candidate + "', not both");
      } else if (entry.present()) {
        found = entry;
      }
    }
    if (found == null) {
      found = get(plainKeys[0]);
      boolean explained = !Collections.disjoint(misspelt, Arrays.asList(plainKeys));
      found.refused |= explained;
      found.error("this is missing; add '" + String.join("' or '", plainKeys) + "'");
    }
    return found;
  }

  private void expected(String wanted) {
    if (node == null) {
      error("this key is missing; add it with " + wanted);
    } else if (node.kind() == Node.Kind.SCALAR && node.text().contains(":")) {
      error("expected " + wanted + "; put a space after each colon");
    } else {
      error((node.isEmpty() ? "this has no value; give " : "expected ") + wanted);
    }
  }

  /** Notes what the library found wrong with this value. */
  public void error(IllegalArgumentException refusal) {
    error(String.valueOf(refusal.getMessage()));
  }

  /** Notes an error at the value, unless it has one already. Say the cause and the cure. */
  public void error(String message) {
    note(node == null || node.kind() != Node.Kind.SCALAR || node.isEmpty(), message);
  }

  /** Notes an error at the key. */
  public void keyError(String message) {
    note(true, message);
  }

  private void note(boolean atKey, String message) {
    boolean known = refused || isExplained();
    refused = true;
    for (Field field = this; field != null; field = field.parent) {
      field.faulty = true;
    }
    if (known) {
      return;
    }
    Field shown = this;
    while (shown.node == null && shown.parent != null) {
      shown = shown.parent;
    }
    Node.Key name = atKey ? shown.key : null;
    int line = name == null ? shown.node().line() : name.line();
    int column = name == null ? shown.node().column() : name.column();
    remarks.note(new Problem(line, column, path(), message));
  }

  /** Whether an earlier error accounts for this value's absence. */
  private boolean isExplained() {
    return node == null
        && parent != null
        && (parent.misspelt.contains(step)
            || ((parent.refused || parent.isExplained()) && !parent.isMap()));
  }

  /** Notes that the case has these amounts of its fluid's components, in any scale. */
  public void noteAmounts(double[] amounts) {
    remarks.sawAmounts(Vectors.normalized(amounts));
  }

  /** Adds a warning that names this value. */
  public void warn(String message) {
    remarks.warn(path() + ": " + message);
  }

  /**
   * The path of the file that this value names, which lies beside the case unless its path is
   * absolute.
   */
  public String file() {
    return remarks.sibling(text());
  }

  /** Such as {@code column.feeds[0].stage}. */
  public String path() {
    String above = parent == null ? "" : parent.path();
    return above.isEmpty() || step.startsWith("[") ? above + step : above + "." + step;
  }
}
