package org.downcomer.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.check.ColumnWarnings;
import org.downcomer.sizing.internal.OConnell;
import org.downcomer.sizing.internal.Robbins;
import org.downcomer.sizing.internal.TrayDeck;

/** Where a section would not work, and where its correlations are outside their ranges. */
final class SectionWarnings {
  private static final double HIGH_FLOODING = 0.85;

  /** In m3/s for each m of weir: a crest of 6 mm. */
  private static final double LEAST_WEIR_LOAD = 7e-4;

  // In Pa.
  private static final double ROBBINS_PRESSURE = 3e5;
  private static final double TRAY_PRESSURE = 1e4;
  private final SizedSection sized;
  private final Section section;
  private final ColumnResult result;
  private final List<String> warnings = new ArrayList<>();

  private SectionWarnings(SizedSection sized, ColumnResult result) {
    this.sized = sized;
    this.result = result;
    section = sized.section();
  }

  static List<String> of(SizedSection sized, ColumnResult result) {
    SectionWarnings all = new SectionWarnings(sized, result);
    all.where(
        rating -> rating.flooding() >= 1,
        "flooding on ",
        "; widen the section, or leave its diameter out to have it sized");
    all.where(
        rating ->
            rating.flooding() > Math.max(HIGH_FLOODING, sized.section().flooding() + 1e-6)
                && sized.limiting().flooding() < 1,
        "above 85% of flooding on ",
        ", which is within the correlation's error");
    all.where(
        rating ->
            rating.load().liquid().surfaceTension() < TrayDeck.LEAST_TENSION
                || rating.load().liquid().density() < 4 * rating.load().vapor().density(),
        "the phases are too alike for the hydraulic correlations on ",
        "; ask a vendor");
    sized.section().packing().ifPresentOrElse(all::ofPacking, all::ofTrays);
    return all.warnings;
  }

  private void where(Predicate<Rating> fault, String before, String after) {
    List<Integer> stages =
        sized.ratings().stream().filter(fault).map(rating -> rating.load().stage()).toList();
    if (!stages.isEmpty()) {
      warnings.add(before + ColumnWarnings.stageList(stages) + after);
    }
  }

  private void ofTrays() {
    for (TrayFault fault : TrayFault.values()) {
      if (sized.ratings().stream().anyMatch(fault::shows)) {
        where(fault::shows, fault.words + " on ", "; " + fault.cure(sized, result));
      }
    }
    where(
        rating -> rating.tray().orElseThrow().weirLoad() < LEAST_WEIR_LOAD,
        "the crest over the weir is under 6 mm on ",
        ", too little to flow evenly; a packing suits this");
    if (section.isByKisterHaas()) {
      where(
          rating ->
              section.holeArea() < 0.06 || section.holeArea() > 0.2 || section.spacing() < 0.356,
          "Kister and Haas's flooding is outside its range on ",
          ": hole areas of 6 to 20%, and spacings above 0.36 m");
    } else {
      where(
          rating ->
              rating.load().flowParameter() < 0.01
                  || rating.load().flowParameter() > 1
                  || section.spacing() < 0.15
                  || section.spacing() > 0.92
                  || section.holeArea() < 0.06,
          "Fair's flooding is outside its range on ",
          ": flow parameters of 0.01 to 1, spacings of 0.15 to 0.9 m, and hole areas from 6%");
    }
    if (section.kind() == Section.Kind.SIEVE) {
      double thickness = section.deckThickness() / section.holeDiameter();
      where(
          rating ->
              thickness < 0.2
                  || thickness > 1.2
                  || section.holeArea() < 0.03
                  || section.holeArea() > 0.2,
          "the orifice coefficient is outside its chart on ",
          ": decks of 0.2 to 1.2 hole diameters, and hole areas of 3 to 20%");
    }
    where(
        rating -> result.stage(rating.load().stage()).pressure() < TRAY_PRESSURE,
        "trays cost much of the pressure on ",
        "; a packing suits such a vacuum");
    if (section.isByOConnell() && section.efficiency().isEmpty()) {
      warnings.addAll(ofOConnell(sized));
    }
  }

  static List<String> ofOConnell(SizedSection sized) {
    return sized.oconnell.filter(OConnell::isInRange).isPresent()
        ? List.of()
        : List.of(
            "O'Connell's efficiency is outside its range on stages "
                + sized.section().from()
                + "-"
                + sized.section().to()
                + ": keys whose volatility times the viscosity is 0.1 to 10 cP; give an efficiency of your own, as trays mostly reach 50 to 70%, and 20 to 40% in absorbers");
  }

  private void ofPacking(Packing packing) {
    Robbins factors = packing.factors;
    if (factors != null) {
      where(
          rating -> result.stage(rating.load().stage()).pressure() > ROBBINS_PRESSURE,
          "Robbins's pressure drop is outside its range on ",
          ": up to 3 bar");
      where(
          rating -> !factors.isInRange(),
          "Kister and Gill's flooding is outside its range on ",
          ": packing factors of 30 to 197 per m");
    }
    where(
        rating -> sized.diameter() < 8 * packing.size,
        "the bed is under 8 pieces wide on ",
        ", so its liquid runs to the wall; choose a smaller packing");
  }
}
