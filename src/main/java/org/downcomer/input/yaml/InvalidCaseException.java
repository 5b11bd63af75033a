package org.downcomer.input.yaml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A file that cannot be used, with all that is wrong in it. */
public final class InvalidCaseException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SHOWN = 50;
  private static final int LONGEST_MESSAGE = 600;
  private static final int EXCERPT_REACH = 70;

  private final transient SourceText source;
  private final transient List<Problem> problems;

  public InvalidCaseException(SourceText source, List<Problem> found) {
    super(null, null, false, false);
    List<Problem> sorted = new ArrayList<>(found);
    Collections.sort(sorted);
    this.source = source;
    problems = List.copyOf(sorted.subList(0, Math.min(sorted.size(), MOST_SHOWN)));
  }

  /** A fault of a whole file. */
  public InvalidCaseException(String file, String message) {
    this(new SourceText(file, ""), List.of(new Problem(0, 0, "", message)));
  }

  /** In the order of the file; the first 50 at most. */
  public List<Problem> problems() {
    return problems;
  }

  /** One line for each problem, with file, line, column and key. */
  @Override
  public String getMessage() {
    List<String> lines = new ArrayList<>();
    for (Problem problem : problems) {
      lines.add(headline(problem));
    }
    return String.join("\n", lines);
  }

  /** Each problem with the line that it lies on and a caret. */
  public String withExcerpts() {
    StringBuilder text = new StringBuilder();
    for (Problem problem : problems) {
      text.append(headline(problem)).append('\n');
      String line = source.line(problem.line());
      if (!line.isBlank()) {
        int caret = Math.max(0, Math.min(problem.column() - 1, line.length()));
        int from = Math.max(0, caret - EXCERPT_REACH);
        String shown = line.substring(from, Math.min(line.length(), caret + EXCERPT_REACH));
        String number = "  " + problem.line();
        text.append(number).append(" | ").append(SourceText.printable(shown)).append('\n');
        text.append(" ".repeat(number.length())).append(" | ");
        text.append(" ".repeat(caret - from)).append("^\n");
      }
    }
    if (problems.size() == MOST_SHOWN) {
      text.append("Only the first ").append(MOST_SHOWN).append(" errors are shown.\n");
    }
    return text.toString();
  }

  private String headline(Problem problem) {
    String place = problem.line() == 0 ? "" : ":" + problem.line() + ":" + problem.column();
    String key = problem.key().isEmpty() ? "" : shortened(problem.key()) + ": ";
    return SourceText.printable(source.name() + place + ": " + key + shortened(problem.message()));
  }

  private static String shortened(String text) {
    int half = LONGEST_MESSAGE / 2;
    return text.length() <= LONGEST_MESSAGE
        ? text
        : text.substring(0, half) + " ... " + text.substring(text.length() - half);
  }
}
