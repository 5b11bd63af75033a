package org.downcomer.column.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Condenser;
import org.downcomer.column.Reboiler;
import org.downcomer.column.Spec;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.internal.Water;

/** What an engineer should know of a converged column before trusting it. */
public final class ColumnWarnings {
  /** A stage whose phases differ in reduced volume by less than half is near-critical. */
  private static final double NEAR_CRITICAL = Math.log(1.5);

  /** A total condenser below this share of the next stage's temperature is holding in a gas. */
  private static final double DEEP_COLD = 0.7;

  private static final double LOW_FEED_PRESSURE = 0.95;

  private ColumnWarnings() {}

  public static List<String> of(ColumnResult result, List<StagePhases> phases, double tolerance) {
    List<Integer> nearCritical = new ArrayList<>();
    List<Integer> splitting = new ArrayList<>();
    List<Integer> twoLiquids = new ArrayList<>();
    for (Stage stage : result.stages()) {
      if (stage.criticalDistance() < NEAR_CRITICAL) {
        nearCritical.add(stage.number());
      }
      if (phases.get(stage.number() - 1).unstable) {
        splitting.add(stage.number());
      }
      if (!stage.liquids().isEmpty()) {
        twoLiquids.add(stage.number());
      }
    }
    List<String> warnings = new ArrayList<>(Plausibility.of(result));
    Optional<String> ambiguous = Ambiguity.of(result);
    if (ambiguous.isPresent()) {
      warnings.add(ambiguous.get());
    }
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
    if (!twoLiquids.isEmpty()) {
      boolean water = isWater(result.stage(twoLiquids.get(0)).liquids().get(1), result.column());
      warnings.add(
          "two liquids on "
              + stageList(twoLiquids)
              + (water ? ": water condenses there, and" : ":")
              + " both run on together, as on a tray that mixes them well"
              + (water
                  ? "; to take the water off, add a side draw with 'phase: heavy-liquid' on stage "
                      + twoLiquids.get(0)
                  : ""));
    }
    addRangeWarnings(result, warnings);
    addExchangerWarnings(result, phases.get(0).subcooling, warnings);
    for (int k = 0; k < result.feeds().size(); k++) {
      ColumnResult.FeedState feed = result.feeds().get(k);
      // Between units a liquid is taken to be pumped.
      boolean pumped =
          feed.vaporFraction() == 0 && result.column().feeds().get(k).enthalpy().isPresent();
      if (!pumped && feed.pressure() < LOW_FEED_PRESSURE * result.stage(feed.stage()).pressure()) {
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
    if (tolerance > Refusal.TIGHT_TOLERANCE) {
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
        && shared < Refusal.SLACK * Refusal.TIGHT_TOLERANCE * (top.flow() + bottoms.flow());
  }

  private static boolean isWater(ColumnResult.Liquid heavy, Column column) {
    for (int i = 0; i < column.fluid().size(); i++) {
      if (heavy.x().get(i) > 0.95 && Water.is(column.fluid().components().get(i))) {
        return true;
      }
    }
    return false;
  }

  private static void addRangeWarnings(ColumnResult result, List<String> warnings) {
    Optional<ActivityModel> model = result.column().fluid().activityModel();
    if (model.isEmpty()) {
      return;
    }
    Set<String> distinct = new LinkedHashSet<>();
    for (Stage stage : result.stages()) {
      distinct.addAll(
          model
              .get()
              .warningsAt(
                  stage.temperature(), stage.pressure(), stage.x().toArray(), stage.y().toArray()));
    }
    warnings.addAll(distinct);
  }

  private static void addExchangerWarnings(
      ColumnResult result, double subcooling, List<String> warnings) {
    Column column = result.column();
    if (column.condenser() != Condenser.NONE && result.stage(1).duty() > 0) {
      warnings.add("the condenser has to add heat to meet these specs");
    }
    double bubblePoint = result.stage(1).temperature() + subcooling;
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
  public static String stageList(List<Integer> stages) {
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
