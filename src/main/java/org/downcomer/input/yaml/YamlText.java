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

  private static final int NO_BLOCK = -1;

  /** The quote that is open; 0 if none is. */
  private char quote;

  /** How many brackets are open. */
  private int depth;

  /** Lines that are indented by more than this belong to a block of text. */
  private int blockIndent = NO_BLOCK;

  private YamlText() {}

  static String prepare(SourceText source) {
    List<Problem> problems = new ArrayList<>();
    StringBuilder prepared = new StringBuilder(source.text().length() + 1);
    YamlText state = new YamlText();
    int number = 0;
    for (String line : source.text().split("\n", -1)) {
      number++;
      char[] characters = line.toCharArray();
      int first = 0;
      while (first < characters.length && isBlank(characters[first])) {
        first++;
      }
      state.blockIndent =
          first < characters.length && first <= state.blockIndent ? NO_BLOCK : state.blockIndent;
      if (state.blockIndent != NO_BLOCK && first < characters.length) {
        check(characters, number, problems);
        prepared.append(characters);
      } else if (first < characters.length
          && (state.quote != 0 || (characters[first] != '#' && !line.startsWith(FENCE)))) {
        int tab = line.indexOf('\t');
        if (tab >= 0 && tab < first && state.quote == 0) {
          problems.add(
              new Problem(number, tab + 1, "", "a tab is used as indentation; use spaces"));
        }
        state.tidy(characters, first);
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

  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == '\u0085'
        || c == '\u001A'
        || (c > 127 && Character.isSpaceChar(c));
  }

  /**
   * Makes plain the spaces and quotes that part values, and holds commas. What a value holds stays
   * as it is.
   */
  private void tidy(char[] line, int first) {
    boolean starting = true;
    int key = first;
    int parent = first - 1;
    for (int k = 0; k < line.length; k++) {
      char c = line[k];
      boolean parted = isBlank(at(line, k + 1)) || k + 1 == line.length;
      if (quote != 0) {
        k = quoted(line, k);
      } else if (isBlank(c)) {
        line[k] =
            starting
                    || parted
                    || c == '\u0085'
                    || c == '\u001A'
                    || "#,]}".indexOf(at(line, k + 1)) >= 0
                ? ' '
                : c;
      } else if (c == '#' && (k == 0 || line[k - 1] == ' ')) {
        break;
      } else if (starting && (c == '"' || c == '\'' || c == '“')) {
        quote = c;
        line[k] = c == '“' ? '"' : c;
        starting = false;
      } else if (starting && depth == 0 && (c == '|' || c == '>')) {
        blockIndent = Math.max(0, parent);
        break;
      } else if (starting && (c == '&' || c == '!')) {
        while (k + 1 < line.length && !isBlank(line[k + 1])) {
          k++;
        }
      } else if (starting && depth == 0 && c == '-' && parted) {
        parent = k;
        key = k + 2;
      } else if (c == ',' && (inName(line, k) || inNumber(line, k))) {
        line[k] = HELD_COMMA;
      } else {
        boolean opens = (c == '[' || c == '{') && (starting || depth > 0);
        depth = Math.max(0, depth + (opens ? 1 : c == ']' || c == '}' ? -1 : 0));
        starting =
            opens
                || (c == ',' && depth > 0)
                || (c == ':' && (parted || (depth > 0 && at(line, k - 1) == '"')));
        parent = c == ':' && starting ? key : parent;
      }
    }
  }

  /** Takes a character within quotes, and gives the last one that it used up. */
  private int quoted(char[] line, int k) {
    char c = line[k];
    if ((c == '\\' && quote != '\'') || (c == '\'' && quote == c && at(line, k + 1) == c)) {
      return k + 1;
    }
    // A word processor curls one quote of a pair as readily as both.
    boolean curledEnd =
        c == '”'
            && (quote == '“'
                || (quote == '"'
                    && new String(line).indexOf('"', k) < 0
                    && new String(line).lastIndexOf('“', k) < 0));
    if (curledEnd || c == (quote == '“' ? '"' : quote)) {
      line[k] = quote == '\'' ? c : '"';
      quote = 0;
    }
    return k;
  }

  private static void check(char[] line, int number, List<Problem> problems) {
    if (line.length > LONGEST_LINE) {
      String message = "this line is longer than the limit of " + LONGEST_LINE + " characters";
      problems.add(new Problem(number, 1, "", message));
    }
    for (int k = 0; k < line.length; k++) {
      if ((Character.isISOControl(line[k]) && line[k] != '\t') || line[k] >= '\uFFFE') {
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
