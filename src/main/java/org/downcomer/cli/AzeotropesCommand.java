package org.downcomer.cli;

import java.util.List;
import org.downcomer.cli.io.UsageException;
import org.downcomer.diagram.azeotrope.Azeotropes;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.mixture.AzeotropeCase;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.mixture.AzeotropeOutcome;
import org.downcomer.units.Dimension;

/** Finds the azeotropes of a fluid. */
final class AzeotropesCommand extends CaseCommand {
  private static final Option PRESSURE =
      Option.value("--pressure", "PRESSURE", "Search at this pressure, and not at the case's.");

  @Override
  public Usage usage() {
    return usage(
        "Find all azeotropes of a fluid, and draw a ternary's residue curves.",
        List.of(PRESSURE),
        "azeotropes solvents.yaml",
        "azeotropes solvents.yaml --pressure '5 bar' --report map.html");
  }

  @Override
  void prepare(Call call) {
    if (call.has(PRESSURE) && !(call.quantity(PRESSURE, Dimension.PRESSURE) > 0)) {
      throw new UsageException(PRESSURE.name() + ": give an absolute pressure above zero");
    }
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    AzeotropeCase given =
        AzeotropeCase.read(
            in,
            call.has(PRESSURE) ? List.of(call.quantity(PRESSURE, Dimension.PRESSURE)) : List.of());
    in.finish();
    in.judgeModel();
    return new AzeotropeOutcome(
        given.fluid(),
        given.pressures().stream()
            .map(pressure -> Azeotropes.of(given.fluid().fluid(), pressure))
            .toList());
  }
}
