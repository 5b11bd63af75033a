package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.check.Plausibility;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.column.RemedyText;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.remedy.FlowsheetRemedies;
import org.downcomer.remedy.FlowsheetRemedy;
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
      ColumnResult result = corrected.solve(corrected.options());
      if (result.converged() && Plausibility.ofFlows(result).isEmpty()) {
        advice.add(new Advice(remedy.message(new ColumnUnits(shown)), text));
      }
    }
    return advice;
  }

  /**
   * The same for linked units. The text must also give the remedy's own solution, since a shorthand
   * may hide what it changes.
   */
  public static List<Advice> of(
      CaseReader in, FlowsheetCase given, FlowsheetResult failed, UnitSystem shown) {
    List<Advice> advice = new ArrayList<>();
    for (FlowsheetRemedy remedy :
        FlowsheetRemedies.of(failed, given.options(), new ColumnUnits(in.units()))) {
      String text = RemedyText.of(in.file(), given, remedy, in.units());
      if (solve(in, text)
          .filter(result -> isAlike(result, remedy.result(), given.isFedBack()))
          .isPresent()) {
        advice.add(new Advice(remedy.message(new ColumnUnits(shown)), text));
      }
    }
    return advice;
  }

  private static Optional<FlowsheetResult> solve(CaseReader in, String text) {
    try {
      FlowsheetCase corrected =
          (FlowsheetCase)
              RunCase.read(new CaseReader(CaseFile.parse(in.file().source().name(), text)));
      return Optional.of(corrected.solve(corrected.options()));
    } catch (InvalidCaseException hiddenByAShorthand) {
      return Optional.empty();
    }
  }

  private static boolean isAlike(FlowsheetResult result, FlowsheetResult meant, boolean fedBack) {
    return result.converged()
        && meant.columns().entrySet().stream()
            .allMatch(
                column ->
                    column.getValue().stages().size()
                        == result.column(column.getKey()).stages().size())
        && (fedBack
            || Math.abs(result.cooling() - meant.cooling()) <= 1e-3 * Math.abs(meant.cooling()));
  }
}
