package org.downcomer.cli;

import java.util.List;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.flash.NoSaturationException;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.mixture.FlashCase;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.mixture.FlashOutcome;
import org.downcomer.report.mixture.NoSaturationOutcome;

/** Finds the phases of a mixture. */
final class FlashCommand extends CaseCommand {
  private static final Option NO_NEAR_CRITICAL_START =
      Option.flag("--no-near-critical-start", "Never start from Michelsen's explicit split.");

  @Override
  public Usage usage() {
    return usage(
        "Find the phases of a mixture, or its bubble and dew points.",
        List.of(NO_NEAR_CRITICAL_START),
        "flash mixture.yaml",
        "flash mixture.yaml --format json");
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    FlashCase given = FlashCase.read(in);
    Mixture mixture = given.mixture();
    Flash flash =
        Flash.of(mixture.fluid().fluid()).withNearCriticalStart(!call.has(NO_NEAR_CRITICAL_START));
    try {
      return new FlashOutcome(mixture, solutions(flash, given));
    } catch (NoSaturationException none) {
      return new NoSaturationOutcome(none);
    }
  }

  private static List<FlashResult> solutions(Flash flash, FlashCase given) {
    Mixture mixture = given.mixture();
    double[] z = mixture.composition();
    if (mixture.enthalpy().isPresent() && mixture.pressure().isEmpty()) {
      double enthalpy = mixture.enthalpy().getAsDouble();
      return mixture.temperature().isPresent()
          ? flash.th(mixture.temperature().getAsDouble(), enthalpy, z)
          : flash.atEnthalpy(enthalpy, mixture.vaporFraction().orElseThrow(), z);
    }
    if (mixture.vaporFraction().isPresent()) {
      double fraction = mixture.vaporFraction().getAsDouble();
      return mixture.pressure().isPresent()
          ? flash.atPressure(mixture.pressure().getAsDouble(), fraction, z)
          : flash.atTemperature(mixture.temperature().orElseThrow(), fraction, z);
    }
    double pressure = mixture.pressure().orElseThrow();
    if (mixture.temperature().isPresent()) {
      return List.of(flash.tp(mixture.temperature().getAsDouble(), pressure, z));
    }
    return List.of(
        mixture.enthalpy().isPresent()
            ? flash.ph(pressure, mixture.enthalpy().getAsDouble(), z)
            : flash.ps(pressure, given.entropy().orElseThrow(), z));
  }
}
