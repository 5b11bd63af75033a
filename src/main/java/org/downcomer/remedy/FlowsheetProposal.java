package org.downcomer.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.downcomer.column.Column;
import org.downcomer.column.Decanter;
import org.downcomer.column.Failure;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.numerics.Vectors;

/** A failed flowsheet with some changes, and the words for them. It has not been solved yet. */
record FlowsheetProposal(Flowsheet flowsheet, List<Function<Failure.Units, String>> changes) {
  String words(Failure.Units units) {
    return changes.stream()
        .map(change -> change.apply(units))
        .collect(Collectors.joining(", and "));
  }

  private FlowsheetProposal with(
      Flowsheet.Builder changed, String unit, Function<Failure.Units, String> words) {
    List<Function<Failure.Units, String>> all = new ArrayList<>(changes);
    all.add(units -> "in " + unit + ", " + words.apply(units));
    return new FlowsheetProposal(changed.build(), all);
  }

  FlowsheetProposal withColumn(String name, UnaryOperator<Proposal> change) {
    Proposal changed = change.apply(Proposal.of(flowsheet.column(name)));
    return with(
        flowsheet.toBuilder().column(name, changed.column.toBuilder()), name, changed::words);
  }

  /** With a remedy that was found for a column on its own, and so with its links put back. */
  FlowsheetProposal withRemedy(String name, Remedy remedy) {
    Column given = flowsheet.column(name);
    List<Feed> feeds = new ArrayList<>(remedy.column().feeds());
    List<Spec> specs = new ArrayList<>(remedy.column().specs());
    for (int k = 0; k < feeds.size(); k++) {
      feeds.set(
          k,
          given.feeds().get(k).isFixed() && !given.feeds().get(k).hasFreeTemperature()
              ? feeds.get(k)
              : given.feeds().get(k).onStage(feeds.get(k).stage()));
    }
    for (int k = 0; k < specs.size(); k++) {
      specs.set(
          k, given.specs().get(k).otherUnit().isEmpty() ? specs.get(k) : given.specs().get(k));
    }
    return with(
        flowsheet.toBuilder().column(name, remedy.column().toBuilder().feeds(feeds).specs(specs)),
        name,
        remedy.proposal::words);
  }

  FlowsheetProposal withTemperature(String decanter, double temperature) {
    Decanter given = flowsheet.decanter(decanter);
    return with(
        flowsheet.toBuilder()
            .decanter(decanter, Decanter.of(temperature, given.pressure(), given.feeds())),
        decanter,
        Proposal.change("the temperature", Measure.TEMPERATURE, given.temperature(), temperature));
  }

  /** Takes mol/s. */
  FlowsheetProposal withFlow(String unit, int index, double flow) {
    Feed feed = flowsheet.feeds(unit).get(index);
    double given = Vectors.sum(feed.flows());
    return withFeeds(
        unit,
        feeds -> feeds.set(index, feed.times(flow / given)),
        Proposal.change(
            "the feed of " + flowsheet.fluid().components().get(mainComponent(feed)),
            Measure.MOLAR_FLOW,
            given,
            flow));
  }

  static int mainComponent(Feed feed) {
    return Vectors.indexOfLargest(feed.flows());
  }

  FlowsheetProposal withShare(String unit, int index, double share) {
    Feed feed = flowsheet.feeds(unit).get(index);
    return withFeeds(
        unit,
        feeds -> feeds.set(index, feed.withShare(share)),
        units ->
            "take back only "
                + units.write(Measure.NUMBER, share)
                + " of "
                + feed.source().orElseThrow()
                + ", and purge the rest");
  }

  /** Every link from a decanter takes its other liquid. */
  FlowsheetProposal withLiquidsSwapped(String decanter) {
    Flowsheet.Builder swapped = flowsheet.toBuilder();
    for (String unit : flowsheet.units()) {
      put(
          swapped,
          unit,
          flowsheet.feeds(unit).stream()
              .map(
                  feed ->
                      feed.source()
                          .filter(source -> source.unit().equals(decanter))
                          .map(
                              source ->
                                  feed.withProduct(
                                      source.product().equals(Decanter.LIGHT)
                                          ? Decanter.HEAVY
                                          : Decanter.LIGHT))
                          .orElse(feed))
              .toList());
    }
    return with(swapped, decanter, units -> "swap the light liquid and the heavy one");
  }

  FlowsheetProposal withMakeup(String unit, Feed makeup) {
    return withFeeds(
        unit,
        feeds -> feeds.add(0, makeup),
        units ->
            "add a makeup of "
                + units.write(Measure.MOLAR_FLOW, Vectors.sum(makeup.flows()))
                + " of "
                + flowsheet.fluid().components().get(mainComponent(makeup)));
  }

  private FlowsheetProposal withFeeds(
      String unit, Consumer<List<Feed>> change, Function<Failure.Units, String> words) {
    List<Feed> feeds = new ArrayList<>(flowsheet.feeds(unit));
    change.accept(feeds);
    return with(put(flowsheet.toBuilder(), unit, feeds), unit, words);
  }

  private Flowsheet.Builder put(Flowsheet.Builder builder, String unit, List<Feed> feeds) {
    Decanter drum = flowsheet.decanters().get(unit);
    return drum == null
        ? builder.column(unit, flowsheet.column(unit).toBuilder().feeds(feeds))
        : builder.decanter(unit, Decanter.of(drum.temperature(), drum.pressure(), feeds));
  }
}
