package org.downcomer.cli;

import java.util.List;
import java.util.Optional;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.critical.Spinodal;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.mixture.CriticalOutcome;
import org.downcomer.stability.Expansion;

/** Finds the critical points of mixtures. */
final class CriticalCommand extends CaseCommand {
  private static final Option METHOD =
      Option.choice(
          "--method",
          "search, the default, finds all points with no guess. newton finds the one near the"
              + " mixture's temperature and pressure.",
          "search",
          "newton");
  private static final Option SPINODAL =
      Option.flag("--spinodal", "Also list the limit of local stability.");

  @Override
  public Usage usage() {
    return usage(
        "Find the critical points of a mixture.",
        List.of(METHOD, SPINODAL),
        "critical gas.yaml",
        "critical gas.yaml --spinodal --format csv",
        "critical gas.yaml --method newton");
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    in.requireEquationOfState("a critical point");
    Mixture mixture = Mixture.read(in);
    boolean newton = call.value(METHOD).orElse("search").equals("newton");
    boolean hasState = mixture.temperature().isPresent() && mixture.pressure().isPresent();
    if (newton && !hasState) {
      in.section("mixture")
          .error("--method newton starts from a temperature and a pressure; add both");
    }
    in.finish();
    in.judgeModel();
    CaseFluid fluid = mixture.fluid();
    double[] z = mixture.composition();
    Spinodal spinodal = Spinodal.of(fluid.continuous(), fluid.lump(z));
    List<CriticalPoint> points = spinodal.criticalPoints();
    Optional<Expansion> given = Optional.empty();
    if (hasState) {
      double temperature = mixture.temperature().getAsDouble();
      double pressure = mixture.pressure().getAsDouble();
      given = Optional.of(Expansion.at(fluid.fluid(), temperature, pressure, z));
      if (newton) {
        points = List.of(CriticalPoints.near(fluid.fluid(), z, temperature, pressure));
      }
    }
    return new CriticalOutcome(mixture, points, given, spinodal, call.has(SPINODAL));
  }
}
