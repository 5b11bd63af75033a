package org.downcomer.cli;

import java.util.List;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.mixture.RootsCase;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.mixture.RootsOutcome;

/** Diagnoses the roots of the cubic. */
final class RootsCommand extends CaseCommand {
  @Override
  public Usage usage() {
    return usage(
        "Judge the roots of the cubic at a state, or along a range.",
        List.of(),
        "roots mixture.yaml",
        "roots mixture.yaml --report roots.html",
        "roots mixture.yaml --format csv");
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    RootsCase given = RootsCase.read(in);
    in.finish();
    return new RootsOutcome(given);
  }
}
