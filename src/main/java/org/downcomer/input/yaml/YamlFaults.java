package org.downcomer.input.yaml;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Puts the parser's complaints into a user's words. */
final class YamlFaults {
  private YamlFaults() {}

  static Problem explain(MarkedYAMLException fault) {
    String problem = String.valueOf(fault.getProblem());
    String context = String.valueOf(fault.getContext());
    Mark opening = fault.getContextMark() == null ? fault.getProblemMark() : fault.getContextMark();
    Mark mark = fault.getProblemMark();
    String message;
    if (context.contains("flow sequence") || context.contains("flow mapping")) {
      String bracket = context.contains("sequence") ? "]" : "}";
      message = "a comma or the closing " + bracket + " is missing after this bracket";
      mark = opening;
    } else if (context.contains("quoted scalar") && problem.contains("end of stream")) {
      message = "this quote is never closed";
      mark = opening;
    } else if (problem.contains("could not find expected ':'")) {
      message = "this key needs a colon and a space after it";
      mark = opening;
    } else if (problem.contains("mapping values are not allowed")) {
      message =
          "a key cannot stand here; check this line's indentation and the ': ' of the line above,"
              + " or quote text that holds a colon";
    } else if (problem.contains("<block end>")) {
      message = "this does not line up with the entries above it; check the indentation";
    } else {
      message = "this is not valid YAML: " + problem;
    }
    return mark == null
        ? new Problem(0, 0, "", message)
        : new Problem(mark.getLine() + 1, mark.getColumn() + 1, "", message);
  }
}
