package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;

/** Sets the columns that meet the same specs side by side. */
final class SolutionTable {
  private SolutionTable() {}

  static void describe(ColumnOutcome outcome, Report report) {
    if (outcome.others().isEmpty() || !outcome.result().converged()) {
      return;
    }
    List<ColumnResult> all = new ArrayList<>(List.of(outcome.result()));
    all.addAll(outcome.others().get());
    report.fact("Solutions", all.size() == 1 ? "no other was found" : Integer.toString(all.size()));
    Table table =
        report
            .table("Solutions")
            .column("solution", Dimension.NUMBER)
            .column("distillate", Dimension.MOLAR_FLOW)
            .column("top liquid", Dimension.MOLAR_FLOW)
            .column("bottom duty", Dimension.DUTY);
    table
        .column("top", Dimension.TEMPERATURE)
        .column("bottom", Dimension.TEMPERATURE)
        .columns("distillate ", outcome.fluid().names());
    for (int k = 0; all.size() > 1 && k < all.size(); k++) {
      ColumnResult result = all.get(k);
      ColumnResult.Product top = result.product(Column.DISTILLATE);
      ColumnResult.Stage last = result.stage(result.stages().size());
      table
          .add(
              k + 1,
              top.flow(),
              result.stage(1).liquidFlow(),
              last.duty(),
              result.stage(1).temperature(),
              last.temperature())
          .add(outcome.lumped(top.composition()));
    }
  }
}
