package org.downcomer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.critical.Spinodal;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.diagram.binary.BinarySection;
import org.downcomer.diagram.binary.KijScan;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.mixture.AzeotropeCase;
import org.downcomer.input.mixture.BinaryCase;
import org.downcomer.report.binary.BinaryOutcome;
import org.downcomer.report.document.Outcome;
import org.downcomer.units.Dimension;

/** Traces global phase diagrams of pairs. */
final class BinaryCommand extends CaseCommand {
  private static final Option PXY =
      Option.value("--pxy", "TEMPERATURE", "Also trace the Pxy diagram at this temperature.");
  private static final Option TXY =
      Option.value("--txy", "PRESSURE", "Also trace the Txy diagram at this pressure.");
  private static final Option UNSTABLE =
      Option.flag("--unstable", "Also trace the unstable parts of the critical lines.");

  private final List<Double> isotherms = new ArrayList<>();
  private final List<Double> isobars = new ArrayList<>();

  @Override
  public Usage usage() {
    return usage(
        "Trace the Txy, Pxy and global phase diagrams of two components.",
        List.of(PXY, TXY, UNSTABLE),
        "binary pair.yaml --report pair.html",
        "binary pair.yaml --txy '30 bar' --format csv",
        "binary pair.yaml --unstable --format json");
  }

  @Override
  void prepare(Call call) {
    if (call.has(PXY)) {
      isotherms.add(call.quantity(PXY, Dimension.TEMPERATURE));
    }
    if (call.has(TXY)) {
      isobars.add(call.quantity(TXY, Dimension.PRESSURE));
    }
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    if (call.has(UNSTABLE)) {
      in.requireEquationOfState(UNSTABLE.name());
    }
    BinaryCase given = BinaryCase.read(in, call.has(PXY) || call.has(TXY));
    in.finish();
    in.judgeModel();
    if (given.fluid().fluid().activityModel().isPresent()) {
      return boilingDiagrams(given);
    }
    ContinuousFluid fluid = given.fluid().continuous();
    BinaryDiagram diagram = BinaryDiagram.of(fluid, given.limits());
    List<BinaryOutcome.Cut> cuts = new ArrayList<>();
    for (double temperature : joined(given.isotherms(), isotherms)) {
      cuts.add(new BinaryOutcome.Cut(true, temperature, diagram.pxy(temperature)));
    }
    for (double pressure : joined(given.isobars(), isobars)) {
      cuts.add(new BinaryOutcome.Cut(false, pressure, diagram.txy(pressure)));
    }
    List<BinaryOutcome.Isopleth> isopleths = new ArrayList<>();
    for (double first : given.spinodals()) {
      Spinodal spinodal = Spinodal.of(fluid, new double[] {first, 1 - first});
      isopleths.add(new BinaryOutcome.Isopleth(first, spinodal));
    }
    return new BinaryOutcome(
        given.fluid(),
        Optional.of(diagram),
        given.unstable() || call.has(UNSTABLE) ? diagram.unstableCriticalLines() : List.of(),
        cuts,
        isopleths,
        given
            .scan()
            .map(s -> KijScan.of(fluid, given.limits(), s.from(), s.to(), s.points()).ranges())
            .orElse(List.of()));
  }

  /**
   * An activity model has no global diagram. If no other is asked for, it gives the Txy at 1 atm.
   */
  private Outcome boilingDiagrams(BinaryCase given) {
    Fluid fluid = given.fluid().fluid();
    List<BinaryOutcome.Cut> cuts = new ArrayList<>();
    for (double temperature : joined(given.isotherms(), isotherms)) {
      cuts.add(new BinaryOutcome.Cut(true, temperature, BinarySection.pxy(fluid, temperature)));
    }
    List<Double> pressures = joined(given.isobars(), isobars);
    for (double pressure :
        pressures.isEmpty() && cuts.isEmpty() ? List.of(AzeotropeCase.ATMOSPHERE) : pressures) {
      cuts.add(new BinaryOutcome.Cut(false, pressure, BinarySection.txy(fluid, pressure)));
    }
    return new BinaryOutcome(
        given.fluid(), Optional.empty(), List.of(), cuts, List.of(), List.of());
  }

  private static List<Double> joined(List<Double> ofCase, List<Double> ofOption) {
    List<Double> all = new ArrayList<>(ofCase);
    ofOption.stream().filter(value -> !ofCase.contains(value)).forEach(all::add);
    return all;
  }
}
