package org.downcomer.remedy;

import java.util.function.Function;
import org.downcomer.column.Failure;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Measure;

/**
 * A flowsheet that is like a failed one, and has been solved from a cold start with ordinary flows.
 */
public final class FlowsheetRemedy {
  private final Flowsheet original;
  private final FlowsheetResult result;
  private final Function<Failure.Units, String> words;

  FlowsheetRemedy(
      Flowsheet original, FlowsheetResult result, Function<Failure.Units, String> words) {
    this.original = original;
    this.result = result;
    this.words = words;
  }

  /** The corrected flowsheet. A makeup that it adds is the first feed of its unit. */
  public Flowsheet flowsheet() {
    return result.flowsheet();
  }

  /** Its solution. */
  public FlowsheetResult result() {
    return result;
  }

  /** Where a stage of a column of the failed flowsheet is in this one. */
  public int stageOf(String column, int stage) {
    return Proposal.scaled(
        stage, original.column(column).stages(), flowsheet().column(column).stages());
  }

  /** What was changed and what that costs, with figures in K, bar, mol/s, kg/s and kW. */
  public String message() {
    return message(Failure.Units.METRIC);
  }

  /** The same in the caller's units. */
  public String message(Failure.Units units) {
    return words.apply(units)
        + (result.heating() > 0
            ? "; the total heating is then " + units.write(Measure.DUTY, result.heating())
            : "");
  }

  @Override
  public String toString() {
    return message();
  }
}
