package org.downcomer.remedy;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Condenser;
import org.downcomer.column.Failure;
import org.downcomer.column.Measure;
import org.downcomer.column.Reboiler;
import org.downcomer.column.Spec;

/**
 * A column that is like a failed one, and has been solved from a cold start with ordinary flows.
 */
public final class Remedy {
  final Proposal proposal;
  private final ColumnResult result;

  Remedy(Proposal proposal, ColumnResult result) {
    this.proposal = proposal;
    this.result = result;
  }

  /** The corrected column. */
  public Column column() {
    return result.column();
  }

  /** Its solution. */
  public ColumnResult result() {
    return result;
  }

  /** Where a stage of the failed column is in this one. */
  public int stageOf(int stage) {
    return Proposal.scaled(stage, proposal.original.stages(), column().stages());
  }

  /** What was changed and what that costs, with figures in K, bar, mol/s, kg/s and kW. */
  public String message() {
    return message(Failure.Units.METRIC);
  }

  /** The same in the caller's units. */
  public String message(Failure.Units units) {
    Column column = column();
    List<String> costs = new ArrayList<>();
    Spec reflux = Spec.refluxRatio(1);
    if (column.condenser() != Condenser.NONE
        && column.specs().stream().noneMatch(spec -> spec.kind() == reflux.kind())) {
      costs.add("a reflux ratio of " + units.write(Measure.NUMBER, result.valueOf(reflux)));
    }
    if (column.reboiler() != Reboiler.NONE
        && column.specs().stream().noneMatch(spec -> spec.kind() == Spec.Kind.REBOILER_DUTY)) {
      costs.add(
          "a reboiler duty of " + units.write(Measure.DUTY, result.stage(column.stages()).duty()));
    }
    return proposal.words(units)
        + (costs.isEmpty() ? "" : "; that gives " + String.join(" and ", costs));
  }

  @Override
  public String toString() {
    return message();
  }
}
