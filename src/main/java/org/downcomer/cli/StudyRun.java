package org.downcomer.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.ProgressBar;
import org.downcomer.cli.io.UsageException;
import org.downcomer.fluid.CalculationException;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.report.column.ColumnOutcome;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Result;
import org.downcomer.report.flowsheet.FlowsheetOutcome;
import org.downcomer.report.study.RowFormat;
import org.downcomer.report.study.StudyPage;
import org.downcomer.report.study.StudyRow;
import org.downcomer.report.study.StudySummary;
import org.downcomer.study.Sweep;
import org.downcomer.study.Trial;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** One study on its way to the output. Lines are made on the solving threads. */
final class StudyRun {
  /** Standard error gets this many different warnings; CSV and JSON hold them all. */
  private static final int MOST_WARNINGS = 10;

  private record Line(StudyRow row, String text) {}

  private final StudyCase study;
  private final Sweep<StudyCase.Point> sweep;
  private final Call call;
  private final UnitSystem units;
  private final RowFormat format;
  private final StudySummary summary;
  private final @Nullable StudyPage page;
  private final Set<String> warnings = new HashSet<>();
  private final boolean sharesScreen;
  private boolean headed;
  private long done;

  StudyRun(StudyCase study, Sweep<StudyCase.Point> sweep, Call call) {
    this.study = study;
    this.sweep = sweep;
    this.call = call;
    units = call.units(study.units());
    format =
        switch (call.format()) {
          case TEXT, HTML, WORKBOOK -> RowFormat.text(study, units);
          case CSV -> RowFormat.csv(study, call.csvUnits(study.units()));
          case JSON -> RowFormat.json(study);
        };
    sharesScreen = !call.has(Option.OUTPUT) && ProgressBar.isTerminal(ProgressBar.OUT);
    summary = new StudySummary(study);
    page = call.has(Option.REPORT) ? new StudyPage(study, sweep) : null;
  }

  /** Takes over the rows that a file holds already, or refuses it and leaves it as it is. */
  void resume(RowFile file, String name) throws IOException {
    RowFile.Found found = file.scan((RowFormat.Resumable) format, sweep, this::count);
    if (!found.fault().isEmpty()) {
      throw new UsageException(
          "cannot resume '"
              + name
              + "': "
              + found.fault()
              + "; repeat the first call's files and options, or drop --resume to start again");
    }
    file.keep(found.bytes());
    headed = found.bytes() > 0;
    if (done > 0) {
      call.err().print(done + " of " + sweep.size() + " rows are done already\n");
      call.err().flush();
    }
  }

  /** Refuses a file that holds the start of this very study, which may have taken hours. */
  void protect(RowFile file, String name) throws IOException {
    if (format instanceof RowFormat.Resumable resumable) {
      RowFile.Found found = file.scan(resumable, sweep, row -> {});
      if (found.fault().isEmpty() && found.rows() > 0 && found.rows() < sweep.size()) {
        throw new UsageException(
            "'"
                + name
                + "' holds "
                + found.rows()
                + " of this study's "
                + sweep.size()
                + " rows; add --resume to go on, or delete it to start again");
      }
    }
  }

  /** Solves and writes the points that remain, then the summary. */
  Result.Status finish(Output output, boolean showsProgress) throws IOException {
    PrintWriter barStream = showsProgress ? call.err() : new PrintWriter(Writer.nullWriter());
    ProgressBar bar = new ProgressBar(barStream, done, sweep.size());
    output.write(headed ? "" : format.header());
    output.flush();
    try {
      sweep.skip(done).run(this::line, line -> deliver(line, output, bar));
    } catch (UncheckedIOException unwritable) {
      throw unwritable.getCause();
    } finally {
      bar.hide();
    }
    if (call.format() == Call.Format.TEXT) {
      output.write("\n" + summary.text());
    }
    if (call.format() != Call.Format.TEXT || call.has(Option.OUTPUT)) {
      call.err().print(summary.text());
    }
    return summary.worst();
  }

  /** Empty unless a page was asked for. */
  Optional<Report> report() {
    return Optional.ofNullable(page).map(kept -> kept.report(summary, units));
  }

  private Line line(Trial<StudyCase.Point> trial) {
    Result result = result(trial);
    StudyRow row = StudyRow.of(study, trial, result);
    return new Line(row, format.line(row, result));
  }

  private Result result(Trial<StudyCase.Point> trial) {
    if (trial.error().isEmpty()) {
      StudyCase.Point point = trial.given().orElseThrow();
      Outcome outcome =
          point.given() instanceof FlowsheetCase linked
              ? new FlowsheetOutcome(
                  linked,
                  trial.flowsheetResult().orElseThrow(),
                  trial.seconds(),
                  List.of(),
                  List.of(),
                  Map.of())
              : new ColumnOutcome(
                  point.given().fluid(),
                  trial.result().orElseThrow(),
                  trial.seconds(),
                  ((ColumnCase) point.given()).feedNames(),
                  Optional.empty());
      return Result.of(point.in(), units, outcome);
    }
    RuntimeException error = trial.error().get();
    CaseFile file = study.cases().get(study.caseOf(trial.values()));
    String message = String.valueOf(error.getMessage());
    if (error instanceof InvalidCaseException invalid) {
      return Result.invalid(file.name(), invalid);
    } else if (error instanceof IllegalArgumentException) {
      return Result.invalid(file.name(), new InvalidCaseException(file.source().name(), message));
    }
    message = error instanceof CalculationException ? message : Main.describeDefect(error);
    return new Result(
        file.name(), Result.Status.FAILED, message, List.of(), List.of(), units, null);
  }

  private void deliver(Line line, Output output, ProgressBar bar) {
    for (String warning : line.row().warnings()) {
      if (warnings.size() <= MOST_WARNINGS && warnings.add(warning)) {
        bar.hide();
        String text = "point " + (line.row().index() + 1) + ": " + warning;
        String last = "there are more; CSV and JSON rows hold them all";
        call.warn(
            study.file().source().name(), List.of(warnings.size() > MOST_WARNINGS ? last : text));
      }
    }
    if (sharesScreen) {
      bar.hide();
    }
    try {
      output.line(line.text());
      output.flush();
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
    count(line.row());
    bar.show(done);
  }

  private void count(StudyRow row) {
    done++;
    summary.add(row);
    if (page != null) {
      page.add(row);
    }
  }
}
