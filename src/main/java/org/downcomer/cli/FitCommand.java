package org.downcomer.cli;

import java.io.IOException;
import java.util.List;
import org.downcomer.fit.PairFit;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fit.FitCase;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.fit.FitOutcome;

/** Regresses a pair's parameters. */
final class FitCommand extends CaseCommand {
  @Override
  public Usage usage() {
    return usage(
        "Fit a pair's kij or activity parameters to measurements.",
        List.of(),
        "fit pair.yaml",
        "fit pair.yaml --report fit.html");
  }

  @Override
  Outcome solve(CaseReader in, Call call) throws IOException {
    FitCase given = FitCase.read(in);
    for (String file : given.files()) {
      call.readsLate(file);
    }
    return new FitOutcome(given, PairFit.of(given.fluid().fluid(), given.data(), given.settings()));
  }
}
