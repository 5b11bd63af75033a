package org.downcomer.report.document;

import java.util.List;
import java.util.Optional;
import org.downcomer.units.UnitSystem;

/** What a command worked out for one case, ready to be shown in any format. */
public interface Outcome {
  /** Adds the command's own keys, in SI, to the open result object. */
  void write(Json json);

  /** Adds the facts and tables of the text and the HTML page. One table is the CSV. */
  void describe(Report report);

  /** Adds what the HTML page alone shows, such as charts. It is called for no other format. */
  default void illustrate(Report report) {}

  /** Why the case was not solved; empty if it was. */
  default Optional<String> failure(UnitSystem units) {
    return Optional.empty();
  }

  /** What the user should know before trusting the result. */
  default List<String> warnings() {
    return List.of();
  }
}
