package org.downcomer.sizing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.downcomer.column.ColumnResult;

/** A way in which trays would not work, with the changes that may cure it. */
enum TrayFault {
  BACKUP("the downcomer backs up past half its height"),
  RESIDENCE("the liquid stays under 3 s in the downcomer"),
  WEEPING("weeping"),
  ENTRAINMENT("over 10% entrainment"),
  WEIR_LOAD("the weirs carry over 108 m3/h for each m");

  /** In the words of a case file. */
  private record Cure(String words, Section.Builder changed) {}

  final String words;

  TrayFault(String words) {
    this.words = words;
  }

  boolean shows(Rating rating) {
    Rating.Tray tray = rating.tray().orElseThrow();
    return switch (this) {
      case BACKUP -> tray.backupShare() > 1;
      case RESIDENCE -> tray.residenceTime() < SizedSection.LEAST_RESIDENCE;
      case WEEPING -> tray.weeping() > 1;
      case ENTRAINMENT -> tray.entrainment() > SizedSection.MOST_ENTRAINMENT;
      case WEIR_LOAD -> tray.weirLoad() > SizedSection.MOST_WEIR_LOAD;
    };
  }

  private boolean showsIn(SizedSection sized) {
    return sized.ratings().stream().anyMatch(this::shows);
  }

  /** The first change that has been seen to end it, and to bring no other fault. */
  String cure(SizedSection sized, ColumnResult result) {
    List<StageLoad> loads = sized.ratings().stream().map(Rating::load).toList();
    for (Cure cure : cures(sized).toList()) {
      SizedSection tried = new SizedSection(cure.changed.build(), result, loads);
      if (tried.limiting().flooding()
              <= Math.max(sized.section().flooding(), sized.limiting().flooding()) + 1e-6
          && Stream.of(values())
              .noneMatch(
                  fault -> fault.showsIn(tried) && (fault == this || !fault.showsIn(sized)))) {
        return "'" + cure.words + "' cures it";
      }
    }
    return "no one change of these trays cures it, so split the section where its loads change, or take a packing";
  }

  private Stream<Cure> cures(SizedSection sized) {
    Section section = sized.section();
    Stream<Cure> own =
        switch (this) {
          case WEEPING ->
              Stream.concat(
                  section.kind() == Section.Kind.SIEVE
                      ? Stream.of(new Cure("tray: valve", section.toBuilder(Section.Kind.VALVE)))
                      : Stream.empty(),
                  IntStream.of(12, 10, 8, 6)
                      .filter(percent -> percent / 100.0 < section.holeArea())
                      .mapToObj(
                          percent ->
                              new Cure(
                                  "hole-area: " + percent + " %",
                                  section.toBuilder().holeArea(percent / 100.0))));
          case BACKUP ->
              DoubleStream.of(0.6, 0.75, 0.9)
                  .filter(spacing -> spacing > section.spacing())
                  .mapToObj(
                      spacing ->
                          new Cure(
                              "spacing: " + spacing + " m", section.toBuilder().spacing(spacing)));
          case WEIR_LOAD ->
              IntStream.rangeClosed(sized.passes() + 1, SizedSection.MOST_PASSES)
                  .mapToObj(
                      passes -> new Cure("passes: " + passes, section.toBuilder().passes(passes)));
          case RESIDENCE ->
              IntStream.of(15, 20, 25, 30)
                  .filter(percent -> percent / 100.0 > sized.downcomerArea())
                  .mapToObj(
                      percent ->
                          new Cure(
                              "downcomer-area: " + percent + " %",
                              section.toBuilder().downcomerArea(percent / 100.0)));
          case ENTRAINMENT -> Stream.empty();
        };
    return Stream.concat(own, otherWidths(section));
  }

  /** Narrower against weeping, and else wider. */
  private Stream<Cure> otherWidths(Section section) {
    if (section.diameter().isEmpty()) {
      return IntStream.of(75, 70, 65, 60, 55, 50, 45, 40)
          .filter(percent -> this != WEEPING && percent / 100.0 < section.flooding())
          .mapToObj(
              percent ->
                  new Cure(
                      "flooding: " + percent + " %",
                      section.toBuilder().flooding(percent / 100.0)));
    }
    return DoubleStream.of(1.05, 1.1, 1.2, 1.35, 1.5, 1.75, 2)
        .map(
            factor ->
                Math.round(
                        100
                            * section.diameter().getAsDouble()
                            * (this == WEEPING ? 1 / factor : factor))
                    / 100.0)
        .filter(diameter -> diameter > 0.01 && diameter < 30)
        .mapToObj(
            diameter ->
                new Cure("diameter: " + diameter + " m", section.toBuilder().diameter(diameter)));
  }
}
