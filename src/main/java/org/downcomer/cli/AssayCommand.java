package org.downcomer.cli;

import java.util.List;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.fluid.AssayOutcome;

/** Shows the cuts of a case's oils. */
final class AssayCommand extends CaseCommand {
  @Override
  public Usage usage() {
    return usage(
        "Show the cuts of an oil, and plot them against its curve.",
        List.of(),
        "assay crude.yaml",
        "assay crude.yaml --report cuts.html");
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    CaseFluid fluid = in.fluidInItsUnits();
    in.finish();
    return new AssayOutcome(fluid);
  }
}
