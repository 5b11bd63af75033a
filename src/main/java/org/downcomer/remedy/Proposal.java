package org.downcomer.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Failure;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.Pumparound;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.column.continuation.ColumnCopy;
import org.downcomer.column.problem.PlacedColumn;

/** A failed column with some changes, and the words for them. It has not been solved yet. */
final class Proposal {
  final Column original;
  final Column column;
  private final List<Function<Failure.Units, String>> changes;

  private Proposal(Column original, Column column, List<Function<Failure.Units, String>> changes) {
    this.original = original;
    this.column = column;
    this.changes = changes;
  }

  static Proposal of(Column original) {
    return new Proposal(original, original, List.of());
  }

  private Proposal with(Column.Builder changed, Function<Failure.Units, String> words) {
    List<Function<Failure.Units, String>> all = new ArrayList<>(changes);
    all.add(words);
    return new Proposal(original, changed.build(), all);
  }

  private Proposal with(
      Column.Builder changed, String what, Measure measure, double before, double after) {
    return with(changed, change(what, measure, before, after));
  }

  static Function<Failure.Units, String> change(
      String what, Measure measure, double before, double after) {
    return units ->
        ((measure == Measure.DUTY ? Math.abs(after) > Math.abs(before) : after > before)
                ? "raise "
                : "lower ")
            + what
            + " from "
            + units.write(measure, before)
            + " to "
            + units.write(measure, after);
  }

  String words(Failure.Units units) {
    return changes.stream()
        .map(change -> change.apply(units))
        .collect(Collectors.joining(", and "));
  }

  /**
   * The specs are counted as {@link PlacedColumn#specsOf} are, with fixed draws and pumparounds
   * last.
   */
  Proposal withSpec(int index, Spec wanted) {
    List<Spec> all = PlacedColumn.specsOf(column);
    Spec given = all.get(index);
    Column.Builder builder = column.toBuilder();
    if (index < column.specs().size()) {
      List<Spec> specs = new ArrayList<>(column.specs());
      specs.set(index, wanted);
      builder.specs(specs);
    } else {
      List<Pumparound> loops = new ArrayList<>(column.pumparounds());
      int loop = index - (all.size() - loops.size());
      if (loop >= 0) {
        loops.set(loop, withFlow(loops.get(loop), wanted.value()));
      }
      builder =
          copy(column.stages())
              .builder(
                  column.sideDraws().stream()
                      .map(
                          draw ->
                              draw.name().equals(given.product())
                                  ? withValue(draw, wanted.value())
                                  : draw)
                      .toList(),
                  loops);
    }
    double sign = given.kind() == Spec.Kind.CONDENSER_DUTY ? -1 : 1;
    return given.toString().equals(wanted.toString())
        ? with(
            builder, "the " + given, given.measure(), sign * given.value(), sign * wanted.value())
        : with(
            builder,
            units ->
                "replace the "
                    + given
                    + " by a "
                    + wanted
                    + " of "
                    + units.write(wanted.measure(), wanted.value()));
  }

  private static SideDraw withValue(SideDraw draw, double value) {
    return draw.ratio().isPresent()
        ? SideDraw.ofRatio(draw.name(), draw.stage(), draw.phase(), value)
        : SideDraw.of(draw.name(), draw.stage(), draw.phase(), value, draw.basis());
  }

  private static Pumparound withFlow(Pumparound loop, double flow) {
    return loop.duty().isPresent()
        ? Pumparound.withDuty(loop.from(), loop.to(), flow, loop.basis(), loop.duty().getAsDouble())
        : Pumparound.withReturnTemperature(
            loop.from(), loop.to(), flow, loop.basis(), loop.returnTemperature().orElseThrow());
  }

  Proposal withPumparoundDuties(double factor, Remedies.Rounding rounding) {
    List<Pumparound> loops =
        column.pumparounds().stream()
            .map(
                loop ->
                    loop.duty().isEmpty()
                        ? loop
                        : Pumparound.withDuty(
                            loop.from(),
                            loop.to(),
                            loop.flow(),
                            loop.basis(),
                            rounding.round(Measure.DUTY, factor * loop.duty().getAsDouble())))
            .toList();
    return with(
        copy(column.stages()).builder(column.sideDraws(), loops),
        units ->
            "lower the duties of the pumparounds to "
                + units.write(Measure.NUMBER, factor)
                + " of what they are");
  }

  Proposal withStages(int stages) {
    Column.Builder builder = copy(stages).builder(column.sideDraws(), column.pumparounds());
    String feed =
        column.feeds().size() == 1
            ? ", with the feed on stage "
                + scaled(column.feeds().get(0).stage(), column.stages(), stages)
            : ", with each section in proportion";
    return with(
        builder, units -> "use " + stages + " stages in place of " + original.stages() + feed);
  }

  private ColumnCopy copy(int stages) {
    int[] from = IntStream.rangeClosed(1, column.stages()).toArray();
    return new ColumnCopy(
        column,
        from,
        IntStream.of(from).map(stage -> scaled(stage, column.stages(), stages)).toArray());
  }

  static int scaled(int stage, int before, int after) {
    return before == after
        ? stage
        : 1 + (int) Math.round((stage - 1.0) * (after - 1) / Math.max(1, before - 1));
  }

  /** Every stage's pressure moves by as much as the top's. */
  Proposal withPressure(double top) {
    double shift = top - column.pressure(1);
    int last = column.stages();
    return with(
        column.toBuilder()
            .pressure(
                top, column.pressure(Math.min(2, last)) + shift, column.pressure(last) + shift),
        "the pressure",
        Measure.PRESSURE,
        column.pressure(1),
        top);
  }

  Proposal withFeedPressure(int index, double pressure) {
    List<Feed> feeds = new ArrayList<>(column.feeds());
    Feed given = feeds.set(index, feeds.get(index).atPressure(pressure));
    return with(
        column.toBuilder().feeds(feeds),
        "the pressure of the feed to stage " + given.stage(),
        Measure.PRESSURE,
        given.pressure().orElseThrow(),
        pressure);
  }

  Proposal withHeater(int stage, double duty) {
    return with(
        column.toBuilder().heater(stage, duty - column.heaterDuty(stage)),
        "the duty on stage " + stage,
        Measure.DUTY,
        column.heaterDuty(stage),
        duty);
  }

  Proposal withSubcooledTo(double temperature) {
    return with(
        column.toBuilder().subcooledTo(temperature),
        "the condenser's temperature",
        Measure.TEMPERATURE,
        column.subcooledTo().orElseThrow(),
        temperature);
  }

  Proposal withIdealStage(int stage) {
    return with(
        column.toBuilder().murphree(stage, stage, 1), units -> "make stage " + stage + " ideal");
  }

  Proposal withPartialCondenser() {
    return with(
        column.toBuilder().condenser(Condenser.PARTIAL).subcooling(0),
        units -> "use a partial condenser, which vents the light gas");
  }
}
