package org.downcomer.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.downcomer.input.study.StudyCase;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Result;
import org.downcomer.report.document.Table;
import org.downcomer.report.format.TextFormat;
import org.downcomer.study.internal.Effort;
import org.downcomer.study.internal.Tally;

/** The running counts of a study's rows, in constant memory. */
public final class StudySummary {
  private final StudyCase study;
  private final List<Tally> methods;
  private final Map<Result.Status, Long> statuses = new TreeMap<>();
  private final Map<String, Long> causes = new TreeMap<>();
  private Result.Status worst = Result.Status.CONVERGED;
  private long rows;
  private long warned;

  public StudySummary(StudyCase study) {
    this.study = study;
    methods = Stream.generate(Tally::new).limit(study.methods().size()).toList();
  }

  public void add(StudyRow row) {
    rows++;
    statuses.merge(row.status(), 1L, Long::sum);
    warned += row.warnings().isEmpty() ? 0 : 1;
    // A failure that has no cause is a fault of the program, which no study expects.
    boolean expected = study.expectsFailures() && !row.cause().isEmpty();
    worst = expected ? worst : worst.worse(row.status());
    if (!row.cause().isEmpty()) {
      causes.merge(row.cause(), 1L, Long::sum);
    }
    if (!methods.isEmpty() && row.status() != Result.Status.INVALID) {
      // A convergence study's first outputs are its adjustments.
      double[] counts = row.outputs();
      Effort effort =
          new Effort(row.iterations(), (int) counts[0], (int) counts[1], (int) counts[2]);
      methods.get(study.methodOf(study.points().get(row.index()))).add(row.converged(), effort);
    }
  }

  /** The status that sets the command's exit. */
  public Result.Status worst() {
    return worst;
  }

  /** Such as "20 points: 18 converged, 2 failed (2 above-critical)". */
  public String headline() {
    List<String> parts = new ArrayList<>();
    List<String> why = new ArrayList<>();
    causes.forEach((cause, count) -> why.add(count + " " + cause));
    statuses.forEach(
        (status, count) -> {
          boolean explained = status == Result.Status.FAILED && !why.isEmpty();
          parts.add(count + " " + status + (explained ? " (" + String.join(", ", why) + ")" : ""));
        });
    return rows
        + (rows == 1 ? " point" : " points")
        + (parts.isEmpty() ? "" : ": " + String.join(", ", parts))
        + (warned == 0 ? "" : "; " + warned + " with warnings");
  }

  /** The headline, and for a convergence study the table of its methods. */
  public String text() {
    Table table = fill(new Table("Methods"));
    return headline()
        + "\n"
        + (table.isShown() ? "\n" + TextFormat.unbroken(table, study.units()) : "");
  }

  /** Adds the same to a page. */
  public void describe(Report report) {
    report.fact("Rows", headline());
    report.fact("Start", study.warm() ? "warm, from the neighboring point" : "cold");
    report.fact("Fingerprint", study.fingerprint());
    fill(report.table("Methods"));
  }

  private Table fill(Table table) {
    table.column("method").columns("", List.of("points", "converged", "success %"));
    table.columns("", List.of("mean iterations", "most"));
    table.columns("", List.of("adjusted: in estimate", "liquid", "vapor"));
    for (int m = 0; m < methods.size(); m++) {
      Tally tally = methods.get(m);
      table.add(study.methods().get(m).name()).add((double) tally.solves, (double) tally.converged);
      table.add(100.0 * tally.converged / tally.solves, tally.meanIterations().orElse(Double.NaN));
      table.add(tally.converged == 0 ? Double.NaN : tally.mostIterations);
      table.add((double) tally.estimateAdjustments);
      table.add((double) tally.liquidAdjustments, (double) tally.vaporAdjustments);
    }
    return table;
  }
}
