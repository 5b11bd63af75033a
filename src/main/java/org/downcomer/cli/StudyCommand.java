package org.downcomer.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.OutputFile;
import org.downcomer.cli.io.ProgressBar;
import org.downcomer.cli.io.UsageException;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Result;
import org.downcomer.report.format.HtmlFormat;
import org.downcomer.study.Sweep;
import org.jspecify.annotations.Nullable;

/** Solves a column over ranges of values, cases and solver settings, and streams the rows. */
final class StudyCommand implements Command {
  private static final Option THREADS =
      Option.value("--threads", "N", "Solve on so many threads. The default is one for each core.");
  private static final Option SHARD =
      Option.value("--shard", "K/N", "Solve only part K, from 1, of N even parts of the points.");
  private static final Option RESUME =
      Option.flag("--resume", "Keep the rows that --output holds already, and add the rest.");
  private static final Option PROGRESS =
      Option.choice(
          "--progress",
          "Show a progress bar. The default, auto, does on a terminal.",
          "auto",
          "on",
          "off");

  /** A file of the command line, with its study or else its refusal. */
  private record Job(String file, @Nullable StudyRun run, @Nullable Result refusal) {}

  @Override
  public Usage usage() {
    return CaseCommand.usage(
        "Solve a column over ranges of values or solver settings.",
        List.of(THREADS, SHARD, RESUME, PROGRESS),
        "study sweep.yaml --report sweep.html",
        "study sweep.yaml --output rows.csv --resume",
        "study sweep.yaml --shard 3/10 --threads 4 --output rows-3.csv");
  }

  @Override
  public int run(Call call) throws IOException {
    UnaryOperator<Sweep<StudyCase.Point>> share = share(call);
    List<Job> jobs = new ArrayList<>();
    for (String file : call.operands()) {
      jobs.add(read(file, share, call));
    }
    try (Output page = call.page();
        Output output = open(call, jobs)) {
      List<Report> pages = new ArrayList<>();
      Result.Status worst = runAll(jobs, call, output, pages);
      output.commit();
      if (call.has(Option.REPORT)) {
        page.write(HtmlFormat.of(pages, Version.text()));
        page.commit();
      }
      return worst.exitCode();
    }
  }

  /** Checks the options, and gives what they make of a whole sweep. */
  private static UnaryOperator<Sweep<StudyCase.Point>> share(Call call) {
    int threads = call.integer(THREADS, 1, Sweep.MAX_THREADS, 0);
    Matcher shard =
        Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(call.value(SHARD).orElse("1/1"));
    int part = shard.matches() ? Integer.parseInt(shard.group(1)) : 0;
    if (part == 0 || part > Integer.parseInt(shard.group(2))) {
      throw new UsageException("--shard: expected K/N with K from 1 to N, such as 3/10");
    }
    int parts = Integer.parseInt(shard.group(2));
    boolean text = call.plainFormat() == Call.Format.TEXT;
    if (call.has(RESUME) && (!call.has(Option.OUTPUT) || text || call.operands().size() > 1)) {
      throw new UsageException("--resume takes one study, and an --output in CSV or JSON");
    }
    return sweep -> (threads == 0 ? sweep : sweep.withThreads(threads)).shard(part, parts);
  }

  private static Job read(String file, UnaryOperator<Sweep<StudyCase.Point>> share, Call call) {
    try {
      StudyCase study = StudyCase.read(new CaseReader(CaseFile.read(file)));
      study.cases().forEach(each -> call.reads(each.source().name()));
      return new Job(file, new StudyRun(study, share.apply(study.sweep()), call), null);
    } catch (InvalidCaseException invalid) {
      call.err().print(invalid.withExcerpts());
      call.err().flush();
      return new Job(file, null, Result.invalid(file, invalid));
    }
  }

  /** The output, at the place where the rows go on. A mistake in a file costs no earlier rows. */
  private static Output open(Call call, List<Job> jobs) throws IOException {
    if (call.has(Option.OUTPUT) && jobs.stream().allMatch(job -> job.run() == null)) {
      return new Output(Writer.nullWriter());
    }
    Output checked = call.output();
    if (!(checked instanceof OutputFile)) {
      return checked;
    }
    // Its place is now known to be sound, but rows cannot wait until the file is whole.
    checked.close();
    String name = call.value(Option.OUTPUT).orElseThrow();
    RowFile file = RowFile.hold(name);
    try {
      StudyRun first = jobs.get(0).run();
      if (first != null && call.has(RESUME)) {
        first.resume(file, name);
        return file;
      } else if (first != null && jobs.size() == 1) {
        first.protect(file, name);
      }
      file.keep(0);
      return file;
    } catch (IOException | RuntimeException refusal) {
      file.close();
      throw refusal;
    }
  }

  private static Result.Status runAll(List<Job> jobs, Call call, Output output, List<Report> pages)
      throws IOException {
    String progress = call.value(PROGRESS).orElse("auto");
    boolean bar =
        progress.equals("auto") ? ProgressBar.isTerminal(ProgressBar.ERR) : progress.equals("on");
    boolean json = call.format() == Call.Format.JSON;
    Result.Status worst = Result.Status.CONVERGED;
    String gap = "";
    for (Job job : jobs) {
      if (job.run() != null) {
        output.write(gap);
        gap = json ? "" : "\n";
        worst = worst.worse(job.run().finish(output, bar));
        job.run().report().ifPresent(pages::add);
      } else if (job.refusal() != null) {
        worst = Result.Status.INVALID;
        pages.add(job.refusal().report());
        if (json) {
          output.line(job.refusal().write(new Json().put("file", job.file())).finish());
        }
      }
    }
    return worst;
  }
}
