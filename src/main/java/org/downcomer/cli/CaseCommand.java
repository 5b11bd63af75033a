package org.downcomer.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.downcomer.cli.io.CaseStream;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.ProgressBar;
import org.downcomer.cli.io.UsageException;
import org.downcomer.fluid.CalculationException;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Result;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.report.format.CsvFormat;
import org.downcomer.report.format.HtmlFormat;
import org.downcomer.report.format.TextFormat;
import org.downcomer.report.format.WorkbookFormat;
import org.downcomer.units.Restatement;

/** A command that gives one result for each case file, in any format. */
abstract class CaseCommand implements Command {
  static final List<Option> COMMON_OPTIONS =
      List.of(Option.FORMAT, Option.UNITS, Option.OUTPUT, Option.REPORT);

  private final List<Report> pages = new ArrayList<>();
  private final List<Report> sheets = new ArrayList<>();
  private String csvHeader = "";
  private boolean printed;

  /** The usage of a command with the common options and these of its own. */
  static Usage usage(String summary, List<Option> own, String... examples) {
    List<Option> options = new ArrayList<>(COMMON_OPTIONS);
    options.addAll(own);
    return new Usage(summary, "FILE...", options, List.of(examples));
  }

  /** Checks the command's own options, once, before any file is opened. */
  void prepare(Call call) throws IOException {}

  /**
   * Reads what the command needs, calls {@link CaseReader#finish}, and calculates. A {@link
   * CalculationException} makes the result a failed one.
   */
  abstract Outcome solve(CaseReader in, Call call) throws IOException;

  @Override
  public final int run(Call call) throws IOException {
    Call.Format format = call.format();
    prepare(call);
    Result.Status worst = Result.Status.CONVERGED;
    try (Output output = call.output();
        Output page = call.page()) {
      for (String file : call.operands()) {
        worst =
            worst.worse(
                file.equals(CaseStream.NAME)
                    ? runStream(call, output)
                    : runCase(file, () -> CaseFile.read(file), call, output));
      }
      if (format == Call.Format.HTML && printed) {
        output.write(HtmlFormat.of(pages, Version.text()));
      } else if (format == Call.Format.WORKBOOK && printed) {
        WorkbookFormat.write(sheets, output.bytes());
      }
      if (call.has(Option.REPORT)) {
        page.write(HtmlFormat.of(pages, Version.text()));
        page.commit();
      }
      if (printed) {
        output.commit();
      }
    }
    return worst.exitCode();
  }

  private Result.Status runStream(Call call, Output output) throws IOException {
    CaseStream cases = new CaseStream(System.in);
    Result.Status worst = Result.Status.CONVERGED;
    SourceText first = cases.next();
    for (SourceText next = first == null ? new SourceText(CaseStream.NAME, "") : first;
        next != null;
        next = cases.next()) {
      SourceText text = next;
      worst = worst.worse(runCase(CaseStream.NAME, () -> CaseFile.of(text), call, output));
    }
    return worst;
  }

  private Result.Status runCase(String file, Supplier<CaseFile> source, Call call, Output output)
      throws IOException {
    CaseReader in = null;
    Result result;
    try {
      in = new CaseReader(source.get());
      result = attempt(in, call);
    } catch (InvalidCaseException invalid) {
      call.err().print(invalid.withExcerpts());
      result = Result.invalid(in == null ? file : in.file().name(), invalid);
    }
    for (String other : in == null ? List.<String>of() : in.files()) {
      call.readsLate(other);
    }
    call.warn(file, result.warnings());
    Call.Format format = call.format();
    boolean failed = result.status() == Result.Status.FAILED;
    if (failed && (format == Call.Format.CSV || call.has(Option.OUTPUT))) {
      call.err().print(SourceText.printable(file + ": failed: " + result.message()) + "\n");
    }
    if (format == Call.Format.JSON) {
      output.line(result.write(new Json().put("file", file)).finish());
      printed = true;
    } else if (format == Call.Format.TEXT && result.status() != Result.Status.INVALID) {
      output.write(
          (printed ? "\n" : "")
              + TextFormat.of(
                  result.report(),
                  call.has(Option.OUTPUT)
                      || result.warnings().isEmpty()
                      || !ProgressBar.isTerminal(ProgressBar.OUT)));
      printed = true;
    } else if (format == Call.Format.CSV
        && in != null
        && result.status() == Result.Status.CONVERGED) {
      printCsv(csv(result.in(call.csvUnits(in.units())).report(), call), output);
    } else if (format == Call.Format.WORKBOOK || format == Call.Format.HTML) {
      printed |= result.status() != Result.Status.INVALID;
      if (format == Call.Format.WORKBOOK) {
        sheets.add(result.report());
      }
    }
    output.flush();
    if (call.has(Option.REPORT) || format == Call.Format.HTML) {
      Report page = result.illustratedReport();
      if (in != null && result.status() != Result.Status.INVALID) {
        FluidFacts.tables(in.fluid(), page.last());
      }
      pages.add(page);
    }
    return result.status();
  }

  private Result attempt(CaseReader in, Call call) throws IOException {
    try {
      Outcome outcome = solve(in, call);
      in.finish();
      return Result.of(in, call.units(in.units()), outcome);
    } catch (InvalidCaseException | UsageException refusal) {
      throw refusal;
    } catch (CalculationException failure) {
      return Result.failed(in, call.units(in.units()), String.valueOf(failure.getMessage()));
    } catch (IllegalArgumentException refusal) {
      in.finish();
      throw new InvalidCaseException(
          in.file().source().name(),
          Restatement.of(String.valueOf(refusal.getMessage()), call.units(in.units())));
    } catch (RuntimeException defect) {
      in.finish();
      return Result.failed(in, call.units(in.units()), Main.describeDefect(defect));
    }
  }

  /** The lines of the table that is wanted as CSV. */
  List<String> csv(Report report, Call call) {
    return CsvFormat.lines(report);
  }

  /** Cases with the same columns share one header. */
  private void printCsv(List<String> lines, Output output) throws IOException {
    if (lines.isEmpty()) {
      return;
    }
    if (!lines.get(0).equals(csvHeader)) {
      csvHeader = lines.get(0);
      output.line((printed ? "\n" : "") + csvHeader);
    }
    for (String line : lines.subList(1, lines.size())) {
      output.line(line);
    }
    printed = true;
  }
}
