package org.downcomer.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.UsageException;
import org.downcomer.input.column.DesignCase;
import org.downcomer.input.file.CaseReader;
import org.downcomer.report.column.DesignOutcome;
import org.downcomer.report.document.Outcome;
import org.downcomer.study.Design;

/** Finds the stages and the feed stage for a separation. */
final class DesignCommand extends CaseCommand {
  private static final Option CASE =
      Option.value("--case", "FILE", "Write the designed column as a case that 'run' solves.");

  @Override
  public Usage usage() {
    return usage(
        "Find the stages and feed stage for a separation.",
        List.of(CASE),
        "design task.yaml",
        "design task.yaml --case column.yaml --report design.html");
  }

  @Override
  void prepare(Call call) {
    if (call.has(CASE) && call.operands().size() > 1) {
      throw new UsageException("--case holds one column; design one file at a time");
    }
  }

  @Override
  Outcome solve(CaseReader in, Call call) throws IOException {
    DesignCase given = DesignCase.read(in);
    try (Output file =
        call.has(CASE)
            ? call.create(call.value(CASE).orElseThrow())
            : new Output(Writer.nullWriter())) {
      long began = System.nanoTime();
      Design design = Design.of(given.task());
      DesignOutcome outcome = DesignOutcome.of(given, design, (System.nanoTime() - began) / 1e9);
      Optional<String> text = outcome.caseText();
      if (text.isPresent()) {
        file.write(text.get());
        file.commit();
      }
      return outcome;
    }
  }
}
