package org.downcomer.input.yaml;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns text as people type it into the YAML that they meant. No value moves, so the parser's
 * places are those of the file.
 */
final class YamlText {
  /** Stands for a comma that belongs to a name or number, until the text is parsed. */
  static final char HELD_COMMA = '\uE000';

  /** The parser's time grows with the square of a word's length. */
  private static final int LONGEST_LINE = 200_000;

  /** Comes along when a case is copied from Markdown. */
  private static final String FENCE = "```";

  private YamlText() {}

  static String prepare(SourceText source) {
    List<Problem> problems = new ArrayList<>();
    StringBuilder prepared = new StringBuilder(source.text().length() + 1);
    int number = 0;
    for (String line : source.text().split("\n", -1)) {
      number++;
      char[] characters = line.toCharArray();
      int first = tidy(characters);
      if (first < characters.length && characters[first] != '#' && !line.startsWith(FENCE)) {
        int tab = line.indexOf('\t');
        if (tab >= 0 && tab < first) {
          problems.add(
              new Problem(number, tab + 1, "", "a tab is used as indentation; use spaces"));
        }
        check(characters, number, problems);
        prepared.append(characters);
      }
      prepared.append('\n');
    }
    if (!problems.isEmpty()) {
      throw new InvalidCaseException(source, problems);
    }
    return prepared.toString();
  }

  /** Makes spaces, quotes and full-width letters plain, and holds commas. Gives the indentation. */
  private static int tidy(char[] line) {
    int first = line.length;
    for (int k = 0; k < line.length; k++) {
      char c = line[k];
      if (c == '\t' || c == '\u0085' || c == '\u001A' || (c > 127 && Character.isSpaceChar(c))) {
        line[k] = ' ';
      } else if (c != ' ') {
        first = Math.min(first, k);
      }
      if (c == '“' || c == '”') {
        line[k] = '"';
      } else if (c >= '０' && c <= 'ｚ' && Character.isLetterOrDigit(c)) {
        line[k] = (char) (c - '０' + '0');
      }
    }
    for (int k = 1; k < line.length - 1; k++) {
      if (line[k] == ',' && (inName(line, k) || inNumber(line, k))) {
        line[k] = HELD_COMMA;
      }
    }
    return first;
  }

  private static void check(char[] line, int number, List<Problem> problems) {
    if (line.length > LONGEST_LINE) {
      String message = "this line is longer than the limit of " + LONGEST_LINE + " characters";
      problems.add(new Problem(number, 1, "", message));
    }
    for (int k = 0; k < line.length; k++) {
      if (Character.isISOControl(line[k]) || line[k] >= '\uFFFE') {
        String message = "this is a control character; remove it, or save the file as plain text";
        problems.add(new Problem(number, k + 1, "", message));
        return;
      }
    }
  }

  /** Whether a comma parts the locants of a name such as 2,2,4-trimethylpentane. */
  private static boolean inName(char[] line, int comma) {
    char before = at(line, comma - 2);
    if (!isLocant(line[comma - 1]) || Character.isLetterOrDigit(before) || before == '.') {
      return false;
    }
    int k = comma;
    while (at(line, k) == ',' && isLocant(at(line, k + 1)) && k < comma + 20) {
      k += 2;
    }
    return k > comma && at(line, k) == '-' && Character.isLetter(at(line, k + 1));
  }

  /**
   * Whether a comma lies within a number such as 1,500, which the reader then refuses by name. It
   * does so in a map's value, and in a list whose other commas have a space after them.
   */
  private static boolean inNumber(char[] line, int comma) {
    int start = comma;
    while (Character.isDigit(at(line, start - 1)) || at(line, start - 1) == HELD_COMMA) {
      start--;
      if (comma - start > 30) {
        return false;
      }
    }
    int end = comma + 1;
    while (Character.isDigit(at(line, end))) {
      end++;
    }
    if (start == comma || end == comma + 1 || at(line, end) == '-' || at(line, end) == ':') {
      return false;
    }
    start -= at(line, start - 1) == '-' ? 1 : 0;
    char lead = at(line, start - 1) == ' ' ? at(line, start - 2) : at(line, start - 1);
    boolean spaced = at(line, start - 1) == ' ';
    return (spaced && (lead == ':' || lead == ','))
        || (lead == '[' && at(line, end) == ',' && at(line, end + 1) == ' ');
  }

  private static boolean isLocant(char c) {
    return (c >= '1' && c <= '9') || c == 'N';
  }

  private static char at(char[] line, int index) {
    return index >= 0 && index < line.length ? line[index] : '\n';
  }
}
