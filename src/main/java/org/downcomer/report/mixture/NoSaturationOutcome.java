package org.downcomer.report.mixture;

import java.util.Optional;
import org.downcomer.flash.NoSaturationException;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;

/** A vapor fraction that the mixture never has, with the limits of its two-phase region. */
public record NoSaturationOutcome(NoSaturationException cause) implements Outcome {
  @Override
  public Optional<String> failure(UnitSystem units) {
    return Optional.of(String.valueOf(cause.getMessage()));
  }

  @Override
  public void write(Json json) {
    cause.cricondenbar().ifPresent(pressure -> json.put("cricondenbar_Pa", pressure));
    cause.cricondentherm().ifPresent(temperature -> json.put("cricondentherm_K", temperature));
  }

  @Override
  public void describe(Report report) {
    cause.cricondenbar().ifPresent(p -> report.fact("Cricondenbar", Dimension.PRESSURE, p));
    cause.cricondentherm().ifPresent(t -> report.fact("Cricondentherm", Dimension.TEMPERATURE, t));
  }
}
