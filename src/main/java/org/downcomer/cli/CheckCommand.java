package org.downcomer.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.downcomer.cli.io.CaseStream;
import org.downcomer.cli.io.Output;
import org.downcomer.input.column.DesignCase;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.column.SolverReader;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fit.FitCase;
import org.downcomer.input.mixture.AzeotropeCase;
import org.downcomer.input.mixture.BinaryCase;
import org.downcomer.input.mixture.FlashCase;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.input.mixture.RootsCase;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Result;
import org.downcomer.report.fluid.FluidBlock;

/** Reads every section of each case, and solves nothing. */
final class CheckCommand implements Command {
  private static final Option FORMAT =
      Option.choice("--format", "What to print. The default is text.", "text", "json");

  private static final Option FLUID =
      Option.flag(
          "--fluid",
          "Print the fluid section in full, to paste in and so pin an automatic choice.");

  @Override
  public Usage usage() {
    return new Usage(
        "Check case files without solving them.",
        "FILE...",
        List.of(FORMAT, FLUID),
        List.of("check case.yaml", "check case.yaml --format json", "check case.yaml --fluid"));
  }

  @Override
  public int run(Call call) throws IOException {
    boolean json = call.format() == Call.Format.JSON;
    int status = 0;
    try (Output output = call.output()) {
      for (String file : call.operands()) {
        try {
          CaseReader in =
              new CaseReader(
                  file.equals(CaseStream.NAME)
                      ? CaseFile.of(
                          Objects.requireNonNullElse(
                              new CaseStream(System.in).next(), new SourceText(file, "")))
                      : CaseFile.read(file));
          readSections(in);
          call.warn(file, in.warnings());
          boolean pinned = call.has(FLUID) && in.file().has("fluid");
          String block =
              pinned ? FluidBlock.of(in.fluid().continuous().lumped(), in.fluid().section()) : "";
          output.write(
              json
                  ? valid(file, in, block) + "\n"
                  : pinned ? block : SourceText.printable(file + ": valid") + "\n");
        } catch (InvalidCaseException invalid) {
          status = Main.INVALID;
          call.err().print(invalid.withExcerpts());
          if (json) {
            output.line(Result.invalid(file, invalid).write(new Json().put("file", file)).finish());
          }
        }
      }
    }
    return status;
  }

  private static void readSections(CaseReader in) {
    if (!in.section("study").get("cases").present()) {
      in.fluid();
    }
    if (in.file().has("roots")) {
      RootsCase.read(in);
    }
    if (in.file().has("mixture")) {
      Mixture.read(in);
      FlashCase.readEntropy(in);
    }
    if (in.file().has("binary")) {
      BinaryCase.read(in, false);
    }
    if (in.file().has("azeotropes")) {
      AzeotropeCase.read(in, List.of());
    }
    if (in.file().has("fit")) {
      FitCase.read(in);
    }
    // Last, since each of these finishes the reading.
    if (in.file().has("design")) {
      DesignCase.read(in);
    }
    if (in.file().has("study")) {
      StudyCase.read(in);
    }
    if (RunCase.isIn(in.file())) {
      RunCase.read(in);
    } else {
      SolverReader.read(in.section("solver"));
    }
    in.finish();
  }

  private static String valid(String file, CaseReader in, String block) {
    Json json = new Json().put("file", file).put("format", CaseReader.FORMAT);
    json.put("name", in.file().name()).put("status", "valid");
    if (!block.isEmpty()) {
      json.put("fluid", block);
    }
    return json.put("warnings", in.warnings()).finish();
  }
}
