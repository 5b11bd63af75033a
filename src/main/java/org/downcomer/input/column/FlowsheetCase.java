package org.downcomer.input.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.SolverOptions;
import org.downcomer.input.field.Field;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.sizing.Internals;

/**
 * The {@code fluid}, {@code solver} and linked units of a case, with every shorthand expanded.
 *
 * @param places where the file has each unit
 */
public record FlowsheetCase(
    CaseFluid fluid,
    Flowsheet flowsheet,
    SolverOptions options,
    Map<String, Place> places,
    Map<String, Internals> internals)
    implements RunCase {
  /** With any feedback from its internals. */
  public FlowsheetResult solve(SolverOptions chosen) {
    return Internals.solve(flowsheet, internals, chosen);
  }

  /**
   * The fields behind a unit.
   *
   * @param expanded whether a shorthand made the unit or added to it, so that its stages and feeds
   *     are not those of one map
   */
  public record Place(Field unit, List<Field> feeds, List<Field> specs, boolean expanded) {}

  public Place place(String unit) {
    return Objects.requireNonNull(places.get(unit));
  }

  /**
   * For each feed of a unit, the user's name for it, or else its source, or else "feed" with a
   * number if several need one.
   */
  public List<String> feedNames(String unit) {
    List<String> unnamed =
        flowsheet.units().stream()
            .flatMap(
                each ->
                    IntStream.range(0, flowsheet.feeds(each).size())
                        .filter(k -> ownName(each, k).isEmpty())
                        .mapToObj(k -> each + "." + k))
            .toList();
    List<String> names = new ArrayList<>();
    for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
      String number = unnamed.size() > 1 ? " " + (unnamed.indexOf(unit + "." + k) + 1) : "";
      names.add(ownName(unit, k).isEmpty() ? "feed" + number : ownName(unit, k));
    }
    return names;
  }

  private String ownName(String unit, int index) {
    Feed feed = flowsheet.feeds(unit).get(index);
    Field field = place(unit).feeds.get(index);
    // The name in a shorthand is that of its unit.
    String given =
        feed.source().isPresent() && !field.get("from").node().text().contains(".")
            ? ""
            : FeedReader.name(field);
    return given.isEmpty()
        ? feed.source().map(Feed.Source::toString).orElse(feed.hasFreeFlow() ? "makeup" : "")
        : given;
  }

  @Override
  public boolean isFedBack() {
    return internals.values().stream().anyMatch(Internals::isFedBack);
  }
}
