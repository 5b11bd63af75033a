package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.check.Plausibility;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.RemedyText;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.remedy.Remedies;
import org.downcomer.remedy.Remedy;
import org.downcomer.units.UnitSystem;

/**
 * A remedy as it is handed to the user.
 *
 * @param text the whole corrected case file
 */
public record Advice(String message, String text) {
  /**
   * The remedies of a failed case whose text, read back and solved from cold, converges with
   * ordinary flows.
   */
  public static List<Advice> of(
      CaseReader in, ColumnCase given, ColumnResult failed, UnitSystem shown) {
    ColumnUnits own = new ColumnUnits(in.units());
    List<Advice> advice = new ArrayList<>();
    for (Remedy remedy : Remedies.of(failed, given.options(), own)) {
      String text = RemedyText.of(in.file(), given.column(), remedy);
      ColumnCase corrected =
          ColumnCase.read(new CaseReader(CaseFile.parse(in.file().source().name(), text)));
      ColumnResult result = ColumnSolver.solve(corrected.column(), corrected.options());
      if (result.converged() && Plausibility.ofFlows(result).isEmpty()) {
        advice.add(new Advice(remedy.message(new ColumnUnits(shown)), text));
      }
    }
    return advice;
  }
}
