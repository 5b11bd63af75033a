package org.downcomer.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.OutputFile;
import org.downcomer.cli.io.UsageException;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.SolverOptions;
import org.downcomer.input.column.ColumnCase;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.column.SavedResult;
import org.downcomer.input.file.CaseReader;
import org.downcomer.report.column.Advice;
import org.downcomer.report.column.BesideChemSep;
import org.downcomer.report.column.ColumnOutcome;
import org.downcomer.report.column.ModelTrust;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.flowsheet.FlowsheetOutcome;
import org.downcomer.report.format.CsvFormat;
import org.downcomer.sizing.Sizing;
import org.jspecify.annotations.Nullable;

/** Solves columns. */
final class RunCommand extends CaseCommand {
  private static final Option START =
      Option.value("--start", "FILE", "Start from a result that 'run --format json' wrote.");
  private static final Option SENSITIVITIES =
      Option.flag("--sensitivities", "Also give the derivatives of the result by each spec.");

  private static final Option REMEDY =
      Option.value(
          "--remedy",
          "FILE",
          "If the column cannot work, write the first remedy's case to this file.");
  private static final Option ALL_SOLUTIONS =
      Option.flag("--all-solutions", "Also look for the other columns that meet the specs.");

  private static final Option TABLE =
      Option.choice(
          "--table",
          "The table that CSV holds. The default is stages.",
          "stages",
          "streams",
          "sizing");

  private @Nullable SavedResult start;

  @Override
  public Usage usage() {
    return usage(
        "Solve a column, or linked columns.",
        List.of(START, SENSITIVITIES, REMEDY, ALL_SOLUTIONS, TABLE),
        "run case.yaml",
        "run case.yaml --units field --report case.html",
        "run case.yaml --output result.xlsx",
        "run - --format json",
        "run case.yaml --remedy fixed.yaml",
        "run case.yaml --start result.json --sensitivities");
  }

  @Override
  void prepare(Call call) throws IOException {
    if (call.has(REMEDY) && call.operands().size() > 1) {
      throw new UsageException("--remedy writes one case; name one file to run");
    }
    if (call.has(TABLE) && call.format() != Call.Format.CSV) {
      throw new UsageException("--table chooses what CSV holds; add --format csv");
    }
    if (call.has(START)) {
      String file = call.value(START).orElseThrow();
      call.reads(file);
      start = SavedResult.read(file);
    }
    if (call.has(REMEDY)) {
      call.claim(call.value(REMEDY).orElseThrow());
    }
  }

  @Override
  List<String> csv(Report report, Call call) {
    List<String> lines = CsvFormat.lines(report, call.value(TABLE).orElse("stages"));
    if (lines.isEmpty()) {
      throw new UsageException("--table sizing needs a column with 'internals'; add them");
    }
    return lines;
  }

  @Override
  Outcome solve(CaseReader in, Call call) throws IOException {
    RunCase given = RunCase.read(in);
    return given instanceof FlowsheetCase linked
        ? solve(linked, in, call)
        : solve((ColumnCase) given, in, call);
  }

  private Outcome solve(FlowsheetCase given, CaseReader in, Call call) throws IOException {
    if (call.has(ALL_SOLUTIONS)) {
      throw new IllegalArgumentException(
          "--all-solutions takes a single column, and this case has linked units; leave it out");
    }
    long began = System.nanoTime();
    SolverOptions options =
        start == null
            ? given.options()
            : given.options().withStart(start.profile(given.fluid(), given.flowsheet().units()));
    warnOfFeedback(given, in, call);
    FlowsheetResult result = given.solve(options);
    List<FlowsheetResult.Slopes> sensitivities =
        call.has(SENSITIVITIES) && result.converged() ? result.sensitivities() : List.of();
    List<Advice> remedies =
        result.converged() ? List.of() : Advice.of(in, given, result, call.units(in.units()));
    if (call.has(REMEDY)) {
      writeRemedy(call, remedies, result.converged());
    }
    Map<String, Sizing> sizings = new LinkedHashMap<>();
    if (result.converged()) {
      given
          .internals()
          .forEach(
              (name, internals) ->
                  internals
                      .sizing(result.column(name))
                      .ifPresent(sizing -> sizings.put(name, sizing)));
    }
    return new FlowsheetOutcome(
        given, result, (System.nanoTime() - began) / 1e9, sensitivities, remedies, sizings);
  }

  private Outcome solve(ColumnCase given, CaseReader in, Call call) throws IOException {
    long began = System.nanoTime();
    SolverOptions options = given.options();
    if (start != null) {
      options = options.withStart(start.profile(given.fluid()));
    }
    warnOfFeedback(given, in, call);
    ColumnResult result = given.solve(options);
    List<Sensitivity> sensitivities =
        call.has(SENSITIVITIES) && result.converged() ? result.sensitivities() : List.of();
    ModelTrust trust = new ModelTrust(given.fluid(), result).complete();
    List<Advice> remedies =
        result.converged() ? List.of() : Advice.of(in, given, result, call.units(in.units()));
    Optional<List<ColumnResult>> others =
        call.has(ALL_SOLUTIONS)
            ? Optional.of(ColumnSolver.otherSolutions(result, given.options()))
            : Optional.empty();
    if (call.has(REMEDY)) {
      writeRemedy(call, remedies, result.converged());
    }
    Optional<Sizing> sizing = given.internals().sizing(result);
    double seconds = (System.nanoTime() - began) / 1e9;
    return BesideChemSep.of(
        new ColumnOutcome(
            given.fluid(),
            result,
            seconds,
            sensitivities,
            given.feedNames(),
            trust,
            remedies,
            others,
            sizing),
        in.file());
  }

  private static void warnOfFeedback(RunCase given, CaseReader in, Call call) {
    if (given.isFedBack() && call.has(SENSITIVITIES)) {
      in.section(given instanceof FlowsheetCase ? "columns" : "column")
          .warn("the sensitivities hold the pressures and efficiencies that were fed back");
    }
  }

  private static void writeRemedy(Call call, List<Advice> remedies, boolean converged)
      throws IOException {
    String file = call.value(REMEDY).orElseThrow();
    if (remedies.isEmpty()) {
      call.err()
          .print(
              (converged ? "The column needs no remedy" : "No remedy was found")
                  + ", so "
                  + file
                  + " was not written.\n");
      return;
    }
    try (Output output = OutputFile.open(file)) {
      output.write(remedies.get(0).text());
      output.commit();
    }
  }
}
