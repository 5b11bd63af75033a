package org.downcomer.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.input.study.StudyCase;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.study.Sweep;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;

/** A study's HTML page. Of a long study it keeps a sample of the rows, so its size is bounded. */
public final class StudyPage {
  private static final int SAMPLED_ROWS = 2500;

  /** Beyond the sample, so that rare failures show. */
  private static final int UNSOLVED_ROWS = 1000;

  private static final int LISTED_ROWS = 300;
  private static final int HISTORY_CHARTS = 4;
  private static final int HISTORIES = 8;

  private final StudyCase study;
  private final Sweep<StudyCase.Point> sweep;
  private final List<StudyRow> rows = new ArrayList<>();
  private int unsolved;

  /** For the rows of a sweep, which is the study's or a shard of it. */
  public StudyPage(StudyCase study, Sweep<StudyCase.Point> sweep) {
    this.study = study;
    this.sweep = sweep;
  }

  public void add(StudyRow row) {
    // By chance and not by stride, which could fall in with a line of the grid.
    boolean sampled = new SplittableRandom(row.index()).nextDouble() * sweep.size() < SAMPLED_ROWS;
    if (sampled || (!row.converged() && unsolved++ < UNSOLVED_ROWS)) {
      rows.add(
          new StudyRow(
              row.index(),
              row.status(),
              row.iterations(),
              row.outputs(),
              row.cause(),
              "",
              List.of()));
    }
  }

  /** The page. It solves a few points again, for their residual histories. */
  public Report report(StudySummary summary, UnitSystem units) {
    Report report = Report.plain(study.file().name(), units);
    // A study of methods is about convergence, and any other about its outputs.
    Report effort = study.methods().isEmpty() ? report.appendix() : report;
    summary.describe(effort);
    if (unsolved > 0 || rows.stream().anyMatch(row -> !row.converged())) {
      report.note("Points that were not solved are missing from the curves.");
    }
    if (rows.size() < sweep.size()) {
      report.note("The charts show a sample of " + rows.size() + " points.");
    }
    new StudyCharts(study, report, effort).draw(rows);
    drawHistories(effort);
    listRows(report);
    return report;
  }

  private void listRows(Report report) {
    StudyColumns columns = new StudyColumns(study);
    boolean all = sweep.size() <= LISTED_ROWS;
    Table table = report.table(all ? "Points" : "Some of the points");
    table.columns(columns.headings);
    table.column("cause");
    for (StudyRow row : spread(rows, LISTED_ROWS)) {
      table.add(columns.cells(row));
      table.add(row.cause());
    }
  }

  private void drawHistories(Report report) {
    int methods = Math.max(1, study.methods().size());
    for (List<StudyRow> ofCase : spread(groups(rows, true), HISTORY_CHARTS)) {
      String name = study.cases().get(study.caseOf(pointOf(ofCase.get(0)))).name();
      Chart chart =
          report.chart(
              "Residual histories" + (study.hasSeveralCases() ? ": " + name : ""),
              Axis.whole("Newton step"),
              Axis.of("Largest relative residual", Dimension.NUMBER).logarithmic());
      for (List<StudyRow> ofMethod : spread(groups(ofCase, false), HISTORIES)) {
        spread(ofMethod, Math.max(1, HISTORIES / methods)).forEach(row -> drawHistory(row, chart));
      }
    }
  }

  private void drawHistory(StudyRow row, Chart chart) {
    double[] residuals =
        sweep
            .trial(row.index())
            .result()
            .map(ColumnResult::residualHistory)
            .orElse(List.of())
            .stream()
            .mapToDouble(residual -> residual == Double.MAX_VALUE ? Double.NaN : residual)
            .toArray();
    double[] point = pointOf(row);
    List<String> label = new ArrayList<>();
    if (!study.methods().isEmpty()) {
      label.add(study.methods().get(study.methodOf(point)).name());
    }
    if (!study.variables().isEmpty() || label.isEmpty()) {
      label.add("point " + (row.index() + 1));
    }
    double[] steps = IntStream.range(0, residuals.length).asDoubleStream().toArray();
    chart.marked(String.join(", ", label), steps, residuals);
  }

  private List<List<StudyRow>> groups(List<StudyRow> some, boolean byCase) {
    return List.copyOf(
        StudyCharts.grouped(
                some, row -> byCase ? study.caseOf(pointOf(row)) : study.methodOf(pointOf(row)))
            .values());
  }

  private double[] pointOf(StudyRow row) {
    return study.points().get(row.index());
  }

  /** At most so many items, from the middles of even parts of the list. */
  private static <T> List<T> spread(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(k -> items.get((int) ((k + 0.5) * items.size() / count)))
        .toList();
  }
}
