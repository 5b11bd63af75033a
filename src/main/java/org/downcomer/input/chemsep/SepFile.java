package org.downcomer.input.chemsep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Problem;
import org.downcomer.input.yaml.SourceText;

/**
 * The sections of a ChemSep file. Labels differ between versions, so a line is sought by the start
 * of its label, within one section.
 */
final class SepFile {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,60}|\\.\\d{1,60})([eEdD][-+]?\\d{1,3})?");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int LONGEST_LINE = 10_000;
  final SourceText source;
  private final Map<String, Section> sections = new HashMap<>();

  /** A line that is not empty, in words. */
  final class Line {
    final String text;
    final List<String> words;
    private final int number;
    private final String section;

    private Line(String text, int number, String section) {
      this.text = text;
      this.number = number;
      this.section = section;
      words = List.of(SPACES.split(text));
    }

    /** Whether a word is there, and is not the star that means unset. */
    boolean isSet(int word) {
      return word < words.size() && !words.get(word).equals("*");
    }

    boolean isSet() {
      return isSet(0);
    }

    boolean isNumber(int word) {
      return word < words.size() && NUMBER.matcher(words.get(word)).matches();
    }

    double number(int word) {
      double value =
          isNumber(word) ? Double.parseDouble(words.get(word).replaceAll("[dD]", "e")) : Double.NaN;
      if (!Double.isFinite(value)) {
        throw refusal(
            "a figure is missing or garbled here; set it in ChemSep, and save the file again");
      }
      return value;
    }

    double number() {
      return number(0);
    }

    int whole(int word, int least, int most) {
      double value = number(word);
      if (value != Math.rint(value) || value < least || value > most) {
        throw refusal(
            "expected a whole number from " + least + " to " + most + "; correct it in ChemSep");
      }
      return (int) value;
    }

    /** Its first figure; 0 if that is unset. */
    int code() {
      return isSet() ? whole(0, 0, 1_000_000) : 0;
    }

    /** What follows its leading figures and stars. */
    String label() {
      return words.stream()
          .dropWhile(word -> word.equals("*") || NUMBER.matcher(word).matches())
          .collect(Collectors.joining(" "));
    }

    InvalidCaseException refusal(String message) {
      return new InvalidCaseException(source, List.of(new Problem(number, 1, section, message)));
    }

    /** The refusal of an option, by the name that the file gives it. */
    InvalidCaseException unsupported(String cure) {
      return refusal(
          isSet()
              ? "Downcomer does not model '" + label() + "'; " + cure
              : "'" + label() + "' is not set; " + cure);
    }
  }

  /** The lines under a heading; none if the file lacks it. */
  final class Section {
    final List<Line> lines = new ArrayList<>();
    private final Line heading;

    private Section(String name, int number) {
      heading = new Line("*", number, "[" + name + "]");
    }

    List<Line> all(String label) {
      return lines.stream()
          .filter(line -> line.label().regionMatches(true, 0, label, 0, label.length()))
          .toList();
    }

    /** The first with such a label, or else an unset one. */
    Line optional(String label) {
      return all(label).stream()
          .findFirst()
          .orElseGet(() -> new Line("* " + label, heading.number, heading.section));
    }

    Line line(int index) {
      if (index >= lines.size()) {
        throw heading.refusal(
            "this section is missing or cut short; save the file again from ChemSep");
      }
      return lines.get(index);
    }

    /** The value of a line such as {@code Title=...}; empty text if there is none. */
    String setting(String key) {
      return lines.stream()
          .filter(line -> line.text.startsWith(key + "="))
          .map(line -> line.text.substring(key.length() + 1).strip())
          .findFirst()
          .orElse("");
    }

    /** Those that start with a figure. */
    List<Line> rows() {
      return lines.stream().filter(line -> line.isNumber(0)).toList();
    }

    /** Its parts, each from a line with such a label to the next. */
    List<Section> split(String label) {
      List<Section> parts = new ArrayList<>();
      Set<Line> starts = new HashSet<>(all(label));
      for (Line line : lines) {
        if (starts.contains(line)) {
          parts.add(
              new Section(heading.section.substring(1, heading.section.length() - 1), line.number));
        }
        if (!parts.isEmpty()) {
          parts.get(parts.size() - 1).lines.add(line);
        }
      }
      return parts;
    }
  }

  SepFile(SourceText source) {
    this.source = source;
    Section current = null;
    int number = 0;
    for (String whole : source.text().split("\n", -1)) {
      number++;
      String text = whole.substring(0, Math.min(whole.length(), LONGEST_LINE)).strip();
      if (text.startsWith("[") && text.endsWith("]")) {
        String name = text.substring(1, text.length() - 1);
        current = new Section(name, number);
        sections.putIfAbsent(name, current);
      } else if (current != null && !text.isEmpty()) {
        current.lines.add(new Line(text, number, current.heading.section));
      }
    }
    if (!sections.containsKey("ChemSep") || !sections.containsKey("End of Input")) {
      throw new InvalidCaseException(
          source.name(),
          "this is not a whole ChemSep file, from [ChemSep] to [End of Input]; save it again");
    }
  }

  Section section(String name) {
    return sections.containsKey(name) ? sections.get(name) : new Section(name, 0);
  }
}
