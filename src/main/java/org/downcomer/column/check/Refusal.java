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
            new Refusal(stage.number(), fault, OptionalDouble.empty(), "; lower the pressure"));
      }
      if (phases.get(stage.number() - 1).unstable && !result.column().fluid().holdsOneLiquid()) {
        String fault = "the liquid of stage " + stage.number() + " would form a further liquid";
        return Optional.of(
            new Refusal(
                stage.number(),
                fault,
                OptionalDouble.empty(),
                ", and a stage can hold two; check the pair parameters, or set liquids: 1"));
      }
    }
    for (Imbalance imbalance : errors) {
      int summed =
          imbalance.equation() == Equation.COLUMN_ENERGY_BALANCE ? result.stages().size() : 1;
      if (imbalance.error() > SLACK * summed * Math.max(tolerance, TIGHT_TOLERANCE)) {
        return Optional.of(of(result, imbalance));
      }
    }
    return Optional.empty();
  }

  private static Refusal of(ColumnResult result, Imbalance imbalance) {
    String equation = imbalance.equation().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String subject = imbalance.subject().isEmpty() ? "" : " (" + imbalance.subject() + ")";
    String place = imbalance.stage() == 0 ? "" : " of stage " + imbalance.stage();
    String cure = "";
    for (Pumparound loop : result.column().pumparounds()) {
      if (loop.to() == imbalance.stage() && loop.returnTemperature().isPresent()) {
        cure =
            "; a pumparound with a return temperature must come back as one liquid,"
                + " so lower that temperature or give its duty instead";
      }
    }
    String fault = "the final check finds the " + equation + subject + place + " off by ";
    return new Refusal(imbalance.stage(), fault, OptionalDouble.of(imbalance.error()), cure);
  }
}
