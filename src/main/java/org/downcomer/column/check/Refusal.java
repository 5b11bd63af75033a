package org.downcomer.column.check;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Equation;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Pumparound;

/**
 * Why a state that the solver holds for solved may not be called converged.
 *
 * @param stage counted from 1; 0 if no one stage is at fault
 * @param fault the words before the error
 * @param cure the words after it
 */
public record Refusal(int stage, String fault, OptionalDouble error, String cure) {
  /**
   * The check scales some errors differently from the solver, so it allows this many times more.
   */
  static final double SLACK = 10;

  static final double TIGHT_TOLERANCE = 1e-8;

  /** Phases nearer to each other than this count as one. */
  private static final double LEAST_CRITICAL_DISTANCE = Math.log(1.01);

  /** Empty if the result is a solution. */
  public static Optional<Refusal> of(
      ColumnResult result, List<StagePhases> phases, List<Imbalance> errors, double tolerance) {
    for (Stage stage : result.stages()) {
      if (!(stage.criticalDistance() >= LEAST_CRITICAL_DISTANCE)) {
        String fault = "the liquid and vapor of stage " + stage.number() + " are one phase";
        return Optional.of(
            new Refusal(
                stage.number(),
                fault,
                OptionalDouble.empty(),
                stage.number() == result.stages().size() && result.column().reboiler().isTotal()
                    ? "; use a partial reboiler"
                    : "; lower the pressure"));
      }
      if (phases.get(stage.number() - 1).unstable && !result.column().fluid().holdsOneLiquid()) {
        String fault = "the liquid of stage " + stage.number() + " would form a further liquid";
        return Optional.of(
            new Refusal(
                stage.number(),
                fault,
                OptionalDouble.empty(),
                ", and a stage can hold two; check the pair parameters, or try another model"));
      }
    }
    Optional<Imbalance> beyond = beyond(errors, result.stages().size(), tolerance);
    return beyond.isEmpty() ? Optional.empty() : Optional.of(of(result, beyond.get()));
  }

  /**
   * The first error that is too large. A balance of heat around everything sums those of the
   * stages.
   */
  static Optional<Imbalance> beyond(List<Imbalance> errors, int stages, double tolerance) {
    for (Imbalance imbalance : errors) {
      boolean summed =
          imbalance.equation() == Equation.COLUMN_ENERGY_BALANCE
              || imbalance.equation() == Equation.FLOWSHEET_ENERGY_BALANCE;
      if (imbalance.error()
          > SLACK * (summed ? stages : 1) * Math.max(tolerance, TIGHT_TOLERANCE)) {
        return Optional.of(imbalance);
      }
    }
    return Optional.empty();
  }

  private static Refusal of(ColumnResult result, Imbalance imbalance) {
    String cure = "";
    for (Pumparound loop : result.column().pumparounds()) {
      if (loop.to() == imbalance.stage() && loop.returnTemperature().isPresent()) {
        cure =
            "; a pumparound with a return temperature must come back as one liquid,"
                + " so lower that temperature or give its duty instead";
      }
    }
    return of(imbalance, cure);
  }

  static Refusal of(Imbalance imbalance, String cure) {
    String equation = imbalance.equation().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String subject = imbalance.subject().isEmpty() ? "" : " (" + imbalance.subject() + ")";
    String place = imbalance.stage() == 0 ? "" : " of stage " + imbalance.stage();
    String fault = "the final check finds the " + equation + subject + place + " off by ";
    return new Refusal(imbalance.stage(), fault, OptionalDouble.of(imbalance.error()), cure);
  }
}
