package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.downcomer.column.ColumnResult.Equation;
import org.downcomer.column.ColumnResult.Residual;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.solver.Diagnosis;
import org.downcomer.column.solver.Layout;
import org.downcomer.column.solver.Strategy;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.LiquidSplitTest;
import org.jspecify.annotations.Nullable;

/** Judges a state that solves the equations: whether it may be called converged, and its risks. */
final class Verdict {
  /**
   * The check scales some errors differently from the solver, so it allows this many times more.
   */
  private static final double SLACK = 10;

  private static final double TIGHT_TOLERANCE = 1e-8;

  /** A stage whose phases differ in reduced volume by less than half is near-critical. */
  private static final double NEAR_CRITICAL = Math.log(1.5);

  /** A total condenser below this share of the next stage's temperature is holding in a gas. */
  private static final double DEEP_COLD = 0.7;

  private static final double LOW_FEED_PRESSURE = 0.95;

  private Verdict() {}

  /** Why the result is no solution; null if it is one. */
  static @Nullable Diagnosis refusal(ColumnResult result, List<Residual> errors, double tolerance) {
    for (Stage stage : result.stages()) {
      if (!(stage.criticalDistance() >= Math.log(Strategy.LEAST_DENSITY_RATIO))) {
        return new Diagnosis(Failure.Cause.CHECK_FAILED)
            .at(stage.number())
            .say("the liquid and vapor of stage " + stage.number() + " are one phase;")
            .say(" lower the pressure");
      }
    }
    for (Residual residual : errors) {
      int summed =
          residual.equation() == Equation.COLUMN_ENERGY_BALANCE ? result.stages().size() : 1;
      if (residual.error() > SLACK * summed * Math.max(tolerance, TIGHT_TOLERANCE)) {
        return failed(result, residual);
      }
    }
    return null;
  }

  private static Diagnosis failed(ColumnResult result, Residual residual) {
    Diagnosis diagnosis = new Diagnosis(Failure.Cause.CHECK_FAILED);
    String equation = residual.equation().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String subject = residual.subject().isEmpty() ? "" : " (" + residual.subject() + ")";
    String place = residual.stage() == 0 ? "" : " of stage " + residual.stage();
    diagnosis.conclude(
        "the final check finds the " + equation + subject + place + " off by ",
        Measure.NUMBER,
        residual.error());
    for (Pumparound loop : result.column().pumparounds()) {
      if (loop.to() == residual.stage() && loop.returnTemperature().isPresent()) {
        diagnosis.say("; a pumparound with a return temperature must come back as one liquid,");
        diagnosis.say(" so lower that temperature or give its duty instead");
      }
    }
    return residual.stage() == 0 ? diagnosis : diagnosis.at(residual.stage());
  }

  static List<String> warnings(ColumnResult result, Layout layout, double tolerance) {
    List<Integer> nearCritical = new ArrayList<>();
    List<Integer> splitting = new ArrayList<>();
    LiquidSplitTest test = new LiquidSplitTest(layout.fluid);
    for (Stage stage : result.stages()) {
      if (stage.criticalDistance() < NEAR_CRITICAL) {
        nearCritical.add(stage.number());
      }
      double[] x = Vectors.gather(stage.x().toArray(), layout.present);
      if (test.splits(stage.temperature(), stage.pressure(), x)) {
        splitting.add(stage.number());
      }
    }
    List<String> warnings = new ArrayList<>();
    if (!nearCritical.isEmpty()) {
      warnings.add(
          "near-critical on "
              + stageList(nearCritical)
              + ": liquid and vapor differ little in density and will separate poorly");
    }
    if (!splitting.isEmpty()) {
      warnings.add(
          "the liquid on "
              + stageList(splitting)
              + " would split into two liquids; this result treats it as one");
    }
    addExchangerWarnings(result, warnings);
    for (ColumnResult.FeedState feed : result.feeds()) {
      if (feed.pressure() < LOW_FEED_PRESSURE * result.stage(feed.stage()).pressure()) {
        warnings.add(
            "the feed to stage "
                + feed.stage()
                + " is at a lower pressure than that stage; it enters"
                + " with its own enthalpy, without the work of a pump or compressor");
      }
    }
    if (hasLooseFront(result)) {
      warnings.add(
          "both products are pure to within the tolerance, so the specs do not fix where in the"
              + " column the composition changes; for a definite profile, specify an impurity or a"
              + " stage temperature");
    }
    if (tolerance > TIGHT_TOLERANCE) {
      warnings.add("the equations hold only to the requested tolerance of " + tolerance);
    }
    return List.copyOf(warnings);
  }

  /** Whether every component leaves wholly at one end, with no spec to hold the front in place. */
  private static boolean hasLooseFront(ColumnResult result) {
    for (Spec spec : result.column().specs()) {
      if (spec.stage() > 0 || !spec.components().isEmpty()) {
        return false;
      }
    }
    ColumnResult.Product top = result.product(Column.DISTILLATE);
    ColumnResult.Product bottoms = result.product(Column.BOTTOMS);
    double shared = 0;
    for (int i = 0; i < result.column().fluid().size(); i++) {
      shared +=
          Math.min(
              top.flow() * top.composition().get(i), bottoms.flow() * bottoms.composition().get(i));
    }
    return result.products().size() == 2
        && shared < SLACK * TIGHT_TOLERANCE * (top.flow() + bottoms.flow());
  }

  private static void addExchangerWarnings(ColumnResult result, List<String> warnings) {
    Column column = result.column();
    if (column.condenser() != Condenser.NONE && result.stage(1).duty() > 0) {
      warnings.add("the condenser has to add heat to meet these specs");
    }
    double bubblePoint = result.stage(1).temperature() + column.subcooling();
    if (column.condenser() == Condenser.TOTAL
        && bubblePoint < DEEP_COLD * result.stage(2).temperature()) {
      warnings.add(
          "the total condenser has to run far colder than stage 2 to dissolve the light gas; a"
              + " partial or mixed condenser would vent it");
    }
    if (column.reboiler() != Reboiler.NONE && result.stage(column.stages()).duty() < 0) {
      warnings.add("the reboiler has to remove heat to meet these specs");
    }
  }

  /** Such as "stage 4" or "stages 1-3, 7". */
  private static String stageList(List<Integer> stages) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int k = 0; k < stages.size(); k++) {
      if (k + 1 == stages.size() || stages.get(k + 1) != stages.get(k) + 1) {
        runs.add(first == k ? "" + stages.get(k) : stages.get(first) + "-" + stages.get(k));
        first = k + 1;
      }
    }
    return (stages.size() == 1 ? "stage " : "stages ") + String.join(", ", runs);
  }
}
