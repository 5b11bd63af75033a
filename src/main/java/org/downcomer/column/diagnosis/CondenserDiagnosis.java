package org.downcomer.column.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Measure;
import org.downcomer.column.continuation.RouteSearch;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.flash.Flash;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Component;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Tells whether a total condenser fails on a light gas, by solving with a partial one. */
public final class CondenserDiagnosis {
  private static final int STEPS = 200;

  /** A bubble point below this share of the dew point is cryogenic: no condenser's business. */
  private static final double COLDEST_BUBBLE = 0.5;

  private CondenserDiagnosis() {}

  /** Null unless the distillate of a partial condenser would have no bubble point. */
  public static @Nullable Diagnosis of(ColumnLayout layout, SearchContext context) {
    if (!layout.totalCondenser) {
      return null;
    }
    Column partial = layout.column.toBuilder().condenser(Condenser.PARTIAL).subcooling(0).build();
    Optional<RouteSearch> solved = RouteSearch.solveVariant(partial, context, STEPS);
    if (solved.isEmpty()) {
      return null;
    }
    double dewPoint = solved.get().state().temperature[0];
    double[] distillate = Vectors.normalized(solved.get().state().vapor[0]);
    List<String> gases = new ArrayList<>();
    double share = 0;
    for (int i = 0; i < distillate.length; i++) {
      Component component = layout.fluid.components().get(i);
      if (component.criticalTemperature() < dewPoint) {
        gases.add(component.name());
        share += distillate[i];
      }
    }
    if (gases.isEmpty() || condenses(layout, distillate, dewPoint)) {
      return null;
    }
    return new Diagnosis(Cause.CANNOT_CONDENSE)
        .at(1)
        .say("a total condenser cannot condense the light gas (" + String.join(", ", gases) + ")")
        .say(" at ", Measure.PRESSURE, layout.column.pressure(1))
        .conclude(": its mole fraction in the distillate is ", Measure.NUMBER, share)
        .say("; a partial condenser works, at ", Measure.TEMPERATURE, dewPoint);
  }

  private static boolean condenses(ColumnLayout layout, double[] distillate, double dewPoint) {
    try {
      Flash flash = Flash.of(layout.fluid);
      double bubble = flash.firstAtPressure(layout.column.pressure(1), 0, distillate).temperature();
      return bubble > COLDEST_BUBBLE * dewPoint;
    } catch (CalculationException noBubblePoint) {
      return false;
    }
  }
}
